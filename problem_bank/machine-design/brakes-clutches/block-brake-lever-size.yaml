id: block-brake-lever-size
title: Size of a block brake for a torque
topic: brakes-clutches
idea: "Every arm of the lever is a multiple of $a$, so the normal force does not depend on the size, and the torque grows in proportion to it."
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
  Tb: {unit: N*m, from: 100, to: 400, step: 10}
  F: {unit: N, from: 600, to: 2400, step: 100}
  kL: {choose: [2.5, 3, 3.5, 4]}
  kb: {choose: [1.25, 1.5]}
  kc: {choose: [0.2, 0.25, 0.3, 0.4, 0.5], default: 0}
  mu: {choose: [0.2, 0.25, 0.3, 0.35, 0.4]}
  sense: {table: senses}
  turn: {table: senses, told_by: sense}
  place: {table: places}
  side: {table: places, told_by: place, default: 1}
positive: [Tb, F, kL, kb, mu, k]
require:
  - 100 <= a <= 350
steps:
  k:
    say: >
      Friction drags the shoe the way that the drum's surface moves. It helps $F$ if it points towards a pivot above
      the contact, or away from one below; otherwise any moment that it has opposes $F$. Moment about the pivot for
      unit normal force, as a multiple of $a$
    is: block_brake_arm(kb, mu, kc, -turn * side)
    since: false
  Rn:
    say: Moments about the pivot, from which $a$ cancels
    is: F * kL / k
    unit: N
  a:
    say: The friction acts at the radius of the drum
    is: Tb / (mu * Rn)
    unit: mm
  L:
    say: Length of the lever
    is: kL * a
    unit: mm
  b:
    say: Distance to the shoe
    is: kb * a
    unit: mm
  c:
    say: Offset of the pivot
    is: kc * a
    unit: mm
mistakes:
  friction-reversed:
    step: k
    is: block_brake_arm(kb, mu, kc, turn * side)
    why: You gave the friction moment the wrong sign. Friction on the shoe acts the way that the drum's surface moves.
  friction-moment-left-out:
    step: k
    is: kb
    why: You left out the moment of friction. Its line of action misses the pivot.
  radius-as-diameter:
    step: a
    is: 2 * a
    why: You took $a/2$ as the arm of the friction force. The radius of the drum is $a$.
  friction-left-out: {step: a, is: Tb / Rn, why: You took the normal force as the friction. Multiply it by $mu$.}
figure: {kind: block-brake, force: F, length: L, shoe: b, offset: c, side: side, turn: turn, radius: a}
stem: >
  A short shoe presses on the top of a brake drum of radius $a$, which turns {{ sense }}. The shoe is fixed to a light
  horizontal lever, whose pivot is $b$ = {{ kb }}$a$ to the left of the point of contact and $c$ = {{ kc }}$a$
  {{ place }} it. A downward force $F$ = {{ F }} acts on the lever at $L$ = {{ kL }}$a$ to the right of the pivot. The
  coefficient of friction is {{ mu }}, and the braking torque is to be {{ Tb }}.
questions:
  - ask: a
    marks: 2
    difficulty: medium
    text: Find the dimension $a$.
  - ask: L
    marks: 2
    difficulty: hard
    text: Find the length $L$.
