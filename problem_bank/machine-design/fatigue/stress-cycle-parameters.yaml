id: stress-cycle-parameters
title: Mean, amplitude and ratios of a stress cycle
topic: fatigue
idea: "The two extremes, each with its sign, fix the whole cycle, with the mean midway between them and the amplitude half their difference."
givens:
  sigma_max: {unit: MPa, from: 80, to: 300, step: 5}
  sigma_min: {unit: MPa, from: -140, to: 140, step: 5, skip: 0}
possible:
  - sigma_max >= sigma_min
require:
  - sigma_a >= 20 and sigma_m >= 20
  - abs(R) >= 0.1
steps:
  sigma_m:
    say: Mean stress
    is: cycle_mean(sigma_max, sigma_min)
    unit: MPa
  sigma_a:
    say: Stress amplitude
    is: cycle_amplitude(sigma_max, sigma_min)
    unit: MPa
  R:
    say: The stress ratio is the minimum stress over the maximum, each with its sign
    is: sigma_min / sigma_max if sigma_max > sigma_min else 1
    since: false
  amplitude_ratio:
    say: The amplitude ratio is the amplitude over the mean
    is: sigma_a / sigma_m if sigma_a > 0 else 0
    since: false
    symbol: A
mistakes:
  range-as-amplitude:
    step: sigma_a
    is: sigma_max - sigma_min
    why: You used the whole stress range. The amplitude is half of it.
  mean-as-amplitude:
    step: sigma_a
    is: (sigma_max + sigma_min) / 2
    for: sigma_a
    why: You found the mean stress. The amplitude is half the difference of the extremes, each with its sign.
  ratio-inverted:
    step: R
    is: sigma_max / sigma_min
    why: You inverted the ratio. It is the minimum stress over the maximum.
  amplitude-ratio-found:
    step: R
    is: (sigma_max - sigma_min) / (sigma_max + sigma_min)
    why: You found the amplitude ratio, which is the amplitude over the mean.
  sign-dropped:
    step: R
    is: abs(R)
    when: sigma_min < 0
    why: You dropped the sign of the compressive stress.
  mean-over-amplitude:
    step: amplitude_ratio
    is: sigma_m / sigma_a
    why: You divided the mean by the amplitude. The ratio is the amplitude over the mean.
  amplitude-over-peak:
    step: amplitude_ratio
    is: sigma_a / sigma_max
    why: You divided the amplitude by the maximum stress. Divide it by the mean.
diagram: {kind: stress-cycle, high: sigma_max, low: sigma_min, mean: sigma_m, amplitude: sigma_a}
stem: >
  A strain gauge on a tie rod of a vibrating screen shows that, in every cycle, the axial stress varies between
  {{ sigma_min | sense }} and {{ sigma_max | sense }}.
questions:
  - ask: sigma_a
    marks: 1
    difficulty: easy
    mistakes:
      half-the-peak: {step: sigma_a, is: sigma_max / 2, why: "You halved the greatest stress. That gives the amplitude only if the least stress is zero."}
      peak-as-amplitude: {step: sigma_a, is: sigma_max, why: "You took the greatest stress. That is the amplitude only if the mean is zero."}
    text: Find the stress amplitude.
  - ask: R
    marks: 1
    difficulty: easy
    mistakes:
      least-over-mean: {step: R, is: sigma_min / sigma_m, why: "You divided the least stress by the mean. Divide it by the greatest."}
    text: Taking tension as positive, find the stress ratio $R$ of the cycle.
  - ask: amplitude_ratio
    marks: 1
    difficulty: easy
    text: Taking tension as positive, find the amplitude ratio of the cycle, $sigma_a/sigma_m$.
  - id: peak-from-amplitude
    ask: sigma_max
    knowing: [sigma_a]
    figures: 4
    require: sigma_min < 0
    difficulty: easy
    without: [mean-as-amplitude]
    mistakes:
      range-found: {step: sigma_max, is: 2 * sigma_a, why: That is the range. Add it to the least stress.}
      sign-lost: {step: sigma_max, is: 2 * sigma_a - sigma_min, why: "You subtracted the least stress from the range. Add it, with its sign."}
      half-amplitude: {step: sigma_max, is: sigma_min + sigma_a / 2, why: You halved the amplitude. The peak lies two amplitudes above the least stress.}
      amplitude-as-peak: {step: sigma_max, is: sigma_a, why: "You took the amplitude as the peak. That holds only if the mean is zero."}
    diagram: none
    stem: The stress in a tie rod cycles with an amplitude of {{ sigma_a }}. Its least value is {{ sigma_min | sense }}.
    text: Find the greatest stress in the cycle.
