id: heated-strut-with-a-gap
title: Buckling of a heated rod that must first close a gap
topic: columns
idea: "The rod expands freely until it meets the wall, and only the expansion prevented after that builds up a thrust."
givens:
  d: {unit: mm, from: 12, to: 30, step: 2}
  L: {unit: mm, from: 600, to: 1500, step: 50}
  gap: {unit: mm, from: 0.1, to: 0.8, step: 0.05, symbol: g}
  alpha: {unit: 1/degC, choose: [0.000011, 0.000012, 0.000013]}
positive: [d, L, alpha]
possible: [gap >= 0]
require: [110 <= 4 * L / d <= 240, 0.4 * eps <= gap / L <= 2.5 * eps]
steps:
  lam: {say: Slenderness ratio of the pin-ended rod, is: 4 * L / d}
  eps: {say: "Euler's stress is $pi^2*E/lam^2$, so the elastic strain at buckling is", is: pi^2 / lam^2}
  delta_T: {say: The free thermal strain must supply both that and the gap, is: (eps + gap / L) / alpha, unit: degC}
mistakes:
  gap-left-out: {step: delta_T, is: eps / alpha, why: You left out the rise that closes the gap.}
  gap-only: {step: delta_T, is: gap / (L * alpha), why: That rise only closes the gap. The rod has no thrust yet.}
  radius-as-gyration: {step: lam, is: 2 * L / d, why: You used the radius of the rod. Its radius of gyration is $d/4$.}
  polar-moment: {step: eps, is: 2 * eps, why: You used the polar moment. A rod buckles by bending.}
  one-end-free: {step: eps, is: eps / 4, why: You doubled the effective length. Both ends are held in line.}
figure:
  kind: drawing
  says: A rod pinned at one end, whose guided other end stops just short of a wall.
  parts:
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: support, at: [0, 0], type: pin, side: left}
    - {kind: support, at: [L, 0], type: roller}
    - {kind: ground, from: [1.08 * L, -L / 10], to: [1.08 * L, L / 10]}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: up, offset: 30, label: L}
    - {kind: dimension, from: [L, 0], to: [1.08 * L, 0], side: up, offset: 30, label: gap}
stem: >
  A slender steel rod, {{ d }} in diameter and {{ L }} long, is pinned at one end. The other end is free to turn, and is
  guided along the axis towards a rigid wall. The coefficient of thermal expansion is {{ alpha }}.
questions:
  - ask: delta_T
    marks: 2
    difficulty: hard
    text: That end is {{ gap }} short of the wall. Find the uniform rise in temperature at which the rod buckles.
  - id: gap-for-rise
    ask: gap
    knowing: [delta_T]
    marks: 2
    require: [gap / L >= 1.3 * eps]
    without: [gap-left-out, radius-as-gyration]
    mistakes:
      strain-added: {step: delta_T, is: (gap / L - eps) / alpha, why: You added the elastic shortening to the free expansion. It makes the gap needed smaller.}
      gap-only: {step: delta_T, is: gap / (L * alpha), why: That is the whole free expansion. The rod can be squeezed a little before it buckles.}
      shortening-given:
        step: gap
        is: eps * L
        why: "That is the elastic shortening at buckling. Take it from the free expansion to find the gap."
    text: Find the least initial gap at the wall for which the rod can be warmed by {{ delta_T }} without buckling.
