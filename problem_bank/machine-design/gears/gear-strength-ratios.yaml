id: gear-strength-ratios
title: How the strength of a pinion changes with its size
topic: gears
idea: "A tooth is a cantilever whose thickness and height both grow with the module, so the load that it can carry goes as the module times the face width."
givens:
  m1: {unit: mm, choose: [2, 2.5, 3, 4, 5, 6]}
  m2: {unit: mm, choose: [3, 4, 5, 6, 8, 10]}
  b1: {unit: mm, from: 20, to: 70, step: 2}
  b2: {unit: mm, from: 25, to: 120, step: 5}
positive: [m1, m2, b1, b2]
require:
  - m1 < m2 <= 2 * m1
  - b1 != b2
  - 8 * m1 <= b1 <= 14 * m1
  - 8 * m2 <= b2 <= 14 * m2
steps:
  r_F: {say: "The form factor is unchanged, so the beam strength $sigma*b*m*Y$ goes as $b*m$", is: b2 * m2 / (b1 * m1)}
  r_T: {say: The pitch radius also grows with the module, is: r_F * m2 / m1}
mistakes:
  module-squared:
    step: r_F
    is: b2 * m2^2 / (b1 * m1^2)
    why: You scaled the section modulus of the root but not the height of the tooth, which also grows with the module.
  width-ignored: {step: r_F, is: m2 / m1, why: You left out the change in face width.}
  same-radius: {step: r_T, is: r_F, why: "That is the ratio of tooth loads. With the same teeth, a larger module also gives a larger radius."}
  module-ignored: {step: r_F, is: b2 / b1, for: r_F, why: You left out the change of module. A larger tooth is stronger.}
stem: >
  A spur pinion of module {{ m1 }} and face width {{ b1 }} is replaced by one of module {{ m2 }} and face width {{ b2 }}.
  The material, the tooth form and the number of teeth are unchanged.
questions:
  - {ask: r_F, marks: 1, difficulty: easy, text: "By what factor is the Lewis beam strength of a tooth multiplied?"}
  - {ask: r_T, marks: 1, difficulty: medium, text: "By what factor is its static torque capacity, as limited by tooth bending, multiplied?"}
