id: section-properties-circle
title: Section properties of a circle
topic: bending
idea: "The section modulus is the second moment over the distance to the outer fibre, which in a circle is the radius."
givens:
  d: {unit: mm, from: 16, to: 140, step: 2}
positive: [d]
steps:
  A:
    say: Area
    is: circle_area(d)
    unit: mm^2
  y_bar:
    say: Distance from the centroid to the edge
    is: d / 2
    unit: mm
  I:
    say: Second moment of area about a diameter
    is: circle_second_moment(d)
    unit: mm^4
  Z:
    say: Section modulus
    is: section_modulus(I, y_bar)
    unit: mm^3
  k_gyr:
    say: Radius of gyration
    is: radius_of_gyration(I, A)
    unit: mm
    symbol: k
  I_tangent:
    say: Move to the tangent by the parallel-axis theorem
    is: parallel_axis_moment(I, A, y_bar)
    unit: mm^4
    symbol: I_a
mistakes:
  diameter-in-radius-formula:
    step: I
    is: pi * d^4 / 4
    for: [Z, I_tangent]
    why: You put the diameter into $pi*r^4/4$.
  moved-by-a-diameter:
    step: I_tangent
    is: I + A * d^2
    why: You moved the axis by a diameter. A tangent is one radius from the centre.
  radius-in-diameter-formula:
    step: Z
    is: pi * (d / 2)^3 / 32
    why: You put the radius into $pi*d^3/32$.
  polar-moment:
    step: I
    is: circle_polar_moment(d)
    why: You used the polar moment, $pi*d^4/32$. About a diameter the divisor is 64.
  diameter-as-fibre-distance:
    step: Z
    is: I / d
    why: You divided by the diameter. The outer fibre is one radius from the axis.
  radius-of-the-circle:
    step: k_gyr
    is: d / 2
    why: That is the radius of the circle. The radius of gyration is $sqrt(I/A)$, which is half of it.
  quarter-of-the-radius:
    step: k_gyr
    is: d / 8
    why: You took a quarter of the radius. The radius of gyration is a quarter of the diameter.
  axis-not-moved:
    step: I_tangent
    is: I
    why: That is about a diameter. Add $A*y_bar^2$ to reach the tangent.
  own-moment-left-out:
    step: I_tangent
    is: A * y_bar^2
    why: You kept only the transfer term. Add the second moment about a diameter.
figure: {kind: round-section, diameter: d, axes: x}
stem: A solid round push rod has a diameter of {{ d }}.
questions:
  - ask: Z
    marks: 1
    difficulty: easy
    text: Find its elastic section modulus in bending about a diameter $x$–$x$.
  - ask: k_gyr
    idea: "The radius of gyration is the distance at which the whole area would have the same second moment."
    marks: 1
    difficulty: easy
    text: Find the radius of gyration of its section about a diameter $x$–$x$.
  - ask: I_tangent
    idea: "A tangent is parallel to a diameter and one radius from it, so the parallel-axis theorem applies."
    marks: 1
    difficulty: medium
    figure: {kind: round-section, diameter: d, axes: a}
    text: Find the second moment of area of its section about a tangent $a$–$a$ in the plane of the section.
