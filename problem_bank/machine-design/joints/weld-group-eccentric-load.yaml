id: weld-group-eccentric-load
title: Fillet welds under an eccentric load in their plane
topic: joints
idea: "An offset load acts as a force and a couple at the centroid of the welds, and their shears add most at the corners nearest the load."
givens:
  P: {unit: kN, from: 8, to: 60, step: 1}
  a: {unit: mm, from: 75, to: 300, step: 25}
  b: {unit: mm, from: 50, to: 150, step: 10}
  d: {unit: mm, from: 60, to: 200, step: 10}
  n_h: {choose: [0, 2], default: 2}
  n_v: {choose: [0, 1, 2], default: 0}
  h: {unit: mm, choose: [6, 8, 10, 12], default: 10}
  tau_allow: {unit: MPa, from: 60, to: 110, step: 5, default: 80}
positive: [P, b, d, h, tau_allow]
possible:
  - a + b >= x_bar
  - (n_h == 2 and (n_v == 0 or n_v == 1 or n_v == 2)) or (n_h == 0 and n_v == 2)
require: [0.5 * d <= b <= 1.3 * d]
steps:
  Lw: {say: "Length of the $n_h$ horizontal and $n_v$ vertical welds", is: n_h * b + n_v * d, unit: mm}
  x_bar: {say: "Centroid of the welds, from the end of the bracket", is: b^2 / Lw if n_v == 1 else b / 2, since: false, unit: mm}
  x: {say: Horizontal distance from the centroid to the weld ends nearest the load, is: b - x_bar, unit: mm}
  M: {say: Moment about the centroid, is: P * (a + x), unit: kN*mm}
  Jw:
    say: Polar second moment of the welds as lines, each moved from its own middle to the centroid
    is: >
      2 * straight_weld_polar_moment(b, d / 2) if n_v == 0 else 2 * straight_weld_polar_moment(d, x_bar) if n_h == 0
      else 2 * straight_weld_polar_moment(b, d / 2) + 2 * b * (b / 2 - x_bar)^2
      + n_v * straight_weld_polar_moment(d, x_bar)
    since: false
    unit: mm^3
  r: {say: Radius to the weld ends nearest the load, is: sqrt(x^2 + (d / 2)^2), unit: mm}
  q1: {say: Primary shear on a unit length, is: P / Lw, unit: N/mm}
  q2: {say: "Secondary shear on a unit length there, at right angles to the radius", is: M * r / Jw, unit: N/mm}
  theta: {say: Angle between the two, is: acos(x / r), unit: degree}
  q: {say: Resultant, is: "joint_shear_resultant(q1, q2, theta)", unit: N/mm}
  t: {say: Throat, is: fillet_weld_throat(h), unit: mm}
  tau: {say: Greatest shear stress on the throat, is: q / t, unit: MPa}
  h_min: {say: Leg for the permissible stress on the throat, is: "fillet_weld_leg(q, tau_allow)", unit: mm, symbol: h}
mistakes:
  arm-from-edge: {step: M, is: P * a, why: You measured the arm from the edge of the column. It runs from the centroid of the welds.}
  right-angle: {step: q, is: sqrt(q1^2 + q2^2), why: You combined the two shears as if they were at right angles.}
  primary-left-out: {step: q, is: q2, why: You left out the primary shear.}
  leg-as-throat: {step: t, is: h, why: "You used the leg. A fillet fails across its throat, which is 0.707 of the leg."}
  throat-found: {step: h_min, is: q / tau_allow, why: That is the throat. The leg is $sqrt(2)$ times as large.}
  added-as-numbers: {step: q, is: q1 + q2, why: You added the two shears as numbers. They are not parallel.}
  arm-from-far-end: {step: M, is: P * (a + b), why: "You measured the arm from the far end of the overlap. It runs from the centroid of the welds."}
  half-the-leg: {step: t, is: h / 2, why: "You took the throat as half the leg. It is the leg times $cos(45 degree)$."}
  leg-as-twice-the-throat: {step: h_min, is: 2 * q / tau_allow, why: "You took the throat as half the leg. It is the leg times $cos(45 degree)$."}
figure: {kind: weld-group, load: P, reach: a, width: b, depth: d, level: n_h, upright: n_v}
stem: >
  A bracket plate {{ d }} deep overlaps the face of a column by {{ b }}. A downward load of {{ P }} acts in its plane, {{ a }} beyond
  the edge of the column. Its fillet welds have equal legs, and may be treated as lines.
questions:
  - id: two-level-welds
    ask: tau
    marks: 2
    difficulty: hard
    set: {n_h: 2, n_v: 0}
    require: [40 <= tau <= 140]
    text: >
      There are two horizontal welds with a leg of {{ h }}, along the top and bottom of the overlap. Find the greatest resultant
      shear stress on the throat.
  - id: two-upright-welds
    ask: h_min
    marks: 2
    difficulty: hard
    set: {n_h: 0, n_v: 2}
    require: [4 <= h_min <= 14]
    text: >
      There are two vertical welds of the full depth, one at each side of the overlap. The resultant shear stress on the throat
      must not exceed {{ tau_allow }}. Find the least leg size, without rounding up to a standard size.
  - id: three-welds
    ask: tau
    marks: 2
    difficulty: hard
    set: {n_h: 2, n_v: 1}
    require: [40 <= tau <= 140]
    text: >
      There are three welds with a leg of {{ h }}: along the top and bottom of the overlap, and down the end of the plate that is
      farther from the load. Find the greatest resultant shear stress on the throat.
