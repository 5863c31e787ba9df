id: block-brake-force
title: Force that applies a block brake
topic: brakes-clutches
idea: "The torque fixes the friction and the normal force on the shoe, and the applied force must balance their moments about the pivot."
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
  Tb: {unit: N*m, from: 40, to: 300, step: 10}
  r: {unit: mm, from: 100, to: 250, step: 25}
  b: {unit: mm, from: 200, to: 400, step: 25}
  L: {unit: mm, from: 500, to: 1000, step: 50}
  c: {unit: mm, from: 30, to: 80, step: 10, default: 0}
  mu: {choose: [0.2, 0.25, 0.3, 0.35, 0.4]}
  sense: {table: senses}
  turn: {table: senses, told_by: sense}
  place: {table: places}
  side: {table: places, told_by: place, default: 1}
positive: [Tb, r, b, L, mu]
require:
  - b >= r + 50 mm
  - L >= 2 * b
  - 150 <= F <= 1200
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
    say: Normal force whose friction gives the torque
    is: Tb / (mu * r)
    unit: N
  F:
    say: Moments about the pivot
    is: Rn * arm / L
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
  friction-as-normal-force:
    step: Rn
    is: Tb / r
    why: $Tb/r$ is the friction force. Divide it by $mu$ for the normal force.
  diameter-as-arm:
    step: Rn
    is: Rn / 2
    why: You used the diameter as the arm of the friction force. Its arm is the radius.
figure: {kind: block-brake, force: F, length: L, shoe: b, offset: c, side: side, turn: turn, radius: r}
stem: >
  A short shoe presses on the top of a brake drum of radius {{ r }}, which turns {{ sense }}. The shoe is fixed to a
  horizontal lever, whose pivot is {{ b }} to the left of the point of contact and {% if c == 0 %}level
  with{% else %}{{ c }} {{ place }}{% endif %} it. A downward force $F$ acts on the lever {{ L }} to the right of the
  pivot. The coefficient of friction is {{ mu }}. Neglect the weight of the lever.
questions:
  - ask: F
    marks: 2
    difficulty: medium
    text: Find the force $F$ that gives a braking torque of {{ Tb }}.
  - ask: F
    marks: 1
    difficulty: easy
    id: level-pivot
    set: {c: 0, side: 1}
    idea: "The line of the friction passes through the pivot, so the applied force has only the moment of the normal force to balance."
    text: Find the force $F$ that gives a braking torque of {{ Tb }}.
