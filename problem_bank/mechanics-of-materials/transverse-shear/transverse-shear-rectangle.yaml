id: transverse-shear-rectangle
title: Transverse shear stress in a rectangle
topic: transverse-shear
idea: "Over a rectangle the shear stress follows a parabola, from zero at the faces to 3/2 of its mean at the neutral axis."
givens:
  V: {unit: kN, from: 10, to: 150, step: 5}
  b: {unit: mm, from: 30, to: 80, step: 5}
  h: {unit: mm, from: 80, to: 200, step: 10}
  y: {unit: mm, from: 15, to: 80, step: 5}
positive: [b, h]
possible:
  - abs(y) <= h / 2
require:
  - 1.5 * b <= h <= 3 * b
  - 0.18 * h <= y <= 0.42 * h
  - 4 <= tau_max <= 50
steps:
  tau_avg:
    say: Average shear stress
    is: abs(V) / (b * h)
    unit: MPa
  tau_max:
    say: The stress varies as a parabola, with its peak at the neutral axis
    is: rectangle_peak_shear(tau_avg)
    unit: MPa
  I:
    say: Second moment of the whole section
    is: rectangle_second_moment(b, h)
    unit: mm^4
  Q:
    say: First moment, about the neutral axis, of the area beyond the level
    is: rectangle_first_moment(b, h, y)
    unit: mm^3
  tau_y:
    say: Shear stress at that level
    is: transverse_shear_stress(abs(V), Q, I, b)
    unit: MPa
mistakes:
  average-stress:
    step: tau_max
    is: tau_avg
    why: That is the average stress. In a rectangle the peak is 3/2 of it.
  factor-of-a-circle:
    step: tau_max
    is: circle_peak_shear(tau_avg)
    why: You used 4/3, which is for a solid circle. A rectangle has 3/2.
  arm-to-the-outer-fibre:
    step: tau_max
    is: 3 * tau_avg
    why: In $Q$ you gave the half section an arm of $h/2$. Its centroid is $h/4$ from the neutral axis.
  arm-to-the-level:
    step: Q
    is: b * (h / 2 - y) * y
    why: In $Q$ you used $y$ as the arm. Measure to the centroid of the area beyond the level.
  linear-variation:
    step: tau_y
    is: tau_max * (1 - 2 * y / h)
    why: You let the stress fall linearly from the neutral axis. It follows a parabola.
  peak-stress:
    step: tau_y
    is: tau_max
    why: That is the stress at the neutral axis. It is smaller at any other level.
  factor-inverted:
    step: tau_max
    is: 2 * tau_avg / 3
    for: tau_max
    why: You took 2/3 of the average. It is the average that is 2/3 of the peak.
figure: {kind: sheared-section, shape: rectangle, width: b, depth: h, force: V, level: y}
diagram: {kind: solid-shear-profile, shape: rectangle, width: b, depth: h, peak: tau_max, level: y, stress: tau_y}
stem: >
  A steel lifting beam has a rectangular section, {{ b }} wide and {{ h }} deep. At one section it carries a vertical
  shear force of {{ V }}.
questions:
  - ask: tau_max
    marks: 1
    difficulty: easy
    text: Find the magnitude of the greatest transverse shear stress on that section.
    mistakes:
      factor-of-a-tube:
        step: tau_max
        is: 2 * tau_avg
        why: You used 2, which is for a thin tube. A rectangle has 3/2.
  - ask: tau_y
    marks: 2
    difficulty: medium
    text: Find the magnitude of the transverse shear stress {{ y }} above the neutral axis (NA).
    mistakes:
      arm-to-the-face:
        step: Q
        is: b * (h / 2 - y) * h / 2
        why: In $Q$ you measured the arm to the outer face. Measure to the centroid of the area beyond the level.
      mean-over-section:
        step: tau_y
        is: tau_avg
        why: That is the mean stress over the section.
  - id: quarter-depth-in-symbols
    ask: tau_y
    form: symbolic
    set: {y: h / 4}
    without: [arm-to-the-level]
    mistakes:
      mean-stress:
        step: tau_y
        is: V / (b * h)
        why: That is the mean stress over the section.
    diagram: none
    stem: A rectangular section of width {{ b }} and depth {{ h }} carries a vertical shear force {{ V }}.
    text: What is the shear stress midway between the neutral axis (NA) and the top face?
  - id: force-from-stress
    ask: V
    knowing: [tau_y]
    marks: 2
    diagram: none
    without: [peak-stress]
    mistakes:
      as-the-mean:
        step: V
        is: tau_y * b * h
        why: You took the stress as uniform over the section.
      as-the-peak:
        step: V
        is: 2 * tau_y * b * h / 3
        why: You took the given stress as the peak, which is at the neutral axis.
      arm-to-the-face:
        step: Q
        is: b * (h / 2 - y) * h / 2
        why: In $Q$ you measured the arm to the outer face. Measure to the centroid of the area beyond the level.
    stem: A beam has a rectangular section, {{ b }} wide and {{ h }} deep.
    text: The transverse shear stress {{ y }} above the neutral axis (NA) is {{ tau_y }}. Find the vertical shear force.
