id: simple-beam-central-prop
title: A simply supported beam with a prop at mid-span
topic: deflection
idea: "Take the prop away and the middle would sag, so its force is just what lifts the middle back to the top of the prop."
givens:
  w: {unit: kN/m, from: 4, to: 24, step: 1}
  L: {unit: m, from: 4, to: 10, step: 0.5}
  sink: {unit: mm, from: 4, to: 20, step: 2, default: 0, symbol: s}
  E: {unit: GPa, choose: [200, 205, 210], default: 200}
  I: {unit: cm^4, from: 1000, to: 4000, step: 200, default: 1000}
positive: [L, E, I]
steps:
  R:
    say: Unpropped, the middle would drop by $5*w*L^4/(384*E*I)$. A level prop lifts it back by $R*L^3/(48*E*I)$, so
    is: 5 * w * L / 8
    unit: kN
  M:
    say: Each end takes half of the remaining load, and the hogging moment over the prop is
    is: w * L^2 / 8 - (w * L - R) * L / 4
    unit: kN*m
  relief:
    say: The prop is relieved of the central force that would deflect the span by its settlement
    is: 48 * E * I * sink / L^3
    unit: kN
  R_sunk:
    say: Force left in the prop, which can only push
    is: R - relief if R > relief else 0 kN
    since: false
    unit: kN
    symbol: R_s
mistakes:
  two-simple-spans:
    step: R
    is: w * L / 2
    for: [R, R_sunk]
    why: You treated the halves as separate simple spans. The beam is continuous, so the prop takes more.
  three-equal-shares:
    step: R
    is: w * L / 3
    for: R
    why: You shared the load equally among the three supports.
  whole-span:
    step: M
    is: w * L^2 / 8
    why: You used $w*L^2/8$ with the whole length. Each half is a propped cantilever of length $L/2$.
  halves-fixed-at-both-ends:
    step: M
    is: w * L^2 / 48
    why: You treated each half as fixed at both its ends. The outer ends are free to turn.
  settlement-left-out:
    step: R_sunk
    is: R
    why: That is the force in a prop that stays level with the ends.
  settlement-added:
    step: R_sunk
    is: R + relief
    why: You added the effect of the settlement. A prop that sinks takes less of the load.
  prop-takes-all:
    step: R
    is: w * L
    for: R
    why: You gave the whole load to the prop. The ends carry some of it.
  as-one-propped-span:
    step: R
    is: 5 * w * L / 16
    why: You counted the shear force on one side of the prop only.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: pin}, {at: L / 2, kind: roller}, {at: L, kind: roller}]
  distributed: [{start: 0, end: L, size: w}]
  spans: [{start: 0, end: L, size: L}]
stem: >
  A light, uniform floor beam, {{ L }} long, is simply supported at its ends, and is continuous over a rigid prop at its
  middle. The three supports are level. It carries a uniform load of {{ w }} over its whole length.
questions:
  - ask: R
    marks: 2
    text: Find the force in the prop.
    mistakes:
      each-side-whole-length:
        step: R
        is: 5 * w * L / 4
        why: You used $5*w*L/4$, in which $L$ would be one span and not the whole length.
  - ask: M
    marks: 2
    difficulty: hard
    text: Find the magnitude of the bending moment over the prop.
    mistakes:
      one-span-fixed-ends:
        step: M
        is: w * L^2 / 12
        why: You used $w*L^2/12$, which is for a span of the whole length built in at both ends.
      prop-moment-only:
        step: M
        is: R * L / 4
        why: That is the moment due to the prop alone. The load's sagging moment cancels most of it.
  - ask: R_sunk
    marks: 2
    difficulty: hard
    require: [0.08 * R <= relief <= 0.4 * R, w * L^2 / 16 * 100 mm / I <= 160 MPa]
    text: >
      The prop then settles by {{ sink }}. Young's modulus is {{ E }}, and the second moment of area is {{ I }}. Find the
      force that remains in the prop.
