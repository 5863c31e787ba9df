id: simple-beam-uniform-load
title: A simple beam under a uniform load
topic: beams
idea: "Under a uniform load the moment peaks at mid-span, and the section modulus turns that moment into the greatest stress."
givens:
  w: {unit: kN/m, from: 1, to: 12, step: 0.25, default: 0}
  n: {choose: [1.5, 2, 3, 4], default: 2}
  L: {unit: m, from: 2, to: 7, step: 0.25}
  b: {unit: mm, from: 75, to: 200, step: 25, default: 100}
  h: {unit: mm, from: 150, to: 400, step: 25, default: 200}
  sigma_p: {unit: MPa, from: 6, to: 14, step: 1, default: 10}
positive: [L, b, h, sigma_p]
steps:
  M_max:
    say: The moment is greatest at mid-span, where the shear force is zero
    is: simple_span_uniform_moment(w, L)
    unit: kN*m
  Z:
    say: Section modulus
    is: rectangle_modulus(b, h)
    unit: mm^3
  sigma:
    say: Greatest bending stress
    is: abs(M_max) / Z
    unit: MPa
  M_p:
    say: Moment that the section may carry
    is: sigma_p * Z
    unit: kN*m
  w_p:
    say: The moment at mid-span is $w*L^2/8$, so the permissible load is
    is: 8 * M_p / L^2
    unit: kN/m
  h_min:
    say: The section modulus $b*h^2/6$ must be at least $M_max/sigma_p$
    is: sqrt(6 * abs(M_max) / (b * sigma_p))
    unit: mm
mistakes:
  load-at-centre:
    step: M_max
    is: w * L^2 / 4
    why: You put the whole load at mid-span. Spread evenly, it gives half that moment.
  as-cantilever:
    step: M_max
    is: w * L^2 / 2
    why: You used $w*L^2/2$, which is the moment at the root of a cantilever.
  laid-flat:
    step: Z
    is: h * b^2 / 6
    why: You squared the width. It is the depth, in the plane of the load, that is squared.
  safe-load-at-centre:
    step: w_p
    is: 4 * M_p / L^2
    why: You put the whole load at mid-span. Spread evenly, it gives half that moment.
  built-in-ends:
    step: M_max
    is: w * L^2 / 12
    why: You used the moment of a beam with built-in ends.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  distributed: [{start: 0, end: L, size: w}]
  spans:
    - {start: 0, end: L, size: L}
diagram:
  kind: shear-and-moment
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  distributed: [{start: 0, end: L, size: w}]
questions:
  - ask: M_max
    idea: "By symmetry the shear force is zero at mid-span, so the moment is greatest there."
    marks: 1
    difficulty: easy
    text: >
      A floor joist is simply supported over a span of {{ L }}. It carries a uniformly distributed load of {{ w }},
      including its own weight, over the whole span. Find the greatest bending moment.
    mistakes:
      half-span-in-formula:
        step: M_max
        is: w * L^2 / 32
        why: You put half the span into $w*L^2/8$.
      moments-added:
        step: M_max
        is: 3 * w * L^2 / 8
        why: You added the moment of the load on one half to that of the reaction. They turn opposite ways.
  - ask: sigma
    marks: 1
    difficulty: medium
    require: [3 <= sigma <= 14, 1.4 * b <= h <= 3 * b]
    text: >
      A timber beam of rectangular section, {{ b }} wide and {{ h }} deep, is simply supported over {{ L }}. It
      carries {{ w }}, including its own weight, over the whole span. Find the greatest bending stress.
    mistakes:
      half-span-in-formula:
        step: M_max
        is: w * L^2 / 32
        why: You put half the span into $w*L^2/8$.
      modulus-over-three:
        step: Z
        is: b * h^2 / 3
        why: You divided by 3 in the section modulus. For a rectangle it is $b*h^2/6$.
  - ask: w_p
    marks: 2
    difficulty: medium
    require: [1 <= w_p <= 20, 1.4 * b <= h <= 3 * b, L >= 10 * h]
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
      distributed: [{start: 0, end: L, size: w_p}]
      spans:
        - {start: 0, end: L, size: L}
    diagram:
      kind: shear-and-moment
      length: L
      supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
      distributed: [{start: 0, end: L, size: w_p}]
    text: >
      A timber beam of rectangular section, {{ b }} wide and {{ h }} deep, is simply supported over {{ L }}. The
      bending stress may not exceed {{ sigma_p }}. Find the greatest uniformly distributed load per unit length,
      including its own weight, that it may carry over the whole span.
    mistakes:
      ends-built-in:
        step: w_p
        is: 12 * M_p / L^2
        why: You used the moment of a beam with built-in ends.
      half-span-in-formula:
        step: w_p
        is: 32 * M_p / L^2
        why: You put half the span into $w*L^2/8$.
      modulus-over-three:
        step: Z
        is: b * h^2 / 3
        why: You divided by 3 in the section modulus. For a rectangle it is $b*h^2/6$.
  - ask: h_min
    marks: 2
    difficulty: medium
    require: [1.4 * b <= h_min <= 3 * b]
    text: >
      A timber joist of rectangular section, {{ b }} wide, is to be simply supported over {{ L }}. It will carry
      {{ w }}, including its own weight, over the whole span. Find the least depth for which the bending stress does
      not exceed {{ sigma_p }}.
    mistakes:
      half-span-in-formula:
        step: M_max
        is: w * L^2 / 32
        why: You put half the span into $w*L^2/8$.
  - id: safe-load-after-change
    ask: w_p
    change: {L: n * L, h: 2 * h}
    figure: none
    diagram: none
    stem: A simply supported beam of rectangular section carries a uniform load, which is limited by the bending stress.
    text: >
      Its depth is doubled, and its span is made {{ n }} times as long. By what factor is the safe load per unit
      length multiplied?
  - id: longest-span
    ask: L
    knowing: [w_p]
    marks: 2
    figure: none
    diagram: none
    require: [2 <= w_p <= 15, 1.5 * b <= h <= 3 * b]
    mistakes:
      ends-fixed:
        step: w_p
        is: 12 * M_p / L^2
        why: You used the moment of a beam with built-in ends.
      root-moment:
        step: w_p
        is: 2 * M_p / L^2
        why: You used the moment at the root of a cantilever.
      inertia-about-edge:
        step: Z
        is: 2 * b * h^2 / 3
        why: You used $b*h^3/3$, the second moment about an edge. About the neutral axis it is $b*h^3/12$.
    stem: A simply supported timber joist, {{ b }} wide and {{ h }} deep, carries {{ w_p }}, including its own weight.
    text: The bending stress may not exceed {{ sigma_p }}. Find the greatest span.
