id: simple-beam-mixed-loads
title: Shear force and bending moment under a point load and a uniform load
topic: beams
idea: "Once the reaction at A is known, the forces to the left of any section give its shear force and bending moment."
givens:
  P: {unit: kN, from: 5, to: 60, step: 5, default: 0}
  a: {unit: m, from: 1, to: 5, step: 0.5, default: 0}
  w: {unit: kN/m, from: 2, to: 24, step: 2, default: 0}
  c: {unit: m, from: 2, to: 6, step: 0.5, default: 0}
  # The bare length between the uniform load and B.
  d: {unit: m, choose: [0], default: 0}
  L: {unit: m, from: 5, to: 10, step: 1}
  x: {unit: m, from: 1, to: 8, step: 0.5, default: 0}
positive: [L]
possible:
  - P >= 0
  - w >= 0
  - 0 <= a <= L
  - 0 <= x <= L
  - c >= 0
  - d >= 0
  - c + d <= L
require:
  - a + c <= L
steps:
  RA:
    say: Moments about B give the reaction at A
    is: (P * (L - a) + w * c * (d + c / 2)) / L if d > 0 else (P * (L - a) + w * c^2 / 2) / L
    since: false
    unit: kN
  s:
    say: Distance from A to the start of the uniform load
    is: L - c - d if d > 0 else L - c
    since: false
    unit: m
  V_x:
    say: Net upward force to the left of X, counting only the loads on that side
    is: RA - macaulay_point_shear(P, a, x) - macaulay_uniform_shear(w, s, c, x)
    since: false
    unit: kN
  M_x:
    say: Sagging moment at X of the forces to its left
    is: RA * x - macaulay_point_moment(P, a, x) - macaulay_uniform_moment(w, s, c, x)
    since: false
    unit: kN*m
  V_a:
    say: Shear force just to the left of the point load
    is: RA - macaulay_uniform_shear(w, s, c, a) if a > s else RA
    since: false
    unit: kN
  x0:
    say: The shear force falls by $P$ at the point load, and by $w$ in each unit of loaded length. It changes sign at
    is: a if w * c == 0 else (s + RA / w if V_a < 0 else (a if V_a <= P else s + (RA - P) / w))
    since: false
    unit: m
  M_max:
    say: The moment is greatest there
    is: RA * x0 - macaulay_point_moment(P, a, x0) - macaulay_uniform_moment(w, s, c, x0)
    since: false
    unit: kN*m
mistakes:
  reaction-at-b:
    step: RA
    is: P + w * c - RA
    why: You used the reaction at B for that at A. Moments about one support give the reaction at the other.
  shared-equally:
    step: RA
    is: (P + w * c) / 2
    for: [RA, V_x]
    why: You shared the loads equally between the supports. Take moments to find each share.
  point-load-left-out:
    step: V_x
    is: V_x + P
    why: You left out the point load, which lies to the left of the section.
  arm-not-halved:
    step: M_x
    is: M_x - macaulay_uniform_moment(w, s, c, x)
    why: >
      You took the whole loaded length to the left of X as the arm of that load. It acts at the middle of the length.
  peaks-added:
    step: M_max
    is: P * a * (L - a) / L + (w * c * (2 * L - c) / (2 * L))^2 / (2 * w)
    why: You added the greatest moments of the two loads, but these occur at different sections.
  under-point-load:
    step: M_max
    is: RA * a
    when: V_a > P
    why: You took the moment under the point load, but the shear force is still positive beyond it.
  uniform-left-out:
    step: RA
    is: P * (L - a) / L
    for: RA
    why: You left out the uniform load.
  uniform-at-mid-span:
    step: RA
    is: P * (L - a) / L + w * c / 2
    for: [RA, M_x]
    why: You put the resultant of the uniform load at mid-span. It acts at the middle of the loaded length.
  reaction-only:
    step: M_x
    is: RA * x
    when: x > a
    why: You left out the loads between A and the section.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: a, size: P}]
  distributed: [{start: L - c - d, end: L - d, size: w}]
  spans:
    - {start: 0, end: a, size: a}
    - {start: L - c, end: L, size: c}
    - {start: 0, end: L, size: L}
diagram:
  kind: shear-and-moment
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: a, size: P}]
  distributed: [{start: L - c - d, end: L - d, size: w}]
stem: >
  A light girder AB is simply supported over a span of {{ L }}, with A at the left. It carries a downward point load
  of {{ P }} at {{ a }} from A, and a uniform downward load of {{ w }} over the {{ c }} next to B.
questions:
  - ask: RA
    idea: "The reaction at B has no moment about B, so moments about that point give the reaction at A directly."
    marks: 1
    difficulty: easy
    set: {d: 0}
    text: Find the reaction at A.
    mistakes:
      point-load-left-out-of-reaction:
        step: RA
        is: w * c^2 / (2 * L)
        why: You left out the point load.
  - ask: V_x
    marks: 2
    difficulty: medium
    set: {d: 0}
    require: [s < x < L, abs(V_x) >= 2]
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
      forces: [{at: a, size: P}]
      distributed: [{start: L - c - d, end: L - d, size: w}]
      points: [{at: x, name: X}]
      spans:
        - {start: 0, end: a, size: a}
        - {start: L - c, end: L, size: c}
        - {start: 0, end: L, size: L}
    diagram:
      kind: shear-and-moment
      length: L
      supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
      forces: [{at: a, size: P}]
      distributed: [{start: L - c - d, end: L - d, size: w}]
      points: [{at: x, name: X}]
    text: >
      Find the shear force at the section X, {{ x }} from A. Take it as positive if the resultant of the forces to the
      left of X is upward.
    mistakes:
      whole-uniform-load:
        step: V_x
        is: RA - P - w * c
        why: You counted the whole uniform load. Only the part to the left of X belongs.
      loaded-from-a:
        step: V_x
        is: RA - P - w * x
        why: You took the uniform load as starting at A.
  - ask: M_x
    marks: 2
    difficulty: medium
    set: {d: 0}
    require: [s < x < L]
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
      forces: [{at: a, size: P}]
      distributed: [{start: L - c - d, end: L - d, size: w}]
      points: [{at: x, name: X}]
      spans:
        - {start: 0, end: a, size: a}
        - {start: L - c, end: L, size: c}
        - {start: 0, end: L, size: L}
    diagram:
      kind: shear-and-moment
      length: L
      supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
      forces: [{at: a, size: P}]
      distributed: [{start: L - c - d, end: L - d, size: w}]
      points: [{at: x, name: X}]
    text: Find the sagging bending moment at the section X, {{ x }} from A.
    mistakes:
      loaded-from-a:
        step: M_x
        is: RA * x - P * (x - a) - w * x^2 / 2
        why: You took the uniform load as starting at A.
      uniform-left-out-of-reaction:
        step: RA
        is: P * (L - a) / L
        why: You left the uniform load out of the reaction at A.
  - ask: M_max
    idea: "The shear force is the slope of the moment diagram, so the moment peaks where the shear force changes sign."
    marks: 2
    difficulty: hard
    set: {d: 0}
    text: Find the greatest bending moment in the girder.
    mistakes:
      uniform-left-out-of-reaction:
        step: RA
        is: P * (L - a) / L
        why: You left the uniform load out of the reaction at A.
      greater-peak-alone:
        step: M_max
        is: max(P * a * (L - a) / L, (w * c * (2 * L - c) / (2 * L))^2 / (2 * w))
        why: You took the loads one at a time and kept the greater moment. They act together.
      loads-left-out:
        step: M_max
        is: RA * x0
        when: x0 > a
        why: You left out the moments of the loads to the left of the section.
