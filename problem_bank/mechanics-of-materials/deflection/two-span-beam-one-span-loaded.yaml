id: two-span-beam-one-span-loaded
title: A continuous beam with one of two spans loaded
topic: deflection
idea: "The beam is continuous over B, so the moment there is whatever gives both spans the same slope."
givens:
  w: {unit: kN/m, from: 6, to: 30, step: 2}
  a: {unit: m, from: 3, to: 7, step: 0.5}
  b: {unit: m, from: 2, to: 6, step: 0.5}
positive: [a, b]
require: [0.5 * a <= b <= 1.5 * a]
steps:
  MB:
    say: >
      Cut the beam at B and apply a hogging moment $M_B$ to each span. Their slopes must agree, so
      $w*a^3/24 - M_B*a/3 = M_B*b/3$
    is: w * a^3 / (8 * (a + b))
    unit: kN*m
    symbol: M_B
  RC:
    say: Span BC carries only that moment, so C must pull down with
    is: MB / b
    unit: kN
    symbol: R_C
  RA:
    say: Take moments about B for span AB
    is: w * a / 2 - MB / a
    unit: kN
    symbol: R_A
  RB:
    say: The vertical forces balance
    is: w * a - RA + RC
    unit: kN
    symbol: R_B
mistakes:
  two-simple-spans:
    step: MB
    is: 0
    for: [RB]
    why: You treated the spans as separate. The beam is continuous, and carries a moment over B.
  b-as-fixed:
    step: MB
    is: w * a^2 / 8
    why: You treated B as a fixed end. Span BC lets it turn.
  far-end-left-out:
    step: RB
    is: w * a - RA
    why: You left out the downward pull at C.
  far-end-upward:
    step: RB
    is: w * a - RA - RC
    why: You took the reaction at C as upward. That end tries to lift.
figure:
  kind: beam
  length: a + b
  supports: [{at: 0, kind: pin, name: A}, {at: a, kind: roller, name: B}, {at: a + b, kind: pin, name: C}]
  distributed: [{start: 0, end: a, size: w}]
  spans: [{start: 0, end: a, size: a}, {start: a, end: a + b, size: b}]
stem: >
  A light, uniform beam is continuous over three rigid, level supports, each of which can push or pull. AB is {{ a }}
  and BC is {{ b }}. A uniform load of {{ w }} covers AB only.
questions:
  - ask: RB
    require: [a != b]
    marks: 2
    difficulty: hard
    text: Find the reaction at B.
  - id: equal-spans
    ask: RB
    form: symbolic
    marks: 2
    set: {b: a}
    without: [far-end-upward]
    stem: >
      A light, uniform beam is continuous over three rigid, level supports, each of which can push or pull. Both spans
      have the length {{ a }}. A uniform load {{ w }} per unit length covers AB only.
    text: What is the reaction at B?
