id: beam-scaling-ratios
title: How bending moment and stress change with the size of a beam
topic: beams
idea: "The constants in a beam formula cancel in a ratio, so only the power of each quantity matters."
givens:
  k_w: {choose: [0.5, 0.6, 0.75, 0.8, 1.1, 1.2, 1.25, 1.3, 1.4, 1.5, 1.6, 1.75, 2, 2.5, 3], default: 1}
  k_L: {choose: [0.5, 0.6, 0.7, 0.75, 0.8, 0.9, 1.1, 1.2, 1.25, 1.3, 1.4, 1.5, 1.6, 1.75, 2, 2.5, 3], default: 1}
  k_b: {choose: [0.5, 0.75, 0.8, 1.2, 1.25, 1.5, 2], default: 1}
  k_h: {choose: [0.5, 0.75, 0.8, 1.2, 1.25, 1.5, 2, 3], default: 1}
  # The power of the span in the moment: 1 for a point load, and 2 for a distributed one.
  n: {choose: [2], default: 2}
positive: [k_w, k_L, k_b, k_h]
steps:
  k_M:
    say: The greatest moment goes as $P*L$ for a point load, and as $w*L^2$ for a distributed one
    is: k_w * k_L^2 if n == 2 else (k_w * k_L if n == 1 else k_w * k_L^n)
    since: false
  k_Z:
    say: The section modulus of a rectangle goes as $b*h^2$
    is: k_b * k_h^2
  k_sigma:
    say: The bending stress goes as $M/Z$
    is: k_M / k_Z
  k_P:
    say: At the same stress $P*L/Z$ is unchanged, so a point load goes as $Z/L$
    is: k_Z / k_L
mistakes:
  span-not-squared:
    step: k_M
    is: k_w * k_L
    why: You scaled the moment with the span once. A longer span has more load as well as a longer arm.
  span-as-deflection:
    step: k_M
    is: k_w * k_L^4
    why: You used the fourth power of the span, which belongs to the deflection.
  depth-cubed:
    step: k_Z
    is: k_b * k_h^3
    why: You scaled with $I$, as the cube of the depth. The outer fibre moves too, so stress goes with the square.
  area-for-modulus:
    step: k_Z
    is: k_b * k_h
    why: You scaled with the area. In bending the depth counts twice.
questions:
  - ask: k_M
    marks: 1
    difficulty: easy
    set: {n: 2}
    text: >
      A simply supported joist carries a uniform load over its whole span. In a new design the span is multiplied by
      {{ k_L }}, and the load per unit length by {{ k_w }}. By what factor is the greatest bending moment multiplied?
    mistakes:
      span-cubed:
        step: k_M
        is: k_w * k_L^3
        why: You used the cube of the span, which belongs to the slope.
      load-unchanged:
        step: k_M
        is: k_L^2
        why: You left out the change in the load per unit length.
      load-squared-too:
        step: k_M
        is: (k_w * k_L)^2
        why: You squared the load as well as the span. In $w*L^2/8$ only the span is squared.
      span-unchanged:
        step: k_M
        is: k_w
        why: You left out the change in the span.
  - ask: k_sigma
    marks: 1
    difficulty: medium
    set: {n: 2, k_w: 1}
    text: >
      A light cantilever of rectangular section carries a uniform load over its whole length. Its length is multiplied
      by {{ k_L }}, its width by {{ k_b }} and its depth by {{ k_h }}. The load per unit length is unchanged. By what
      factor is the greatest bending stress multiplied?
  - ask: k_P
    marks: 1
    difficulty: medium
    text: >
      A light, simply supported beam of rectangular section carries a point load at mid-span. Its span is multiplied
      by {{ k_L }}, its width by {{ k_b }} and its depth by {{ k_h }}. For the same permissible bending stress, by
      what factor is the safe load multiplied?
