id: shaft-shear-pin
title: Shear pin that protects a drive
topic: shafts
idea: "The pin is sheared at both places where it leaves the shaft, and those two forces form the couple that carries the torque."
givens:
  D: {unit: mm, choose: [25, 28, 30, 32, 35, 40, 45, 50]}
  d: {unit: mm, choose: [4, 5, 6, 7, 8, 10], default: 6}
  S_su: {unit: MPa, from: 200, to: 360, step: 10}
  T: {unit: N*m, from: 100, to: 900, step: 20, default: 400}
positive: [D, d, S_su, T]
require:
  - 0.12 * D <= d <= 0.25 * D
  - 0.12 * D <= d_req <= 0.25 * D
steps:
  A:
    say: The pin shears at two sections, where it leaves the shaft
    is: 2 * circle_area(d)
    unit: mm^2
  T_u:
    say: Torque of the shear forces at the surface of the shaft
    is: torque_from_rim_force(S_su * A, D)
    unit: N*m
  F:
    say: The two sheared sections form a couple of arm $D$, so each carries
    is: T / D
    unit: N
  d_req:
    say: Diameter at which that force breaks a section
    is: sqrt(4 * F / (pi * S_su))
    unit: mm
mistakes:
  single-shear:
    step: A
    is: A / 2
    why: You sheared one section. The pin passes right through, so two sections must break.
  diameter-as-arm:
    step: T_u
    is: 2 * T_u
    why: You gave both shear forces the diameter of the shaft as their arm. Each acts at the radius.
  one-section:
    step: F
    is: 2 * F
    why: You gave the whole tangential force to one section. Two sections share it.
  halved-twice:
    step: F
    is: F / 2
    why: You shared $T/D$ between the two sections. Each of them carries $T/D$.
  pin-diameter-as-radius: {step: A, is: 4 * A, why: You used the diameter of the pin as its radius.}
  pin-in-torsion: {step: T_u, is: S_su * pi * d^3 / 16, why: You twisted the pin about its own axis. It is sheared across at the surface of the shaft.}
  radius-found: {step: d_req, is: d_req / 2, why: That is the radius of the pin.}
figure: {kind: pinned-hub, diameter: D, pin: d}
stem: >
  The sprocket of a conveyor is fixed to a shaft of diameter {{ D }} by a shear pin, which passes right through the hub
  and the shaft along a diameter. The pin breaks at an average shear stress of {{ S_su }}. Neglect friction.
questions:
  - ask: T_u
    text: The diameter of the pin is {{ d }}. Find the torque that breaks it.
  - ask: d_req
    marks: 1
    text: Find the diameter of the pin that breaks at a torque of {{ T }}.
  - id: torque-in-symbols
    ask: T_u
    form: symbolic
    text: The diameter of the pin is {{ d }}. What torque breaks it?
  - id: larger-drive
    ask: d_req
    change: {T: 3 * T, D: 3 * D / 2}
    stem: A shear pin passes through a hub and its shaft along a diameter.
    text: >
      A larger drive has a shaft of 1.5 times the diameter, and its pin, of the same steel, must break at three times the
      torque. By what factor is the diameter of the pin multiplied?
