id: simple-band-brake-torque
title: Torque of a simple band brake
topic: brakes-clutches
idea: "The lever fixes the tension at its own end of the band, and friction makes the anchored end tighter or slacker, as the drum drags the band away from it or towards it."
tables:
  senses:
    columns: {sense: "", turn: ""}
    rows:
      - [clockwise, 1]
      - [anticlockwise, -1]
givens:
  F: {unit: N, from: 100, to: 400, step: 20}
  r: {unit: mm, from: 150, to: 300, step: 25}
  theta: {unit: degree, choose: [180, 210, 225, 240, 270]}
  b: {unit: mm, from: 80, to: 200, step: 20}
  L: {unit: mm, from: 500, to: 1000, step: 100}
  mu: {choose: [0.2, 0.25, 0.3, 0.35, 0.4]}
  sense: {table: senses}
  turn: {table: senses, told_by: sense}
positive: [F, r, theta, b, L, mu]
steps:
  T_lever:
    say: Moments about the pivot give the tension at the lever
    is: F * L / b
    unit: N
  k:
    say: Ratio of the tight tension to the slack
    is: belt_slip_tension_ratio(mu, theta)
  T1:
    say: >
      The drum's surface moves from the tight end to the slack, so the lever holds the slack end of a clockwise drum
      and the tight end of an anticlockwise one. Tight tension
    is: T_lever * k if turn > 0 else T_lever
    unit: N
    since: false
  T2:
    say: Slack tension
    is: T1 / k
    unit: N
  Tb:
    say: Braking torque
    is: band_brake_torque(T1, T2, r)
    unit: N*m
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
  ends-exchanged:
    step: T1
    is: T_lever if turn > 0 else T_lever * k
    why: You exchanged the tight and slack ends. The drum's surface moves from the tight end towards the slack end.
  lever-ignored:
    step: T_lever
    is: F
    why: You took the applied force as the tension. The lever multiplies it by $L/b$.
  tensions-added:
    step: Tb
    is: (T1 + T2) * r
    why: You added the tensions. Their moments about the axis oppose each other.
figure: {kind: simple-band-brake, force: F, length: L, arm: b, wrap: theta, turn: turn, radius: r}
stem: >
  A brake band passes over the top of a drum of radius {{ r }}, and wraps {{ theta }} of it. The left end of the band
  is anchored to the frame. The right end runs straight down to a light horizontal lever, which it joins {{ b }} from
  the pivot. A downward force $F$ acts on the same side of the pivot, {{ L }} from it. The coefficient of friction is
  {{ mu }}, and the drum turns {{ sense }}.
questions:
  - ask: Tb
    marks: 2
    difficulty: medium
    text: Find the braking torque when $F$ = {{ F }}.
  - ask: T1
    marks: 2
    difficulty: medium
    decoys: [r]
    require: [turn > 0]
    text: Find the greatest tension in the band when $F$ = {{ F }}.
  - id: arm-for-torque
    ask: L
    knowing: [Tb]
    marks: 2
    without: [lever-ignored]
    text: >
      Find the distance {{ L }} at which $F$ = {{ F }} gives a braking torque of {{ Tb }}.
  - id: which-end-is-tight
    decoys: [L, b, mu, r, theta]
    text: >
      Which end of the band is tight, and what would reversal of the drum do to the torque under the same force $F$?
    options:
      - say: The anchored end; lower it
        is: turn > 0
        why: >
          The surface moves from the tight end to the slack. With the lever on the slack end, the torque is the greater.
      - say: The lever's end; raise it
        is: turn < 0
        why: >
          The surface moves from the tight end to the slack. With the lever on the tight end, the torque is the lesser.
      - say: The anchored end; raise it
        is: false
        why: Reversal would make the lever's tension the greater of the two, so the torque would fall.
      - say: The lever's end; lower it
        is: false
        why: Reversal would make the lever's tension the lesser of the two, so the torque would rise.
