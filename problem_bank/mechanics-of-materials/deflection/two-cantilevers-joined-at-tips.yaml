id: two-cantilevers-joined-at-tips
title: Two cantilevers whose tips deflect together
topic: deflection
idea: "The hinge makes both tips deflect alike, so the cantilevers share the force there as their stiffnesses."
givens:
  a: {unit: m, from: 1.5, to: 3.5, step: 0.25}
  b: {unit: m, from: 1.5, to: 3.5, step: 0.25}
  P: {unit: kN, from: 6, to: 40, step: 1, default: 0}
  w: {unit: kN/m, from: 4, to: 20, step: 1, default: 0}
  n: {choose: [0.5, 1.5, 2, 2.5, 3], default: 1}
  E: {unit: GPa, choose: [200, 205, 210], default: 200}
  I: {unit: cm^4, from: 1000, to: 4000, step: 200, default: 1000}
positive: [a, b, n, E, I]
require:
  - a != b
  - 0.2 <= r <= 5
  - abs(r - 1) >= 0.15
steps:
  r:
    say: The stiffness at the tip of a cantilever is $3*E*I/L^3$. That of BC over that of AB is
    is: (a / b)^3 if n == 1 else n * (a / b)^3
    since: false
  F:
    say: Equivalent load at B, which is the force that a rigid prop there would carry
    is: P if w == 0 else (3 * w * a / 8 if P == 0 else P + 3 * w * a / 8)
    since: false
    unit: kN
  R:
    say: The tips deflect equally, so the cantilevers share that force in proportion to their stiffnesses. BC takes
    is: F * r / (1 + r)
    unit: kN
  I2: {say: Second moment of BC, is: I if n == 1 else n * I, since: false, unit: cm^4}
  delta: {say: Deflection of the tip of BC, is: "cantilever_end_load_deflection(R, b, E, I2)", unit: mm}
mistakes:
  shared-equally: {step: R, is: F / 2, why: You shared the force equally. The stiffer cantilever takes more of it.}
  by-the-lever-rule:
    step: r
    is: n * a / b
    why: You took the stiffness as inversely proportional to the length. It goes inversely as its cube.
  shares-swapped: {step: R, is: F / (1 + r), why: You gave BC the share that belongs to AB.}
  as-rigid-prop: {step: R, is: F, why: "You gave BC the whole force, as if it were a rigid prop. It bends, and so takes less."}
  half-of-spread-load:
    step: F
    is: w * a / 2
    when: w != 0
    why: You passed half of the uniform load to B, as for a simple span. The fixed end takes more than half.
figure:
  kind: beam
  length: a + b
  supports: [{at: 0, kind: fixed, name: A}, {at: a + b, kind: fixed, name: C}]
  hinges: [{at: a, name: B}]
  forces: [{at: a, size: P}]
  distributed: [{start: 0, end: a, size: w}]
  spans: [{start: 0, end: a, size: a}, {start: a, end: a + b, size: b}]
stem: >
  Two light steel cantilevers, AB of length {{ a }} and BC of length {{ b }}, lie in line and are fixed at A and C. Their
  tips are joined by a frictionless hinge at B. Deflections are small, and axial forces are negligible.
questions:
  - id: load-share
    ask: R
    marks: 2
    set: {w: 0}
    text: >
      The flexural rigidity of BC is {{ n }} times that of AB. A downward load of {{ P }} acts at B. Find the vertical
      reaction at C.
  - ask: delta
    marks: 2
    set: {w: 0, n: 1}
    require: 30 MPa <= max(R * b, (P - R) * a) * 100 mm / I <= 160 MPa
    text: >
      Both have a Young's modulus of {{ E }} and a second moment of area of {{ I }}. Find the deflection of B under a
      downward load of {{ P }} there.
    mistakes:
      as-one-fixed-beam:
        step: delta
        is: P * a^3 * b^3 / (3 * E * I * (a + b)^3)
        why: You treated ABC as one beam built in at both ends. The hinge passes no moment.
  - id: uniform-load
    ask: R
    marks: 2
    difficulty: hard
    set: {P: 0, n: 1}
    text: >
      They have the same flexural rigidity. A uniform downward load of {{ w }} covers AB only. Find the magnitude of the
      force that the hinge transmits.
    mistakes:
      load-at-its-centre:
        step: F
        is: 5 * w * a / 16
        why: You put the whole load at the middle of AB, which deflects the tip less.
