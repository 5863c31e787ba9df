id: rectangular-bar-torsion
title: Shear stress in a twisted rectangular bar
topic: torsion
idea: "A rectangle warps as it twists, so $T*r/J$ fails, and the stress peaks at the middle of each long side."
tables:
  # Saint-Venant's coefficient for each ratio of the long side to the short.
  rectangles:
    columns: {aspect: "", alpha: ""}
    rows:
      - [1.5, 0.231]
      - [2, 0.246]
      - [2.5, 0.258]
      - [3, 0.267]
      - [4, 0.282]
givens:
  T: {unit: N*m, from: 40, to: 900, step: 10}
  h: {unit: mm, from: 12, to: 32, step: 2}
  aspect: {table: rectangles}
  alpha: {table: rectangles}
  b: {unit: mm, is: aspect * h, step: 1}
positive: [h, alpha]
possible:
  - b >= h
require:
  - 30 <= tau_max <= 100
steps:
  tau_max:
    say: The stress is greatest at the middle of each long side
    is: rectangle_torsion_stress(abs(T), alpha, b, h)
    unit: MPa
  d:
    say: A round bar of the same weight has the same area
    is: sqrt(4 * b * h / pi)
    unit: mm
  tau_round:
    say: Greatest shear stress in the round bar
    is: shaft_shear_stress(abs(T), d)
    unit: MPa
  relief:
    say: Fall in the greatest stress
    is: tau_max - tau_round
    unit: MPa
    symbol: Delta_tau
mistakes:
  sides-swapped:
    step: tau_max
    is: T / (alpha * h * b^2)
    for: tau_max
    why: You squared the long side. It is the short side that is squared.
  circular-theory:
    step: tau_max
    is: 6 * T / (b * h * sqrt(b^2 + h^2))
    for: tau_max
    why: You used $T*r/J$ at a corner. That is for round bars; a rectangle warps, and its corners have no stress.
  bending-modulus:
    step: tau_max
    is: T / rectangle_modulus(b, h)
    why: You used $b*h^2/6$, which is a section modulus in bending. In torsion $alpha$ takes the place of 1/6.
  round-bar-too-large:
    step: d
    is: b
    why: You made the diameter equal to the long side. For the same weight, it is the areas that are equal.
  stress-for-fall:
    step: relief
    is: tau_round
    why: That is the stress in the round bar. Take it from the stress in the rectangular bar.
figure: {kind: rectangle-section, width: b, depth: h}
diagram: {kind: rectangle-torsion-profile, long: b, short: h, stress: tau_max}
stem: >
  The operating bar of a damper is a solid steel rectangle, {{ b }} by {{ h }}, and is free to warp. It carries a
  torque of {{ T }}. Its section modulus in torsion is $alpha*b*h^2$, where $b$ is the long side, $h$ is the short
  side and $alpha$ is {{ alpha }}.
questions:
  - ask: tau_max
    marks: 1
    difficulty: easy
    mistakes:
      inscribed-circle:
        step: tau_max
        is: 16 * T / (pi * h^3)
        why: You treated the bar as a round one whose diameter is the short side.
    text: Find the greatest shear stress in the bar.
  - ask: relief
    marks: 2
    difficulty: medium
    idea: "Bars of one steel, length and weight have equal areas, and a circle uses that area better in torsion than a rectangle."
    text: >
      It is replaced by a solid round bar of the same steel, length and weight. By how much does the greatest shear
      stress fall?
