id: cantilever-mixed-loads
title: A cantilever with a point load, a uniform load and a couple
topic: beams
idea: "A section of a cantilever holds up only what lies between it and the free end, so work from that end."
givens:
  P: {unit: kN, from: 1, to: 20, step: 1, default: 0}
  # The point load acts at e from the free end, and the uniform load starts at s from it.
  e: {unit: m, choose: [0], default: 0}
  w: {unit: kN/m, from: 1, to: 16, step: 1, default: 0}
  s: {unit: m, choose: [0], default: 0}
  c: {unit: m, from: 0.5, to: 3, step: 0.25, default: 0}
  C: {unit: kN*m, from: 2, to: 30, step: 1, default: 0}
  L: {unit: m, from: 1, to: 4, step: 0.25}
  x: {unit: m, from: 0.5, to: 3.5, step: 0.25, default: 0}
  d: {unit: mm, from: 80, to: 160, step: 10, default: 100}
positive: [L, d]
possible:
  - 0 <= e <= L
  - 0 <= x <= L
  - s >= 0
  - c >= 0
  - s + c <= L
require:
  - 0.25 * L <= c <= 0.8 * L
steps:
  RA:
    say: Upward reaction at the wall
    is: P + w * c
    unit: kN
  M_P:
    say: Moment of the point load about the wall
    is: P * (L - e) if e > 0 else P * L
    since: false
    unit: kN*m
  M_w:
    say: Moment of the uniform load, which acts at the middle of its length
    is: w * c * (L - s - c / 2) if s > 0 else w * c * (L - c / 2)
    since: false
    unit: kN*m
  MA:
    say: Hogging moment at the wall
    is: M_w if P == 0 and C == 0 else (M_P + M_w if C == 0 else M_P + M_w + C)
    since: false
    unit: kN*m
  V_x:
    say: The shear force is the load between the section and the free end
    is: macaulay_point_shear(P, e, x) + macaulay_uniform_shear(w, s, c, x) if e > 0 or s > 0 else P + w * min(x, c)
    since: false
    unit: kN
  M_x:
    say: Hogging moment of the loads between the section and the free end
    is: >
      C + macaulay_point_moment(P, e, x) + macaulay_uniform_moment(w, s, c, x) if e > 0 or s > 0
      else C + P * x + (w * c * (x - c / 2) if x > c else w * x^2 / 2)
    since: false
    unit: kN*m
  sigma:
    say: Bending stress at the wall
    is: round_bending_stress(abs(MA), d)
    unit: MPa
mistakes:
  load-next-to-wall:
    step: M_w
    is: w * c^2 / 2
    why: You took the arm of the uniform load as half its length. Add the bare length between it and the wall.
  resultant-at-tip:
    step: M_w
    is: w * c * L
    why: You put the resultant of the uniform load at the free end. It acts at the middle of the loaded length.
  whole-load:
    step: V_x
    is: RA
    why: You took the reaction at the wall. Only the load beyond the section passes through it.
  point-load-left-out:
    step: V_x
    is: V_x - P
    why: You left out the load at the free end, which passes through every section.
  couple-left-out:
    step: M_x
    is: M_x - C
    why: You left out the couple. It adds the same moment at every section of a cantilever.
  couple-reversed:
    step: M_x
    is: M_x - 2 * C
    why: You reversed the couple. Clockwise at the right end, it bends the beam the same way as the downward loads.
  torsion-formula:
    step: sigma
    is: 16 * MA / (pi * d^3)
    why: You used 16 in the formula, as for torsion. In bending the stress is $32*M/(pi*d^3)$.
  load-throughout:
    step: M_w
    is: w * L^2 / 2
    why: You spread the uniform load over the whole length.
  arm-to-inner-end:
    step: M_w
    is: w * c * (L - c)
    why: You put the uniform load at its inner end. It acts at its middle.
  uniform-left-out:
    step: V_x
    is: P
    why: You left out the uniform load between the section and the free end.
  wall-moment:
    step: M_x
    is: MA
    why: That is the moment at the wall, and not at the section.
  tip-force-left-out:
    step: M_x
    is: M_x - P * x
    why: You left out the moment of the load at B.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: fixed, name: A}]
  forces: [{at: L - e, size: P}]
  couples: [{at: L, size: C}]
  distributed: [{start: L - s - c, end: L - s, size: w}]
  points: [{at: L, name: B}]
  spans:
    - {start: L - c, end: L, size: c}
    - {start: 0, end: L, size: L}
