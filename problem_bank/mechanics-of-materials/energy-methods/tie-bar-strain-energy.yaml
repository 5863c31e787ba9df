id: tie-bar-strain-energy
title: Strain energy of a tie bar
topic: energy-methods
idea: "The pull grows in step with the extension, so the energy stored is the triangle under the line of load against extension."
givens:
  P: {unit: kN, from: 10, to: 120, step: 5}
  d: {unit: mm, choose: [16, 18, 20, 22, 25, 28, 32, 36, 40]}
  L: {unit: m, from: 1, to: 4, step: 0.25, default: 1}
  E: {unit: GPa, table: steels}
  U_given: {unit: J, from: 4, to: 60, step: 2, default: 0, symbol: U}
  n: {choose: [1.5, 2.5, 3, 4, 5], default: 2}
positive: [d, L, E]
possible:
  - U_given >= 0
steps:
  A:
    say: Area of the section
    is: circle_area(d)
    unit: mm^2
  delta:
    say: Extension
    is: axial_extension(P, L, A, E)
    unit: mm
  U:
    say: The strain energy is the work of a load that grows from zero
    is: P * delta / 2
    unit: J
  sigma:
    say: Direct stress
    is: P / A
    unit: MPa
  u:
    say: Energy per unit volume is the area under the stress-strain line
    is: uniaxial_energy_density(sigma, E)
    unit: kJ/m^3
  sigma_stored:
    say: The energy is $sigma^2/(2*E)$ times the volume, so the stress is
    is: sqrt(2 * E * U_given / (A * L))
    unit: MPa
    symbol: sigma
mistakes:
  diameter-as-radius:
    step: A
    is: pi * d^2
    why: You used the diameter as the radius. The area is $pi*d^2/4$.
  half-left-out:
    step: U
    is: 2 * U
    why: You took the full load times the extension. The load grows from zero, so its work is half of that.
  density-not-halved:
    step: u
    is: 2 * u
    why: You took stress times strain. The area under the straight line is half of that.
  two-left-out:
    step: sigma_stored
    is: sigma_stored / sqrt(2)
    why: You took the energy per unit volume as $sigma^2/E$. It is half of that.
  radius-in-formula: {step: A, is: A / 4, why: You put the radius into $pi*d^2/4$.}
  halved-twice:
    step: U
    is: U / 2
    also: {u: u / 2, sigma_stored: sqrt(2) * sigma_stored}
    why: You took the mean load and the half of the triangle too. They are the same half.
figure: {kind: member, length: 1, shaft: true, short: true, diameter: d, pull: P, spans: [{start: 0, end: 1, size: L}]}
stem: A steel tie bar of diameter {{ d }} has a Young's modulus of {{ E }} and remains elastic.
questions:
  - ask: U
    difficulty: easy
    require: 50 <= sigma <= 200
    diagram: {kind: elastic-work-triangle, load: P, movement: delta, energy: U}
    text: It is {{ L }} long. Find the strain energy that it stores under a gradually applied pull of {{ P }}.
  - ask: u
    difficulty: easy
    require: 50 <= sigma <= 200
    text: Find the strain energy stored per unit volume under an axial pull of {{ P }}.
  - ask: sigma_stored
    require: 50 <= sigma_stored <= 200
    text: It is {{ L }} long, and is pulled axially until it stores {{ U_given }} of strain energy. Find the stress in it.
  - id: energy-after-change
    ask: U
    change: {P: n * P, d: 2 * d}
    figure: none
    stem: A round tie bar stores strain energy under an axial pull.
    text: >
      A second, of the same length and metal, has twice the diameter and carries {{ n }} times the pull. Both stay elastic.
      Its strain energy is that of the first multiplied by
