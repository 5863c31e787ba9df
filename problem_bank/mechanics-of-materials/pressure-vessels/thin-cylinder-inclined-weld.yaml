id: thin-cylinder-inclined-weld
title: Stresses on the helical weld of a thin cylinder
topic: pressure-vessels
idea: "The hoop and longitudinal stresses are principal stresses, so the stresses on the weld follow from its angle to them."
givens:
  p: {unit: MPa, from: 0.6, to: 4, step: 0.1}
  d: {unit: mm, from: 400, to: 1600, step: 50}
  t: {unit: mm, choose: [5, 6, 8, 10, 12, 14, 16]}
  alpha: {unit: degree, choose: [20, 25, 30, 35, 40, 50, 55, 60, 65, 70]}
  sigma_w: {unit: MPa, from: 60, to: 110, step: 5, default: 100}
positive: [p, d, t]
require:
  - d >= 50 * t
  - pi * d * cos(alpha) <= 2500 mm
  - 40 <= sigma_h <= 150
steps:
  sigma_h:
    say: Hoop stress
    is: cylinder_hoop_stress(p, d, t)
    unit: MPa
  sigma_l:
    say: Longitudinal stress
    is: cylinder_longitudinal_stress(p, d, t)
    unit: MPa
  sigma_n:
    say: The weld's normal makes the angle $alpha$ with the hoop direction
    is: sigma_h * cos(alpha)^2 + sigma_l * sin(alpha)^2
    unit: MPa
  tau:
    say: Shear stress along the weld
    is: abs((sigma_h - sigma_l) / 2 * sin(2 * alpha))
    unit: MPa
  p_max:
    say: The stress across the weld is $p*d*(1 + cos(alpha)^2)/(4*t)$, and may reach its limit
    is: 4 * t * sigma_w / (d * (1 + cos(alpha)^2))
    unit: MPa
mistakes:
  angle-of-the-normal:
    step: sigma_n
    is: sigma_h * sin(alpha)^2 + sigma_l * cos(alpha)^2
    also: {p_max: 4 * t * sigma_w / (d * (1 + sin(alpha)^2))}
    why: You took the angle as that of the weld's normal. A weld along the axis carries the hoop stress.
  open-ends:
    step: sigma_l
    is: 0
    also: {p_max: 2 * t * sigma_w / (d * cos(alpha)^2)}
    why: You left out the longitudinal stress. The closed ends pull on the wall.
  single-angle:
    step: tau
    is: (sigma_h - sigma_l) / 2 * sin(alpha)
    why: You used the angle itself. On Mohr's circle it is doubled.
  diameter-as-radius:
    step: sigma_h
    is: 2 * sigma_h
    also: {sigma_l: p * d / (2 * t), p_max: p_max / 2}
    for: [sigma_n, p_max]
    why: You put the diameter into formulas that take the radius.
  hoop-stress-on-weld:
    step: sigma_n
    is: sigma_h
    also: {p_max: 2 * t * sigma_w / d}
    why: You gave the weld the whole hoop stress. Only a lengthwise weld carries that.
  greatest-shear: {step: tau, is: (sigma_h - sigma_l) / 2, why: That is the shear stress along a weld at 45°.}
  stresses-added: {step: tau, is: (sigma_h + sigma_l) / 2 * sin(2 * alpha), why: You used the mean of the stresses. Shear comes from their difference.}
figure: {kind: helical-weld, diameter: d, angle: alpha}
diagram: {kind: mohr-circles, sigma_1: sigma_h, sigma_2: sigma_l, sigma_3: 0 MPa}
stem: >
  A closed air tank of inner diameter {{ d }} is wound from steel strip {{ t }} thick. Its helical weld line makes an
  angle of {{ alpha }} with the axis of the tank. Use the thin-wall formulas with the inner diameter.
questions:
  - ask: sigma_n
    marks: 2
    text: Find the tensile stress at right angles to the weld under a gauge pressure of {{ p }}.
  - ask: tau
    marks: 2
    text: Find the magnitude of the shear stress along the weld under a gauge pressure of {{ p }}.
  - ask: p_max
    marks: 2
    difficulty: hard
    text: The tensile stress at right angles to the weld must not exceed {{ sigma_w }}. Find the greatest gauge pressure.
