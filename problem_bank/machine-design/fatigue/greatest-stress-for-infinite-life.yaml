id: greatest-stress-for-infinite-life
title: Greatest stress of a cycle for infinite life
topic: fatigue
idea: "The mean and the amplitude are fixed shares of the peak stress, so the fatigue line gives one equation for the peak."
givens:
  R: {choose: [-0.5, -0.4, -0.3, -0.25, -0.2, 0.1, 0.2, 0.25], default: 0}
  steel: {table: steels, column: name}
  Se: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
  Sut: {unit: MPa, table: steels}
  fos: {from: 1.4, to: 3.6, step: 0.1}
positive: [Se, Syt, Sut, fos]
possible:
  - -1 <= R < 1
steps:
  a:
    say: The amplitude as a share of the greatest stress
    is: (1 - R) / 2
  m:
    say: The mean as a share of the greatest stress
    is: (1 + R) / 2
  sigma_soderberg:
    say: On the Soderberg line, with the factor of safety on both the mean and the amplitude
    is: 1 / (fos * (a / Se + m / Syt))
    unit: MPa
    symbol: sigma_max
  sigma_goodman:
    say: On the Goodman line, with the factor of safety on both the mean and the amplitude
    is: 1 / (fos * (a / Se + m / Sut))
    unit: MPa
    symbol: sigma_max
mistakes:
  range-as-amplitude:
    step: a
    is: 1 - R
    why: You used the whole range of stress. The amplitude is half of it.
  mean-left-out:
    step: m
    is: 0
    why: You left out the mean stress. A tensile mean lowers the safe amplitude.
  lines-swapped:
    step: sigma_soderberg
    is: 1 / (fos * (a / Se + m / Sut))
    also: {sigma_goodman: 1 / (fos * (a / Se + m / Syt))}
    why: You used the other strength. Soderberg's line ends at $Syt$, and Goodman's at $Sut$.
  factor-left-out:
    step: sigma_soderberg
    is: fos * sigma_soderberg
    also: {sigma_goodman: fos * sigma_goodman}
    why: You left out the factor of safety.
  amplitude-found:
    step: sigma_soderberg
    is: a * sigma_soderberg
    also: {sigma_goodman: a * sigma_goodman}
    why: That is the amplitude. Add the mean to get the peak.
stem: >
  A link of {{ steel }} has a corrected endurance limit of {{ Se }}, a yield strength of {{ Syt }} and an ultimate
  strength of {{ Sut }}. It must have an infinite life, with a factor of safety of {{ fos }} on the load.
questions:
  - ask: sigma_soderberg
    marks: 1
    set: {R: 0}
    decoys: [Sut]
    text: Its stress cycles between zero and a tensile peak. Find the greatest permissible peak stress by the Soderberg criterion.
  - ask: sigma_goodman
    marks: 2
    decoys: [Syt]
    text: >
      Its stress cycles with a tensile peak and a ratio of least to greatest stress of {{ R }}. Find the greatest permissible peak stress by
      the Goodman line, with no separate check on yielding.
  - id: peak-in-symbols
    form: symbolic
    ask: sigma_goodman
    set: {R: 0, fos: 1}
    key: 2 * Se * Sut / (Se + Sut)
    wrong:
      range-as-amplitude: 2 * Se * Sut / (Se + 2 * Sut)
      mean-left-out: 2 * Se
      stopped-at-amplitude: Se * Sut / (Se + Sut)
    mistakes:
      stopped-at-amplitude: {step: sigma_goodman, is: sigma_goodman / 2, why: That is the amplitude. Add the mean to get the peak.}
    without: [lines-swapped, factor-left-out, amplitude-found]
    stem: A steel link has a corrected endurance limit {{ Se }} and an ultimate strength {{ Sut }}.
    text: Its stress cycles between zero and a tensile peak. By the Goodman line, what is the greatest peak for an infinite life?
