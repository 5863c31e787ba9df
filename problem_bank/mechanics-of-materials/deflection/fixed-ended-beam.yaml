id: fixed-ended-beam
title: A beam that is fixed at both ends
topic: deflection
idea: "The walls stop the ends from turning, so their moments must cancel the end slopes of a simple span."
givens:
  P: {unit: kN, from: 10, to: 80, step: 2, default: 0}
  w: {unit: kN/m, from: 4, to: 30, step: 1, default: 0}
  n: {choose: [1.5, 2, 3, 4], default: 2}
  L: {unit: m, from: 3, to: 8, step: 0.25}
  E: {unit: GPa, choose: [200, 205, 210], default: 200}
  I: {unit: cm^4, from: 1000, to: 4000, step: 200, default: 1000}
positive: [L, E, I]
steps:
  M_point:
    say: The ends do not turn, so the rectangle of the end moments has the area of the free moment triangle, of height $P*L/4$
    is: P * L / 8
    unit: kN*m
    symbol: M_A
  M_spread:
    say: The ends do not turn, so the rectangle of the end moments has the area of the free moment parabola, of height $w*L^2/8$
    is: w * L^2 / 12
    unit: kN*m
    symbol: M_A
  delta_point:
    say: The end moments cancel three quarters of the deflection of a simple span, which leaves
    is: fixed_beam_central_load_deflection(P, L, E, I)
    unit: mm
    symbol: delta
  delta_spread:
    say: The end moments cancel four fifths of the deflection of a simple span, which leaves
    is: fixed_beam_uniform_load_deflection(w, L, E, I)
    unit: mm
    symbol: delta
mistakes:
  simple-span-moment:
    step: M_point
    is: central_load_moment(P, L)
    why: That is the moment at the middle of a simply supported beam.
  propped-moment:
    step: M_point
    is: 3 * P * L / 16
    why: That is the moment at the wall when the other end is only propped.
  free-moment:
    step: M_spread
    is: w * L^2 / 8
    why: That is the moment at the middle of a simply supported beam.
  mid-span-moment:
    step: M_spread
    is: w * L^2 / 24
    why: That is the sagging moment at mid-span. The moment at the walls is twice as large.
  simple-span-deflection:
    step: delta_point
    is: simple_beam_central_load_deflection(P, L, E, I)
    why: You divided by 48, which is for simple supports.
  load-taken-as-spread:
    step: delta_point
    is: delta_point / 2
    why: You divided by 384, which is for a load spread over the span.
  five-kept:
    step: delta_spread
    is: simple_beam_uniform_load_deflection(w, L, E, I)
    why: You used 5/384, which is for simple supports.
  load-at-the-centre:
    step: delta_spread
    is: fixed_beam_central_load_deflection(w * L, L, E, I)
    why: You put the whole of the uniform load at mid-span.
  half-as-cantilever:
    step: M_point
    is: P * L / 2
    why: You hung the whole load from one wall, on an arm of half the span.
  point-as-spread:
    step: M_point
    is: P * L / 12
    why: You used the moment for a load spread along the span.
  spread-as-cantilever:
    step: M_spread
    is: w * L^2 / 2
    why: You used the moment at the root of a cantilever.
  one-end-fixed:
    step: delta_point
    is: 7 * P * L^3 / (768 * E * I)
    why: You used the deflection of a propped cantilever, which has only one end fixed.
  halves-as-cantilevers:
    step: delta_spread
    is: w * L^4 / (128 * E * I)
    why: You treated each half as a free cantilever. The halves keep each other level at mid-span.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: fixed}, {at: L, kind: fixed}]
  forces: [{at: L / 2, size: P}]
  distributed: [{start: 0, end: L, size: w}]
  spans: [{start: 0, end: L, size: L}]
stem: A light, uniform steel beam of span {{ L }} is built into rigid walls at both ends, at the same level.
questions:
  - ask: M_point
    set: {w: 0}
    diagram: {kind: elastic-curve, held: fixed, length: L, forces: [{at: L / 2, size: P}]}
    text: It carries a load of {{ P }} at mid-span. Find the magnitude of the bending moment at each wall.
    mistakes:
      half-load-each-wall:
        step: M_point
        is: P * L / 16
        why: You put half the load into $P*L/8$. That formula already gives the moment at each wall.
  - ask: M_spread
    set: {P: 0}
    diagram: {kind: elastic-curve, held: fixed, length: L, uniform: w}
    text: It carries a uniform load of {{ w }} over the whole span. Find the magnitude of the greatest bending moment.
    mistakes:
      half-span-in-formula:
        step: M_spread
        is: w * L^2 / 48
        why: You put half the span into $w*L^2/12$.
      load-at-the-middle:
        step: M_spread
        is: w * L^2 / 4
        why: You put the whole load at mid-span, and left out the restraint of the walls.
  - ask: delta_point
    set: {w: 0}
    require: 50 MPa <= M_point * 100 mm / I <= 160 MPa
    diagram: {kind: elastic-curve, held: fixed, length: L, forces: [{at: L / 2, size: P}], at: L / 2, deflection: delta_point}
    text: >
      Young's modulus is {{ E }}, and the second moment of area is {{ I }}. Find the greatest deflection under a load of
      {{ P }} at mid-span.
  - ask: delta_spread
    set: {P: 0}
    require: 50 MPa <= M_spread * 100 mm / I <= 160 MPa
    diagram: {kind: elastic-curve, held: fixed, length: L, uniform: w, at: L / 2, deflection: delta_spread}
    text: >
      Young's modulus is {{ E }}, and the second moment of area is {{ I }}. Find the greatest deflection under a uniform
      load of {{ w }} over the whole span.
    mistakes:
      central-span-only:
        step: delta_spread
        is: 5 * delta_spread / 9
        why: That is the sag of the part between the points of contraflexure. Those points drop too.
      end-parts-only:
        step: delta_spread
        is: 4 * delta_spread / 9
        why: That is the drop of the points of contraflexure. The part between them sags further.
  - id: longer-and-stiffer
    ask: delta_point
    set: {w: 0}
    change: {L: n * L, I: 4 * I}
    figure: none
    stem: A light beam, built in at both ends, carries a load at mid-span.
    text: >
      The span is made {{ n }} times as long, and the second moment of area four times as great. The load and material
      stay the same. By what factor is the greatest deflection multiplied?
