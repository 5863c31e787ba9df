id: section-properties-hollow-ellipse
title: Section properties of a hollow ellipse
topic: bending
idea: "The outline and the hole share a centroidal axis, so their second moments subtract."
givens:
  B: {unit: mm, from: 40, to: 90, step: 5}
  H: {unit: mm, from: 60, to: 160, step: 5}
  wall: {unit: mm, from: 5, to: 14, step: 1}
  b: {unit: mm, is: B - 2 * wall, step: 1}
  h: {unit: mm, is: H - 2 * wall, step: 1}
possible:
  - 0 <= b < B
  - 0 <= h < H
require:
  - 1.3 * B <= H <= 2 * B
  - 0.55 * B <= b <= 0.8 * B
steps:
  A:
    say: Area, from the full axes
    is: hollow_ellipse_area(B, H, b, h)
    unit: mm^2
  y_bar:
    say: The centroid lies at mid-depth
    is: H / 2
    unit: mm
  I:
    say: Second moment of the outer ellipse, less that of the hole, from the full axes
    is: hollow_ellipse_second_moment(B, H, b, h)
    unit: mm^4
  Z:
    say: Section modulus, for the outer fibre
    is: section_modulus(I, y_bar)
    unit: mm^3
  k_gyr:
    say: Radius of gyration
    is: radius_of_gyration(I, A)
    unit: mm
    symbol: k
mistakes:
  divisor-of-a-polar-moment:
    step: I
    is: 2 * I
    why: You divided by 32, as for a polar moment. With full axes the divisor is 64.
  as-rectangles:
    step: I
    is: (B * H^3 - b * h^3) / 12
    why: You used the formula for a hollow rectangle.
  other-axis:
    step: I
    is: hollow_ellipse_second_moment(H, B, h, b)
    why: You cubed the minor axes in $I$. Those that are cubed lie at right angles to $x$–$x$.
  hole-left-out:
    step: I
    is: ellipse_second_moment(B, H)
    why: You used the second moment of a solid ellipse. Subtract that of the hole.
  moduli-subtracted:
    step: Z
    is: ellipse_modulus(B, H) - ellipse_modulus(b, h)
    why: You subtracted section moduli. Only second moments subtract; then divide by half the outer depth.
figure: {kind: ellipse-section, width: B, depth: H, inner_width: b, inner_depth: h, axes: x}
stem: >
  The section of a hollow cast arm lies between two concentric ellipses whose major axes are in line. The full
  major and minor axes are {{ H }} and {{ B }} outside, and {{ h }} and {{ b }} inside. The axis $x$–$x$ lies along
  the minor axes.
questions:
  - ask: I
    marks: 1
    difficulty: medium
    text: Find the second moment of area about $x$–$x$.
  - ask: Z
    marks: 2
    difficulty: medium
    text: Find the elastic section modulus about $x$–$x$.
