id: overhang-deflection
title: A beam with a load on its overhang
topic: deflection
idea: "The overhang applies a couple to the end of the span, so the span arches upward and the beam turns at B."
givens:
  P: {unit: kN, from: 5, to: 30, step: 1}
  L: {unit: m, from: 2.5, to: 5, step: 0.5}
  a: {unit: m, from: 0.8, to: 2, step: 0.2}
  E: {unit: GPa, choose: [200, 205, 210]}
  I: {unit: cm^4, from: 1000, to: 4000, step: 200}
positive: [L, E, I]
possible:
  - a >= 0
require:
  - 40 MPa <= M * 100 mm / I <= 160 MPa
steps:
  M:
    say: Moment over the support B
    is: P * a
    unit: kN*m
  theta_B:
    say: That moment turns the end of the span by
    is: simple_beam_couple_near_slope(M, L, E, I)
    unit: rad
  delta_bend:
    say: The overhang also bends, as a cantilever
    is: cantilever_end_load_deflection(P, a, E, I)
    unit: mm
  delta_tip:
    say: The tip drops by both effects
    is: theta_B * a + delta_bend
    unit: mm
  rise:
    say: The moment at B lifts the middle of the span by
    is: simple_beam_couple_mid_deflection(M, L, E, I)
    unit: mm
mistakes:
  far-end-slope:
    step: theta_B
    is: theta_B / 2
    why: You used $M*L/(6*E*I)$, which is the slope at A.
  span-as-cantilever:
    step: theta_B
    is: cantilever_couple_slope(M, L, E, I)
    for: theta_B
    why: You used $M*L/(E*I)$, which is for a cantilever. Here the moment falls to zero at A.
  support-as-clamp:
    step: delta_tip
    is: delta_bend
    why: You treated the overhang as clamped at B. The beam turns over that support.
  overhang-as-rigid:
    step: delta_tip
    is: theta_B * a
    why: You left out the bending of the overhang itself.
  moment-taken-as-constant:
    step: rise
    is: 2 * rise
    why: You took the moment as constant along the span. It falls to zero at A.
  slope-throughout:
    step: rise
    is: theta_B * L / 2
    why: You multiplied the slope at B by half the span. The beam curves away from that tangent.
  uniform-moment-slope:
    step: theta_B
    is: 3 * theta_B / 2
    for: theta_B
    why: You took the moment as constant along the span. It falls to zero at A.
  slope-at-tip:
    step: theta_B
    is: theta_B + P * a^2 / (2 * E * I)
    for: theta_B
    why: That is the slope at the tip, which includes the bending of the overhang.
figure:
  kind: beam
  length: L + a
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: L + a, size: P}]
  spans: [{start: 0, end: L, size: L}, {start: L, end: L + a, size: a}]
stem: >
  A light steel lifting beam is pinned at its end A, and rests on a roller B at {{ L }} from A. It overhangs B by {{ a }},
  and a load of {{ P }} hangs from the tip. Young's modulus is {{ E }}, and the second moment of area is {{ I }}.
questions:
  - ask: delta_tip
    idea: "The tip drops both because the overhang bends and because the span lets it turn at B."
    marks: 2
    difficulty: hard
    diagram: {kind: elastic-curve, held: simple, length: L + a, span: L, forces: [{at: L + a, size: P}], at: L + a, deflection: delta_tip}
    text: Find the deflection of the tip.
    mistakes:
      span-bent-uniformly:
        step: theta_B
        is: M * L / (2 * E * I)
        why: You took the moment as constant along the span. It falls to zero at A.
      whole-length-cantilever:
        step: delta_tip
        is: P * (L + a)^3 / (3 * E * I)
        why: You treated the whole beam as a cantilever fixed at A.
  - ask: theta_B
    marks: 2
    unit: mrad
    text: Find the magnitude of the slope at B.
    mistakes:
      far-end-fixed:
        step: theta_B
        is: 3 * theta_B / 4
        why: You used $M*L/(4*E*I)$, which is for a span built in at A.
      overhang-slope-only:
        step: theta_B
        is: P * a^2 / (2 * E * I)
        why: That is how much the overhang bends. The slope at B comes from the span.
  - ask: rise
    marks: 2
    diagram: {kind: elastic-curve, held: simple, length: L + a, span: L, forces: [{at: L + a, size: P}], at: L / 2, deflection: rise}
    text: Find the upward deflection of the point midway between A and B.
    mistakes:
      far-end-fixed:
        step: rise
        is: rise / 2
        why: You used $M*L^2/(32*E*I)$, which is for a span built in at A.
      tangent-offset:
        step: rise
        is: rise / 3
        why: You used the distance of mid-span from the tangent at A. The rise is measured from the line AB.
  - id: tip-in-symbols
    idea: "The tip drops both because the overhang bends and because the span lets it turn at B."
    ask: delta_tip
    form: symbolic
    marks: 2
    set: {a: L / 2}
    without: [far-end-slope]
    mistakes:
      span-bent-uniformly:
        step: theta_B
        is: M * L / (2 * E * I)
        why: You took the moment as constant along the span. It falls to zero at A.
    stem: >
      A light beam has Young's modulus {{ E }} and second moment of area {{ I }}. It is simply supported over a span
      AB of length {{ L }}, and overhangs B by $L/2$.
    text: What is the deflection of the tip under a load {{ P }} there?
  - id: load-from-rise
    ask: P
    knowing: [rise]
    marks: 2
    mistakes:
      as-central-load:
        step: rise
        is: M * L^2 / (12 * E * I)
        why: You treated the moment diagram as a triangle with its peak at mid-span. Its peak is at B.
      span-as-cantilever:
        step: rise
        is: M * L^2 / (2 * E * I)
        why: You treated the span as a cantilever with an end couple.
      far-end-fixed:
        step: rise
        is: rise / 2
        why: You used $M*L^2/(32*E*I)$, which is for a span built in at A.
      tangent-offset:
        step: rise
        is: rise / 3
        why: You used the distance of mid-span from the tangent at A. The rise is measured from the line AB.
    stem: >
      A light steel beam is pinned at its end A, rests on a roller at B, {{ L }} away, and overhangs B by {{ a }}.
      Young's modulus is {{ E }}, and the second moment of area is {{ I }}.
    text: A load at the tip lifts the point midway between A and B by {{ rise }}. Find the load.
