id: shaft-power-from-twist
title: Torque and power from a measured twist
topic: torsion
idea: "Sections turn as rigid discs, so the twist per unit length fixes the strain at the surface, and with it the stress and the torque."
givens:
  d: {unit: mm, from: 40, to: 150, step: 5}
  L: {unit: m, from: 0.8, to: 4, step: 0.1}
  theta: {unit: degree, from: 0.4, to: 3, step: 0.1}
  N: {unit: rpm, from: 120, to: 900, step: 30, default: 0}
  G: {unit: GPa, table: steels, default: 80}
  n: {choose: [1.5, 2, 3, 4], default: 1}
positive: [d, L, G]
require:
  - 20 <= tau <= 90
steps:
  gamma:
    say: Shear strain at the surface, with the twist in radians
    is: d * theta / (2 * L)
  tau:
    say: Shear stress at the surface
    is: G * gamma
    unit: MPa
  T:
    say: The torque that causes this stress
    is: shaft_torque_capacity(tau, d)
    unit: N*m
  omega:
    say: Angular speed
    is: angular_speed(N)
    unit: rad/s
  P:
    say: Power
    is: T * omega
    unit: kW
mistakes:
  diameter-as-radius:
    step: gamma
    is: d * theta / L
    why: You used the diameter. The surface moves through the radius times the twist.
  degrees-as-radians:
    step: gamma
    is: gamma * 180 / pi
    why: You left the twist in degrees. It must be in radians.
  bending-modulus:
    step: T
    is: pi * d^3 * tau / 32
    why: You used $pi*d^3/32$, which is for bending. The polar section modulus is twice that.
  revolutions-as-radians:
    step: omega
    is: omega / (2 * pi)
    why: You used the revolutions per second. Each revolution is $2*pi$ radians.
  tensor-strain:
    step: gamma
    is: gamma / 2
    for: [gamma]
    why: You halved the strain, as for Mohr's circle. The engineering shear strain is the whole of $r*theta/L$.
  diameter-in-polar-modulus:
    step: T
    is: 8 * T
    for: [T]
    why: You put the diameter into $pi*tau*r^3/2$.
figure:
  kind: member
  length: 1
  shaft: true
  short: true
  diameter: d
  torques: [{at: 0, size: T, reverse: true}, {at: 1, size: T}]
  spans: {start: 0, end: 1, size: L}
diagram: {kind: torsion-profile, diameter: d, stress: tau}
stem: >
  A torsion meter on a solid steel drive shaft of diameter {{ d }} shows a twist of {{ theta }} over a length of {{ L }}.
questions:
  - ask: gamma
    marks: 1
    difficulty: easy
    text: Find the greatest engineering shear strain in the shaft.
  - ask: T
    marks: 1
    mistakes:
      radius-in-polar-modulus:
        step: T
        is: T / 8
        why: You put the radius into $pi*tau*d^3/16$.
    text: The shear modulus is {{ G }}. Find the torque $T$ that the shaft carries.
  - ask: P
    marks: 2
    text: The shaft turns at {{ N }}, and its shear modulus is {{ G }}. Find the power that it transmits.
  - id: speed-for-power
    ask: N
    knowing: [P]
    marks: 2
    text: Its shear modulus is {{ G }}, and it transmits {{ P }}. Find its speed.
  - id: power-at-one-twist
    ask: P
    change: {d: 2 * d, N: N / n}
    figure: none
    diagram: none
    stem: The power of a solid shaft is limited by its twist per unit length.
    text: >
      Its diameter is doubled and its speed is divided by {{ n }}. The material and the limit are unchanged. By what factor
      is the power that it can transmit multiplied?
  - id: stress-at-one-twist
    ask: tau
    change: {d: n * d, L: 2 * L}
    figure: none
    diagram: none
    stem: Two solid shafts of one steel are twisted elastically through the same angle.
    text: >
      The second has {{ n }} times the diameter and twice the length of the first. Find the ratio of its greatest shear
      stress to that of the first.
    require: n != 2
