id: eccentric-pull-from-two-gauges
title: The size and place of a pull, from two gauges
topic: strain-measurement
idea: "The pull strains both edges alike and bending strains them oppositely, so the mean and the difference of the readings separate the two."
givens:
  eps_a: {unit: microstrain, from: 400, to: 800, step: 20}
  eps_b: {unit: microstrain, from: -200, to: 300, step: 20, skip: [-40, -20, 0, 20, 40]}
  h: {unit: mm, from: 40, to: 120, step: 10}
  b: {unit: mm, choose: [10, 12, 16, 20, 25], default: 10}
  E: {unit: GPa, table: steels, default: 200}
positive: [h, b, E]
possible: [eps_a + eps_b > 0]
require: [h / 20 <= e <= 0.4 * h]
steps:
  eps_0: {say: "The strain is linear across the bar. Its mean comes from the direct stress", is: (eps_a + eps_b) / 2, unit: microstrain}
  eps_m: {say: Half the difference comes from bending, is: (eps_a - eps_b) / 2, unit: microstrain}
  P: {say: The pull, is: E * eps_0 * b * h, unit: kN}
  e: {say: "The bending stress $6*P*e/(b*h^2)$ is $6*e/h$ times the direct stress, so", is: h * eps_m / (6 * eps_0), unit: mm}
mistakes:
  sum-for-mean: {step: eps_0, is: 2 * eps_0, why: You took the sum of the readings as the direct strain. It is their mean.}
  larger-reading: {step: eps_0, is: eps_a, why: You took the larger reading as the direct strain. It includes bending.}
  parts-swapped:
    step: eps_0
    is: (eps_a - eps_b) / 2
    also: {eps_m: (eps_a + eps_b) / 2}
    why: "You swapped the direct and bending parts, as happens if the second reading has the wrong sign."
  smaller-reading: {step: eps_0, is: eps_b, when: eps_b > 0, for: P, why: You took the smaller reading as the direct strain. Bending has lowered it.}
  difference-not-halved: {step: eps_m, is: 2 * eps_m, why: You took the whole difference as the bending strain. Each edge has half of it.}
figure:
  kind: drawing
  says: A bar pulled along a line above its axis, with a gauge on its top edge and another on its bottom edge.
  width: 160
  height: 70
  parts:
    - {kind: shape, points: [[0, -1.5], [10, 1.5]], fill: body}
    - {kind: line, points: [[-0.5, 0], [11.5, 0]], pen: centre}
    - {kind: shape, points: [[4.4, 1.5], [5.6, 1.7]], fill: solid}
    - {kind: shape, points: [[4.4, -1.5], [5.6, -1.7]], fill: solid}
    - {kind: label, at: [5, 1.7], side: up, label: eps_a}
    - {kind: label, at: [5, -1.7], side: down, label: eps_b}
    - {kind: force, at: [10, 1], angle: 0, pull: true, length: 36, text: $P$}
    - {kind: force, at: [0, 1], angle: 180, pull: true, text: $P$}
    - {kind: dimension, from: [10, 0], to: [10, 1], side: right, offset: 12, text: $e$}
    - {kind: dimension, from: [0, -1.5], to: [0, 1.5], side: left, offset: 48, label: h}
stem: >
  An elastic bar of rectangular section, {{ h }} deep, is pulled along a line parallel to its axis and a distance $e$
  above it. Axial gauges on its top and bottom read {{ eps_a }} and {{ eps_b }}. Extension is positive.
questions:
  - {ask: e, marks: 2, difficulty: hard, text: Find $e$.}
  - {ask: P, marks: 1, text: "The bar is {{ b }} thick, and Young's modulus is {{ E }}. Find the pull $P$."}
