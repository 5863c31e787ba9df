id: transverse-shear-i-section
title: Transverse shear stress in an I-section
topic: transverse-shear
idea: "The stress at any level is $V*Q/(I*b)$, with $Q$ for the area beyond that level and $b$ the width there."
givens:
  V: {unit: kN, from: 60, to: 400, step: 10}
  H: {unit: mm, from: 240, to: 500, step: 20}
  B: {unit: mm, from: 120, to: 250, step: 10}
  tf: {unit: mm, choose: [15, 16, 18, 20, 22, 25, 30]}
  tw: {unit: mm, choose: [10, 12, 14, 15, 16, 20]}
positive: [H, B, tf, tw]
possible:
  - tw <= B
  - 2 * tf < H
require:
  - 1.4 * B <= H <= 2.4 * B
  - tf >= max(1.2 * tw, H / 20)
  - 20 <= tau_max <= 90
steps:
  I:
    say: Second moment of the whole section
    is: i_section_second_moment(B, H, tf, tw)
    unit: mm^4
  Q_f:
    say: First moment of one flange about the neutral axis
    is: B * tf * (H - tf) / 2
    unit: mm^3
  Q_max:
    say: Add that of half the web, for the area above the neutral axis
    is: Q_f + tw * (H / 2 - tf)^2 / 2
    unit: mm^3
  tau_max:
    say: The stress is greatest at the neutral axis, where the width is that of the web
    is: transverse_shear_stress(abs(V), Q_max, I, tw)
    unit: MPa
  tau_flange_joint:
    say: Just inside the flange, the width is that of the flange
    is: transverse_shear_stress(abs(V), Q_f, I, B)
    unit: MPa
    symbol: tau_f
  tau_web_joint:
    say: Just inside the web, the area beyond is the flange but the width is that of the web
    is: transverse_shear_stress(abs(V), Q_f, I, tw)
    unit: MPa
    symbol: tau_w
mistakes:
  arm-to-the-outer-face:
    step: Q_f
    is: B * tf * H / 2
    why: In $Q$ you measured to the outer face of the flange. Measure to its centroid.
  both-flanges:
    step: Q_f
    is: 2 * Q_f
    for: [tau_flange_joint, tau_web_joint]
    why: You counted both flanges in $Q$. Only the area on one side of the level counts.
  web-left-out:
    step: Q_max
    is: Q_f
    why: You left the web out of $Q$, which gives the stress at the top of the web. Half the web lies above the axis too.
  factor-of-a-rectangle:
    step: tau_max
    is: rectangle_peak_shear(V / (tw * (H - 2 * tf)))
    why: You took 3/2 of the force over the area of the web. That factor holds for a plain rectangle only.
  average-over-the-section:
    step: tau_max
    is: V / i_section_area(B, H, tf, tw)
    why: That is the average over the whole section. The web carries nearly all the force.
  flange-width-in-the-web:
    step: tau_web_joint
    is: tau_flange_joint
    why: You divided by the width of the flange. Just inside the web, the width is the thickness of the web.
  solid-rectangle:
    step: I
    is: rectangle_second_moment(B, H)
    for: [tau_flange_joint, tau_web_joint]
    why: You used the second moment of a solid rectangle. Subtract that of the spaces beside the web.
  web-width-in-the-flange:
    step: tau_flange_joint
    is: V * Q_f / (I * tw)
    why: You divided by the thickness of the web. Just inside the flange, the width is that of the flange.
figure: {kind: i-section, width: B, depth: H, flange: tf, web: tw}
diagram:
  kind: flanged-shear-profile
  shape: I
  width: B
  depth: H
  flange: tf
  web: tw
  peak: tau_max
  in_flange: tau_flange_joint
  in_web: tau_web_joint
stem: >
  A steel gantry girder has a symmetric I-section of overall depth {{ H }}. Each flange is {{ B }} wide and {{ tf }}
  thick, and the upright web is {{ tw }} thick. A section carries a vertical shear force of {{ V }}. Take the vertical
  shear stress as uniform across the width at each level.
questions:
  - ask: tau_max
    marks: 2
    difficulty: medium
    text: Find the magnitude of the greatest transverse shear stress.
  - ask: tau_web_joint
    marks: 2
    difficulty: medium
    text: Find the magnitude of this stress in the web, just below the top flange.
  - ask: tau_flange_joint
    marks: 2
    difficulty: medium
    text: Find the magnitude of this stress in the top flange, just above its junction with the web.
