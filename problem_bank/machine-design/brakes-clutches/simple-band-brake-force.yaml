id: simple-band-brake-force
title: Force that applies a simple band brake
topic: brakes-clutches
idea: "The torque and the friction fix both tensions of the band, and the way that the drum turns decides which of them the lever must hold."
tables:
  senses:
    columns: {sense: "", turn: ""}
    rows:
      - [clockwise, 1]
      - [anticlockwise, -1]
givens:
  Tb: {unit: N*m, from: 100, to: 900, step: 25}
  r: {unit: mm, from: 150, to: 300, step: 25}
  theta: {unit: degree, choose: [180, 210, 225, 240, 270]}
  b: {unit: mm, from: 80, to: 200, step: 20}
  L: {unit: mm, from: 500, to: 1000, step: 100}
  mu: {choose: [0.2, 0.25, 0.3, 0.35, 0.4]}
  sense: {table: senses}
  turn: {table: senses, told_by: sense}
positive: [Tb, r, theta, b, L, mu]
require:
  - 60 <= F <= 600
steps:
  k:
    say: Ratio of the tight tension to the slack
    is: belt_slip_tension_ratio(mu, theta)
  Fe:
    say: The difference of the tensions gives the torque
    is: Tb / r
    unit: N
  T1:
    say: Tight tension
    is: tight_tension_from_pull(Fe, k)
    unit: N
  T2:
    say: Slack tension
    is: T1 / k
    unit: N
  F:
    say: >
      The drum's surface moves from the tight end to the slack, so the lever holds the slack end of a clockwise drum
      and the tight end of an anticlockwise one. Moments about the pivot
    is: T2 * b / L if turn > 0 else T1 * b / L
    unit: N
    since: false
  ratio:
    say: >
      One torque needs the same two tensions. The lever holds the slack one when the drum turns clockwise, and the
      tight one when it turns anticlockwise
    is: k if turn > 0 else 1 / k
    since: false
mistakes:
  half-turn-assumed:
    step: k
    is: belt_slip_tension_ratio(mu, pi)
    when: abs(theta - 180 degree) > 8 degree
    why: You took the wrap as half a turn. Use the angle of contact, in radians.
  base-ten:
    step: k
    is: 10^(mu * theta)
    why: You raised 10 to the power $mu*theta$. The base is that of natural logarithms.
  exponent-as-linear:
    step: k
    is: 1 + mu * theta
    why: >
      You took the friction as $mu*theta$ times the slack tension. It grows with the tension along the arc, so the
      ratio is exponential.
  diameter-as-arm:
    step: Fe
    is: Fe / 2
    why: You divided the torque by the diameter. The tensions act at the radius.
  slack-side-ignored:
    step: T1
    is: Fe
    why: You took $Tb/r$ as the tight tension. It is the difference of the two tensions.
  ends-exchanged:
    step: F
    is: T1 * b / L if turn > 0 else T2 * b / L
    why: You exchanged the tight and slack ends. The drum's surface moves from the tight end towards the slack end.
  ratio-inverted:
    step: ratio
    is: 1 / ratio
    why: You exchanged the tight and slack ends. The drum's surface moves from the tight end towards the slack end.
figure: {kind: simple-band-brake, force: F, length: L, arm: b, wrap: theta, turn: turn, radius: r}
stem: >
  A brake band passes over the top of a drum of radius {{ r }}, and wraps {{ theta }} of it. The left end of the band
  is anchored to the frame. The right end runs straight down to a light horizontal lever, which it joins {{ b }} from
  the pivot. A downward force $F$ acts on the same side of the pivot, {{ L }} from it. The coefficient of friction is
  {{ mu }}, and the drum turns {{ sense }}.
questions:
  - ask: F
    marks: 2
    difficulty: medium
    text: Find the force $F$ that gives a braking torque of {{ Tb }}.
  - ask: ratio
    marks: 2
    difficulty: medium
    decoys: [r, b, L]
    text: The rotation is now reversed. Find the ratio of the new force $F$ to the old, for the same braking torque.
