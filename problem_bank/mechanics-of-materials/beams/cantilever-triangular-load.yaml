id: cantilever-triangular-load
title: A cantilever under a linearly varying load
topic: beams
idea: "Seen from a section, the load beyond it acts as one force, equal to the area of its diagram and placed at the centroid."
givens:
  wA: {unit: kN/m, from: 2, to: 30, step: 1, default: 0}
  wB: {unit: kN/m, from: 2, to: 30, step: 1, default: 0}
  n: {choose: [1.5, 2, 3, 4], default: 2}
  L: {unit: m, from: 1, to: 4.5, step: 0.25}
  x: {unit: m, from: 0.5, to: 3.5, step: 0.25, default: 0}
positive: [L]
possible:
  - 0 <= x <= L
steps:
  RA:
    say: The reaction at the wall is the area of the load diagram
    is: triangular_load_resultant(wA if wB == 0 else (wB if wA == 0 else wA + wB), L)
    since: false
    unit: kN
  MA:
    say: Hogging moment at the wall. A triangle of load acts a third of its length from its heavy end
    is: RA * L / 3 if wB == 0 else (RA * 2 * L / 3 if wA == 0 else (wA + 2 * wB) * L^2 / 6)
    since: false
    unit: kN*m
  w_x:
    say: Intensity of the load at the section
    is: wA * x / L if wB == 0 else wB + (wA - wB) * x / L
    since: false
    unit: kN/m
  V_x:
    say: The shear force is the load between the section and the free end
    is: triangular_load_resultant(w_x if wB == 0 else w_x + wB, x)
    since: false
    unit: kN
  M_x:
    say: Hogging moment of that load about the section
    is: V_x * x / 3 if wB == 0 else (w_x + 2 * wB) * x^2 / 6
    since: false
    unit: kN*m
mistakes:
  half-left-out:
    step: RA
    is: 2 * RA
    when: wA == 0
    why: You took the resultant as the greatest intensity times the length. The area of a triangle is half of that.
  centroid-from-wrong-end:
    step: MA
    is: (2 * wA + wB) * L^2 / 6
    why: You put the resultant a third of the length from the light end. It is that far from the heavy end.
  resultant-at-middle:
    step: MA
    is: RA * L / 2
    why: You put the resultant at mid-length, as for a uniform load.
  wall-intensity:
    step: w_x
    is: wA
    why: You used the intensity at the wall. The triangle beyond the section rises only to the intensity there.
  part-as-uniform:
    step: V_x
    is: w_x * x
    for: V_x
    why: You took the load beyond the section as uniform. It is a triangle, with half that area.
  arm-from-tip:
    step: M_x
    is: V_x * 2 * x / 3
    why: You measured the arm from the free end, and not from the section.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: fixed, name: A}]
  distributed: [{start: 0, end: L, size: wA, shape: falling}, {start: 0, end: L, size: wB, shape: rising}]
  points: [{at: L, name: B}]
  spans:
    - {start: 0, end: L, size: L}
diagram:
  kind: shear-and-moment
  length: L
  supports: [{at: 0, kind: fixed, name: A}]
  distributed: [{start: 0, end: L, size: wA, shape: falling}, {start: 0, end: L, size: wB, shape: rising}]
  points: [{at: L, name: B}]
stem: >
  A light cantilever AB of length {{ L }} is fixed at A and forms the floor of a hopper. Heaped ore gives a downward load that
  varies linearly from {% if wA > 0 %}{{ wA }} at A to zero{% else %}zero at A to {{ wB }}{% endif %} at the free end
  B.
questions:
  - id: heavy-at-wall
    ask: MA
    marks: 1
    difficulty: easy
    set: {wB: 0}
    text: Find the magnitude of the greatest bending moment.
    mistakes:
      halved-twice:
        step: MA
        is: MA / 2
        why: You took the mean intensity and then halved again for the triangle. Halve only once.
      as-simple-span:
        step: MA
        is: wA * L^2 / (9 * sqrt(3))
        why: That is the greatest moment when the beam is simply supported.
  - id: heavy-at-tip
    ask: MA
    marks: 1
    difficulty: medium
    set: {wA: 0}
    text: Find the magnitude of the bending moment at A.
    mistakes:
      as-simple-span:
        step: MA
        is: wB * L^2 / (9 * sqrt(3))
        why: That is the greatest moment when the beam is simply supported.
  - ask: V_x
    marks: 1
    difficulty: medium
    set: {wB: 0}
    require: [0.3 * L <= x <= 0.8 * L]
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed, name: A}]
      distributed: [{start: 0, end: L, size: wA, shape: falling}, {start: 0, end: L, size: wB, shape: rising}]
      points: [{at: L - x, name: X}, {at: L, name: B}]
      spans:
        - {start: 0, end: L, size: L}
        - {start: L - x, end: L, size: x}
    diagram:
      kind: shear-and-moment
      length: L
      supports: [{at: 0, kind: fixed, name: A}]
      distributed: [{start: 0, end: L, size: wA, shape: falling}, {start: 0, end: L, size: wB, shape: rising}]
      points: [{at: L - x, name: X}, {at: L, name: B}]
    text: Find the magnitude of the shear force at the section X, {{ x }} from B.
    mistakes:
      halved-twice:
        step: V_x
        is: V_x / 2
        why: You took the mean intensity and then halved again for the triangle. Halve only once.
      intensity-from-wall:
        step: w_x
        is: wA * (L - x) / L
        when: x != L / 2
        why: You scaled the intensity with the distance from the wall. It grows from zero at the free end.
  - ask: M_x
    marks: 2
    difficulty: medium
    set: {wB: 0}
    require: [0.4 * L <= x <= 0.8 * L]
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed, name: A}]
      distributed: [{start: 0, end: L, size: wA, shape: falling}, {start: 0, end: L, size: wB, shape: rising}]
      points: [{at: L - x, name: X}, {at: L, name: B}]
      spans:
        - {start: 0, end: L, size: L}
        - {start: L - x, end: L, size: x}
    diagram:
      kind: shear-and-moment
      length: L
      supports: [{at: 0, kind: fixed, name: A}]
      distributed: [{start: 0, end: L, size: wA, shape: falling}, {start: 0, end: L, size: wB, shape: rising}]
      points: [{at: L - x, name: X}, {at: L, name: B}]
    text: Find the magnitude of the bending moment at the section X, {{ x }} from B.
    mistakes:
      halved-twice:
        step: M_x
        is: M_x / 2
        why: You took the mean intensity and then halved again for the triangle. Halve only once.
      intensity-from-wall:
        step: w_x
        is: wA * (L - x) / L
        when: x != L / 2
        why: You scaled the intensity with the distance from the wall. It grows from zero at the free end.
  - id: moment-in-symbols
    ask: MA
    form: symbolic
    set: {wA: 0}
    mistakes:
      resultant-at-tip:
        step: MA
        is: RA * L
        why: You put the resultant at the tip. It acts at the centroid of the triangle.
    diagram: none
    stem: >
      The load on a light cantilever AB of length {{ L }} grows linearly from zero at the fixed end A to {{ wB }} per
      unit length at B.
    text: What is the magnitude of the bending moment at A?
  - id: longer-heap
    ask: MA
    set: {wB: 0}
    change: {L: n * L, wA: n * wA}
    figure: none
    diagram: none
    stem: The load on a light cantilever grows in proportion to the distance from its free end.
    text: >
      The cantilever is made {{ n }} times as long, and the load goes on growing at the same rate. By what factor is
      the moment at the wall multiplied?
