id: hollow-shaft-bending-stress
title: Section properties and bending stress of a tube
topic: bending
idea: "A tube is a solid circle less its bore, and since both have the same centre, their second moments subtract."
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
  squares-subtracted-first:
    step: I
    is: pi * (d_o^2 - d_i^2)^2 / 64
    for: I
    why: "You used $(d_o^2 - d_i^2)^2$ in place of $d_o^4 - d_i^4$."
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
  - id: bore-for-stress
    ask: d_i
    knowing: [sigma]
    figures: 4
    marks: 2
    require: [d_i >= 0.65 * d_o]
    without: [bore-left-out, diameter-as-fibre-distance]
    mistakes:
      radius-given: {step: d_i, is: d_i / 2, why: That is the inner radius. Double it.}
      wall-given: {step: d_i, is: (d_o - d_i) / 2, why: That is the thickness of the wall.}
    stem: A tubular axle has an outer diameter of {{ d_o }}.
    text: Under a bending moment of {{ M }}, the stress must not exceed {{ sigma }}. Find the greatest inner diameter.
  - id: bored-out
    ask: sigma
    set: {d_i: d_o / 2}
    form: symbolic
    diagram: none
    stem: A tube has an outer diameter {{ d_o }}, and a bore of half that.
    text: What is the greatest stress under a bending moment {{ M }}?
  - id: scaled-up
    ask: sigma
    change: {d_o: 2 * d_o, d_i: 2 * d_i, M: 3 * M}
    mistakes:
      as-second-moment: {step: Z, is: I / (1 mm), why: You scaled by the second moment. The outer fibre moves out too.}
      as-area: {step: Z, is: "tube_area(d_o, d_i) * 1 mm", why: You scaled by the area. The section modulus goes as the cube of the size.}
    figure: none
    diagram: none
    stem: Both diameters of a tubular axle are doubled, and its bending moment is trebled.
    text: By what factor is the greatest bending stress multiplied?
