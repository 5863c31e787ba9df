id: timber-beam-shear-or-bending
title: The safe load on a timber beam that may fail in shear or in bending
topic: transverse-shear
idea: "The beam must be safe in both bending and shear, so whichever allows the smaller load governs."
givens:
  b: {unit: mm, from: 100, to: 200, step: 25}
  h: {unit: mm, from: 200, to: 400, step: 25}
  L: {unit: m, from: 1.5, to: 6, step: 0.25}
  sigma_p: {unit: MPa, from: 8, to: 14, step: 1}
  tau_p: {unit: MPa, from: 0.6, to: 1.2, step: 0.1}
positive: [b, h, L, sigma_p, tau_p]
require: [1.5 * b <= h <= 3 * b, L >= 6 * h, "0.5 * max(w_b, w_s) <= w_p <= 0.85 * max(w_b, w_s)"]
steps:
  w_b:
    say: >
      Each limit gives a load, and the smaller governs. The greatest moment is $w*L^2/8$ and the modulus is $b*h^2/6$,
      so bending allows
    is: 4 * sigma_p * b * h^2 / (3 * L^2)
    unit: kN/m
  w_s:
    say: At a support the shear force is $w*L/2$, and the peak stress is 3/2 of the mean. Shear allows
    is: 4 * tau_p * b * h / (3 * L)
    unit: kN/m
  w_p:
    say: Safe load
    is: min(w_b, w_s)
    unit: kN/m
mistakes:
  greater-load:
    step: w_p
    is: max(w_b, w_s)
    why: That load meets one limit and breaks the other.
  mean-shear:
    step: w_s
    is: 1.5 * w_s
    when: w_s < w_b
    why: You limited the mean shear stress. The peak is 3/2 of it.
  whole-load-as-shear:
    step: w_s
    is: w_s / 2
    why: You took the whole load as the shear force. Each support carries half.
  load-at-centre:
    step: w_b
    is: w_b / 2
    why: You used $w*L^2/4$, as if the whole load acted at mid-span.
  laid-flat:
    step: w_b
    is: w_b * b / h
    why: You squared the width in the section modulus. It is the depth that is squared.
  modulus-over-three:
    step: w_b
    is: 2 * w_b
    when: w_b < w_s
    why: You divided by 3 in the section modulus. For a rectangle it is $b*h^2/6$.
figure:
  - kind: beam
    length: L
    supports: [{at: 0, kind: pin}, {at: L, kind: roller}]
    distributed: [{start: 0, end: L, size: w_p}]
    spans: [{start: 0, end: L, size: L}]
  - {kind: rectangle-section, width: b, depth: h}
stem: >
  A timber beam, {{ b }} wide and {{ h }} deep, is simply supported over a span of {{ L }}. The permissible stresses
  are {{ sigma_p }} in bending and {{ tau_p }} in shear.
questions:
  - ask: w_p
    marks: 2
    text: Find the greatest uniform load that it may carry, including its own weight.
