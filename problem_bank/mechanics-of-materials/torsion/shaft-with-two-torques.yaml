id: shaft-with-two-torques
title: A shaft with two torques, fixed at either end or both
topic: torsion
idea: "The torque in the shaft changes only where a torque is applied, and a fixed end cannot turn."
tables:
  ends:
    columns: {ends: "", case: ""}
    rows:
      - [fixed at A and free at D, 1]
      - [free at A and fixed at D, 2]
      - [fixed at both A and D, 3]
givens:
  ends: {table: ends}
  case: {table: ends, told_by: ends}
  TB: {unit: N*m, from: 300, to: 1800, step: 100}
  TC: {unit: N*m, from: -1800, to: 1800, step: 100, skip: [-200, -100, 0, 100, 200]}
  a: {unit: m, from: 0.4, to: 1, step: 0.1}
  b: {unit: m, from: 0.5, to: 1.2, step: 0.1}
  c: {unit: m, from: 0.4, to: 1, step: 0.1}
  d: {unit: mm, choose: [36, 40, 45, 50, 55, 60], default: 50}
  G: {unit: GPa, table: steels, default: 80}
positive: [a, b, c, d, G]
require: [20 <= tau <= 90, abs(TB + TC) >= 200 N*m, TB != TC]
steps:
  T1:
    say: >
      Take the sense of $TB$ as positive, and let $T1$, $T2$ and $T3$ be the torques in AB, BC and CD. A length with a free
      end carries none; between two walls, the three twists add to zero. Here
    is: TB + TC if case == 1 else (0 N*m if case == 2 else (TB * (b + c) + TC * c) / (a + b + c))
    since: false
    unit: N*m
  T2: {say: The torque drops by $TB$ at B, is: T1 - TB, unit: N*m}
  T3: {say: It drops by $TC$ at C, is: T2 - TC, unit: N*m}
  T_max: {say: The greatest of the three governs, is: "max(abs(T1), abs(T2), abs(T3))", unit: N*m}
  tau: {say: Shear stress at the surface, is: 16 * T_max / (pi * d^3), unit: MPa}
  J: {say: Polar second moment, is: pi * d^4 / 32, unit: mm^4}
  phi:
    say: Add the twists from a fixed end as far as the section
    is: abs(T2 * b + T3 * c) / (G * J) if case == 2 else abs(T1 * a) / (G * J)
    since: false
    unit: degree
    symbol: phi_B
mistakes:
  sense-mistaken:
    step: T1
    is: TB - TC if case == 1 else (0 N*m if case == 2 else (TB * (b + c) - TC * c) / (a + b + c))
    also: {T3: T2 + TC}
    why: You reversed the sense of the torque at C.
  shared-equally: {step: T1, is: (TB + TC) / 2, when: case == 3, why: You shared the net torque equally. The nearer wall takes more of each torque.}
  far-wall-more:
    step: T1
    is: (TB * a + TC * (a + b)) / (a + b + c)
    when: case == 3
    why: You swapped the reactions. Each wall's share goes with the distance of the torque from the other wall.
  second-wall-ignored: {step: T1, is: TB + TC, when: case == 3, why: You left out the reaction at D.}
  own-torque-only:
    step: phi
    is: TB * (b + c) / (G * J) if case == 2 else TB * a / (G * J)
    when: case != 3
    why: You counted only the torque at B. That at C also twists the shaft on its way to the wall.
  net-torque: {step: T_max, is: abs(TB + TC), when: TC < 0 and T_max > 1.1 * abs(TB + TC), why: You used the net applied torque. One length carries more than that.}
  largest-applied: {step: T_max, is: "max(TB, abs(TC))", when: TC > 0, why: You used the larger applied torque. Cut each length and find what it carries.}
  diametral-moment:
    step: J
    is: J / 2
    also: {tau: 2 * tau}
    why: "You used $pi*d^4/64$. Torsion needs the polar moment, $pi*d^4/32$."
  diameter-as-radius:
    step: J
    is: 16 * J
    also: {tau: tau / 8}
    why: You put the diameter into $J = pi*r^4/2$ and used it as the radius throughout.
