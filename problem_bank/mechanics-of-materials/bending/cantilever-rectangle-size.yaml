id: cantilever-rectangle-size
title: Rectangular section of a cantilever
topic: bending
idea: "The wall section carries the greatest moment, and with its proportions fixed, the modulus that it needs settles its size."
givens:
  W: {unit: N, from: 300, to: 3000, step: 50}
  L: {unit: mm, from: 200, to: 600, step: 25}
  sigma: {unit: MPa, from: 40, to: 110, step: 5}
  ratio: {choose: [1.5, 2, 2.5, 3], symbol: r}
positive: [L, sigma, ratio]
require:
  - L >= 6 * h
steps:
  M:
    say: The bending moment is greatest at the wall
    is: abs(W) * L
    unit: N*m
  Z:
    say: Section modulus needed
    is: M / sigma
    unit: mm^3
  b:
    say: With $h = r*b$, the modulus $b*h^2/6$ becomes $r^2*b^3/6$
    is: rectangle_width_for_modulus(Z, ratio)
    unit: mm
  h:
    say: Depth
    is: ratio * b
    unit: mm
mistakes:
  as-simple-span:
    step: M
    is: W * L / 4
    why: You used $W*L/4$, which is for the middle of a simple span.
  load-spread-out:
    step: M
    is: W * L / 2
    why: You used $W*L/2$, which is for a load spread along the arm. This load is at the tip.
  laid-flat:
    step: b
    is: cbrt(6 * Z / ratio)
    why: You used $h*b^2/6$. It is the side in the plane of the load, the depth, that is squared.
  depth-as-fibre-distance:
    step: b
    is: cbrt(12 * Z / ratio^2)
    when: ratio != 2
    why: You used $b*h^2/12$. The outer fibre is half the depth from the neutral axis, so the modulus is $b*h^2/6$.
  width-for-depth:
    step: h
    is: b
    why: That is the width. The depth is $r$ times as much.
figure:
  - kind: member
    length: L
    short: true
    supports: [{at: 0, kind: fixed}]
    forces: [{at: L, size: W}]
    spans: [{start: 0, end: L, size: L}]
  - {kind: rectangle-section, width: b, depth: h}
diagram:
  - {kind: moment-diagram, length: L, moments: [{at: 0, moment: M}], hogging: true}
  - {kind: bending-profile, section: rectangle, stress: sigma, depth: h, width: b, hogging: true}
stem: >
  A level steel arm is built into a wall, and a hoist hangs a load of {{ W }} from its tip, {{ L }} from the wall.
  Its section is a solid rectangle whose vertical depth $h$ is {{ ratio }} times its width $b$. The permissible bending
  stress is {{ sigma }}. Neglect the weight of the arm.
questions:
  - ask: b
    marks: 2
    difficulty: easy
    text: Find the least width, without rounding up to a standard size.
  - ask: h
    marks: 2
    difficulty: easy
    text: Find the least depth, without rounding up to a standard size.
