id: curved-beam-i-section
title: Stresses in a curved frame of I-section
topic: curved-beams
idea: "The offset load both pulls and bends the section, and curvature shifts the neutral axis inward, raising the stress on the inside."
givens:
  W: {unit: kN, from: 10, to: 60, step: 2}
  c: {unit: mm, from: 60, to: 200, step: 10}
  Ri: {unit: mm, from: 35, to: 80, step: 5}
  bi: {unit: mm, from: 50, to: 90, step: 5}
  ti: {unit: mm, from: 12, to: 24, step: 2}
  # These two make the outer flange the smaller. A question sets them to 1 and 0 for equal flanges.
  narrower: {choose: [0.5, 0.6, 0.7]}
  thinner: {unit: mm, choose: [0, 2, 4]}
  bo: {unit: mm, is: narrower * bi, step: 5}
  t_o: {unit: mm, is: ti - thinner}
  tw: {unit: mm, from: 8, to: 16, step: 2}
  h: {unit: mm, from: 80, to: 140, step: 10}
positive: [Ri, bi, bo, tw, h]
possible:
  - ti >= 0
  - t_o >= 0
  - ti + t_o <= h
require:
  - tw <= t_o
  - 4.5 * ti <= h
  - bi <= 0.85 * h
  - 1.3 * Ri <= h <= 2.8 * Ri
  - 50 <= sigma_inner <= 180
steps:
  Ro:
    say: Outer radius
    is: Ri + h
    unit: mm
  R1:
    say: Radius at which the web begins
    is: Ri + ti
    unit: mm
  R2:
    say: Radius at which the web ends
    is: Ro - t_o
    unit: mm
  Ai:
    say: Area of the inner flange
    is: bi * ti
    unit: mm^2
  Aw:
    say: Area of the web
    is: tw * (R2 - R1)
    unit: mm^2
  Ao:
    say: Area of the outer flange
    is: bo * t_o
    unit: mm^2
  A:
    say: Whole area
    is: Ai + Aw + Ao
    unit: mm^2
  R:
    say: Radius of the centroid
    is: >
      Ri + h / 2 if bi == bo and ti == t_o
      else (Ai * (Ri + R1) + Aw * (R1 + R2) + Ao * (R2 + Ro)) / (2 * A)
    unit: mm
    since: false
  I:
    say: Second moment of area, which straight-beam theory would use
    is: >
      (bi * ((R1 - R)^3 - (Ri - R)^3) + tw * ((R2 - R)^3 - (R1 - R)^3) + bo * ((Ro - R)^3 - (R2 - R)^3)) / 3
    unit: mm^4
  Rn:
    say: Radius of the neutral axis in pure bending. Keep extra figures, since it will be taken from $R$
    is: >
      equal_i_section_neutral_radius(bi, ti, tw, Ri, Ro) if bi == bo and ti == t_o
      else i_section_neutral_radius(bi, tw, bo, Ri, R1, R2, Ro)
    unit: mm
    since: false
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
    when: bi > bo
    why: You put the centroid at mid-depth. It lies nearer the larger flange.
  rectangle-formula:
    step: Rn
    is: rectangle_neutral_radius(Ri, Ro)
    for: e
    when: bi == bo
    why: You used the formula for the neutral axis of a rectangle. Each shape of section has its own.
  shift-from-inner-fibre:
    step: e
    is: Rn - Ri
    for: e
    why: That is the distance of the neutral axis from the inner fibre, not from the centroid.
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
figure:
  - {kind: curved-frame, load: W, radius: Ri, depth: h, offset: c}
  - {kind: curved-flanged-section, inner: bi, inner_thickness: ti, outer: bo, outer_thickness: t_o, web: tw, depth: h}
diagram: {kind: curved-stress, inner_radius: Ri, outer_radius: Ro, inner: sigma_inner, outer: sigma_outer}
stem: >
  The curved back of a steel punch frame has an inner radius of {{ Ri }}. It has an I-section of overall radial
  depth {{ h }}. The inner flange is {{ bi }} wide and {{ ti }} thick, the outer flange is {{ bo }} wide and
  {{ t_o }} thick, and the web is {{ tw }} thick.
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
    figure:
      kind: curved-flanged-section
      inner: bi
      inner_thickness: ti
      outer: bo
      outer_thickness: t_o
      web: tw
      depth: h
      radius: Ri
    text: >
      Find the distance from the centre of curvature O to the neutral axis of the section in pure bending.
  - ask: sigma_inner
    id: equal-flanges
    marks: 2
    difficulty: hard
    set: {narrower: 1, thinner: 0}
    stem: >
      The curved back of a steel riveter frame has an inner radius of {{ Ri }}. It has a symmetric I-section of
      overall radial depth {{ h }}. Each flange is {{ bi }} wide and {{ ti }} thick, and the web is {{ tw }} thick.
    text: >
      Two opposite forces of {{ W }} open the frame. They act along a line {{ c }} from the centre of curvature O,
      on the open side. By curved-beam theory, find the resultant normal stress at the inner fibre B of the critical
      section A–B. Tension is positive.
  - ask: e
    idea: "The short inner fibres strain more for the same turn, so tension and compression balance about an axis inside the centroid."
    id: equal-flanges-shift
    marks: 2
    difficulty: medium
    set: {narrower: 1, thinner: 0}
    figure:
      kind: curved-flanged-section
      inner: bi
      inner_thickness: ti
      outer: bo
      outer_thickness: t_o
      web: tw
      depth: h
      radius: Ri
    stem: >
      The curved back of a steel riveter frame has an inner radius of {{ Ri }}. It has a symmetric I-section of
      overall radial depth {{ h }}. Each flange is {{ bi }} wide and {{ ti }} thick, and the web is {{ tw }} thick.
    text: >
      Find the distance between the centroidal axis of the section and its neutral axis in pure bending.
