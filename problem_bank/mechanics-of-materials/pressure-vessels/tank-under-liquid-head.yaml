id: tank-under-liquid-head
title: Hoop stress in an open tank of liquid
topic: pressure-vessels
idea: "Each ring of the wall holds the pressure at its own level, so the hoop stress grows with the depth below the surface."
givens:
  d: {unit: m, from: 4, to: 16, step: 1}
  t: {unit: mm, choose: [5, 6, 8, 10, 12]}
  H: {unit: m, from: 6, to: 18, step: 0.5}
  y: {unit: m, from: 1, to: 6, step: 0.5, default: 0}
  rho: {unit: kg/m^3, choose: [800, 850, 900, 1000, 1200]}
  g: {unit: m/s^2, choose: [9.81], default: 9.81}
  n: {choose: [1.5, 2, 3, 4], default: 1}
positive: [d, t, H, rho, g]
possible: [0 <= y < H]
require: [y <= 0.4 * H, 25 <= sigma_h <= 130]
steps:
  h: {say: "Depth below the free surface", is: H - y, unit: m}
  p: {say: Gauge pressure at that depth, is: rho * g * h, unit: kPa}
  sigma_h: {say: Hoop stress in the ring, is: p * d / (2 * t), unit: MPa}
mistakes:
  height-for-depth: {step: h, is: y, why: You used the height above the floor. Pressure grows with the depth below the surface.}
  whole-depth: {step: h, is: H, why: You used the pressure at the floor. It is less higher up.}
  mean-pressure: {step: p, is: p / 2, why: You used the mean pressure above this level. A ring holds the pressure at its own level.}
  diameter-as-radius: {step: sigma_h, is: p * d / t, why: You put the diameter into $p*r/t$.}
figure:
  kind: drawing
  says: An open upright tank of liquid on the ground, with a point A on its wall.
  height: 105
  parts:
    - {kind: shape, points: [[0, 0], [8, 9]], fill: tint, pen: thin}
    - {kind: line, points: [[0, 10.5], [0, 0], [8, 0], [8, 10.5]], pen: heavy}
    - {kind: ground, from: [-2, 0], to: [10, 0]}
    - {kind: label, at: [8, 3], dot: true, side: left, text: A}
    - {kind: dimension, from: [0, 0], to: [0, 9], side: left, offset: 14, label: H}
    - {kind: dimension, from: [8, 0], to: [8, 3], side: right, offset: 14, label: y}
    - {kind: dimension, from: [0, 10.5], to: [8, 10.5], side: up, offset: 8, label: d}
stem: >
  An open, thin-walled cylindrical tank stands on the ground. Its diameter is {{ d }} and its wall is {{ t }} thick. It
  holds a liquid of density {{ rho }}. The point A on the wall is {{ y }} above the floor. Gravity is {{ g }}. Neglect
  the restraint of the floor.
questions:
  - ask: sigma_h
    text: The liquid is {{ H }} deep. Find the hoop stress at A.
  - id: hoop-in-symbols
    form: symbolic
    ask: sigma_h
    set: {y: H / 4}
    figure: none
    stem: >
      An open, thin-walled upright tank has a diameter {{ d }} and a wall thickness {{ t }}. It holds a liquid of density
      {{ rho }} to a depth {{ H }}, under gravity {{ g }}.
    text: What is the hoop stress at a height $H/4$ above the floor?
  - id: depth-from-stress
    ask: H
    knowing: [sigma_h]
    marks: 2
    without: [height-for-depth, whole-depth]
    mistakes:
      height-left-out: {step: H, is: H - y, why: That is the depth of A below the surface. Add the height of A.}
      height-subtracted: {step: H, is: H - 2 * y, why: You subtracted the height of A from the head above it. Add them.}
    text: The hoop stress at A is found to be {{ sigma_h }}. Find the depth of the liquid.
  - id: scaled-up
    ask: sigma_h
    set: {y: 0}
    change: {d: n * d, H: n * H, t: 2 * t}
    figure: none
    require: n != 2
    stem: An open, thin-walled upright tank is full of a liquid. Neglect the restraint of its floor.
    text: >
      A second tank, full of the same liquid, has {{ n }} times its diameter, {{ n }} times its height and twice its wall
      thickness. By what factor is the greatest hoop stress multiplied?
