id: built-up-beam-fastener-spacing
title: Spacing of the nails or bolts in a built-up beam
topic: transverse-shear
idea: "The fasteners stop the planks from sliding, so each one carries the shear flow along the joint over one spacing."
givens:
  B: {unit: mm, from: 100, to: 200, step: 20}
  tf: {unit: mm, choose: [30, 40, 50, 60]}
  H: {unit: mm, from: 200, to: 320, step: 20, default: 250}
  tw: {unit: mm, choose: [40, 50, 60], default: 50}
  flanges: {choose: [1, 2], default: 2}
  V: {unit: kN, from: 1, to: 6, step: 0.25, default: 2}
  F: {unit: N, from: 600, to: 1500, step: 100, default: 1000}
  s: {unit: mm, from: 40, to: 150, step: 10, default: 100}
  F_b: {unit: kN, from: 3, to: 8, step: 0.5, default: 5}
  n: {choose: [1.5, 2, 3, 4], default: 2}
positive: [B, tf, H, tw, V, F, s, F_b]
possible:
  - flanges == 1 or flanges == 2
steps:
  y_bar:
    say: Depth of the neutral axis below the top
    is: H / 2 if flanges == 2 else tee_section_centroid(B, H, tf, tw)
    since: false
    unit: mm
  Q: {say: First moment of the top flange about the neutral axis, is: B * tf * (y_bar - tf / 2), unit: mm^3}
  I:
    say: Second moment of the whole section
    is: i_section_second_moment(B, H, tf, tw) if flanges == 2 else tee_section_second_moment(B, H, tf, tw, y_bar)
    since: false
    unit: mm^4
  q: {say: Shear flow along the joint, is: "beam_shear_flow(V, Q, I)", unit: N/mm}
  s_max: {say: Each nail carries the shear flow over one spacing, is: F / q, unit: mm}
  F_n: {say: Each nail carries the shear flow over one spacing, is: q * s, unit: N}
  V_max: {say: "The nails allow a shear flow of $F/s$, which equals $V*Q/I$", is: F * I / (s * Q), unit: kN}
  tau: {say: "The joint lies on the neutral axis of a rectangle, where the shear stress is", is: 1.5 * V / (2 * B * tf), unit: MPa}
  s_b: {say: Each bolt carries that stress over the width and one spacing, is: F_b / (tau * B), unit: mm}
mistakes:
  arm-to-the-joint:
    step: Q
    is: B * tf * abs(y_bar - tf)
    why: You measured the arm of the flange to the joint. It runs from the neutral axis to the flange's centroid.
  arm-to-the-top:
    step: Q
    is: B * tf * y_bar
    why: You measured the arm of the flange to its outer face. It runs from the neutral axis to the flange's centroid.
  both-flanges:
    step: Q
    is: 2 * Q
    when: flanges == 2
    why: You counted both flanges. Each row of nails holds only one.
  axis-at-mid-depth:
    step: y_bar
    is: H / 2
    when: flanges == 1
    why: You put the neutral axis at mid-depth. In a T it lies nearer the flange.
  mean-stress:
    step: tau
    is: V / (2 * B * tf)
    why: You used the mean shear stress. At the neutral axis of a rectangle it is 1.5 times as much.
  one-plank:
    step: tau
    is: 2 * tau
    why: You used the area of one plank. Bolted together, the two act as one section.
  circle-factor:
    step: tau
    is: 8 * tau / 9
    why: You used 4/3 of the mean stress, which is for a solid circle.
  bolts-in-double-shear:
    step: s_b
    is: 2 * s_b
    why: You counted two shear planes in each bolt. There is one joint.
figure: [{kind: i-section, width: B, flange: tf, depth: H, web: tw}, {kind: fastened-planks, planks: I, spacing: s}]
stem: >
  A timber I-beam, {{ H }} deep overall, is made of three planks. Each flange is {{ B }} wide and {{ tf }} thick, and the
  upright web between them is {{ tw }} thick. One row of equally spaced nails joins each flange to the web. The planks
  act as one section, and friction between them is negligible.
questions:
  - ask: s_b
    marks: 1
    require: [60 <= s_b <= 300, tf >= 50]
    figure:
      - kind: drawing
        says: A section of two planks, one on the other, with a bolt through both.
        width: 80
        height: 70
        parts:
          - {kind: shape, points: [[0, 0], [B, tf]]}
          - {kind: shape, points: [[0, tf], [B, 2 * tf]]}
          - {kind: shape, points: [[0.47 * B, 0], [0.53 * B, 2 * tf]], fill: dark}
          - {kind: shape, points: [[0.42 * B, 2 * tf], [0.58 * B, 2.12 * tf]], fill: dark}
          - {kind: shape, points: [[0.42 * B, -0.12 * tf], [0.58 * B, 0]], fill: dark}
          - {kind: dimension, from: [0, 0], to: [B, 0], side: down, offset: 16, label: B}
          - {kind: dimension, from: [0, 0], to: [0, tf], side: left, offset: 12, label: tf}
          - {kind: dimension, from: [0, tf], to: [0, 2 * tf], side: left, offset: 12, label: tf}
      - {kind: fastened-planks, planks: two, spacing: s_b}
    stem: >
      Two planks, each {{ B }} wide and {{ tf }} thick, are laid one on the other and bolted to act as one beam. The
      bolts are in a single row, and each may carry a shear force of {{ F_b }}. Neglect friction and the bolt holes.
    text: Find the greatest spacing of the bolts where the vertical shear force is {{ V }}.
  - ask: s_max
    marks: 2
    set: {flanges: 2}
    require: 40 <= s_max <= 200
    text: >
      Each nail may carry a shear force of {{ F }}. Find the greatest spacing of the nails where the vertical shear force
      is {{ V }}.
    mistakes:
      solid-rectangle:
        step: I
        is: B * H^3 / 12
        why: You used the second moment of a solid rectangle. Subtract that of the spaces beside the web.
  - ask: V_max
    marks: 2
    set: {flanges: 2}
    require: V_max <= 6
    text: >
      The nails are {{ s }} apart, and each may carry a shear force of {{ F }}. Find the greatest vertical shear force
      that the nails allow.
    mistakes:
      solid-rectangle:
        step: I
        is: B * H^3 / 12
        why: You used the second moment of a solid rectangle. Subtract that of the spaces beside the web.
  - ask: F_n
    marks: 2
    difficulty: hard
    set: {flanges: 1}
    require: [400 <= F_n <= 1600, y_bar >= 1.3 * tf]
    figure: [{kind: tee-section, width: B, flange: tf, depth: H, web: tw}, {kind: fastened-planks, planks: T, spacing: s}]
    stem: >
      A timber T-beam, {{ H }} deep overall, is made of two planks. The flange, on top, is {{ B }} wide and {{ tf }}
      thick, and the upright web is {{ tw }} thick. One row of nails, {{ s }} apart, makes them act as one section.
      Friction between them is negligible.
    text: Find the shear force on each nail where the vertical shear force is {{ V }}.
  - id: spacing-after-change
    ask: s_b
    change: {V: n * V, tf: 2 * tf}
    figure: none
    stem: >
      Two like planks, one on the other, are bolted to act as one beam. The bolts are as far apart as their strength
      allows.
    text: >
      Planks of twice the thickness are now to carry {{ n }} times the shear force, with the same bolts. By what
      factor is the greatest spacing multiplied?
