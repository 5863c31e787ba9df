id: stepped-cantilever-deflection
title: A cantilever of two sections, by moment-area
topic: deflection
idea: "The curvature is $M/(E*I)$, so the area of that diagram, which jumps at the step, gives the slope, and its moment the deflection."
givens:
  P: {unit: kN, from: 4, to: 20, step: 1}
  a: {unit: m, from: 1, to: 2, step: 0.25}
  b: {unit: m, from: 1, to: 2, step: 0.25}
  I1: {unit: cm^4, from: 2000, to: 5000, step: 500}
  I2: {unit: cm^4, from: 800, to: 2000, step: 200}
  E: {unit: GPa, choose: [200, 205, 210]}
positive: [a, b, I1, I2, E]
require:
  - 1.5 * I2 <= I1 <= 3 * I2
  - 40 MPa <= P * (a + b) * 110 mm / I1 <= 160 MPa
  - P * b * 90 mm / I2 <= 160 MPa
steps:
  A1:
    say: The diagram of $M/(E*I)$ has three parts. Over the outer length it is a triangle, of area
    is: P * b^2 / (2 * E * I2)
    unit: mrad
  A2:
    say: Over the inner length it is a rectangle, due to the moment $P*b$ at the step
    is: P * b * a / (E * I1)
    unit: mrad
  A3:
    say: On that rectangle stands a second triangle
    is: P * a^2 / (2 * E * I1)
    unit: mrad
  theta:
    say: The slope at the free end is the whole area
    is: A1 + A2 + A3
    unit: mrad
  delta:
    say: The deflection is the moment of the areas about the free end
    is: A1 * 2 * b / 3 + A2 * (b + a / 2) + A3 * (b + 2 * a / 3)
    unit: mm
mistakes:
  moment-at-step-left-out:
    step: A2
    is: 0
    why: You loaded the inner length by the force alone. It also carries the moment $P*b$ from the outer length.
  one-section:
    step: A1
    is: P * b^2 / (2 * E * I1)
    why: You used the stiffer section for the whole beam.
  two-cantilevers-added:
    step: delta
    is: cantilever_end_load_deflection(P, a, E, I1) + cantilever_end_load_deflection(P, b, E, I2)
    why: You added the deflections of two separate cantilevers. That leaves out the moment and the slope at the step.
  light-section-throughout:
    step: A2
    is: P * b * a / (E * I2)
    also: {A3: P * a^2 / (2 * E * I2)}
    why: You used the lighter section next to the wall as well.
figure: {kind: two-section-cantilever, root: a, tip: b, root_section: I1, tip_section: I2, load: P}
stem: >
  A light steel cantilever is stiffened by plates over the {{ a }} next to the wall, where its second moment of area is
  {{ I1 }}. Over the remaining {{ b }} it is {{ I2 }}. Young's modulus is {{ E }}. A load of {{ P }} hangs from the free end.
questions:
  - ask: theta
    marks: 2
    text: Find the magnitude of the slope at the free end.
  - ask: delta
    marks: 2
    difficulty: hard
    text: Find the deflection of the free end.
    mistakes:
      tip-slope-throughout:
        step: delta
        is: (A1 + A2 + A3) * (a + b)
        why: You multiplied the tip slope by the whole length. Each area has its own arm to the free end.
