id: cranked-cantilever-deflection
title: A cantilever that is bent in plan, under bending and torsion
topic: energy-methods
idea: "The load is off the axis of AB, so AB is twisted as well as bent, while BC is only bent."
givens:
  P: {unit: N, from: 200, to: 2000, step: 50}
  a: {unit: mm, from: 400, to: 1000, step: 50}
  b: {unit: mm, from: 200, to: 600, step: 50}
  d: {unit: mm, choose: [25, 28, 30, 32, 36, 40, 45, 50]}
  E: {unit: GPa, table: steels, default: 200}
  G: {unit: GPa, table: steels, default: 80}
positive: [P, a, b, d, E, G]
require:
  - 0.4 * a <= b <= 0.9 * a
  - 25 <= tau_max <= 85
steps:
  T: {say: AB carries a uniform torque, is: P * b, unit: N*m}
  M: {say: Bending moment at A, is: P * a, unit: N*m}
  Te: {say: Equivalent torque at A, is: "equivalent_torque(M, T)", unit: N*m}
  tau_max: {say: Greatest shear stress, is: "shaft_shear_stress(Te, d)", unit: MPa}
  I: {say: Second moment of area, is: circle_second_moment(d), unit: mm^4}
  J: {say: Polar second moment, is: circle_polar_moment(d), unit: mm^4}
  M_B: {say: Bending moment in BC at B, is: P * b, unit: N*m}
  U1: {say: "Energy of bending in AB, where the moment rises linearly from zero", is: "linear_moment_energy(M, a, E, I)", unit: J}
  U2: {say: Energy of bending in BC, is: "linear_moment_energy(M_B, b, E, I)", unit: J}
  U3: {say: Energy of torsion in AB, is: "torsion_strain_energy(T, a, G, J)", unit: J}
  U: {say: Total strain energy, is: U1 + U2 + U3, unit: J}
  delta: {say: "The energy goes as $P^2$, so Castigliano's theorem gives", is: 2 * U / P, unit: mm}
mistakes:
  torsion-left-out:
    step: U
    is: U1 + U2
    also: {Te: M}
    why: You left out the torsion of AB. The load is offset from its axis.
  legs-in-line:
    step: M
    is: P * (a + b)
    for: tau_max
    why: You used the length of both legs as the arm of the bending moment. BC gives a torque at A, and no bending.
  bending-formula: {step: tau_max, is: 2 * tau_max, why: "You used $32/(pi*d^3)$ with the equivalent torque. The factor is 16."}
  arm-rigid:
    step: U
    is: U1 + U3
    why: You left out the bending of BC.
  diametral-moment: {step: J, is: I, why: "You used $pi*d^4/64$ for the torsion, which needs the polar moment."}
  half-left-out: {step: delta, is: U / P, why: You equated the energy to $P*delta$. A gradual load does half that work.}
figure: {kind: cranked-cantilever, first: a, second: b, load: P}
stem: >
  A light bracket ABC is bent from a solid steel rod of diameter {{ d }}, and lies in a horizontal plane. It is fixed at A
  and has a right angle at B, with AB = {{ a }} and BC = {{ b }}. A vertical load of {{ P }} acts at the free end C.
  Neglect the effects of transverse shear.
questions:
  - ask: tau_max
    marks: 2
    text: Find the maximum shear stress at A, on a plane of any orientation. Neglect stress concentration.
  - ask: U
    marks: 2
    text: Young's modulus is {{ E }} and the shear modulus is {{ G }}. Find the strain energy in the bracket.
  - ask: delta
    marks: 2
    difficulty: hard
    text: Young's modulus is {{ E }} and the shear modulus is {{ G }}. Find the vertical deflection of C.
