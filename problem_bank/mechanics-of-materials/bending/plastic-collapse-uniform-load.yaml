id: plastic-collapse-uniform-load
title: Plastic collapse of a built-in beam under a uniform load
topic: bending
idea: "A built-in beam collapses only when it has three plastic hinges, and with their moments known, statics is enough."
givens:
  L: {unit: m, from: 3, to: 9, step: 0.5}
  Z: {unit: cm^3, from: 200, to: 900, step: 20}
  f: {choose: [1.12, 1.14, 1.15, 1.16, 1.18]}
  Sy: {unit: MPa, from: 220, to: 360, step: 10}
  n: {choose: [1.5, 2, 3, 4], default: 2}
  x: {unit: m, is: L / 4, default: 0}
positive: [L, Z, f, Sy]
steps:
  M_p: {say: A plastic hinge carries the shape factor $f$ times the yield moment, is: f * Sy * Z, unit: kN*m}
  w:
    say: Hinges form at both ends and at mid-span. Moments on half the beam give $w*L^2/8 = 2*M_p$, so
    is: 16 * M_p / L^2
    unit: kN/m
  M: {say: "The moment at $x$ from an end is that of a simple span, less $M_p$", is: w * x * (L - x) / 2 - M_p, unit: kN*m}
mistakes:
  no-shape-factor: {step: M_p, is: Sy * Z, for: w, why: You left out the shape factor. A hinge carries more than the yield moment.}
  first-hinges: {step: w, is: 12 * M_p / L^2, for: w, why: You stopped when the ends become hinges. A third must form at mid-span.}
  simple-span: {step: w, is: 8 * M_p / L^2, for: w, why: You left out the moments that the end hinges go on carrying.}
  elastic-mid-span: {step: w, is: 24 * M_p / L^2, for: w, why: "You used the elastic mid-span moment $w*L^2/24$, which fails once the ends yield."}
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: fixed}, {at: L, kind: fixed}]
  distributed: [{start: 0, end: L, size: w}]
  spans: [{start: 0, end: L, size: L}]
stem: A uniform, elastic and perfectly plastic beam of span {{ L }} is built in at both ends. A load $w$ per unit length covers it.
questions:
  - ask: w
    marks: 2
    text: >
      Its section has an elastic section modulus of {{ Z }} and a shape factor of {{ f }}. The yield stress is {{ Sy }}. Find $w$ at
      plastic collapse.
  - {id: in-symbols, ask: w, form: symbolic, knowing: [M_p], text: "Its fully plastic moment is {{ M_p }}. What is $w$ at plastic collapse?"}
  - id: modulus-for-load
    mistakes:
      factor-of-a-rectangle:
        step: M_p
        is: 1.5 * Sy * Z
        why: "You used a shape factor of 1.5, which is for a rectangle."
    ask: Z
    knowing: [w]
    marks: 2
    text: >
      It must not collapse until $w$ reaches {{ w }}. The yield stress is {{ Sy }} and the shape factor {{ f }}. Find the
      least elastic section modulus.
  - id: longer-and-stronger
    ask: w
    change: {L: n * L, M_p: 2 * M_p}
    figure: none
    stem: A beam built in at both ends is replaced by one with {{ n }} times the span and twice the plastic moment.
    text: By what factor is the uniform load per unit length at plastic collapse multiplied?
  - id: moment-diagram
    in_symbols: true
    knowing: [M_p]
    text: Its plastic moment is {{ M_p }}. With sagging drawn upward, which has the shape of its bending moment diagram at plastic collapse?
    mistakes:
      elastic: {step: M, is: 6 * M_p * x * (L - x) / L^2 - M_p, why: "That is the elastic shape, with half as much moment at mid-span as at the ends."}
      ends-free: {step: M, is: 4 * M_p * x * (L - x) / L^2, why: A plastic hinge turns while it carries $M_p$. It is not a free pin.}
      as-point-load: {step: M, is: M_p * (1 - 4 * abs(x - L / 2) / L), why: "The mechanism has straight parts, but a uniform load still gives a parabola."}
    draw:
      kind: drawing
      says: A bending moment diagram along the beam.
      width: 130
      height: 60
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $M$}}
        - {kind: curve, over: x, from: 0, to: L, y: M, shaded: true}
