id: punching-a-hole
title: Shear in punching a hole
topic: elasticity
idea: "The plate shears through its thickness all round the edge of the hole, so the area that resists is the perimeter times the thickness."
givens:
  t: {unit: mm, choose: [2, 2.5, 3, 4, 5, 6, 8, 10, 12]}
  tau: {unit: MPa, from: 240, to: 420, step: 10}
  d: {unit: mm, from: 12, to: 50, step: 2, default: 10}
  a: {unit: mm, from: 25, to: 80, step: 5, default: 10}
  b: {unit: mm, from: 10, to: 40, step: 5, default: 10}
  sigma_c: {unit: MPa, from: 700, to: 1400, step: 50, default: 1000}
positive: [t, tau, d, a, b, sigma_c]
require:
  - d >= 2 * t
  - a > b >= 1.5 * t
steps:
  As: {say: The plate shears on the cylindrical wall of the hole, is: pi * d * t, unit: mm^2}
  F: {say: Punching force, is: tau * As, unit: kN}
  s: {say: Perimeter of the slot, is: 2 * (a + b), unit: mm}
  F_slot: {say: The plate shears through its thickness all round that perimeter, is: tau * s * t, unit: kN}
  d_min:
    say: The punch can exert $sigma_c*pi*d^2/4$, and the plate needs $tau*pi*d*t$. They are equal at
    is: 4 * t * tau / sigma_c
    unit: mm
mistakes:
  face-area:
    step: As
    is: circle_area(d)
    why: You used the area of the punch's face. The plate shears on the wall of the hole.
  projected-area:
    step: As
    is: d * t
    why: You used $d*t$, which is a bearing area. The sheared surface runs all round the hole.
  diameter-as-radius: {step: As, is: 2 * As, why: You used the diameter as the radius in $2*pi*r$.}
  half-perimeter: {step: s, is: a + b, why: You counted only two of the four sides.}
  slot-face-area:
    step: F_slot
    is: tau * a * b
    why: You used the area of the punch's face. The plate shears on the walls of the slot.
  radius-found: {step: d_min, is: d_min / 2, why: That is the radius of the hole.}
  strengths-swapped:
    step: d_min
    is: 4 * t * sigma_c / tau
    why: You swapped the two stresses. A stronger punch can make a smaller hole.
  quarter-left-out: {step: d_min, is: d_min / 4, why: You took the area of the punch as $pi*d^2$.}
  double-shear:
    step: F_slot
    is: 2 * F_slot
    why: You took the plate as in double shear. The perimeter already counts every sheared face.
  long-sides-only: {step: s, is: 2 * a, why: "You counted only the two long sides. The ends of the slot are sheared too."}
figure: {kind: punch-and-die, thickness: t, load: F, diameter: d}
stem: >
  A flat-faced punch pierces a steel plate {{ t }} thick, whose ultimate shear strength is {{ tau }}. Neglect friction
  and the clearance of the die.
questions:
  - ask: F
    marks: 1
    difficulty: easy
    text: Find the force needed to punch a round hole of diameter {{ d }}.
  - ask: F_slot
    marks: 1
    difficulty: easy
    text: Find the force needed to punch a rectangular slot that measures {{ a }} by {{ b }}.
  - ask: d_min
    marks: 2
    text: >
      The compressive stress in the punch must not exceed {{ sigma_c }}. Find the diameter of the smallest round hole
      that can be punched.
  - id: thickest-plate
    ask: t
    knowing: [F]
    stem: A press can exert {{ F }} on a flat-faced round punch of diameter {{ d }}. Neglect friction and the clearance of the die.
    text: Find the thickest plate that it can pierce, if the plate's ultimate shear strength is {{ tau }}.
    mistakes:
      radius-for-diameter: {step: As, is: As / 2, why: You used $pi*r$ for the perimeter of the hole. It is $2*pi*r$.}
      square-hole: {step: As, is: 4 * d * t, why: You used the perimeter of a square of side $d$. The hole is round.}
