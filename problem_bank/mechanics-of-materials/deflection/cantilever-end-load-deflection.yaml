id: cantilever-end-load-deflection
title: A cantilever strip with a load at its end
topic: deflection
idea: "An end load gives a moment that grows linearly towards the wall, so the tip moves in proportion to the load and to $L^3/(E*I)$."
givens:
  P: {unit: N, from: 100, to: 1500, step: 50, default: 0}
  L: {unit: mm, from: 400, to: 1200, step: 50}
  b: {unit: mm, from: 20, to: 60, step: 5}
  h: {unit: mm, choose: [12, 15, 16, 18, 20, 24, 25, 30, 36, 40]}
  E: {unit: GPa, table: steels}
  y: {unit: mm, from: 2, to: 12, step: 0.5, default: 0, symbol: delta}
  n: {choose: [1.5, 2, 3, 4]}
positive: [L, b, h, E]
require:
  - b != h
steps:
  I:
    say: Second moment of the section
    is: rectangle_second_moment(b, h)
    unit: mm^4
  delta:
    say: Deflection of the free end
    is: cantilever_end_load_deflection(P, L, E, I)
    unit: mm
  theta:
    say: Slope of the free end
    is: cantilever_end_load_slope(P, L, E, I)
    unit: degree
  k:
    say: Stiffness at the free end
    is: cantilever_tip_stiffness(E, I, L)
    unit: N/mm
  F:
    say: Load for the measured deflection
    is: k * y
    unit: N
  sigma:
    say: The bending stress is greatest at the wall
    is: bending_stress(F * L, h / 2, I)
    unit: MPa
mistakes:
  sides-swapped:
    step: I
    is: rectangle_second_moment(h, b)
    for: [delta, theta, k, F]
    why: You cubed the width. It is the depth, in the direction of the load, that is cubed.
  uniform-load-formula:
    step: delta
    is: 3 * delta / 8
    why: You divided by 8, which is for a load spread along the beam. For an end load the divisor is 3.
  radians-as-degrees:
    step: theta
    is: theta * pi / 180
    why: The formula gives radians. Multiply by $180/pi$ for degrees.
  simple-span-stiffness:
    step: k
    is: 16 * k
    why: You used $48*E*I/L^3$, which is for the middle of a simply supported beam.
  whole-depth:
    step: sigma
    is: 2 * sigma
    why: You used the whole depth as the distance from the neutral axis to the surface.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: fixed}]
  forces: [{at: L, size: P}]
  spans: [{start: 0, end: L, size: L}]
stem: >
  A light steel bar, {{ b }} wide and {{ h }} deep, is clamped at one end as a horizontal cantilever {{ L }} long. Young's
  modulus is {{ E }}.
