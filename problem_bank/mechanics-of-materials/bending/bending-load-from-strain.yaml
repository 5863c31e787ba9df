id: bending-load-from-strain
title: Load on a cantilever from a measured strain
topic: bending
idea: "Hooke's law ties the strain at the surface to the stress there, and that stress is set by the moment at the same section."
givens:
  b: {unit: mm, from: 20, to: 60, step: 5}
  h: {unit: mm, from: 6, to: 30, step: 2}
  a: {unit: mm, from: 150, to: 600, step: 25}
  c: {unit: mm, from: 30, to: 100, step: 10, default: 0}
  L: {unit: mm, is: a + c, step: 1}
  eps: {unit: microstrain, from: 150, to: 900, step: 25}
  metal: {table: metals, column: name}
  E: {unit: GPa, table: metals}
  Syt: {unit: MPa, table: metals}
positive: [b, h, E, x]
require:
  - b >= 1.5 * h
  - sigma <= 0.55 * Syt
steps:
  sigma:
    say: Stress under the gauge, by Hooke's law
    is: E * eps
    unit: MPa
  M:
    say: Bending moment at the gauge
    is: sigma * b * h^2 / 6
    unit: N*m
  x:
    say: Distance from the gauge to the load
    is: L - c
    unit: mm
  W:
    say: Load
    is: M / x
    unit: N
  R:
    say: The strain is the distance from the neutral axis over the radius of curvature
    is: h / (2 * eps)
    unit: m
mistakes:
  whole-depth:
    step: M
    is: sigma * b * h^2 / 12
    also: {R: h / eps}
    why: You put the surface a whole depth from the neutral axis. It is half the depth away.
  sides-swapped:
    step: M
    is: sigma * h * b^2 / 6
    also: {R: b / (2 * eps)}
    why: You swapped the width and the depth. The depth lies along the load.
  arm-to-the-wall:
    step: x
    is: L
    why: You took the moment at the fixed end. The gauge feels the moment at its own section.
  plastic-modulus:
    step: M
    is: sigma * b * h^2 / 4
    why: "You used $b*h^2/4$, which puts the surface stress on every fibre. In elastic bending the modulus is $b*h^2/6$."
  edge-axis:
    step: M
    is: sigma * b * h^2 / 3
    for: M
    why: "You took the section modulus as $b*h^2/3$, measuring from a face."
  both-faces:
    step: R
    is: h / (4 * eps)
    why: "You used the difference in strain between the faces with half the depth. That difference builds up over the whole depth."
figure:
  - kind: member
    length: L
    short: true
    supports: {at: 0, kind: fixed}
    forces: {at: L, size: W}
    spans: [{start: 0, end: c, size: c}, {start: 0, end: L, size: L, level: 2}]
  - {kind: rectangle-section, width: b, depth: h}
diagram: {kind: bending-profile, stress: sigma, depth: h, width: b, section: rectangle, hogging: true}
questions:
  - ask: W
    marks: 2
    text: >
      The {{ metal }} cantilever of a weighing device is {{ L }} long, {{ b }} wide and {{ h }} deep, and has a Young's
      modulus of {{ E }}. A gauge along its top face, {{ c }} from the fixed end, reads {{ eps }}. Find the downward load
      $W$ at the free end.
  - ask: M
    marks: 1
    difficulty: easy
    figure: {kind: rectangle-section, width: b, depth: h}
    text: >
      A level {{ metal }} bar, {{ b }} wide and {{ h }} deep, is bent in the vertical plane. A gauge along its top face
      reads {{ eps }}, and Young's modulus is {{ E }}. Find the magnitude of the bending moment at the gauge.
  - ask: R
    idea: "Plane sections stay plane, so the strain of a fibre depends only on the curvature and its distance from the neutral axis."
    marks: 1
    difficulty: easy
    decoys: [b]
    figure: {kind: rectangle-section, width: b, depth: h}
    text: >
      A level bar, {{ b }} wide and {{ h }} deep, is bent elastically in the vertical plane. A gauge along its top face
      reads {{ eps }}. Find the radius of curvature of the bar's axis at the gauge.
  - id: reading-for-load
    ask: eps
    knowing: [W]
    marks: 2
    mistakes:
      edge-axis: {step: M, is: sigma * b * h^2 / 3, why: "You took the section modulus as $b*h^2/3$, measuring from a face."}
    text: >
      A cantilever of {{ metal }} is {{ L }} long, {{ b }} wide and {{ h }} deep, and has a Young's modulus of {{ E }}. It
      carries {{ W }} downward at its free end. Find the strain along its top face, {{ c }} from the fixed end.
