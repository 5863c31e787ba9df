id: shafts-in-parallel
title: Torque at the joint of a shaft with both ends fixed
topic: torsion
idea: "Both lengths twist through the same angle, so their stiffnesses add, and they share the torque as those stiffnesses."
givens:
  T: {unit: N*m, from: 600, to: 5000, step: 100}
  d1: {unit: mm, from: 45, to: 75, step: 5}
  L1: {unit: mm, from: 500, to: 1200, step: 50}
  G1: {unit: GPa, table: steels, column: G}
  d2: {unit: mm, choose: [32, 36, 40, 45, 50, 55, 60]}
  L2: {unit: mm, from: 300, to: 900, step: 50}
  metal: {table: metals, column: name}
  G2: {unit: GPa, table: metals, column: G}
positive: [d1, L1, G1, d2, L2, G2]
require:
  - G2 <= 50
  - 0.65 * d1 <= d2 <= 0.92 * d1
  - 0.15 * T <= T2 <= 0.42 * T
  - 20 MPa <= max(tau1, tau2) <= 70 MPa
steps:
  J1:
    say: Polar second moment of the first length
    is: circle_polar_moment(d1)
    unit: mm^4
  J2:
    say: Polar second moment of the second length
    is: circle_polar_moment(d2)
    unit: mm^4
  k1:
    say: Stiffness of the first length
    is: torsional_stiffness(G1, J1, L1)
    unit: kN*m/rad
  k2:
    say: Stiffness of the second length
    is: torsional_stiffness(G2, J2, L2)
    unit: kN*m/rad
  T1:
    say: The first length's share of the torque
    is: abs(T) * k1 / (k1 + k2)
    unit: N*m
  T2:
    say: The second length carries the rest
    is: abs(T) - T1
    unit: N*m
  tau1:
    say: Greatest shear stress in the first length
    is: shaft_shear_stress(T1, d1)
    unit: MPa
  tau2:
    say: Greatest shear stress in the second length
    is: shaft_shear_stress(T2, d2)
    unit: MPa
  theta:
    say: Both lengths resist the turning of the joint, so their stiffnesses add
    is: abs(T) / (k1 + k2)
    unit: degree
mistakes:
  shared-equally:
    step: T1
    is: T / 2
    why: You shared the torque equally. The stiffer length takes more of it.
  shared-by-length:
    step: T1
    is: T * L2 / (L1 + L2)
    why: You shared the torque by the lengths alone. That holds only when $G*J$ is the same on both sides.
  moduli-left-out:
    step: T1
    is: T * (J1 / L1) / (J1 / L1 + J2 / L2)
    why: You shared the torque in proportion to $J/L$. The metals differ, so it is $G*J/L$ that counts.
  shares-swapped:
    step: T1
    is: T * k2 / (k1 + k2)
    why: You swapped the shares. Each length takes torque in proportion to its own stiffness.
  in-series:
    step: theta
    is: T / k1 + T / k2
    why: You put the whole torque through each length and added the twists, as for shafts in series.
  twists-added:
    step: theta
    is: 2 * theta
    why: You added the twists of the two lengths. Each of them is the rotation of the joint.
  radians-as-degrees:
    step: theta
    is: theta * pi / 180
    why: Torque over stiffness is in radians. Multiply it by $180/pi$ for degrees.
  one-wall-only:
    step: theta
    is: T / k1
    why: You left out the wall at B. Both lengths resist the torque.
figure:
  kind: member
  length: L1 + L2
  shaft: true
  steps: [{to: L1, diameter: d1}, {to: L1 + L2, diameter: d2}]
  supports: [{at: 0, kind: fixed, name: A}, {at: L1 + L2, kind: fixed, name: B}]
  torques: [{at: L1, size: T}]
  spans: [{start: 0, end: L1, size: L1}, {start: L1, end: L1 + L2, size: L2}]
diagram:
  - {kind: torsion-profile, diameter: d1, stress: tau1}
  - {kind: torsion-profile, diameter: d2, stress: tau2}
stem: >
  A shaft is fixed to a machine frame at both its ends, A and B. It consists of two solid lengths, rigidly joined. The length
  from A, of steel (shear modulus {{ G1 }}), is {{ d1 }} in diameter and {{ L1 }} long. The length from B, of
  {{ metal }} (shear modulus {{ G2 }}), is {{ d2 }} in diameter and {{ L2 }} long. A torque of {{ T }} is applied at
  the joint.
questions:
  - ask: T1
    marks: 2
    difficulty: medium
    text: Find the magnitude of the reaction torque at A.
  - ask: tau2
    marks: 2
    difficulty: hard
    text: Find the greatest shear stress in the {{ metal }}, neglecting stress concentration.
  - ask: theta
    marks: 2
    difficulty: medium
    text: Find the angle through which the joint turns.
  - id: torque-from-rotation
    ask: T
    knowing: [theta]
    marks: 2
    without: [radians-as-degrees, twists-added, one-wall-only]
    mistakes:
      one-length-only: {step: theta, is: T / k1, why: That is the torque in the steel alone. The other length resists too.}
      other-length-only: {step: theta, is: T / k2, why: That is the torque in the length from B alone. The steel resists too.}
      diametral-moments: {step: J1, is: J1 / 2, also: {J2: J2 / 2}, why: "You used $pi*d^4/64$. Torsion needs the polar moment, $pi*d^4/32$."}
      modulus-divisor: {step: J1, is: 2 * J1, also: {J2: 2 * J2}, why: "You divided by 16, as for the polar modulus. The polar moment is $pi*d^4/32$."}
    stem: >
      A shaft of two solid lengths, rigidly joined, is fixed at both its ends, A and B. The length from A, of steel (shear
      modulus {{ G1 }}), is {{ d1 }} in diameter and {{ L1 }} long. That from B, of {{ metal }} (shear modulus
      {{ G2 }}), is {{ d2 }} in diameter and {{ L2 }} long.
    text: Find the torque at the joint that turns it through {{ theta }}.
