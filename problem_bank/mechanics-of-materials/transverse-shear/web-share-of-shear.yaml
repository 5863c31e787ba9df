id: web-share-of-shear
title: The share of the shear force that the web of an I-beam carries
topic: transverse-shear
idea: "The force in the web is the shear flow $V*Q/I$ summed over its depth, and the flanges keep $Q$ large all the way."
givens:
  H: {unit: mm, from: 200, to: 400, step: 20}
  B: {unit: mm, from: 100, to: 200, step: 10}
  tf: {unit: mm, from: 20, to: 50, step: 5}
  tw: {unit: mm, from: 10, to: 30, step: 5}
positive: [H, B, tf, tw]
possible: [tw <= B, 2 * tf < H]
require: [1.3 * B <= H <= 2.5 * B, tw <= tf, 0.08 * H <= tf <= 0.18 * H]
steps:
  Q_f:
    say: >
      The stress in the web is proportional to the first moment of the area beyond it. At the top of the web that area
      is the flange
    is: B * tf * (H - tf) / 2
    unit: mm^3
  Q_w:
    say: At the neutral axis, half the web adds
    is: tw * (H / 2 - tf)^2 / 2
    unit: mm^3
  I:
    say: Second moment of the section
    is: (B * H^3 - (B - tw) * (H - 2 * tf)^3) / 12
    unit: mm^4
  share:
    say: The shear flow $V*Q/I$ is a rectangle topped by a parabola. Its area over the web, divided by $V$, is
    is: (Q_f + 2 * Q_w / 3) * (H - 2 * tf) / I
    unit: percent
  n:
    say: The shear flow $V*Q/I$ is the same on both sides of the junction. Only the width changes
    is: B / tw
mistakes:
  peak-throughout:
    step: share
    is: (Q_f + Q_w) * (H - 2 * tf) / I
    why: You used the stress at the neutral axis throughout the web.
  whole-depth:
    step: share
    is: (Q_f + 2 * Q_w / 3) * (H - tf) / I
    why: You ran the web to the centres of the flanges. It ends at their inner faces.
  by-area:
    step: share
    is: tw * (H - 2 * tf) / (tw * (H - 2 * tf) + 2 * B * tf)
    why: You shared the force by area, as if the stress were uniform.
  by-second-moment:
    step: share
    is: tw * (H - 2 * tf)^3 / (12 * I)
    why: That is the web's share of the bending moment.
  parabola-from-zero:
    step: share
    is: 2 * (Q_f + Q_w) * (H - 2 * tf) / (3 * I)
    why: You let the stress fall to zero at the ends of the web. It is still large there.
  junction-throughout:
    step: share
    is: Q_f * (H - 2 * tf) / I
    why: You used the stress at the top of the web throughout.
  web-takes-all:
    step: share
    is: 1
    why: You gave the web the whole force. That is a design approximation, and the flanges carry a little.
figure: {kind: i-section, width: B, depth: H, flange: tf, web: tw}
stem: >
  A symmetric I-section is {{ H }} deep overall. Its flanges are {{ B }} wide and {{ tf }} thick, and its web is
  {{ tw }} thick. It carries a shear force along the web.
questions:
  - ask: share
    marks: 2
    difficulty: hard
    plausible: [0, 100]
    text: By beam theory, what percentage of the force is carried by the web between the flanges?
  - id: jump-at-junction
    decoys: [H, tf]
    text: >
      By beam theory, the vertical shear stress just inside the web is $n$ times that just inside the flange. The
      value of $n$ is
    options:
      - say: less than 6
        is: n < 6
        why: The stresses are inversely as the widths, which gives $n$ above.
      - say: between 6 and 9
        is: 6 < n < 9
        why: The stresses are inversely as the widths, which gives $n$ above.
      - say: between 9 and 12
        is: 9 < n < 12
        why: The stresses are inversely as the widths, which gives $n$ above.
      - say: more than 12
        is: n > 12
        why: The stresses are inversely as the widths, which gives $n$ above.
