id: section-properties-cross
title: Section properties of a cross
topic: bending
idea: "The upright bar and both side arms are centred on the axis, so their second moments simply add."
givens:
  B: {unit: mm, from: 60, to: 160, step: 10}
  H: {unit: mm, from: 60, to: 160, step: 10}
  th: {unit: mm, choose: [12, 15, 16, 18, 20, 24, 25, 30, 36, 40]}
  tv: {unit: mm, choose: [10, 12, 15, 16, 18, 20, 24, 25, 30]}
positive: [B, H, th, tv]
possible:
  - th <= H
  - tv <= B
require:
  - 0.75 * B <= H <= 1.35 * B
  - B != H
  - H / 6 <= th <= H / 3.5
  - B / 8 <= tv <= th
steps:
  A:
    say: Area, with the overlap counted once
    is: cruciform_area(B, H, th, tv)
    unit: mm^2
  y_bar:
    say: The centroid lies at mid-depth
    is: H / 2
    unit: mm
  I:
    say: Second moment of the vertical bar, plus that of the two side arms
    is: cruciform_second_moment(B, H, th, tv)
    unit: mm^4
  Z:
    say: Section modulus, for the ends of the vertical bar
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
    why: You used the whole enclosing rectangle. Its four corners are empty.
  about-the-bottom:
    step: I
    is: I + A * y_bar^2
    why: You took the second moment about the bottom edge, not the centroid.
  other-axis:
    step: I
    is: cruciform_second_moment(H, B, tv, th)
    why: You found $I$ about the vertical axis. The lengths that are cubed lie at right angles to $x$–$x$.
  side-arms-left-out:
    step: I
    is: rectangle_second_moment(tv, H)
    for: [I, Z]
    why: You counted the vertical bar alone. The side arms add $(B - tv)*th^3/12$ to $I$.
  overlap-counted-twice:
    step: A
    is: B * th + H * tv
    why: You added the areas of two whole bars, which counts their overlap twice.
  whole-depth:
    step: Z
    is: I / H
    why: You divided by the whole depth. The outer fibre is half the depth from the axis.
  transfer-terms-left-out:
    step: I
    is: (B * th^3 + 2 * tv * ((H - th) / 2)^3) / 12
    why: "You took the upper and lower arms about their own centroids. Each must be moved to $x$–$x$."
  overlap-left-out:
    step: A
    is: A - th * tv
    why: "You added the areas of the four arms, and left out the middle where they meet."
figure: {kind: cruciform-section, width: B, depth: H, level: th, upright: tv, axes: x}
stem: >
  The section of a cast strut is a symmetric cross. Its horizontal bar is {{ B }} long overall and {{ th }} thick, and
  its vertical bar is {{ H }} long overall and {{ tv }} thick. The centroidal axis $x$–$x$ runs along the
  horizontal bar.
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