diagram:
  kind: shear-and-moment
  length: L
  supports: [{at: 0, kind: fixed, name: A}]
  forces: [{at: L - e, size: P}]
  couples: [{at: L, size: C}]
  distributed: [{start: L - s - c, end: L - s, size: w}]
  points: [{at: L, name: B}]
stem: >
  A light cantilever AB of length {{ L }} is built into a wall at its left end A. It carries a uniform downward load
  of {{ w }} over the {{ c }} next to the free end B{% if P > 0 %}, and a downward load of {{ P }} at B{% endif %}.
questions:
  - ask: MA
    marks: 1
    difficulty: easy
    set: {P: 0, C: 0, e: 0, s: 0}
    text: Find the magnitude of the bending moment at the wall.
    mistakes:
      resultant-of-whole-length:
        step: M_w
        is: w * L * (L - c / 2)
        why: You multiplied the intensity by the whole length to find the resultant. Only part of the beam is loaded.
  - ask: V_x
    marks: 1
    difficulty: easy
    set: {C: 0, e: 0, s: 0}
    decoys: [L]
    require: [x < c]
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed, name: A}]
      forces: [{at: L - e, size: P}]
      couples: [{at: L, size: C}]
      distributed: [{start: L - s - c, end: L - s, size: w}]
      points: [{at: L - x, name: X}, {at: L, name: B}]
      spans:
        - {start: L - c, end: L, size: c}
        - {start: L - x, end: L, size: x}
        - {start: 0, end: L, size: L}
    diagram:
      kind: shear-and-moment
      length: L
      supports: [{at: 0, kind: fixed, name: A}]
      forces: [{at: L - e, size: P}]
      couples: [{at: L, size: C}]
      distributed: [{start: L - s - c, end: L - s, size: w}]
      points: [{at: L - x, name: X}, {at: L, name: B}]
    text: Find the magnitude of the shear force at the section X, {{ x }} from B.
    mistakes:
      load-over-whole-length:
        step: V_x
        is: P + w * L
        why: You counted a uniform load over the whole beam. Only the part beyond the section passes through it.
      length-from-wall:
        step: V_x
        is: P + w * (L - x)
        when: x != L / 2
        why: You measured the loaded length from the wall. Take the part between the section and the free end.
      loads-opposed:
        step: V_x
        is: abs(P - w * x)
        when: P != w * x
        why: You gave the two loads opposite signs. Both act downward.
  - ask: M_x
    marks: 2
    difficulty: medium
    set: {e: 0, s: 0}
    decoys: [L]
    require: [c < x < L]
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed, name: A}]
      forces: [{at: L - e, size: P}]
      couples: [{at: L, size: C}]
      distributed: [{start: L - s - c, end: L - s, size: w}]
      points: [{at: L - x, name: X}, {at: L, name: B}]
      spans:
        - {start: L - c, end: L, size: c}
        - {start: L - x, end: L, size: x}
        - {start: 0, end: L, size: L}
    diagram:
      kind: shear-and-moment
      length: L
      supports: [{at: 0, kind: fixed, name: A}]
      forces: [{at: L - e, size: P}]
      couples: [{at: L, size: C}]
      distributed: [{start: L - s - c, end: L - s, size: w}]
      points: [{at: L - x, name: X}, {at: L, name: B}]
    text: >
      A clockwise couple of {{ C }} also acts at B. Find the hogging bending moment at the section X, {{ x }} from B.
  - ask: sigma
    marks: 2
    difficulty: medium
    set: {C: 0, e: 0, s: 0}
    require: [40 <= sigma <= 165]
    text: The cantilever is a solid round steel bar of diameter {{ d }}. Find the greatest bending stress in it.
