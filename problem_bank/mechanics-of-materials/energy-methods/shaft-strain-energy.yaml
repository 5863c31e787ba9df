id: shaft-strain-energy
title: Strain energy of a twisted shaft
topic: energy-methods
idea: "The energy stored is the work of loading, and a load that grows from zero does half of its final value times its movement."
givens:
  T: {unit: N*m, from: 200, to: 2000, step: 50}
  d: {unit: mm, from: 30, to: 60, step: 5}
  L: {unit: mm, from: 400, to: 1500, step: 100}
  G: {unit: GPa, table: steels}
  E: {unit: GPa, table: steels, default: 200}
  P: {unit: kN, from: 40, to: 200, step: 10, default: 0}
  M: {unit: N*m, from: 200, to: 1500, step: 50, default: 0}
  d2: {unit: mm, from: 40, to: 80, step: 5, default: 1}
  L2: {unit: mm, from: 400, to: 1500, step: 100, default: 0}
positive: [d, L, G, E, d2]
possible:
  - L2 >= 0
require:
  - 25 MPa <= shaft_shear_stress(T, d) <= 80 MPa
steps:
  J:
    say: Polar second moment of area
    is: circle_polar_moment(d)
    unit: mm^4
  U_twist:
    say: Energy of torsion
    is: torsion_strain_energy(T, L, G, J)
    unit: J
  J2:
    say: Polar second moment of the second length
    is: circle_polar_moment(d2)
    unit: mm^4
  U2:
    say: It carries the same torque
    is: torsion_strain_energy(T, L2, G, J2)
    unit: J
  U_stepped:
    say: The energies of the two lengths add
    is: U_twist + U2
    unit: J
    symbol: U
  A:
    say: Area of the section
    is: circle_area(d)
    unit: mm^2
  U_pull:
    say: Energy of tension
    is: axial_strain_energy(P, L, A, E)
    unit: J
  U_with_pull:
    say: Neither load does work through the movement that the other causes, so the energies add
    is: U_twist + U_pull
    unit: J
    symbol: U
  I:
    say: Second moment about a diameter
    is: circle_second_moment(d)
    unit: mm^4
  U_bend:
    say: Energy of bending
    is: uniform_moment_energy(M, L, E, I)
    unit: J
  U_with_moment:
    say: Neither load does work through the movement that the other causes, so the energies add
    is: U_twist + U_bend
    unit: J
    symbol: U
mistakes:
  diametral-moment:
    step: J
    is: circle_second_moment(d)
    why: You used $pi*d^4/64$. Torsion needs the polar moment, $pi*d^4/32$.
  radius-for-diameter:
    step: J
    is: pi * d^4 / 2
    for: U_twist
    why: You put the diameter into $pi*r^4/2$, which takes the radius.
  torque-halved-twice:
    step: U_twist
    is: U_twist / 2
    for: U_twist
    why: You halved $T^2*L/(2*G*J)$. It already allows for the torque growing from zero.
  one-diameter:
    step: J2
    is: J
    why: You used the first diameter for the whole shaft.
  half-left-out:
    step: U_stepped
    is: 2 * U_stepped
    why: You took the full torque times the twist. The torque grows from zero, so its work is half of that.
  youngs-modulus-in-torsion:
    step: U_twist
    is: torsion_strain_energy(T, L, E, J)
    for: [U_with_pull, U_with_moment]
    why: You used $E$ for the twist as well. Torsion needs the shear modulus.
  pull-left-out:
    step: U_with_pull
    is: U_twist
    why: You left out the energy of tension.
  polar-moment-in-bending:
    step: I
    is: J
    why: You used the polar moment for bending. It needs $pi*d^4/64$.
figure: {kind: loaded-shaft, diameter: d, torque: T}
stem: >
  A solid steel shaft of diameter {{ d }} and length {{ L }} carries a torque of {{ T }}. The shear modulus is {{ G }}.
questions:
  - ask: U_twist
    difficulty: easy
    text: Find the elastic strain energy stored in it.
  - ask: U_stepped
    marks: 2
    require: 1.15 * d <= d2 <= 1.6 * d
    figure:
      kind: member
      length: L + L2
      shaft: true
      steps: [{to: L, diameter: d}, {to: L + L2, diameter: d2}]
      torques: [{at: 0, size: T}, {at: L + L2, size: T, reverse: true}]
      spans: [{start: 0, end: L, size: L}, {start: L, end: L + L2, size: L2}]
    stem: >
      A solid stepped shaft has a diameter of {{ d }} over a length of {{ L }}, and of {{ d2 }} over the remaining
      {{ L2 }}. The shear modulus is {{ G }}.
    text: Equal and opposite torques of {{ T }} act at its ends. Find the elastic strain energy stored in it.
  - ask: U_with_pull
    marks: 2
    require: [P / A <= 120 MPa, U_pull >= 0.25 * U_twist]
    figure: {kind: loaded-shaft, diameter: d, torque: T, axial: P}
    text: It also carries an axial pull of {{ P }}, and Young's modulus is {{ E }}. Find its total elastic strain energy.
  - ask: U_with_moment
    marks: 2
    require: ["round_bending_stress(M, d) <= 120 MPa", U_bend >= 0.25 * U_twist]
    figure: {kind: loaded-shaft, diameter: d, torque: T, moment: M}
    text: >
      It also carries a bending moment of {{ M }} that is the same at every section, and Young's modulus is {{ E }}. Find
      its total elastic strain energy.
