id: section-properties-channel
title: Section properties of a channel
topic: bending
idea: "The channel is three rectangles, whose moments of area add once they are all taken about the same axis."
givens:
  B: {unit: mm, from: 80, to: 200, step: 10}
  H: {unit: mm, from: 50, to: 150, step: 10}
  tb: {unit: mm, choose: [8, 10, 12, 15, 16, 20]}
  tl: {unit: mm, choose: [8, 10, 12, 15, 16, 20]}
positive: [B, H, tb, tl]
possible:
  - 2 * tl <= B
  - tb <= H
require:
  - 0.55 * B <= H <= B
  - H / 10 <= tb <= H / 6
  - 0.6 * tb <= tl <= 1.25 * tb
  - tl <= B / 7
steps:
  A_b:
    say: Split the channel into a base and two legs. The base, over the whole width, has an area
    is: B * tb
    unit: mm^2
  hl:
    say: Height of the legs above the base
    is: H - tb
    unit: mm
  A_l:
    say: Area of the two legs
    is: 2 * tl * hl
    unit: mm^2
  A:
    say: Area
    is: A_b + A_l
    unit: mm^2
  y_bar:
    say: Height of the centroid above the underside of the base
    is: two_part_centroid(A_b, tb / 2, A_l, tb + hl / 2)
    unit: mm
  I_b:
    say: The base about the centroidal axis, by the parallel-axis theorem
    is: parallel_axis_moment(rectangle_second_moment(B, tb), A_b, y_bar - tb / 2)
    unit: mm^4
  I_l:
    say: The two legs about the same axis
    is: parallel_axis_moment(rectangle_second_moment(2 * tl, hl), A_l, tb + hl / 2 - y_bar)
    unit: mm^4
  I:
    say: Second moment of area of the section
    is: I_b + I_l
    unit: mm^4
  Z:
    say: The tips of the legs are the farthest fibres, so they give the least section modulus
    is: section_modulus(I, H - y_bar)
    unit: mm^3
  k_gyr:
    say: Radius of gyration
    is: radius_of_gyration(I, A)
    unit: mm
    symbol: k
mistakes:
  about-the-base:
    step: I
    is: I + A * y_bar^2
    why: You took the second moment about the underside of the base, not the centroid.
  one-leg:
    step: A_l
    is: tl * hl
    also: {I_l: "parallel_axis_moment(rectangle_second_moment(tl, hl), A_l, tb + hl / 2 - y_bar)"}
    why: You counted only one of the two legs.
  centroid-from-the-tips:
    step: y_bar
    is: H - y_bar
    for: y_bar
    why: That is the distance from the tips of the legs. The question measures from the underside of the base.
  centroid-at-mid-depth:
    step: y_bar
    is: H / 2
    why: You put the centroid at mid-depth. The base draws it downward.
  transfer-terms-left-out:
    step: I
    is: (B * tb^3 + 2 * tl * hl^3) / 12
    why: You added the second moments of the parts about their own centroids. Each must first be moved to $x$–$x$.
  modulus-for-the-base:
    step: Z
    is: I / y_bar
    why: You divided by the distance to the underside of the base. The tips of the legs are farther, and govern.
figure: {kind: channel-section, width: B, depth: H, base: tb, leg: tl, axes: x}
stem: >
  The bed of a machine is a channel, {{ B }} wide and {{ H }} deep overall, with its legs upward. The base is {{ tb }}
  thick and each leg is {{ tl }} thick. The axis $x$–$x$ passes through the centroid of the section, parallel to
  the base.
questions:
  - ask: y_bar
    idea: "The centroid is the mean height of the parts, each weighted by its area."
    figure: {kind: channel-section, width: B, depth: H, base: tb, leg: tl}
    stem: >
      The bed of a machine is a channel, {{ B }} wide and {{ H }} deep overall, with its legs upward. The base is {{ tb }}
      thick and each leg is {{ tl }} thick.
    marks: 1
    difficulty: medium
    text: Find the height of the centroid of the section above the underside of the base.
  - ask: I
    marks: 2
    difficulty: medium
    text: Find the second moment of area about $x$–$x$.
  - ask: Z
    marks: 2
    difficulty: hard
    text: Find the smaller of the two elastic section moduli about $x$–$x$.
