id: transverse-shear-circle
title: Transverse shear stress in a circle
topic: transverse-shear
idea: "Over a solid circle the shear stress follows a parabola, from zero at the top and bottom to 4/3 of its mean at the neutral axis."
givens:
  V: {unit: kN, from: 10, to: 150, step: 5}
  d: {unit: mm, from: 40, to: 120, step: 5}
  y: {unit: mm, from: 8, to: 50, step: 2}
  n: {choose: [1.5, 2, 3, 4], default: 2}
positive: [d]
possible:
  - abs(y) <= d / 2
require:
  - 0.18 * d <= y <= 0.42 * d
  - 4 <= tau_max <= 50
steps:
  A:
    say: The peak stress is a fixed multiple of the average over the area, which is
    is: circle_area(d)
    unit: mm^2
  tau_avg:
    say: Average shear stress
    is: abs(V) / A
    unit: MPa
  tau_max:
    say: Peak stress, at the neutral axis
    is: circle_peak_shear(tau_avg)
    unit: MPa
  r:
    say: Radius
    is: d / 2
    unit: mm
  tau_y:
    say: For a circle, $V*Q/(I*b)$ reduces to a parabola
    is: parabolic_shear_stress(tau_max, y, r)
    unit: MPa
mistakes:
  average-stress:
    step: tau_max
    is: tau_avg
    why: You took the average stress as the peak. In a solid circle the peak is 4/3 of it.
  factor-of-a-rectangle:
    step: tau_max
    is: rectangle_peak_shear(tau_avg)
    why: You used 3/2, which is for a rectangle. A solid circle has 4/3.
  diameter-as-width:
    step: tau_y
    is: tau_y * sqrt(1 - (y / r)^2)
    why: In $V*Q/(I*b)$ you used the diameter as the width. The width is the chord at that level.
  linear-variation:
    step: tau_y
    is: tau_max * (1 - y / r)
    why: You let the stress fall linearly from the neutral axis. It follows a parabola.
  factor-of-a-tube:
    step: tau_max
    is: 2 * tau_avg
    why: You used 2, which is for a thin tube. A solid circle has 4/3.
  diameter-as-radius:
    step: A
    is: pi * d^2
    why: You used the diameter as the radius.
figure: {kind: sheared-section, shape: circle, width: d, depth: d, force: V, level: y}
diagram: {kind: solid-shear-profile, shape: circle, width: d, depth: d, peak: tau_max, level: y, stress: tau_y}
stem: >
  A solid steel axle of diameter {{ d }} carries a vertical shear force of {{ V }} at one section. Use elementary beam
  theory, in which the vertical shear stress is uniform across the width at each level.
questions:
  - ask: tau_max
    marks: 1
    difficulty: easy
    text: Find the magnitude of the greatest transverse shear stress on that section.
  - ask: tau_y
    require: [abs(y - d / 4) >= 0.04 * d]
    marks: 2
    difficulty: medium
    text: Find the magnitude of the vertical shear stress {{ y }} above the neutral axis (NA).
  - id: peak-in-symbols
    ask: tau_max
    form: symbolic
    difficulty: easy
    diagram: none
    stem: A beam of solid circular section, of diameter {{ d }}, carries a shear force {{ V }}.
    text: By elementary beam theory, what is the greatest transverse shear stress?
  - id: thicker-axle
    ask: tau_max
    change: {d: n * d, V: 2 * V}
    figure: none
    diagram: none
    stem: A solid round axle carries a transverse shear force.
    text: >
      The force is doubled, and the diameter is made {{ n }} times as large. By what factor is the greatest transverse
      shear stress multiplied?
  - id: least-diameter
    ask: d
    knowing: [tau_max]
    diagram: none
    stem: A solid round axle carries a shear force of {{ V }}.
    text: >
      By elementary beam theory, the peak transverse shear stress may not exceed {{ tau_max }}. Find the least
      diameter.
