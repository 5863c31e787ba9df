id: asme-elliptic-fos
title: Factor of safety by the ASME ellipse
topic: fatigue
idea: "The mean and the amplitude grow together, so the factor of safety is the multiple that carries the working point out to the ellipse."
givens:
  sigma_max: {unit: MPa, from: 100, to: 320, step: 10}
  sigma_min: {unit: MPa, from: -40, to: 120, step: 10}
  Se: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
  Kf: {from: 1.2, to: 1.8, step: 0.05}
positive: [Se, Syt, Kf]
possible:
  - sigma_max >= sigma_min
require:
  - sigma_a >= 30
  - 1.3 <= fos <= 4
  - fos * sigma_max <= Syt
steps:
  sigma_m:
    say: Mean stress
    is: cycle_mean(sigma_max, sigma_min)
    unit: MPa
  sigma_a:
    say: Stress amplitude
    is: cycle_amplitude(sigma_max, sigma_min)
    unit: MPa
  sigma_af:
    say: The notch acts on the amplitude only
    is: Kf * sigma_a
    unit: MPa
  fos:
    say: On the ellipse, $(fos * sigma_af / Se)^2 + (fos * sigma_m / Syt)^2 = 1$
    is: asme_elliptic_fos(sigma_af, sigma_m, Se, Syt)
mistakes:
  range-as-amplitude:
    step: sigma_a
    is: sigma_max - sigma_min
    why: You used the whole stress range. The amplitude is half of it.
  notch-left-out:
    step: sigma_af
    is: sigma_a
    why: You left out the notch. Multiply the amplitude by $Kf$.
  root-left-out:
    step: fos
    is: fos^2
    why: You left out the square root. The sum of the two squares is $1/fos^2$.
  soderberg-line:
    step: fos
    is: soderberg_fos(sigma_af, sigma_m, Se, Syt)
    why: You added the two ratios without squaring them, which is the Soderberg line.
diagram: {kind: mean-stress-diagram, lines: asme, mean: sigma_m, amplitude: sigma_af, endurance: Se, Syt: Syt, fos: fos}
questions:
  - ask: fos
    marks: 2
    difficulty: medium
    plausible: [0.5, 8]
    text: >
      The nominal bending stress at the shoulder of a steel lever cycles between {{ sigma_min }} and
      {{ sigma_max }}, tension being positive. The steel yields at {{ Syt }}, and its endurance limit, corrected for
      everything but the shoulder, is {{ Se }}. The fatigue stress concentration factor, {{ Kf }}, applies to the
      stress amplitude only. The mean and the amplitude grow in proportion. Find the factor of safety by the ASME
      elliptic criterion.
