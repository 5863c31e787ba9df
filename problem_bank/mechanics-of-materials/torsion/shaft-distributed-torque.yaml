id: shaft-distributed-torque
title: A shaft under a distributed torque
topic: torsion
idea: "Each section carries all the torque applied between it and the free end, so the torque builds up towards the wall."
givens:
  t: {unit: N*m/m, from: 100, to: 1200, step: 50}
  T: {unit: N*m, from: 100, to: 1000, step: 50, default: 0}
  L: {unit: m, from: 1, to: 3, step: 0.25}
  d: {unit: mm, choose: [30, 32, 36, 40, 45, 50, 55, 60]}
  G: {unit: GPa, table: steels, default: 80}
positive: [L, d, G]
require:
  - 20 <= tau_max <= 90
steps:
  TA: {say: The torque in the shaft changes linearly from B to A. At A it is, is: t * L if T == 0 else T + t * L, since: false, unit: N*m}
  tau_max:
    say: Shear stress at the surface, where the torque is greatest
    is: shaft_shear_stress(TA, d) if TA >= abs(T) else shaft_shear_stress(max(abs(TA), abs(T)), d)
    since: false
    unit: MPa
  J: {say: Polar second moment, is: circle_polar_moment(d), unit: mm^4}
  theta_t:
    say: The distributed load gives a torque of $t*x$ at $x$ from B. Integrating $t*x/(G*J)$ along the shaft gives
    is: distributed_torque_twist(t, L, G, J)
    unit: degree
  theta_T: {say: Twist from the end torque, is: "twist_angle(T, L, G, J)", unit: degree}
  theta: {say: The twists add, is: theta_t + theta_T, unit: degree}
  c: {say: Length of each half, is: L / 2, unit: m}
  theta_mid: {say: Twist at the middle, is: "distributed_torque_twist(t, c, G, J)", unit: degree}
mistakes:
  mean-torque: {step: TA, is: T + t * L / 2, why: You used the mean torque. The fixed end carries all of the distributed torque.}
  bending-formula: {step: tau_max, is: 2 * tau_max, why: "You used $32*T/(pi*d^3)$, as in bending. Torsion has 16."}
  all-at-one-section:
    step: theta_t
    is: 2 * theta_t
    also: {theta_mid: 2 * theta_mid}
    why: You put all the distributed torque at the section whose twist is asked. Spread out, it gives half that twist.
  diametral-moment: {step: J, is: circle_second_moment(d), for: theta, why: "You used $pi*d^4/64$. Torsion needs the polar moment, $pi*d^4/32$."}
  twists-subtracted: {step: theta, is: abs(theta_t - theta_T), why: You subtracted the twists. The torques act in the same sense.}
  radians-as-degrees:
    step: theta_t
    is: theta_t * pi / 180
    also: {theta_mid: theta_mid * pi / 180}
    for: [theta_t, theta_mid]
    why: The formula gives radians. Multiply by $180/pi$ for degrees.
  whole-length: {step: c, is: L, why: You treated one end as free. Each wall takes half of the torque.}
  diameter-as-radius:
    step: tau_max
    is: tau_max / 8
    why: You put the diameter into $2*T/(pi*r^3)$.
  radius-as-diameter:
    step: tau_max
    is: 8 * tau_max
    why: You put the radius into $16*T/(pi*d^3)$.
  modulus-divisor:
    step: J
    is: 2 * J
    why: You divided by 16, as for the polar modulus. The polar moment is $pi*d^4/32$.
  length-once:
    step: theta_t
    is: 2 * theta_t / 3
    for: [theta_t]
    why: You used $t*L^2/(3*G*J)$, which is for a torque that rises linearly towards the free end.
figure: {kind: distributed-torque-shaft, length: L, spread: t, end: T}
stem: >
  The solid steel shaft AB of a jammed mixer is {{ L }} long and {{ d }} in diameter. It is fixed at A and free at B, and
  carries a uniformly distributed torque of {{ t }} along its whole length.
questions:
  - ask: tau_max
    marks: 1
    difficulty: easy
    set: {T: 0}
    text: Find the greatest shear stress in the shaft.
  - ask: theta_t
    marks: 2
    set: {T: 0}
    text: The shear modulus is {{ G }}. Find the angle of twist at B.
  - ask: theta
    marks: 2
    text: A torque of {{ T }} also acts at B, in the same sense. The shear modulus is {{ G }}. Find the angle of twist at B.
  - ask: theta_mid
    marks: 2
    difficulty: hard
    decimals: 3
    set: {T: 0}
    figure: {kind: distributed-torque-shaft, length: L, spread: t, both_fixed: true}
    stem: >
      A solid steel shaft AB, {{ L }} long and {{ d }} in diameter, is fixed at both ends. It carries a uniformly
      distributed torque of {{ t }} along its whole length.
    idea: "By symmetry the middle section carries no torque, so each half twists like a shaft with a free end."
    text: The shear modulus is {{ G }}. Find the angle of twist at mid-length.
  - id: middle-twist-in-symbols
    form: symbolic
    ask: theta_mid
    marks: 2
    knowing: [J]
    set: {T: 0}
    without: [radians-as-degrees]
    mistakes:
      one-wall-only:
        step: theta_mid
        is: 3 * theta_mid
        why: That is the twist at mid-length when the far end is free.
    figure: {kind: distributed-torque-shaft, length: L, spread: t, both_fixed: true}
    stem: >
      A shaft of length {{ L }}, shear modulus {{ G }} and polar second moment {{ J }} is fixed at both ends. It carries a
      uniform torque {{ t }} per unit length.
    idea: "By symmetry the middle section carries no torque, so each half twists like a shaft with a free end."
    text: What is the angle of twist at mid-length?
