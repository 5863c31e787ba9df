id: beam-shapes-compared
title: Square, rectangular, round and hollow beams compared
topic: bending
idea: "At a given stress, the moment that a beam carries depends on its section modulus, so shape matters as well as area."
tables:
  rectangles:
    columns: {flat: "", r: ""}
    rows:
      - [a square with its sides level and upright, 1]
      - [a rectangle 1.5 times as deep as it is wide, 1.5]
      - [a rectangle twice as deep as it is wide, 2]
      - [a rectangle 2.5 times as deep as it is wide, 2.5]
      - [a rectangle three times as deep as it is wide, 3]
      - [a rectangle twice as wide as it is deep, 0.5]
  rounds:
    columns: {round: "", k: ""}
    rows:
      - [a solid circle, 0]
      - [a circular tube whose bore is half its outer diameter, 0.5]
      - [a circular tube whose bore is 0.6 of its outer diameter, 0.6]
      - [a circular tube whose bore is 0.75 of its outer diameter, 0.75]
      - [a circular tube whose bore is 0.8 of its outer diameter, 0.8]
givens:
  flat: {table: rectangles}
  r: {table: rectangles, told_by: flat, default: 1}
  round: {table: rounds}
  k: {table: rounds, told_by: round, default: 0}
  d: {unit: mm, from: 40, to: 220, step: 5, default: 100}
positive: [r, d]
possible:
  - 0 <= k < 1
steps:
  d_i: {say: Bore of B, is: k * d, unit: mm}
  area: {say: Area of B, is: "tube_area(d, d_i) if k > 0 else circle_area(d)", unit: mm^2, since: false}
  Z_B: {say: Section modulus of B, is: "tube_modulus(d, d_i) if k > 0 else circle_modulus(d)", unit: mm^3, since: false}
  I_B:
    say: Second moment of B
    is: tube_second_moment(d, d_i) if k > 0 else circle_second_moment(d)
    unit: mm^4
    since: false
  b: {say: "Width of A for the same area, where $r$ is its depth over its width", is: sqrt(area / r), unit: mm}
  h: {say: Depth of A, is: r * b, unit: mm}
  Z_A: {say: Section modulus of A, is: "rectangle_modulus(b, h)", unit: mm^3}
  I_A: {say: Second moment of A, is: "rectangle_second_moment(b, h)", unit: mm^4}
  strength_ratio: {say: "At one stress, the moment varies as the section modulus", is: Z_A / Z_B, symbol: ratio}
  stress_ratio: {say: "Under one moment, the stress varies inversely as the section modulus", is: Z_B / Z_A, symbol: ratio}
  deflection_ratio: {say: The deflection varies inversely as the second moment, is: I_B / I_A, symbol: ratio}
  b_s:
    say: Equal strength needs equal section moduli. With $r$ for its depth over its width, the width of A is
    is: rectangle_width_for_modulus(Z_B, r)
    unit: mm
  weight_ratio: {say: The weights are in the ratio of the areas, is: r * b_s^2 / area, symbol: ratio}
mistakes:
  polar-modulus:
    step: Z_B
    is: 2 * Z_B
    why: You used the polar modulus of the round section, which is for torsion. In bending it is half as much.
  polar-moment:
    step: I_B
    is: 2 * I_B
    why: You used the polar moment of the round section. Bending needs the second moment about a diameter.
  wrong-axis:
    step: Z_A
    is: rectangle_modulus(h, b)
    also: {I_A: "rectangle_second_moment(h, b)"}
    when: r != 1
    why: You exchanged the width and the depth of the rectangle.
  depth-as-diameter:
    step: b
    is: d / r
    why: You made A as deep as B. It is their areas that are equal.
  strength-inverted:
    step: strength_ratio
    is: Z_B / Z_A
    why: You inverted the ratio. The beam with the larger section modulus carries the larger moment.
  stress-inverted:
    step: stress_ratio
    is: Z_A / Z_B
    why: You inverted the ratio. The beam with the larger section modulus has the smaller stress.
  deflection-inverted:
    step: deflection_ratio
    is: I_A / I_B
    why: That is the ratio of the stiffnesses. The stiffer beam deflects less.
  weight-inverted:
    step: weight_ratio
    is: 1 / weight_ratio
    why: That is the weight of B over the weight of A.
  weight-as-modulus:
    step: weight_ratio
    is: weight_ratio^1.5
    why: You inverted the ratio of strengths at equal area. Area grows only as the 2/3 power of the section modulus.
  diameter-as-fibre-distance:
    step: Z_B
    is: Z_B / 2
    why: "You divided the second moment of B by its diameter. The outer fibre is one radius from the axis."
  width-as-diameter:
    step: b
    is: d
    when: r > 1
    for: stress_ratio
    why: "You made A as wide as B. It is their areas that are equal."
figure: [{kind: rectangle-section, width: b, depth: h}, {kind: round-section, diameter: d, bore: d_i}]
stem: >
  Two beams, A and B, are of the same material and length, and bend in a vertical plane. The section of A is
  {{ flat }}. That of B is {{ round }}. B is {{ d }} in overall diameter.
questions:
  - id: against-solid-round
    ask: stress_ratio
    marks: 1
    difficulty: easy
    set: {k: 0}
    stem: >
      A solid round axle B, {{ d }} in diameter, is to be replaced by a bar A of the same cross-sectional area. The
      section of A is {{ flat }}.
    text: >
      Both carry the same bending moment in a vertical plane. Find the ratio of the greatest bending stress in A to
      that in B.
  - ask: strength_ratio
    marks: 2
    require: abs(strength_ratio - 1) >= 0.06
    text: >
      Their cross-sectional areas are equal. For the same permissible stress, find the ratio of the bending moment
      that A can carry to that which B can.
  - ask: deflection_ratio
    idea: "With the material, span and load alike, only the second moment of area can make the deflections differ."
    marks: 2
    require: abs(deflection_ratio - 1) >= 0.04
    text: >
      Their cross-sectional areas are equal, and they are supported and loaded alike. Find the ratio of the greatest
      bending deflection of A to that of B.
  - ask: weight_ratio
    marks: 2
    difficulty: hard
    require: abs(weight_ratio - 1) >= 0.06
    text: >
      A is sized to have the same greatest stress as B under the same bending moment. Find the ratio of the weight of A
      to that of B.
