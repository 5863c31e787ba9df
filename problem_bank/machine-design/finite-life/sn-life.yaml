id: sn-life
title: Life from the S-N line
topic: finite-life
idea: "The S-N line is straight on log-log axes, so the logarithm of the life is found by proportion from the logarithms of the stresses."
givens:
  Sut: {unit: MPa, table: steels}
  S_1000: {unit: MPa, is: 0.9 * Sut, step: 5}
  Se: {unit: MPa, table: steels}
  S: {unit: MPa, from: 160, to: 600, step: 5}
positive: [S_1000, Se]
possible:
  - S >= 0
  - S_1000 > Se
require:
  - 1.08 * Se <= S <= 0.7 * S_1000
steps:
  log_N:
    say: On log-log axes the line is straight, and it spans three decades of life
    is: sn_log_life(S, S_1000, Se)
    symbol: x
    since: false
  N:
    say: Life in cycles
    is: 10^log_N
mistakes:
  linear-stress-axis:
    step: log_N
    is: 3 + 3 * (S_1000 - S) / (S_1000 - Se)
    why: You interpolated the stress on a linear scale. The line is straight in the logarithm of stress.
  measured-from-wrong-end:
    step: log_N
    is: 9 - log_N
    why: You measured the fall in stress from the endurance limit but counted the life from 10³ cycles.
  range-as-amplitude:
    step: log_N
    is: sn_log_life(2 * S, S_1000, Se)
    when: 2 * S < S_1000
    why: You used the stress range. The S-N line is drawn for the amplitude.
  natural-antilog: {step: N, is: 1000 * exp(log_N - 3), why: "You raised $e$ to the number of decades beyond 10³ cycles. Each decade is a factor of 10."}
  linear-interpolation: {step: N, is: 1000 + 999000 * (S_1000 - S) / (S_1000 - Se), why: "You interpolated both the stress and the life on linear scales. The line is straight only on log-log axes."}
diagram: {kind: sn-line, high: S_1000, endurance: Se, stress: S, life: N}
questions:
  - ask: N
    marks: 2
    difficulty: medium
    tolerance: 3%
    plausible: [1000, 1000000]
    text: >
      A steel axle has a fatigue strength of {{ S_1000 }} at 10³ cycles, and a corrected endurance limit of {{ Se }}
      at 10⁶ cycles. Between these points its S-N curve is a straight line on log-log axes. Find its life, in cycles,
      under a completely reversed stress of amplitude {{ S }}.
