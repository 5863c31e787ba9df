id: plastic-collapse-point-load
title: Plastic collapse of a beam under a point load
topic: bending
idea: "A fully yielded section turns like a hinge under a known moment, so statics alone gives the load at collapse."
tables:
  ends:
    columns: {ends: "", held: ""}
    rows:
      - [simply supported at A and B, 0]
      - [fixed at A and simply supported at B, 1]
      - [fixed at both A and B, 2]
givens:
  ends: {table: ends}
  held: {table: ends, told_by: ends, symbol: n}
  L: {unit: m, from: 2, to: 6, step: 0.5}
  share: {choose: [0.25, 0.3, 0.4, 0.6, 0.7, 0.75], default: 0.5}
  a: {unit: m, is: share * L, step: 0.1}
  b: {unit: mm, from: 40, to: 80, step: 5}
  h: {unit: mm, from: 80, to: 160, step: 10}
  Sy: {unit: MPa, from: 220, to: 360, step: 10}
positive: [L, b, h, Sy]
possible: [0 < a < L]
require: [1.4 * b <= h <= 3 * b, L <= 40 * h]
steps:
  M_p: {say: "The beam collapses when it has enough hinges to move. Each carries the plastic moment", is: Sy * b * h^2 / 4, unit: kN*m}
  c: {say: Distance from the load to B, is: L - a, unit: m}
  M_0:
    say: >
      Hinges form under the load and at each of the $n$ fixed ends. Under the load, the moment $M_0$ of a simple span must
      supply the sagging $M_p$, and cancel any hogging that the ends cause there
    is: M_p * (1 + c / L) if held == 1 else (M_p if held == 0 else 2 * M_p)
    since: false
    unit: kN*m
  P: {say: "A simple span has the moment $M_0 = P*a*c/L$ under the load, so at collapse", is: M_0 * L / (a * c), unit: kN}
mistakes:
  elastic-modulus: {step: M_p, is: Sy * b * h^2 / 6, why: You used the elastic section modulus $b*h^2/6$. A hinge needs the plastic one.}
  arm-of-whole-depth: {step: M_p, is: 2 * M_p, why: You used $b*h^2/2$. The forces in a hinge are only $h/2$ apart.}
  as-simple-span: {step: M_0, is: M_p, when: held > 0, why: You left out the moment that a hinge at a fixed end goes on carrying.}
  hinge-at-the-prop: {step: M_0, is: 2 * M_p, when: held < 2, why: You put a plastic hinge at both ends. A simple support carries no moment.}
  one-end-only: {step: M_0, is: M_p * (1 + c / L), when: held == 2, why: You counted the hinge at A but not that at B.}
  wrong-end: {step: M_0, is: M_p * (1 + a / L), when: held == 1 and a != c, why: You put the end hinge at B. It is A that is fixed.}
  load-at-middle: {step: P, is: 4 * M_0 / L, when: a != c, why: "You used $P*L/4$, which is for a load at mid-span."}
  whole-load-at-A: {step: P, is: M_0 / a, why: You took the free moment as $P*a$. Only part of the load goes to A.}
figure:
  kind: drawing
  says: A beam AB with one downward load.
  height: 70
  parts:
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: support, at: [0, 0], type: pin, text: A, when: held == 0}
    - {kind: support, at: [0, 0], type: fixed, side: left, text: A, when: held > 0}
    - {kind: support, at: [L, 0], type: roller, text: B, when: held < 2}
    - {kind: support, at: [L, 0], type: fixed, side: right, text: B, when: held == 2}
    - {kind: force, at: [a, 0], label: P}
    - {kind: dimension, from: [0, 0], to: [a, 0], side: down, offset: 30, label: a}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: down, offset: 48, label: L}
diagram:
  kind: drawing
  says: The mechanism, with a plastic hinge under the load and at each fixed end.
  height: 50
  parts:
    - {kind: line, points: [[0, 0], [L, 0]], pen: hidden}
    - {kind: line, points: [[0, 0], [a, -L / 8], [L, 0]], pen: heavy}
    - {kind: label, at: [a, -L / 8], dot: true, side: down, text: hinge}
    - {kind: label, at: [0, 0], dot: true, side: left, text: hinge, when: held > 0}
    - {kind: label, at: [L, 0], dot: true, side: right, text: hinge, when: held == 2}
stem: A light, uniform beam AB of span {{ L }} is {{ ends }}. Its material is elastic and perfectly plastic.
questions:
  - ask: P
    marks: 2
    difficulty: hard
    text: >
      Its section is {{ b }} wide and {{ h }} deep, and the yield stress is {{ Sy }}. Find the load $P$, at {{ a }} from A,
      that causes plastic collapse in bending.
  - id: central-load-in-symbols
    ask: P
    form: symbolic
    knowing: [M_p]
    set: {a: L / 2, held: 1}
    marks: 2
    stem: A light, uniform beam AB of span {{ L }} is fixed at A and simply supported at B.
    mistakes:
      first-hinge: {step: P, is: 16 * M_p / (3 * L), why: "That load forms the first hinge, at A. The beam can still carry more."}
    text: Its fully plastic moment is {{ M_p }}. What load $P$ at mid-span causes plastic collapse?
  - id: third-point-in-symbols
    ask: P
    form: symbolic
    knowing: [M_p]
    set: {a: L / 3, held: 2}
    marks: 2
    stem: A light, uniform beam AB of span {{ L }} is fixed at both ends.
    text: Its fully plastic moment is {{ M_p }}. What load $P$, at a third of the span from A, causes plastic collapse?
  - id: yield-stress-from-test
    set: {held: 1}
    stem: A light, uniform, elastic and perfectly plastic beam AB of span {{ L }} is fixed at A and simply supported at B.
    ask: Sy
    knowing: [P]
    marks: 2
    text: >
      Its section is {{ b }} wide and {{ h }} deep. In a test it collapses in bending under a load of {{ P }} at {{ a }}
      from A. Find the yield stress.
  - id: hinges-at-collapse
    figure: none
    diagram: none
    stem: A uniform beam AB is {{ ends }}. One point load within the span is raised until the beam collapses plastically.
    text: How many plastic hinges does the mechanism have?
    options:
      - {say: one, is: held == 0, why: One hinge is enough only in a statically determinate beam.}
      - {say: two, is: held == 1, why: "Two are needed when just one end is fixed, one there and one under the load."}
      - {say: three, is: held == 2, why: "Three are needed when both ends are fixed, one at each and one under the load."}
      - {say: four, is: false, why: "Hinges form only where the moment peaks, which is under the load and at fixed ends."}
