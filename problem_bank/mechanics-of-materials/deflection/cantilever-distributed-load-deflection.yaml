id: cantilever-distributed-load-deflection
title: A cantilever under a uniform or a triangular load
topic: deflection
idea: "A spread load bends a cantilever more the further out it lies, so each shape of load has its own standard result."
givens:
  w: {unit: kN/m, from: 3, to: 24, step: 1}
  n: {choose: [1.5, 2, 3, 4], default: 2}
  L: {unit: m, from: 1.5, to: 4, step: 0.25}
  E: {unit: GPa, choose: [200, 205, 210]}
  I: {unit: cm^4, from: 1000, to: 4000, step: 200}
positive: [L, E, I]
require:
  - 50 MPa <= w * L^2 * 50 mm / I <= 170 MPa
steps:
  delta_uniform:
    say: Tip deflection under a uniform load $w$
    is: cantilever_uniform_load_deflection(w, L, E, I)
    unit: mm
  theta_uniform:
    say: Tip slope under a uniform load
    is: cantilever_uniform_load_slope(w, L, E, I)
    unit: degree
    symbol: theta
  delta_falling:
    say: Tip deflection under a load that falls from $w$ at the wall to zero at the tip
    is: cantilever_triangular_load_deflection(w, L, E, I)
    unit: mm
  theta_falling:
    say: Tip slope under a load that falls from $w$ at the wall to zero at the tip
    is: cantilever_triangular_load_slope(w, L, E, I)
    unit: degree
    symbol: theta
  delta_rising:
    say: The given load is the first of these less the second
    is: delta_uniform - delta_falling
    unit: mm
    symbol: delta
mistakes:
  load-at-the-tip:
    step: delta_uniform
    is: cantilever_end_load_deflection(w * L, L, E, I)
    for: delta_uniform
    why: You put the whole load at the free end.
  load-at-its-centroid:
    step: delta_uniform
    is: cantilever_end_load_curve(w * L, L / 2, L, E, I)
    why: You replaced the spread load by its resultant. That keeps the reactions, but changes the bending.
  slope-as-chord:
    step: theta_uniform
    is: delta_uniform / L
    why: You divided the tip deflection by the length. That is the mean slope, and the tip is steeper.
  radians-as-degrees:
    step: theta_uniform
    is: theta_uniform * pi / 180
    why: The formula gives radians. Multiply by $180/pi$ for degrees.
  mean-intensity:
    step: delta_falling
    is: delta_uniform / 2
    why: You spread the load evenly at its mean intensity. Where the load lies matters as well as its total.
  triangle-reversed:
    step: delta_falling
    is: delta_uniform - delta_falling
    why: You put the peak of the triangle at the wrong end of the beam.
  slope-of-mean-intensity:
    step: theta_falling
    is: theta_uniform / 2
    why: You spread the load evenly at its mean intensity. Most of it lies near the wall, where it bends the beam less.
  slope-of-reversed-triangle:
    step: theta_falling
    is: theta_uniform - theta_falling
    why: You put the peak of the triangle at the free end.
  slope-divisor:
    step: delta_uniform
    is: 4 * delta_uniform / 3
    for: delta_uniform
    why: You multiplied the end slope by the length, as if the beam stayed straight.
  as-simple-span:
    step: delta_uniform
    is: 5 * w * L^4 / (384 * E * I)
    for: delta_uniform
    why: You used the formula for a simply supported beam.
  slope-of-tip-load:
    step: theta_uniform
    is: 3 * theta_uniform
    for: theta_uniform
    why: You put the whole load at the tip.
  peak-throughout:
    step: delta_falling
    is: delta_uniform
    for: delta_falling
    why: You took the peak intensity as acting all along.
  resultant-at-centroid:
    step: delta_falling
    is: 2 * w * L^4 / (81 * E * I)
    for: delta_falling
    why: You replaced the load by its resultant. That changes the bending of the beam.
  slope-of-peak-throughout:
    step: theta_falling
    is: theta_uniform
    why: You took the peak intensity as acting all along.
  slope-of-resultant:
    step: theta_falling
    is: w * L^3 / (36 * E * I)
    why: You replaced the load by its resultant. That changes the bending of the beam.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: fixed}]
  distributed: [{start: 0, end: L, size: w}]
  spans: [{start: 0, end: L, size: L}]
stem: >
  A light steel cantilever, {{ L }} long, supports a loading platform. Young's modulus is {{ E }}, and the second moment
  of area is {{ I }}.
questions:
  - ask: delta_uniform
    difficulty: easy
    diagram: {kind: elastic-curve, held: cantilever, length: L, uniform: w, at: L, deflection: delta_uniform}
    text: It carries a uniform load of {{ w }} over its whole length. Find the greatest deflection.
  - ask: theta_uniform
    difficulty: easy
    text: It carries a uniform load of {{ w }} over its whole length. Find the magnitude of the slope at the free end.
    mistakes:
      slope-of-simple-span:
        step: theta_uniform
        is: w * L^3 / (24 * E * I)
        why: You used the end slope of a simply supported beam.
      diagram-as-triangle:
        step: theta_uniform
        is: w * L^3 / (4 * E * I)
        why: You took the moment diagram as a triangle. It is a parabola, with less area.
  - ask: delta_falling
    marks: 2
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed}]
      distributed: [{start: 0, end: L, size: w, shape: falling}]
      spans: [{start: 0, end: L, size: L}]
    diagram: {kind: elastic-curve, held: cantilever, length: L, falling: w, at: L, deflection: delta_falling}
    text: Its load falls linearly from {{ w }} at the fixed end to zero at the free end. Find the deflection of the free end.
    mistakes:
      falling-as-simple-span:
        step: delta_falling
        is: 5 * w * L^4 / (768 * E * I)
        why: That is the deflection at the middle of a simply supported beam.
      area-moment-about-wall:
        step: delta_falling
        is: delta_falling / 4
        why: You took the moment of the bending moment diagram about the wall. Take it about the free end.
  - ask: theta_falling
    marks: 2
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed}]
      distributed: [{start: 0, end: L, size: w, shape: falling}]
      spans: [{start: 0, end: L, size: L}]
    text: >
      Its load falls linearly from {{ w }} at the fixed end to zero at the free end. Find the magnitude of the slope at the
      free end.
    mistakes:
      falling-slope-as-chord:
        step: theta_falling
        is: 4 * theta_falling / 5
        why: You divided the tip deflection by the length. That is the mean slope, and the tip is steeper.
  - ask: delta_rising
    idea: "Deflections add, so a rising load can be treated as a uniform load less a falling one."
    marks: 2
    difficulty: hard
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed}]
      distributed: [{start: 0, end: L, size: w, shape: rising}]
      spans: [{start: 0, end: L, size: L}]
    diagram: {kind: elastic-curve, held: cantilever, length: L, rising: w, at: L, deflection: delta_rising}
    text: Its load rises linearly from zero at the fixed end to {{ w }} at the free end. Find the deflection of the free end.
  - id: own-weight-scaled
    ask: delta_uniform
    marks: 2
    change: {L: n * L, w: n^2 * w, I: n^4 * I}
    idea: "The weight of a unit length goes with the area, which is a size squared, and $I$ goes with a size to the fourth power."
    figure: none
    stem: A uniform cantilever bends under its own weight, $w$ per unit length.
    text: >
      A second, of the same material, has every dimension {{ n }} times as large. What is the ratio of its tip
      deflection to that of the first?
