id: braking-on-one-axle
title: Braking with a transfer of weight
topic: brakes-clutches
idea: "Only the braked axle gives friction, and the load on it changes because braking moves weight from the rear to the front."
tables:
  axles:
    columns: {axle: "", front: ""}
    rows: [[front, 1], [rear, 0]]
givens:
  L: {unit: m, from: 2.4, to: 3, step: 0.1}
  c: {unit: m, from: 1, to: 1.6, step: 0.1}
  h: {unit: m, from: 0.5, to: 0.8, step: 0.05}
  mu: {choose: [0.5, 0.6, 0.65, 0.7, 0.8]}
  v: {unit: m/s, from: 10, to: 25, step: 1}
  g: {unit: m/s^2, choose: [9.81], default: 9.81}
  axle: {table: axles}
  front: {table: axles, told_by: axle}
positive: [L, c, h, mu, v]
possible: [c < L, mu * h < L - c]
require: [abs(L - 2 * c) >= 0.2 m]
steps:
  f:
    say: >
      Braking moves load to the front. Moments about the centre of mass give the share of the weight on the braked axle
    is: c / (L - mu * h) if front == 1 else (L - c) / (L + mu * h)
    since: false
  a: {say: Only that axle's friction slows the van, is: mu * f * g, unit: m/s^2}
  s: {say: Distance to stop, is: v^2 / (2 * a), unit: m}
mistakes:
  no-transfer:
    step: f
    is: c / L if front == 1 else (L - c) / L
    why: You used the load on the axle at rest. Friction acts below the centre of mass, and moves load forward.
  transfer-reversed:
    step: f
    is: c / (L + mu * h) if front == 1 else (L - c) / (L - mu * h)
    why: You moved the load to the rear. Braking moves it to the front.
  whole-weight: {step: f, is: 1, why: You used the whole weight. Only the braked wheels give friction.}
  half-left-out: {step: s, is: "2 * s", why: You left out the 2 in $v^2 = 2*a*s$.}
figure:
  kind: drawing
  says: A van moving to the right, with its centre of mass G between the axles.
  height: 85
  parts:
    - kind: shape
      points: [[-0.5 m, 0.3 m], [L + 0.5 m, 0.3 m], [L + 0.5 m, 0.9 m], [L - 0.2 m, 1.5 m], [-0.5 m, 1.5 m]]
      fill: body
    - {kind: pulley, at: [0, 0.3 m], radius: 0.3 m}
    - {kind: pulley, at: [L, 0.3 m], radius: 0.3 m}
    - {kind: ground, from: [-0.8 m, 0], to: [L + 0.8 m, 0]}
    - {kind: label, at: [c, h], dot: true, side: up, text: G}
    - {kind: force, at: [L + 0.6 m, 1.1 m], angle: 0, pull: true, label: v}
    - {kind: dimension, from: [0, 0], to: [c, 0], side: down, offset: 16, label: c}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: down, offset: 32, label: L}
    - {kind: dimension, from: [-0.5 m, 0], to: [c, h], side: left, offset: 16, label: h}
diagram:
  kind: drawing
  says: The weight, the two normal forces and the friction on the braked axle.
  height: 50
  width: 140
  parts:
    - {kind: line, points: [[0, 0], [c, h], [L, 0]], pen: guide}
    - {kind: force, at: [c, h], text: $m*g$}
    - {kind: force, at: [0, 0], angle: 90, text: $N_r$}
    - {kind: force, at: [L, 0], angle: 90, text: $N_f$}
    - {kind: force, at: [0, 0], angle: 180, pull: true, text: $mu*N_r$, when: front == 0}
    - {kind: force, at: [L, 0], angle: 180, text: $mu*N_f$, when: front == 1}
questions:
  - ask: s
    marks: 2
    difficulty: hard
    text: >
      A van with a wheelbase of {{ L }} has its centre of mass {{ c }} ahead of the rear axle and {{ h }} above a level
      road. Only its {{ axle }} brakes work. The coefficient of friction of the tyres is {{ mu }}. Find the shortest
      distance in which it can stop from {{ v }}. Neglect the inertia of the wheels, and take $g$ = {{ g }}.
