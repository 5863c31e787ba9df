id: modulus-of-toughness
title: Modulus of toughness of a metal that hardens linearly
topic: materials
idea: "Toughness is the whole area under the stress-strain curve up to fracture, and resilience is only its elastic triangle."
givens:
  E: {unit: GPa, table: steels}
  Syt: {unit: MPa, table: steels}
  Sut: {unit: MPa, table: steels, symbol: S_f}
  e_f: {from: 0.1, to: 0.24, step: 0.01}
positive: [E, Syt, Sut]
possible:
  - e_f >= Syt / E
steps:
  e_y:
    say: Strain at yield
    is: Syt / E
  Ur:
    say: The modulus of resilience is the triangle under the elastic line
    is: modulus_of_resilience(Syt, E)
    unit: MJ/m^3
  Ut:
    say: The modulus of toughness adds the trapezium from yield to fracture
    is: Ur + (Syt + Sut) / 2 * (e_f - e_y)
    unit: MJ/m^3
  k:
    say: Their ratio
    is: Ut / Ur
mistakes:
  one-triangle:
    step: Ut
    is: Sut * e_f / 2
    why: You took one triangle up to fracture. The stress is already at yield after a very small strain.
  rectangle:
    step: Ut
    is: Sut * e_f
    why: You used the stress at fracture throughout. The mean stress after yield is less.
  hardening-ignored:
    step: Ut
    is: Syt * (e_f - e_y / 2)
    why: You held the stress at yield, and so left out the hardening.
  hardening-only: {step: Ut, is: (Sut - Syt) * (e_f - e_y) / 2, why: You took only the triangle above the yield stress. The area runs down to the strain axis.}
  trapezium-not-halved: {step: Ut, is: Ur + (Syt + Sut) * (e_f - e_y), why: "You left out the half in the area of the trapezium."}
diagram: {kind: bilinear-stress-strain, knee_stress: Syt, knee_strain: e_y, end_stress: Sut, end_strain: e_f, shaded: true}
stem: >
  The engineering stress-strain curve of a steel for a crash barrier is idealised as two straight lines. It is elastic
  up to {{ Syt }}, with a Young's modulus of {{ E }}. It then hardens linearly until it breaks at {{ Sut }}, at a total
  strain of {{ e_f }}.
questions:
  - ask: Ut
    marks: 2
    difficulty: easy
    text: Find the modulus of toughness.
  - id: ratio
    ask: k
    marks: 2
    text: Find the ratio of the modulus of toughness to the modulus of resilience.
