id: section-properties-t
title: Section properties of a T
topic: bending
idea: "The tee is two rectangles, whose second moments add once both are moved to the centroid of the whole."
givens:
  B: {unit: mm, from: 60, to: 200, step: 10}
  H: {unit: mm, from: 80, to: 200, step: 10}
  tf: {unit: mm, choose: [10, 12, 15, 16, 20, 25, 30]}
  tw: {unit: mm, choose: [10, 12, 15, 16, 20, 25]}
positive: [B, H, tf, tw]
possible:
  - tw <= B
  - tf <= H
require:
  - 0.8 * B <= H <= 1.6 * B
  - H / 12 <= tf <= H / 5
  - 0.6 * tf <= tw <= tf
steps:
  A_f:
    say: Area of the flange
    is: B * tf
    unit: mm^2
  hw:
    say: Depth of the web below the flange
    is: H - tf
    unit: mm
  A_w:
    say: Area of the web
    is: tw * hw
    unit: mm^2
  A:
    say: Area
    is: A_f + A_w
    unit: mm^2
  y_bar:
    say: Depth of the centroid below the top of the flange
    is: two_part_centroid(A_f, tf / 2, A_w, tf + hw / 2)
    unit: mm
  I_f:
    say: The flange about the centroidal axis, by the parallel-axis theorem
    is: parallel_axis_moment(rectangle_second_moment(B, tf), A_f, y_bar - tf / 2)
    unit: mm^4
  I_w:
    say: The web about the same axis
    is: parallel_axis_moment(rectangle_second_moment(tw, hw), A_w, tf + hw / 2 - y_bar)
    unit: mm^4
  I:
    say: Second moment of area of the section
    is: I_f + I_w
    unit: mm^4
  Z:
    say: The tip of the web is the farthest fibre, so it gives the least section modulus
    is: section_modulus(I, H - y_bar)
    unit: mm^3
  k_gyr:
    say: Radius of gyration
    is: radius_of_gyration(I, A)
    unit: mm
    symbol: k
mistakes:
  about-the-top:
    step: I
    is: I + A * y_bar^2
    why: You took the second moment about the top face, not the centroid.
  overall-depth-as-web:
    step: hw
    is: H
    why: You took the overall depth as that of the web alone. Subtract the thickness of the flange.
  centroid-from-the-tip:
    step: y_bar
    is: H - y_bar
    for: y_bar
    why: That is the distance from the tip of the web. The question measures from the top of the flange.
  web-centroid-from-the-joint:
    step: y_bar
    is: two_part_centroid(A_f, tf / 2, A_w, hw / 2)
    for: y_bar
    why: You measured the centroid of the web from the underside of the flange. Measure both parts from the top.
  centroid-at-mid-depth:
    step: y_bar
    is: H / 2
    why: You put the centroid at mid-depth. The flange draws it upward.
  transfer-terms-left-out:
    step: I
    is: (B * tf^3 + tw * hw^3) / 12
    why: You added the second moments of the parts about their own centroids. Each must first be moved to $x$–$x$.
  modulus-for-the-flange:
    step: Z
    is: I / y_bar
    why: You divided by the distance to the top of the flange. The tip of the web is farther, and governs.
figure: {kind: tee-section, width: B, depth: H, flange: tf, web: tw, axes: x}
stem: >
  A bracket has a T-section of overall depth {{ H }}. The flange, on top, is {{ B }} wide and {{ tf }} thick, and the
  web is {{ tw }} thick. The axis $x$–$x$ passes through the centroid, parallel to the flange.
questions:
  - ask: y_bar
    idea: "The centroid is the mean depth of the flange and the web, each weighted by its area."
    figure: {kind: tee-section, width: B, depth: H, flange: tf, web: tw}
    marks: 1
    difficulty: easy
    text: Find the depth of $x$–$x$ below the top of the flange.
  - ask: I
    marks: 2
    difficulty: medium
    text: Find the second moment of area about $x$–$x$.
  - ask: Z
    marks: 2
    difficulty: hard
    text: Find the smaller of the two elastic section moduli about $x$–$x$.
