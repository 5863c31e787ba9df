id: axial-bar-deformation
title: Stretch and contraction of a tie rod
topic: elasticity
givens:
  P: {unit: kN, from: 10, to: 150, step: 2}
  d: {unit: mm, choose: [12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40]}
  L: {unit: mm, from: 500, to: 3000, step: 100}
  metal: {table: metals, column: name}
  E: {unit: GPa, table: metals}
  nu: {table: metals}
  Syt: {unit: MPa, table: metals}
positive: [d, L, E]
possible:
  - -1 < nu <= 0.5
require:
  - 0.2 * Syt <= sigma <= 0.7 * Syt
steps:
  A:
    say: Area of the section
    is: circle_area(d)
    unit: mm^2
  sigma:
    say: Direct stress
    is: P / A
    unit: MPa
  strain:
    say: Axial strain, by Hooke's law
    is: sigma / E
    symbol: eps
  delta_L:
    say: Extension
    is: strain * L
    unit: mm
  delta_d:
    say: The rod contracts sideways by $nu$ times the axial strain
    is: nu * strain * d
    unit: mm
mistakes:
  diameter-as-radius:
    step: A
    is: pi * d^2
    why: You used the diameter as the radius. The area is $pi*d^2/4$.
  end-forces-added:
    step: sigma
    is: 2 * P / A
    why: You added the forces at the two ends. They balance each other, and every section carries $P$.
  poisson-left-out:
    step: delta_d
    is: strain * d
    why: You applied the axial strain to the diameter. The lateral strain is only $nu$ times as large.
  change-of-radius:
    step: delta_d
    is: nu * strain * d / 2
    why: You found the decrease in the radius. The diameter decreases by twice as much.
figure:
  kind: member
  length: 1
  shaft: true
  short: true
  diameter: d
  pull: P
  spans: [{start: 0, end: 1, size: L}]
stem: >
  A solid round {{ metal }} tie rod of diameter {{ d }} carries an axial pull of {{ P }}.
questions:
  - ask: sigma
    marks: 1
    difficulty: easy
    text: Find the tensile stress in the rod.
  - ask: strain
    marks: 1
    difficulty: easy
    text: The rod stays elastic, and Young's modulus is {{ E }}. Find the axial strain.
  - ask: delta_L
    marks: 1
    difficulty: easy
    text: The rod is {{ L }} long and stays elastic. Taking Young's modulus as {{ E }}, find its extension.
  - ask: delta_d
    marks: 2
    difficulty: medium
    unit: um
    text: >
      The rod stays elastic. Young's modulus is {{ E }} and Poisson's ratio is {{ nu }}. Find the magnitude of the
      change in its diameter.
