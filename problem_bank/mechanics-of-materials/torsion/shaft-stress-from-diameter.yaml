id: shaft-stress-from-diameter
title: Stress in a shaft of known size, and the power it can carry
topic: torsion
idea: "Power is torque times angular speed, and a torque causes a shear stress that grows in proportion to the radius."
givens:
  P: {unit: kW, from: 10, to: 300, step: 5}
  N: {unit: rpm, from: 150, to: 1500, step: 50}
  d_o: {unit: mm, from: 30, to: 110, step: 5}
  share: {choose: [0.5, 0.6, 0.7, 0.75], default: 0}
  d_i: {unit: mm, is: share * d_o, step: 1, default: 0}
  tau_p: {unit: MPa, from: 40, to: 80, step: 5, default: 60}
positive: [N, d_o]
possible:
  - 0 <= d_i < d_o
require:
  - 20 <= tau <= 90
steps:
  omega:
    say: Angular speed
    is: angular_speed(N)
    unit: rad/s
  T:
    say: Torque
    is: torque_from_power(P, omega)
    unit: N*m
  tau:
    say: Shear stress at the outer surface
    is: tube_shear_stress(T, d_o, d_i) if d_i > 0 else shaft_shear_stress(T, d_o)
    unit: MPa
    since: false
  tau_i:
    say: The stress is in proportion to the radius
    is: tau * d_i / d_o
    unit: MPa
  T_p:
    say: Torque at the permissible stress
    is: tube_torque_capacity(tau_p, d_o, d_i) if d_i > 0 else shaft_torque_capacity(tau_p, d_o)
    unit: N*m
    since: false
  P_p:
    say: Power at that torque
    is: T_p * omega
    unit: kW
mistakes:
  revolutions-as-radians:
    step: omega
    is: omega / (2 * pi)
    why: You used the revolutions per second. Each revolution is $2*pi$ radians.
  bending-modulus:
    step: tau
    is: 2 * tau
    also: {T_p: T_p / 2}
    why: You used the section modulus for bending. The polar one is twice as large.
  bore-ignored:
    step: tau
    is: shaft_shear_stress(T, d_o)
    when: d_i > 0
    why: You treated the shaft as solid. The bore lowers its polar moment.
  stress-at-the-outside:
    step: tau_i
    is: tau
    why: That is the stress at the outer surface. It falls in proportion to the radius.
  diameters-as-radii:
    step: tau
    is: tau / 8
    also: {T_p: 8 * T_p}
    why: You used diameters in a formula that takes radii.
  radii-as-diameters:
    step: tau
    is: 8 * tau
    also: {T_p: T_p / 8}
    why: You used radii in a formula that takes diameters.
figure: {kind: round-section, diameter: d_o, bore: d_i}
diagram: {kind: torsion-profile, diameter: d_o, bore: d_i, stress: tau}
questions:
  - ask: tau
    id: solid
    marks: 1
    difficulty: easy
    set: {d_i: 0}
    text: >
      A solid pump shaft of diameter {{ d_o }} transmits {{ P }} at {{ N }}. Find the greatest shear stress in it.
  - ask: tau
    id: hollow
    marks: 2
    text: >
      A hollow drive shaft has an outer diameter of {{ d_o }} and a bore of {{ d_i }}. It transmits {{ P }} at {{ N }}.
      Find the greatest shear stress in it.
  - ask: tau_i
    marks: 2
    text: >
      A hollow drive shaft has an outer diameter of {{ d_o }} and a bore of {{ d_i }}. It transmits {{ P }} at {{ N }}.
      Find the shear stress at the surface of the bore.
  - ask: P_p
    marks: 1
    set: {d_i: 0}
    text: >
      The shear stress in a solid line shaft of diameter {{ d_o }} must not exceed {{ tau_p }}. Find the greatest power
      that it can transmit at {{ N }}.
