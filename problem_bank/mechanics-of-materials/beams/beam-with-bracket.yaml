id: beam-with-bracket
title: A simple beam with a horizontal force on an upright arm
topic: beams
idea: "A force that acts off the axis reaches the beam with a couple, and a couple makes the bending moment jump."
givens:
  F: {unit: kN, from: -30, to: 30, step: 2, skip: [0]}
  h: {unit: m, from: 0.6, to: 1.4, step: 0.2}
  w: {unit: kN/m, from: 2, to: 10, step: 1}
  L: {unit: m, from: 4, to: 7, step: 1}
positive: [h, w, L]
require: [0.15 * w * L^2 <= abs(F) * h <= 0.4 * w * L^2]
steps:
  C:
    say: Move the force to the beam's axis. It brings a couple, taken as positive if clockwise
    is: F * h
    unit: kN*m
  RA:
    say: Take moments about B for the upward reaction at A
    is: w * L / 2 - C / L
    unit: kN
    symbol: R_A
  M_left:
    say: Sagging moment just to the left of the arm
    is: RA * L / 2 - w * L^2 / 8
    unit: kN*m
  M_right:
    say: The couple makes the moment jump
    is: M_left + C
    unit: kN*m
mistakes:
  arm-ignored:
    step: C
    is: 0
    why: You took the horizontal force as causing no bending. It acts above the axis.
  couple-reversed:
    step: C
    is: -C
    why: You reversed the sense of the couple that the force applies.
  reactions-unchanged:
    step: RA
    is: w * L / 2
    why: You shared the load equally. The couple changes the reactions.
  load-left-out:
    step: M_left
    is: RA * L / 2
    why: You left out the moment of the uniform load on the left half.
  load-arm-doubled:
    step: M_left
    is: RA * L / 2 - w * L^2 / 4
    why: You put the load on the left half at A. It acts $L/4$ from the section.
figure:
  kind: drawing
  says: A simply supported beam with a uniform load, and a horizontal force at the top of an arm at mid-span.
  parts:
    - {kind: spread, from: [0, 0], to: [L, 0]}
    - {kind: label, at: [L / 8, L / 11], side: up, label: w}
    - {kind: line, points: [[L / 2, 0], [L / 2, 0.3 * L]], member: true}
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: support, at: [0, 0], type: pin, text: A}
    - {kind: support, at: [L, 0], type: roller, text: B}
    - {kind: force, at: [L / 2, 0.3 * L], angle: 0, pull: true, label: F}
    - {kind: dimension, from: [L, 0], to: [L, 0.3 * L], side: right, offset: 24, label: h}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: down, offset: 32, label: L}
diagram:
  kind: shear-and-moment
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  couples: [{at: L / 2, size: C}]
  distributed: [{start: 0, end: L, size: w}]
stem: >
  A light beam AB of span {{ L }} carries a uniform load of {{ w }}. An upright arm is welded to it at mid-span. A
  horizontal force of {{ F | abs }} pulls the arm to the {% if F > 0 %}right{% else %}left{% endif %}, {{ h }} above
  the axis of the beam.
questions:
  - ask: M_right
    marks: 2
    require: [abs(M_right) >= 2]
    text: Find the bending moment in the beam just to the right of the arm. Take sagging as positive.
