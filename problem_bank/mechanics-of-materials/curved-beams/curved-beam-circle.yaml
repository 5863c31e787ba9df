id: curved-beam-circle
title: Stresses in a curved round bar
topic: curved-beams
idea: "The offset load both pulls and bends the section, and curvature shifts the neutral axis inward, raising the stress on the inside."
givens:
  W: {unit: kN, from: 1, to: 40, step: 0.5}
  c: {unit: mm, from: 40, to: 120, step: 10}
  Ri: {unit: mm, from: 12, to: 44, step: 1}
  d: {unit: mm, from: 20, to: 66, step: 2}
positive: [Ri, d]
require:
  - 1.25 * Ri <= d <= 2 * Ri
  # Past 100 mm, a root or a radius rounded to four figures loses a decimal place that e needs.
  - Ro <= 100
  - 50 <= sigma_inner <= 180
steps:
  Ro:
    say: Outer radius
    is: Ri + d
    unit: mm
  A:
    say: Area
    is: circle_area(d)
    unit: mm^2
  R:
    say: Radius of the centroid
    is: Ri + d / 2
    unit: mm
  I:
    say: Second moment of area, which straight-beam theory would use
    is: circle_second_moment(d)
    unit: mm^4
  Rn:
    say: Radius of the neutral axis in pure bending. Keep extra figures, since it will be taken from $R$
    is: circle_neutral_radius(Ri, Ro)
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
  rectangle-formula:
    step: Rn
    is: rectangle_neutral_radius(Ri, Ro)
    for: [e, sigma_inner, sigma_outer]
    why: You used the formula for the neutral axis of a rectangle. Each shape of section has its own.
  shift-from-inner-fibre:
    step: e
    is: Rn - Ri
    for: e
    why: That is the distance of the neutral axis from the inner fibre, not from the centroid.
  gentle-curve-estimate:
    step: e
    is: I / (A * R)
    for: e
    why: You used the estimate $I/(A*R)$, which is close only for a gently curved bar.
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
    when: c > 0
    why: You took the moment arm only as far as O. It runs on to the centroid of the section.
  arm-to-inner-fibre:
    step: M
    is: W * (c + Ri)
    why: You took the moment arm only as far as the inner fibre. It runs on to the centroid of the section.
  direct-stress-left-out:
    step: sigma_d
    is: 0
    why: You left out the direct stress $W/A$.
  direct-stress-as-compression:
    step: sigma_d
    is: -W / A
    why: You took the direct stress as compressive. A load that opens the curve pulls on the section.
figure:
  - {kind: curved-frame, load: W, radius: Ri, depth: d, offset: c, uniform: true}
  - {kind: curved-round-section, diameter: d}
diagram: {kind: curved-stress, inner_radius: Ri, outer_radius: Ro, inner: sigma_inner, outer: sigma_outer}
stem: >
  A forged steel U-shaped link has a circular section of diameter {{ d }} and an inner radius of {{ Ri }}.
questions:
  - ask: sigma_inner
    marks: 2
    difficulty: hard
    text: >
      Two opposite forces of {{ W }} open the link. They act along a line {{ c }} from the centre of curvature O, on
      the open side. By curved-beam theory, find the resultant normal stress at the inner fibre B of the critical section
      A–B. Tension is positive.
  - ask: sigma_outer
    marks: 2
    difficulty: hard
    text: >
      Two opposite forces of {{ W }} open the link. They act along a line {{ c }} from the centre of curvature O, on
      the open side. By curved-beam theory, find the resultant normal stress at the outer fibre A of the critical section
      A–B. Tension is positive.
  - ask: e
    idea: "The short inner fibres strain more for the same turn, so tension and compression balance about an axis inside the centroid."
    marks: 2
    difficulty: medium
    figure: {kind: curved-round-section, diameter: d, radius: Ri}
    text: >
      Find the distance between the centroidal axis of the curved part and its neutral axis in pure bending.
  - ask: sigma_inner
    id: hook
    marks: 2
    difficulty: hard
    set: {c: 0}
    figure:
      - {kind: crane-hook, load: W, radius: Ri, depth: d}
      - {kind: curved-round-section, diameter: d}
    stem: >
      The steel hook of a chain hoist has an inner radius of {{ Ri }}. Its horizontal section A–B is a circle of
      diameter {{ d }}.
    text: >
      It carries a load of {{ W }}, whose line of action passes through the centre of curvature O. By curved-beam
      theory, find the resultant normal stress at the inner fibre B of that section. Tension is positive.
