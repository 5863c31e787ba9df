id: elliptical-hole-kt
title: Stress concentration at an elliptical hole
topic: stress-concentration
idea: "The load has to flow round the opening, so the wider the opening is across the load, compared with its length along it, the higher the peak stress."
givens:
  a: {unit: mm, from: 4, to: 40, step: 1}
  b: {unit: mm, from: 4, to: 30, step: 1}
  sigma: {unit: MPa, from: 15, to: 90, step: 5, default: 100}
  sigma_p: {unit: MPa, from: 100, to: 200, step: 10, default: 100}
positive: [b, sigma_p]
possible:
  - a >= 0
require:
  - b / 3 <= a <= 3.5 * b
  - a >= 1.2 * b or b >= 1.2 * a
steps:
  Kt:
    say: With $a$ the semi-axis across the load and $b$ the one along it
    is: elliptical_hole_factor(a, b)
  sigma_max:
    say: Peak stress, at the ends of the axis that lies across the load
    is: Kt * sigma
    unit: MPa
  sigma_safe:
    say: The remote stress that brings the peak up to the permissible stress
    is: sigma_p / Kt
    unit: MPa
mistakes:
  axes-swapped:
    step: Kt
    is: elliptical_hole_factor(b, a)
    why: You swapped the axes. The one that lies across the load goes on top, whether it is the longer or not.
  two-left-out:
    step: Kt
    is: 1 + a / b
    why: You used $1 + a/b$. The factor is $1 + 2*a/b$, which gives 3 for a circle.
  one-left-out:
    step: Kt
    is: 2 * a / b
    why: $2*a/b$ gives only the rise in stress. Add 1 for the remote stress itself.
  whole-axis-over-semi-axis:
    step: Kt
    is: 1 + 4 * a / b
    why: You put the whole axis $2*a$ in place of $a$, but kept the semi-axis $b$.
  taken-as-circle:
    step: Kt
    is: 3
    why: You used a factor of 3, which holds only for a circular hole.
figure: {kind: elliptical-hole, stress: sigma, across: a, along: b}
stem: >
  A very wide steel plate in uniform uniaxial tension has a small elliptical opening for a cable. The semi-axes of
  the opening are {{ a }} at right angles to the load and {{ b }} parallel to it.
questions:
  - ask: Kt
    marks: 1
    difficulty: easy
    plausible: [0.6, 20]
    mistakes:
      circle-factor-scaled: {step: Kt, is: 3 * a / b, why: "You scaled the whole factor of a circle by $a/b$. Only its rise of 2 is scaled."}
      semi-axis-as-tip-radius: {step: Kt, is: 1 + 2 * sqrt(a / b), why: "You put $b$ for the tip radius in $1 + 2*sqrt(a/rho)$. That radius is $b^2/a$."}
    text: Find the theoretical stress concentration factor.
  - ask: sigma_max
    marks: 1
    difficulty: easy
    require:
      - 60 <= sigma_max <= 220
    mistakes:
      circle-factor-scaled: {step: Kt, is: 3 * a / b, why: "You scaled the whole factor of a circle by $a/b$. Only its rise of 2 is scaled."}
      semi-axis-as-tip-radius: {step: Kt, is: 1 + 2 * sqrt(a / b), why: "You put $b$ for the tip radius in $1 + 2*sqrt(a/rho)$. That radius is $b^2/a$."}
    text: The stress far from the opening is {{ sigma }}. Find the greatest tensile stress in the plate.
  - ask: sigma_safe
    marks: 1
    difficulty: medium
    mistakes:
      circle-factor-scaled: {step: Kt, is: 3 * a / b, why: "You scaled the whole factor of a circle by $a/b$. Only its rise of 2 is scaled."}
      semi-axis-as-tip-radius: {step: Kt, is: 1 + 2 * sqrt(a / b), why: "You put $b$ for the tip radius in $1 + 2*sqrt(a/rho)$. That radius is $b^2/a$."}
    text: >
      The tensile stress at the edge of the opening must not exceed {{ sigma_p }}. Find the greatest stress $sigma$
      that may be applied far from the opening.
  - id: peak-in-symbols
    form: symbolic
    ask: sigma_max
    difficulty: easy
    key: sigma * (1 + 2 * a / b)
    wrong: {axes-swapped: sigma * (1 + 2 * b / a), two-left-out: sigma * (1 + a / b), one-left-out: 2 * sigma * a / b}
    text: The stress far from the opening is {{ sigma }}. What is the greatest tensile stress in the plate?
  - id: opening-stretched
    ask: Kt
    change: {a: 2 * a}
    types: [nat, mcq]
    without: [taken-as-circle]
    text: >
      The semi-axis across the load is doubled, and the other is kept. By what factor is the stress concentration
      factor multiplied?
  - id: widest-opening
    figure: none
    ask: a
    knowing: [sigma_max]
    require: 60 <= sigma_max <= 220
    without: [taken-as-circle]
    stem: A very wide plate under a tension of {{ sigma }} is to have a small elliptical opening, with a semi-axis of {{ b }} along the load.
    mistakes:
      semi-axis-as-tip-radius: {step: Kt, is: 1 + 2 * sqrt(a / b), why: "You put $b$ for the tip radius in $1 + 2*sqrt(a/rho)$. That radius is $b^2/a$."}
    text: The stress must not exceed {{ sigma_max }}. Find the greatest semi-axis across the load.
