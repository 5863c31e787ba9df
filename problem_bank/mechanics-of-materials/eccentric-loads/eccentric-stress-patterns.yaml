id: eccentric-stress-patterns
title: Patterns of stress under an eccentric thrust
topic: eccentric-loads
idea: "An offset thrust gives a uniform compression plus a linear bending stress, so the total is a sloping straight line."
tables:
  places:
    columns: {place: "", m: ""}
    rows:
      - [one twelfth, 0.5]
      - [one sixth, 1]
      - [one third, 2]
  kerns:
    columns: {section: "", q: ""}
    rows:
      - [a solid circle, 8]
      - [a very thin circular tube, 4]
givens:
  place: {table: places}
  m: {table: places, told_by: place}
  section: {table: kerns}
  q: {table: kerns, told_by: section}
  b: {unit: mm, from: 120, to: 360, step: 12}
  t: {unit: mm, from: 90, to: 240, step: 6}
  e_b: {unit: mm, from: 6, to: 60, step: 2}
  e_t: {unit: mm, from: 6, to: 40, step: 2}
  u: {is: m / 4}
steps:
  s:
    say: >
      The direct and bending stresses add. With $m$ for six times the offset over the width, the compression at $u$
      half-widths from the centre, over its mean, is
    is: 1 + m * u
  r: {say: "At the far corner, the two bending stresses together, over the direct stress, come to", is: 6 * e_b / b + 6 * e_t / t}
questions:
  - id: across-the-section
    text: >
      A short steel block of rectangular section carries a thrust that is {{ place }} of its width to the right of its axis.
      With compression drawn upward, which shows the normal stress across the width?
    mistakes:
      no-bending: {step: s, is: 1, why: An offset thrust also bends the block.}
      no-direct: {step: s, is: m * u, why: That is bending alone. The stress must add up to the thrust.}
      just-no-tension: {step: s, is: 1 + u, when: m != 1, why: The stress is zero at the far edge only for an offset of one sixth.}
      with-tension: {step: s, is: 1 + 2 * u, when: m != 2, why: Tension appears only when the offset exceeds one sixth.}
      reversed: {step: s, is: 1 - m * u, why: The compression is greatest on the side of the load.}
    draw:
      kind: drawing
      says: The normal stress across the width of the block.
      width: 100
      height: 70
      parts:
        - {kind: line, points: [[-2.4, 0], [2.4, 0]], pen: thin}
        - {kind: curve, over: u, from: -1, to: 1, x: 2 * u, y: s, shaded: true}
  - id: corners-in-tension
    marks: 2
    require: [b > t, 6 * e_b / b < 0.95, 6 * e_t / t < 0.95]
    text: >
      A short post is {{ b }} by {{ t }} in section. A thrust is offset from its axis by {{ e_b }} along the longer side and
      by {{ e_t }} along the shorter. How many corners of the section are in tension?
    options:
      - {say: none, is: r < 1, why: There is no tension only if the two bending stresses together are less than the direct stress.}
      - {say: one, is: r > 1, why: The far corner is in tension if the two bending stresses together exceed the direct stress.}
      - {say: two, is: false, why: "At the two side corners the bending stresses oppose each other, and neither exceeds the direct stress."}
      - {say: three, is: false, why: The side corners would need one bending stress to exceed the direct stress.}
  - id: kern-of-a-round-section
    text: The section of a short column is {{ section }}, of diameter $d$. A thrust causes no tension as long as its offset is at most
    options:
      - {say: $d/8$, is: q == 8, why: "The limit is $Z/A$, which is $d/8$ for a solid circle."}
      - {say: $d/4$, is: q == 4, why: "The limit is $Z/A$, which is $d/4$ for a thin tube."}
      - {say: $d/6$, is: false, why: That is the limit for a rectangle of depth $d$.}
      - {say: $d/2$, is: false, why: A thrust at the edge puts the far side in tension.}
  - id: shape-of-the-kern
    text: A thrust on a rectangular section causes no tension as long as it acts within a central
    options:
      - {say: rhombus, is: true, why: Each corner of the section gives one straight limit on the two offsets.}
      - {say: ellipse, is: false, why: "The two bending stresses add directly at a corner, not as squares."}
      - {say: hexagon, is: false, why: "The section has four corners, so the region has four sides."}
      - {say: triangle, is: false, why: "The region has both symmetries of the section."}
  - id: larger-thrust
    text: The eccentric thrust on a short, elastic block is doubled, along the same line. The line of zero stress
    options:
      - {say: stays where it was, is: true, why: The direct and bending stresses both double.}
      - {say: moves towards the centroid, is: false, why: That happens when the offset grows.}
      - {say: moves away from the centroid, is: false, why: That happens when the offset shrinks.}
      - {say: crosses to the loaded side, is: false, why: It is always on the far side of the centroid from the load.}
