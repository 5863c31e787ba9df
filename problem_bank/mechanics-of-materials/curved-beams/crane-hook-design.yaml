id: crane-hook-design
title: Design of a crane hook
topic: curved-beams
idea: "The load both pulls and bends the hook, and curvature shifts the neutral axis inward, so the inner fibre is the most stressed."
givens:
  W: {unit: kN, from: 20, to: 160, step: 5}
  Ri: {unit: mm, from: 30, to: 65, step: 5}
  h: {unit: mm, from: 60, to: 120, step: 5}
  bi: {unit: mm, from: 36, to: 84, step: 2}
  bo: {unit: mm, from: 12, to: 32, step: 2}
  name: {table: steels}
  Syt: {unit: MPa, table: steels}
  fos: {choose: [2.5, 3, 3.5, 4]}
positive: [W, Ri, bi, h, Syt, fos]
possible:
  - bo >= 0
require:
  - 1.5 * Ri <= h <= 2.2 * Ri
  - 0.5 * h <= bi <= 0.8 * h
  - 2 * bo <= bi <= 4 * bo
  - 300 <= Syt <= 600
steps:
  Ro:
    say: Outer radius
    is: Ri + h
    unit: mm
  A:
    say: Area
    is: trapezoid_area(bi, bo, h)
    unit: mm^2
  R:
    say: Radius of the centroid
    is: Ri + trapezoid_centroid(bi, bo, h)
    unit: mm
  I:
    say: Second moment of area, which straight-beam theory would use
    is: h^3 * (bi^2 + 4 * bi * bo + bo^2) / (36 * (bi + bo))
    unit: mm^4
  Rn:
    say: Radius of the neutral axis in pure bending. Keep extra figures, since it will be taken from $R$
    is: trapezoid_neutral_radius(bi, bo, Ri, Ro)
    unit: mm
  e:
    say: Shift of the neutral axis towards the centre of curvature
    is: R - Rn
    unit: mm
  M:
    say: The load line passes through O, so its arm about the centroid is $R$
    is: W * R
    unit: N*m
  sigma_d:
    say: Direct stress
    is: W / A
    unit: MPa
  sigma_bi:
    say: Bending stress at the inner fibre
    is: curved_bending_stress(M, Rn, Ri, A, e)
    unit: MPa
  sigma_inner:
    say: Resultant stress at the inner fibre
    is: sigma_d + sigma_bi
    unit: MPa
  sigma_bo:
    say: Bending stress at the outer fibre
    is: curved_bending_stress(M, Rn, Ro, A, e)
    unit: MPa
  sigma_outer:
    say: Resultant stress at the outer fibre
    is: sigma_d + sigma_bo
    unit: MPa
  sigma_max:
    say: The greater stress governs
    is: max(sigma_inner, abs(sigma_outer))
    unit: MPa
  sigma_p:
    say: Permissible stress
    is: Syt / fos
    unit: MPa
  h_new:
    say: When all sizes grow in one ratio, the direct and bending stresses both fall as its square
    is: h * sqrt(sigma_max / sigma_p)
    unit: mm
  n:
    say: Factor of safety against yielding
    is: Syt / sigma_max
mistakes:
  centroid-at-mid-depth:
    step: R
    is: Ri + h / 2
    why: You put the centroid at mid-depth. It lies nearer the wide inner side.
  rectangle-formula:
    step: Rn
    is: rectangle_neutral_radius(Ri, Ro)
    for: Rn
    why: You used the formula for the neutral axis of a rectangle. Each shape of section has its own.
  neutral-axis-at-centroid:
    step: Rn
    is: R
    for: Rn
    why: That is the radius of the centroid. In a curved beam the neutral axis lies inside it.
  straight-beam:
    step: sigma_bi
    is: M * (R - Ri) / I
    also: {sigma_bo: M * (R - Ro) / I}
    why: >
      You used the straight-beam formula $M*y/I$. Curvature raises the stress at the inner fibre and lowers it at the
      outer.
  fibre-from-centroid:
    step: sigma_bi
    is: M * (R - Ri) / (A * e * Ri)
    also: {sigma_bo: M * (R - Ro) / (A * e * Ro)}
    why: >
      You measured the distance to the fibre from the centroid. In the curved-beam formula it runs from the neutral
      axis.
  arm-to-inner-fibre:
    step: M
    is: W * Ri
    why: You took the moment arm only as far as the inner fibre. It runs on to the centroid of the section.
  direct-stress-left-out:
    step: sigma_d
    is: 0
    why: You left out the direct stress $W/A$.
  direct-stress-as-compression:
    step: sigma_d
    is: -W / A
    why: You took the direct stress as compressive. A load that opens the curve pulls on the section.
  depth-in-proportion:
    step: h_new
    is: h * sigma_max / sigma_p
    why: You scaled the depth in proportion to the stress. The width grows too, so stress falls as the square of size.
  cube-root:
    step: h_new
    is: h * cbrt(sigma_max / sigma_p)
    why: >
      You took a cube root, as for a fixed moment. Here the moment arm grows with the hook, so stress falls as the
      square of size.
  outer-fibre-governs:
    step: sigma_max
    is: abs(sigma_outer)
    why: You checked the outer fibre. The inner fibre has the greater stress.
figure:
  - {kind: crane-hook, load: W, radius: Ri, depth: h}
  - {kind: curved-solid-section, inner: bi, outer: bo, depth: h}
diagram: {kind: curved-stress, inner_radius: Ri, outer_radius: Ro, inner: sigma_inner, outer: sigma_outer}
stem: >
  A crane hook forged from {{ name }} is to lift {{ W }}, on a line through the centre of curvature O. A trial
  design has an inner radius of {{ Ri }}. Its critical horizontal section A–B is a trapezoid, {{ bi }} wide at the
  inner fibre B, {{ bo }} wide at the outer fibre A and {{ h }} deep. Use curved-beam theory.
questions:
  - id: design
    difficulty: hard
    require:
      - 1.3 <= n <= fos / 1.3
    parts:
      - ask: Rn
        marks: 2
        types: nat
        text: >
          Find the distance from O to the neutral axis of the section in pure bending.
      - ask: sigma_inner
        marks: 2
        text: >
          Find the resultant normal stress at B in the trial design. Tension is positive.
      - ask: sigma_outer
        marks: 1
        text: >
          Find the resultant normal stress at A in the trial design. Tension is positive.
      - ask: h_new
        marks: 2
        text: >
          The inner radius and all the sizes of the section are to be enlarged in the same ratio, to give a factor
          of safety of {{ fos }} on a yield strength of {{ Syt }}. Find the least depth of the new section. Do not
          round it to a stock size.
  - ask: n
    marks: 2
    difficulty: hard
    require:
      - 1.8 <= n <= 5
    plausible: [0.8, 12]
    text: >
      The yield strength is {{ Syt }}. Find the factor of safety of the trial design against yielding at this
      section.
