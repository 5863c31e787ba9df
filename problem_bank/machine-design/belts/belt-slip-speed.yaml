id: belt-slip-speed
title: Speed and slip of a belt drive
topic: belts
idea: "Without slip the belt would give both pulleys the same surface speed, and slip takes a share of that speed from the driven one."
givens:
  N1: {unit: rpm, choose: [720, 900, 960, 1200, 1440]}
  d1: {unit: mm, from: 150, to: 250, step: 10}
  d2: {unit: mm, from: 400, to: 800, step: 50}
  t: {unit: mm, choose: [5, 6, 8], default: 0}
  s: {unit: percent, from: 2, to: 5, step: 0.5, default: 0}
  N_seen: {unit: rpm, is: "belt_driven_speed(N1, d1, d2, 0 mm, s)", step: 1, default: 100, symbol: N2}
positive: [N1, d1, d2, N_seen]
possible:
  - t >= 0
  - 0 <= s < 100
steps:
  N2:
    say: The belt's middle layer runs at the diameter $d + t$, and slip lowers the driven speed
    is: belt_driven_speed(N1, d1, d2, t, s)
    unit: rpm
  N0:
    say: Driven speed with no slip
    is: N1 * d1 / d2
    unit: rpm
  slip:
    say: Share of that speed which is lost
    is: (N0 - N_seen) / N0
    unit: percent
mistakes:
  slip-left-out:
    step: N2
    is: N2 / (1 - s)
    why: You left out the slip.
  slip-added:
    step: N2
    is: N2 * (1 + s) / (1 - s)
    why: You added the slip. It makes the driven pulley slower.
  ratio-inverted:
    step: N2
    is: belt_driven_speed(N1, d2, d1, t, s)
    why: You inverted the ratio of the diameters. The larger pulley turns more slowly.
  share-of-driver:
    step: slip
    is: (N0 - N_seen) / N1
    why: You divided the lost speed by the driver's speed. Divide it by the driven speed with no slip.
  share-kept:
    step: slip
    is: N_seen / N0
    why: You found the share of the speed that is kept. The slip is the share that is lost.
figure: {kind: two-pulley-drive, driver: d1, driven: d2}
stem: >
  A motor pulley of diameter {{ d1 }} turns at {{ N1 }}. It drives a fan's pulley of diameter {{ d2 }} through an open
  flat belt.
questions:
  - ask: N2
    marks: 1
    difficulty: easy
    id: thin-belt
    set: {t: 0}
    text: The total slip is {{ s }}. Neglecting the thickness of the belt, find the speed of the fan.
  - ask: N2
    marks: 1
    difficulty: medium
    text: The belt is {{ t }} thick, and the total slip is {{ s }}. Allowing for both, find the speed of the fan.
  - ask: slip
    marks: 1
    difficulty: medium
    text: >
      The fan turns at {{ N_seen }}. Neglecting the thickness of the belt, find the total slip, as a percentage of the
      fan's speed with no slip.
