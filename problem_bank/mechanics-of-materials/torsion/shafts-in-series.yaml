id: shafts-in-series
title: Two shafts in series
topic: torsion
idea: "Each length carries the whole torque, so their twists add."
givens:
  T: {unit: N*m, from: 200, to: 1500, step: 50}
  d1: {unit: mm, from: 45, to: 75, step: 5}
  L1: {unit: mm, from: 400, to: 1200, step: 50}
  G1: {unit: GPa, table: steels, column: G}
  d2: {unit: mm, choose: [32, 36, 40, 45, 50, 55, 60]}
  L2: {unit: mm, from: 300, to: 1000, step: 50}
  metal: {table: metals, column: name}
  G2: {unit: GPa, table: metals, column: G}
positive: [d1, L1, G1, d2, L2, G2]
require:
  - G2 <= 50
  - 0.65 * d1 <= d2 <= 0.9 * d1
  - 20 <= tau2 <= 70
  - 0.1 * theta2 <= theta1 <= 0.8 * theta2
steps:
  J1:
    say: Polar second moment of the first length
    is: circle_polar_moment(d1)
    unit: mm^4
  J2:
    say: Polar second moment of the second length
    is: circle_polar_moment(d2)
    unit: mm^4
  tau1:
    say: The first length carries the whole torque
    is: shaft_shear_stress(abs(T), d1)
    unit: MPa
  tau2:
    say: So does the second
    is: shaft_shear_stress(abs(T), d2)
    unit: MPa
  tau_max:
    say: The thinner length has the greater stress, whatever its material
    is: max(tau1, tau2)
    unit: MPa
  k1:
    say: Stiffness of the first length
    is: torsional_stiffness(G1, J1, L1)
    unit: kN*m/rad
  k2:
    say: Stiffness of the second length
    is: torsional_stiffness(G2, J2, L2)
    unit: kN*m/rad
  k_eq:
    say: The torque is common and the twists add, as for springs in series
    is: k1 * k2 / (k1 + k2)
    unit: kN*m/rad
  theta1:
    say: Twist of the first length, which carries the whole torque
    is: twist_angle(abs(T), L1, G1, J1)
    unit: degree
  theta2:
    say: Twist of the second length, under the same torque
    is: twist_angle(abs(T), L2, G2, J2)
    unit: degree
  theta:
    say: The twists add
    is: theta1 + theta2
    unit: degree
mistakes:
  diametral-moments:
    step: J1
    is: circle_second_moment(d1)
    also: {J2: circle_second_moment(d2)}
    why: You used $pi*d^4/64$. Torsion needs the polar moment, $pi*d^4/32$.
  torque-halved:
    step: tau_max
    is: tau_max / 2
    why: You shared the torque equally between the lengths. In series, each carries all of it.
  thicker-length:
    step: tau_max
    is: tau1
    why: That is the stress in the steel. Under one torque, the thinner length has the greater stress.
  stresses-added:
    step: tau_max
    is: tau1 + tau2
    why: You added the stresses. They act on different sections; it is the twists that add.
  one-length-only:
    step: theta
    is: theta2
    why: That is the twist of the second length alone. The joint also turns, as the steel twists.
  twist-in-parallel:
    step: theta
    is: T / (k1 + k2)
    why: You added the stiffnesses, as for shafts in parallel. Here each length carries the whole torque.
  radians-as-degrees:
    step: theta
    is: theta * pi / 180
    why: $T*L/(G*J)$ is in radians. Multiply it by $180/pi$ for degrees.
  stiffnesses-added:
    step: k_eq
    is: k1 + k2
    why: You added the stiffnesses, as for shafts in parallel. In series their reciprocals add.
  bending-modulus:
    step: tau_max
    is: 2 * tau_max
    why: You used $32*T/(pi*d^3)$, as in bending. Torsion has 16.
  thinner-length-only:
    step: k_eq
    is: k2
    why: That is the stiffness of the second length alone. The steel twists too.
  mean-stiffness:
    step: k_eq
    is: (k1 + k2) / 2
    why: You averaged the stiffnesses. A series is softer than either of its parts.
figure:
  kind: member
  length: L1 + L2
  shaft: true
  steps: [{to: L1, diameter: d1}, {to: L1 + L2, diameter: d2}]
  supports: [{at: 0, kind: fixed}]
  torques: [{at: L1 + L2, size: T}]
  spans: [{start: 0, end: L1, size: L1}, {start: L1, end: L1 + L2, size: L2}]
diagram:
  - {kind: torsion-profile, diameter: d1, stress: tau1}
  - {kind: torsion-profile, diameter: d2, stress: tau2}
stem: >
  The torsion bar of a test rig consists of two solid lengths, rigidly joined end to end. The first, of steel
  (shear modulus {{ G1 }}), is {{ d1 }} in diameter and {{ L1 }} long, and its outer end is fixed. The second, of
  {{ metal }} (shear modulus {{ G2 }}), is {{ d2 }} in diameter and {{ L2 }} long, and its outer end is free.
questions:
  - ask: theta
    marks: 2
    difficulty: medium
    text: Find the angle through which a torque of {{ T }} at the free end turns that end.
  - ask: tau_max
    marks: 1
    difficulty: easy
    decoys: [L1, G1, L2, G2]
    idea: "Each length carries the whole torque, so the stress in it depends on its diameter and not on its metal."
    text: >
      A torque of {{ T }} acts at the free end. Find the greatest shear stress in the bar, neglecting the stress
      concentration at the joint.
  - ask: k_eq
    marks: 2
    difficulty: medium
    diagram: none
    text: Find the torsional stiffness of the bar for a torque at the free end.
