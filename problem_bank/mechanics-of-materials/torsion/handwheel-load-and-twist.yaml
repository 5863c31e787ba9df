id: handwheel-load-and-twist
title: Rim force on a handwheel, and the twist of its spindle
topic: torsion
idea: "The stress at the surface fixes the torque in the spindle, and that torque is the same all along it."
givens:
  d: {unit: mm, choose: [16, 18, 20, 22, 24, 25, 28, 30]}
  L: {unit: mm, from: 400, to: 1000, step: 50}
  D: {unit: mm, from: 300, to: 700, step: 25}
  G: {unit: GPa, table: steels}
  tau: {unit: MPa, from: 30, to: 70, step: 5}
positive: [d, L, D, G]
possible:
  - tau >= 0
require:
  - 150 <= W <= 700
steps:
  T:
    say: Torque that brings the spindle to this stress
    is: shaft_torque_capacity(tau, d)
    unit: N*m
  W:
    say: The force acts at the radius of the wheel
    is: 2 * T / D
    unit: N
  J:
    say: Polar second moment of the spindle
    is: circle_polar_moment(d)
    unit: mm^4
  theta:
    say: The wheel turns through the twist of the spindle
    is: twist_angle(T, L, G, J)
    unit: degree
mistakes:
  diameter-as-radius:
    step: T
    is: pi * tau * d^3 / 2
    for: W
    why: You put the diameter of the spindle into $pi*tau*r^3/2$, which needs its radius.
  wheel-diameter-as-arm:
    step: W
    is: T / D
    why: You used the diameter of the wheel as the arm, as for two opposite forces. One force acts at the radius.
  bending-modulus:
    step: T
    is: T / 2
    for: theta
    why: You found the torque from $pi*d^3/32$, the modulus in bending. In torsion it is $pi*d^3/16$.
  diametral-moment:
    step: J
    is: circle_second_moment(d)
    why: You used $pi*d^4/64$ in the twist. Torsion needs the polar moment, $pi*d^4/32$.
  radians-as-degrees:
    step: theta
    is: theta * pi / 180
    why: $T*L/(G*J)$ is in radians. Multiply it by $180/pi$ for degrees.
  modulus-in-bending:
    step: T
    is: T / 4
    for: W
    why: You took the torque from $pi*d^3/32$, and the wheel's diameter as the arm.
  radius-as-diameter:
    step: T
    is: T / 8
    why: You put the radius into $pi*tau*d^3/16$.
  diameter-in-torque:
    step: T
    is: 8 * T
    for: theta
    why: You found the torque by putting the diameter into $pi*tau*r^3/2$.
figure: {kind: handwheel, diameter: d, length: L, wheel: D, load: W}
diagram: {kind: torsion-profile, diameter: d, stress: tau}
stem: >
  A sluice valve has seized, so that one end of its solid steel spindle, of diameter {{ d }}, cannot turn. A rigid
  handwheel of diameter {{ D }} is keyed to the other end, {{ L }} away, beside a bearing. One tangential force $W$
  on the rim raises the greatest shear stress in the spindle to {{ tau }}. Consider torsion only.
questions:
  - ask: W
    marks: 1
    difficulty: easy
    stem: >
      A sluice valve has seized, so that its solid steel spindle, of diameter {{ d }}, cannot turn. A rigid handwheel of
      diameter {{ D }} is keyed to it. One tangential force $W$ on the rim raises the greatest shear stress in the spindle
      to {{ tau }}. Consider torsion only.
    idea: "The stress at the surface fixes the torque in the spindle, and the moment of the force on the rim must equal it."
    text: Find the force $W$.
  - ask: theta
    marks: 2
    difficulty: medium
    stem: >
      A sluice valve has seized, so that one end of its solid steel spindle, of diameter {{ d }}, cannot turn. A rigid
      handwheel is keyed to the other end, {{ L }} away, beside a bearing. It is turned until the greatest shear stress in
      the spindle is {{ tau }}. Consider torsion only.
    text: The shear modulus is {{ G }}. Find the angle through which the wheel turns.
  - id: force-and-twist
    difficulty: medium
    parts:
      - ask: W
        marks: 1
        text: Find the force $W$.
      - ask: theta
        marks: 2
        text: The shear modulus is {{ G }}. Find the angle through which the wheel turns.
