id: bar-load-from-strain
title: Load on a bar from a measured change of size
topic: elasticity
idea: "In an elastic rod the axial strain tells the stress, and that stress acts over the whole section."
givens:
  d: {unit: mm, from: 16, to: 60, step: 2}
  eps: {unit: microstrain, from: 200, to: 1200, step: 25, default: 0}
  shrink: {unit: um, from: 2, to: 20, step: 0.5, default: 0, symbol: delta}
  metal: {table: metals, column: name}
  E: {unit: GPa, table: metals}
  nu: {table: metals, default: 0.3}
  Syt: {unit: MPa, table: metals}
positive: [d, E, nu]
require:
  - E * eps <= 0.7 * Syt
  - 20 MPa <= E * eps_a <= 0.7 * Syt
steps:
  A:
    say: Area
    is: circle_area(d)
    unit: mm^2
  P:
    say: The load is the stress $E*eps$ times the area
    is: E * eps * A
    unit: kN
  eps_a:
    say: The axial strain is the lateral strain over Poisson's ratio
    is: shrink / (nu * d)
  P_lateral:
    say: The load is the stress times the area
    is: E * eps_a * A
    unit: kN
    symbol: P
mistakes:
  diameter-as-radius:
    step: A
    is: pi * d^2
    why: You used the diameter as the radius.
  both-ends-added:
    step: P
    is: 2 * P
    why: You added the pulls at the two ends. Every section carries one of them.
  lateral-as-axial:
    step: eps_a
    is: shrink / d
    why: You used the lateral strain as the axial one, which is larger by the factor $1/nu$.
  radius-in-formula: {step: A, is: A / 4, why: You put the radius into $pi*d^2/4$.}
  poisson-multiplied: {step: eps_a, is: nu * shrink / d, why: You multiplied the lateral strain by $nu$. Divide by it to get the axial strain.}
  change-over-radius: {step: eps_a, is: 2 * eps_a, why: You divided the change in diameter by the radius.}
  pull-shared: {step: P, is: P / 2, why: You shared the force in the section between the two ends. Each end carries all of it.}
stem: A round {{ metal }} tie rod of diameter {{ d }} has a Young's modulus of {{ E }}.
questions:
  - ask: P
    marks: 1
    difficulty: easy
    figure: {kind: member, length: 1, shaft: true, short: true, diameter: d, pull: P}
    text: Under a pull $P$, an axial strain gauge on it reads {{ eps }}. Find $P$.
  - ask: P_lateral
    idea: "The rod narrows in proportion to its axial strain, so the change in diameter tells the stress."
    marks: 2
    figure: {kind: member, length: 1, shaft: true, short: true, diameter: d, pull: P_lateral}
    text: Its Poisson's ratio is {{ nu }}. Under a pull $P$, its diameter falls by {{ shrink }}. Find $P$.
