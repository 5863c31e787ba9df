id: curved-beam-trapezoid
title: Stresses in a curved frame of trapezoidal section
topic: curved-beams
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
  - h >= 1.1 * Ri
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
  lam:
    say: Keep extra figures from here on, since two nearly equal radii will be subtracted
    is: ln(Ro / Ri)
  Rn:
    say: Radius of the neutral axis in pure bending
    is: A / trapezoid_area_over_radius(bi, bo, Ri, Ro, h, lam)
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
  sigma_inner:
    say: At the inner fibre, bending and direct tension add
    is: sigma_d + curved_bending_stress(M, Rn, Ri, A, e)
    unit: MPa
  sigma_outer:
    say: At the outer fibre, bending is compressive
    is: sigma_d + curved_bending_stress(M, Rn, Ro, A, e)
    unit: MPa
mistakes:
  centroid-at-mid-depth:
    step: R
    is: Ri + h / 2
    why: You put the centroid at mid-depth. It lies nearer the wide inner side.
  rectangle-formula:
    step: Rn
    is: h / lam
    for: Rn
    why: You used $h/ln(Ro/Ri)$, which holds for a rectangle only.
  neutral-axis-at-centroid:
    step: Rn
    is: R
    for: Rn
    why: That is the radius of the centroid. In a curved beam the neutral axis lies inside it.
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
    why: You took the direct stress as compressive. Forces that open the frame pull on the section.
figure:
  - {kind: curved-frame, load: W, radius: Ri, depth: h, offset: c}
  - {kind: radial-trapezoid, inner: bi, outer: bo, depth: h}
diagram: {kind: curved-stress, inner_radius: Ri, outer_radius: Ro, inner: sigma_inner, outer: sigma_outer}
stem: >
  The curved back of a steel press frame has an inner radius of {{ Ri }}. Its section is a trapezoid, {{ bi }} wide
  at the inner fibre, {{ bo }} wide at the outer fibre and {{ h }} deep.
questions:
  - ask: sigma_inner
    marks: 2
    difficulty: hard
    text: >
      Two forces of {{ W }} open the frame along a line {{ c }} beyond the centre of curvature O, as shown. By
      curved-beam theory, find the resultant normal stress at the inner fibre B. Tension is positive.
  - ask: sigma_outer
    marks: 2
    difficulty: hard
    text: >
      Two forces of {{ W }} open the frame along a line {{ c }} beyond the centre of curvature O, as shown. By
      curved-beam theory, find the resultant normal stress at the outer fibre A. Tension is positive.
  - ask: Rn
    marks: 2
    difficulty: medium
    text: Find the distance from the centre of curvature O to the neutral axis of the section in pure bending.
