id: simple-beam-partial-load
title: A simple beam with a uniform load on part of its span
topic: beams
idea: "The resultant of the load gives the reactions, and the moment peaks where the load to the left equals the reaction at A."
givens:
  w: {unit: kN/m, from: 2, to: 30, step: 1}
  a: {unit: m, from: 0.5, to: 4, step: 0.5, default: 0}
  c: {unit: m, from: 1, to: 5, step: 0.5}
  L: {unit: m, from: 3, to: 9, step: 0.5}
  b: {unit: mm, from: 30, to: 80, step: 10, default: 50}
  h: {unit: mm, from: 80, to: 200, step: 10, default: 100}
positive: [c, L, b, h]
possible:
  - a >= 0
  - a + c <= L
  - w != 0
require:
  - 0.3 * L <= c <= 0.75 * L
  - abs(2 * a + c - L) >= 0.15 * L
steps:
  W:
    say: Resultant of the load, which acts at the middle of the loaded length
    is: w * c
    unit: kN
  RB:
    say: Moments about A
    is: far_support_reaction(W, a + c / 2, L) if a > 0 else far_support_reaction(W, c / 2, L)
    since: false
    unit: kN
  RA:
    say: Balance of vertical forces
    is: W - RB
    unit: kN
  x0:
    say: The moment is greatest where the shear force is zero. Its distance from A is
    is: a + RA / w if a > 0 else RA / w
    since: false
    unit: m
  M_max:
    say: Sagging moment at that section
    is: RA * x0 - w * (x0 - a)^2 / 2 if a > 0 else RA * x0 - w * x0^2 / 2
    since: false
    unit: kN*m
  sigma:
    say: Greatest bending stress
    is: abs(M_max) / rectangle_modulus(b, h)
    unit: MPa
mistakes:
  shared-equally:
    step: RB
    is: W / 2
    for: [RA, x0]
    why: You shared the load equally between the supports, but it is not centred on the span.
  reactions-swapped:
    step: RA
    is: RB
    for: [RA, x0]
    why: You used the reaction at B for that at A. The support nearer the load takes more.
  resultant-as-point-load:
    step: M_max
    is: RA * (a + c / 2)
    why: You replaced the load by its resultant. That gives the reactions, but overstates the moment under the load.
  moment-at-load-centre:
    step: M_max
    is: RA * (a + c / 2) - w * c^2 / 8
    why: You took the moment at the middle of the load. It is greatest where the shear force is zero.
  whole-span-loaded:
    step: M_max
    is: w * L^2 / 8
    why: You used $w*L^2/8$, which needs the load to cover the whole span.
  load-on-whole-span:
    step: RA
    is: w * L / 2
    for: RA
    why: You spread the load over the whole span.
  whole-load-on-a:
    step: RA
    is: W
    for: RA
    why: You gave the whole load to the nearer support.
  from-start-of-load:
    step: x0
    is: RA / w
    for: x0
    when: a > 0
    why: You measured from the start of the load, and not from A.
  load-moment-left-out:
    step: M_max
    is: RA * x0
    why: You left out the moment of the load to the left of the section.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  distributed: [{start: a, end: a + c, size: w}]
  spans:
    - {start: 0, end: a, size: a}
    - {start: a, end: a + c, size: c}
    - {start: 0, end: L, size: L}
diagram:
  kind: shear-and-moment
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  distributed: [{start: a, end: a + c, size: w}]
stem: >
  A light beam AB is simply supported over a span of {{ L }}. Stacked goods apply a uniform load of {{ w }} over a
  length of {{ c }}, which starts {% if a > 0 %}{{ a }} from{% else %}at{% endif %} A.
questions:
  - ask: RA
    idea: "For finding reactions, a uniform load acts as its resultant at the middle of the loaded length."
    marks: 1
    difficulty: easy
    set: {a: 0}
    text: Find the reaction at A.
    mistakes:
      arm-to-far-end:
        step: RB
        is: W * c / L
        why: You put the resultant at the far end of the load. It acts at the middle of the loaded length.
  - ask: x0
    marks: 2
    difficulty: medium
    text: Find the distance from A of the section at which the bending moment is greatest.
    mistakes:
      at-mid-span:
        step: x0
        is: L / 2
        why: You took mid-span, but the load is not centred on the span.
      at-end-of-load:
        step: x0
        is: a + W / w
        why: You took the far end of the load. The shear force has already changed sign by then.
  - ask: M_max
    marks: 2
    difficulty: medium
    set: {a: 0}
    text: Find the greatest bending moment in the beam.
    mistakes:
      loaded-length-as-span:
        step: M_max
        is: w * c^2 / 8
        why: You used $w*L^2/8$ with the loaded length as the span.
      spread-over-span:
        step: M_max
        is: W * L / 8
        why: You spread the total load over the whole span.
  - ask: sigma
    marks: 2
    difficulty: hard
    require: [40 <= sigma <= 165, 1.5 * b <= h <= 4 * b]
    text: >
      The beam is a steel bar of rectangular section, {{ b }} wide and {{ h }} deep. Find the greatest bending stress
      in it.
    mistakes:
      loaded-length-as-span:
        step: M_max
        is: w * c^2 / 8
        why: You used $w*L^2/8$ with the loaded length as the span.
      spread-over-span:
        step: M_max
        is: W * L / 8
        why: You spread the total load over the whole span.
