id: moment-area-cantilever
title: Slope and deflection from the area of a moment diagram
topic: deflection
idea: "The tangent at the wall stays level, so the area of the $M/(E*I)$ diagram gives the tip's slope, and its moment the tip's deflection."
givens:
  A_M: {unit: kN*m^2, from: 8, to: 60, step: 2}
  EI: {unit: MN*m^2, from: 4, to: 20, step: 1, symbol: EI}
  L: {unit: m, from: 2.5, to: 4, step: 0.25, default: 1}
  x_bar: {unit: m, from: 0.7, to: 1.6, step: 0.1, default: 0}
positive: [EI, L]
possible:
  - 0 <= x_bar <= L
require:
  - 1 <= theta <= 7
  - 0.25 * L <= x_bar <= 0.34 * L
steps:
  theta:
    say: The slope is zero at the wall, and changes by the area of the moment diagram over the flexural rigidity
    is: A_M / EI
    unit: mrad
  delta:
    say: The tangent at the wall is level, so the deflection is the moment of that area about the free end, over the rigidity
    is: A_M * (L - x_bar) / EI
    unit: mm
mistakes:
  area-halved:
    step: theta
    is: theta / 2
    why: You halved the area, as if finding that of a triangle. It is already the area of the diagram.
  area-over-three:
    step: theta
    is: theta / 3
    why: You brought in the 3 of $P*L^3/(3*E*I)$. The change of slope is the area over $E*I$, whatever the load.
  moment-about-the-wall:
    step: delta
    is: A_M * x_bar / EI
    why: You took the moment of the area about the wall. Take it about the point whose deflection is wanted.
  tip-slope-throughout:
    step: delta
    is: theta * L
    why: You multiplied the tip slope by the whole length. The arm runs from the centroid of the area to the tip.
  centroid-at-middle:
    step: delta
    is: A_M * L / (2 * EI)
    why: You put the centroid of the area at mid-length.
figure: {kind: cantilever-moment-area, area: A_M, centroid: x_bar}
stem: >
  A uniform cantilever has a flexural rigidity of {{ EI }}. Under its service loads the bending moment is hogging
  throughout, and the area of the bending moment diagram from the fixed end to the free end is {{ A_M }}.
questions:
  - ask: theta
    difficulty: easy
    text: Find the magnitude of the slope at the free end.
  - ask: delta
    marks: 2
    text: >
      The beam is {{ L }} long, and the centroid of that area is {{ x_bar }} from the fixed end. Find the deflection of the
      free end.
    mistakes:
      centroid-as-parabola:
        step: delta
        is: A_M * 3 * L / (4 * EI)
        when: x_bar > 0.28 * L
        why: You used the arm $3*L/4$ of a uniform load. Use the centroid that is given.
