id: simple-beam-deflection-limit
title: Load or section for a limit on deflection
topic: deflection
idea: "The deflection is greatest at mid-span, so the limit is just met when the deflection there equals it."
givens:
  L: {unit: m, from: 3, to: 7, step: 0.5}
  y: {unit: mm, from: 6, to: 20, step: 1, symbol: delta}
  E: {unit: GPa, choose: [200, 205, 210]}
  I: {unit: cm^4, from: 1000, to: 4000, step: 200, default: 1000}
  w: {unit: kN/m, from: 2, to: 16, step: 1, default: 0}
positive: [L, y, E, I]
require:
  - L / 600 <= y <= L / 300
steps:
  P:
    say: The central deflection is $P*L^3/(48*E*I)$, so the load is
    root: simple_beam_central_load_deflection(P, L, E, I) == y
    unit: kN
  I_min:
    say: The deflection is $5*w*L^4/(384*E*I)$, so the least second moment is
    is: 5 * w * L^4 / (384 * E * y)
    unit: cm^4
mistakes:
  ends-taken-as-fixed:
    step: P
    is: 4 * P
    why: You used 192, which is for fixed ends. With simple supports the divisor is 48.
  load-taken-as-spread:
    step: P
    is: 1.6 * P
    why: You used 5/384, which is for a load spread over the span.
  five-left-out:
    step: I_min
    is: I_min / 5
    why: You used 1/384, which is for fixed ends. With simple supports the coefficient is 5/384.
  load-at-the-centre:
    step: I_min
    is: 1.6 * I_min
    why: You put the whole of the uniform load at mid-span.
  whole-load-on-each-half:
    step: P
    is: P / 2
    why: You treated each half as a cantilever with the whole load. Each carries half.
stem: >
  A light steel runway beam is simply supported over a span of {{ L }}. Young's modulus is {{ E }}, and the deflection must
  not exceed {{ y }}.
questions:
  - ask: P
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
      forces: [{at: L / 2, size: P}]
      spans: [{start: 0, end: L, size: L}]
    text: The second moment of area is {{ I }}. Find the greatest load at mid-span that this limit allows.
    mistakes:
      half-span-in-formula:
        step: P
        is: 8 * P
        why: You put half the span into the formula.
      end-slope-throughout:
        step: P
        is: 2 * P / 3
        why: You took the deflection as the end slope times half the span. The beam curves away from that tangent.
  - ask: I_min
    marks: 1
    require: I_min <= 5000
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
      distributed: [{start: 0, end: L, size: w}]
      spans: [{start: 0, end: L, size: L}]
    text: It carries a uniform load of {{ w }} over the whole span. Find the least second moment of area that meets this limit.
    mistakes:
      halves-as-cantilevers:
        step: I_min
        is: 3 * I_min / 5
        why: You treated each half as a cantilever under the load, and left out the reaction.
      as-cantilever:
        step: I_min
        is: w * L^4 / (8 * E * y)
        why: You used $w*L^4/(8*E*I)$, which is for a cantilever.
