id: cantilever-tip-movement
title: Which way the tip of a cantilever moves under a force and a couple
topic: deflection
idea: "The force and the couple bend the beam opposite ways, and it takes a larger couple to cancel the deflection than the slope."
givens:
  P: {unit: kN, from: 4, to: 20, step: 1}
  L: {unit: m, from: 1.5, to: 4, step: 0.5}
  C: {unit: kN*m, from: 3, to: 50, step: 1}
positive: [P, L]
require: [0.38 <= r <= 0.8]
steps:
  r:
    say: >
      The couple cancels the force's slope if $C*L = P*L^2/2$, and its deflection if $C*L^2/2 = P*L^3/3$. So compare
      1/2 and 2/3 with
    is: C / (P * L)
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: fixed}]
  forces: [{at: L, size: P}]
  couples: [{at: L, size: C, reverse: true}]
  spans: [{start: 0, end: L, size: L}]
questions:
  - id: which-way
    marks: 2
    text: >
      A light, uniform cantilever, {{ L }} long, is fixed at its left end. Its tip carries a downward force of {{ P }}
      and an anticlockwise couple of {{ C }}. The tip moves
    options:
      - say: down, and turns clockwise
        is: r < 0.5
        why: That needs a couple of less than $P*L/2$.
      - say: down, and turns anticlockwise
        is: 0.5 < r < 2 / 3
        why: That needs a couple between $P*L/2$ and $2*P*L/3$.
      - say: up, and turns anticlockwise
        is: r > 2 / 3
        why: That needs a couple of more than $2*P*L/3$.
      - say: up, and turns clockwise
        is: false
        why: A couple that is large enough to lift the tip has already reversed its slope.
