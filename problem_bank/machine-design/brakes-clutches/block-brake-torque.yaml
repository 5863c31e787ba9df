id: block-brake-torque
title: Torque of a block brake
topic: brakes-clutches
idea: "Friction on the shoe is a fixed fraction of the normal force, so one balance of moments about the pivot gives them both."
tables:
  senses:
    columns: {sense: "", turn: ""}
    rows:
      - [clockwise, 1]
      - [anticlockwise, -1]
  places:
    columns: {place: "", side: ""}
    rows:
      - [above, 1]
      - [below, -1]
givens:
  F: {unit: N, from: 200, to: 900, step: 50}
  r: {unit: mm, from: 100, to: 250, step: 25}
  b: {unit: mm, from: 200, to: 400, step: 25}
  L: {unit: mm, from: 500, to: 1000, step: 50}
  c: {unit: mm, from: 30, to: 80, step: 10, default: 0}
  mu: {choose: [0.2, 0.25, 0.3, 0.35, 0.4]}
  sense: {table: senses}
  turn: {table: senses, told_by: sense}
  place: {table: places}
  side: {table: places, told_by: place, default: 1}
positive: [F, r, b, L, mu, arm]
require:
  - b >= r + 50 mm
  - L >= 2 * b
steps:
  arm:
    say: >
      Friction drags the shoe the way that the drum's surface moves. It helps $F$ if it points towards a pivot above
      the contact, or away from one below; otherwise any moment that it has opposes $F$. Moment about the pivot for
      unit normal force
    is: block_brake_arm(b, mu, c, -turn * side)
    unit: mm
    since: false
  Rn:
    say: Moments about the pivot give the normal force
    is: F * L / arm
    unit: N
  Tb:
    say: Braking torque
    is: block_brake_torque(mu, Rn, r)
    unit: N*m
  R_pivot:
    say: The pivot balances the friction, and the normal force less the applied force
    is: sqrt((mu * Rn)^2 + (Rn - F)^2)
    unit: N
mistakes:
  friction-reversed:
    step: arm
    is: block_brake_arm(b, mu, c, turn * side)
    when: c != 0
    why: You gave the friction moment the wrong sign. Friction on the shoe acts the way that the drum's surface moves.
  friction-moment-left-out:
    step: arm
    is: b
    when: c != 0
    why: You left out the moment of friction. Its line of action misses the pivot.
  arm-from-shoe:
    step: Rn
    is: F * (L - b) / arm
    why: You measured the arm of $F$ from the shoe. Take moments about the pivot.
  diameter-as-arm:
    step: Tb
    is: 2 * Tb
    why: You used the diameter as the arm of the friction force. Its arm is the radius.
  normal-force-as-friction:
    step: Tb
    is: Rn * r
    why: You multiplied the normal force by the radius. Only the friction, $mu*Rn$, has a moment about the axis.
  vertical-part-only:
    step: R_pivot
    is: Rn - F
    why: You left out the horizontal reaction, which balances the friction.
figure: {kind: block-brake, force: F, length: L, shoe: b, offset: c, side: side, turn: turn, radius: r}
stem: >
  A short shoe presses on the top of a brake drum of radius {{ r }}, which turns {{ sense }}. The shoe is fixed to a
  horizontal lever, whose pivot is {{ b }} to the left of the point of contact and {% if c == 0 %}level
  with{% else %}{{ c }} {{ place }}{% endif %} it. A downward force $F$ acts on the lever {{ L }} to the right of the
  pivot. The coefficient of friction is {{ mu }}. Neglect the weight of the lever.
questions:
  - ask: Tb
    marks: 2
    difficulty: medium
    text: Find the braking torque when $F$ = {{ F }}.
  - ask: Tb
    marks: 1
    difficulty: easy
    id: level-pivot
    set: {c: 0, side: 1}
    text: Find the braking torque when $F$ = {{ F }}.
  - ask: R_pivot
    marks: 2
    difficulty: hard
    decoys: [r]
    text: Find the magnitude of the reaction at the pivot when $F$ = {{ F }}.
  - id: torque-in-symbols
    form: symbolic
    figure:
      kind: drawing
      says: A shoe on top of a clockwise drum, on a lever whose pivot is to the left of the contact and below it.
      height: 100
      parts:
        - {kind: pulley, at: [5, -2.5], radius: 2.5}
        - {kind: shape, points: [[4.4, 0], [5.6, 1]], fill: dark}
        - {kind: line, points: [[0, -1.6], [0, 1], [11, 1]], pen: heavy}
        - {kind: line, points: [[0, 0], [4.4, 0]], pen: centre}
        - {kind: support, at: [0, -1.6], type: pin}
        - {kind: moment, at: [5, -2.5], clockwise: true, side: up}
        - {kind: force, at: [11, 1], label: F}
        - {kind: dimension, from: [0, 1], to: [5, 1], side: up, offset: 12, label: b}
        - {kind: dimension, from: [0, -1.6], to: [11, 1], side: down, offset: 66, label: L}
        - {kind: dimension, from: [0, -1.6], to: [0, 0], side: left, offset: 18, label: c}
    ask: Tb
    marks: 2
    set: {turn: 1, side: -1}
    key: mu * F * L * r / (b - mu * c)
    wrong:
      friction-reversed: mu * F * L * r / (b + mu * c)
      friction-moment-left-out: mu * F * L * r / b
      normal-force-as-friction: F * L * r / (b - mu * c)
    without: [arm-from-shoe, diameter-as-arm]
    text: >
      What is the braking torque?
  - id: help-from-friction
    decoys: [L, b, c, mu, r]
    text: >
      For a given force $F$, how does friction act on this lever, and what happens to the torque if the drum is
      reversed?
    options:
      - say: It helps $F$; the torque falls
        is: turn * side < 0
        why: >
          Friction on the shoe follows the drum's surface. It helps if it points towards a pivot above, or away from one
          below.
      - say: It opposes $F$; the torque rises
        is: turn * side > 0
        why: >
          Friction on the shoe follows the drum's surface. It opposes if it points away from a pivot above, or towards
          one below.
      - say: It helps $F$; the torque rises
        is: false
        why: Reversal would turn the help into hindrance, and lower the normal force.
      - say: It opposes $F$; the torque falls
        is: false
        why: Reversal would turn the hindrance into help, and raise the normal force.
