id: bar-cut-away-on-one-side
title: A tie that is cut away on one side
topic: eccentric-loads
idea: "The cut moves the centroid off the line of the pull, so what is left of the bar is bent as well as stretched."
givens:
  P: {unit: kN, from: 10, to: 90, step: 2}
  h: {unit: mm, from: 50, to: 120, step: 5}
  t: {unit: mm, choose: [10, 12, 16, 20, 25]}
  c: {unit: mm, from: 8, to: 40, step: 2}
positive: [h, t]
possible: [0 <= c < h]
require: [0.12 * h <= c <= 0.5 * h, 50 <= sigma <= 240]
steps:
  d: {say: Width left at the cut, is: h - c, unit: mm}
  e: {say: The centroid moves by half the depth of the cut, is: c / 2, unit: mm}
  sigma_d: {say: Direct stress, is: P / (t * d), unit: MPa}
  sigma_b: {say: Bending stress, is: 6 * P * e / (t * d^2), unit: MPa}
  sigma: {say: "The pull lies towards the cut edge, so the two add there", is: sigma_d + sigma_b, unit: MPa}
  sigma_o: {say: At the straight edge, is: sigma_d - sigma_b, unit: MPa}
mistakes:
  no-bending: {step: sigma_b, is: 0, why: You found the direct stress alone. The pull is off the centroid of what is left.}
  no-direct: {step: sigma_d, is: 0, why: You found the bending stress alone.}
  whole-cut: {step: e, is: c, why: You moved the centroid by the whole depth of the cut. It moves by half.}
  gross-section: {step: d, is: h, why: You used the full width for the area and the section modulus.}
  other-edge: {step: sigma, is: sigma_d - sigma_b, when: c <= 0.2 * h, why: You subtracted the bending stress. At the cut edge it is tensile.}
  wrong-axis:
    step: sigma_b
    is: 6 * P * e / (d * t^2)
    when: c < h / 2 and d > 1.2 * t
    why: "You squared the thickness in the section modulus. The bar bends across its width."
figure:
  kind: drawing
  says: A flat bar pulled along its centre line, with a long recess in its upper edge.
  width: 190
  parts:
    - kind: shape
      points: [[0, 0], [5 * h, 0], [5 * h, h], [3.6 * h, h], [3.4 * h, h - c], [1.6 * h, h - c], [1.4 * h, h], [0, h]]
    - {kind: force, at: [0, h / 2], angle: 180, pull: true, label: P}
    - {kind: force, at: [5 * h, h / 2], angle: 0, pull: true, label: P}
    - {kind: dimension, from: [0.3 * h, 0], to: [0.3 * h, h], side: right, offset: 0, label: h}
    - {kind: dimension, from: [2.5 * h, h - c], to: [3.6 * h, h], side: right, offset: 0, label: c}
diagram: {kind: combined-stress, direct: sigma_d, bending: sigma_b, top: sigma, bottom: sigma_o, top_name: cut edge, bottom_name: straight edge}
stem: >
  A flat bar, of width {{ h }} and thickness {{ t }}, is pulled along the centre line of its ends. A long recess of depth
  {{ c }} is cut in one edge. Neglect stress concentration and the deflection of the bar.
questions:
  - {ask: sigma, marks: 2, text: "The pull is {{ P }}. Find the greatest tensile stress."}
  - id: half-cut-in-symbols
    ask: sigma
    form: symbolic
    marks: 2
    set: {c: h / 2}
    diagram: none
    stem: >
      A flat bar, of width {{ h }} and thickness {{ t }}, is pulled along the centre line of its ends. Over part of its length,
      half the width is cut away from one edge. Neglect stress concentration and the deflection of the bar.
    text: What is the greatest tensile stress under a pull {{ P }}?
