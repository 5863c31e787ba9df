id: load-from-shear-diagram
title: Load and moment from a shear force diagram
topic: beams
idea: "A shear force diagram falls steadily under a uniform load, and drops suddenly at a point load."
givens:
  VA: {unit: kN, from: 12, to: 80, step: 2}
  V1: {unit: kN, from: -30, to: 40, step: 2, skip: [0]}
  a: {unit: m, from: 1, to: 5, step: 0.5}
  b: {unit: m, from: 1, to: 5, step: 0.5}
  V2: {unit: kN, is: -(VA + V1) * a / (2 * b)}
positive: [VA, a, b]
possible:
  - V2 <= V1 < VA
  - V2 < 0
require:
  - P >= 4
  - w >= 2
  - V2 <= -4
  - abs(V2 * b + MC) <= 0.0001 kN*m
  - abs(V1) >= 0.15 * VA
steps:
  w:
    say: The intensity of the load is the rate at which the shear force falls
    is: (VA - V1) / a
    unit: kN/m
  P:
    say: The point load is the sudden fall in shear force at C
    is: V1 - V2
    unit: kN
  MC:
    say: The moment at C is the area of the shear force diagram from A
    is: (VA + V1) * a / 2
    unit: kN*m
  x0:
    say: The moment is greatest where the shear force changes sign. From A this is
    is: a if V1 >= 0 else VA / w
    since: false
    unit: m
  M_max:
    say: It is the area of the shear force diagram up to that section
    is: (VA + V1) * x0 / 2 if V1 >= 0 else VA * x0 / 2
    since: false
    unit: kN*m
mistakes:
  fall-to-zero:
    step: w
    is: VA / a
    for: w
    why: You divided the shear force at A by the length. The slope needs the change in shear force.
  ordinates-added:
    step: w
    is: (VA + V1) / a
    for: w
    why: You added the two ordinates, with their signs. The slope needs their difference.
  reaction-for-load:
    step: P
    is: -V2
    why: You gave the reaction at B. The load is the whole jump in the diagram at C.
  jump-sign-lost:
    step: P
    is: abs(V1 + V2)
    why: You lost a sign in finding the jump. Subtract the value on the right from that on the left.
  rectangle-of-shear:
    step: M_max
    is: VA * x0
    why: You took the shear force as constant from A. The area under a sloping line is less.
  moment-at-point-load:
    step: M_max
    is: MC
    when: V1 < 0
    why: You took the moment at C, but the shear force changes sign before it.
  triangle-of-shear:
    step: M_max
    is: VA * a / 2
    why: You took the area from A to C as a triangle, but the shear force is not zero at C.
  whole-span:
    step: w
    is: (VA - V1) / (a + b)
    for: w
    why: You divided the fall by the whole span. The load covers AC only.
  drop-included:
    step: w
    is: (VA - V2) / a
    for: w
    why: You included the sudden drop at C, which belongs to the point load.
  total-load:
    step: P
    is: VA - V2
    why: That is the total load, with the distributed part.
  left-ordinate:
    step: P
    is: abs(V1)
    why: You gave the shear force to the left of C. The load is the whole jump.
figure:
  kind: shear-and-moment
  show: shear
  length: a + b
  supports: [{at: 0, kind: pin, name: A}, {at: a + b, kind: roller, name: B}]
  forces: [{at: a, size: P}]
  distributed: [{start: 0, end: a, size: w}]
  points: [{at: a, name: C}]
diagram:
  kind: shear-and-moment
  length: a + b
  supports: [{at: 0, kind: pin, name: A}, {at: a + b, kind: roller, name: B}]
  forces: [{at: a, size: P}]
  distributed: [{start: 0, end: a, size: w}]
  points: [{at: a, name: C}]
stem: >
  A beam is simply supported at its left end A and right end B, and carries downward loads but no couples. Its shear
  force falls linearly from {{ VA }} at A to {{ V1 }} just to the left of C, {{ a }} from A. There it drops to
  {{ V2 }}, and stays at that value over the remaining {{ b }} to B.
questions:
  - ask: w
    marks: 1
    difficulty: easy
    decoys: [b, V2]
    text: Find the intensity of the distributed load between A and C.
    mistakes:
      mean-ordinate:
        step: w
        is: (VA + V1) / (2 * a)
        why: You divided the mean shear force by the length. The load is the slope of the diagram.
  - ask: P
    marks: 1
    difficulty: easy
    decoys: [VA, a, b]
    text: Find the point load at C.
    mistakes:
      mean-shear-on-left:
        step: P
        is: (VA + V1) / 2 - V2
        why: You measured the drop from the mean shear force on AC. Use the value just to the left of C.
  - ask: M_max
    idea: "The moment grows by the area under the shear force diagram, so it peaks where the shear force changes sign."
    marks: 2
    difficulty: medium
    decoys: [b, V2]
    text: Find the greatest bending moment in the beam.
    mistakes:
      both-areas:
        step: M_max
        is: 2 * M_max
        why: You added the areas above and below the axis. Each alone equals the peak moment.
      uniform-part-alone:
        step: M_max
        is: (VA - V1) * a / 8
        why: You used $w*L^2/8$ on the length AC, as if it were a simple span of its own.
