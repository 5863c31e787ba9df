id: bilinear-curve-energy
title: Energy and toughness from a bilinear stress-strain curve
topic: materials
idea: "The work done on each unit of volume is the area under the stress-strain curve."
givens:
  sigma_1: {unit: MPa, from: 40, to: 120, step: 5}
  e_1: {choose: [0.008, 0.01, 0.012, 0.015, 0.02]}
  gain: {choose: [1.2, 1.3, 1.4, 1.5]}
  stretch: {choose: [2, 2.5, 3, 4]}
  sigma_2: {unit: MPa, is: gain * sigma_1, step: 5}
  e_2: {is: stretch * e_1, step: 0.005}
  V: {unit: cm^3, from: 20, to: 100, step: 10, default: 1}
positive: [sigma_1, e_1, sigma_2, V]
possible:
  - e_2 >= e_1
steps:
  u_1:
    say: Triangle under the first line
    is: sigma_1 * e_1 / 2
    unit: MJ/m^3
  u_2:
    say: Trapezium under the second line
    is: (sigma_1 + sigma_2) / 2 * (e_2 - e_1)
    unit: MJ/m^3
  u:
    say: The energy per unit volume is the whole area under the curve
    is: u_1 + u_2
    unit: MJ/m^3
  U:
    say: Work done on the whole volume
    is: u * V
    unit: J
mistakes:
  one-triangle:
    step: u
    is: sigma_2 * e_2 / 2
    why: You took one triangle up to the last point. That holds only if the curve is a single straight line.
  first-part-left-out:
    step: u
    is: u_2
    why: You left out the area under the first line.
  rectangle:
    step: u
    is: sigma_2 * e_2
    why: You multiplied the last stress by the last strain, as if the stress had been at that level throughout.
  two-triangles:
    step: u_2
    is: (sigma_2 - sigma_1) * (e_2 - e_1) / 2
    why: You left out the rectangle beneath the second line. The area runs down to the strain axis.
  triangle-not-halved: {step: u_1, is: 2 * u_1, why: "You left out the half in the triangle under the first line."}
  trapezium-on-whole-strain:
    step: u_2
    is: (sigma_1 + sigma_2) / 2 * e_2
    why: "You used the whole strain as the width of the trapezium. It starts where the first line ends."
figure: {kind: bilinear-stress-strain, knee_stress: sigma_1, knee_strain: e_1, end_stress: sigma_2, end_strain: e_2}
diagram:
  {kind: bilinear-stress-strain, knee_stress: sigma_1, knee_strain: e_1, end_stress: sigma_2, end_strain: e_2, shaded: true}
stem: >
  The tensile stress-strain curve of a reinforced polymer is idealised as two straight lines. The first runs from the
  origin to {{ sigma_1 }} at a strain of {{ e_1 }}, and the second from there to {{ sigma_2 }} at a strain of {{ e_2 }}.
questions:
  - id: stored
    ask: u
    marks: 2
    difficulty: easy
    text: The material is elastic throughout. Find the strain energy per unit volume at the end of the second line.
  - ask: U
    marks: 2
    text: Find the work needed to stretch a uniform strap of volume {{ V }} from no load to the end of the second line.
