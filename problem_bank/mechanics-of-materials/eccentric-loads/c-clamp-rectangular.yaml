id: c-clamp-rectangular
title: Frame of a C-clamp of rectangular section
topic: eccentric-loads
idea: "Each section of the frame must balance the clamping force and its moment about the centroid of that section."
givens:
  P: {unit: kN, from: 5, to: 30, step: 1}
  e: {unit: mm, from: 80, to: 200, step: 5}
  z: {unit: mm, from: 30, to: 90, step: 5}
  ratio: {choose: [1.5, 2, 2.5, 3], symbol: k}
  sigma: {unit: MPa, from: 80, to: 140, step: 10}
positive: [P, ratio, sigma]
possible:
  - e >= 0
  - z >= 0
require:
  - 1.5 * b <= e <= 3 * b
  - 0.3 * e <= z <= 0.6 * e
steps:
  M:
    say: Bending moment in the back
    is: P * e
    unit: N*mm
  t:
    say: At the inner edge of X–X, direct and bending tension add up to the permissible stress. The depth is $ratio*t$
    root: rectangle_direct_and_bending(P, M, ratio, t) = sigma
    unit: mm
  b:
    say: Depth of the section
    is: ratio * t
    unit: mm
  A:
    say: Area of the section
    is: t * b
    unit: mm^2
  Z:
    say: Section modulus
    is: rectangle_modulus(t, b)
    unit: mm^3
  sigma_d:
    say: Direct stress at X–X
    is: P / A
    unit: MPa
  sigma_b:
    say: Bending stress at X–X
    is: M / Z
    unit: MPa
  sigma_inner:
    say: Stress at the inner edge of X–X
    is: sigma_d + sigma_b
    unit: MPa
  sigma_outer:
    say: Stress at the outer edge of X–X
    is: sigma_d - sigma_b
    unit: MPa
  h:
    say: Depth of the slanting section Y–Y
    is: b * sqrt(2)
    unit: mm
  sigma_dy:
    say: Direct stress at Y–Y, from the component of the force that is normal to it
    is: P * cos(45 degree) / (t * h)
    unit: MPa
  tau_y:
    say: Mean shear stress at Y–Y, from the component along it
    is: P * sin(45 degree) / (t * h)
    unit: MPa
  sigma_by:
    say: The centroid of Y–Y is on the centre line of the back, so the moment is still $M$
    is: M / rectangle_modulus(t, h)
    unit: MPa
  sigma_i:
    say: Normal stress at the inner end of Y–Y
    is: sigma_dy + sigma_by
    unit: MPa
  sigma_o:
    say: Normal stress at the outer end of Y–Y
    is: sigma_dy - sigma_by
    unit: MPa
  tau_yy_max:
    say: Greatest shear stress at the inner end
    is: sqrt((sigma_i / 2)^2 + tau_y^2)
    symbol: tau_max
    unit: MPa
  sigma_yy_inner:
    say: Greater principal stress at the inner end
    is: sigma_i / 2 + tau_yy_max
    symbol: sigma_1
    unit: MPa
  sigma_yy_outer:
    say: Lesser principal stress at the outer end
    is: sigma_o / 2 - sqrt((sigma_o / 2)^2 + tau_y^2)
    symbol: sigma_2
    unit: MPa
  sigma_zz:
    say: The force is parallel to Z–Z, so it bends the jaw and causes no direct stress
    is: P * z / Z
    unit: MPa
  tau_zz:
    say: The transverse shear stress in a rectangle peaks at 1.5 times its mean
    is: 1.5 * P / A
    unit: MPa
