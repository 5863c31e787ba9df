id: miner-remaining-cycles
title: Remaining life by Miner's rule
topic: finite-life
idea: "Each stage uses up the share $n/N$ of the life, and the arm fails when the shares add up to 1."
givens:
  n1: {from: 2000, to: 20000, step: 1000}
  N1: {from: 20000, to: 60000, step: 5000}
  n2: {from: 10000, to: 80000, step: 5000}
  N2: {from: 100000, to: 240000, step: 10000}
  N3: {from: 300000, to: 900000, step: 50000}
positive: [N1, N2, N3]
possible:
  - n1 >= 0
  - n2 >= 0
require:
  - D1 >= 0.1 and D2 >= 0.1
  - 0.3 <= damage <= 0.8
steps:
  D1:
    say: Share of the life used at the first amplitude
    is: miner_damage(n1, N1)
  D2:
    say: Share used at the second
    is: miner_damage(n2, N2)
  damage:
    say: The damages add
    is: D1 + D2
    symbol: D
  n3:
    say: The share that is left can be spent at the third amplitude
    is: (1 - damage) * N3 if damage < 1 else 0
    since: false
mistakes:
  cycles-pooled:
    step: damage
    is: (n1 + n2) / (N1 + N2)
    why: You divided the total cycles by the total of the lives. Divide at each amplitude first, and then add.
  first-stage-forgotten:
    step: damage
    is: D2
    why: You counted only the second stage. The damage from the first stage remains.
  share-left:
    step: damage
    is: 1 - damage
    for: damage
    why: That is the share of the life that is left, not the share used.
  share-used:
    step: n3
    is: damage * N3
    why: You multiplied $N3$ by the share of the life used. Multiply it by the share that is left.
  cycles-subtracted:
    step: n3
    is: N3 - n1 - n2
    why: You subtracted the cycles themselves. A cycle at a higher amplitude uses more of the life.
diagram: {kind: damage-bar, shares: [D1, D2]}
stem: >
  A new steel suspension arm is tested under completely reversed stress. It first runs for {{ n1 }} cycles at an
  amplitude at which its life is {{ N1 }} cycles. It then runs for {{ n2 }} cycles at an amplitude at which the life
  of a new arm is {{ N2 }} cycles. Use Miner's rule, with failure at a damage of 1.
questions:
  - ask: damage
    marks: 1
    difficulty: easy
    plausible: [0.05, 1]
    mistakes:
      first-life-throughout: {step: damage, is: (n1 + n2) / N1, why: "You divided all the cycles by the first life. Each stage has its own."}
      lives-swapped: {step: damage, is: n1 / N2 + n2 / N1, why: "You divided the cycles of each stage by the life of the other."}
    text: Find the cumulative damage after these two stages.
  - ask: n3
    marks: 2
    difficulty: medium
    tolerance: 2%
    mistakes:
      second-life-used: {step: n3, is: (1 - damage) * N2, why: "You spent the share that is left at the second amplitude. Multiply it by the life at the third."}
    text: >
      The test goes on at a third amplitude, at which the life of a new arm is {{ N3 }} cycles. Find the number of
      further cycles to failure.
  - id: remaining-in-symbols
    form: symbolic
    ask: n3
    diagram: none
    key: N3 * (1 - n1 / N1 - n2 / N2)
    wrong: {cycles-pooled: N3 * (1 - (n1 + n2) / (N1 + N2)), share-used: N3 * (n1 / N1 + n2 / N2), cycles-subtracted: N3 - n1 - n2}
    text: How many more cycles can it run at a third amplitude, at which a new arm lasts {{ N3 }} cycles?
  - id: life-at-third-amplitude
    ask: N3
    knowing: [n3]
    marks: 2
    tolerance: 2%
    without: [share-used]
    mistakes:
      multiplied-by-share: {step: N3, is: n3 * (1 - n1 / N1 - n2 / N2), why: You multiplied by the share that was left. Divide by it.}
      divided-by-share-used: {step: N3, is: n3 / (n1 / N1 + n2 / N2), why: "You divided by the share already used, not by the share that was left."}
    text: The arm finally breaks after {{ n3 }} cycles at a third amplitude. Find the life of a new arm at that amplitude, in cycles.
