id: miner-life-from-fractions
title: Life under a mixed duty by Miner's rule
topic: finite-life
idea: "Each cycle uses up a share of the life that depends on its load, and the link fails when the shares add up to 1."
givens:
  alpha1: {from: 0.05, to: 0.25, step: 0.05}
  N1: {from: 15000, to: 60000, step: 5000}
  alpha2: {from: 0.2, to: 0.5, step: 0.05}
  N2: {from: 80000, to: 200000, step: 10000}
  N3: {from: 300000, to: 900000, step: 50000}
positive: [N1, N2, N3]
possible:
  - alpha1 >= 0
  - alpha2 >= 0
  - alpha1 + alpha2 <= 1
require:
  - alpha1 < alpha2
  - D3 >= 0.08
  - D1 <= 0.7
steps:
  alpha3:
    say: Fraction of the cycles at the light load
    is: 1 - (alpha1 + alpha2)
  N:
    say: Each load gets $alpha*N$ of the $N$ cycles, and the three damages add up to 1
    is: 1 / (alpha1 / N1 + alpha2 / N2 + alpha3 / N3)
  D1:
    say: Damage done by the heavy load in that life
    is: miner_damage(alpha1 * N, N1)
  D2:
    say: Damage done by the medium load
    is: miner_damage(alpha2 * N, N2)
  D3:
    say: Damage done by the light load
    is: miner_damage(alpha3 * N, N3)
mistakes:
  lives-averaged:
    step: N
    is: alpha1 * N1 + alpha2 * N2 + alpha3 * N3
    for: N
    why: You took a weighted mean of the lives. It is the damages per cycle, the reciprocals of the lives, that add.
  light-load-left-out:
    step: N
    is: 1 / (alpha1 / N1 + alpha2 / N2)
    why: You left out the light load. It has a finite life, so it does damage too.
  fractions-left-out:
    step: N
    is: 1 / (1 / N1 + 1 / N2 + 1 / N3)
    for: N
    why: You added the reciprocals of the lives without weighting each by its fraction of the cycles.
  shortest-life:
    step: N
    is: N1
    for: N
    why: That is the life if every cycle were at the heavy load.
  share-of-cycles:
    step: D1
    is: alpha1
    why: That is the heavy load's fraction of the cycles. Each of its cycles does more damage than the others.
  damage-unweighted:
    step: D1
    is: (1 / N1) / (1 / N1 + 1 / N2 + 1 / N3)
    why: You compared the damage of one cycle at each load. Weight each by its fraction of the cycles.
diagram: {kind: damage-bar, shares: [D1, D2, D3]}
stem: >
  The steel link of an excavator works at three completely reversed loads, well mixed in time. A fraction {{ alpha1 }}
  of its cycles is at a heavy load, a fraction {{ alpha2 }} at a medium load, and the rest at a light load. At each
  load alone, its life would be {{ N1 }}, {{ N2 }} and {{ N3 }} cycles respectively. Use Miner's rule, with failure
  at a damage of 1.
questions:
  - ask: N
    marks: 2
    difficulty: medium
    tolerance: 2%
    text: Find the total number of cycles to failure.
  - ask: D1
    marks: 2
    difficulty: medium
    tolerance: 2%
    plausible: [0.02, 1]
    mistakes:
      lives-as-weights: {step: D1, is: alpha1 * N1 / (alpha1 * N1 + alpha2 * N2 + alpha3 * N3), why: "You multiplied each fraction by its life. Damage is the cycles divided by the life."}
    text: Find the fraction of the total damage that is done by the heavy load.
  - id: most-damaging-load
    text: Which load does the most damage over the life of the link?
    diagram: none
    require: D1 <= 1.6 * D2
    options:
      - {say: The heavy load, is: "D1 > max(D2, D3)", why: That needs $D1$ to be the greatest. The number of cycles counts as well as their size.}
      - {say: The medium load, is: "D2 > max(D1, D3)", why: That needs $D2$ to be the greatest.}
      - {say: The light load, is: "D3 > max(D1, D2)", why: That needs $D3$ to be the greatest.}
      - {say: All do the same, is: false, why: That needs fractions in proportion to the lives.}
