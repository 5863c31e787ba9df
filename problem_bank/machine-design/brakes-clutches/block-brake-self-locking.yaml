id: block-brake-self-locking
title: Reversal and self-locking of a block brake
topic: brakes-clutches
idea: "Friction has a moment about the lever's pivot, which helps to apply the shoe in one sense of rotation and resists in the other."
tables:
  places:
    columns: {place: "", side: ""}
    rows:
      - [above, 1]
      - [below, -1]
givens:
  b: {unit: mm, from: 100, to: 350, step: 5}
  c: {unit: mm, from: 60, to: 200, step: 10, default: 0}
  mu: {from: 0.26, to: 0.5, step: 0.02}
  place: {table: places}
  side: {table: places, told_by: place, default: 1}
positive: [b, mu]
possible:
  - 0 <= mu * c < b
require:
  - c <= 0.8 * b
steps:
  arm_cw:
    say: >
      Turning clockwise, the drum drags the shoe to the right. That opposes the applied force if the pivot is above
      the contact, and helps it if below. Moment about the pivot for unit normal force
    is: block_brake_arm(b, mu, c, -side)
    unit: mm
    since: false
  arm_acw:
    say: Turning anticlockwise, it reverses the moment of friction
    is: block_brake_arm(b, mu, c, side)
    unit: mm
    since: false
  ratio:
    say: Under one applied moment, the normal force and the torque vary inversely as these arms
    is: arm_acw / arm_cw
  c_lock:
    say: >
      The applied force falls to zero when the moment of friction, $mu*Rn*c$, equals that of the normal force, $Rn*b$
    is: b / mu
    unit: mm
mistakes:
  senses-exchanged:
    step: ratio
    is: 1 / ratio
    why: You reversed the friction. On the shoe it acts the way that the drum's surface moves.
  friction-counted-once:
    step: ratio
    is: arm_acw / b
    why: You left out the moment of friction for clockwise rotation. It acts in both senses.
  multiplied-by-friction:
    step: c_lock
    is: mu * b
    why: You put $mu$ on the wrong force. The friction $mu*Rn$ has the arm $c$, and the normal force has the arm $b$.
  arms-made-equal:
    step: c_lock
    is: b
    why: You made the two arms equal. It is the two moments that must be equal.
  friction-in-one-sense:
    step: ratio
    is: b / arm_cw
    why: You left out the moment of friction for anticlockwise rotation. It acts in both senses.
  friction-moment-left-out: {step: ratio, is: 1, why: "You left out the moment of friction. Its line of action misses the pivot, so the sense of rotation matters."}
questions:
  - ask: ratio
    marks: 2
    difficulty: medium
    figure: {kind: block-brake-pivot, shoe: b, offset: c, side: side}
    text: >
      A short shoe presses on the top of a brake drum. It is fixed to a horizontal lever, whose pivot is {{ b }} to
      the left of the point of contact and {{ c }} {{ place }} it. The coefficient of friction is {{ mu }}. For the
      same downward force on the right end of the lever, find the ratio of the braking torque when the drum turns
      clockwise to that when it turns anticlockwise.
  - ask: c_lock
    marks: 1
    difficulty: medium
    require: [c_lock <= 700]
    idea: "A brake locks itself when the moment of friction alone is enough to hold the shoe on the drum."
    text: >
      The short shoe of a hoist's back-stop is fixed to a pivoted lever. The line of the normal force on the shoe
      passes {{ b }} from the pivot, and the coefficient of friction is {{ mu }}. The drum turns so that friction
      helps to apply the shoe. Find the least distance from the pivot to the line of the friction force at which the
      brake is self-locking.
