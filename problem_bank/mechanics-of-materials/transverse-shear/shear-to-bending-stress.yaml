id: shear-to-bending-stress
title: Shear stress against bending stress in a rectangular beam
topic: transverse-shear
idea: "Shear stress follows the shear force, which peaks at the supports, while bending stress follows the moment at mid-span."
givens:
  w: {unit: kN/m, from: 2, to: 12, step: 0.5}
  L: {unit: m, from: 2, to: 5, step: 0.25}
  b: {unit: mm, from: 100, to: 200, step: 25}
  h: {unit: mm, from: 200, to: 400, step: 25}
  n: {choose: [1.5, 2, 3, 4], default: 2}
positive: [w, L, b, h]
require: [h >= 1.5 * b, L >= 8 * h]
steps:
  V:
    say: The shear force is greatest at a support
    is: w * L / 2
    unit: kN
  tau:
    say: There the stress peaks on the neutral axis, at 3/2 of its mean
    is: 3 * V / (2 * b * h)
    unit: MPa
  sigma:
    say: The greatest bending stress is the moment at mid-span, $w*L^2/8$, over the modulus $b*h^2/6$
    is: 3 * w * L^2 / (4 * b * h^2)
    unit: MPa
  r:
    say: Ratio of the two
    is: tau / sigma
mistakes:
  mean-shear:
    step: tau
    is: V / (b * h)
    why: You used the mean shear stress. The peak is 3/2 of it.
  whole-load:
    step: V
    is: w * L
    why: You took the whole load as the shear force. Each support carries half.
  load-at-centre:
    step: sigma
    is: 2 * sigma
    why: You used $w*L^2/4$, as if the whole load acted at mid-span.
  circle-factor:
    step: tau
    is: 4 * V / (3 * b * h)
    why: You used 4/3, which is for a solid circle.
figure:
  - kind: beam
    length: L
    supports: [{at: 0, kind: pin}, {at: L, kind: roller}]
    distributed: [{start: 0, end: L, size: w}]
    spans: [{start: 0, end: L, size: L}]
  - {kind: rectangle-section, width: b, depth: h}
stem: >
  A simply supported beam of span {{ L }} has a rectangular section of width {{ b }} and depth {{ h }}. It carries a
  uniform load {{ w }} per unit length.
questions:
  - id: ratio-in-symbols
    ask: r
    form: symbolic
    marks: 2
    text: What is the ratio of the greatest transverse shear stress to the greatest bending stress?
  - id: stress-in-symbols
    idea: "The shear force is greatest at a support, and in a rectangle the stress peaks at 3/2 of its mean."
    ask: tau
    form: symbolic
    text: What is the greatest transverse shear stress?
  - id: after-change
    idea: "The shear force is greatest at a support, and in a rectangle the stress peaks at 3/2 of its mean."
    ask: tau
    change: {L: n * L, h: 2 * h}
    figure: none
    stem: A simply supported beam of rectangular section carries a uniform load.
    text: >
      Its depth is doubled and its span is made {{ n }} times as long. The width and the load per unit length stay the
      same. By what factor is the greatest transverse shear stress multiplied?
