id: axial-bar-deformation
title: Stretch and contraction of a tie rod
topic: elasticity
idea: "Every section of the rod carries the whole pull, spread evenly over its area, and the elastic strains follow in proportion to that stress."
givens:
  P: {unit: kN, from: 10, to: 150, step: 2}
  d: {unit: mm, choose: [12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40]}
  L: {unit: mm, from: 500, to: 3000, step: 100}
  metal: {table: metals, column: name}
  E: {unit: GPa, table: metals}
  nu: {table: metals}
  Syt: {unit: MPa, table: metals}
  n: {choose: [1.5, 2, 2.5, 3, 4], default: 2}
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
  quarter-twice: {step: A, is: A / 4, why: You put the radius into $pi*d^2/4$.}
  load-shared-by-ends: {step: sigma, is: sigma / 2, for: [sigma, strain, delta_L], why: You shared the pull between the two ends. Every section carries all of it.}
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
    idea: "Every section of the rod carries the whole pull, spread evenly over its area."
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
  - id: extension-after-change
    ask: delta_L
    change: {d: n * d, L: 2 * L}
    difficulty: easy
    figure: none
    stem: A round wire stretches elastically under a steady pull.
    text: >
      A second wire of the same metal is twice as long and has {{ n }} times the diameter. It carries the same pull. Its
      extension is that of the first multiplied by
  - id: contraction-in-symbols
    ask: delta_d
    form: symbolic
    stem: An elastic round rod of diameter {{ d }} carries an axial pull {{ P }}.
    text: Young's modulus is {{ E }} and Poisson's ratio is {{ nu }}. By how much does its diameter decrease?
  - id: diameter-for-extension
    ask: d
    knowing: [delta_L]
    stem: A solid round tie rod, {{ L }} long, is to carry an axial pull of {{ P }}. Young's modulus is {{ E }}.
    text: It may stretch by no more than {{ delta_L }}. Find its least diameter.
