id: simple-beam-load-and-couple
title: A simple beam with a point load and a couple
topic: beams
idea: "Between loads the moment diagram is straight, so its greatest magnitude is at the loaded point."
givens:
  P: {unit: kN, from: 4, to: 60, step: 2, default: 0}
  C: {unit: kN*m, from: 4, to: 60, step: 2, default: 0}
  a: {unit: m, from: 0.5, to: 6, step: 0.5}
  L: {unit: m, from: 3, to: 8, step: 0.5}
positive: [L]
possible:
  - 0 <= a <= L
require:
  - 0.15 * L <= a <= 0.85 * L
  - a != L / 2
steps:
  RB:
    say: Moments about A give the upward reaction at B
    is: far_support_reaction(P, a, L) if C == 0 else (C / L if P == 0 else (P * a + C) / L)
    since: false
    unit: kN
  RA:
    say: Balance of vertical forces gives the upward reaction at A
    is: -RB if P == 0 else P - RB
    since: false
    unit: kN
  M_left:
    say: Sagging moment just to the left of D
    is: RA * a
    unit: kN*m
  M_right:
    say: Sagging moment just to the right of D
    is: RB * (L - a)
    unit: kN*m
  M_max:
    say: The moment is linear on each side of D, so its greatest magnitude is there
    is: max(abs(M_left), abs(M_right))
    unit: kN*m
mistakes:
  arm-from-wrong-end:
    step: RB
    is: (P * (L - a) + C) / L
    when: P != 0
    why: You took the arm of the load about A as its distance from B.
  shared-equally:
    step: RB
    is: P / 2 + C / L
    when: P != 0
    for: RB
    why: You gave half of the load to each support. That holds only for a load at mid-span.
  as-if-central:
    step: M_max
    is: central_load_moment(P, L)
    when: P != 0
    why: You used $P*L/4$, which holds only for a lone load at mid-span.
  couple-left-out:
    step: RB
    is: P * a / L
    when: P != 0 and C != 0
    why: You moved the load to the foot of the bracket and left out its couple.
  couple-over-part-span:
    step: RB
    is: C / a
    when: P == 0
    for: RB
    why: You divided the couple by its distance from A. The reactions that balance it are a whole span apart.
  half-span-arm:
    step: RB
    is: 2 * C / L
    when: P == 0
    for: RB
    why: You gave the pair of reactions an arm of half the span. They are a whole span apart.
  whole-couple:
    step: M_max
    is: C
    when: P == 0
    why: You took the couple itself. That is the jump in the diagram, which lies partly on each side of zero.
  smaller-side:
    step: M_max
    is: min(abs(M_left), abs(M_right))
    when: C != 0
    why: You took the moment on the wrong side of D. It jumps there, so compare both sides.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: a, size: P}]
  couples: [{at: a, size: C}]
  points: [{at: a, name: D}]
  spans:
    - {start: 0, end: a, size: a}
    - {start: 0, end: L, size: L}
diagram:
  kind: shear-and-moment
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: a, size: P}]
  couples: [{at: a, size: C}]
  points: [{at: a, name: D}]
questions:
  - id: point-load
    ask: M_max
    marks: 1
    difficulty: easy
    set: {C: 0}
    text: >
      A runway beam AB is simply supported over a span of {{ L }}. A hoist applies a downward load of {{ P }} at D,
      {{ a }} from A. Neglecting the beam's weight, find the greatest bending moment in it.
    mistakes:
      as-spread:
        step: M_max
        is: P * L / 8
        why: You used $W*L/8$, which is for a load spread over the span.
      wrong-reaction:
        step: M_max
        is: P * min(a, L - a)^2 / L
        why: You multiplied the smaller reaction by the shorter arm. Each reaction goes with its own distance from the load.
      as-cantilever:
        step: M_max
        is: P * a
        why: You took the moment of the load about A. That is balanced by the reaction at B.
  - id: couple-reaction
    idea: "Only a couple can balance a couple, so the reactions are equal and opposite wherever it acts."
    ask: RB
    marks: 1
    difficulty: easy
    set: {P: 0}
    decoys: [a]
    text: >
      A light beam AB is pinned at A and rests on a roller at B, {{ L }} away. Its only load is a clockwise couple of
      {{ C }} at D, {{ a }} from the left end A. Find the magnitude of the reaction at B.
    mistakes:
      couple-shared:
        step: RB
        is: C / (2 * L)
        why: You gave half the couple to each support. The two reactions together form the one couple that balances it.
      lever-rule:
        step: RB
        is: C * a / L^2
        why: You shared the couple's effect by its position, as for a force. A couple has the same moment about every point.
  - id: couple-moment
    ask: M_max
    marks: 1
    difficulty: medium
    set: {P: 0}
    text: >
      A light beam AB is simply supported over a span of {{ L }}. A lever applies a clockwise couple of {{ C }} to it
      at D, {{ a }} from the left end A. Find the greatest magnitude of the bending moment in the beam.
    mistakes:
      as-if-central:
        step: M_max
        is: C / 2
        why: You split the jump equally. That holds only for a couple at mid-span.
      jump-added:
        step: M_max
        is: C + min(abs(M_left), abs(M_right))
        why: You added the couple to the moment from a reaction. They turn opposite ways.
  - id: bracket
    ask: M_max
    marks: 2
    difficulty: medium
    require: [0.25 m <= C / P <= 1 m]
    text: >
      A light beam AB is simply supported over a span of {{ L }}. A bracket welded to it at D, {{ a }} from the left
      end A, applies a downward force of {{ P }} together with a clockwise couple of {{ C }}. Find the greatest
      magnitude of the bending moment in the beam.
    mistakes:
      whole-couple-added:
        step: M_max
        is: P * a * (L - a) / L + C
        why: You added the whole couple to the moment due to the force. The couple changes the reactions too.
