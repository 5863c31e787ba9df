id: curved-beam-trapezoid
title: Stresses in a curved frame of trapezoidal section
topic: curved-beams
idea: "The offset load both pulls and bends the section, and curvature shifts the neutral axis inward, raising the stress on the inside."
givens:
  W: {unit: kN, from: 4, to: 40, step: 1}
  c: {unit: mm, from: 40, to: 150, step: 10}
  Ri: {unit: mm, from: 25, to: 70, step: 5}
  bi: {unit: mm, from: 24, to: 70, step: 2}
  bo: {unit: mm, from: 10, to: 30, step: 2}
  h: {unit: mm, from: 40, to: 110, step: 5}
positive: [Ri, bi, h]
possible:
  - bo >= 0
require:
  - 1.8 * bo <= bi <= 0.8 * h
  - h >= 1.3 * Ri
  - 50 <= sigma_inner <= 180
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
    say: Bending moment about the centroid of the section
    is: W * (c + R)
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
  arm-to-centre-of-curvature:
    step: M
    is: W * c
    why: You took the moment arm only as far as O. It runs on to the centroid of the section.
  direct-stress-left-out:
    step: sigma_d
    is: 0
    why: You left out the direct stress $W/A$.
  direct-stress-as-compression:
    step: sigma_d
    is: -W / A
    why: You took the direct stress as compressive. A load that opens the curve pulls on the section.
figure:
  - {kind: curved-frame, load: W, radius: Ri, depth: h, offset: c}
  - {kind: curved-solid-section, inner: bi, outer: bo, depth: h}
diagram: {kind: curved-stress, inner_radius: Ri, outer_radius: Ro, inner: sigma_inner, outer: sigma_outer}
stem: >
  The curved back of a steel press frame has an inner radius of {{ Ri }}. Its section is a trapezoid, {{ bi }} wide
  at the inner fibre, {{ bo }} wide at the outer fibre and {{ h }} deep.
questions:
  - ask: sigma_inner
    marks: 2
    difficulty: hard
    text: >
      Two opposite forces of {{ W }} open the frame. They act along a line {{ c }} from the centre of curvature O,
      on the open side. By curved-beam theory, find the resultant normal stress at the inner fibre B of the critical
      section A–B. Tension is positive.
  - ask: sigma_outer
    marks: 2
    difficulty: hard
    text: >
      Two opposite forces of {{ W }} open the frame. They act along a line {{ c }} from the centre of curvature O,
      on the open side. By curved-beam theory, find the resultant normal stress at the outer fibre A of the critical
      section A–B. Tension is positive.
  - ask: Rn
    idea: "The short inner fibres strain more for the same turn, so tension and compression balance about an axis inside the centroid."
    marks: 2
    difficulty: medium
    types: nat
    figure: {kind: curved-solid-section, inner: bi, outer: bo, depth: h, radius: Ri}
    text: >
      Find the distance from the centre of curvature O to the neutral axis of the section in pure bending.
