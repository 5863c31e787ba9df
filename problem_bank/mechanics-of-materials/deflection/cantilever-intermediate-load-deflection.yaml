id: cantilever-intermediate-load-deflection
title: A cantilever loaded short of its end
topic: deflection
idea: "Beyond the load there is no moment, so that part of the beam stays straight and keeps the slope that it starts with."
givens:
  P: {unit: kN, from: 4, to: 30, step: 1, default: 0}
  w: {unit: kN/m, from: 4, to: 24, step: 2, default: 0}
  a: {unit: m, from: 1, to: 2.5, step: 0.25}
  n: {choose: [1.5, 2, 3, 4], default: 2}
  L: {unit: m, from: 2, to: 4, step: 0.5}
  E: {unit: GPa, choose: [200, 205, 210]}
  I: {unit: cm^4, from: 1000, to: 4000, step: 200}
positive: [L, E, I]
possible:
  - 0 <= a <= L
require:
  - 0.35 * L <= a <= 0.8 * L
steps:
  delta_load:
    say: The length from the wall to the load bends as a cantilever with an end load
    is: cantilever_end_load_deflection(P, a, E, I)
    unit: mm
  theta:
    say: Slope at the load, and everywhere beyond it
    is: cantilever_end_load_slope(P, a, E, I)
    unit: rad
  delta_tip:
    say: The rest of the beam has no moment, and stays straight
    is: delta_load + theta * (L - a)
    unit: mm
  y_a:
    say: The loaded length bends as a cantilever with a uniform load
    is: cantilever_uniform_load_deflection(w, a, E, I)
    unit: mm
  theta_a:
    say: Slope at the end of the loaded length
    is: cantilever_uniform_load_slope(w, a, E, I)
    unit: rad
  y_tip:
    say: The rest of the beam has no moment, and stays straight
    is: y_a + theta_a * (L - a)
    unit: mm
  y_inner:
    say: Deflection at $a$ from the wall under a load at the free end
    is: cantilever_end_load_curve(P, a, L, E, I)
    unit: mm
    symbol: y
mistakes:
  whole-length:
    step: theta
    is: cantilever_end_load_slope(P, L, E, I)
    why: You used the whole length for the slope. Only the part between the wall and the load bends.
  half-left-out:
    step: theta
    is: 2 * theta
    why: You took the moment at the wall to act all the way to the load. The moment diagram is a triangle.
  deflection-at-the-load:
    step: delta_tip
    is: delta_load
    why: That is the deflection under the load. The beam beyond it slopes, so the tip drops further.
  straight-part-left-out:
    step: y_tip
    is: y_a
    why: That is the deflection where the load ends. The beam beyond it slopes, so the tip drops further.
  load-at-its-centroid:
    step: y_tip
    is: cantilever_end_load_curve(w * a, a / 2, L, E, I)
    why: You replaced the spread load by its resultant. That keeps the reactions, but changes the bending.
  shorter-cantilever:
    step: y_inner
    is: cantilever_end_load_deflection(P, a, E, I)
    why: You moved the load to the point itself. That leaves out its moment $P*(L - a)$ about the point.
  straight-line:
    step: y_inner
    is: cantilever_end_load_deflection(P, L, E, I) * a / L
    why: You scaled the tip deflection in proportion to distance. The beam bends into a cubic curve.
  load-at-the-tip:
    step: delta_tip
    is: P * L^3 / (3 * E * I)
    why: You put the load at the free end.
  load-throughout:
    step: y_tip
    is: w * L^4 / (8 * E * I)
    why: You spread the load over the whole length.
  tip-deflection:
    step: y_inner
    is: P * L^3 / (3 * E * I)
    why: That is the deflection of the free end.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: fixed}]
  forces: [{at: a, size: P}]
  spans: [{start: 0, end: a, size: a}, {start: 0, end: L, size: L}]
stem: >
  A light steel cantilever, {{ L }} long, supports a canopy. Young's modulus is {{ E }}, and the second moment of area
  is {{ I }}.
questions:
  - ask: delta_tip
    marks: 2
    require: [delta_tip >= 2 mm, P * a * 100 mm / I <= 160 MPa]
    diagram: {kind: elastic-curve, held: cantilever, length: L, forces: [{at: a, size: P}], at: L, deflection: delta_tip}
    text: Its only load is {{ P }}, acting downward at {{ a }} from the fixed end. Find the deflection of the free end.
    mistakes:
      straight-part-only:
        step: delta_tip
        is: theta * (L - a)
        why: You left out the deflection at the load.
  - ask: theta
    difficulty: easy
    unit: mrad
    decoys: [L]
    require: [delta_tip >= 2 mm, P * a * 100 mm / I <= 160 MPa]
    text: Its only load is {{ P }}, acting downward at {{ a }} from the fixed end. Find the magnitude of the slope at the free end.
    mistakes:
      slope-as-chord:
        step: theta
        is: 2 * theta / 3
        why: You divided the deflection at the load by its distance from the wall. The tangent is steeper than that chord.
      distance-from-tip:
        step: theta
        is: P * (L - a)^2 / (2 * E * I)
        when: a != L / 2
        why: You used the distance of the load from the free end. It is the length from the wall that bends.
      spread-load-slope:
        step: theta
        is: theta / 3
        why: You used the divisor 6, which is for a load spread along that length.
  - ask: y_tip
    marks: 2
    require: [y_tip >= 2 mm, w * a^2 * 50 mm / I <= 160 MPa]
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed}]
      distributed: [{start: 0, end: a, size: w}]
      spans: [{start: 0, end: a, size: a}, {start: 0, end: L, size: L}]
    text: A uniform load of {{ w }} covers only the {{ a }} next to the fixed end. Find the deflection of the free end.
    mistakes:
      slope-from-wall:
        step: y_tip
        is: y_a + theta_a * L
        why: You carried the slope over the whole length. It applies only beyond the load.
  - ask: y_inner
    idea: "The inner length carries both the shear force and the moment of the end load, and each adds to its deflection."
    marks: 2
    require: [y_inner >= 1 mm, P * L * 100 mm / I <= 160 MPa]
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed}]
      forces: [{at: L, size: P}]
      points: [{at: a}]
      spans: [{start: 0, end: a, size: a}, {start: 0, end: L, size: L}]
    diagram: {kind: elastic-curve, held: cantilever, length: L, forces: [{at: L, size: P}], at: a, deflection: y_inner}
    text: Its only load is {{ P }}, acting downward at the free end. Find the deflection at {{ a }} from the fixed end.
    mistakes:
      force-left-out:
        step: y_inner
        is: P * (L - a) * a^2 / (2 * E * I)
        why: You bent the inner length by the moment of the load alone. It carries the force too.
  - id: load-moved-out
    ask: theta
    change: {a: n * a, P: P / 2}
    figure: none
    stem: A long, light cantilever carries one point load, between its ends.
    text: >
      The load is halved, and moved to {{ n }} times its distance from the wall, still on the beam. By what factor is
      the slope of the free end multiplied?
