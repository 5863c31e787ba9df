id: block-brake-stops-flywheel
title: A block brake that stops a flywheel
topic: brakes-clutches
idea: "The balance of the lever fixes a steady friction torque, which removes the flywheel's angular momentum at a steady rate."
tables:
  senses:
    columns: {sense: "", turn: ""}
    rows: [[clockwise, 1], [anticlockwise, -1]]
  places:
    columns: {place: "", side: ""}
    rows: [[above, 1], [below, -1]]
givens:
  m: {unit: kg, from: 100, to: 400, step: 20}
  k: {unit: mm, from: 300, to: 500, step: 50}
  N: {unit: rpm, from: 240, to: 600, step: 60}
  F: {unit: N, from: 200, to: 600, step: 50}
  r: {unit: mm, from: 125, to: 200, step: 25}
  b: {unit: mm, from: 200, to: 300, step: 25}
  L: {unit: mm, from: 600, to: 1000, step: 50}
  c: {unit: mm, from: 50, to: 90, step: 10}
  mu: {choose: [0.3, 0.35, 0.4]}
  sense: {table: senses}
  turn: {table: senses, told_by: sense}
  place: {table: places}
  side: {table: places, told_by: place}
positive: [m, k, N, F, r, b, L, mu, R_n]
require: [b >= r + 50 mm, 5 <= t <= 60]
steps:
  R_n:
    say: >
      Friction drags the shoe the way that the drum's surface moves. Moments on the lever about its pivot give the
      normal force
    is: F * L / (b + mu * c) if turn * side > 0 else F * L / (b - mu * c)
    unit: N
    since: false
  T: {say: Braking torque, is: mu * R_n * r, unit: N*m}
  I: {say: Moment of inertia, is: m * k^2, unit: kg*m^2}
  t: {say: The torque must remove all the angular momentum, is: I * angular_speed(N) / T, unit: s}
mistakes:
  friction-reversed:
    step: R_n
    is: F * L / (b - turn * side * mu * c)
    why: You gave the moment of friction the wrong sign. On the shoe it acts the way that the drum's surface moves.
  friction-moment-left-out:
    step: R_n
    is: F * L / b
    why: You left out the moment of friction. Its line of action misses the pivot.
  lever-ignored: {step: R_n, is: F, why: You took the applied force as the normal force. The lever multiplies it.}
  solid-disc:
    step: I
    is: I / 2
    why: You halved $m*k^2$, as for a disc of that radius. A radius of gyration needs no factor.
  normal-force-as-friction:
    step: T
    is: R_n * r
    why: You multiplied the normal force by the radius. Only friction has a moment about the axis.
figure: {kind: block-brake, force: F, length: L, shoe: b, offset: c, side: side, turn: turn, radius: r}
questions:
  - ask: t
    marks: 2
    difficulty: hard
    text: >
      A flywheel and its brake drum have a mass of {{ m }} and a radius of gyration of {{ k }}, and turn freely
      {{ sense }} at {{ N }}. A short shoe is pressed on the drum by the light lever shown, whose pivot is {{ c }}
      {{ place }} the point of contact. The coefficient of friction is {{ mu }}. Find the time that they take to stop.
