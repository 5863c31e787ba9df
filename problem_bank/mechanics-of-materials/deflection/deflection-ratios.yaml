id: deflection-ratios
title: How deflection changes with load and size
topic: deflection
idea: "The constants in a deflection formula cancel in a ratio, so only the power of each quantity matters."
givens:
  k_P: {choose: [0.5, 0.75, 1.2, 1.25, 1.5, 2, 2.5, 3], default: 1}
  k_L: {choose: [0.5, 0.75, 0.8, 1.2, 1.25, 1.5, 2], default: 1}
  k_b: {choose: [0.5, 0.75, 0.8, 1.2, 1.25, 1.5, 2], default: 1}
  k_h: {choose: [0.5, 0.75, 0.8, 1.2, 1.25, 1.5, 2], default: 1}
  k_d: {choose: [0.75, 0.8, 1.2, 1.25, 1.5, 2], default: 1}
  b: {unit: mm, from: 40, to: 100, step: 5, default: 1}
  h: {unit: mm, from: 100, to: 300, step: 10, default: 1}
positive: [k_L, k_b, k_h, k_d, b, h]
steps:
  r_round:
    say: The deflection is $P*L^3/(3*E*I)$, and the second moment goes as $d^4$
    is: k_P * k_L^3 / k_d^4
    symbol: r
  r_joist:
    say: The deflection is $5*w*L^4/(384*E*I)$, and the second moment goes as $b*h^3$
    is: k_L^4 / (k_b * k_h^3)
    symbol: r
  r_flat:
    say: The deflection goes inversely as the second moment, which falls from $b*h^3/12$ to $h*b^3/12$
    is: (h / b)^2
    symbol: r
mistakes:
  diameter-cubed:
    step: r_round
    is: r_round * k_d
    why: You used $d^3$, as for stress. The second moment of area goes as $d^4$.
  length-squared:
    step: r_round
    is: r_round / k_L
    why: You used $L^2$, as for the slope. The deflection goes as $L^3$.
  span-cubed:
    step: r_joist
    is: r_joist / k_L
    why: You used $L^3$, as for a fixed total load. Here the total load grows with the span.
  depth-squared:
    step: r_joist
    is: r_joist * k_h
    why: You used $b*h^2$, as for stress. The second moment of area goes as $b*h^3$.
  ratio-of-stresses:
    step: r_flat
    is: h / b
    why: That is the ratio of the stresses, which follow the section modulus.
  width-kept:
    step: r_flat
    is: (h / b)^3
    why: You changed the depth alone. The width changes too when the joist is turned.
questions:
  - ask: r_round
    difficulty: easy
    require: 0.1 <= r_round <= 40
    text: >
      A light cantilever of solid circular section carries a transverse load at its free end. The load is multiplied by
      {{ k_P }}, the length by {{ k_L }} and the diameter by {{ k_d }}. The material is unchanged and stays elastic. By
      what factor is the deflection of the free end multiplied?
    mistakes:
      length-to-fourth:
        step: r_round
        is: r_round * k_L
        why: You used $L^4$, which is for a given load per unit length.
      diameter-squared:
        step: r_round
        is: r_round * k_d^2
        why: You scaled with the area. The second moment of area goes as $d^4$.
      load-unchanged:
        step: r_round
        is: r_round / k_P
        why: You left out the change in the load.
  - ask: r_joist
    require: 0.05 <= r_joist <= 40
    text: >
      A light, simply supported joist of rectangular section carries a uniform load. Its span is multiplied by {{ k_L }},
      its width by {{ k_b }} and its depth by {{ k_h }}. The material and the load per unit length are unchanged. By what
      factor is its greatest elastic deflection multiplied?
    mistakes:
      sides-swapped:
        step: r_joist
        is: k_L^4 / (k_h * k_b^3)
        when: k_b != k_h
        why: You cubed the width. It is the depth that is cubed.
      span-squared:
        step: r_joist
        is: r_joist / k_L^2
        why: You used $L^2$, as for the moment. The deflection goes as $L^4$.
      width-left-out:
        step: r_joist
        is: r_joist * k_b
        why: You left out the change in the width.
  - ask: r_flat
    difficulty: easy
    require: 1.2 * b <= h <= 5 * b
    figure: {kind: rectangle-section, width: b, depth: h}
    text: >
      A light timber joist, {{ b }} wide and {{ h }} deep, is laid flat by mistake, so that its width and depth change
      places. The span, supports and vertical load are unchanged. By what factor is its elastic deflection multiplied?
    mistakes:
      fourth-power:
        step: r_flat
        is: (h / b)^4
        why: You used the fourth power, as when the width and the depth shrink together. Here the width grows.
      area-unchanged:
        step: r_flat
        is: 1
        why: The area is unchanged, but deflection depends on the second moment of area.
