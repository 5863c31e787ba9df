id: cantilever-couple-deflection
title: A cantilever bent by a couple
topic: deflection
idea: "A couple gives the same moment at every section between it and the wall, so that length bends to a constant curvature."
givens:
  M: {unit: kN*m, from: 5, to: 40, step: 1}
  L: {unit: m, from: 1.5, to: 4, step: 0.25}
  a: {unit: m, from: 1, to: 2.5, step: 0.25, default: 0}
  E: {unit: GPa, choose: [200, 205, 210]}
  I: {unit: cm^4, from: 1000, to: 4000, step: 200}
positive: [L, E, I]
possible:
  - 0 <= a <= L
require:
  - 40 MPa <= M * 100 mm / I <= 160 MPa
steps:
  delta:
    say: The moment is the same at every section, and the free end deflects by
    is: cantilever_couple_deflection(M, L, E, I)
    unit: mm
  theta:
    say: The moment is the same at every section, and the free end turns by
    is: cantilever_couple_slope(M, L, E, I)
    unit: degree
  y_a:
    say: Only the length between the wall and the couple bends
    is: cantilever_couple_deflection(M, a, E, I)
    unit: mm
  theta_a:
    say: Slope at the couple
    is: cantilever_couple_slope(M, a, E, I)
    unit: rad
  y_tip:
    say: The rest of the beam stays straight
    is: y_a + theta_a * (L - a)
    unit: mm
  y_mid:
    say: The moment is the same everywhere, so the inner half bends as a cantilever of its own with the couple at its end
    is: M * (L / 2)^2 / (2 * E * I)
    unit: mm
mistakes:
  as-an-end-force:
    step: delta
    is: cantilever_end_load_deflection(M / L, L, E, I)
    why: You replaced the couple by an end force $M/L$. The moment of a couple does not fall along the beam.
  tip-slope-throughout:
    step: delta
    is: 2 * delta
    why: You multiplied the tip slope by the length. The slope grows from zero at the wall.
  triangular-diagram:
    step: theta
    is: theta / 2
    why: You took the moment diagram as a triangle. Under a couple it is a rectangle.
  radians-as-degrees:
    step: theta
    is: theta * pi / 180
    why: The formula gives radians. Multiply by $180/pi$ for degrees.
  straight-part-left-out:
    step: y_tip
    is: y_a
    why: That is the deflection at the couple. The beam beyond it slopes, so the tip moves further.
  couple-at-the-tip:
    step: y_tip
    is: delta
    why: You moved the couple to the free end. That keeps the reaction, but bends more of the beam.
  as-simple-span-end:
    step: theta
    is: theta / 3
    why: You used the slope of a simply supported beam with a couple at its end.
  tip-slope-from-wall:
    step: y_tip
    is: theta_a * L
    why: You multiplied the final slope by the whole length, as if the beam were straight from the wall.
  straight-part-only:
    step: y_tip
    is: theta_a * (L - a)
    why: You left out the deflection at the couple.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: fixed}]
  couples: [{at: L, size: M}]
  spans: [{start: 0, end: L, size: L}]
stem: >
  A light steel cantilever is {{ L }} long. Young's modulus is {{ E }}, and the second moment of area is {{ I }}.
  A bracket applies a couple of {{ M }} to it, in the plane of bending.
questions:
  - ask: delta
    difficulty: easy
    diagram: {kind: elastic-curve, held: cantilever, length: L, couple: M, at: L, deflection: delta}
    text: The couple acts at the free end. Find the magnitude of the deflection there.
    mistakes:
      as-simple-span-middle:
        step: delta
        is: delta / 4
        why: You used $M*L^2/(8*E*I)$, which is for the middle of a simple span in pure bending.
      centroid-as-triangle:
        step: delta
        is: 4 * delta / 3
        why: You put the centroid of the moment diagram $2*L/3$ from the tip, as for a triangle. It is a rectangle.
  - ask: theta
    difficulty: easy
    text: The couple acts at the free end. Find the magnitude of the slope there.
    mistakes:
      reaction-counted-too:
        step: theta
        is: 2 * theta
        why: You added the wall's moment to the applied couple. The bending moment comes from one side of a section only.
  - ask: y_tip
    marks: 2
    require: 0.3 * L <= a <= 0.7 * L
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed}]
      couples: [{at: a, size: M}]
      spans: [{start: 0, end: a, size: a}, {start: 0, end: L, size: L}]
    text: The couple acts at {{ a }} from the fixed end. Find the magnitude of the deflection of the free end.
    mistakes:
      distance-from-tip:
        step: y_tip
        is: M * (L - a) * (L + a) / (2 * E * I)
        when: a != L / 2
        why: You measured the position of the couple from the free end.
      as-an-end-force-at-couple:
        step: y_tip
        is: M * a * (3 * L - a) / (6 * E * I)
        why: You replaced the couple by a force with the same moment at the wall. The moment of a couple does not fall along the beam.
  - id: midway-in-symbols
    ask: y_mid
    form: symbolic
    mistakes:
      at-the-tip:
        step: y_mid
        is: 4 * y_mid
        why: That is the deflection of the free end.
      half-the-tip:
        step: y_mid
        is: 2 * y_mid
        why: You halved the deflection of the tip. It grows as the square of the distance from the wall.
      as-simple-span:
        step: y_mid
        is: y_mid / 2
        why: That is for a simply supported beam with a couple at one end.
    figure: &tip-couple
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed}]
      couples: [{at: L, size: M}]
      spans: [{start: 0, end: L, size: L}]
    stem: >
      A light cantilever of length {{ L }} has Young's modulus {{ E }} and second moment of area {{ I }}. A couple
      {{ M }} bends it at its free end.
    text: What is the magnitude of the deflection halfway along it?
  - id: couple-from-midway
    ask: M
    knowing: [y_mid]
    mistakes:
      at-the-tip:
        step: y_mid
        is: 4 * y_mid
        why: You took the reading as the deflection of the free end.
      half-the-tip:
        step: y_mid
        is: 2 * y_mid
        why: You took the reading as half the deflection of the tip. Deflection grows as the square of the distance.
      as-simple-span:
        step: y_mid
        is: y_mid / 2
        why: You used the formula for a simply supported beam with a couple at one end.
      as-end-force:
        step: y_mid
        is: 5 * M * L^2 / (48 * E * I)
        why: You replaced the couple by an end force with the same moment at the wall.
    figure: *tip-couple
    stem: A light steel cantilever is {{ L }} long. Young's modulus is {{ E }}, and the second moment of area is {{ I }}.
    text: A couple at its free end deflects the point halfway along it by {{ y_mid }}. Find the couple.
