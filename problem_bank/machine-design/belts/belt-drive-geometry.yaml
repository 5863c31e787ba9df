id: belt-drive-geometry
title: Wrap and length of an open or a crossed belt
topic: belts
idea: "The straight strands are tangent to both pulleys, so their slope fixes how far the belt wraps round each."
tables:
  layouts:
    columns: {layout: "", crossed: ""}
    rows:
      - [an open, 0]
      - [a crossed, 1]
givens:
  d: {unit: mm, from: 200, to: 400, step: 25}
  D: {unit: mm, from: 500, to: 1000, step: 50}
  C: {unit: mm, from: 1200, to: 2500, step: 100}
  layout: {table: layouts}
  crossed: {table: layouts, told_by: layout, default: 0}
  mu: {choose: [0.25, 0.28, 0.3, 0.32, 0.35], default: 0.3}
positive: [d, D, C, mu]
possible:
  - d <= D
  - 2 * C > D + d
require:
  - D >= 2 * d
  - 1.2 * (D + d) <= C <= 2.2 * (D + d)
steps:
  theta:
    say: Wrap on the smaller pulley
    is: crossed_belt_wrap(D, d, C) if crossed > 0 else open_belt_wrap(D, d, C)
    unit: rad
    since: false
  L:
    say: Length of the belt
    is: crossed_belt_length(D, d, C) if crossed > 0 else open_belt_length(D, d, C)
    unit: mm
    since: false
  k:
    say: Ratio of the tensions. No pulley has less wrap than the smaller, so it governs
    is: belt_slip_tension_ratio(mu, theta)
mistakes:
  other-layout:
    step: theta
    is: open_belt_wrap(D, d, C) if crossed > 0 else crossed_belt_wrap(D, d, C)
    why: >
      You used the wrap of the other layout. It rests on $D - d$ for an open belt, and on $D + d$ for a crossed one.
  larger-pulley:
    step: theta
    is: 2 * pi - theta
    when: crossed == 0
    why: You found the wrap on the larger pulley.
  one-strand-inclined:
    step: theta
    is: (pi + theta) / 2
    why: You allowed for the slope of one strand. Both strands change the wrap.
  other-length:
    step: L
    is: open_belt_length(D, d, C) if crossed > 0 else crossed_belt_length(D, d, C)
    why: >
      You used the length of the other layout. The last term has $D - d$ for an open belt, and $D + d$ for a crossed
      one.
  whole-circumferences:
    step: L
    is: L + pi * (D + d) / 2
    why: You counted the whole of both circumferences. The belt covers about half of each.
  one-strand:
    step: L
    is: L - C
    why: You counted one straight strand. There are two.
figure: {kind: two-pulley-drive, driver: d, driven: D, centres: C, crossed: crossed}
stem: >
  A pulley of diameter {{ d }} drives one of diameter {{ D }} through {{ layout }} flat belt. The shafts are parallel
  and {{ C }} apart. Neglect the thickness and sag of the belt.
questions:
  - ask: theta
    marks: 1
    difficulty: easy
    unit: degree
    text: Find the angle of wrap on the smaller pulley.
  - ask: L
    marks: 1
    difficulty: easy
    text: Find the length of the belt.
  - ask: k
    marks: 2
    difficulty: medium
    idea: "The belt slips first where its wrap is least, so that wrap limits the ratio of the tensions."
    text: >
      The coefficient of friction is {{ mu }} on both pulleys. Find the greatest ratio of the tight tension to the
      slack. Neglect centrifugal tension.
