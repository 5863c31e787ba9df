id: bearing-length-from-pressure
title: Length of a journal bearing from its pressure
topic: elasticity
idea: "The two bearings share a central load equally, and bearing pressure is reckoned on the projected area of the journal."
givens:
  W: {unit: kN, from: 10, to: 120, step: 2}
  d: {unit: mm, from: 50, to: 160, step: 5}
  p: {unit: MPa, choose: [1, 1.2, 1.4, 1.5, 1.6, 1.8, 2, 2.2, 2.5, 3]}
positive: [d, p]
possible:
  - W >= 0
require:
  - 0.8 * d <= L <= 2 * d
steps:
  R:
    say: Load on each bearing
    is: W / 2
    unit: kN
  L:
    say: Bearing pressure is taken on the projected area, which is the diameter times the length
    is: R / (p * d)
    unit: mm
mistakes:
  load-not-shared:
    step: R
    is: W
    why: You put the whole load on one bearing. Each of the two carries half.
  whole-curved-surface:
    step: L
    is: R / (p * pi * d)
    why: You spread the load over the whole curved surface, $pi*d*L$. Bearing pressure is taken on the projected area.
  half-curved-surface:
    step: L
    is: 2 * R / (p * pi * d)
    why: You spread the load over the lower half of the curved surface. Use its projected area.
figure: {kind: journal-bearings, load: W, diameter: d, length: L}
questions:
  - ask: L
    marks: 1
    difficulty: easy
    text: >
      A flywheel shaft of diameter {{ d }} runs in two identical journal bearings. A radial load of {{ W }}, which
      includes the weight of the shaft, acts midway between them. The bearing pressure must not exceed {{ p }}. Find
      the least length $L$ of each bearing, without rounding up to a standard size.
