id: power-law-life
title: How fatigue life changes with stress
topic: finite-life
idea: "The life varies as $1/S^m$, so a small change in stress makes a large change in life."
givens:
  m: {choose: [3, 4, 5, 6, 8, 9, 10]}
  N_0: {choose: [100000, 200000, 300000, 400000, 500000, 800000]}
  S_0: {unit: MPa, from: 100, to: 180, step: 10}
  M: {unit: N*m, from: 200, to: 900, step: 50}
  d: {unit: mm, from: 26, to: 40, step: 2}
  k: {choose: [1.1, 1.15, 1.2, 1.25, 1.3], default: 1}
  alpha: {from: 0.1, to: 0.4, step: 0.05, default: 0}
require: [80 <= S <= 200]
positive: [m, N_0, S_0, M, d, k]
possible: [0 <= alpha <= 1]
steps:
  S: {say: "Rotation reverses the bending stress, so its amplitude is", is: "round_bending_stress(M, d)", unit: MPa}
  N: {say: "Scale the life from any one point of the curve, where an amplitude $S_0$ gives a life $N_0$", is: N_0 * (S_0 / S)^m}
  N_k: {say: "$S^m*N$ is constant, so the life under the overload alone would be", is: N_0 / k^m}
  N_mix: {say: "By Miner's rule the damages of the two kinds of cycle add up to 1", is: 1 / (alpha / N_k + (1 - alpha) / N_0)}
mistakes:
  root-for-power: {step: N, is: N_0 * (S_0 / S)^(1 / m), also: {N_k: N_0 / k^(1 / m)}, why: You raised the ratio of the stresses to $1/m$. The life goes with its $m$th power.}
  power-left-out: {step: N, is: N_0 * S_0 / S, also: {N_k: N_0 / k}, why: You took the life as inversely proportional to the stress.}
  lives-averaged: {step: N_mix, is: alpha * N_k + (1 - alpha) * N_0, why: You averaged the lives. It is the damages per cycle that add.}
  overload-throughout: {step: N_mix, is: N_k, why: That is the life if every cycle were an overload.}
  shares-swapped: {step: N_mix, is: 1 / ((1 - alpha) / N_k + alpha / N_0), why: You swapped the shares of the two kinds of cycle.}
stem: >
  The S-N curve of an aluminium alloy shaft follows $S^m*N$ = constant, with $m$ = {{ m }}. Here $S$ is the stress
  amplitude and $N$ the life. It has no endurance limit.
questions:
  - id: heavier-load
    ask: N
    change: {M: k * M}
    types: [nat, mcq]
    require: m <= 6
    text: The shaft rotates under a bending moment. The moment is multiplied by {{ k }}. By what factor is the life multiplied?
  - id: thicker-shaft
    ask: N
    change: {d: k * d}
    marks: 2
    require: [m <= 5, k <= 1.2]
    text: >
      The shaft is solid, and rotates under a bending moment. Its diameter is multiplied by {{ k }}, with the moment and
      the S-N curve unchanged. By what factor is the life multiplied?
  - id: occasional-overload
    ask: N_mix
    marks: 2
    tolerance: 2%
    require: 2 <= k^m <= 9
    text: >
      Under its rated load it lasts {{ N_0 }} cycles. In service, a fraction {{ alpha }} of the cycles is at {{ k }} times
      the rated load, and the rest at the rated load. Find its life in cycles by Miner's rule.
