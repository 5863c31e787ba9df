id: required-ultimate-strength
title: Tensile strength needed for infinite life
topic: fatigue
idea: "Each strength in the fatigue criterion is a known multiple of $Sut$, so the criterion is one equation for it."
givens:
  sigma_max: {unit: MPa, from: 140, to: 320, step: 10}
  sigma_min: {unit: MPa, from: -120, to: 60, step: 10}
  fos: {choose: [1.25, 1.4, 1.5, 1.6, 1.75, 1.8, 2]}
  r_e: {choose: [0.3, 0.35, 0.4, 0.45]}
  r_y: {choose: [0.6, 0.65, 0.7, 0.75]}
positive: [fos, r_e, r_y]
possible:
  - sigma_max >= sigma_min
  - r_e <= 1 and r_y <= 1
require:
  - sigma_m >= 40
  - Sut_gerber >= 400 and Sut_soderberg <= 1200
  - fos * sigma_max <= r_y * Sut_gerber
steps:
  sigma_m:
    say: Mean stress
    is: cycle_mean(sigma_max, sigma_min)
    unit: MPa
  sigma_a:
    say: Stress amplitude
    is: cycle_amplitude(sigma_max, sigma_min)
    unit: MPa
  Sut_goodman:
    say: Put $Se = r_e * Sut$ in the Goodman line, $sigma_a / Se + sigma_m / Sut = 1 / fos$
    is: fos * (sigma_a / r_e + sigma_m) if sigma_m >= 0 else fos * sigma_a / r_e
    since: false
    unit: MPa
    symbol: Sut
  Sut_soderberg:
    say: Put $Se = r_e * Sut$ and $Syt = r_y * Sut$ in the Soderberg line, $sigma_a / Se + sigma_m / Syt = 1 / fos$
    is: fos * (sigma_a / r_e + sigma_m / r_y) if sigma_m >= 0 else fos * sigma_a / r_e
    since: false
    unit: MPa
    symbol: Sut
  Sut_gerber:
    say: Put $Se = r_e * Sut$ in the parabola, $fos * sigma_a / Se + (fos * sigma_m / Sut)^2 = 1$, and take the positive root
    is: fos / 2 * (sigma_a / r_e + sqrt((sigma_a / r_e)^2 + 4 * sigma_m^2)) if sigma_m >= 0 else fos * sigma_a / r_e
    since: false
    unit: MPa
    symbol: Sut
  Se_goodman: {say: Endurance limit of the steel found by Goodman, is: r_e * Sut_goodman, unit: MPa, symbol: Se}
  Se_gerber: {say: Endurance limit of the steel found by Gerber, is: r_e * Sut_gerber, unit: MPa, symbol: Se}
  Se_soderberg: {say: Endurance limit of the steel found by Soderberg, is: r_e * Sut_soderberg, unit: MPa, symbol: Se}
  Syt: {say: Yield strength of that steel, is: r_y * Sut_soderberg, unit: MPa}
mistakes:
  range-as-amplitude:
    step: sigma_a
    is: sigma_max - sigma_min
    why: You used the whole stress range. The amplitude is half of it.
  goodman-without-mean:
    step: Sut_goodman
    is: fos * sigma_a / r_e
    why: You left out the mean stress. A tensile mean calls for a stronger steel.
  goodman-without-factor:
    step: Sut_goodman
    is: Sut_goodman / fos
    why: You left out the factor of safety.
  goodman-for-soderberg:
    step: Sut_soderberg
    is: fos * (sigma_a / r_e + sigma_m)
    why: You divided the mean stress by $Sut$. The Soderberg line ends at $Syt$.
  yield-strength-found:
    step: Sut_soderberg
    is: r_y * Sut_soderberg
    why: You found the yield strength. Divide it by $r_y$ for the ultimate strength.
  goodman-for-gerber:
    step: Sut_gerber
    is: fos * (sigma_a / r_e + sigma_m)
    why: You did not square the term of the mean stress, and so used the Goodman line.
  gerber-without-factor:
    step: Sut_gerber
    is: Sut_gerber / fos
    why: You left out the factor of safety.
stem: >
  A steel is to be chosen for an unnotched connecting link, in which the stress cycles between {{ sigma_min }} and
  {{ sigma_max }}, tension being positive. The link needs infinite life, with a factor of safety of {{ fos }} on
  both the mean and the amplitude. Take the corrected endurance limit as {{ r_e }} times the ultimate tensile
  strength.
questions:
  - ask: Sut_goodman
    marks: 2
    difficulty: medium
    diagram: {kind: mean-stress-diagram, lines: goodman, mean: sigma_m, amplitude: sigma_a, endurance: Se_goodman, Sut: Sut_goodman, fos: fos}
    text: Find the least ultimate tensile strength by the Goodman line.
  - ask: Sut_soderberg
    marks: 2
    difficulty: medium
    diagram: {kind: mean-stress-diagram, lines: soderberg, mean: sigma_m, amplitude: sigma_a, endurance: Se_soderberg, Syt: Syt, fos: fos}
    text: >
      The yield strength is {{ r_y }} times the ultimate tensile strength. Find the least ultimate tensile strength
      by the Soderberg line.
  - ask: Sut_gerber
    marks: 2
    difficulty: hard
    diagram: {kind: mean-stress-diagram, lines: gerber, mean: sigma_m, amplitude: sigma_a, endurance: Se_gerber, Sut: Sut_gerber, fos: fos}
    text: Find the least ultimate tensile strength by the Gerber parabola.
