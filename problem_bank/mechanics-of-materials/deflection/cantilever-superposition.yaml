id: cantilever-superposition
title: A cantilever under two loads together
topic: deflection
idea: "The beam is linear and elastic, so the effects of the loads can be found one at a time and added."
givens:
  P: {unit: kN, from: 2, to: 16, step: 0.5, default: 0}
  w: {unit: kN/m, from: 2, to: 12, step: 1, default: 0}
  M: {unit: kN*m, from: -12, to: -2, step: 1, default: 0}
  L: {unit: m, from: 1.5, to: 3.5, step: 0.25}
  E: {unit: GPa, choose: [200, 205, 210]}
  I: {unit: cm^4, from: 1000, to: 4000, step: 200}
positive: [L, E, I]
require:
  - 40 MPa <= (P * L + w * L^2 / 2) * 100 mm / I <= 160 MPa
steps:
  delta_point:
    say: Downward deflection due to the end load
    is: cantilever_end_load_deflection(P, L, E, I)
    unit: mm
  delta_spread:
    say: Downward deflection due to a uniform load
    is: cantilever_uniform_load_deflection(w, L, E, I)
    unit: mm
  delta_couple:
    say: Downward deflection due to an end couple, which is positive if it bends the beam down
    is: cantilever_couple_deflection(M, L, E, I)
    unit: mm
  delta:
    say: The deflections add
    is: delta_point + delta_spread + delta_couple
    unit: mm
  theta:
    say: The slopes due to the separate loads add
    is: cantilever_end_load_slope(P, L, E, I) + cantilever_uniform_load_slope(w, L, E, I) + cantilever_couple_slope(M, L, E, I)
    unit: degree
  M_level:
    say: The couple must lift the end by $M*L^2/(2*E*I)$, as much as the load lowers it, $P*L^3/(3*E*I)$
    is: 2 * P * L / 3
    unit: kN*m
    symbol: M
mistakes:
  spread-load-at-the-tip:
    step: delta_spread
    is: cantilever_end_load_deflection(w * L, L, E, I)
    when: w != 0
    why: You put the whole of the uniform load at the free end.
  spread-load-left-out:
    step: delta_spread
    is: 0 mm
    when: w != 0
    why: You left out the uniform load.
  couple-reversed:
    step: delta_couple
    is: -delta_couple
    when: M != 0
    why: You added the effect of the couple. It bends the beam upward, against the load.
  couple-not-halved:
    step: delta_couple
    is: 2 * delta_couple
    when: M != 0
    why: You used $M*L^2/(E*I)$. The slope due to the couple grows from zero, so the deflection is half of that.
  slope-as-chord:
    step: theta
    is: delta / L
    why: You divided the tip deflection by the length. That is the mean slope, and the tip is steeper.
  radians-as-degrees:
    step: theta
    is: theta * pi / 180
    why: The formula gives radians. Multiply by $180/pi$ for degrees.
  wall-moment-cancelled:
    step: M_level
    is: P * L
    why: You cancelled the moment at the wall. The beam then sags everywhere else, and the tip rises.
  slope-cancelled:
    step: M_level
    is: P * L / 2
    why: That couple makes the slope at the tip zero, and not the deflection.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: fixed}]
  forces: [{at: L, size: P}]
  couples: [{at: L, size: M}]
  distributed: [{start: 0, end: L, size: w}]
  spans: [{start: 0, end: L, size: L}]
diagram: {kind: elastic-curve, held: cantilever, length: L, forces: [{at: L, size: P}], uniform: w, couple: M, at: L, deflection: delta}
stem: >
  A light steel cantilever, {{ L }} long, carries a downward load of {{ P }} at its free end.
questions:
  - ask: delta
    id: point-and-uniform
    marks: 2
    set: {M: 0}
    text: >
      It also carries a uniform downward load of {{ w }} over its whole length.
      Young's modulus is {{ E }}, and the second moment of area is {{ I }}. Find the deflection of the free end.
    mistakes:
      end-load-left-out:
        step: delta_point
        is: 0 mm
        why: You left out the load at the free end.
      slope-divisor:
        step: delta_point
        is: 3 * delta_point / 2
        why: You divided by 2 for the end load, as for its slope. For the deflection the divisor is 3.
  - ask: theta
    marks: 2
    set: {M: 0}
    diagram: none
    text: >
      It also carries a uniform downward load of {{ w }} over its whole length.
      Young's modulus is {{ E }}, and the second moment of area is {{ I }}. Find the magnitude of the slope at the free
      end.
    mistakes:
      slope-of-load-at-tip:
        step: theta
        is: (P + w * L) * L^2 / (2 * E * I)
        why: You put the whole of the uniform load at the free end.
      diagram-as-triangle:
        step: theta
        is: (P * L + w * L^2 / 2) * L / (2 * E * I)
        why: You took the whole moment diagram as a triangle. The part due to the uniform load is a parabola.
      diagram-as-rectangle:
        step: theta
        is: (P * L + w * L^2 / 2) * L / (E * I)
        why: You took the moment at the wall as acting all along the beam.
      slope-of-end-load-only:
        step: theta
        is: P * L^2 / (2 * E * I)
        why: You left out the uniform load.
  - ask: delta
    id: point-and-couple
    marks: 2
    set: {w: 0}
    require: 0.25 * delta_point <= delta <= 0.8 * delta_point
    text: >
      A couple of {{ M | abs }} also acts there, in the sense that bends the beam upward.
      Young's modulus is {{ E }}, and the second moment of area is {{ I }}. Find the downward deflection of the free
      end.
  - ask: M_level
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed}]
      forces: [{at: L, size: P}]
      spans: [{start: 0, end: L, size: L}]
    diagram: none
    text: >
      The beam is uniform and elastic. Find the magnitude of the couple at the free end that brings the deflection of
      that end back to zero.
    mistakes:
      couple-deflection-not-halved:
        step: M_level
        is: P * L / 3
        why: You took the couple's deflection as $M*L^2/(E*I)$. It is half that.
      divisors-swapped:
        step: M_level
        is: 3 * P * L / 2
        why: You swapped the divisors. The force has 3 and the couple has 2.
