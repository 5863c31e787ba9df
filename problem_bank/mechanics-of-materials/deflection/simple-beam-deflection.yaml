id: simple-beam-deflection
title: A simply supported beam under central and uniform loads
topic: deflection
idea: "By symmetry the beam is level at mid-span, so it deflects most there and is steepest at the supports."
givens:
  P: {unit: kN, from: 5, to: 40, step: 1, default: 0}
  w: {unit: kN/m, from: 2, to: 16, step: 1, default: 0}
  n: {choose: [1.5, 2, 3, 4], default: 2}
  L: {unit: m, from: 3, to: 7, step: 0.5}
  E: {unit: GPa, choose: [200, 205, 210]}
  I: {unit: cm^4, from: 1000, to: 4000, step: 200}
positive: [L, E, I]
require:
  - 40 MPa <= (P * L / 4 + w * L^2 / 8) * 100 mm / I <= 160 MPa
steps:
  delta_point:
    say: Mid-span deflection due to the central load
    is: simple_beam_central_load_deflection(P, L, E, I)
    unit: mm
  delta_spread:
    say: Mid-span deflection due to the uniform load
    is: simple_beam_uniform_load_deflection(w, L, E, I)
    unit: mm
  delta:
    say: The deflections add
    is: delta_point + delta_spread
    unit: mm
  theta_point:
    say: End slope due to the central load
    is: simple_beam_central_load_slope(P, L, E, I)
    unit: degree
  theta_spread:
    say: End slope due to the uniform load
    is: simple_beam_uniform_load_slope(w, L, E, I)
    unit: degree
mistakes:
  ends-taken-as-fixed:
    step: delta_point
    is: fixed_beam_central_load_deflection(P, L, E, I)
    why: You divided by 192, which is for fixed ends. With simple supports the divisor is 48.
  whole-load-on-each-half:
    step: delta_point
    is: cantilever_end_load_deflection(P, L / 2, E, I)
    for: delta_point
    why: You bent each half of the span by the whole load. Each support takes only half of it.
  five-left-out:
    step: delta_spread
    is: fixed_beam_uniform_load_deflection(w, L, E, I)
    why: You used 1/384, which is for fixed ends. With simple supports the coefficient is 5/384.
  load-at-the-centre:
    step: delta_spread
    is: simple_beam_central_load_deflection(w * L, L, E, I)
    why: You put the whole of the uniform load at mid-span.
  whole-diagram:
    step: theta_point
    is: 2 * theta_point
    why: You used the whole area of the moment diagram, which gives the angle between the two ends.
  radians-as-degrees:
    step: theta_point
    is: theta_point * pi / 180
    why: The formula gives radians. Multiply by $180/pi$ for degrees.
  slope-of-central-load:
    step: theta_spread
    is: simple_beam_central_load_slope(w * L, L, E, I)
    why: You put the whole of the uniform load at mid-span.
  angle-between-the-ends:
    step: theta_spread
    is: 2 * theta_spread
    why: You used the whole area of the moment diagram, which gives the angle between the two ends.
  end-slope-times-half-span:
    step: delta_point
    is: 3 * delta_point / 2
    for: delta_point
    why: You multiplied the end slope by half the span. The beam curves away from that tangent.
  halves-as-cantilevers:
    step: delta_spread
    is: 3 * delta_spread / 5
    for: delta_spread
    why: You treated each half as a cantilever under the load, and left out the reaction.
  chord-slope:
    step: theta_point
    is: 2 * theta_point / 3
    why: You divided the deflection by half the span. The tangent at the support is steeper than that chord.
  spread-chord-slope:
    step: theta_spread
    is: 5 * theta_spread / 8
    why: You divided the deflection by half the span. The tangent at the support is steeper than that chord.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: L / 2, size: P}]
  distributed: [{start: 0, end: L, size: w}]
  spans: [{start: 0, end: L, size: L}]
stem: >
  A light steel floor beam is simply supported over a span of {{ L }}. Young's modulus is {{ E }}, and the second moment
  of area is {{ I }}.
questions:
  - ask: delta_point
    difficulty: easy
    set: {w: 0}
    diagram: {kind: elastic-curve, held: simple, length: L, forces: [{at: L / 2, size: P}], at: L / 2, deflection: delta_point}
    text: Find its greatest deflection under a load of {{ P }} at mid-span.
  - ask: delta_spread
    difficulty: easy
    set: {P: 0}
    diagram: {kind: elastic-curve, held: simple, length: L, uniform: w, at: L / 2, deflection: delta_spread}
    text: Find its greatest deflection under a uniform load of {{ w }} over the whole span.
    mistakes:
      as-cantilever:
        step: delta_spread
        is: w * L^4 / (8 * E * I)
        why: You used $w*L^4/(8*E*I)$, which is for a cantilever.
  - ask: theta_point
    set: {w: 0}
    text: Find the magnitude of the slope at a support under a load of {{ P }} at mid-span.
    mistakes:
      half-span-in-formula:
        step: theta_point
        is: theta_point / 4
        why: You put half the span into the formula.
      slope-of-cantilever:
        step: theta_point
        is: 8 * theta_point
        why: You used $P*L^2/(2*E*I)$, which is for a cantilever.
  - ask: theta_spread
    set: {P: 0}
    text: Find the magnitude of the slope at a support under a uniform load of {{ w }} over the whole span.
  - ask: delta
    idea: "The beam is linear and both loads deflect it most at mid-span, so the two deflections there add."
    marks: 2
    diagram: {kind: elastic-curve, held: simple, length: L, forces: [{at: L / 2, size: P}], uniform: w, at: L / 2, deflection: delta}
    text: It carries {{ P }} at mid-span and {{ w }} over the whole span, both downward. Find its greatest deflection.
  - id: longer-same-total
    ask: delta_spread
    set: {P: 0}
    change: {L: n * L, w: w / n}
    figure: none
    stem: A light, simply supported beam carries a load spread evenly over its span.
    text: >
      The same total load is spread over a span {{ n }} times as long, of the same section and material. By what
      factor is the greatest deflection multiplied?
  - id: slope-after-change
    ask: theta_point
    set: {w: 0}
    change: {L: n * L, I: 2 * I}
    figure: none
    stem: A light, simply supported beam carries a load at mid-span.
    text: >
      The span is made {{ n }} times as long, and the second moment of area is doubled. The load and material stay the
      same. By what factor is the slope at a support multiplied?
  - id: section-from-test
    ask: I
    knowing: [delta_point]
    set: {w: 0}
    mistakes:
      half-span:
        step: delta_point
        is: delta_point / 8
        why: You put half the span into the formula.
      load-as-spread:
        step: delta_point
        is: 5 * delta_point / 8
        why: You used the formula for a load spread along the span.
    stem: A light beam is simply supported over a span of {{ L }}. Young's modulus is {{ E }}.
    text: A load of {{ P }} at mid-span deflects that point by {{ delta_point }}. Find the second moment of area.
