id: curved-beam-t-section-load
title: Safe load on a clamp frame of T-section
topic: curved-beams
idea: "The direct and bending stresses both grow in proportion to the clamping force, so the stress at the inner fibre fixes that force."
givens:
  sigma_t: {unit: MPa, from: 80, to: 150, step: 10}
  c: {unit: mm, from: 30, to: 90, step: 5}
  Ri: {unit: mm, from: 16, to: 36, step: 2}
  bi: {unit: mm, from: 18, to: 40, step: 2}
  ti: {unit: mm, choose: [4, 5, 6, 8]}
  tw: {unit: mm, choose: [3, 4, 5, 6]}
  h: {unit: mm, from: 26, to: 56, step: 2}
positive: [Ri, bi, tw, h]
possible:
  - sigma_t >= 0
  - 0 <= ti <= h
require:
  - tw <= ti <= 0.22 * h
  - 4 * tw <= bi
  - 0.55 * h <= bi <= h
  - 1.3 * Ri <= h <= 2.5 * Ri
  - c >= 1.3 * Ri
  - abs(sigma_outer) <= 180
steps:
  Ro:
    say: Outer radius
    is: Ri + h
    unit: mm
  R1:
    say: Radius at which the flange meets the web
    is: Ri + ti
    unit: mm
  Af:
    say: Area of the flange
    is: bi * ti
    unit: mm^2
  Aw:
    say: Area of the web
    is: tw * (h - ti)
    unit: mm^2
  A:
    say: Whole area
    is: Af + Aw
    unit: mm^2
  R:
    say: Radius of the centroid
    is: (Af * (Ri + R1) + Aw * (R1 + Ro)) / (2 * A)
    unit: mm
  I:
    say: Second moment of area, which straight-beam theory would use
    is: (bi * ((R1 - R)^3 - (Ri - R)^3) + tw * ((Ro - R)^3 - (R1 - R)^3)) / 3
    unit: mm^4
  Rn:
    say: Radius of the neutral axis in pure bending. Keep extra figures, since it will be taken from $R$
    is: t_section_neutral_radius(bi, tw, Ri, R1, Ro)
    unit: mm
  e:
    say: Shift of the neutral axis towards the centre of curvature
    is: R - Rn
    unit: mm
  L:
    say: Moment arm, from the load to the centroid
    is: c + R
    unit: mm
  k:
    say: At the inner fibre the bending stress $W*L*(Rn - Ri)/(A*e*Ri)$ is $k$ times the direct stress $W/A$
    is: L * (Rn - Ri) / (e * Ri)
  W:
    say: The two stresses add up to the permissible stress
    is: sigma_t * A / (1 + k)
    unit: N
  M:
    say: Bending moment under that load
    is: W * L
    unit: N*m
  sigma_d:
    say: Direct stress
    is: W / A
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
    for: W
    why: You put the centroid at mid-depth. It lies nearer the flange.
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
    step: k
    is: L * A * (R - Ri) / I
    also: {sigma_bo: M * (R - Ro) / I}
    why: >
      You used the straight-beam formula $M*y/I$. Curvature raises the stress at the inner fibre and lowers it at the
      outer.
  fibre-from-centroid:
    step: k
    is: L * (R - Ri) / (e * Ri)
    also: {sigma_bo: M * (R - Ro) / (A * e * Ro)}
    why: >
      You measured the distance to the fibre from the centroid. In the curved-beam formula it runs from the neutral
      axis.
  arm-to-centre-of-curvature:
    step: L
    is: c
    for: W
    why: You took the moment arm only as far as O. It runs on to the centroid of the section.
  direct-stress-left-out:
    step: W
    is: sigma_t * A / k
    also: {sigma_d: 0}
    why: You left out the direct stress $W/A$.
  direct-stress-as-compression:
    step: W
    is: sigma_t * A / (k - 1)
    also: {sigma_d: -W / A}
    why: You took the direct stress as compressive. A load that opens the curve pulls on the section.
figure:
  - {kind: curved-frame, load: W, radius: Ri, depth: h, offset: c}
  - {kind: curved-flanged-section, inner: bi, inner_thickness: ti, web: tw, depth: h}
diagram: {kind: curved-stress, inner_radius: Ri, outer_radius: Ro, inner: sigma_t, outer: sigma_outer}
stem: >
  The curved back of a steel C-clamp has an inner radius of {{ Ri }}. It has a T-section of overall radial depth
  {{ h }}. The flange, on the inside, is {{ bi }} wide and {{ ti }} thick, and the web is {{ tw }} thick.
questions:
  - ask: W
    marks: 2
    difficulty: hard
    text: >
      The clamping force $W$ opens the frame. It acts along a line {{ c }} from the centre of curvature O, on the
      open side. By curved-beam theory, find the greatest value of $W$ if the resultant tensile stress at the
      section A–B farthest from that line is not to exceed {{ sigma_t }}.
  - ask: sigma_outer
    marks: 2
    difficulty: hard
    text: >
      The clamping force $W$ opens the frame. It acts along a line {{ c }} from the centre of curvature O, on the
      open side. At the section A–B farthest from that line, the resultant stress at the inner fibre B is
      {{ sigma_t }} in tension. By curved-beam theory, find the resultant normal stress at the outer fibre A.
      Tension is positive.
  - ask: Rn
    idea: "The short inner fibres strain more for the same turn, so tension and compression balance about an axis inside the centroid."
    marks: 2
    difficulty: medium
    types: nat
    figure: {kind: curved-flanged-section, inner: bi, inner_thickness: ti, web: tw, depth: h, radius: Ri}
    text: >
      Find the distance from the centre of curvature O to the neutral axis of the section in pure bending.
