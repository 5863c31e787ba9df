id: transverse-shear-t-section
title: Transverse shear stress in a T-section
topic: transverse-shear
idea: "The stress at any level is $V*Q/(I*b)$, so it is high where $Q$ is large and the section is narrow."
givens:
  V: {unit: kN, from: 20, to: 200, step: 5}
  H: {unit: mm, from: 100, to: 260, step: 10}
  B: {unit: mm, from: 100, to: 200, step: 10}
  tf: {unit: mm, from: 20, to: 50, step: 5}
  tw: {unit: mm, from: 15, to: 40, step: 5}
positive: [H, B, tf, tw]
possible:
  - tw <= B
  - tf < H
require:
  - 0.65 * B <= H <= 1.8 * B
  - tw <= tf <= 0.4 * H
  - 10 <= tau_max <= 70
steps:
  y_bar:
    say: Depth of the neutral axis below the top of the flange
    is: tee_section_centroid(B, H, tf, tw)
    unit: mm
  I:
    say: Second moment about the neutral axis, from rectangles that each have an edge on it
    is: tee_section_second_moment(B, H, tf, tw, y_bar)
    unit: mm^4
  Q_f:
    say: First moment of the flange about the neutral axis
    is: B * tf * (y_bar - tf / 2)
    unit: mm^3
  tau_flange_joint:
    say: Just above the junction, the width is that of the flange
    is: transverse_shear_stress(abs(V), Q_f, I, B)
    unit: MPa
    symbol: tau_f
  tau_web_joint:
    say: Just below the junction, the width is that of the web
    is: transverse_shear_stress(abs(V), Q_f, I, tw)
    unit: MPa
    symbol: tau_w
  Q_NA:
    say: First moment of the plain rectangle on one side of the neutral axis
    is: tw * (H - y_bar)^2 / 2 if y_bar >= tf else B * y_bar^2 / 2
    unit: mm^3
  tau_NA:
    say: Stress at the neutral axis
    is: transverse_shear_stress(abs(V), Q_NA, I, tw) if y_bar >= tf else transverse_shear_stress(abs(V), Q_NA, I, B)
    unit: MPa
  tau_max:
    say: The stress is greatest at the neutral axis or at the top of the web
    is: max(tau_NA, tau_web_joint)
    unit: MPa
mistakes:
  axis-at-mid-depth:
    step: y_bar
    is: H / 2
    why: You put the neutral axis at mid-depth. It passes through the centroid, which is nearer the flange.
  transfer-terms-left-out:
    step: I
    is: (B * tf^3 + tw * (H - tf)^3) / 12
    why: In $I$ you took the flange and the web about their own centroids. Each must be moved to the neutral axis.
  arm-to-the-outer-face:
    step: Q_f
    is: B * tf * y_bar
    for: [tau_flange_joint, tau_web_joint]
    why: In $Q$ you measured to the top of the flange. Measure to its centroid.
  flange-width-in-the-web:
    step: tau_web_joint
    is: tau_flange_joint
    for: tau_web_joint
    why: You divided by the width of the flange. Just below the junction, the width is the thickness of the web.
  peak-at-the-junction:
    step: tau_max
    is: tau_web_joint
    when: y_bar >= tf and tau_web_joint < 0.96 * tau_NA
    why: That is the stress at the top of the web. It goes on rising down to the neutral axis.
  peak-at-the-neutral-axis:
    step: tau_max
    is: tau_NA
    when: y_bar < tf
    why: That is the stress at the neutral axis, which here lies in the wide flange. The narrow web has a greater one.
  factor-of-a-rectangle:
    step: tau_max
    is: rectangle_peak_shear(V / tee_section_area(B, H, tf, tw))
    why: You took 3/2 of the average stress. That factor holds for a plain rectangle only.
figure: {kind: tee-section, width: B, depth: H, flange: tf, web: tw}
diagram:
  kind: flanged-shear-profile
  shape: T
  width: B
  depth: H
  flange: tf
  web: tw
  peak: tau_max
  in_flange: tau_flange_joint
  in_web: tau_web_joint
stem: >
  A cast steel beam has a T-section of overall depth {{ H }}. The flange, on top, is {{ B }} wide and {{ tf }} thick,
  and the web is {{ tw }} thick. A section carries a vertical shear force of {{ V }}. Take the vertical shear stress
  as uniform across the width at each level.
questions:
  - ask: tau_max
    marks: 2
    difficulty: hard
    require: [y_bar >= 1.5 * tf]
    text: Find the magnitude of the greatest transverse shear stress.
  - ask: tau_web_joint
    marks: 2
    difficulty: hard
    require: [y_bar >= 1.5 * tf]
    text: Find the magnitude of this stress in the web, just below the flange.
  - id: axis-in-flange
    ask: tau_max
    marks: 2
    difficulty: hard
    require: [y_bar <= 0.92 * tf]
    text: Find the magnitude of the greatest transverse shear stress.
  - id: where-greatest
    decoys: [V]
    require: [y_bar >= 1.3 * tf or y_bar <= 0.95 * tf]
    diagram: none
    text: Where is this stress greatest?
    options:
      - say: At the neutral axis
        is: y_bar > tf
        why: $Q$ is greatest there. So is the stress, if that axis lies in the narrow web.
      - say: At the top of the web
        is: y_bar < tf
        why: That holds if the neutral axis lies in the wide flange.
      - say: At the top of the flange
        is: false
        why: No area lies beyond that level, so the stress is zero.
      - say: At the foot of the web
        is: false
        why: The bending stress is greatest there, but the shear stress is zero.
