id: finite-life-block-loading
title: Life of a shaft under repeated blocks of loading
topic: finite-life
idea: "The S-N line gives a life for each amplitude above the endurance limit, and every cycle at that amplitude uses up an equal share of it."
tolerance: 3%
givens:
  Sut: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
  S_1000: {unit: MPa, is: 0.9 * Sut, step: 5}
  Se: {unit: MPa, table: steels}
  # The three amplitudes as multiples of Se. The lowest falls on either side of it.
  high: {from: 1.6, to: 2.1, step: 0.05}
  middle: {from: 1.25, to: 1.5, step: 0.05}
  low: {choose: [0.8, 0.85, 0.9, 1.08, 1.1, 1.15]}
  S1: {unit: MPa, is: high * Se, step: 10}
  S2: {unit: MPa, is: middle * Se, step: 10}
  S3: {unit: MPa, is: low * Se, step: 5}
  n1: {from: 2, to: 12, step: 1}
  n2: {from: 15, to: 60, step: 5}
  n3: {from: 100, to: 400, step: 20}
  t: {unit: min, choose: [5, 6, 8, 10, 12, 15, 20, 30]}
positive: [S_1000, Se, t]
possible:
  - S_1000 > Se
  - S1 >= 0 and S2 >= 0 and S3 >= 0
  - n1 >= 0 and n2 >= 0 and n3 >= 0
require:
  - S1 <= 0.95 * Syt
  - S1 >= 1.2 * S2 and S2 >= 1.12 * S3
  - D1 >= 0.15 * D and D2 >= 0.15 * D
steps:
  x1:
    say: The logarithm of the life at the first amplitude, from the S-N line
    is: sn_log_life(S1, S_1000, Se)
    since: false
  N1:
    say: Life at the first amplitude alone
    is: 10^x1
  x2:
    say: The logarithm of the life at the second amplitude
    is: sn_log_life(S2, S_1000, Se)
    since: false
  N2:
    say: Life at the second amplitude alone
    is: 10^x2
  D1:
    say: Damage in one block from the first amplitude
    is: miner_damage(n1, N1)
  D2:
    say: Damage from the second
    is: miner_damage(n2, N2)
  D3:
    say: Damage from the third, which counts only if it reaches the endurance limit
    is: miner_damage(n3, 10^sn_log_life(S3, S_1000, Se)) if Se <= S3 else 0
  D:
    say: Damage in one block
    is: D1 + D2 + D3
  B:
    say: Number of blocks that bring the damage to 1
    is: 1 / D
  T:
    say: Working life
    is: B * t
    unit: h
mistakes:
  linear-stress-axis:
    step: x1
    is: 3 + 3 * (S_1000 - S1) / (S_1000 - Se)
    also:
      x2: 3 + 3 * (S_1000 - S2) / (S_1000 - Se)
      D3: n3 / 10^(3 + 3 * (S_1000 - S3) / (S_1000 - Se)) if Se <= S3 else 0
    why: You interpolated the stress on a linear scale. The line is straight in the logarithm of stress.
  measured-from-wrong-end:
    step: x1
    is: 9 - x1
    also: {x2: 9 - x2}
    for: [N1, N2]
    why: You measured the fall in stress from the endurance limit but counted the life from 10³ cycles.
  line-extended:
    step: D3
    is: n3 / 10^(3 + 3 * log10(S_1000 / S3) / log10(S_1000 / Se))
    when: S3 < Se
    why: You carried the sloping line on below the endurance limit. Those cycles do no damage.
  lowest-level-left-out:
    step: D3
    is: 0
    when: S3 > Se
    why: You left out the lowest amplitude. It is above the endurance limit, so it does damage.
  highest-level-only:
    step: D
    is: D1
    why: You counted only the highest amplitude. Every amplitude above the endurance limit does damage.
  all-at-highest-level:
    step: D
    is: (n1 + n2 + n3) / N1
    why: You treated every cycle as if it were at the highest amplitude. Each amplitude has its own life.
  natural-antilog: {step: N1, is: 1000 * exp(x1 - 3), also: {N2: 1000 * exp(x2 - 3)}, for: [N1, N2], why: "You raised $e$ to the number of decades beyond 10³ cycles. Each decade is a factor of 10."}
  linear-interpolation: {step: N2, is: 1000 + 999000 * (S_1000 - S2) / (S_1000 - Se), for: N2, why: "You interpolated both the stress and the life on linear scales. The line is straight only on log-log axes."}
figure:
  kind: load-blocks
  levels: [{stress: S1, cycles: n1}, {stress: S2, cycles: n2}, {stress: S3, cycles: n3}]
diagram:
  kind: sn-levels
  high: S_1000
  endurance: Se
  levels: [{stress: S1, cycles: N1}, {stress: S2, cycles: N2}]
stem: >
  The steel drum shaft of a hoist carries a repeated block of completely reversed stress: {{ n1 }} cycles at an
  amplitude of {{ S1 }}, {{ n2 }} cycles at {{ S2 }} and {{ n3 }} cycles at {{ S3 }}. Its S-N curve is a straight line
  on log-log axes, from {{ S_1000 }} at 10³ cycles to the corrected endurance limit of {{ Se }} at 10⁶ cycles. Cycles
  below the endurance limit do no damage.
questions:
  - id: design
    difficulty: hard
    parts:
      - ask: N1
        marks: 2
        plausible: [1000, 1000000]
        text: Find the life, in cycles, if the shaft ran at {{ S1 }} alone.
      - ask: N2
        marks: 1
        plausible: [1000, 1000000]
        text: Find the life, in cycles, if the shaft ran at {{ S2 }} alone.
      - ask: T
        marks: 2
        text: >
          One block takes {{ t }}. By Miner's rule, with failure at a damage of 1, find the working life of the shaft.
  - ask: B
    marks: 2
    difficulty: hard
    text: By Miner's rule, with failure at a damage of 1, find the number of blocks to failure.
