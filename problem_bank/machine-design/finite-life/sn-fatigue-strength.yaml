id: sn-fatigue-strength
title: Fatigue strength for a finite life
topic: finite-life
idea: "The S-N line is straight on log-log axes, so each tenfold increase in life divides the strength by the same factor."
givens:
  Sut: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
  Se: {unit: MPa, table: steels}
  N:
    choose: [
      5000, 8000, 10000, 12000, 15000, 20000, 25000, 40000, 50000, 60000, 70000, 75000, 80000, 90000, 100000, 120000,
      150000, 180000, 200000, 250000, 300000, 400000, 500000,
    ]
  M: {unit: N*m, from: 200, to: 1500, step: 50, default: 500}
  fos: {choose: [1.5, 1.8, 2, 2.5], default: 1}
positive: [Sut, Se, fos]
possible:
  - N >= 1
  - M >= 0
  - Se <= S_1000
require:
  - Sf <= 0.97 * Syt
steps:
  S_1000:
    say: Strength at 10³ cycles
    is: 0.9 * Sut
    unit: MPa
  Sf:
    say: The logarithm of the strength falls evenly over the three decades of life
    # Below 1,000 cycles the usual low-cycle line applies, which starts from Sut at one cycle.
    is: sn_fatigue_strength(N, S_1000, Se) if N >= 1000 else Sut * 0.9^(log10(N) / 3)
    unit: MPa
    since: false
  sigma_a:
    say: Permissible amplitude
    is: Sf / fos
    unit: MPa
  d:
    say: Rotation reverses the bending stress completely, so its amplitude is $32*M/(pi*d^3)$
    is: round_bending_diameter(M, sigma_a)
    unit: mm
mistakes:
  line-from-ultimate:
    step: S_1000
    is: Sut
    for: Sf
    when: N <= 250000
    why: You started the line at the ultimate strength. It starts at 0.9 times that.
  linear-stress-axis:
    step: Sf
    is: S_1000 - (S_1000 - Se) * (log10(N) - 3) / 3
    why: You interpolated the stress on a linear scale. The line is straight in the logarithm of stress.
  measured-from-wrong-end:
    step: Sf
    is: S_1000 * Se / Sf
    why: You counted the decades from 10³ cycles but measured the change in stress from the endurance limit.
  endurance-limit-used:
    step: Sf
    is: Se
    why: You used the endurance limit. For fewer than 10⁶ cycles the strength is higher.
  safety-factor-left-out:
    step: sigma_a
    is: Sf
    why: You left out the factor of safety.
  torsion-formula:
    step: d
    is: shaft_diameter(M, sigma_a)
    why: You used $16*M/(pi*d^3)$, as for torsion. In bending the stress is $32*M/(pi*d^3)$.
  decades-from-one-cycle: {step: Sf, is: S_1000 * (Se / S_1000)^(log10(N) / 3), why: "You counted the decades of life from one cycle. The line starts at 10³ cycles."}
  range-as-amplitude: {step: d, is: "round_bending_diameter(2 * M, sigma_a)", why: "You used the whole range of the bending stress. The S-N line gives the amplitude."}
diagram: {kind: sn-line, high: S_1000, endurance: Se, stress: Sf, life: N}
stem: >
  A steel axle has an ultimate tensile strength of {{ Sut }} and a fully corrected endurance limit of {{ Se }}. Its
  S-N curve is a straight line on log-log axes, from $0.9*Sut$ at 10³ cycles to the endurance limit at 10⁶ cycles.
questions:
  - ask: Sf
    marks: 2
    difficulty: medium
    text: Find its fatigue strength under completely reversed stress for a life of {{ N }} cycles.
  - ask: d
    marks: 2
    difficulty: hard
    text: >
      The axle is solid and round, and must last {{ N }} revolutions under a bending moment of {{ M }} that is fixed in
      direction. Find the least diameter for a factor of safety of {{ fos }} on the fatigue strength. Do not round it
      to a stock size.
