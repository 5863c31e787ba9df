id: simple-beam-offset-load-deflection
title: A simply supported beam with a load off centre
topic: deflection
idea: "Integrating the moment twice, with no deflection at either support, gives the slope and deflection all along the beam."
givens:
  P: {unit: kN, from: 10, to: 50, step: 2}
  a: {unit: m, from: 1, to: 5, step: 0.5}
  L: {unit: m, from: 4, to: 7, step: 0.5}
  E: {unit: GPa, choose: [200, 205, 210]}
  I: {unit: cm^4, from: 1000, to: 4000, step: 200}
positive: [L, E, I]
possible:
  - 0 <= a <= L
require:
  - 0.15 * L <= c <= 0.36 * L
  - 40 MPa <= P * a * b / L * 100 mm / I <= 160 MPa
steps:
  b:
    say: Distance from the load to B
    is: L - a
    unit: m
  delta_load:
    say: Deflection under the load
    is: simple_beam_deflection_under_load(P, a, b, L, E, I)
    unit: mm
  theta_A:
    say: Slope at A
    is: simple_beam_point_load_slope(P, a, b, L, E, I)
    unit: degree
  c:
    say: Distance from the load to the nearer support
    is: min(a, b)
    unit: m
  x_max:
    say: The slope is zero in the longer part, at $sqrt((L^2 - c^2)/3)$ from its support. From A that is
    is: sqrt((L^2 - c^2) / 3) if a >= b else L - sqrt((L^2 - c^2) / 3)
    unit: m
  delta_max:
    say: The deflection is greatest where the slope is zero, in the longer part of the span
    is: simple_beam_point_load_peak_deflection(P, c, L, E, I)
    unit: mm
mistakes:
  load-taken-as-central:
    step: delta_load
    is: simple_beam_central_load_deflection(P, L, E, I)
    why: You used the formula for a load at mid-span.
  energy-over-load:
    step: delta_load
    is: delta_load / 2
    why: You used $P*a^2*b^2/(6*E*I*L)$, which is the strain energy over the load. The deflection is twice that.
  other-end:
    step: theta_A
    is: simple_beam_point_load_slope(P, b, a, L, E, I)
    why: That is the slope at B. The end nearer the load is the steeper.
  radians-as-degrees:
    step: theta_A
    is: theta_A * pi / 180
    why: The formula gives radians. Multiply by $180/pi$ for degrees.
  peak-under-the-load:
    step: x_max
    is: a
    why: The moment is greatest under the load. The deflection is greatest where the slope is zero.
  from-the-other-end:
    step: x_max
    is: L - x_max
    why: That is the distance from B.
  deflection-under-the-load:
    step: delta_max
    is: delta_load
    why: That is the deflection under the load. The greatest one lies between the load and mid-span.
  peak-of-central-load:
    step: delta_max
    is: simple_beam_central_load_deflection(P, L, E, I)
    why: You used the formula for a load at mid-span.
  ends-fixed:
    step: delta_load
    is: P * a^3 * b^3 / (3 * E * I * L^3)
    for: delta_load
    why: You used the formula for built-in ends.
  slope-of-central-load:
    step: theta_A
    is: P * L^2 / (16 * E * I)
    when: a < L / 4 or a > L / 2
    why: You used the slope for a load at mid-span.
  peak-at-mid-span:
    step: x_max
    is: L / 2
    for: x_max
    why: The lowest point is at mid-span only for a central load.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: a, size: P}]
  spans: [{start: 0, end: a, size: a}, {start: 0, end: L, size: L}]
stem: >
  A light, uniform steel beam AB is simply supported over a span of {{ L }}. A hoist applies a downward load of {{ P }} at
  {{ a }} from A.
questions:
  - ask: delta_load
    marks: 2
    diagram: {kind: elastic-curve, held: simple, length: L, forces: [{at: a, size: P}], at: a, deflection: delta_load}
    text: >
      Young's modulus is {{ E }}, and the second moment of area is {{ I }}. Find the deflection under the load.
    mistakes:
      longer-part-as-cantilever:
        step: delta_load
        is: P * min(a, b) * max(a, b)^3 / (3 * E * I * L)
        why: You treated the longer part as a cantilever that is level under the load. The beam slopes there.
  - ask: theta_A
    marks: 2
    text: >
      Young's modulus is {{ E }}, and the second moment of area is {{ I }}. Find the magnitude of the slope at A.
    mistakes:
      slope-as-chord:
        step: theta_A
        is: delta_load / a
        why: You divided the deflection under the load by its distance from A. The tangent at A is steeper than that chord.
      whole-diagram:
        step: theta_A
        is: P * a * b / (2 * E * I)
        why: You used the whole area of the moment diagram, which gives the angle between the two ends.
  - ask: delta_max
    idea: "The beam is lowest where its slope is zero, which is in the longer part of the span and not under the load."
    marks: 2
    difficulty: hard
    diagram: {kind: elastic-curve, held: simple, length: L, forces: [{at: a, size: P}], at: x_max, deflection: delta_max}
    text: >
      Young's modulus is {{ E }}, and the second moment of area is {{ I }}. Find the greatest deflection.
    mistakes:
      longer-part-in-formula:
        step: delta_max
        is: P * (L - c) * (L^2 - (L - c)^2)^1.5 / (9 * sqrt(3) * E * I * L)
        why: You put the longer part of the span into the formula. It takes the distance to the nearer support.
      longer-part-as-cantilever:
        step: delta_max
        is: P * c * (L - c)^3 / (3 * E * I * L)
        why: You treated the longer part as a cantilever that is level under the load. The beam slopes there.
  - ask: x_max
    idea: "The beam is lowest where its slope is zero, which is in the longer part of the span and not under the load."
    marks: 2
    difficulty: hard
    decoys: [P]
    text: Find the distance from A to the point of greatest deflection.
    mistakes:
      root-without-load:
        step: x_max
        is: L / sqrt(3) if a >= b else L - L / sqrt(3)
        when: c > 0.26 * L
        why: You left $c^2$ out of the root. That holds only for a load next to a support.
      longer-part-in-root:
        step: x_max
        is: sqrt((L^2 - (L - c)^2) / 3) if a >= b else L - sqrt((L^2 - (L - c)^2) / 3)
        why: You put the longer part of the span into the root. It takes the distance from the load to the nearer support.
  - id: where-greatest
    decoys: [P]
    text: The deflection is greatest
    options:
      - say: between A and the load, nearer mid-span than the load is
        is: a > L / 2
        why: The lowest point lies in the longer part, close to mid-span.
      - say: between B and the load, nearer mid-span than the load is
        is: a < L / 2
        why: The lowest point lies in the longer part, close to mid-span.
      - say: exactly under the load, where the moment is greatest
        is: false
        why: The curvature is greatest there, but the slope is not zero.
      - say: exactly at mid-span, wherever the load may act
        is: false
        why: The slope is zero at mid-span only for a central load.
