id: section-properties-parallel-plates
title: Section properties of two parallel plates
topic: bending
idea: "The plates bend as one section, so they act as a deep rectangle with its middle taken out."
givens:
  B: {unit: mm, from: 60, to: 200, step: 10}
  H: {unit: mm, from: 60, to: 200, step: 10}
  t: {unit: mm, choose: [8, 10, 12, 15, 16, 18, 20, 25]}
positive: [B, H, t]
possible:
  - 2 * t <= H
require:
  - 0.7 * B <= H <= 1.6 * B
  - H / 12 <= t <= H / 5
steps:
  h:
    say: Clear gap between the plates
    is: H - 2 * t
    unit: mm
  A:
    say: Area
    is: twin_plates_area(B, H, h)
    unit: mm^2
  y_bar:
    say: The centroid lies at mid-depth
    is: H / 2
    unit: mm
  I:
    say: Second moment of the enclosing rectangle, less that of the gap
    is: twin_plates_second_moment(B, H, h)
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
  gap-left-in:
    step: I
    is: B * H^3 / 12
    for: [I, Z]
    why: You used the whole enclosing rectangle. Take off the gap.
  arm-to-the-outer-face:
    step: I
    is: 2 * (B * t^3 / 12 + B * t * (H / 2)^2)
    why: In the parallel-axis theorem you measured to the outer face of each plate. Measure to its centroid.
  one-plate:
    step: I
    is: I / 2
    why: You counted the second moment of one plate only.
  plates-bend-separately:
    step: I
    is: 2 * rectangle_second_moment(B, t)
    for: [I, k_gyr]
    why: You took each plate about its own centroid. Each must be moved to $x$–$x$ by the parallel-axis theorem.
  moduli-subtracted:
    step: Z
    is: rectangle_modulus(B, H) - rectangle_modulus(B, h)
    why: You subtracted section moduli. Only second moments subtract; then divide by half the overall depth.
  arm-between-plates:
    step: I
    is: 2 * (B * t^3 / 12 + B * t * (H - t)^2)
    why: "In the parallel-axis theorem you used the distance between the centroids of the plates. Each is half of that from $x$–$x$."
  area-of-one-plate:
    step: A
    is: B * t
    why: "You divided the second moment of both plates by the area of one."
figure: {kind: twin-plates-section, width: B, depth: H, plate: t, axes: x}
stem: >
  A girder has two horizontal plates, each {{ B }} wide and {{ t }} thick, one directly above the other. Its overall
  depth is {{ H }}. Lacing of negligible area makes the plates act as one section. The axis $x$–$x$ is parallel to
  the plates and midway between them.
questions:
  - ask: I
    marks: 1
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
