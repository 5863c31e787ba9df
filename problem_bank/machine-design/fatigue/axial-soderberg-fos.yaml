id: axial-soderberg-fos
title: Factor of safety under a fluctuating axial load
topic: fatigue
idea: "The load is a steady mean with an alternating part on top, and Soderberg's line judges the first against yielding and the second against fatigue."
givens:
  d: {unit: mm, choose: [20, 22, 25, 28, 30, 32, 36, 40, 45, 50]}
  P_max: {unit: kN, from: 40, to: 200, step: 10}
  P_min: {unit: kN, from: -60, to: 80, step: 10, skip: 0}
  Se: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
positive: [d, Se, Syt]
possible:
  - P_max >= P_min
require:
  - abs(P_min) <= 0.6 * P_max
  - 1.2 <= fos <= 4
steps:
  A:
    say: Area of the section
    is: circle_area(d)
    unit: mm^2
  P_m:
    say: Mean load
    is: cycle_mean(P_max, P_min)
    unit: kN
  P_a:
    say: Load amplitude
    is: cycle_amplitude(P_max, P_min)
    unit: kN
  sigma_m:
    say: Mean stress
    is: P_m / A
    unit: MPa
  sigma_a:
    say: Stress amplitude
    is: P_a / A
    unit: MPa
  fos:
    say: The Soderberg line joins $Se$ to $Syt$
    is: soderberg_fos(sigma_a, sigma_m, Se, Syt)
mistakes:
  range-as-amplitude:
    step: P_a
    is: P_max - P_min
    why: You used the whole range of the load. The amplitude is half of it.
  sign-dropped:
    step: P_m
    is: (P_max - P_min) / 2
    also: {P_a: (P_max + P_min) / 2}
    when: P_min < 0
    why: You dropped the sign of the least load, which exchanges the mean and the amplitude.
  mean-as-amplitude:
    step: P_a
    is: (P_max + P_min) / 2
    when: P_min > 0
    for: sigma_a
    why: You used the mean load. The amplitude is half the difference of the extremes.
  static-check:
    step: fos
    is: Syt / (sigma_m + sigma_a)
    why: You compared the peak stress with the yield strength, and so left out fatigue.
  strengths-exchanged:
    step: fos
    is: soderberg_fos(sigma_a, sigma_m, Syt, Se)
    when: P_min > 0
    why: You exchanged the strengths. The amplitude goes with $Se$, and the mean with $Syt$.
figure: {kind: stress-cycle, axis: Load, high: P_max, low: P_min}
stem: >
  A plain round steel link of a toggle mechanism has a diameter of {{ d }}. Its axial load varies between
  {{ P_min | sense }} and {{ P_max | sense }}.
questions:
  - ask: fos
    marks: 2
    difficulty: medium
    plausible: [0.5, 8]
    diagram: {kind: mean-stress-diagram, lines: soderberg, mean: sigma_m, amplitude: sigma_a, endurance: Se, Syt: Syt, fos: fos}
    text: >
      The steel yields at {{ Syt }}, and the fully corrected endurance limit of the link is {{ Se }}. Find the factor
      of safety against fatigue by the Soderberg criterion.
  - ask: sigma_a
    idea: "The stress follows the load, which swings by half its range on each side of the mean."
    marks: 1
    difficulty: easy
    text: Find the stress amplitude.
