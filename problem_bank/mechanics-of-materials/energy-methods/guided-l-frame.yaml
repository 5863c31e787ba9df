id: guided-l-frame
title: An L-shaped frame whose end is guided in a slot
topic: energy-methods
idea: "The slot lets C move only along it, and that condition gives the force that statics alone cannot."
givens:
  P: {unit: N, from: 200, to: 2000, step: 100}
  L: {unit: mm, from: 400, to: 1200, step: 50}
  b: {unit: mm, from: 150, to: 400, step: 25}
  E: {unit: GPa, choose: [200, 205, 210], default: 200}
  I: {unit: cm^4, from: 4, to: 20, step: 1, default: 10}
positive: [L, b, E, I]
require:
  - 2 * b <= L
  - 20 MPa <= M_B * 20 mm / I <= 150 MPa
steps:
  M_B:
    say: Moment at the corner
    is: P * b
    unit: N*m
  R:
    say: >
      At $x$ from B the moment in AB is $M_B - R*x$, where $R$ is the force of the slot. C cannot move across the slot, so
      the derivative of the energy with respect to $R$ is zero, which gives $M_B*L^2/2 = R*L^3/3$
    is: 3 * M_B / (2 * L)
    unit: N
  M_A:
    say: Moment at the clamp, opposite in sense to that at B
    is: R * L - M_B
    unit: N*m
  theta_B:
    say: The corner turns by the area of the moment diagram of AB over $E*I$
    is: (M_B - R * L / 2) * L / (E * I)
    unit: rad
  delta:
    say: C moves by the turning of the corner and the bending of BC
    is: theta_B * b + cantilever_end_load_deflection(P, b, E, I)
    unit: mm
mistakes:
  clamp-as-pin:
    step: R
    is: M_B / L
    for: [R, delta]
    why: You took moments about A as if it were a pin. The clamp has a moment too, so statics alone is not enough.
  slope-held:
    step: R
    is: 2 * M_B / L
    for: [R, delta]
    why: You made the slope at B zero. The slot stops B from moving up or down, but not from turning.
  slot-left-out:
    step: M_A
    is: M_B
    why: You left out the force of the slot, which also has a moment about A.
  pull-left-out:
    step: M_A
    is: R * L
    why: You left out the moment of the applied force about A.
  free-end:
    step: theta_B
    is: cantilever_couple_slope(M_B, L, E, I)
    why: You left out the force of the slot, which bends AB back.
  moments-added:
    step: M_A
    is: R * L + M_B
    why: You added the two moments. The force of the slot opposes the turning that the pull causes.
  leg-taken-as-rigid:
    step: delta
    is: theta_B * b
    why: You left out the bending of BC.
  half-left-out:
    step: R
    is: 3 * M_B / L
    for: R
    why: "You took the deflection due to the couple as $M_B*L^2/(E*I)$. It is half of that."
  third-left-out:
    step: R
    is: M_B / (2 * L)
    for: R
    why: "You took the deflection due to $R$ as $R*L^3/(E*I)$. It is a third of that."
figure: {kind: guided-l-frame, length: L, drop: b, load: P}
stem: >
  A slender L-shaped frame ABC has the same section throughout. Its horizontal arm AB, {{ L }} long, is clamped at A. Its
  leg BC, {{ b }} long, runs vertically down from B to a pin at C, which slides in a smooth, fixed horizontal slot. A
  force of {{ P }} pulls C along the slot. Consider only bending in the plane of the frame, with small deflections.
questions:
  - ask: R
    marks: 2
    difficulty: hard
    text: Find the magnitude of the normal force between the pin and the slot.
  - ask: M_A
    marks: 2
    difficulty: hard
    text: Find the magnitude of the bending moment at A.
  - ask: delta
    marks: 2
    difficulty: hard
    require: delta >= 0.3 mm
    text: Young's modulus is {{ E }}, and the second moment of area is {{ I }}. Find how far C moves along the slot.
