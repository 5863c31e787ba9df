id: gauge-strain-from-resistance
title: Strain and load from a gauge's change in resistance
topic: strain-measurement
idea: "A bonded gauge shares the strain of the rod, so its fractional change in resistance measures that strain."
givens:
  R: {unit: ohm, choose: [120, 350, 500, 1000]}
  GF: {choose: [2, 2.05, 2.1, 2.15, 2.2], symbol: F}
  nominal: {unit: microstrain, from: 200, to: 1000, step: 25}
  delta_R: {unit: ohm, is: R * GF * nominal, step: 0.005}
  E: {unit: GPa, table: steels, default: 200}
  d: {unit: mm, choose: [16, 20, 25, 28, 32, 36, 40], default: 20}
positive: [R, GF, E, d]
steps:
  eps:
    say: The gauge factor is the fractional change in resistance for unit strain
    is: strain_from_gauge_resistance(delta_R, R, GF)
    unit: microstrain
  sigma:
    say: The stress is uniaxial
    is: E * eps
    unit: MPa
  A:
    say: Area of the section
    is: circle_area(d)
    unit: mm^2
  P:
    say: Axial load
    is: sigma * A
    unit: kN
mistakes:
  factor-left-out:
    step: eps
    is: delta_R / R
    why: You took the fractional change in resistance as the strain. Divide it by the gauge factor.
  multiplied-by-factor:
    step: eps
    is: GF * delta_R / R
    why: You multiplied by the gauge factor. It is $delta_R/R$ over the strain, so divide by it.
  diameter-as-radius:
    step: A
    is: pi * d^2
    why: You used the diameter as the radius.
figure: {kind: gauged-tie, load: P, diameter: d}
stem: >
  A strain gauge of resistance {{ R }} and gauge factor {{ GF }} is bonded along the axis of a steel tie rod. When
  the rod is loaded elastically at constant temperature, the resistance rises by {{ delta_R }}.
questions:
  - ask: eps
    difficulty: easy
    text: Find the axial strain in the rod.
  - ask: sigma
    difficulty: easy
    text: Young's modulus is {{ E }}. Find the axial stress in the rod.
  - ask: P
    marks: 1
    text: The rod has a diameter of {{ d }}, and Young's modulus is {{ E }}. Find the load that it carries.