questions:
  - ask: delta
    difficulty: easy
    require: [30 MPa <= P * L * h / (2 * I) <= 180 MPa, delta <= L / 40]
    diagram: {kind: elastic-curve, held: cantilever, length: L, forces: [{at: L, size: P}], at: L, deflection: delta}
    text: Find the deflection of its free end under a vertical load of {{ P }} there.
    mistakes:
      tip-slope-throughout:
        step: delta
        is: 3 * delta / 2
        why: You multiplied the end slope by the length, as if the beam stayed straight.
      area-not-halved:
        step: delta
        is: 2 * delta
        why: You took the moment diagram's area as the wall moment times the length. A triangle has half that.
      inertia-about-edge:
        step: I
        is: b * h^3 / 3
        why: You used $b*h^3/3$, the second moment about an edge. About the neutral axis it is $b*h^3/12$.
      inertia-of-triangle:
        step: I
        is: b * h^3 / 36
        why: You used $b*h^3/36$, which is for a triangle. A rectangle has $b*h^3/12$.
  - ask: theta
    idea: "The slope is zero at the wall, so the slope at the tip is the area of the triangular moment diagram over $E*I$."
    difficulty: easy
    require: [30 MPa <= P * L * h / (2 * I) <= 180 MPa, delta <= L / 40]
    text: Find the magnitude of the slope at its free end under a vertical load of {{ P }} there.
    mistakes:
      inertia-about-edge:
        step: I
        is: b * h^3 / 3
        why: You used $b*h^3/3$, the second moment about an edge. About the neutral axis it is $b*h^3/12$.
      diagram-as-rectangle:
        step: theta
        is: 2 * theta
        why: You took the moment at the wall as acting all along. The moment diagram is a triangle.
      slope-as-chord:
        step: theta
        is: 2 * theta / 3
        why: You divided the tip deflection by the length. That is the mean slope, and the tip is steeper.
      inertia-of-triangle:
        step: I
        is: b * h^3 / 36
        why: You used $b*h^3/36$, which is for a triangle. A rectangle has $b*h^3/12$.
  - ask: k
    difficulty: easy
    text: It is used as a spring, with a vertical load at its free end. Find its stiffness.
    mistakes:
      inertia-about-edge:
        step: I
        is: b * h^3 / 3
        why: You used $b*h^3/3$, the second moment about an edge. About the neutral axis it is $b*h^3/12$.
      inertia-of-triangle:
        step: I
        is: b * h^3 / 36
        why: You used $b*h^3/36$, which is for a triangle. A rectangle has $b*h^3/12$.
      slope-divisor:
        step: k
        is: 2 * k / 3
        why: You used the divisor 2, which belongs to the slope. For the deflection it is 3.
      spread-load-divisor:
        step: k
        is: 8 * k / 3
        why: You used the divisor 8, which is for a load spread along the beam.
  - ask: F
    require: 30 <= sigma <= 180
    text: A weight hung from its free end deflects that end by {{ y }}. Find the weight.
    mistakes:
      inertia-about-edge:
        step: I
        is: b * h^3 / 3
        why: You used $b*h^3/3$, the second moment about an edge. About the neutral axis it is $b*h^3/12$.
      inertia-of-triangle:
        step: I
        is: b * h^3 / 36
        why: You used $b*h^3/36$, which is for a triangle. A rectangle has $b*h^3/12$.
      slope-divisor:
        step: k
        is: 2 * k / 3
        why: You used the divisor 2, which belongs to the slope. For the deflection it is 3.
      spread-load-divisor:
        step: k
        is: 8 * k / 3
        why: You used the divisor 8, which is for a load spread along the beam.
  - ask: sigma
    idea: "The deflection tells us the force, through the stiffness, and that force has its greatest moment at the wall."
    marks: 2
    require: 30 <= sigma <= 180
    text: A cam pushes its free end down by {{ y }}, with a force $P$. Find the greatest bending stress in the bar.
    mistakes:
      slope-divisor:
        step: k
        is: 2 * k / 3
        why: You used the divisor 2, which belongs to the slope. For the deflection it is 3.
      spread-load-divisor:
        step: k
        is: 8 * k / 3
        why: You used the divisor 8, which is for a load spread along the beam.
      moment-of-simple-span:
        step: sigma
        is: sigma / 4
        why: You used the moment $P*L/4$ of a simply supported beam. At the wall it is $P*L$.
  - id: deflection-in-symbols
    form: symbolic
    ask: delta
    knowing: [I]
    difficulty: easy
    mistakes:
      simple-span-formula:
        step: delta
        is: delta / 16
        why: You used the formula for a simply supported beam with a load at mid-span.
      slope-times-length:
        step: delta
        is: 3 * delta / 2
        why: You multiplied the end slope by the length, as if the beam stayed straight.
      centroid-from-wall:
        step: delta
        is: delta / 2
        why: You took the moment of the bending moment diagram about the wall. Take it about the free end.
    stem: >
      A light cantilever of length {{ L }} has Young's modulus {{ E }} and second moment of area {{ I }}. It carries a
      load {{ P }} at its free end.
    text: What is the deflection of that end?
  - id: stiffness-after-change
    ask: k
    change: {h: 2 * h, L: n * L}
    figure: none
    stem: A cantilever of rectangular section is used as a spring, with a vertical load at its free end.
    text: >
      It is replaced by one of the same material and width that is twice as deep and {{ n }} times as long. By what
      factor is the stiffness multiplied?
  - id: depth-for-deflection
    ask: h
    knowing: [delta]
    marks: 2
    require: [30 MPa <= P * L * h / (2 * I) <= 180 MPa, delta <= L / 40]
    stem: A light steel bar, {{ b }} wide, is clamped at one end as a horizontal cantilever {{ L }} long.
    text: >
      Young's modulus is {{ E }}. A vertical load of {{ P }} at the free end may deflect it by no more than
      {{ delta }}. Find the least depth of the bar.
    mistakes:
      tip-slope-throughout:
        step: delta
        is: 3 * delta / 2
        why: You multiplied the end slope by the length, as if the beam stayed straight.
      area-not-halved:
        step: delta
        is: 2 * delta
        why: You took the moment diagram's area as the wall moment times the length. A triangle has half that.
      inertia-about-edge:
        step: I
        is: b * h^3 / 3
        why: You used $b*h^3/3$, the second moment about an edge. About the neutral axis it is $b*h^3/12$.
  - id: stiffness-in-symbols
    form: symbolic
    ask: k
    knowing: [I]
    difficulty: easy
    mistakes:
      spread-load:
        step: k
        is: 8 * k / 3
        why: That is the total of a uniform load divided by the deflection it causes.
      guided-end:
        step: k
        is: 4 * k
        why: That is for an end that is kept from turning.
    stem: A light cantilever of length {{ L }} has Young's modulus {{ E }} and second moment of area {{ I }}.
    text: What is its stiffness against a transverse force $P$ at the free end?
