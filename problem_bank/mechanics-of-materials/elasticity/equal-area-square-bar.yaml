id: equal-area-square-bar
title: Square bar to replace a round tie
topic: elasticity
idea: "Direct stress depends on the area of a section and not on its shape, so the two bars need equal areas."
givens:
  d: {unit: mm, from: 12, to: 90, step: 1}
positive: [d]
steps:
  A:
    say: The same pull at the same stress needs the same area
    is: circle_area(d)
    unit: mm^2
  side:
    say: Side of the square
    is: sqrt(A)
    unit: mm
    symbol: a
mistakes:
  diameter-as-radius:
    step: A
    is: pi * d^2
    why: You used the diameter as the radius. The area is $pi*d^2/4$.
  equal-perimeters:
    step: side
    is: pi * d / 4
    why: You took the side as $pi*d/4$, which makes the perimeters equal. It is the areas that must be equal.
  inscribed-square:
    step: side
    is: d / sqrt(2)
    why: You found the square that fits inside the circle. It has less area, so its stress would be higher.
  side-as-diameter:
    step: side
    is: d
    why: "You made the side equal to the diameter. That square has more area than the circle."
figure:
  - {kind: round-section, diameter: d}
  - {kind: rectangle-section, width: side, depth: side}
questions:
  - ask: side
    marks: 1
    difficulty: easy
    text: >
      A solid round tie bar of diameter {{ d }} in a roof truss is to be replaced by a solid square bar that carries
      the same axial pull at the same stress. Find the side $a$ of the square, without rounding up to a standard size.
