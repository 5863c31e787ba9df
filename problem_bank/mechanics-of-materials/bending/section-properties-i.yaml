id: section-properties-i
title: Section properties of an I
topic: bending
idea: "The spaces beside the web are centred on the same axis as the enclosing rectangle, so their second moments subtract from it."
givens:
  B: {unit: mm, from: 80, to: 200, step: 10}
  H: {unit: mm, from: 120, to: 360, step: 20}
  tf: {unit: mm, choose: [10, 12, 15, 16, 18, 20, 25]}
  tw: {unit: mm, choose: [8, 10, 12, 15, 16]}
positive: [B, H, tf, tw]
possible:
  - tw <= B
  - 2 * tf <= H
require:
  - 1.3 * B <= H <= 2.2 * B
  - tw <= tf <= H / 8
  - tf >= H / 18
steps:
  A:
    say: Area
    is: i_section_area(B, H, tf, tw)
    unit: mm^2
  y_bar:
    say: The centroid lies at mid-depth
    is: H / 2
    unit: mm
  I:
    say: Second moment of the enclosing rectangle, less that of the spaces beside the web
    is: i_section_second_moment(B, H, tf, tw)
    unit: mm^4
  Z:
    say: Section modulus, for the outer faces
    is: section_modulus(I, y_bar)
    unit: mm^3
  k_gyr:
    say: Radius of gyration
    is: radius_of_gyration(I, A)
    unit: mm
    symbol: k
mistakes:
  solid-rectangle:
    step: I
    is: B * H^3 / 12
    for: [I, Z]
    why: You used the whole enclosing rectangle. Take off the spaces beside the web.
  web-left-out:
    step: I
    is: twin_plates_second_moment(B, H, H - 2 * tf)
    why: You left the web out of $I$. The spaces beside it have a total width of $B - tw$, not $B$.
  transfer-terms-left-out:
    step: I
    is: (2 * B * tf^3 + tw * (H - 2 * tf)^3) / 12
    why: You took each flange about its own centroid. It must be moved to $x$–$x$ by the parallel-axis theorem.
  arm-to-the-outer-face:
    step: I
    is: (2 * B * tf^3 + tw * (H - 2 * tf)^3) / 12 + 2 * B * tf * (H / 2)^2
    why: In the parallel-axis theorem you measured to the outer face of each flange. Measure to its centroid.
  whole-depth:
    step: Z
    is: I / H
    why: You divided by the whole depth. The outer fibre is half the depth from the axis.
  about-the-bottom:
    step: I
    is: I + A * y_bar^2
    why: "You took the second moment about the bottom face, not the centroid."
  gross-area:
    step: A
    is: B * H
    why: "You divided by the area of the enclosing rectangle. Use the area of the metal."
  one-flange:
    step: I
    is: (I + tw * (H - 2 * tf)^3 / 12) / 2
    for: I
    why: "You counted only one of the two flanges."
figure: {kind: i-section, width: B, depth: H, flange: tf, web: tw, axes: x}
stem: >
  A welded girder has a symmetric I-section of overall depth {{ H }}. Each flange is {{ B }} wide and {{ tf }} thick,
  and the web is {{ tw }} thick. The axis $x$–$x$ passes through the centroid, parallel to the flanges.
questions:
  - ask: I
    marks: 2
    difficulty: medium
    text: Find the second moment of area about $x$–$x$.
  - ask: Z
    marks: 2
    difficulty: medium
    text: Find the elastic section modulus about $x$–$x$.
  - ask: k_gyr
    marks: 2
    difficulty: medium
    text: Find the radius of gyration about $x$–$x$.
