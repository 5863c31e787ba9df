id: plastic-moment-of-a-tee
title: Plastic neutral axis and plastic moment of a T
topic: bending
idea: "At full plasticity the stress has one size everywhere, so tension balances compression only if they act on equal areas."
givens:
  B: {unit: mm, from: 60, to: 160, step: 10}
  t_f: {unit: mm, choose: [10, 12, 16, 20]}
  H: {unit: mm, from: 120, to: 240, step: 10}
  t_w: {unit: mm, choose: [10, 12, 16, 20]}
  Sy: {unit: MPa, from: 220, to: 360, step: 10, default: 250}
positive: [B, t_f, H, t_w, Sy]
possible: [t_f < H, t_w <= B]
require: [0.45 * H <= B <= H, abs(A_f - A_w) >= 0.12 * A_w, t_w <= 1.25 * t_f, t_f <= 1.7 * t_w]
steps:
  A_f:
    say: Every fibre is at yield and there is no axial force, so the neutral axis halves the area. The flange's area is
    is: B * t_f
    unit: mm^2
  A_w: {say: Area of the web, is: t_w * (H - t_f), unit: mm^2}
  A: {say: Area of the section, is: A_f + A_w, unit: mm^2}
  y_bar: {say: Depth of the centroid of the whole section, is: (A_f * t_f / 2 + A_w * (H + t_f) / 2) / A, unit: mm}
  y_p:
    say: Depth below the top of the line that halves the area
    is: A / (2 * B) if A_f >= A_w else H - A / (2 * t_w)
    unit: mm
  y_1:
    say: Depth of the centroid of the upper half of the area
    is: y_p / 2 if A_f >= A_w else (A_f * t_f + t_w * (y_p^2 - t_f^2)) / A
    since: false
    unit: mm
  a: {say: "The halves are equal, so their centroids lie equally far from that of the whole. They are apart by", is: 2 * (y_bar - y_1), unit: mm}
  M_p: {say: "Each half carries $Sy*A/2$, and the two forces make a couple", is: Sy * A * a / 2, unit: kN*m}
mistakes:
  at-the-centroid: {step: y_p, is: y_bar, for: y_p, why: "That is the centroid, through which the elastic neutral axis passes."}
  at-mid-depth: {step: y_p, is: H / 2, for: y_p, why: You halved the depth. It is the area that must be halved.}
  from-the-bottom: {step: y_p, is: H - y_p, for: y_p, why: That is the height above the bottom.}
  at-the-junction: {step: y_p, is: t_f, for: y_p, why: The axis lies at the junction only if the flange and the web have equal areas.}
  whole-area: {step: M_p, is: 2 * M_p, why: You gave each force the whole area. Each acts on half of it.}
  one-force: {step: M_p, is: M_p / 2, why: You took the moment of only one force about the centroid.}
  arm-as-rectangle: {step: a, is: H / 2, when: abs(a - H / 2) > 0.04 * a, why: "You put the forces half the depth apart, as in a rectangle."}
  first-yield:
    step: M_p
    is: Sy * (B * t_f^3 / 3 + t_w * (H^3 - t_f^3) / 3 - A * y_bar^2) / (H - y_bar)
    why: You used the elastic section modulus, which holds only up to first yield.
  from-the-junction:
    step: y_p
    is: abs(y_p - t_f)
    for: y_p
    why: "That is the distance from the underside of the flange."
  middle-of-the-flange:
    step: y_p
    is: t_f / 2
    for: y_p
    why: "You halved the flange alone. The axis must halve the area of the whole section."
figure: {kind: tee-section, width: B, flange: t_f, depth: H, web: t_w}
stem: >
  A T-section is {{ H }} deep overall. Its flange is {{ B }} by {{ t_f }}, and its web is {{ t_w }} thick. It is bent about a
  horizontal axis until it is fully plastic. The material is elastic and perfectly plastic, and alike in tension and compression.
questions:
  - {ask: y_p, marks: 2, text: Find the depth of the neutral axis below the top face.}
  - {ask: M_p, marks: 2, difficulty: hard, text: "The yield stress is {{ Sy }}. Find the bending moment."}
  - id: where-the-axis-lies
    text: The neutral axis then lies
    options:
      - {say: inside the flange, is: A_f > A_w, why: It is in the flange only if the flange has more than half the area.}
      - {say: "in the web, above mid-depth", is: A_f < A_w, why: It is in the web only if the web has more than half the area.}
      - {say: "in the web, below mid-depth", is: false, why: The upper half of the depth holds more than half the area.}
      - {say: exactly at mid-depth, is: false, why: "The axis halves the area, not the depth."}
