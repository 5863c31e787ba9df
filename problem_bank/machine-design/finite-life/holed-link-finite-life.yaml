id: holed-link-finite-life
title: Life of a holed link under a fluctuating pull
topic: finite-life
idea: "The S-N line holds only for reversed stress, so the real cycle is replaced by the reversed one that does the same damage."
tolerance: 4%
givens:
  w: {unit: mm, from: 50, to: 90, step: 10}
  d: {unit: mm, choose: [10, 12, 16, 20]}
  t: {unit: mm, choose: [5, 6, 8, 10]}
  P_max: {unit: kN, from: 40, to: 200, step: 5}
  P_min: {unit: kN, from: -40, to: 0, step: 5}
  Kf: {from: 1.9, to: 2.3, step: 0.1}
  Sut: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
  S_1000: {unit: MPa, is: 0.9 * Sut, step: 5}
  Se: {unit: MPa, table: steels}
positive: [w, t, Kf, Sut, Se]
possible: [0 <= d < w, P_min <= P_max, S_1000 > Se, sigma_m < Sut]
require: [1.3 * Se <= S <= 0.7 * S_1000, sigma_m >= 0.12 * Sut, P_max / A <= 0.75 * Syt]
steps:
  A: {say: "Find the cycle at the hole, turn it into a reversed stress that does the same damage, and enter the S-N line. The net area is", is: (w - d) * t, unit: mm^2}
  sigma_m: {say: Mean stress, is: (P_max + P_min) / (2 * A), unit: MPa}
  sigma_a: {say: Amplitude at the hole, is: Kf * (P_max - P_min) / (2 * A), unit: MPa}
  S: {say: The Goodman line through this point and $Sut$ meets the axis of amplitude at, is: sigma_a / (1 - sigma_m / Sut), unit: MPa}
  x: {say: "The logarithm of the life, from the S-N line", is: 3 + 3 * log10(S_1000 / S) / log10(S_1000 / Se)}
  N: {say: Life in cycles, is: 10^x}
mistakes:
  mean-left-out: {step: S, is: sigma_a, why: You entered the line with the amplitude alone. A tensile mean shortens the life.}
  gross-section: {step: A, is: w * t, why: You used the full width. The factor goes with the net section.}
  notch-on-mean-too: {step: sigma_m, is: Kf * sigma_m, why: You applied $Kf$ to the mean stress as well.}
  linear-stress-axis: {step: x, is: 3 + 3 * (S_1000 - S) / (S_1000 - Se), why: You interpolated the stress on a linear scale. The line is straight in its logarithm.}
  mean-added: {step: S, is: sigma_a + sigma_m, why: You added the mean to the amplitude. Use the Goodman line to allow for it.}
figure: {kind: holed-plate, load: P_max, width: w, hole: d}
diagram: {kind: sn-line, high: S_1000, endurance: Se, stress: S, life: N}
questions:
  - ask: N
    marks: 2
    difficulty: hard
    text: >
      A steel link, {{ w }} wide and {{ t }} thick, has a central hole of diameter {{ d }}. Its axial load cycles between
      {% if P_min == 0 %}{{ P_min }}{% else %}{{ P_min | sense }}{% endif %} and {{ P_max | sense }}. A fatigue stress
      concentration factor of {{ Kf }}, based on the net section, applies to the amplitude only. The ultimate strength is
      {{ Sut }}. Without the hole, the S-N line for reversed stress is straight on log-log axes, from {{ S_1000 }} at 10³
      cycles to {{ Se }} at 10⁶. Allowing for the mean stress by Goodman's relation, find the life in cycles.
