id: stress-cycle-from-mean
title: A stress cycle from its mean and its least stress
topic: fatigue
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
