id: bending-ratios
title: How a beam's stress and strength change with its size
topic: bending
idea: "Bending stress is the moment over the section modulus, so only the way in which those two scale matters."
givens:
  k_b: {from: 0.5, to: 3, step: 0.1, skip: [0.9, 1, 1.1], default: 1}
  k_h: {from: 0.5, to: 2.5, step: 0.1, skip: [0.9, 1, 1.1], default: 1}
  k_L: {from: 0.5, to: 3, step: 0.25, skip: [1], default: 1}
  k_d: {from: 0.5, to: 2.5, step: 0.05, skip: [0.95, 1, 1.05], default: 1}
positive: [k_b, k_h, k_L, k_d]
steps:
  r_sigma:
    say: The stress is $6*M/(b*h^2)$. Each $k$ is a new value over the old
    is: 1 / (k_b * k_h^2)
  r_w:
    say: The moment $w*L^2/8$ is limited to $sigma*b*h^2/6$. Each $k$ is a new value over the old
    is: k_b * k_h^2 / k_L^2
  r_W:
    say: The moment $W*L$ is limited to $sigma*pi*d^3/32$. Each $k$ is a new value over the old
    is: k_d^3 / k_L
mistakes:
  second-moment-for-strength:
    step: r_sigma
    is: 1 / (k_b * k_h^3)
    also: {r_w: k_b * k_h^3 / k_L^2, r_W: k_d^4 / k_L}
    why: You scaled by the second moment of area. The outer fibre moves out too, so strength goes as the section modulus.
  area-for-strength:
    step: r_sigma
    is: 1 / (k_b * k_h)
    also: {r_w: k_b * k_h / k_L^2, r_W: k_d^2 / k_L}
    why: You scaled by the area. Bending strength goes as the section modulus.
  span-to-the-first-power:
    step: r_w
    is: k_b * k_h^2 / k_L
    why: You scaled the moment by the span once. A longer span also carries more of the distributed load.
  stress-inverted:
    step: r_sigma
    is: k_b * k_h^2
    why: "That is the ratio of the section moduli. The stress varies inversely as the modulus."
  length-left-out:
    step: r_W
    is: k_d^3
    why: "You compared the moments that they can carry. The load is that moment over the length."
  width-squared:
    step: r_sigma
    is: 1 / (k_h * k_b^2)
    when: k_b != k_h
    also: {r_w: k_h * k_b^2 / k_L^2}
    why: "You squared the width. It is the depth that is squared in the section modulus."
questions:
  - ask: r_sigma
    marks: 1
    difficulty: easy
    text: >
      A rectangular beam is replaced by one with {{ k_b }} times its width and {{ k_h }} times its depth. The bending
      moment is unchanged. Find the ratio of the new greatest bending stress to the old.
  - ask: r_w
    marks: 1
    text: >
      Two simply supported rectangular joists, A and B, have the same permissible bending stress. B has {{ k_b }} times the
      width, {{ k_h }} times the depth and {{ k_L }} times the span of A. Neglecting their weights, find the ratio of the
      uniform load per metre that B can carry to that which A can.
  - ask: r_W
    marks: 1
    text: >
      Two solid round cantilevers, A and B, have the same permissible bending stress. B has {{ k_d }} times the diameter
      and {{ k_L }} times the length of A. Neglecting their weights, find the ratio of the end load that B can carry to
      that which A can.
