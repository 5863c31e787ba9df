id: section-properties-hollow-rectangle
title: Section properties of a hollow rectangle or square
topic: bending
idea: "The tube is a solid rectangle less a hole with the same centre, so their second moments subtract."
givens:
  H: {unit: mm, from: 50, to: 250, step: 5}
  aspect: {choose: [0.5, 0.6, 0.7]}
  B: {unit: mm, is: aspect * H, step: 5}
  t: {unit: mm, from: 4, to: 20, step: 1}
positive: [B, H, t]
possible:
  - 2 * t <= min(B, H)
require:
  - H / 22 <= t <= B / 6
steps:
  b:
    say: Inside width
    is: B - 2 * t
    unit: mm
  h:
    say: Inside depth
    is: H - 2 * t
    unit: mm
  A:
    say: Area
    is: hollow_rectangle_area(B, H, b, h)
    unit: mm^2
  y_bar:
    say: The centroid lies at mid-depth
    is: H / 2
    unit: mm
  I:
    say: Second moment of the outline, less that of the hole
    is: hollow_rectangle_second_moment(B, H, b, h)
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
  one-wall-subtracted:
    step: b
    is: B - t
    also: {h: H - t}
    for: [I, Z]
    why: You subtracted one wall to find each inside size. There is a wall on both sides.
  other-axis:
    step: I
    is: hollow_rectangle_second_moment(H, B, h, b)
    when: B != H
    why: You cubed the widths in $I$. The sides that are cubed lie at right angles to the axis.
  hole-left-out:
    step: I
    is: rectangle_second_moment(B, H)
    why: You used the second moment of a solid section. Subtract that of the hole.
  moduli-subtracted:
    step: Z
    is: rectangle_modulus(B, H) - rectangle_modulus(b, h)
    why: You subtracted section moduli. Only second moments subtract; then divide by half the outer depth.
  gross-area:
    step: A
    is: B * H
    why: You divided by the area of the whole outline. Use the area of the metal.
  about-the-bottom:
    step: I
    is: I + A * y_bar^2
    why: "You took the second moment about the bottom face, not the centroid."
  walls-at-the-outline:
    step: I
    is: t * H^3 / 6 + B * t * H^2 / 2
    why: "You treated the walls as thin lines along the outside. That puts them too far out, and counts the corners twice."
  inner-fibre:
    step: Z
    is: 2 * I / h
    why: "You divided by the distance to the inside of the wall. The stress is greatest at the outside."
  as-solid:
    step: k_gyr
    is: H / sqrt(12)
    why: "That is for a solid section. A tube's area lies farther from the axis."
figure: {kind: box-section, width: B, depth: H, wall: t, axes: x}
stem: >
  The boom of a crane is a {% if B == H %}square{% else %}rectangular{% endif %} tube, {{ B }} wide and {{ H }} deep
  outside, with a uniform wall {{ t }} thick and sharp corners. The axis $x$–$x$ passes through the centroid of the
  section, parallel to the width.
questions:
  - ask: I
    marks: 1
    difficulty: easy
    text: Find the second moment of area about $x$–$x$.
  - ask: Z
    marks: 2
    difficulty: medium
    text: Find the elastic section modulus about $x$–$x$.
  - id: square-Z
    ask: Z
    marks: 2
    difficulty: medium
    set: {aspect: 1}
    text: Find the elastic section modulus about $x$–$x$.
  - id: square-k
    ask: k_gyr
    marks: 2
    difficulty: medium
    set: {aspect: 1}
    text: Find the radius of gyration about $x$–$x$.
