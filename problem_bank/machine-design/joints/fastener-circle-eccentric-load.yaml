id: fastener-circle-eccentric-load
title: Bolts or rivets on a circle, under an eccentric load
topic: joints
idea: "An offset load acts as a central force and a couple, and their shears add most on the side nearest the load."
givens:
  P: {unit: kN, from: 5, to: 50, step: 1}
  e: {unit: mm, from: 150, to: 500, step: 25}
  n: {choose: [4, 6, 8]}
  D: {unit: mm, from: 120, to: 300, step: 20}
  midway: {choose: [0, 1], default: 0}
  d: {unit: mm, choose: [12, 14, 16, 18, 20, 22], default: 20}
  tau_allow: {unit: MPa, from: 50, to: 100, step: 10, default: 80}
positive: [P, D, d, tau_allow]
possible: [n >= 2, e >= 0, midway == 0 or midway == 1]
require: [e >= D / 2 + 50 mm, F <= 35]
steps:
  r: {say: Radius of the pitch circle, is: D / 2, unit: mm}
  F1: {say: "Primary shear, the same on every fastener", is: P / n, unit: kN}
  F2: {say: "Secondary shear, along the tangent to the circle", is: "fastener_moment_force(P * e, r, n * r^2)", unit: kN}
  theta:
    say: Angle between the two shears on a fastener nearest the load
    is: 180 degree / n if midway == 1 else 0 degree
    since: false
    unit: degree
  F: {say: Resultant on the fastener nearest the load, is: "joint_shear_resultant(F1, F2, theta) if midway == 1 else F1 + F2", since: false, unit: kN}
  tau: {say: Average shear stress, is: F / circle_area(d), unit: MPa}
  F_allow: {say: Force that one fastener may carry, is: tau_allow * circle_area(d), unit: kN}
  P_max: {say: "The fastener nearest the load carries $P/n$ and $P*e/(n*r)$, so", is: "n * F_allow / sqrt(1 + (e / r)^2 + 2 * (e / r) * cos(theta)) if midway == 1 else n * F_allow / (1 + e / r)", since: false, unit: kN}
mistakes:
  diameter-as-radius: {step: r, is: D, why: You used the diameter of the pitch circle as its radius.}
  primary-left-out: {step: F, is: F2, why: You left out the primary shear.}
  right-angle: {step: F, is: sqrt(F1^2 + F2^2), why: You combined the two shears as if they were at right angles.}
  moment-left-out: {step: P_max, is: n * F_allow, why: You shared the load equally and left out its moment.}
  moment-alone: {step: P_max, is: n * F_allow * r / e, why: You left out the primary shear.}
  far-side: {step: F, is: abs(F2 - F1), when: midway == 0, why: "You took the fastener on the far side from the load, where the shears oppose."}
  primary-not-shared: {step: F1, is: P, why: You put the whole direct load on one fastener. All of them share it.}
  shears-at-right-angles: {step: P_max, is: n * F_allow / sqrt(1 + (e / r)^2), why: You combined the two shears as if they were at right angles.}
figure: {kind: fastener-group, load: P, offset: e, columns: n, rows: 1, circle: D, turned: theta}
diagram: {kind: fastener-group, load: P, offset: e, columns: n, rows: 1, circle: D, turned: theta, shears: [F1, F2]}
questions:
  - ask: F
    marks: 2
    set: {midway: 0}
    text: >
      A rigid bracket is held by {{ n }} equal rivets, evenly spaced on a circle of diameter {{ D }}, two of them on its
      horizontal diameter. A vertical load of {{ P }} acts in the plane of the joint, at a horizontal distance of
      {{ e }} from the centre. Find the greatest shear force on any rivet.
  - ask: tau
    marks: 2
    difficulty: hard
    set: {midway: 1}
    require: [30 <= tau <= 150]
    text: >
      A rigid arm is held by {{ n }} fitted bolts of shank diameter {{ d }}, in single shear, evenly spaced on a circle
      of diameter {{ D }}. The horizontal diameter passes midway between neighbouring bolts. A vertical load of {{ P }}
      acts in the plane of the joint, at a horizontal distance of {{ e }} from the centre. Neglecting friction, find the
      average shear stress in the most heavily loaded bolt.
  - ask: P_max
    marks: 2
    set: {midway: 0}
    diagram: none
    text: >
      A rigid bracket is held by {{ n }} rivets of diameter {{ d }}, in single shear, evenly spaced on a circle of
      diameter {{ D }}, two of them on its horizontal diameter. The permissible shear stress is {{ tau_allow }}. Find
      the greatest vertical load that may act in the plane of the joint, at a horizontal distance of {{ e }} from the
      centre.