figure:
  kind: drawing
  says: A shaft ABCD with torques at B and C, and a wall at one end or both.
  width: 240
  height: 80
  parts:
    - {kind: shape, points: [[0, -(a + b + c) / 45], [a + b + c, (a + b + c) / 45]], fill: body}
    - {kind: support, at: [0, 0], type: fixed, side: left, text: A, when: case != 2}
    - {kind: label, at: [0, 0], side: left, text: A, when: case == 2}
    - {kind: support, at: [a + b + c, 0], type: fixed, side: right, text: D, when: case != 1}
    - {kind: label, at: [a + b + c, 0], side: right, text: D, when: case == 1}
    - {kind: moment, at: [a, 0], torque: true, text: "B:", label: TB}
    - {kind: moment, at: [a + b, 0], torque: true, text: "C:", label: TC}
    - {kind: dimension, from: [0, 0], to: [a, 0], side: down, offset: 30, label: a}
    - {kind: dimension, from: [a, 0], to: [a + b, 0], side: down, offset: 30, label: b}
    - {kind: dimension, from: [a + b, 0], to: [a + b + c, 0], side: down, offset: 30, label: c}
diagram: &torques
  kind: drawing
  says: The torque along the shaft.
  width: 115
  height: 60
  parts:
    - {kind: axes, x: {text: $x$}, y: {text: $T$}}
    - {kind: curve, over: u, from: 0 m, to: a + b + c, y: T1 if u < a else (T2 if u < a + b else T3), shaded: true}
    - {kind: label, at: [a / 2, T1], side: up, text: "AB:", label: T1, when: T1 > 0}
    - {kind: label, at: [a / 2, T1], side: down, text: "AB:", label: T1, when: T1 < 0}
    - {kind: label, at: [a + b / 2, T2], side: down, text: "BC:", label: T2, when: T1 == 0}
stem: >
  A uniform solid shaft ABCD is {{ ends }}. It carries a torque of {{ TB }} at B, and one of {{ TC | abs }} at C in the
  {% if TC > 0 %}same{% else %}opposite{% endif %} sense. The lengths AB, BC and CD are {{ a }}, {{ b }} and {{ c }}.
questions:
  - ask: tau
    marks: 2
    decoys: [a, b, c]
    text: Its diameter is {{ d }}. Find the greatest shear stress in it.
  - ask: phi
    marks: 2
    difficulty: hard
    decoys: [a, b, c]
    require: phi >= 0.25
    text: Its diameter is {{ d }} and its shear modulus is {{ G }}. Find the magnitude of the rotation of section B.
  - id: torque-diagram
    marks: 2
    diagram: none
    require: [case == 3, "min(abs(T1), abs(T2), abs(T3)) >= 0.15 * T_max"]
    idea: "Neither end can turn, so the twists of the three lengths add to zero, and that fixes the reactions."
    text: >
      Which shows the torque in the shaft against the distance $x$ from A? Take it as positive where the part to the right
      turns the part to the left in the sense of the torque at B.
    draw: *torques
  - id: most-stressed-length
    require: case == 3
    marks: 2
    text: The shear stress is greatest in
    options:
      - {say: AB alone, is: "abs(T1) > max(abs(T2), abs(T3))", why: Find the reactions from zero total twist. Then compare the three torques.}
      - {say: BC alone, is: "abs(T2) > max(abs(T1), abs(T3))", why: BC can govern only when the applied torques oppose each other.}
      - {say: CD alone, is: "abs(T3) > max(abs(T1), abs(T2))", why: Find the reactions from zero total twist. Then compare the three torques.}
      - {say: all three alike, is: false, why: The torque in the shaft jumps at B and at C.}
