id: fastener-grid-eccentric-load
title: Bolts or rivets in a line or a rectangle, under an eccentric load
topic: joints
idea: "An offset load acts as a central force, which the fasteners share equally, and a couple, which they resist in proportion to their distances from the centroid."
givens:
  P: {unit: kN, from: 4, to: 40, step: 1}
  e: {unit: mm, from: 100, to: 500, step: 25}
  n_x: {choose: [2, 3, 4], default: 2}
  n_y: {choose: [2, 3, 4, 5], default: 2}
  a: {unit: mm, from: 60, to: 160, step: 10, default: 0}
  b: {unit: mm, from: 60, to: 160, step: 10, default: 0}
  d: {unit: mm, choose: [12, 14, 16, 18, 20, 22, 24], default: 20}
  tau_allow: {unit: MPa, from: 50, to: 120, step: 10, default: 80}
positive: [P, d, tau_allow]
possible:
  - n_x >= 1 and n_y >= 1 and e >= 0 and a >= 0 and b >= 0
  - (n_x - 1) * a + (n_y - 1) * b > 0 mm
require: [e >= x + 50 mm, F <= 40]
steps:
  F1: {say: "Primary shear, the same on all the fasteners of the $n_x$ columns and $n_y$ rows", is: P / (n_x * n_y), unit: kN}
  M: {say: Moment about the centroid of the group, is: P * e, unit: kN*mm}
  x: {say: Horizontal distance from the centroid to the outermost fasteners, is: (n_x - 1) * a / 2, unit: mm}
  y: {say: Vertical distance from the centroid to the outermost fasteners, is: (n_y - 1) * b / 2, unit: mm}
  r: {say: Their radius, is: sqrt(x^2 + y^2), unit: mm}
  S:
    say: Sum of $r^2$ over all the fasteners
    is: >
      fastener_row_square_sum(n_x, a) if n_y == 1 else fastener_row_square_sum(n_y, b) if n_x == 1
      else 4 * r^2 if n_x == 2 and n_y == 2
      else n_y * fastener_row_square_sum(n_x, a) + n_x * fastener_row_square_sum(n_y, b)
    since: false
    unit: mm^2
  F2: {say: "Secondary shear on an outermost fastener, at right angles to its radius", is: "fastener_moment_force(M, r, S)", unit: kN}
  theta: {say: "Angle between the two shears, which is least on the side nearest the load", is: acos(x / r), unit: degree}
  F:
    say: Resultant on the most heavily loaded fastener
    is: F1 + F2 if n_y == 1 else sqrt(F1^2 + F2^2) if n_x == 1 else joint_shear_resultant(F1, F2, theta)
    since: false
    unit: kN
  tau: {say: Average shear stress, is: F / circle_area(d), unit: MPa}
  d_min: {say: Diameter for the permissible stress in single shear, is: sqrt(4 * F / (pi * tau_allow)), unit: mm, symbol: d}
mistakes:
  moment-on-one: {step: F2, is: M / r, why: You made one fastener resist the whole moment.}
  pitch-as-radius: {step: F2, is: M / (4 * a), when: n_x == 2 and n_y == 2, for: F2, why: You used the spacing as the lever arm. The arm is the radius from the centroid.}
  primary-left-out: {step: F, is: F2, when: n_x > 1, why: You left out the primary shear.}
  moment-left-out: {step: F, is: F1, why: You shared the load equally and left out its moment.}
  added-as-numbers: {step: F, is: F1 + F2, when: n_y > 1, why: You added the two shears as numbers. They are not parallel.}
  right-angle: {step: F, is: sqrt(F1^2 + F2^2), when: n_x > 1, why: You combined the two shears as if they were at right angles.}
  far-side: {step: F, is: "joint_shear_resultant(F1, F2, 180 degree - theta)", when: n_x > 1, why: "You took a fastener on the far side from the load, where the shears oppose."}
  diagonal-as-radius: {step: F2, is: F2 / 2, when: n_x == 2 and n_y == 2, for: [F2], why: "You used the whole diagonal as the radius. The centroid is at its middle."}
  half-width-as-radius: {step: F2, is: M / (4 * x), when: n_x == 2 and n_y == 2, for: [F2], why: "You used the horizontal distance from the centroid as the arm. The arm is the whole radius."}
  primary-for-secondary: {step: F2, is: F1, for: [F2], why: "That is the primary shear. The secondary shear comes from the moment."}
figure: {kind: fastener-group, load: P, offset: e, columns: n_x, rows: n_y, across: a, down: b}
diagram: {kind: fastener-group, load: P, offset: e, columns: n_x, rows: n_y, across: a, down: b, shears: [F1, F2]}
questions:
  - id: secondary
    ask: F2
    difficulty: easy
    set: {n_x: 2, n_y: 2}
    require: [0.6 * b <= a <= 1.6 * b]
    text: >
      A rigid plate is fixed to a column by four equal rivets at the corners of a rectangle {{ a }} wide and {{ b }}
      high. A vertical load of {{ P }} acts in its plane, at a horizontal distance of {{ e }} from the centroid of the
      rivets. Find the secondary shear force on each rivet.
  - id: four-bolts
    ask: tau
    marks: 2
    set: {n_x: 2, n_y: 2}
    require: [30 <= tau <= 160]
    text: >
      A rigid bracket is fixed to a column by four fitted bolts of shank diameter {{ d }}, in single shear, at the
      corners of a rectangle {{ a }} wide and {{ b }} high. A vertical load of {{ P }} acts in the plane of the joint,
      at a horizontal distance of {{ e }} from the centroid of the bolts. Neglecting friction, find the average shear
      stress in the most heavily loaded bolt.
  - id: level-line
    ask: F
    marks: 2
    set: {n_y: 1, b: 0}
    text: >
      A rigid flat bar is fixed to a frame by {{ n_x }} equal bolts in one horizontal line, at a pitch of {{ a }}. A
      vertical load of {{ P }} acts in the plane of the joint, at a horizontal distance of {{ e }} from the centroid of
      the bolts. Neglecting friction, find the greatest shear force on any bolt.
  - id: upright-line
    ask: F
    marks: 2
    set: {n_x: 1, a: 0}
    text: >
      A rigid bracket is fixed to a column by {{ n_y }} equal rivets in one vertical line, at a pitch of {{ b }}. A
      vertical load of {{ P }} acts in the plane of the joint, at a horizontal distance of {{ e }} from that line. Find
      the greatest shear force on any rivet.
  - id: rivet-diameter
    ask: d_min
    marks: 2
    difficulty: hard
    set: {n_x: 2}
    require: [n_y <= 4, 10 <= d_min <= 26, "3 * d_min <= min(a, b)"]
    text: >
      A rigid bracket is fixed to a column by equal rivets in single shear. They stand in two vertical lines {{ a }}
      apart, with {{ n_y }} in each line at a pitch of {{ b }}, to form a rectangle. A vertical load of {{ P }} acts in
      the plane of the joint, at a horizontal distance of {{ e }} from the centroid of the rivets. The permissible shear
      stress is {{ tau_allow }}. Find the least rivet diameter, without rounding up to a standard size.
  - id: three-in-line-in-symbols
    ask: F
    form: symbolic
    marks: 2
    set: {n_x: 3, n_y: 1, b: 0, e: 3 * a}
    diagram: none
    text: >
      A rigid bar is held by three equal bolts in a horizontal line, at a pitch {{ a }}. A vertical load {{ P }} acts in the
      plane of the joint, three pitches from the middle bolt. Neglecting friction, what is the greatest force on any bolt?
