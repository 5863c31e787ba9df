id: curved-beam-rectangle
title: Stresses in a curved frame of rectangular section
topic: curved-beams
idea: "The offset load both pulls and bends the section, and curvature shifts the neutral axis inward, raising the stress on the inside."
givens:
  W: {unit: kN, from: 5, to: 50, step: 1}
  c: {unit: mm, from: 40, to: 150, step: 10}
  Ri: {unit: mm, from: 20, to: 70, step: 5}
  b: {unit: mm, choose: [16, 20, 25, 30, 32, 36, 40, 45, 50]}
  h: {unit: mm, from: 40, to: 120, step: 5}
positive: [Ri, b, h]
require:
  - 0.25 * h <= b <= 0.7 * h
  - 1.2 * Ri <= h <= 3 * Ri
  - 50 <= sigma_inner <= 180
steps:
  Ro:
    say: Outer radius
    is: Ri + h
    unit: mm
  A:
    say: Area
    is: b * h
    unit: mm^2
  R:
    say: Radius of the centroid
    is: Ri + h / 2
    unit: mm
  I:
    say: Second moment of area, which straight-beam theory would use
    is: rectangle_second_moment(b, h)
    unit: mm^4
  Rn:
    say: Radius of the neutral axis in pure bending. Keep extra figures, since it will be taken from $R$
    is: rectangle_neutral_radius(Ri, Ro)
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
  K:
    say: Divide the curved-beam stress $M*(Rn - Ri)/(A*e*Ri)$ by the straight-beam stress $6*M/(A*h)$
    is: h * (Rn - Ri) / (6 * e * Ri)
mistakes:
  neutral-axis-at-centroid:
    step: Rn
    is: R
    for: Rn
    why: That is the radius of the centroid. In a curved beam the neutral axis lies inside it.
  common-logarithm:
    step: Rn
    is: Rn * ln(10)
    for: Rn
    why: You took logarithms to base 10. The formula needs natural logarithms.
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
  ratio-from-centroid:
    step: K
    is: h * (R - Ri) / (6 * e * Ri)
    why: >
      You measured the distance to the fibre from the centroid. In the curved-beam formula it runs from the neutral
      axis.
  ratio-at-outer-fibre:
    step: K
    is: h * (Ro - Rn) / (6 * e * Ro)
    why: That is the ratio at the outer fibre. The inner fibre has the greater stress.
  ratio-inverted:
    step: K
    is: 1 / K
    why: You inverted the ratio. Straight-beam theory gives too low a stress at the inner fibre.
figure:
  - {kind: curved-frame, load: W, radius: Ri, depth: h, offset: c}
  - {kind: curved-solid-section, inner: b, outer: b, depth: h}
diagram: {kind: curved-stress, inner_radius: Ri, outer_radius: Ro, inner: sigma_inner, outer: sigma_outer}
stem: >
  The curved back of a steel C-frame has an inner radius of {{ Ri }}. Its section is a rectangle, {{ b }} wide and
  {{ h }} deep in the radial direction.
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
    marks: 1
    difficulty: easy
    types: nat
    decoys: [b]
    figure: {kind: curved-solid-section, inner: b, outer: b, depth: h, radius: Ri}
    text: >
      Find the distance from the centre of curvature O to the neutral axis of the section in pure bending.
  - ask: K
    idea: "The short inner fibres strain more for the same turn, so straight-beam theory underrates the stress there."
    marks: 2
    difficulty: medium
    decoys: [b]
    figure: {kind: curved-solid-section, inner: b, outer: b, depth: h, radius: Ri}
    plausible: [0.5, 3.5]
    text: >
      The back is put in pure bending in its plane of curvature. Find the ratio of the greatest bending stress by
      curved-beam theory to that by straight-beam theory.
