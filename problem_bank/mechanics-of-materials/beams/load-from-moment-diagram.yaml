id: load-from-moment-diagram
title: Loads from a bending moment diagram
topic: beams
idea: "The slope of the moment diagram is the shear force, and each point load shows as a change in that slope."
givens:
  MC: {unit: kN*m, from: 10, to: 90, step: 2}
  MD: {unit: kN*m, from: 10, to: 90, step: 2}
  a: {unit: m, from: 1, to: 3, step: 0.5}
  b: {unit: m, from: 1, to: 4, step: 0.5}
  c: {unit: m, from: 1, to: 3, step: 0.5}
positive: [a, b, c]
require:
  - PC >= 4
  - PD >= 4
  - abs(MD - MC) >= 6 kN*m
steps:
  V_AC:
    say: From A to C the shear force is the slope of the moment diagram
    is: MC / a
    unit: kN
  V_CD:
    say: The slope from C to D gives the shear force there
    is: (MD - MC) / b
    unit: kN
  V_DB:
    say: From D to B the slope is
    is: -MD / c
    unit: kN
  PC:
    say: The downward load at C is the fall in shear force there
    is: V_AC - V_CD
    unit: kN
  PD:
    say: The downward load at D is the fall in shear force there
    is: V_CD - V_DB
    unit: kN
  W:
    say: The loads together make the whole fall in shear force from A to B
    is: V_AC - V_DB
    unit: kN
mistakes:
  ordinate-for-change:
    step: V_CD
    is: MD / b
    why: You divided the moment at D by the length CD. The slope needs the change in moment.
  slope-reversed:
    step: V_CD
    is: (MC - MD) / b
    why: You reversed the slope between C and D. It is positive if the moment grows towards the right.
  reaction-for-load:
    step: PC
    is: V_AC
    why: You gave the reaction at A. The load is the change in shear force at C.
  slopes-subtracted:
    step: W
    is: abs(V_AC + V_DB)
    why: You lost the sign of the last slope. The moment falls from D to B, so the shear force there is negative.
  one-load-only:
    step: W
    is: V_AC - V_CD
    why: You found the load at C only. The slope also changes at D.
  other-load:
    step: PC
    is: V_CD - V_DB
    when: abs(PC - PD) > 1 kN
    why: That is the change of slope at D.
  middle-slope-only:
    step: PC
    is: abs(V_CD)
    why: You gave the shear force beyond C. The load is the change in shear force.
figure:
  kind: shear-and-moment
  show: moment
  length: a + b + c
  supports: [{at: 0, kind: pin, name: A}, {at: a + b + c, kind: roller, name: B}]
  forces: [{at: a, size: PC}, {at: a + b, size: PD}]
  points: [{at: a, name: C}, {at: a + b, name: D}]
diagram:
  kind: shear-and-moment
  length: a + b + c
  supports: [{at: 0, kind: pin, name: A}, {at: a + b + c, kind: roller, name: B}]
  forces: [{at: a, size: PC}, {at: a + b, size: PD}]
  points: [{at: a, name: C}, {at: a + b, name: D}]
stem: >
  A light girder is simply supported at its left end A and right end B, and carries vertical loads only. Points C and
  D lie on it, with AC = {{ a }}, CD = {{ b }} and DB = {{ c }}. Its bending moment diagram is three straight lines,
  from zero at A to {{ MC }} at C, to {{ MD }} at D, and to zero at B. Both moments are sagging.
questions:
  - ask: V_CD
    marks: 1
    difficulty: easy
    decoys: [a, c]
    text: >
      Find the shear force between C and D. Take it as positive if the resultant of the forces to the left of a
      section is upward.
    mistakes:
      ordinates-added:
        step: V_CD
        is: (MC + MD) / b
        why: You added the two moments. Both sag, so the change is their difference.
      first-slope:
        step: V_CD
        is: V_AC
        why: That is the shear force between A and C.
      whole-span:
        step: V_CD
        is: (MD - MC) / (a + b + c)
        why: You divided the change in moment by the whole span. It takes place over CD.
      last-slope:
        step: V_CD
        is: -MD / c
        why: That is the shear force between D and B.
  - ask: PC
    marks: 2
    difficulty: medium
    decoys: [c]
    text: Find the downward load at C.
    mistakes:
      lone-load:
        step: PC
        is: MC * (a + b + c) / (a * (b + c))
        why: You took the moment at C as due to that load alone. The load at D adds to it.
  - ask: W
    marks: 2
    difficulty: medium
    decoys: [b]
    text: Find the total downward load on the girder.
    mistakes:
      each-load-alone:
        step: W
        is: MC * (a + b + c) / (a * (b + c)) + MD * (a + b + c) / (c * (a + b))
        why: You took each moment as due to the load at that point alone. Both loads add to both moments.
      as-central-load:
        step: W
        is: 4 * max(MC, MD) / (a + b + c)
        why: You used $M = W*L/4$, which is for one load at mid-span.
      as-uniform-load:
        step: W
        is: 8 * max(MC, MD) / (a + b + c)
        why: You used $M = W*L/8$, which is for a uniform load. That would curve the diagram.
