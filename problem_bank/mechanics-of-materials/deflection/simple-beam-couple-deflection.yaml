id: simple-beam-couple-deflection
title: A simply supported beam under end couples or a triangular load
topic: deflection
idea: "A couple at one end gives a triangular moment diagram, whose area and centroid fix the slopes and the deflection."
givens:
  M: {unit: kN*m, from: 8, to: 40, step: 1, default: 0}
  w: {unit: kN/m, from: 6, to: 30, step: 2, default: 0}
  L: {unit: m, from: 3, to: 7, step: 0.5}
  E: {unit: GPa, choose: [200, 205, 210]}
  I: {unit: cm^4, from: 1000, to: 4000, step: 200}
positive: [L, E, I]
require:
  - 40 MPa <= M * 100 mm / I <= 160 MPa
steps:
  theta_B:
    say: Slope at the end where the couple acts
    is: simple_beam_couple_near_slope(M, L, E, I)
    unit: degree
  delta_one:
    say: Mid-span deflection due to one end couple
    is: simple_beam_couple_mid_deflection(M, L, E, I)
    unit: mm
  delta_both:
    say: The other couple bends the beam the same way, and adds as much again
    is: 2 * delta_one
    unit: mm
  delta_uniform:
    say: The triangular load and its mirror image together make a uniform load $w$, which deflects the middle by
    is: simple_beam_uniform_load_deflection(w, L, E, I)
    unit: mm
  delta_triangle:
    say: By symmetry each of them gives half of that
    is: delta_uniform / 2
    unit: mm
    symbol: delta
mistakes:
  far-end:
    step: theta_B
    is: theta_B / 2
    why: That is the slope at A, the end without the couple.
  as-a-cantilever:
    step: theta_B
    is: cantilever_couple_slope(M, L, E, I)
    why: You used $M*L/(E*I)$, which is for a cantilever. Here the moment falls to zero at A.
  moment-taken-as-constant:
    step: delta_one
    is: 2 * delta_one
    for: delta_one
    why: You took the moment as constant along the span. It falls to zero at A.
  end-slope-throughout:
    step: delta_one
    is: theta_B * L / 2
    for: delta_one
    why: You multiplied the end slope by half the span. The beam curves away from that tangent.
  one-couple:
    step: delta_both
    is: delta_one
    why: You counted one of the couples only.
  whole-span-as-cantilever:
    step: delta_both
    is: cantilever_couple_deflection(M, L, E, I)
    why: You used $M*L^2/(2*E*I)$ with the whole span. The tangent is level at mid-span, so use half the span.
  peak-intensity-throughout:
    step: delta_triangle
    is: delta_uniform
    why: You spread the peak intensity over the whole span.
  load-at-the-centre:
    step: delta_triangle
    is: simple_beam_central_load_deflection(w * L / 2, L, E, I)
    why: You put the whole load at mid-span.
  constant-moment-slope:
    step: theta_B
    is: 3 * theta_B / 2
    for: theta_B
    why: You took the moment as constant along the span. It falls to zero at A.
  far-end-fixed:
    step: theta_B
    is: 3 * theta_B / 4
    for: theta_B
    why: That is the slope when the far end is built in.
  peak-at-mid-span:
    step: delta_one
    is: 4 * delta_one / 3
    for: delta_one
    why: You put the peak of the moment diagram at mid-span. It is at B.
  half-span-slope:
    step: delta_both
    is: 2 * delta_both
    why: You multiplied the end slope by half the span. The beam curves away from that tangent.
  triangle-five-left-out:
    step: delta_triangle
    is: delta_triangle / 5
    why: You left out the 5 in $5*w*L^4/(384*E*I)$.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  couples: [{at: L, size: M, reverse: true}]
  spans: [{start: 0, end: L, size: L}]
stem: >
  A light steel beam AB is simply supported over a span of {{ L }}. Young's modulus is {{ E }}, and the second moment of
  area is {{ I }}.
questions:
  - ask: theta_B
    text: Its only load is a couple of {{ M }} at B, in the plane of bending. Find the magnitude of the slope at B.
  - ask: delta_one
    marks: 2
    diagram: {kind: elastic-curve, held: simple, length: L, couple: -M, at: L / 2, deflection: delta_one}
    text: Its only load is a couple of {{ M }} at B, in the plane of bending. Find the magnitude of the deflection at mid-span.
    mistakes:
      tangent-offset:
        step: delta_one
        is: delta_one / 3
        why: That is the distance of mid-span from the tangent at A. The deflection is measured from the line AB.
      far-end-built-in:
        step: delta_one
        is: delta_one / 2
        why: That is the deflection when the far end is built in.
  - ask: delta_both
    idea: "Deflections add, and by symmetry each couple moves the middle of the span by the same amount."
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
      couples: [{at: 0, size: M}, {at: L, size: M, reverse: true}]
      spans: [{start: 0, end: L, size: L}]
    text: Equal and opposite couples of {{ M }} at its ends make it sag. Find the deflection at mid-span.
    mistakes:
      diagram-as-triangle:
        step: delta_both
        is: 2 * delta_both / 3
        why: You took the moment diagram as a triangle with its peak at mid-span. The moment is constant.
  - ask: delta_triangle
    idea: "The load and its mirror image move mid-span equally, and together they make a uniform load."
    marks: 2
    require: 40 MPa <= w * L^2 / 15.6 * 100 mm / I <= 160 MPa
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
      distributed: [{start: 0, end: L, size: w, shape: rising}]
      spans: [{start: 0, end: L, size: L}]
    diagram: {kind: elastic-curve, held: simple, length: L, rising: w, at: L / 2, deflection: delta_triangle}
    text: Its load rises linearly from zero at A to {{ w }} at B. Find the deflection at mid-span.
