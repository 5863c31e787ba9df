id: axial-soderberg-size
title: Size of a bar under a fluctuating axial load
topic: fatigue
idea: "The mean load needs some area against yielding and the alternating load needs some against fatigue, and by Soderberg's line the two areas add."
givens:
  P_max: {unit: kN, from: 50, to: 250, step: 10}
  P_min: {unit: kN, from: -60, to: 100, step: 10, skip: 0}
  Se: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
  fos: {choose: [1.5, 1.75, 2, 2.25, 2.5, 3]}
positive: [Se, Syt, fos]
possible:
  - P_max >= P_min
require:
  - abs(P_min) <= 0.6 * P_max
  - 18 <= d <= 60
steps:
  P_m:
    say: Mean load
    is: cycle_mean(P_max, P_min)
    unit: kN
  P_a:
    say: Load amplitude
    is: cycle_amplitude(P_max, P_min)
    unit: kN
  A:
    say: Put $sigma = P / A$ in the Soderberg line, $sigma_a / Se + sigma_m / Syt = 1 / fos$
    is: soderberg_section(P_a, P_m, Se, Syt, fos)
    unit: mm^2
  d:
    say: Diameter of that area
    is: sqrt(4 * A / pi)
    unit: mm
  sigma_m: {say: Mean stress at this size, is: P_m / A if A > 0 else 0 MPa, since: false, unit: MPa}
  sigma_a: {say: Stress amplitude at this size, is: P_a / A if A > 0 else 0 MPa, since: false, unit: MPa}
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
  static-design:
    step: A
    is: fos * P_max / Syt
    why: You sized the bar against yielding under the greatest load, and so left out fatigue.
  safety-factor-left-out:
    step: A
    is: A / fos
    why: You left out the factor of safety.
figure: {kind: stress-cycle, axis: Load, high: P_max, low: P_min}
diagram: {kind: mean-stress-diagram, lines: soderberg, mean: sigma_m, amplitude: sigma_a, endurance: Se, Syt: Syt, fos: fos}
stem: >
  The axial load in an unnotched steel bar of a conveyor drive varies between {{ P_min | sense }} and
  {{ P_max | sense }}.{% if P_min < 0 %} The bar does not buckle.{% endif %} The steel yields at {{ Syt }}, and the
  fully corrected endurance limit of the bar under axial load is {{ Se }}. The factor of safety is to be {{ fos }}
  by the Soderberg criterion.
questions:
  - ask: A
    marks: 2
    difficulty: medium
    mistakes:
      peak-as-amplitude: {step: P_a, is: P_max, why: "You took the greatest load as the amplitude. The amplitude is half the range."}
      mean-against-endurance: {step: A, is: fos * P_max / Se, why: "You compared the whole peak load with the endurance limit. The mean goes with $Syt$."}
    text: Find the least area of the cross-section.
  - ask: d
    marks: 2
    difficulty: medium
    mistakes:
      peak-as-amplitude: {step: P_a, is: P_max, why: "You took the greatest load as the amplitude. The amplitude is half the range."}
      mean-against-endurance: {step: A, is: fos * P_max / Se, why: "You compared the whole peak load with the endurance limit. The mean goes with $Syt$."}
    text: The bar is solid and round. Find its least diameter, without rounding up to a standard size.
  - id: area-in-symbols
    form: symbolic
    ask: A
    set: {P_min: P_max / 2}
    figure: none
    diagram: none
    mistakes:
      strengths-exchanged: {step: A, is: fos * (P_a / Syt + P_m / Se), why: "You exchanged the strengths. The amplitude goes with $Se$, and the mean with $Syt$."}
    key: fos * P_max * (1 / Se + 3 / Syt) / 4
    wrong:
      range-as-amplitude: fos * P_max * (2 / Se + 3 / Syt) / 4
      strengths-exchanged: fos * P_max * (3 / Se + 1 / Syt) / 4
      static-design: fos * P_max / Syt
    stem: >
      The pull in a plain bar varies between {{ P_max }} and half of that. The bar has a yield strength {{ Syt }} and a
      corrected endurance limit {{ Se }}.
    text: What area gives a factor of safety {{ fos }} by the Soderberg line?
