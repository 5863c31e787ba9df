id: hinged-beam-deflection
title: Deflection of a beam with an internal hinge and a roller
topic: deflection
idea: "A hinge passes on force but no moment, so BC is a simple span that rests on the tip of the cantilever AB."
givens:
  a: {unit: m, from: 1, to: 3, step: 0.25}
  L: {unit: m, from: 2, to: 5, step: 0.5}
  P: {unit: kN, from: 6, to: 40, step: 2, default: 0}
  w: {unit: kN/m, from: 4, to: 20, step: 1, default: 0}
  E: {unit: GPa, choose: [200, 205, 210]}
  I: {unit: cm^4, from: 1000, to: 4000, step: 200}
positive: [a, L, E, I]
require:
  - a <= L
  - 30 MPa <= V * max(a, L / 2) * 100 mm / I <= 160 MPa
steps:
  V:
    say: BC is a simple span, and passes half of its load to the hinge
    is: P / 2 if w == 0 else (w * L / 2 if P == 0 else (P + w * L) / 2)
    since: false
    unit: kN
  y_B: {say: AB is a cantilever with that force at its tip, is: "cantilever_end_load_deflection(V, a, E, I)", unit: mm}
  y_s:
    say: Sag of the middle of BC below the line that joins its ends
    is: >
      simple_beam_central_load_deflection(P, L, E, I) if w == 0
      else simple_beam_central_load_deflection(P, L, E, I) + simple_beam_uniform_load_deflection(w, L, E, I)
    since: false
    unit: mm
  y_mid: {say: The middle of that line drops by half as much as B, is: y_B / 2 + y_s, unit: mm}
mistakes:
  whole-load-on-hinge: {step: V, is: 2 * V, for: y_B, why: You passed all the load through the hinge. The roller carries half of it.}
  uniform-load-formula:
    step: y_B
    is: 3 * y_B / 8
    why: You used $W*L^3/(8*E*I)$, as for a load spread along AB. The hinge applies a point load at its tip.
  hinge-held: {step: y_mid, is: y_s, why: You treated the hinge as a rigid support. It drops too.}
  whole-drop-added: {step: y_mid, is: y_B + y_s, why: "You added the whole drop of B. C does not move, so only half of it counts."}
  as-propped-cantilever:
    step: V
    is: 11 * P / 16
    when: w == 0
    why: You treated BC as built in at B. A hinge passes no moment.
  spread-as-propped:
    step: V
    is: 5 * w * L / 8
    when: P == 0
    why: You treated BC as built in at B. A hinge passes no moment.
  whole-length:
    step: y_B
    is: V * (a + L)^3 / (3 * E * I)
    why: You used the whole girder as the length of the cantilever, which is AB alone.
figure:
  kind: beam
  length: a + L
  supports: [{at: 0, kind: fixed, name: A}, {at: a + L, kind: roller, name: C}]
  hinges: [{at: a, name: B}]
  forces: [{at: a + L / 2, size: P}]
  distributed: [{start: a, end: a + L, size: w}]
  spans: [{start: 0, end: a, size: a}, {start: a, end: a + L, size: L}]
stem: >
  A light steel girder ABC is fixed at A, has an internal hinge at B, and rests on a roller at C. AB is {{ a }} long and BC
  is {{ L }} long. Throughout, Young's modulus is {{ E }} and the second moment of area is {{ I }}.
questions:
  - id: point-load
    ask: y_B
    marks: 2
    difficulty: easy
    set: {w: 0}
    decoys: [L]
    text: A downward load of {{ P }} acts at the middle of BC. Find the deflection of the hinge.
  - id: uniform-load
    ask: y_B
    marks: 2
    set: {P: 0}
    text: A uniform downward load of {{ w }} covers BC only. Find the deflection of the hinge.
  - ask: y_mid
    marks: 2
    difficulty: hard
    set: {w: 0}
    text: A downward load of {{ P }} acts at the middle of BC. Find the deflection under the load.
