id: belt-centrifugal-tension
title: Centrifugal tension in a flat belt
topic: belts
idea: "A belt needs extra tension to hold its own mass on a curved path, and that tension depends on its speed but not on the radius of the curve."
givens:
  b: {unit: mm, from: 75, to: 200, step: 25}
  t: {unit: mm, choose: [5, 6, 8, 10]}
  rho: {unit: kg/m^3, from: 950, to: 1250, step: 25}
  d: {unit: mm, choose: [200, 225, 250, 280, 315, 355, 400]}
  N: {unit: rpm, choose: [720, 900, 960, 1200, 1440]}
positive: [b, t, rho, d, N]
require:
  - 12 <= v <= 28
  - d >= 30 * t
steps:
  m:
    say: Mass for unit length
    is: rho * b * t
    unit: kg/m
  v:
    say: Speed of the belt
    is: belt_linear_speed(angular_speed(N), d)
    unit: m/s
  Tc:
    say: Centrifugal tension
    is: belt_centrifugal_tension(m, v)
    unit: N
  sigma_c:
    say: Centrifugal stress, $m*v^2$ over the area of the section
    is: rho * v^2
    unit: kPa
mistakes:
  diameter-as-radius:
    step: v
    is: 2 * v
    why: You multiplied the angular speed by the diameter. Use the radius.
  half-in-tension:
    step: Tc
    is: Tc / 2
    why: You used $m*v^2/2$, as for kinetic energy. The centrifugal tension has no half.
  half-in-stress:
    step: sigma_c
    is: sigma_c / 2
    why: You used $rho*v^2/2$, as for a dynamic pressure. The centrifugal stress has no half.
stem: >
  A flat belt of density {{ rho }} runs without slip on a pulley of diameter {{ d }}, which turns at {{ N }}. Take the
  speed of the belt as that of the rim.
questions:
  - ask: Tc
    marks: 1
    difficulty: easy
    text: The belt is {{ b }} wide and {{ t }} thick. Find its centrifugal tension.
  - ask: sigma_c
    marks: 1
    difficulty: medium
    text: Find the tensile stress in the belt that is due to centrifugal action alone.
