id: greatest-stress-for-infinite-life
title: Greatest stress of a cycle for infinite life
topic: fatigue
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
