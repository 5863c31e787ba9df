id: band-brake-holds-hoist
title: A band brake that lowers the load of a hoist
topic: brakes-clutches
idea: "At a steady speed the band's torque equals that of the load, and the way that the drum turns decides whether the lever holds the tight end or the slack."
tables:
  sides:
    columns: {hand: "", turn: ""}
    rows: [[right, 1], [left, -1]]
givens:
  m: {unit: kg, from: 100, to: 500, step: 20}
  r: {unit: mm, from: 100, to: 150, step: 10}
  R: {unit: mm, from: 220, to: 300, step: 20}
  L: {unit: mm, from: 900, to: 1200, step: 50}
  mu: {choose: [0.25, 0.3, 0.35, 0.4]}
  g: {unit: m/s^2, choose: [9.81], default: 9.81}
  hand: {table: sides}
  turn: {table: sides, told_by: hand}
positive: [m, r, R, L, mu]
steps:
  F_e:
    say: At a steady speed, the difference of the band's tensions balances the moment of the load
    is: m * g * r / R
    unit: N
  k: {say: "Ratio of the tensions, over half a turn", is: exp(mu * pi)}
  T_B:
    say: >
      The drum's surface moves from the tight end to the slack, so B is slack if the load hangs on the right, and
      otherwise tight
    is: F_e / (k - 1) if turn > 0 else F_e * k / (k - 1)
    unit: N
    since: false
  F: {say: "Take moments about O, through which the other end pulls", is: T_B * 2 * R / L, unit: N}
mistakes:
  ends-exchanged:
    step: T_B
    is: F_e * k / (k - 1) if turn > 0 else F_e / (k - 1)
    why: You exchanged the tight and slack ends. The drum's surface moves from the tight end to the slack.
  difference-as-tension: {step: T_B, is: F_e, why: You took the difference of the tensions as the pull at B.}
  radii-ignored:
    step: F_e
    is: m * g
    why: You took the weight as the difference of the tensions. They act at different radii.
  radius-as-arm: {step: F, is: F / 2, why: You took OB as the radius of the drum. It is the diameter.}
figure:
  kind: drawing
  says: A brake drum and a rope barrel on one shaft. The band's ends run down to the pivot O and the point B of a lever.
  height: 140
  parts:
    - {kind: circle, at: [0, 0], radius: 0.96 * R, fill: body}
    - {kind: pulley, at: [0, 0], radius: r, fill: paper}
    - {kind: arc, at: [0, 0], radius: R, from: 0, to: 180, pen: heavy}
    - {kind: line, points: [[-R, 0], [-R, -2.2 * R]], pen: heavy}
    - {kind: line, points: [[R, 0], [R, -2.2 * R]], pen: heavy}
    - {kind: line, points: [[turn * r, 0], [turn * r, -1.25 * R]]}
    - {kind: mass, at: [turn * r, -1.25 * R], side: down, width: 16, height: 14, text: $m$}
    - {kind: line, points: [[-R, -2.2 * R], [L - R, -2.2 * R]], member: true}
    - {kind: support, at: [-R, -2.2 * R], type: pin, text: O}
    - {kind: label, at: [R, -2.2 * R], side: up-right, dot: true, text: B}
    - {kind: force, at: [L - R, -2.2 * R], label: F}
    - {kind: dimension, from: [-R, -2.2 * R], to: [L - R, -2.2 * R], side: down, offset: 28, label: L}
stem: >
  A load hangs by a rope from the {{ hand }} side of a barrel of radius {{ r }}, which is fixed to a brake drum of
  radius {{ R }}. A band wraps half of the drum, with a coefficient of friction of {{ mu }}. Its ends run straight down
  to the pivot O and the point B of a light lever, {{ L }} long. Take $g$ = {{ g }}.
questions:
  - ask: F
    marks: 2
    difficulty: hard
    require: [80 <= F <= 900]
    text: Find the force $F$ that lets a load of {{ m }} descend at a steady speed.
