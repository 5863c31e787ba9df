id: rectangular-cantilever-fatigue-fos
title: Fatigue safety of a rectangular cantilever
topic: fatigue
idea: "The fixed end can fail by fatigue or by yielding at the peak load, so the lower of the two factors of safety counts."
givens:
  F_min: {unit: N, from: 200, to: 2400, step: 100}
  F_max: {unit: N, from: 800, to: 4000, step: 100}
  L: {unit: mm, from: 80, to: 250, step: 10}
  b: {unit: mm, from: 10, to: 20, step: 2}
  h: {unit: mm, from: 20, to: 40, step: 2}
  steel: {table: steels, column: name}
  Se: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
  Sut: {unit: MPa, table: steels}
positive: [L, b, h, Se, Syt, Sut]
possible:
  - F_max >= F_min
require:
  - 1.25 * F_min <= F_max
  - L >= 5 * h
  - 1.3 <= fos <= 3.5
steps:
  F:
    say: Mean load
    is: cycle_mean(F_max, F_min)
    unit: N
  Z:
    say: Section modulus
    is: b * h^2 / 6
    unit: mm^3
  sigma_m:
    say: Mean stress at the fixed end, on the face where it is tensile
    is: abs(F) * L / Z
    unit: MPa
  sigma_a:
    say: Stress amplitude there
    is: cycle_amplitude(F_max, F_min) * L / Z
    unit: MPa
  n_f:
    say: Factor of safety on the Goodman line
    is: goodman_fos(sigma_a, sigma_m, Se, Sut)
    since: false
  n_y:
    say: Factor of safety against yielding at the peak
    is: first_cycle_yield_fos(sigma_a, sigma_m, Syt)
    since: false
  fos:
    say: The lower one governs
    is: min(n_f, n_y)
mistakes:
  sides-swapped:
    step: Z
    is: h * b^2 / 6
    why: You swapped the width and the depth. The depth lies along the load.
  range-as-amplitude:
    step: sigma_a
    is: 2 * sigma_a
    why: You used the whole range of the load. The amplitude is half of it.
  yield-not-checked:
    step: fos
    is: n_f
    when: n_y < 0.96 * n_f
    why: You checked only the Goodman line. With this high a mean, yielding comes first.
  simple-span-moment: {step: sigma_a, is: sigma_a / 4, also: {sigma_m: sigma_m / 4}, why: "You used $F*L/4$, the moment in a simple span. At the fixed end of a cantilever it is $F*L$."}
  arm-halved: {step: sigma_a, is: sigma_a / 2, also: {sigma_m: sigma_m / 2}, why: "You used an arm of $L/2$, as for a load spread along the beam. This load is at the free end."}
figure:
  - {kind: member, length: L, short: true, supports: {at: 0, kind: fixed}, forces: {at: L, size: F}, spans: {start: 0, end: L, size: L}}
  - {kind: rectangle-section, width: b, depth: h}
diagram: {kind: mean-stress-diagram, lines: [goodman, yield], mean: sigma_m, amplitude: sigma_a, endurance: Se, Sut: Sut, Syt: Syt, fos: fos}
stem: >
  A cantilever of {{ steel }} is {{ L }} long, {{ b }} wide and {{ h }} deep. A downward load $F$ at its free end cycles
  between {{ F_min }} and {{ F_max }}. Neglect stress concentration.
questions:
  - ask: fos
    marks: 2
    difficulty: hard
    text: >
      The corrected endurance limit is {{ Se }}, the yield strength {{ Syt }} and the ultimate strength {{ Sut }}. Find the
      factor of safety on the load by the modified Goodman criterion, which also guards against yielding.
  - ask: sigma_a
    idea: "The bending stress is greatest at the fixed end and follows the load, so its amplitude comes from half the range of the load."
    marks: 1
    difficulty: easy
    text: Find the greatest amplitude of bending stress in it.
