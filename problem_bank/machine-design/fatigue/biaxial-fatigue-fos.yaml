id: biaxial-fatigue-fos
title: Fatigue under two fluctuating normal stresses
topic: fatigue
idea: "The two stresses rise and fall together, so they act like one stress whose mean and amplitude are the von Mises stresses of theirs."
givens:
  sx_max: {unit: MPa, from: 90, to: 220, step: 10, symbol: sigma_x_max}
  sx_min: {unit: MPa, from: -20, to: 80, step: 10, symbol: sigma_x_min}
  sy_max: {unit: MPa, from: 50, to: 150, step: 10, symbol: sigma_y_max}
  sy_min: {unit: MPa, from: -20, to: 60, step: 10, symbol: sigma_y_min}
  Se: {unit: MPa, table: steels}
  Sut: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
positive: [Se, Sut]
possible:
  - sx_max >= sx_min
  - sy_max >= sy_min
require:
  - sigma_xa >= 25 and sigma_ya >= 15
  - sigma_xa != sigma_ya and sigma_xm != sigma_ym
  - 1.3 <= fos <= 4
  - sigma_m + sigma_a <= 0.85 * Syt
steps:
  sigma_xm:
    say: Mean stresses
    is: cycle_mean(sx_max, sx_min)
    unit: MPa
  sigma_ym:
    is: cycle_mean(sy_max, sy_min)
    unit: MPa
  sigma_xa:
    say: Stress amplitudes
    is: cycle_amplitude(sx_max, sx_min)
    unit: MPa
  sigma_ya:
    is: cycle_amplitude(sy_max, sy_min)
    unit: MPa
  sigma_m:
    say: Von Mises stress of the means
    is: von_mises_plane(sigma_xm, sigma_ym)
    unit: MPa
  sigma_a:
    say: Von Mises stress of the amplitudes
    is: von_mises_plane(sigma_xa, sigma_ya)
    unit: MPa
  amplitude_ratio:
    say: Slope of the load line
    is: sigma_a / sigma_m if sigma_a > 0 else 0
    since: false
    symbol: A
  fos:
    say: The Goodman line joins $Se$ to $Sut$
    is: goodman_fos(sigma_a, sigma_m, Se, Sut)
    since: false
mistakes:
  range-as-amplitude:
    step: sigma_xa
    is: sx_max - sx_min
    also: {sigma_ya: sy_max - sy_min}
    why: You used the whole range of each stress. An amplitude is half the range.
  cross-term-left-out:
    step: sigma_a
    is: sqrt(sigma_xa^2 + sigma_ya^2)
    also: {sigma_m: sqrt(sigma_xm^2 + sigma_ym^2)}
    why: You left out the cross term of the von Mises stress, $sqrt(sigma_x^2 - sigma_x * sigma_y + sigma_y^2)$.
  doubled-cross-term:
    step: sigma_a
    is: abs(sigma_xa - sigma_ya)
    also: {sigma_m: abs(sigma_xm - sigma_ym)}
    why: You used a cross term of $2 * sigma_x * sigma_y$ in the von Mises stress. It is $sigma_x * sigma_y$.
  mean-left-out:
    step: fos
    is: Se / sigma_a
    why: You left out the mean stresses, which lower the safe amplitude.
stem: >
  At the critical point on the surface of a steel pump casing, $sigma_x$ cycles between {{ sx_min }} and
  {{ sx_max }}, and $sigma_y$ between {{ sy_min }} and {{ sy_max }}. Tension is positive. The two stresses reach
  their maxima together, and there is no shear stress on these planes.
questions:
  - ask: fos
    marks: 2
    difficulty: hard
    plausible: [0.5, 10]
    diagram: {kind: mean-stress-diagram, lines: goodman, mean: sigma_m, amplitude: sigma_a, endurance: Se, Sut: Sut, fos: fos}
    text: >
      The fully corrected endurance limit is {{ Se }}, and the ultimate tensile strength is {{ Sut }}. Combining the
      means and the amplitudes separately by the distortion energy theory, find the factor of safety by the Goodman
      line, with no check for yielding.
  - ask: sigma_a
    marks: 1
    difficulty: medium
    text: Find the equivalent stress amplitude by the distortion energy (von Mises) theory.
