id: hollow-shaft-strength-and-stiffness
title: Hollow shaft sized for both stress and twist
topic: torsion
idea: "Stress and twist each set a least size under the peak torque, and only the larger size meets both limits."
givens:
  P: {unit: kW, from: 100, to: 800, step: 25}
  N: {unit: rpm, choose: [100, 120, 150, 180, 200, 240, 300, 360, 400]}
  peak: {choose: [1.2, 1.25, 1.3, 1.4, 1.5], symbol: C}
  k: {choose: [0.5, 0.55, 0.6, 0.65, 0.7, 0.75]}
  tau: {unit: MPa, from: 40, to: 70, step: 5}
  theta: {unit: degree, choose: [0.75, 0.8, 1, 1.2, 1.25, 1.5]}
  L: {unit: mm, from: 1000, to: 3000, step: 250}
  G: {unit: GPa, table: steels}
positive: [N, tau, theta, L, G]
possible:
  - P >= 0
  - peak >= 1
  - 0 <= k < 1
require:
  - 80 <= d_o <= 240
steps:
  omega:
    say: Angular speed
    is: angular_speed(N)
    unit: rad/s
  T_mean:
    say: Mean torque
    is: torque_from_power(P, omega)
    unit: N*m
  T_max:
    say: Peak torque
    is: peak * T_mean
    unit: N*m
  d_strength:
    say: Outer diameter for the permissible stress
    is: tube_diameter_for_shear(T_max, tau, k)
    unit: mm
  d_stiffness:
    say: Outer diameter for the permissible twist, with the angle in radians
    is: tube_diameter_for_twist(T_max, L, G, theta, k)
    unit: mm
  d_o:
    say: Only the larger diameter meets both limits
    is: max(d_strength, d_stiffness)
    unit: mm
  d_i:
    say: Inner diameter
    is: k * d_o
    unit: mm
  tau_max:
    say: Greatest shear stress in that shaft
    is: tube_shear_stress(T_max, d_o, d_i) if d_o > 0 else 0
    since: false
    unit: MPa
mistakes:
  mean-torque:
    step: T_max
    is: T_mean
    why: You used the mean torque in place of the peak.
  smaller-diameter:
    step: d_o
    is: min(d_strength, d_stiffness)
    why: You took the smaller diameter. It meets one limit but breaks the other.
  bore-left-out:
    step: d_stiffness
    is: shaft_diameter_for_twist(T_max, L, G, theta)
    also: {d_strength: "shaft_diameter(T_max, tau)"}
    why: You left out the factor $1 - k^4$, and so sized a solid shaft.
  diametral-moment:
    step: d_stiffness
    is: d_stiffness * 2^(1/4)
    also: {d_strength: d_strength * cbrt(2)}
    why: You used the second moment about a diameter, with 64. Torsion needs the polar moment, with 32.
diagram: {kind: torsion-profile, diameter: d_o, bore: d_i, stress: tau_max}
stem: >
  A hollow steel spindle drives a rolling mill with a mean power of {{ P }} at {{ N }}. The peak torque is
  {{ peak }} times the mean, and the inner diameter is {{ k }} times the outer. Under the peak torque, the twist must
  not exceed {{ theta }} in a length of {{ L }}. The shear modulus is {{ G }}.
questions:
  - ask: d_o
    marks: 2
    difficulty: hard
    text: >
      The shear stress must also never exceed {{ tau }}. Find the least outer diameter, without rounding up to a
      standard size.
  - ask: d_i
    marks: 2
    difficulty: hard
    text: >
      The shear stress must also never exceed {{ tau }}. Find the inner diameter of the smallest such spindle, without
      rounding to a standard size.
  - ask: d_stiffness
    marks: 2
    difficulty: medium
    idea: "The twist is greatest under the peak torque, so that torque and the limit on twist fix the polar moment needed."
    text: Find the least outer diameter that meets this limit, without rounding up to a standard size.
