id: propped-cantilever-reactions
title: Reactions of a propped cantilever
topic: deflection
idea: "Take the roller away and B would move, so its reaction is just the force that brings B back."
givens:
  w: {unit: kN/m, from: 4, to: 30, step: 1, default: 0}
  P: {unit: kN, from: 10, to: 80, step: 5, default: 0}
  a: {unit: m, from: 1, to: 5, step: 0.5, default: 0}
  M: {unit: kN*m, from: 6, to: 60, step: 2, default: 0}
  L: {unit: m, from: 3, to: 8, step: 0.5}
positive: [L]
possible:
  - 0 <= a <= L
steps:
  R_uniform:
    say: Unpropped, B would drop by $w*L^4/(8*E*I)$. The prop lifts it back by $R*L^3/(3*E*I)$, so
    is: 3 * w * L / 8
    unit: kN
    symbol: R
  M_uniform:
    say: Moments about A give the hogging moment there
    is: w * L^2 / 2 - R_uniform * L
    unit: kN*m
    symbol: M_A
  R_point:
    say: Unpropped, B would drop by $P*a^2*(3*L - a)/(6*E*I)$. The prop lifts it back by $R*L^3/(3*E*I)$, so
    is: P * a^2 * (3 * L - a) / (2 * L^3)
    unit: kN
    symbol: R
  M_point:
    say: Moments about A give the hogging moment there
    is: P * a - R_point * L
    unit: kN*m
    symbol: M_A
  R_couple:
    say: Unpropped, B would move by $M*L^2/(2*E*I)$. The support brings it back by $R*L^3/(3*E*I)$, so
    is: 3 * M / (2 * L)
    unit: kN
    symbol: R
mistakes:
  load-shared-equally:
    step: R_uniform
    is: w * L / 2
    for: R_uniform
    why: You shared the load equally, as for simple supports. The fixed end takes more than half.
  reaction-at-the-wall:
    step: R_uniform
    is: 5 * w * L / 8
    for: R_uniform
    why: That is the reaction at the fixed end.
  prop-left-out:
    step: M_uniform
    is: w * L^2 / 2
    why: You left out the moment of the prop's reaction.
  both-ends-fixed:
    step: M_uniform
    is: w * L^2 / 12
    why: You used $w*L^2/12$, which is for a beam fixed at both ends.
  lever-rule:
    step: R_point
    is: P * a / L
    for: R_point
    why: You took moments about A as if it were a pin. The fixed end has a moment too.
  deflection-under-the-load:
    step: R_point
    is: P * a^3 / L^3
    why: You cancelled the deflection under the load. It is the deflection at the prop that must vanish.
  point-prop-left-out:
    step: M_point
    is: P * a
    why: You left out the moment of the prop's reaction.
  wall-as-pin:
    step: R_couple
    is: M / L
    why: You took moments about A as if it were a pin. The fixed end has a moment too.
  slope-cancelled:
    step: R_couple
    is: 2 * M / L
    why: You made the slope at B zero. The support holds the deflection, and lets the end turn.
  prop-takes-all:
    step: R_uniform
    is: w * L
    for: R_uniform
    why: You put the whole load at the tip, so that the prop takes all of it.
  greatest-sagging:
    step: M_uniform
    is: 9 * w * L^2 / 128
    why: That is the greatest sagging moment, which lies in the span.
  wall-reaction:
    step: R_point
    is: P - R_point
    for: R_point
    why: That is the reaction at the wall.
  far-end-clamped:
    step: R_point
    is: P * a^2 * (3 * L - 2 * a) / L^3
    for: R_point
    why: That is the reaction when B is built in too.
  load-at-its-centre:
    step: R_uniform
    is: 5 * w * L / 16
    why: You put the whole load at mid-span. That changes the deflection which the prop must undo.
  point-as-fixed:
    step: M_point
    is: P * a * (L - a)^2 / L^2
    why: That is the moment when both ends are built in.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: fixed, name: A}, {at: L, kind: roller, name: B}]
  distributed: [{start: 0, end: L, size: w}]
  spans: [{start: 0, end: L, size: L}]
