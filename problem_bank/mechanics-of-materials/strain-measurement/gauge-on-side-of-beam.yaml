id: gauge-on-side-of-beam
title: A slanting gauge on the neutral axis of a beam
topic: strain-measurement
idea: "The neutral axis has no bending stress, so the gauge lies in pure shear and reads a principal strain."
tables:
  places:
    columns: {place: "", left: ""}
    rows: [[between A and the load, 1], [between the load and B, 0]]
givens:
  place: {table: places}
  left: {table: places, told_by: place}
  P: {unit: kN, from: 20, to: 120, step: 5}
  a: {unit: mm, from: 250, to: 600, step: 50}
  c: {unit: mm, from: 250, to: 600, step: 50}
  b: {unit: mm, choose: [20, 25, 30, 40]}
  h: {unit: mm, choose: [80, 100, 120]}
  E: {unit: GPa, table: steels}
  nu: {table: steels}
positive: [P, a, c, b, h, E]
require: [abs(a - c) >= 100 mm, 6 * P * a * c / ((a + c) * b * h^2) <= 200 MPa, eps >= 50]
steps:
  s:
    say: Distance from the load to the support on the side away from the gauge
    is: c if left == 1 else a
    since: false
    unit: mm
  V: {say: The shear force equals the reaction on the gauge's side of the load, is: P * s / (a + c), unit: kN}
  tau: {say: Shear stress at the neutral axis of a rectangle, is: 3 * V / (2 * b * h), unit: MPa}
  eps: {say: "At 45°, pure shear is a tension and a compression, each of size $tau$", is: tau * (1 + nu) / E, unit: microstrain}
  tau_xy: {say: The shear stress with its sign, is: -tau if left == 1 else tau, since: false, unit: MPa}
mistakes:
  whole-load: {step: V, is: P, why: You took the shear force as the whole load. It is one reaction.}
  other-reaction: {step: V, is: P - V, why: You used the reaction on the other side of the load.}
  mean-shear: {step: tau, is: V / (b * h), why: You used the mean shear stress. At the neutral axis it is 1.5 times that.}
  uniaxial-law: {step: eps, is: tau / E, why: You left out the equal and opposite stress across the gauge.}
  shear-strain: {step: eps, is: 2 * eps, why: You took the gauge to read the shear strain. It reads half of it.}
figure:
  kind: drawing
  says: A simply supported beam with one load, and a slanting gauge at mid-depth.
  height: 90
  parts:
    - {kind: shape, points: [[0, -h / 2], [a + c, h / 2]], fill: body}
    - {kind: line, points: [[0, 0], [a + c, 0]], pen: centre}
    - {kind: support, at: [0, -h / 2], type: pin, text: A}
    - {kind: support, at: [a + c, -h / 2], type: roller, text: B}
    - {kind: force, at: [a, h / 2], label: P}
    - {kind: line, points: [[a / 2 - h / 4, -h / 4], [a / 2 + h / 4, h / 4]], pen: heavy, when: left == 1}
    - {kind: label, at: [a / 2 + h / 4, h / 4], side: up, leader: 16, text: gauge, when: left == 1}
    - {kind: line, points: [[a + c / 2 - h / 4, -h / 4], [a + c / 2 + h / 4, h / 4]], pen: heavy, when: left == 0}
    - {kind: label, at: [a + c / 2 + h / 4, h / 4], side: up, leader: 16, text: gauge, when: left == 0}
    - {kind: dimension, from: [0, -h / 2], to: [a, -h / 2], side: down, offset: 32, label: a}
    - {kind: dimension, from: [a, -h / 2], to: [a + c, -h / 2], side: down, offset: 32, label: c}
diagram: {kind: stress-element, sigma_x: 0 MPa, tau_xy: tau_xy}
stem: >
  A light, simply supported beam AB is a rectangle {{ b }} wide and {{ h }} deep. Young's modulus is {{ E }} and Poisson's
  ratio is {{ nu }}. One load acts {{ a }} from A and {{ c }} from B. A strain gauge is bonded to the side of the beam at
  mid-depth, {{ place }}, at 45° to the axis.
questions:
  - {ask: eps, marks: 2, difficulty: hard, text: "The load is {{ P }}. Find the magnitude of the strain that the gauge reads."}
  - id: load-from-reading
    ask: P
    knowing: [eps]
    marks: 2
    difficulty: hard
    text: The gauge reads a strain of magnitude {{ eps }}. Find the load.
