id: shaft-strength-and-stiffness
title: Solid shaft sized for both stress and twist
topic: torsion
idea: "Stress and twist each set a least diameter, and only the larger one meets both limits."
givens:
  P: {unit: kW, from: 20, to: 200, step: 5}
  N: {unit: rpm, choose: [120, 150, 180, 200, 240, 300, 360, 400, 450, 500, 600]}
  tau: {unit: MPa, from: 35, to: 70, step: 5}
  theta: {unit: degree, choose: [0.75, 1, 1.25, 1.5, 2, 2.5, 3]}
  L: {unit: mm, from: 1000, to: 2500, step: 250}
  G: {unit: GPa, table: steels}
positive: [N, tau, theta, L, G]
possible:
  - P >= 0
require:
  - 40 <= d <= 140
steps:
  omega:
    say: Angular speed
    is: angular_speed(N)
    unit: rad/s
  T:
    say: Torque
    is: torque_from_power(P, omega)
    unit: N*m
  d_strength:
    say: Diameter for the permissible stress
    is: shaft_diameter(T, tau)
    unit: mm
  d_stiffness:
    say: Diameter for the permissible twist, with the angle in radians
    is: shaft_diameter_for_twist(T, L, G, theta)
    unit: mm
  d:
    say: Only the larger diameter meets both limits
    is: max(d_strength, d_stiffness)
    unit: mm
  tau_max:
    say: Greatest shear stress in that shaft
    is: shaft_shear_stress(T, d) if d > 0 else 0
    since: false
    unit: MPa
mistakes:
  smaller-diameter:
    step: d
    is: min(d_strength, d_stiffness)
    why: You took the smaller diameter. It meets one limit but breaks the other.
  bending-formula:
    step: d_strength
    is: round_bending_diameter(T, tau)
    for: d
    when: 1.2 * d_strength > d_stiffness
    why: You used $32*T/(pi*d^3)$ for the stress, as in bending. In torsion it is $16*T/(pi*d^3)$.
  diametral-moment:
    step: d_stiffness
    is: d_stiffness * 2^(1/4)
    when: 1.14 * d_stiffness > d_strength
    why: You used $pi*d^4/64$ in the twist. Torsion needs the polar moment, $pi*d^4/32$.
  degrees-as-radians:
    step: d_stiffness
    is: shaft_diameter_for_twist(T, L, G, theta * 180 / pi)
    for: d_stiffness
    why: You put the angle into the torsion equation in degrees. It must be in radians.
  two-pi-left-out:
    step: omega
    is: omega / (2 * pi)
    for: [d, d_stiffness]
    why: You divided the power by the revolutions a second. Each revolution is $2*pi$ radians.
  rpm-as-angular-speed:
    step: omega
    is: omega * 60 / (2 * pi)
    why: You divided the power by the speed in rpm. Convert it to rad/s first.
diagram: {kind: torsion-profile, diameter: d, stress: tau_max}
stem: >
  A solid steel shaft drives a paper machine with a steady {{ P }} at {{ N }}. Its twist must not exceed
  {{ theta }} in a length of {{ L }}. The shear modulus is {{ G }}.
questions:
  - ask: d
    marks: 2
    difficulty: medium
    text: >
      The shear stress must also not exceed {{ tau }}. Find the least diameter of the shaft, without rounding up to a
      standard size.
  - ask: d_stiffness
    marks: 2
    difficulty: easy
    idea: "Power and speed fix the torque, and the limit on twist then fixes the polar moment that the shaft needs."
    text: Find the least diameter that meets this limit, without rounding up to a standard size.
  - ask: tau_max
    marks: 2
    difficulty: hard
    require:
      - d_stiffness > d_strength
    mistakes:
      bending-modulus:
        step: tau_max
        is: 2 * tau_max
        why: You found the final stress from $32*T/(pi*d^3)$, as in bending. Torsion has 16.
    text: >
      The permissible shear stress is {{ tau }}. The shaft has exactly the least diameter that meets both limits. Find
      the greatest shear stress in it.
