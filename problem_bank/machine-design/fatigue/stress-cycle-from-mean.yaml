id: stress-cycle-from-mean
title: A stress cycle from its mean and its least stress
topic: fatigue
idea: "The stress swings equally far on each side of the mean, so the peak is as far above it as the least stress is below."
givens:
  sigma_m: {unit: MPa, from: 40, to: 200, step: 10}
  sigma_min: {unit: MPa, from: -120, to: 120, step: 10, skip: [0]}
possible:
  - sigma_min <= sigma_m
require:
  - 30 <= sigma_a <= 220
steps:
  sigma_a:
    say: The amplitude is the drop from the mean to the least stress
    is: sigma_m - sigma_min
    unit: MPa
  sigma_max:
    say: Greatest stress
    is: sigma_m + sigma_a
    unit: MPa
  R:
    say: Stress ratio
    is: sigma_min / sigma_max
mistakes:
  sign-of-least-stress:
    step: sigma_a
    is: sigma_m + sigma_min
    why: You added the least stress to the mean. Subtract it, with its sign.
  amplitude-halved:
    step: sigma_a
    is: (sigma_m - sigma_min) / 2
    why: You halved the drop from the mean. That drop is already half the range.
  ratio-inverted:
    step: R
    is: sigma_max / sigma_min
    why: You inverted the ratio. It is the least stress over the greatest.
  one-more-amplitude: {step: sigma_max, is: sigma_m + 2 * sigma_a, why: You added the whole range to the mean. The peak is one amplitude above it.}
  range-as-peak: {step: sigma_max, is: 2 * sigma_a, why: You took the range as the peak. That holds only if the least stress is zero.}
diagram: {kind: stress-cycle, high: sigma_max, low: sigma_min, mean: sigma_m, amplitude: sigma_a}
stem: >
  In a fatigue test, the stress in a specimen varies sinusoidally about a mean of {{ sigma_m }}, and its least value is
  {{ sigma_min }}. Tension is positive.
questions:
  - ask: R
    marks: 1
    difficulty: easy
    text: Find the stress ratio $R$ of the cycle, with its sign.
  - ask: sigma_max
    marks: 1
    difficulty: easy
    text: Find the greatest stress in the cycle.
  - id: range-of-ratio
    text: The ratio $R$ of the least to the greatest stress in this cycle lies between
    options:
      - {say: −1 and −0.25, is: R < -0.25, why: That needs a compression of over a quarter of the tensile peak.}
      - {say: −0.25 and 0, is: -0.25 < R < 0, why: That needs a compression of under a quarter of the tensile peak.}
      - {say: 0 and 0.25, is: 0 < R < 0.25, why: That needs a least tension of under a quarter of the peak.}
      - {say: 0.25 and 1, is: R > 0.25, why: That needs a least tension of over a quarter of the peak.}
