id: soderberg-fos
title: Factor of safety by the Soderberg line
topic: fatigue
idea: "By Soderberg's line the amplitude uses a share of the endurance limit and the mean a share of the yield strength, and the shares add up to $1/fos$."
givens:
  sigma_max: {unit: MPa, from: 100, to: 300, step: 10}
  sigma_min: {unit: MPa, from: -60, to: 100, step: 10}
  Se: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
  Kf: {from: 1.2, to: 1.8, step: 0.05}
positive: [Se, Syt, Kf]
possible:
  - sigma_max >= sigma_min
require:
  - sigma_a >= 30
  - 1.2 <= fos <= 4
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
    say: The Soderberg line joins $Se$ to $Syt$
    is: soderberg_fos(sigma_af, sigma_m, Se, Syt)
mistakes:
  range-as-amplitude:
    step: sigma_a
    is: sigma_max - sigma_min
    why: You used the whole stress range. The amplitude is half of it.
  notch-left-out:
    step: sigma_af
    is: sigma_a
    why: You left out the notch. Multiply the amplitude by $Kf$.
  notch-on-mean-too:
    step: fos
    is: soderberg_fos(sigma_af, Kf * sigma_m, Se, Syt)
    why: You applied $Kf$ to the mean stress as well. Here it acts on the amplitude only.
  mean-left-out:
    step: fos
    is: Se / sigma_af
    why: You left out the mean stress. A tensile mean lowers the safe amplitude.
diagram: {kind: mean-stress-diagram, lines: soderberg, mean: sigma_m, amplitude: sigma_af, endurance: Se, Syt: Syt, fos: fos}
questions:
  - ask: fos
    marks: 2
    difficulty: medium
    plausible: [0.5, 8]
    text: >
      The nominal normal stress at a notch in a steel link cycles between {{ sigma_min }} and {{ sigma_max }}.
      The steel yields at {{ Syt }}, and its endurance limit, corrected for everything but the notch, is {{ Se }}.
      The fatigue stress concentration factor, {{ Kf }}, applies to the stress amplitude only. Find the factor of
      safety by the Soderberg criterion.
  - id: endurance-needed
    ask: Se
    knowing: [fos]
    figures: 2
    marks: 2
    require: sigma_m * fos <= 0.6 * Syt
    diagram: none
    text: >
      The nominal stress at a notch in a steel link cycles between {{ sigma_min }} and {{ sigma_max }}. The steel yields
      at {{ Syt }}. The fatigue stress concentration factor, {{ Kf }}, applies to the amplitude only. Find the endurance
      limit, corrected for everything but the notch, that gives a factor of safety of {{ fos }} by the Soderberg line.
