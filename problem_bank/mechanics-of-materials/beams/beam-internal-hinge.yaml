id: beam-internal-hinge
title: A beam with an internal hinge
topic: beams
idea: "A hinge passes on force but no moment, so BC is a simple span that rests on the tip of the cantilever AB."
givens:
  a: {unit: m, from: 1, to: 4, step: 0.5, default: 1}
  L: {unit: m, from: 2, to: 8, step: 0.5}
  w: {unit: kN/m, from: 2, to: 30, step: 1, default: 0}
  w1: {unit: kN/m, from: 2, to: 20, step: 1, default: 0}
  P: {unit: kN, from: 5, to: 60, step: 5, default: 0}
  b: {unit: m, from: 0.5, to: 6, step: 0.5, default: 0}
positive: [a, L]
possible:
  - 0 <= b <= L
require:
  - b <= 0.8 * L
  - a <= L
steps:
  RC:
    say: The hinge carries no moment, so BC is a simple span. Moments about B give the reaction at C
    is: >
      w * L / 2 if P == 0
      else (far_support_reaction(P, b, L) if w == 0 else w * L / 2 + far_support_reaction(P, b, L))
    since: false
    unit: kN
  VB:
    say: The rest of the load on BC passes through the hinge
    is: w * L - RC if P == 0 else (P - RC if w == 0 else w * L + P - RC)
    since: false
    unit: kN
  RA:
    say: Upward reaction at the wall
    is: VB if w1 == 0 else VB + w1 * a
    since: false
    unit: kN
  MA:
    say: AB is a cantilever with that force at its tip. Hogging moment at the wall
    is: VB * a if w1 == 0 else VB * a + cantilever_uniform_moment(w1, a)
    since: false
    unit: kN*m
mistakes:
  hinge-ignored:
    step: RC
    is: (w * L * (a + L / 2) + P * (a + b)) / (a + L)
    why: You took moments about A and left out the fixing moment there. Take them about the hinge, for BC alone.
  as-propped-cantilever:
    step: RC
    is: 3 * w * L / 8
    when: P == 0
    why: You used $3*w*L/8$, as if BC were built in at B. A hinge carries no moment.
  whole-load-on-hinge:
    step: VB
    is: w * L + P
    why: You passed all the load on BC through the hinge. The roller carries a part of it.
  roller-left-out:
    step: MA
    is: w * L * (a + L / 2) + P * (a + b) + w1 * a^2 / 2
    why: You took the moments of the loads about A, and left out that of the reaction at C.
  hinge-force-left-out:
    step: MA
    is: w1 * a^2 / 2
    when: w1 != 0
    why: You left out the force at the hinge. A hinge passes on no moment, but it does pass on shear.
figure:
  kind: beam
  length: a + L
  supports: [{at: 0, kind: fixed, name: A}, {at: a + L, kind: roller, name: C}]
  hinges: [{at: a, name: B}]
  forces: [{at: a + b, size: P}]
  distributed: [{start: 0, end: a, size: w1}, {start: a, end: a + L, size: w}]
  spans:
    - {start: 0, end: a, size: a}
    - {start: a, end: a + L, size: L}
diagram:
  kind: shear-and-moment
  length: a + L
  supports: [{at: 0, kind: fixed, name: A}, {at: a + L, kind: roller, name: C}]
  hinges: [{at: a, name: B}]
  forces: [{at: a + b, size: P}]
  distributed: [{start: 0, end: a, size: w1}, {start: a, end: a + L, size: w}]
stem: >
  A light footbridge girder ABC is fixed at A and rests on a roller at C. It has an internal hinge at B, with AB =
  {{ a }} and BC = {{ L }}.
questions:
  - ask: RC
    marks: 1
    difficulty: easy
    set: {P: 0, b: 0, w1: 0}
    decoys: [a]
    text: A uniform downward load of {{ w }} covers BC only. Find the reaction at C.
    mistakes:
      roller-takes-all:
        step: RC
        is: w * L
        why: You gave the whole load to the roller. The hinge carries half of it.
      roller-arm-from-wall:
        step: RC
        is: w * L^2 / (2 * (a + L))
        why: You took the moment of the load about B, but measured the arm of the roller from A.
  - id: point-load
    ask: MA
    marks: 2
    difficulty: medium
    set: {w: 0, w1: 0}
    figure:
      kind: beam
      length: a + L
      supports: [{at: 0, kind: fixed, name: A}, {at: a + L, kind: roller, name: C}]
      hinges: [{at: a, name: B}]
      forces: [{at: a + b, size: P}]
      distributed: [{start: 0, end: a, size: w1}, {start: a, end: a + L, size: w}]
      spans:
        - {start: 0, end: a, size: a}
        - {start: a, end: a + L, size: L}
        - {start: a, end: a + b, size: b}
    text: >
      Its only load is a downward force of {{ P }} on BC, {{ b }} from B. Find the magnitude of the bending moment at
      A.
    mistakes:
      shares-swapped:
        step: VB
        is: RC
        when: b != L / 2
        why: You put the roller's share of the load on the hinge.
      shared-equally:
        step: VB
        is: P / 2
        when: b != L / 2
        why: You gave half the load to the hinge. The nearer end of BC takes more.
      hinge-force-spread:
        step: MA
        is: VB * a / 2
        why: You gave the force from the hinge an arm of half of AB. It acts at B.
  - id: uniform-loads
    ask: MA
    marks: 2
    difficulty: medium
    set: {P: 0, b: 0}
    text: >
      It carries uniform downward loads of {{ w1 }} over AB and {{ w }} over BC. Find the magnitude of the bending
      moment at A.
    mistakes:
      inner-load-left-out:
        step: MA
        is: VB * a
        why: You left out the load on AB.
  - id: wall-moment-in-symbols
    ask: MA
    form: symbolic
    marks: 2
    set: {P: 0, b: 0, a: L, w1: w}
    diagram: none
    stem: >
      A light beam ABC is fixed at A, has an internal hinge at B, and rests on a roller at C. AB and BC each have the
      length {{ L }}.
    text: A uniform load {{ w }} per unit length covers the whole beam. What is the magnitude of the moment at A?
