id: spring-falling-mass
title: A mass that falls on a spring
topic: springs
idea: "The block is at rest at the top and again at the bottom, so the spring stores all the work of its weight over the whole fall."
givens:
  m: {unit: kg, from: 10, to: 100, step: 5}
  h: {unit: mm, from: 40, to: 300, step: 20}
  k: {unit: N/mm, from: 10, to: 80, step: 5, default: 20}
  x: {unit: mm, from: 40, to: 150, step: 10, default: 100}
  g: {unit: m/s^2, choose: [9.81], default: 9.81}
positive: [m, k, x, g]
possible:
  - h >= 0
require:
  - delta <= 180
steps:
  W:
    say: Weight
    is: m * g
    unit: N
  delta:
    say: The work of the weight is all stored, so $W*(h + delta) = k*delta^2/2$
    is: spring_drop_compression(W, h, k)
    unit: mm
  F_max:
    say: Force at the greatest compression
    is: k * delta
    unit: N
  k_req:
    say: The weight falls through $h + x$, and its work is stored as $k*x^2/2$
    is: 2 * W * (h + x) / x^2
    unit: N/mm
mistakes:
  static-deflection:
    step: delta
    is: W / k
    why: You found the compression at rest. The moving mass overshoots that position.
  fall-during-compression-left-out:
    step: delta
    is: sqrt(2 * W * h / k)
    when: h > 0
    why: You used $W*h$ for the work. The mass falls further as the spring shortens.
  half-left-out:
    step: delta
    is: spring_drop_compression(W, h, 2 * k)
    when: h > 0
    why: You took the stored energy as $k*delta^2$. It is half of that.
  free-fall-only:
    step: k_req
    is: 2 * W * h / x^2
    why: You used $W*h$ for the work. The mass falls further as the spring shortens.
  stiffness-without-half:
    step: k_req
    is: k_req / 2
    why: You took the stored energy as $k*x^2$. It is half of that.
  mass-as-weight: {step: W, is: m * 1 m/s^2, why: You used the mass in kilograms as the weight in newtons.}
  fall-counted-twice: {step: delta, is: "spring_drop_compression(W, 2 * h, k)", when: h > 0, why: "You counted the free fall twice, as kinetic energy at impact and again as work of the weight."}
  root-left-out: {step: delta, is: 2 * W / k + 2 * h, when: h > 0, why: "You left the square root out of the impact factor, $1 + sqrt(1 + 2*h*k/W)$."}
  static-added: {step: delta, is: delta + W / k, why: "You added the static compression. The energy balance already includes it."}
  stiffness-with-fall-twice: {step: k_req, is: 2 * W * (2 * h + x) / x^2, when: h > 0, why: "You counted the free fall twice, as kinetic energy at impact and again as work of the weight."}
figure: {kind: spring-drop, mass: m, height: h, stiffness: k}
diagram: {kind: spring-load-line, load: F_max, deflection: delta}
stem: >
  In a drop test, a block of mass {{ m }} is released from rest {{ h }} above the top of an upright, unloaded spring.
  Neglect the mass of the spring and all losses, and take $g$ as {{ g }}.
questions:
  - ask: delta
    marks: 2
    text: The stiffness of the spring is {{ k }}. Find its greatest compression.
  - ask: F_max
    marks: 2
    text: The stiffness of the spring is {{ k }}. Find the greatest force in it.
  - ask: k_req
    marks: 2
    diagram: none
    require: [k_req <= 150]
    text: Find the stiffness for which the greatest compression is {{ x }}.
  - id: height-from-compression
    ask: h
    knowing: [delta]
    marks: 2
    without: [static-deflection]
    mistakes:
      fall-added: {step: h, is: h + 2 * delta, why: You added the compression to the whole fall. The height of release is the fall less the compression.}
    stem: >
      A block of mass {{ m }} is released from rest above an upright, unloaded spring of stiffness {{ k }}. Neglect the mass of
      the spring and all losses, and take $g$ as {{ g }}.
    text: The greatest compression is {{ delta }}. From what height above the top of the spring was it released?