mistakes:
  direct-stress-left-out:
    step: t
    is: cbrt(6 * M / (ratio^2 * sigma))
    for: [t, b]
    why: You sized the back for bending alone. It also carries the whole clamping force in direct tension.
  weak-axis:
    step: t
    root: P / (ratio * t^2) + 6 * M / (ratio * t^3) = sigma
    for: [t, b]
    why: You bent the section about its weak axis. The depth is squared in the section modulus, not the thickness.
  bending-left-out:
    step: t
    is: sqrt(P / (ratio * sigma))
    for: [t, b]
    why: You sized the back for direct tension alone. The force is far from the back, and bending causes most of the stress.
  square-cut:
    step: h
    is: b
    why: You gave Y–Y the depth of the back. A cut at 45° is $sqrt(2)$ times as deep.
  force-resolved-in-moment:
    step: sigma_by
    is: sigma_by * cos(45 degree)
    why: You used only one component of the force in the moment. The whole force acts at the arm $e$.
  direct-stress-at-corner-left-out:
    step: sigma_dy
    is: 0
    why: You left out the direct stress at Y–Y.
  arm-of-the-back:
    step: sigma_zz
    is: M / Z
    why: You used the moment in the back. At Z–Z the arm is only $z$.
  direct-stress-in-jaw:
    step: sigma_zz
    is: sigma_zz + P / A
    why: You added $P/A$. The force lies along Z–Z, so it shears that section and does not pull on it.
  twelve-in-modulus:
    step: Z
    is: t * b^2 / 12
    why: You divided $I$ by the whole depth. The edge is $b/2$ from the centroid, so $Z = t*b^2/6$.
  mean-shear:
    step: tau_zz
    is: P / A
    why: That is the mean shear stress. At the neutral axis of a rectangle it is 1.5 times as great.
  factor-for-a-circle:
    step: tau_zz
    is: 4 * P / (3 * A)
    why: You used 4/3 of the mean, which is for a circle. For a rectangle the factor is 3/2.
  sized-with-twelve:
    step: t
    root: P / (ratio * t^2) + 12 * M / (ratio^2 * t^3) = sigma
    for: [t, b]
    why: "You took the section modulus as $t*b^2/12$. It is $t*b^2/6$."
  force-shared-by-jaws:
    step: t
    root: P / (2 * ratio * t^2) + 3 * M / (ratio^2 * t^3) = sigma
    for: [t, b]
    why: "You gave each jaw half the clamping force. Each carries the whole of it."
  jaw-in-direct-stress:
    step: sigma_zz
    is: P / A
    why: "That is the mean shear stress on Z–Z. The normal stress comes from the moment $P*z$."
  half-force-on-jaw:
    step: sigma_zz
    is: sigma_zz / 2
    why: "You bent the jaw with half the clamping force. Each jaw carries the whole of it."
  factor-for-a-tube:
    step: tau_zz
    is: 2 * P / A
    why: "You used twice the mean, which is for a thin round tube. For a rectangle the factor is 3/2."
  first-moment-to-the-edge:
    step: tau_zz
    is: 3 * P / A
    why: "In the first moment of half the section, you measured to the edge. Its centroid is only $b/4$ from the axis."
figure:
  - {kind: c-clamp, load: P, reach: e}
  - &section {kind: rectangle-section, width: ratio * t, depth: t}
diagram:
  kind: combined-stress
  direct: sigma_d
  bending: sigma_b
  top: sigma_inner
  bottom: sigma_outer
  top_name: inner edge of X–X
  bottom_name: outer edge of X–X
stem: >
  A steel C-clamp grips with a force of {{ P }}. The axis of its screw is {{ e }} from the centroid of section X–X of
  the straight back. The frame has a rectangular section whose depth, in the plane of the frame, is {{ ratio }} times
  its thickness $t$. The permissible tensile stress at X–X is {{ sigma }}.
questions:
  - ask: t
    marks: 2
    difficulty: medium
    text: Find the least thickness, without rounding up to a standard size.
  - ask: sigma_yy_inner
    marks: 2
    difficulty: hard
    figure:
      - {kind: c-clamp, load: P, reach: e, cut: corner}
      - *section
    diagram:
      kind: combined-stress
      direct: sigma_dy
      bending: sigma_by
      top: sigma_i
      bottom: sigma_o
      top_name: inner end of Y–Y
      bottom_name: outer end of Y–Y
    text: >
      The back and the jaws have the least section that this allows, with no rounding up. Section Y–Y runs at 45°
      from the inside to the outside of the square corner between them. Treat it as a section of a straight beam, with
      the shear stress uniform over it and no stress concentration. Find the greatest principal stress at Y–Y.
  - id: back-and-jaw
    difficulty: hard
    diagram: none
    figure:
      - {kind: c-clamp, load: P, reach: e, cut: jaw, jaw: z}
      - *section
    text: >
      The back and the jaws have the least section that this allows, with no rounding up. Section Z–Z cuts squarely
      across a jaw, {{ z }} from the axis of the screw.
    parts:
      - ask: t
        marks: 2
        text: Find the thickness.
      - ask: sigma_zz
        marks: 2
        text: Find the greatest tensile stress normal to Z–Z.
      - ask: tau_zz
        marks: 1
        text: Find the transverse shear stress at the neutral axis of Z–Z.
