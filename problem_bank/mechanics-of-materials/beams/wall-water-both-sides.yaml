id: wall-water-both-sides
title: A cantilever wall with water on both sides
topic: beams
idea: "Water pressure grows linearly with depth, so the wall is a cantilever under a triangular load from each wet side."
givens:
  h1: {unit: m, from: 2, to: 6, step: 0.1}
  h2: {unit: m, from: 0.8, to: 4, step: 0.2, default: 0}
  rho: {unit: kg/m^3, choose: [1000, 1010, 1020, 1025], default: 1000}
  g: {unit: m/s^2, choose: [9.81, 10], default: 9.81}
  b: {unit: m, choose: [1], default: 1}
  t: {unit: mm, from: 250, to: 700, step: 50, default: 300}
positive: [rho, g, b, t]
possible:
  - h1 >= 0
  - h2 >= 0
require:
  - h2 <= 0.75 * h1
  - h2 == 0 or h2 >= 0.3 * h1
steps:
  w1:
    say: The load grows linearly with depth. At the base on the first side it is
    is: hydrostatic_line_load(rho, g, h1, b)
    unit: kN/m
  w2:
    say: At the base on the other side
    is: hydrostatic_line_load(rho, g, h2, b)
    unit: kN/m
  F1:
    say: Thrust on the first side
    is: triangular_load_resultant(w1, h1)
    unit: kN
  F2:
    say: Thrust on the other side
    is: triangular_load_resultant(w2, h2)
    unit: kN
  V_max:
    say: The thrusts oppose each other, and the shear force is greatest at the base
    is: abs(F1 - F2)
    unit: kN
  M_max:
    say: Each thrust acts at a third of its depth above the base, where the moment is greatest
    is: abs(F1 * h1 / 3 - F2 * h2 / 3)
    unit: kN*m
  sigma:
    say: Bending stress at the base
    is: M_max / rectangle_modulus(b, t)
    unit: MPa
mistakes:
  uniform-pressure:
    step: F1
    is: w1 * h1
    also: {F2: w2 * h2}
    for: V_max
    why: You applied the pressure at the base over the whole depth. The mean pressure is half of it.
  thrusts-added:
    step: V_max
    is: F1 + F2
    when: h2 > 0
    why: You added the thrusts. They act on opposite faces.
  shear-from-level-difference:
    step: V_max
    is: rho * g * b * (h1 - h2)^2 / 2
    when: h2 > 0
    why: You used only the difference in level. The net pressure goes on acting below the lower surface.
  moment-from-level-difference:
    step: M_max
    is: rho * g * b * (h1 - h2)^3 / 6
    when: h2 > 0
    why: You used only the difference in level. The net pressure goes on acting below the lower surface.
  arm-from-surface:
    step: M_max
    is: 2 * M_max
    why: You put the thrust at two thirds of the depth above the base. That distance is from the surface.
  arm-at-mid-depth:
    step: M_max
    is: 1.5 * M_max
    why: You put the thrust at mid-depth, as for a uniform pressure.
  pressure-as-uniform:
    step: M_max
    is: 3 * M_max
    why: You took the pressure at the base as acting over the whole depth of water.
figure: {kind: wall-in-water, left: h1, right: h2}
diagram:
  kind: shear-and-moment
  length: h1
  supports: [{at: 0, kind: fixed, name: Base}]
  distributed:
    - {start: 0, end: h1, size: w1, shape: falling}
    - {start: 0, end: h2, size: w2, shape: falling, reverse: true}
stem: >
  A vertical wall in a tidal basin is fixed at its base and free at its top. Still water stands {{ h1 }} deep on one
  side, and {% if h2 > 0 %}{{ h2 }} deep on the other{% else %}the other side is dry{% endif %}. Take the density of
  the water as {{ rho }} and $g$ as {{ g }}. Consider a strip of the wall {{ b }} wide.
questions:
  - ask: V_max
    marks: 1
    difficulty: medium
    text: Find the magnitude of the shear force at the base of the strip.
  - id: one-side
    ask: M_max
    marks: 1
    difficulty: easy
    set: {h2: 0}
    text: Find the magnitude of the greatest bending moment in the strip.
    mistakes:
      halved-twice:
        step: F1
        is: F1 / 2
        why: You took the mean pressure and then halved again for the triangle. Halve only once.
      as-simple-span:
        step: M_max
        is: w1 * h1^2 / (9 * sqrt(3))
        why: That is the greatest moment in a wall that is simply supported at its base and at the water line.
  - ask: M_max
    marks: 2
    difficulty: medium
    text: Find the magnitude of the greatest bending moment in the strip.
  - ask: sigma
    marks: 2
    difficulty: hard
    require: [0.8 <= sigma <= 4]
    text: >
      The wall is {{ t }} thick. Treating it as homogeneous and neglecting its weight, find the greatest bending
      stress.
