id: stacked-planks
title: Two strips that bend together without a bond
topic: bending
idea: "With no friction to make them act as one, the two layers take the same curvature but each bends about its own middle."
givens:
  b: {unit: mm, from: 40, to: 80, step: 10}
  t1: {unit: mm, from: 8, to: 24, step: 2}
  t2: {unit: mm, from: 8, to: 24, step: 2}
  L: {unit: mm, from: 500, to: 1200, step: 100}
  P: {unit: N, from: 400, to: 4000, step: 100}
  u: {is: t1 / (2 * t1), default: 0.5}
positive: [b, t1, t2, L]
require: [40 <= sigma <= 200]
steps:
  M: {say: "Together the strips carry the mid-span moment", is: P * L / 4, unit: N*m}
  M1: {say: "They share it as their second moments, so the upper strip takes", is: M * t1^3 / (t1^3 + t2^3), unit: N*m}
  sigma: {say: Greatest stress in the upper strip, is: 6 * M1 / (b * t1^2), unit: MPa}
  s:
    say: >
      Each strip bends about its own middle. At a height $u$ times the thickness above the joint of two equal strips, the
      stress over its greatest value is
    is: 1 - 2 * u if u > 0 else -1 - 2 * u
    since: false
mistakes:
  as-bonded: {step: sigma, is: 6 * M / (b * (t1 + t2)^2), why: You treated the strips as one solid beam. They slide on each other.}
  all-on-one: {step: M1, is: M, why: You gave the upper strip the whole moment.}
  shared-equally: {step: M1, is: M / 2, when: t1 != t2, why: You shared the moment equally. The stiffer strip takes more.}
  shared-by-area: {step: M1, is: M * t1 / (t1 + t2), when: t1 != t2, why: You shared the moment by area. It is shared by bending stiffness.}
  whole-load-at-support: {step: M, is: P * L / 2, why: You gave each support the whole load. Each takes half.}
  as-spread-load: {step: M, is: P * L / 8, why: "You used $P*L/8$, which is for a load spread over the span."}
figure:
  kind: drawing
  says: One strip lies on another across two supports, with a load at mid-span. The thicknesses are not to scale.
  parts:
    - {kind: shape, points: [[0, 0], [L, L * t2 / (10 * (t1 + t2))]], fill: dark}
    - {kind: shape, points: [[0, L * t2 / (10 * (t1 + t2))], [L, L / 10]]}
    - {kind: support, at: [0, 0], type: pin}
    - {kind: support, at: [L, 0], type: roller}
    - {kind: force, at: [L / 2, L / 10], label: P}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: down, offset: 30, label: L}
questions:
  - ask: sigma
    marks: 2
    require: [t1 != t2, 0.5 * t2 <= t1 <= 2 * t2]
    text: >
      A steel strip {{ t1 }} thick lies on another, of the same steel, {{ t2 }} thick. Both are {{ b }} wide. They stay in
      contact and slide without friction. They span {{ L }} between simple supports and carry {{ P }} at mid-span. Find the
      greatest bending stress in the upper strip.
  - id: equal-strips-in-symbols
    ask: sigma
    form: symbolic
    set: {t2: t1}
    without: [as-spread-load, whole-load-at-support]
    mistakes:
      load-on-each-support: {step: M, is: P * L, why: "You took the moment as $P*L$, as in a cantilever."}
    text: >
      Two identical strips, each of width {{ b }} and thickness {{ t1 }}, lie one on the other and slide without friction.
      They carry {{ P }} at the middle of a simple span {{ L }}. What is the greatest bending stress?
  - id: stress-profile
    figure: none
    text: >
      Two identical planks lie one on the other and can slide freely. Together they sag under a load. With tension to the
      right, which shows the bending stress over their combined depth?
    mistakes:
      one-beam: {step: s, is: -u, why: That is for planks that are glued into one beam.}
      mirrored: {step: s, is: 1 - 2 * abs(u), why: "Both planks sag, so each is in tension along its own underside."}
      blocks: {step: s, is: -1 if u > 0 else 1, why: "With no shear at the joint, neither plank can have a net axial force."}
    draw:
      kind: drawing
      says: The bending stress over the depth of two planks.
      width: 100
      height: 64
      parts:
        - {kind: line, points: [[0, 1], [0, -1]], pen: thin}
        - {kind: line, points: [[-1.3, 1], [1.3, 1]], pen: thin}
        - {kind: line, points: [[-1.3, -1], [1.3, -1]], pen: thin}
        - {kind: line, points: [[-1.3, 0], [1.3, 0]], pen: hidden}
        - {kind: curve, over: u, from: -1, to: 1, x: s, y: u}
