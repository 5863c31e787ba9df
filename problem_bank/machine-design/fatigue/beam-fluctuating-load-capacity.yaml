id: beam-fluctuating-load-capacity
title: Fluctuating load that a round beam can carry
topic: fatigue
idea: "The mean stress and the amplitude are both in proportion to $P$, so the fatigue line gives one equation for it."
givens:
  L: {unit: mm, from: 500, to: 1200, step: 50}
  d: {unit: mm, from: 35, to: 70, step: 5}
  ratio: {choose: [2, 2.5, 3, 4, 5], symbol: r}
  Sut: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
  Se_prime: {unit: MPa, is: 0.5 * Sut}
  k_surface: {from: 0.72, to: 0.9, step: 0.02}
  k_size: {choose: [0.75, 0.8, 0.85]}
  fos: {choose: [1.3, 1.4, 1.5, 1.6, 1.8, 2]}
positive: [L, d, Sut, Syt, Se_prime, k_surface, k_size, fos]
possible:
  - Syt <= Sut
require:
  - L >= 10 * d
steps:
  Se:
    say: Endurance limit of the beam
    is: k_surface * k_size * Se_prime
    unit: MPa
  Z:
    say: Section modulus
    is: pi * d^3 / 32
    unit: mm^3
  s:
    say: The moment at mid-span is $P * L / 4$, so the bending stress for each unit of load is
    is: L / (4 * Z)
    unit: MPa/kN
  sigma_m_per_P:
    say: The load cycles from $P$ to $ratio * P$, so the mean stress is $sigma_m_per_P * P$, where
    is: (ratio + 1) / 2 * s if ratio >= -1 else -(ratio + 1) / 2 * s
    since: false
    unit: MPa/kN
    symbol: s_m
  sigma_a_per_P:
    say: The stress amplitude is $sigma_a_per_P * P$, where
    is: (ratio - 1) / 2 * s if ratio >= 1 else (1 - ratio) / 2 * s
    since: false
    unit: MPa/kN
    symbol: s_a
  P_goodman:
    say: Put these in the Goodman line, $sigma_a / Se + sigma_m / Sut = 1 / fos$
    is: 1 / (fos * (sigma_a_per_P / Se + sigma_m_per_P / Sut))
    unit: kN
    symbol: P
  P_soderberg:
    say: Put these in the Soderberg line, $sigma_a / Se + sigma_m / Syt = 1 / fos$
    is: 1 / (fos * (sigma_a_per_P / Se + sigma_m_per_P / Syt))
    unit: kN
    symbol: P
  sigma_m_goodman: {say: Mean stress at the Goodman load, is: sigma_m_per_P * P_goodman, unit: MPa}
  sigma_a_goodman: {say: Amplitude at the Goodman load, is: sigma_a_per_P * P_goodman, unit: MPa}
  sigma_m_soderberg: {say: Mean stress at the Soderberg load, is: sigma_m_per_P * P_soderberg, unit: MPa}
  sigma_a_soderberg: {say: Amplitude at the Soderberg load, is: sigma_a_per_P * P_soderberg, unit: MPa}
mistakes:
  factors-left-out:
    step: Se
    is: Se_prime
    why: You used the endurance limit of the specimen. Correct it for surface finish and size.
  polar-modulus:
    step: Z
    is: pi * d^3 / 16
    why: You used $pi * d^3 / 16$, which is the modulus in torsion. In bending it is $pi * d^3 / 32$.
  whole-load-on-one-support:
    step: s
    is: L / (2 * Z)
    why: You took the moment as $P * L / 2$. Each support carries half the load, so it is $P * L / 4$.
  range-as-amplitude:
    step: sigma_a_per_P
    is: (ratio - 1) * s
    why: You used the whole range of the load. The amplitude is half of it.
  greatest-load-by-soderberg:
    step: P_soderberg
    is: ratio * P_soderberg
    why: You found the greatest load of the cycle. $P$ is the least.
  greatest-load-by-goodman:
    step: P_goodman
    is: ratio * P_goodman
    why: You found the greatest load of the cycle. $P$ is the least.
figure: {kind: cycled-beam, span: L, ratio: ratio, diameter: d}
stem: >
  A solid round steel beam of diameter {{ d }} is simply supported over a span of {{ L }}, and does not rotate. A
  downward load at mid-span cycles between $P$ and {{ ratio }}$P$. A rotating-beam specimen of the steel has an
  endurance limit of {{ Se_prime }}. The surface finish factor is {{ k_surface }} and the size factor
  {{ k_size }}; no other correction is needed. Neglect the weight of the beam.
questions:
  - ask: P_goodman
    marks: 2
    difficulty: hard
    require: fos * ratio * s * P_goodman <= Syt
    diagram: {kind: mean-stress-diagram, lines: goodman, mean: sigma_m_goodman, amplitude: sigma_a_goodman, endurance: Se, Sut: Sut, fos: fos}
    text: >
      The ultimate tensile strength is {{ Sut }}. Find the greatest value of $P$ for a factor of safety of
      {{ fos }} by the Goodman line.
  - ask: P_soderberg
    marks: 2
    difficulty: hard
    diagram: {kind: mean-stress-diagram, lines: soderberg, mean: sigma_m_soderberg, amplitude: sigma_a_soderberg, endurance: Se, Syt: Syt, fos: fos}
    text: >
      The steel yields at {{ Syt }}. Find the greatest value of $P$ for a factor of safety of {{ fos }} by the
      Soderberg line.
