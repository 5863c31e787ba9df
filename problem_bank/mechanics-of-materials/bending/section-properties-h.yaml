id: section-properties-h
title: Section properties of an H about the line of its web
topic: bending
idea: "All three plates are centred on the axis, so none needs a parallel-axis term, and the tall flanges give nearly everything."
givens:
  B: {unit: mm, from: 100, to: 250, step: 10}
  H: {unit: mm, from: 80, to: 220, step: 10}
  tf: {unit: mm, choose: [10, 12, 15, 16, 18, 20, 25]}
  tw: {unit: mm, choose: [8, 10, 12, 15, 16, 20]}
positive: [B, H, tf, tw]
possible:
  - 2 * tf <= B
  - tw <= H
require:
  - 0.65 * B <= H <= B
  - tw <= tf <= B / 8
  - tf >= B / 16
steps:
  A:
    say: Area
    is: h_section_area(B, H, tf, tw)
    unit: mm^2
  y_bar:
    say: The centroid lies at mid-height
    is: H / 2
    unit: mm
  I:
    say: The axis passes through the centroids of both flanges and the web, so their second moments add
    is: h_section_second_moment(B, H, tf, tw)
    unit: mm^4
  Z:
    say: Section modulus, for the tips of the flanges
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
    why: You used the whole enclosing rectangle. Take off the two spaces.
  other-axis:
    step: I
    is: i_section_second_moment(H, B, tf, tw)
    why: You found $I$ about the axis at right angles to the web. The axis $x$–$x$ runs along the web.
  one-flange:
    step: I
    is: (tf * H^3 + (B - 2 * tf) * tw^3) / 12
    why: You counted only one of the two flanges in $I$.
  spaces-about-their-own-centroids:
    step: I
    is: (B * H^3 - (B - 2 * tf) * (H - tw)^3) / 12
    for: I
    why: >
      You subtracted the spaces above and below the web as one rectangle centred on $x$–$x$. They lie to either side
      of it, so add the three plates instead.
  whole-height:
    step: Z
    is: I / H
    why: You divided by the whole height. The tips of the flanges are half of it from the axis.
  gross-area:
    step: A
    is: B * H
    why: "You divided by the area of the enclosing rectangle. Use the area of the metal."
  web-area-left-out:
    step: A
    is: 2 * tf * H
    why: "You left the web out of the area. It adds little to $I$, but it counts fully in $A$."
  transfer-terms-left-out:
    step: I
    is: (B * tw^3 + 4 * tf * ((H - tw) / 2)^3) / 12
    why: "You took the parts above and below the web about their own centroids. Each must be moved to $x$–$x$."
figure: {kind: h-section, width: B, depth: H, flange: tf, web: tw, axes: x}
stem: >
  A column has an H-section of overall width {{ B }}. Its two upright flanges, each {{ H }} high and
  {{ tf }} thick, are joined at mid-height by a web {{ tw }} thick. The centroidal axis $x$–$x$ runs along the web.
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
