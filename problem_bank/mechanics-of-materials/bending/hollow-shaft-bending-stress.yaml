id: hollow-shaft-bending-stress
title: Section properties and bending stress of a tube
topic: bending
givens:
  M: {unit: N*m, from: 200, to: 9000, step: 100}
  d_o: {unit: mm, from: 40, to: 130, step: 2}
  d_i: {unit: mm, from: 20, to: 110, step: 2}
positive: [d_o]
possible:
  - 0 <= d_i < d_o
require:
  - 0.5 * d_o <= d_i <= 0.85 * d_o
  - 30 <= sigma <= 160
steps:
  I:
    say: Second moment of area about a diameter
    is: tube_second_moment(d_o, d_i)
    unit: mm^4
  Z:
    say: Section modulus, for the outer fibre
    is: I / (d_o / 2)
    unit: mm^3
  A:
    say: Area
    is: tube_area(d_o, d_i)
    unit: mm^2
  k_gyr:
    say: Radius of gyration
    is: radius_of_gyration(I, A)
    unit: mm
    symbol: k
  sigma:
    say: Bending stress at the outer fibre
    is: abs(M) / Z
    unit: MPa
mistakes:
  polar-moment:
    step: I
    is: tube_polar_moment(d_o, d_i)
    why: You used the polar moment, with 32. About a diameter the divisor is 64.
  bore-left-out:
    step: I
    is: circle_second_moment(d_o)
    why: You used the second moment of a solid section. Subtract that of the bore.
  moduli-subtracted:
    step: Z
    is: pi * (d_o^3 - d_i^3) / 32
    why: You subtracted section moduli. Only second moments subtract; then divide by the outer radius.
  diameter-as-fibre-distance:
    step: Z
    is: I / d_o
    why: You divided by the diameter. The outer fibre is one radius from the neutral axis.
figure: {kind: round-section, diameter: d_o, bore: d_i}
diagram: {kind: bending-profile, stress: sigma, depth: d_o, bore: d_i}
stem: The tubular axle of a trailer has an outer diameter of {{ d_o }} and an inner diameter of {{ d_i }}.
questions:
  - ask: sigma
    marks: 1
    difficulty: easy
    text: It carries a bending moment of {{ M }}. Find the greatest bending stress.
  - ask: I
    marks: 1
    difficulty: easy
    text: Find the second moment of area of its section about a diameter.
  - ask: Z
    marks: 1
    difficulty: easy
    text: Find its elastic section modulus in bending.
  - ask: k_gyr
    marks: 1
    difficulty: medium
    text: Find the radius of gyration of its section about a diameter.
