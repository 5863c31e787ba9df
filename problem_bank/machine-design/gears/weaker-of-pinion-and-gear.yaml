id: weaker-of-pinion-and-gear
title: Beam strength of a pinion and a gear of different materials
topic: gears
idea: "Both members carry the same tooth load on the same width and module, so their strengths compare as allowable stress times form factor."
givens:
  m: {unit: mm, choose: [3, 4, 5, 6, 8], default: 4}
  b: {unit: mm, from: 25, to: 100, step: 5, default: 40}
  z_p: {from: 18, to: 26, step: 1}
  z_g: {from: 45, to: 100, step: 5}
  y_p: {is: 0.154 - 0.912 / z_p, step: 0.001}
  y_g: {is: 0.154 - 0.912 / z_g, step: 0.001}
  sigma_p: {unit: MPa, from: 100, to: 160, step: 10}
  sigma_g: {unit: MPa, from: 70, to: 140, step: 5, default: 100}
positive: [m, b, y_p, y_g, sigma_p, sigma_g]
require:
  - 8 * m <= b <= 13 * m
  - sigma_g < sigma_p
steps:
  Y_p: {say: Form factor of the pinion on the module, is: pi * y_p}
  Y_g: {say: Form factor of the gear on the module, is: pi * y_g}
  F_p: {say: Beam strength of the pinion, is: "lewis_beam_strength(sigma_p, b, m, Y_p)", unit: kN}
  F_g: {say: Beam strength of the gear, is: "lewis_beam_strength(sigma_g, b, m, Y_g)", unit: kN}
  F_b: {say: "Both carry the same load, so the weaker governs", is: "min(F_p, F_g)", unit: kN}
  sigma_eq: {say: The two are equally strong when stress times form factor is the same, is: sigma_p * y_p / y_g, unit: MPa}
mistakes:
  stronger-member:
    step: F_b
    is: max(F_p, F_g)
    why: You took the stronger member. The one with the smaller product of stress and form factor governs.
  pi-omitted:
    step: F_b
    is: F_b / pi
    why: You used $y$ with the module. It goes with the circular pitch, $pi*m$.
  factors-swapped: {step: sigma_eq, is: sigma_p * y_g / y_p, why: "You inverted the ratio. The gear's tooth is thicker at the root, so it needs less strength."}
  tooth-ratio:
    step: sigma_eq
    is: sigma_p * z_p / z_g
    why: You scaled by the numbers of teeth. Both members carry the same tooth load, and only the form factors differ.
  strengths-added: {step: F_b, is: F_p + F_g, why: You added the two strengths. Each tooth carries the whole load.}
  same-stress:
    step: sigma_eq
    is: sigma_p
    why: You gave both the same stress. The gear's tooth is thicker at the root.
figure: {kind: spur-gear-pair, pinion: z_p, gear: z_g}
stem: >
  A spur pinion with {{ z_p }} teeth drives a gear with {{ z_g }} teeth and the same face width. Their Lewis form factors
  $y$, based on the circular pitch, are {{ y_p }} and {{ y_g }} respectively. The allowable bending stress of the pinion
  is {{ sigma_p }}.
questions:
  - ask: F_b
    marks: 2
    difficulty: medium
    decoys: [z_p, z_g]
    text: >
      That of the gear is {{ sigma_g }}. The module is {{ m }} and the face width is {{ b }}. Find the greatest static
      tangential load that the pair can carry in bending.
  - ask: sigma_eq
    marks: 1
    difficulty: easy
    decoys: [z_p, z_g]
    text: Find the allowable stress of a gear material that would make the two equally strong in bending.