stem: >
  A light, uniform, elastic beam AB of length {{ L }} is built into a wall at A. Its end B is held at the same level by a
  rigid roller support.
questions:
  - ask: R_uniform
    diagram: {kind: elastic-curve, held: propped, length: L, uniform: w}
    text: It carries a uniform load of {{ w }} over its whole length. Find the reaction at B.
    mistakes:
      slope-cancelled-uniform:
        step: R_uniform
        is: w * L / 3
        why: You made the slope at B zero. The roller holds the deflection, and lets the end turn.
  - ask: M_uniform
    marks: 2
    diagram: {kind: elastic-curve, held: propped, length: L, uniform: w}
    text: It carries a uniform load of {{ w }} over its whole length. Find the magnitude of the bending moment at A.
    mistakes:
      slope-cancelled-moment:
        step: M_uniform
        is: w * L^2 / 2 - w * L^2 / 3
        why: You found the reaction at B by making the slope there zero. The roller holds the deflection, and lets the end turn.
  - ask: R_point
    marks: 2
    require: 0.3 * L <= a <= 0.75 * L
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed, name: A}, {at: L, kind: roller, name: B}]
      forces: [{at: a, size: P}]
      spans: [{start: 0, end: a, size: a}, {start: 0, end: L, size: L}]
    diagram: {kind: elastic-curve, held: propped, length: L, forces: [{at: a, size: P}]}
    text: It carries a downward load of {{ P }} at {{ a }} from A. Find the reaction at B.
    mistakes:
      slope-cancelled-point:
        step: R_point
        is: P * a^2 / L^2
        why: You made the slope at B zero. The roller holds the deflection, and lets the end turn.
  - ask: M_point
    marks: 2
    difficulty: hard
    require: 0.3 * L <= a <= 0.75 * L
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed, name: A}, {at: L, kind: roller, name: B}]
      forces: [{at: a, size: P}]
      spans: [{start: 0, end: a, size: a}, {start: 0, end: L, size: L}]
    diagram: {kind: elastic-curve, held: propped, length: L, forces: [{at: a, size: P}]}
    text: It carries a downward load of {{ P }} at {{ a }} from A. Find the magnitude of the bending moment at A.
    mistakes:
      slope-cancelled-point:
        step: R_point
        is: P * a^2 / L^2
        why: You made the slope at B zero. The roller holds the deflection, and lets the end turn.
      moment-under-load:
        step: M_point
        is: R_point * (L - a)
        why: That is the sagging moment under the load.
  - ask: R_couple
    marks: 2
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed, name: A}, {at: L, kind: roller, name: B}]
      couples: [{at: L, size: M}]
      spans: [{start: 0, end: L, size: L}]
    diagram: {kind: elastic-curve, held: propped, length: L, couple: M}
    text: Its only load is a couple of {{ M }} at B, in the plane of bending. Find the magnitude of the reaction at B.
    mistakes:
      carry-over-reversed:
        step: R_couple
        is: M / (2 * L)
        why: You took the moment at the wall as opposing the couple. It turns the same way.
      couple-deflection-not-halved:
        step: R_couple
        is: 3 * M / L
        why: You took the couple's deflection as $M*L^2/(E*I)$. It is half that.
  - id: wall-moment-in-symbols
    ask: M_uniform
    form: symbolic
    marks: 2
    stem: A light, uniform beam AB of length {{ L }} is built in at A, and rests on a rigid, level roller at B.
    text: It carries a uniform load {{ w }} per unit length. What is the magnitude of the bending moment at A?
  - id: couple-reaction-in-symbols
    ask: R_couple
    form: symbolic
    marks: 2
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed, name: A}, {at: L, kind: roller, name: B}]
      couples: [{at: L, size: M}]
      spans: [{start: 0, end: L, size: L}]
    mistakes:
      half-left-out:
        step: R_couple
        is: 3 * M / L
        why: You took the couple's deflection as $M*L^2/(E*I)$. It is half that.
    stem: A light, uniform beam AB of length {{ L }} is built in at A, and rests on a rigid, level roller at B.
    text: A couple {{ M }} acts at B. What is the magnitude of the reaction there?
