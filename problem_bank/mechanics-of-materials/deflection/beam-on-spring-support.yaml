id: beam-on-spring-support
title: A beam with one end on a spring
topic: deflection
idea: "The load drops for two reasons that add: the spring lets the beam tilt, and the beam bends."
givens:
  P: {unit: kN, from: 10, to: 50, step: 2}
  a: {unit: m, from: 1, to: 4, step: 0.5}
  L: {unit: m, from: 3, to: 6, step: 0.5}
  k: {unit: kN/m, from: 500, to: 3000, step: 100}
  EI: {unit: MN*m^2, from: 3, to: 12, step: 1, symbol: EI}
positive: [a, L, k, EI]
possible: [a < L]
require: [0.3 * L <= a <= 0.75 * L, a != L / 2, 0.4 * y_b <= y_r <= 2.5 * y_b, delta <= L / 200]
steps:
  RB:
    say: The beam is determinate, so the spring force follows from moments about A
    is: P * a / L
    unit: kN
    symbol: R_B
  y_r:
    say: The spring shortens by $R_B/k$ and the beam tilts about A. That lowers the load by
    is: RB * a / (k * L)
    unit: mm
  y_b:
    say: Bending alone, as on rigid supports, lowers the load by
    is: P * a^2 * (L - a)^2 / (3 * EI * L)
    unit: mm
  delta:
    say: The drops from tilting and from bending add
    is: y_r + y_b
    unit: mm
mistakes:
  spring-rigid:
    step: delta
    is: y_b
    why: You left out the shortening of the spring.
  beam-rigid:
    step: delta
    is: y_r
    why: You left out the bending of the beam.
  whole-drop:
    step: y_r
    is: RB / k
    why: You added the whole drop of B. The load drops by only $a/L$ of it.
  spring-in-series:
    step: y_r
    is: P / k
    why: You put the spring straight under the load. It carries only part of the load, and the load drops less than B.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: spring, name: B, stiffness: k}]
  forces: [{at: a, size: P}]
  spans: [{start: 0, end: a, size: a}, {start: 0, end: L, size: L}]
stem: >
  A light beam AB, {{ L }} long and of flexural rigidity {{ EI }}, is pinned at A and rests on a spring at B. A load
  of {{ P }} is applied {{ a }} from A.
questions:
  - ask: delta
    marks: 2
    text: The stiffness of the spring is {{ k }}. Find how far the point under the load moves down.
  - id: spring-stiffness
    ask: k
    knowing: [delta]
    marks: 2
    without: [spring-rigid]
    mistakes:
      as-one-spring:
        step: k
        is: P / delta
        why: That is the stiffness of the whole system at the load.
      bending-added:
        step: k
        is: P * a^2 / (L^2 * (delta + y_b))
        why: You added the bending deflection to the total. Take it away to leave the spring's part.
    text: The point under the load moves down by {{ delta }}. Find the stiffness of the spring.
