id: pulley-arm-ellipse
title: Elliptical arms of a pulley
topic: bending
idea: "The torque passes between rim and hub by bending the arms, and each takes an equal share of it."
givens:
  P: {unit: kW, from: 5, to: 45, step: 1}
  N: {unit: rpm, choose: [180, 200, 240, 250, 300, 320, 360, 400, 450, 480, 500, 600]}
  n_arms: {choose: [4, 6], symbol: n}
  ratio: {choose: [1.5, 2, 2.5], symbol: r}
  sigma: {unit: MPa, from: 12, to: 20, step: 1}
positive: [N, n_arms, ratio, sigma]
possible:
  - P >= 0
require:
  - 15 <= minor <= 40
steps:
  omega:
    say: Angular speed
    is: angular_speed(N)
    unit: rad/s
  T:
    say: Torque
    is: torque_from_power(P, omega)
    unit: N*m
  M:
    say: Each arm takes a force $T/(n*R)$ at the rim radius $R$, so its moment at the shaft centre is
    is: T / n_arms
    unit: N*m
  Z:
    say: Section modulus needed
    is: M / sigma
    unit: mm^3
  minor:
    say: With full axes $b$ and $h = r*b$, the modulus $pi*b*h^2/32$ becomes $pi*r^2*b^3/32$
    is: ellipse_width_for_modulus(Z, ratio)
    unit: mm
    symbol: b
  major:
    say: Major axis
    is: ratio * minor
    unit: mm
    symbol: h
mistakes:
  rpm-as-angular-speed:
    step: omega
    is: omega * 60 / (2 * pi)
    for: M
    why: You divided the power by the speed in rpm. Convert it to rad/s first.
  one-arm-takes-all:
    step: M
    is: T
    why: You put the whole torque on one arm. All the arms share it.
  half-the-arms:
    step: M
    is: 2 * T / n_arms
    for: M
    why: You let only half the arms carry the torque. Some design rules do, but here all of them share it.
  bent-the-weak-way:
    step: minor
    is: cbrt(32 * Z / (pi * ratio))
    why: You squared the minor axis. The arm bends in the plane of rotation, so the major axis is its depth.
  semi-axis:
    step: minor
    is: minor / 2
    why: You found a semi-axis. The full axis is twice as long.
figure: {kind: pulley-arms, arms: n_arms}
diagram: {kind: bending-profile, stress: sigma, depth: major, width: minor}
stem: >
  A cast-iron belt pulley with {{ n_arms }} arms transmits {{ P }} at {{ N }}. All the arms share the torque equally.
  Treat each as a cantilever that is loaded at the rim and reaches to the centre of the shaft.
questions:
  - ask: M
    marks: 1
    difficulty: easy
    text: Find the greatest bending moment in an arm.
  - ask: minor
    marks: 2
    difficulty: medium
    text: >
      An arm's section is an ellipse whose major axis, in the plane of rotation, is {{ ratio }} times its minor axis.
      For a permissible bending stress of {{ sigma }}, find the least full length of the minor axis, without rounding
      up to a standard size.
  - ask: major
    marks: 2
    difficulty: medium
    text: >
      An arm's section is an ellipse whose major axis, in the plane of rotation, is {{ ratio }} times its minor axis.
      For a permissible bending stress of {{ sigma }}, find the least full length of the major axis, without rounding
      up to a standard size.
