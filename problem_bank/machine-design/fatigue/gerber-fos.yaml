id: gerber-fos
title: Factor of safety by the Gerber parabola
topic: fatigue
idea: "The mean and the amplitude grow together, so the factor of safety is the multiple that carries the working point out to the parabola."
givens:
  sigma_max: {unit: MPa, from: 100, to: 320, step: 10}
  sigma_min: {unit: MPa, from: -40, to: 140, step: 10}
  Se: {unit: MPa, table: steels}
  Sut: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
  Kf: {from: 1.2, to: 1.8, step: 0.05}
positive: [Se, Sut, Kf]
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
    say: On the parabola, $fos * sigma_af / Se + (fos * sigma_m / Sut)^2 = 1$. The positive root is
    is: gerber_fos(sigma_af, sigma_m, Se, Sut)
mistakes:
  range-as-amplitude:
    step: sigma_a
    is: sigma_max - sigma_min
    why: You used the whole stress range. The amplitude is half of it.
  notch-left-out:
    step: sigma_af
    is: sigma_a
    why: You left out the notch. Multiply the amplitude by $Kf$.
  factor-outside-square:
    step: fos
    is: 1 / (sigma_af / Se + (sigma_m / Sut)^2)
    why: You kept the factor of safety outside the square. It multiplies the mean stress, so it is squared with it.
  goodman-line:
    step: fos
    is: goodman_fos(sigma_af, sigma_m, Se, Sut)
    why: You did not square the term of the mean stress, and so used the Goodman line.
  endurance-in-mean-term:
    step: fos
    is: gerber_fos(sigma_af, sigma_m, Se, Se)
    why: You divided the mean stress by $Se$. The parabola meets the axis of mean stress at $Sut$.
diagram: {kind: mean-stress-diagram, lines: gerber, mean: sigma_m, amplitude: sigma_af, endurance: Se, Sut: Sut, fos: fos}
questions:
  - ask: fos
    marks: 2
    difficulty: hard
    plausible: [0.5, 8]
    text: >
      The nominal normal stress at a groove in the steel piston rod of a pump cycles between {{ sigma_min }} and
      {{ sigma_max }}, tension being positive. The ultimate tensile strength is {{ Sut }}, and the endurance limit,
      corrected for everything but the groove, is {{ Se }}. The fatigue stress concentration factor, {{ Kf }},
      applies to the stress amplitude only. The mean and the amplitude grow in proportion. Find the factor of
      safety by the Gerber criterion.
