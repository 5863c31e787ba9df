id: flange-coupling-bolts
title: Bolts of a rigid flange coupling
topic: shafts
idea: "The torque crosses from flange to flange as equal shear forces in the bolts, each acting at the radius of the pitch circle."
givens:
  T: {unit: N*m, from: 500, to: 6000, step: 100, default: 1000}
  n: {choose: [4, 6, 8]}
  D: {unit: mm, from: 120, to: 260, step: 10}
  d: {unit: mm, choose: [10, 12, 14, 16, 18, 20], default: 12}
  tau_allow: {unit: MPa, from: 30, to: 60, step: 5, default: 40}
  N: {unit: rpm, choose: [120, 150, 200, 240, 300, 360, 400, 500], default: 300}
positive: [T, n, D, d, tau_allow, N]
require:
  - 20 <= tau <= 70
  - 9 * d <= D <= 16 * d
steps:
  F:
    say: Force on each bolt, at the pitch circle
    is: rim_force_from_torque(T, D) / n
    unit: N
  A:
    say: Each bolt is in single shear, on the area
    is: circle_area(d)
    unit: mm^2
  tau:
    say: Average shear stress
    is: F / A
    unit: MPa
  d_min:
    say: Diameter for the permissible stress, in single shear
    is: sqrt(4 * F / (pi * tau_allow))
    unit: mm
  T_max:
    say: Torque when every bolt is at the permissible stress
    is: torque_from_rim_force(n * A * tau_allow, D)
    unit: N*m
  omega:
    say: Angular speed
    is: angular_speed(N)
    unit: rad/s
  P:
    say: Power
    is: T_max * omega
    unit: kW
mistakes:
  diameter-as-arm:
    step: F
    is: F / 2
    why: You divided the torque by the diameter of the pitch circle. The arm of the bolts is its radius.
  one-bolt:
    step: F
    is: n * F
    why: You gave the whole force to one bolt. The bolts share it equally.
  double-shear:
    step: A
    is: 2 * A
    for: P
    why: You put the bolts in double shear. Two flanges meet at only one plane.
  torque-of-one-bolt:
    step: T_max
    is: T_max / n
    why: You found the torque of one bolt. All of them carry load.
  bolt-diameter-as-radius: {step: A, is: pi * d^2, why: You used the diameter of a bolt as its radius.}
figure: {kind: coupling-flange, bolts: n, circle: D, bolt: d}
stem: >
  A rigid flange coupling joins a motor to a pump. It has {{ n }} fitted bolts, equally spaced on a pitch circle of
  diameter {{ D }}. Neglect friction between the flanges.
questions:
  - ask: tau
    difficulty: easy
    text: The shank of each bolt has a diameter of {{ d }}. Find the average shear stress in it under a torque of {{ T }}.
  - ask: d_min
    marks: 1
    text: >
      The torque is {{ T }}, and the average shear stress in the bolts must not exceed {{ tau_allow }}. Find the least
      shank diameter, without rounding up to a standard size.
  - ask: P
    marks: 2
    text: >
      The shank of each bolt has a diameter of {{ d }}, and its average shear stress must not exceed {{ tau_allow }}.
      Find the greatest power that the bolts can transmit at {{ N }}.
  - id: torque-in-symbols
    ask: T_max
    form: symbolic
    numbers: [n]
    difficulty: easy
    mistakes:
      force-at-diameter: {step: T_max, is: 2 * T_max, why: You used the diameter of the pitch circle as the arm. The arm is its radius.}
    text: The bolts have a shank diameter {{ d }} and a permissible shear stress {{ tau_allow }}. What torque can they carry?
  - id: thinner-bolts
    ask: T_max
    change: {d: d / 2, n: 2 * n, D: 3 * D / 2}
    figure: none
    stem: The fitted bolts of a rigid flange coupling carry the whole torque in shear.
    text: >
      They are replaced by twice as many bolts of the same steel and half the diameter, on a pitch circle 1.5 times as large.
      By what factor is the torque capacity multiplied?
