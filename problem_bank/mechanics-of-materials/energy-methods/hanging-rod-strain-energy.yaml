id: hanging-rod-strain-energy
title: Strain energy of a rod that hangs under its own weight
topic: energy-methods
idea: "The tension grows from the foot to the top, and energy goes as its square, so the energy must be summed slice by slice."
givens:
  d: {unit: mm, choose: [16, 20, 22, 25, 28, 32]}
  L: {unit: m, from: 200, to: 900, step: 25}
  w: {unit: kN/m^3, choose: [76, 77, 78]}
  E: {unit: GPa, table: steels}
  P: {unit: kN, from: 5, to: 40, step: 1, default: 0}
  n: {choose: [1.5, 2, 3, 4, 5], default: 2}
positive: [d, L, E]
require:
  - P / A + w * L <= 160 MPa
steps:
  A:
    say: Area of the section
    is: circle_area(d)
    unit: mm^2
  U_self:
    say: At a height $x$ above the foot the weight below is $w*A*x$. Integrating its square over $2*A*E$ gives
    is: self_weight_strain_energy(w, A, L, E)
    unit: J
  U_load:
    say: Energy due to the end load alone
    is: axial_strain_energy(P, L, A, E)
    unit: J
  U_cross:
    say: The tension is $P + w*A*x$, and its square also has a cross term, which integrates to
    is: P * self_weight_extension(w, L, E)
    unit: J
  U:
    say: Total strain energy
    is: U_self + U_load + U_cross
    unit: J
mistakes:
  weight-at-the-foot:
    step: U_self
    is: 3 * U_self
    why: You hung the whole weight from the foot. The tension grows from zero there, which gives a third as much energy.
  mean-tension:
    step: U_self
    is: 0.75 * U_self
    for: U_self
    why: You squared the mean tension. The energy needs the mean of the square of the tension.
  half-weight-times-stretch:
    step: U_self
    is: 1.5 * U_self
    for: U_self
    why: You took half the weight times the extension of the foot. Most of the weight moves less than the foot does.
  energies-added:
    step: U
    is: U_self + U_load
    why: You added the energies of the two loads acting alone. Energy goes as the square of the force, so there is a cross term.
  own-weight-left-out:
    step: U
    is: U_load
    why: You left out the rod's own weight.
figure: {kind: hanging-wire, length: L, diameter: d, load: P}
stem: >
  A uniform steel rod of diameter {{ d }} and length {{ L }} hangs freely from its top in a mine shaft. The steel
  weighs {{ w }}, and its Young's modulus is {{ E }}.
questions:
  - ask: U_self
    marks: 2
    text: Find the strain energy stored in the rod by its own weight.
  - ask: U
    marks: 2
    difficulty: hard
    text: >
      A cage that weighs {{ P }} hangs at rest from its lower end. Find the total strain energy in the rod, due to
      the cage and its own weight together.
  - id: energy-in-symbols
    ask: U_self
    form: symbolic
    knowing: [A]
    marks: 2
    figure: none
    stem: A uniform rod of length {{ L }} and area {{ A }} hangs from its top. It weighs {{ w }} per unit volume, and Young's modulus is {{ E }}.
    text: What strain energy does its own weight store in it?
  - id: energy-after-change
    ask: U_self
    change: {L: n * L, d: d / 2}
    figure: none
    stem: A uniform round rod hangs from its top, under its own weight alone.
    text: >
      A second rod of the same metal is {{ n }} times as long and has half the diameter. Its strain energy is that of the
      first multiplied by
