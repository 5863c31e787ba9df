id: basquin-law
title: Basquin's law from two fatigue tests
topic: finite-life
idea: "The product $S*N^b$ is the same at every point of the curve, so any two points can be set equal to each other."
givens:
  S1: {unit: MPa, from: 240, to: 340, step: 10}
  N1: {choose: [5000, 8000, 10000, 12000, 15000, 20000, 25000, 30000]}
  S2: {unit: MPa, from: 120, to: 200, step: 5}
  N2: {choose: [500000, 600000, 800000, 1000000, 1500000, 2000000, 3000000, 4000000, 5000000]}
  S: {unit: MPa, from: 140, to: 300, step: 5}
positive: [S1, N1, S2, N2]
possible:
  - S >= 0
  - (S1 > S2 and N1 < N2) or (S1 < S2 and N1 > N2)
require:
  - 0.09 <= b <= 0.17
  - 1.15 * S2 <= S <= S1 / 1.15
steps:
  b:
    say: Both tests give the same $C$, so take logarithms and subtract
    is: basquin_exponent(S1, N1, S2, N2)
  C:
    say: Put the first test into the law
    is: basquin_constant(S1, N1, b)
    unit: MPa
  N:
    say: Life in cycles, scaled from the first test
    is: basquin_life(S, S1, N1, b)
mistakes:
  slope-with-its-sign:
    step: b
    is: -b
    for: [b, C]
    why: You used the slope of the log-log line, which is negative. In $S*N^b = C$ that slope is $-b$.
  mixed-logarithms:
    step: b
    is: ln(S1 / S2) / log10(N2 / N1)
    why: You took a natural logarithm of the stresses and a common logarithm of the lives. Use one base for both.
  exponent-inverted:
    step: b
    is: 1 / b
    for: [b, N]
    why: You swapped $b$ and $1/b$. The exponent $b$ is the change in log stress over the change in log life.
  tests-mixed-up:
    step: C
    is: basquin_constant(S1, N2, b)
    why: You paired the stress of one test with the life of the other.
  reversals-for-cycles:
    step: C
    is: basquin_constant(S1, 2 * N1, b)
    why: You counted reversals, two to a cycle. Here $N$ counts cycles.
  linear-stress-axis:
    step: N
    is: N1 * (N2 / N1)^((S1 - S) / (S1 - S2))
    why: You interpolated the stress on a linear scale. The law is a straight line in the logarithm of stress.
  linear-interpolation:
    step: N
    is: N1 + (N2 - N1) * (S1 - S) / (S1 - S2)
    why: You interpolated linearly between the tests. The law is a straight line only on log-log axes.
  stress-ratio-inverted:
    step: N
    is: N1 * (S / S1)^(1 / b)
    why: You inverted the ratio of the stresses. A lower stress gives a longer life.
diagram:
  kind: basquin-line
  levels: [{stress: S1, cycles: N1}, {stress: S2, cycles: N2}]
stem: >
  In completely reversed fatigue tests, specimens of an aluminium alloy last {{ N1 }} cycles at a stress amplitude of
  {{ S1 }}, and {{ N2 }} cycles at {{ S2 }}. The alloy follows Basquin's law, $S*N^b = C$, where $S$ is the amplitude
  and $N$ is the number of cycles to failure.
questions:
  - ask: b
    marks: 1
    difficulty: easy
    mistakes:
      logarithms-mixed-the-other-way: {step: b, is: log10(S1 / S2) / ln(N2 / N1), why: "You took a common logarithm of the stresses and a natural logarithm of the lives. Use one base for both."}
      stress-not-logged: {step: b, is: (S1 / S2) / log10(N2 / N1), why: "You took the logarithm of the ratio of the lives, but not of the ratio of the stresses."}
    text: Find the exponent $b$.
  - ask: C
    marks: 2
    difficulty: medium
    tolerance: 2%
    mistakes:
      logarithms-mixed-the-other-way: {step: b, is: log10(S1 / S2) / ln(N2 / N1), why: "You took a common logarithm of the stresses and a natural logarithm of the lives. Use one base for both."}
      second-stress-first-life: {step: C, is: "basquin_constant(S2, N1, b)", why: "You paired the stress of the second test with the life of the first."}
    text: Find the constant $C$.
  - ask: N
    marks: 2
    difficulty: medium
    tolerance: 3%
    diagram:
      kind: basquin-line
      levels: [{stress: S1, cycles: N1}, {stress: S2, cycles: N2}, {stress: S, cycles: N}]
    text: Find the life, in cycles, at an amplitude of {{ S }}.
  - id: life-in-symbols
    form: symbolic
    ask: N
    knowing: [b]
    diagram: none
    without: [linear-stress-axis, linear-interpolation]
    mistakes:
      exponent-as-power: {step: N, is: N1 * (S1 / S)^b, why: You raised the ratio to the power $b$. Solving for the life needs $1/b$.}
      both-inverted: {step: N, is: N1 * (S / S1)^b, why: You used $b$ in place of $1/b$ and also inverted the ratio of the stresses.}
    key: N1 * (S1 / S)^(1 / b)
    wrong: {stress-ratio-inverted: N1 * (S / S1)^(1 / b), exponent-as-power: N1 * (S1 / S)^b, both-inverted: N1 * (S / S1)^b}
    stem: An alloy follows $S*N^b = C$, where $S$ is the stress amplitude and $N$ the life. It lasts {{ N1 }} cycles at {{ S1 }}, and its exponent is {{ b }}.
    text: What is its life at an amplitude {{ S }}?
