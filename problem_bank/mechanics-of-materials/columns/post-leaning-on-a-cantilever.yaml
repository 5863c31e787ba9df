id: post-leaning-on-a-cantilever
title: A rigid post that is steadied by a cantilever
topic: columns
idea: "The post stays upright only while the cantilever pulls it back with a greater moment than the load tips it with."
givens:
  H: {unit: m, from: 2, to: 5, step: 0.25}
  h: {unit: m, from: 1.5, to: 4, step: 0.25}
  E: {unit: GPa, table: steels}
  I: {unit: cm^4, from: 40, to: 400, step: 10}
positive: [H, h, E, I]
possible: [h <= H]
require: [h >= 0.5 * H]
steps:
  k: {say: "The cantilever carries no thrust, and acts as a sideways spring of stiffness", is: 3 * E * I / h^3, unit: kN/m}
  P:
    say: At a small tilt $theta$ the link pulls with $k*h*theta$. Moments about the foot give $P*H*theta = k*h^2*theta$, so
    is: k * h^2 / H
    unit: kN
mistakes:
  tip-held-square: {step: k, is: 12 * E * I / h^3, why: You stopped the tip of the cantilever from turning. The link is pinned.}
  spread-load: {step: k, is: 8 * E * I / h^3, why: You used the deflection under a spread load. The link pulls at the tip.}
  euler-load: {step: P, is: pi^2 * E * I / (4 * h^2), why: "That is the Euler load of the cantilever, which carries no thrust."}
  arm-used-once: {step: P, is: k * h, when: h != H, why: You used the height of the link once. It sets both the stretch and the arm.}
  half-in-spring-only: {step: P, is: P / 2, why: "You kept the half in the spring's energy, but not in the fall of the load."}
  height-of-the-post:
    step: k
    is: 3 * E * I / H^3
    when: h != H
    why: "You found the stiffness of the cantilever from the height of the post."
figure:
  kind: drawing
  says: A loaded post AB on a hinge, tied by a level link to the tip D of an upright cantilever CD.
  height: 100
  parts:
    - {kind: line, points: [[0, 0], [0, H]], member: true}
    - {kind: line, points: [[0.7 * H, 0], [0.7 * H, h]], pen: heavy}
    - {kind: line, points: [[0, h], [0.7 * H, h]]}
    - {kind: support, at: [0, 0], type: pin, text: A}
    - {kind: support, at: [0.7 * H, 0], type: fixed, text: C}
    - {kind: support, at: [0, h], type: hinge}
    - {kind: support, at: [0.7 * H, h], type: hinge, text: D}
    - {kind: label, at: [0, H], side: up-right, text: B}
    - {kind: force, at: [0, H], text: $P$}
    - {kind: dimension, from: [0, 0], to: [0, H], side: left, offset: 30, label: H}
    - {kind: dimension, from: [0.7 * H, 0], to: [0.7 * H, h], side: right, offset: 30, label: h}
stem: >
  A light, rigid post AB, of height {{ H }}, is hinged at its foot and carries a vertical load $P$. A rigid, level,
  pin-ended link ties it to the tip of an upright cantilever CD, of height {{ h }}. Consider movement in the plane shown.
questions:
  - ask: P
    marks: 2
    difficulty: hard
    require: [h < H]
    text: CD has a Young's modulus of {{ E }} and a second moment of area of {{ I }}. Find the critical value of $P$.
  - id: in-symbols
    ask: P
    form: symbolic
    marks: 2
    set: {h: H}
    text: CD has Young's modulus {{ E }} and second moment of area {{ I }}. What is the critical value of $P$?
  - id: taller-frame
    ask: P
    change: {H: 2 * H, h: 2 * h, I: 3 * I}
    mistakes:
      stiffness-only: {step: P, is: k * 1 m, why: You scaled the stiffness of the cantilever alone. The load is that stiffness times a length.}
      square-for-cube: {step: k, is: 3 * E * I / (h^2 * 1 m), why: The stiffness of a cantilever varies inversely as the cube of its length.}
    text: Both heights are doubled, and the second moment of area of CD is trebled. By what factor is the critical load multiplied?
  - id: section-for-load
    ask: I
    knowing: [P]
    marks: 2
    require: [h < H]
    text: Young's modulus is {{ E }}. Find the least second moment of area of CD that keeps the post upright under {{ P }}.
