id: rigidity-from-test-chart
title: Flexural rigidity from a chart of load against deflection
topic: deflection
idea: "The slope of the load against the deflection is the beam's stiffness, which for a central load is $48*E*I/L^3$."
givens:
  L: {unit: m, from: 1.5, to: 3, step: 0.1}
  y: {unit: mm, from: 5, to: 9.5, step: 0.5, symbol: delta}
  P: {unit: kN, choose: [4, 6, 8, 10]}
positive: [L, y, P]
require: [y <= L / 250]
steps:
  EI:
    say: The deflection is read at the greatest load $P$. At mid-span it equals $P*L^3/(48*E*I)$, so
    is: P * L^3 / (48 * y)
    unit: kN*m^2
    symbol: EI
mistakes:
  ends-fixed:
    step: EI
    is: EI / 4
    why: You used the formula for built-in ends.
  load-spread:
    step: EI
    is: 5 * EI / 8
    why: You used the formula for a load spread along the span.
  whole-load-on-each-half:
    step: EI
    is: 2 * EI
    why: You treated each half as a cantilever with the whole load. Each carries half.
  half-span:
    step: EI
    is: EI / 8
    why: You put half the span into the formula.
  end-slope-throughout:
    step: EI
    is: 3 * EI / 2
    why: You took the deflection as the end slope times half the span. The beam curves away from that tangent.
questions:
  - ask: EI
    read: {y: x}
    figure:
      kind: drawing
      says: A straight line of load against deflection.
      width: 240
      height: 140
      parts:
        - kind: axes
          grid: true
          x: {text: Deflection, from: 0, to: 10 mm, unit: mm, step: 1 mm, divisions: 2}
          y: {text: Load, from: 0, to: 10 kN, unit: kN, step: 2 kN}
        - {kind: line, points: [[0, 0], [y, P]], pen: curve}
    text: >
      A beam is simply supported over a span of {{ L }}, and loaded at mid-span up to {{ P }}. The chart shows the
      load against the deflection there. Find the flexural rigidity.
