id: stress-beside-a-hole
title: The stress across a plate beside a small hole
topic: stress-concentration
idea: "The load that the hole cannot carry crowds into the metal just beside it, and farther off the plate hardly feels the hole."
givens:
  sigma: {unit: MPa, from: 20, to: 80, step: 2}
  a: {unit: mm, from: 3, to: 12, step: 1}
  x: {unit: mm, is: 2 * a}
positive: [sigma, a]
possible: [x >= a]
steps:
  sigma_y:
    say: "The load is diverted round the hole. At a distance $x$ from its centre, the stress falls quickly from $3*sigma$ at the edge towards $sigma$"
    is: sigma * (1 + a^2 / (2 * x^2) + 3 * a^4 / (2 * x^4))
    unit: MPa
mistakes:
  uniform: {step: sigma_y, is: sigma, why: That is the nominal stress. It leaves out the concentration.}
  free-edge: {step: sigma_y, is: sigma * (1 - a^4 / x^4), why: "It is the radial stress that is zero at the edge, not the stress along the load."}
  dies-away: {step: sigma_y, is: 3 * sigma * a^2 / x^2, why: Far from the hole the plate still carries the applied stress.}
questions:
  - id: which-distribution
    difficulty: easy
    text: >
      A very wide elastic plate under a tension of {{ sigma }} has a round hole of radius {{ a }}. Take the section through
      the centre of the hole, across the load. Which plot shows the normal stress on it against the distance $s$ from the edge
      of the hole?
    draw:
      kind: drawing
      says: The stress against the distance from the edge of the hole.
      width: 120
      height: 70
      parts:
        - {kind: axes, x: {text: $s$, from: 0, to: 5.4 * a}, y: {text: Stress, from: 0, to: 3.3 * sigma}}
        - {kind: curve, over: x, from: a, to: 6 * a, x: x - a, y: sigma_y, shaded: true}
