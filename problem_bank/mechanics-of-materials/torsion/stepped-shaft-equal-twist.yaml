id: stepped-shaft-equal-twist
title: Stepped shaft whose three lengths twist equally
topic: torsion
idea: "All three lengths carry one torque, so for equal twists each must be long in proportion to its polar moment."
givens:
  L: {unit: mm, from: 1800, to: 4000, step: 100}
  d_o: {unit: mm, from: 70, to: 130, step: 5}
  bore_share: {from: 0.55, to: 0.75, step: 0.05}
  first_step: {unit: mm, choose: [0, 5, 10]}
  second_step: {unit: mm, choose: [10, 15, 20]}
  d_i: {unit: mm, is: bore_share * d_o, step: 5}
  d2: {unit: mm, is: d_o - first_step}
  d3: {unit: mm, is: d2 - second_step}
  tau: {unit: MPa, from: 30, to: 55, step: 5}
  G: {unit: GPa, table: steels}
positive: [L, d_o, d2, d3, G]
possible:
  - 0 <= d_i < d_o
  - tau >= 0
require:
  - d3 >= 0.72 * d_o
  - shaft_shear_stress(T, d3) <= 90 MPa
steps:
  J1:
    say: Polar second moment of the hollow length
    is: tube_polar_moment(d_o, d_i)
    unit: mm^4
  J2:
    say: Polar second moment of the middle length
    is: circle_polar_moment(d2)
    unit: mm^4
  J3:
    say: Polar second moment of the last length
    is: circle_polar_moment(d3)
    unit: mm^4
  L1:
    say: Its share of the whole length is its share of the polar moments
    is: L * J1 / (J1 + J2 + J3)
    unit: mm
  L2:
    say: The middle length, in the same proportion
    is: L * J2 / (J1 + J2 + J3)
    unit: mm
  L3:
    say: Its share of the whole length is its share of the polar moments
    is: L * J3 / (J1 + J2 + J3)
    unit: mm
  T:
    say: Torque that brings the hollow length to the given stress
    is: tube_torque_capacity(tau, d_o, d_i)
    unit: N*m
  theta1:
    say: Twist of the hollow length
    is: twist_angle(T, L1, G, J1)
    unit: degree
  theta:
    say: The three equal twists add
    is: 3 * theta1
    unit: degree
mistakes:
  bore-left-out:
    step: J1
    is: circle_polar_moment(d_o)
    for: [L1, L3]
    why: You treated the hollow length as solid. Subtract the polar moment of the bore.
  hollow-length-inverted:
    step: L1
    is: L / (1 + J1 / J2 + J1 / J3)
    for: L1
    why: You made each length inversely proportional to $J$. A stiffer section must be longer to twist as much.
  last-length-inverted:
    step: L3
    is: L / (1 + J3 / J1 + J3 / J2)
    why: You made each length inversely proportional to $J$. A stiffer section must be longer to twist as much.
  torque-of-a-solid-shaft:
    step: T
    is: shaft_torque_capacity(tau, d_o)
    why: You found the torque as if the hollow length were solid.
  moduli-subtracted:
    step: T
    is: pi * tau * (d_o^3 - d_i^3) / 16
    why: You subtracted the cubes of the diameters. Subtract the polar moments, and then divide by the outer radius.
  one-length-only:
    step: theta
    is: theta1
    why: That is the twist of one length. The twists of the three lengths add.
  radians-as-degrees:
    step: theta
    is: theta * pi / 180
    why: $T*L/(G*J)$ is in radians. Multiply it by $180/pi$ for degrees.
figure:
  kind: member
  length: 1
  shaft: true
  steps: [{to: 0.38, diameter: d_o, bore: d_i}, {to: 0.68, diameter: d2}, {to: 1, diameter: d3}]
  torques: [{at: 0, size: T, reverse: true}, {at: 1, size: T}]
  spans: [{start: 0, end: 1, size: L}]
diagram: {kind: torsion-profile, diameter: d_o, bore: d_i, stress: tau}
stem: >
  A steel transmission shaft, {{ L }} long, is made up of three lengths. The first is hollow, with an outer diameter
  of {{ d_o }} and a bore of {{ d_i }}. The second and third are solid, with diameters of {{ d2 }} and {{ d3 }}.
  Equal and opposite torques at the ends twist all three lengths through the same angle. The figure is not to scale.
questions:
  - ask: L1
    marks: 2
    difficulty: medium
    diagram: none
    text: Find the length of the hollow part.
  - ask: L3
    marks: 2
    difficulty: medium
    diagram: none
    text: Find the length of the third part.
  - ask: theta
    marks: 2
    difficulty: hard
    text: >
      The greatest shear stress in the hollow part is {{ tau }}, and the shear modulus is {{ G }}. Find the angle of
      twist between the ends of the shaft.
  - ask: T
    marks: 1
    difficulty: easy
    figure: {kind: round-section, diameter: d_o, bore: d_i}
    stem: A hollow transmission shaft has an outer diameter of {{ d_o }} and a bore of {{ d_i }}.
    idea: "The shear stress grows with the radius, so it is the outer surface that reaches the limit."
    mistakes:
      bending-modulus:
        step: T
        is: T / 2
        why: You used the section modulus for bending. The polar one is twice as large.
      diameters-as-radii:
        step: T
        is: 8 * T
        why: You used diameters in a formula that takes radii.
    text: Find the torque at which its greatest shear stress is {{ tau }}.
