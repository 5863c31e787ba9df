id: rigid-links-on-a-spring
title: Buckling of two rigid links held by a spring
topic: columns
idea: "The critical thrust is the one that can just hold the links slightly out of line against the spring."
givens:
  a: {unit: m, from: 0.4, to: 2, step: 0.1}
  b: {unit: m, from: 0.4, to: 2, step: 0.1}
  k: {unit: kN/m, from: 10, to: 120, step: 5, default: 1}
  k_t: {unit: kN*m/rad, from: 2, to: 40, step: 1, default: 1}
positive: [a, b, k, k_t]
require: [0.4 * a <= b <= 2.5 * a]
steps:
  P:
    say: >
      Let B move sideways by a small $delta$. The spring pushes back with $k*delta$, of which A takes the share $b/(a + b)$.
      Moments about B on AB give $P*delta = k*delta*a*b/(a + b)$, so
    is: k * a * b / (a + b)
    unit: kN
  P_t:
    say: >
      Let B move sideways by a small $delta$. The joint then turns through $delta/a + delta/b$. The ends have no sideways
      reaction, so the spring's moment balances $P*delta$ at
    is: k_t * (1 / a + 1 / b)
    unit: kN
    symbol: P
mistakes:
  one-link: {step: P, is: k * a, why: You balanced the spring against AB alone. The thrust in BC pushes B sideways too.}
  whole-length: {step: P, is: k * (a + b), why: You treated the two links as one bar with a spring at its end.}
  half-in-spring-only:
    step: P
    is: P / 2
    why: "You kept the half in the spring's energy, but not in the shortening of each link."
  as-central: {step: P, is: k * (a + b) / 4, when: a != b, why: You put the joint at the middle.}
  half-in-coil-only: {step: P_t, is: P_t / 2, why: "You kept the half in the spring's energy, but not in the shortening of each link."}
  one-rotation: {step: P_t, is: k_t / a, when: a != b, why: You turned the spring through the angle of AB alone. Both links turn.}
  spring-on-each: {step: P_t, is: 2 * P_t, why: You counted the spring's moment once for each link. Take moments on one link only.}
  one-bar: {step: P_t, is: k_t / (a + b), why: That is for a single bar with the spring at its foot.}
figure:
  kind: drawing
  says: Two links in line, hinged at B, with a spring across them at B and a thrust at C.
  parts:
    - &links {kind: line, points: [[0, 0], [a + b, 0]], member: true}
    - &pin {kind: support, at: [0, 0], type: pin, text: A}
    - &roller {kind: support, at: [a + b, 0], type: roller, text: C}
    - {kind: support, at: [a, 0], type: spring, label: k}
    - &hinge {kind: support, at: [a, 0], type: hinge, text: B}
    - &thrust {kind: force, at: [a + b, 0], angle: 180, text: $P$}
    - &first {kind: dimension, from: [0, 0], to: [a, 0], side: up, offset: 28, label: a}
    - &second {kind: dimension, from: [a, 0], to: [a + b, 0], side: up, offset: 28, label: b}
diagram:
  kind: drawing
  says: The links with B moved a little to one side.
  height: 50
  parts:
    - {kind: line, points: [[0, 0], [a + b, 0]], pen: hidden}
    - {kind: line, points: [[0, 0], [a, (a + b) / 7], [a + b, 0]], pen: heavy}
    - {kind: force, at: [0, 0], angle: 0, text: $P$}
    - *thrust
    - {kind: dimension, from: [a, 0], to: [a, (a + b) / 7], side: right, offset: 0, text: $delta$}
stem: >
  Two light, rigid links AB and BC, of lengths {{ a }} and {{ b }}, are hinged together and lie in line. A is pinned, and C
  can slide only along AC, under a thrust $P$.
questions:
  - ask: P
    marks: 2
    require: [a != b]
    text: A spring of stiffness {{ k }}, square to AC, holds B. It is unstretched when the links are in line. Find the critical $P$.
  - id: equal-links-in-symbols
    ask: P
    form: symbolic
    marks: 2
    set: {b: a}
    stem: &equal >
      Two light, rigid links AB and BC, each of length {{ a }}, are hinged together and lie in line. A is pinned, and C can
      slide only along AC, under a thrust $P$.
    text: An unstretched spring of stiffness {{ k }}, square to AC, holds B. What is the critical $P$?
  - id: stiffness-for-load
    ask: k
    knowing: [P]
    marks: 2
    require: [a != b]
    text: A spring, square to AC, holds B. Find the least stiffness that keeps the links in line up to a thrust of {{ P }}.
  - ask: P_t
    marks: 2
    require: [a != b]
    figure: &coiled
      kind: drawing
      says: Two links in line, joined by a torsional spring at the hinge B, with a thrust at C.
      parts:
        - *links
        - *pin
        - *roller
        - {kind: arc, at: [a, 0], radius: (a + b) / 16, from: 180, to: 360, pen: heavy}
        - {kind: label, at: [a, -(a + b) / 16], side: down, label: k_t}
        - *hinge
        - *thrust
        - *first
        - *second
    text: A torsional spring of stiffness {{ k_t }} joins the links at B, and is unstrained when they are in line. Find the critical $P$.
  - id: torsional-spring-in-symbols
    ask: P_t
    form: symbolic
    marks: 2
    set: {b: a}
    stem: *equal
    figure: *coiled
    text: An unstrained torsional spring of stiffness {{ k_t }} joins the links at B. What is the critical $P$?
