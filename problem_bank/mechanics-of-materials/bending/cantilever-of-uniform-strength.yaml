id: cantilever-of-uniform-strength
title: A cantilever of uniform strength
topic: bending
idea: "For the stress to be the same all along, the section modulus must grow in step with the bending moment."
givens:
  L: {unit: mm, from: 400, to: 1000, step: 50}
  x: {unit: mm, from: 100, to: 800, step: 50, default: 0}
  h0: {unit: mm, from: 40, to: 120, step: 5, default: 100}
  P: {unit: N, from: 200, to: 2000, step: 50, default: 1000}
  h: {unit: mm, choose: [8, 10, 12, 14, 16, 20], default: 10}
  sigma: {unit: MPa, from: 200, to: 400, step: 20, default: 200}
  E: {unit: GPa, choose: [200, 205, 210], default: 200}
positive: [L, h0, P, h, sigma, E]
possible:
  - 0 <= x <= L
steps:
  s: {say: Distance of the section from the load, is: L - x, unit: mm}
  h_x:
    say: The stress $6*P*s/(b*h^2)$ is the same at every section, so the depth goes as the root of $s$
    is: h0 * sqrt(s / L)
    unit: mm
  M: {say: Bending moment at the fixed end, is: P * L, unit: N*m}
  b0: {say: The section modulus $b*h^2/6$ must equal $M/sigma$, is: 6 * M / (sigma * h^2), unit: mm}
  R:
    say: The stress and the thickness are uniform, so the strip bends to one radius
    is: E * h / (2 * sigma)
    unit: mm
  delta: {say: Deflection at the end of a shallow circular arc, is: L^2 / (2 * R), unit: mm}
mistakes:
  from-the-wall: {step: s, is: x, why: You used the distance from the wall. The moment grows with the distance from the load.}
  linear-depth:
    step: h_x
    is: h0 * s / L
    why: You tapered the depth linearly. The section modulus goes as the square of the depth.
  cube-root: {step: h_x, is: h0 * cbrt(s / L), why: "You kept $M/I$ constant. Uniform stress needs $M/Z$ constant."}
  twelve-for-six: {step: b0, is: 2 * b0, why: "You used $b*h^2/12$. The section modulus is $b*h^2/6$."}
  as-simple-span: {step: M, is: P * L / 4, why: "You used $P*L/4$, which is for a simply supported span."}
  as-prismatic:
    step: delta
    is: 2 * delta / 3
    why: You used $P*L^3/(3*E*I)$ with the section at the wall. The tapered strip deflects half as much again.
  whole-thickness: {step: R, is: 2 * R, why: You took the outer fibre at the whole thickness from the neutral axis.}
  slope-times-length:
    step: delta
    is: L^2 / R
    why: "You multiplied the slope at the tip by the whole length. The slope grows from zero, so its mean is half of that."
  depth-tapered:
    step: delta
    is: 4 * delta / 3
    why: "You doubled the deflection of a uniform cantilever, as for a tapered depth. With a tapered width the factor is 1.5."
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: fixed}]
  forces: [{at: L, size: P}]
  spans: [{start: 0, end: L, size: L}]
stem: >
  A flat cantilever spring of hardened steel is {{ L }} long and has a constant thickness of {{ h }}. It carries a
  transverse load at its free end. Its width varies so that the greatest bending stress is {{ sigma }} at every section.
questions:
  - ask: h_x
    marks: 1
    difficulty: easy
    require: [0.2 * L <= x <= 0.8 * L, L >= 7 * h0]
    figure: none
    diagram: {kind: uniform-strength-outline, length: L, root: h0}
    stem: >
      A light cantilever arm, {{ L }} long, carries a transverse load at its free end. Its section is a rectangle of
      constant width, whose depth varies so that the greatest bending stress is the same at every section.
    text: The depth is {{ h0 }} at the fixed end. Find the depth at {{ x }} from the fixed end.
  - ask: b0
    marks: 1
    require: 4 * h <= b0 <= L / 4
    diagram: {kind: uniform-strength-outline, length: L, root: b0, plan: true}
    text: The load is {{ P }}. Find the width at the fixed end.
  - ask: delta
    idea: "The same stress at the same thickness means the same curvature everywhere, so the spring bends into a circular arc."
    marks: 2
    difficulty: hard
    require: delta <= L / 10
    text: Young's modulus is {{ E }}. Find the deflection of the free end, by small-deflection theory.
