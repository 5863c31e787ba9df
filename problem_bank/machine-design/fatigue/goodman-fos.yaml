id: goodman-fos
title: Factor of safety by the Goodman line
topic: fatigue
idea: "A tensile mean stress lowers the safe amplitude, and the factor of safety is how far both can be scaled up before the working point meets a limit."
givens:
  sigma_max: {unit: MPa, from: 100, to: 440, step: 10}
  sigma_min: {unit: MPa, from: -60, to: 340, step: 10}
  Se: {unit: MPa, table: steels}
  Sut: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
  Kf: {from: 1.2, to: 1.8, step: 0.05}
positive: [Se, Sut, Syt, Kf]
possible:
  - sigma_max >= sigma_min
  - Syt <= Sut
require:
  - sigma_a >= 20
  - sigma_max < Syt
  - sigma_af <= 0.9 * Se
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
    say: The Goodman line joins $Se$ to $Sut$
    is: goodman_fos(sigma_af, sigma_m, Se, Sut)
    symbol: fos_goodman
  fos_yield:
    say: Yielding at the peak of the nominal stress
    is: first_cycle_yield_fos(sigma_a, sigma_m, Syt)
  fos_modified:
    say: The load line meets the nearer limit first
    is: min(fos, fos_yield)
    symbol: fos
  fos_soderberg:
    say: The Soderberg line joins $Se$ to $Syt$
    is: soderberg_fos(sigma_af, sigma_m, Se, Syt)
  fos_gerber:
    say: The Gerber parabola joins $Se$ to $Sut$
    is: gerber_fos(sigma_af, sigma_m, Se, Sut)
  fos_asme:
    say: The ASME ellipse joins $Se$ to $Syt$
    is: asme_elliptic_fos(sigma_af, sigma_m, Se, Syt)
mistakes:
  range-as-amplitude:
    step: sigma_a
    is: sigma_max - sigma_min
    why: You used the whole stress range. The amplitude is half of it.
  notch-left-out:
    step: sigma_af
    is: sigma_a
    for: fos
    why: You left out the notch. Multiply the amplitude by $Kf$.
  notch-on-mean-too:
    step: fos
    is: goodman_fos(sigma_af, Kf * sigma_m, Se, Sut)
    for: fos
    why: You applied $Kf$ to the mean stress as well. Here it acts on the amplitude only.
  mean-left-out:
    step: fos
    is: Se / sigma_af
    for: fos
    why: You left out the mean stress. A tensile mean lowers the safe amplitude.
  soderberg-line:
    step: fos_modified
    is: soderberg_fos(sigma_af, sigma_m, Se, Syt)
    why: You joined $Se$ to $Syt$, which is the Soderberg line. Check the Goodman line and the yield line separately.
  yield-not-checked:
    step: fos_modified
    is: fos
    when: fos_yield < fos
    why: You used the Goodman line alone. Here the load line meets the yield line first.
  yield-alone:
    step: fos_modified
    is: fos_yield
    when: fos < fos_yield
    why: You used the yield line alone. Here the load line meets the Goodman line first.
stem: >
  The nominal normal stress at the fillet of a steel rocker arm cycles between {{ sigma_min }} and {{ sigma_max }},
  tension being positive. The fatigue stress concentration factor, {{ Kf }}, applies to the stress amplitude only.
  The endurance limit, corrected for everything but the fillet, is {{ Se }}, and the ultimate tensile strength is
  {{ Sut }}.
questions:
  - ask: fos
    marks: 2
    difficulty: medium
    plausible: [0.5, 8]
    require: [1.2 <= fos <= 4, fos <= fos_yield]
    diagram: {kind: mean-stress-diagram, lines: goodman, mean: sigma_m, amplitude: sigma_af, endurance: Se, Sut: Sut, fos: fos}
    text: The mean and the amplitude grow in proportion. Find the factor of safety by the Goodman line.
  - ask: fos_modified
    marks: 2
    difficulty: hard
    plausible: [0.5, 8]
    require: [1.2 <= fos_modified <= 4, sigma_min > 0]
    diagram:
      kind: mean-stress-diagram
      lines: [goodman, yield]
      mean: sigma_m
      amplitude: sigma_a
      endurance: Se / Kf
      Sut: Sut
      Syt: Syt
      fos: fos_modified
    text: >
      The steel yields at {{ Syt }}. The mean and the amplitude grow in proportion. Find the factor of safety by the
      modified Goodman diagram, whose yield line applies to the nominal stresses, without $Kf$.
  - id: which-predict-failure
    types: msq
    marks: 2
    difficulty: hard
    require: [fos_soderberg < 1.12, fos_gerber > 0.88]
    diagram:
      kind: mean-stress-diagram
      lines: [soderberg, goodman, gerber, asme]
      mean: sigma_m
      amplitude: sigma_af
      endurance: Se
      Sut: Sut
      Syt: Syt
    text: >
      The steel yields at {{ Syt }}. A criterion predicts failure if it gives a factor of safety below 1. Which of
      the following statements is/are TRUE?
    statements:
      - {about: soderberg, is: fos_soderberg < 1, say: The Soderberg line predicts failure., why: Failure needs $fos_soderberg < 1$.}
      - {about: soderberg, is: fos_soderberg > 1, say: The arm is safe by the Soderberg line., why: Safety needs $fos_soderberg > 1$.}
      - {about: goodman, is: fos < 1, say: The Goodman line predicts failure., why: Failure needs $fos < 1$.}
      - {about: goodman, is: fos > 1, say: The arm is safe by the Goodman line., why: Safety needs $fos > 1$.}
      - {about: gerber, is: fos_gerber < 1, say: The Gerber parabola predicts failure., why: Failure needs $fos_gerber < 1$.}
      - {about: gerber, is: fos_gerber > 1, say: The arm is safe by the Gerber parabola., why: Safety needs $fos_gerber > 1$.}
      - {about: asme, is: fos_asme < 1, say: The ASME ellipse predicts failure., why: Failure needs $fos_asme < 1$.}
      - {about: asme, is: fos_asme > 1, say: The arm is safe by the ASME ellipse., why: Safety needs $fos_asme > 1$.}
  - id: which-limit-governs
    marks: 2
    require: [sigma_min > 0, 0.7 <= fos_modified <= 2]
    text: >
      The steel yields at {{ Syt }}. The yield line applies to the nominal stresses, without $Kf$. A rising load scales
      the mean and the amplitude alike. On the modified Goodman diagram, the working point lies
    options:
      - {say: "inside, and a rising load meets the Goodman line first", is: fos > 1 and fos < fos_yield, why: That needs $1 < fos < fos_yield$.}
      - {say: "inside, and a rising load meets the yield line first", is: fos_yield > 1 and fos_yield < fos, why: That needs $1 < fos_yield < fos$.}
      - {say: "outside the Goodman line, but inside the yield line", is: fos < 1, why: That needs $fos < 1$.}
      - {say: "outside the yield line, but inside the Goodman line", is: fos_yield < 1, why: That needs a peak stress above $Syt$.}
