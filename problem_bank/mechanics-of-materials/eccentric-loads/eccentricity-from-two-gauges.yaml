id: eccentricity-from-two-gauges
title: The line of a pull from two strain gauges
topic: eccentric-loads
idea: "The pull strains both edges alike and its moment strains them oppositely, so two readings separate the two effects."
givens:
  h: {unit: mm, from: 40, to: 120, step: 5}
  eps_1: {unit: microstrain, from: 400, to: 900, step: 20}
  eps_2: {unit: microstrain, from: -240, to: 300, step: 20, skip: [-20, 0, 20]}
positive: [h]
possible: [eps_1 + eps_2 > 0]
require: [eps_1 >= 2 * abs(eps_2)]
steps:
  eps_d: {say: "The strain is linear across the bar. Its mean is due to the direct stress $P/A$", is: (eps_1 + eps_2) / 2, unit: microstrain}
  eps_b: {say: "Half the difference is due to the bending stress $P*e/Z$", is: (eps_1 - eps_2) / 2, unit: microstrain}
  e: {say: "Their ratio is $e*A/Z$, and $Z/A = h/6$ for a rectangle, so", is: h * eps_b / (6 * eps_d), unit: mm}
mistakes:
  difference-not-halved: {step: eps_b, is: eps_1 - eps_2, why: You took the whole difference as the bending strain. Each edge has half of it.}
  sum-not-halved: {step: eps_d, is: eps_1 + eps_2, why: You took the sum as the direct strain. It is the mean.}
  swapped: {step: e, is: h * eps_d / (6 * eps_b), why: You exchanged the direct and the bending strains.}
  peak-as-bending: {step: eps_b, is: eps_1, why: You took the larger reading as all due to bending. It includes the direct strain.}
  from-the-edge: {step: e, is: h / 2 - e, why: That is the distance from the upper edge.}
  peak-as-direct:
    step: eps_d
    is: eps_1
    why: "You took the larger reading as the direct strain. It includes the bending strain."
figure:
  kind: drawing
  says: A bar pulled along a line above its axis, with a gauge on its upper edge and another on its lower edge.
  width: 170
  parts:
    - {kind: shape, points: [[0, 0], [4 * h, h]]}
    - {kind: line, points: [[-0.2 * h, h / 2], [4.2 * h, h / 2]], pen: centre}
    - {kind: shape, points: [[1.8 * h, h], [2.2 * h, 1.06 * h]], fill: solid}
    - {kind: shape, points: [[1.8 * h, 0], [2.2 * h, -0.06 * h]], fill: solid}
    - {kind: label, at: [2 * h, 1.06 * h], side: up, label: eps_1}
    - {kind: label, at: [2 * h, -0.06 * h], side: down, label: eps_2}
    - {kind: force, at: [0, 0.8 * h], angle: 180, pull: true, text: $P$}
    - {kind: force, at: [4 * h, 0.8 * h], angle: 0, pull: true, text: $P$}
    - {kind: dimension, from: [4 * h, 0], to: [4 * h, h], side: right, offset: 48, label: h}
stem: An elastic bar of rectangular section, {{ h }} deep, is pulled along a line parallel to its axis and directly above it.
questions:
  - ask: e
    marks: 2
    text: >
      Lengthwise gauges read {{ eps_1 }} on the upper edge and {{ eps_2 }} on the lower. Extension is positive. Find the
      distance of the pull from the axis.
