id: tilting-bracket-bolts
title: Bolts of a bracket that tilts about its edge
topic: joints
idea: "The rigid bracket tilts about its lower edge, so each bolt is stretched in proportion to its height above that edge."
givens:
  P: {unit: kN, from: 8, to: 50, step: 1}
  e: {unit: mm, from: 150, to: 600, step: 25}
  L1: {unit: mm, from: 40, to: 120, step: 10}
  L2: {unit: mm, from: 150, to: 400, step: 25}
  n1: {choose: [2], default: 2}
  n2: {choose: [2], default: 2}
  A: {unit: mm^2, choose: [84.3, 115, 157, 192, 245, 303, 353], default: 245}
  sigma_allow: {unit: MPa, from: 60, to: 140, step: 10, default: 100}
positive: [P, L2, n2, A, sigma_allow]
possible: [0 <= L1 <= L2, e >= 0, n1 >= 0]
require: [0.2 * L2 <= L1 <= 0.5 * L2, 0.7 * L2 <= e <= 2.5 * L2]
steps:
  M: {say: Moment about the lower edge, is: P * e, unit: kN*mm}
  S: {say: Each bolt stretches in proportion to its height above that edge. Sum of the squares of the heights, is: n1 * L1^2 + n2 * L2^2, unit: mm^2}
  Ft: {say: Tension in an upper bolt, is: "fastener_moment_force(M, L2, S)", unit: kN}
  Fs: {say: Shear on each bolt, is: P / (n1 + n2), unit: kN}
  sigma: {say: Tensile stress in an upper bolt, is: Ft / A, unit: MPa}
  tau: {say: Shear stress in it, is: Fs / A, unit: MPa}
  tau_max: {say: Greatest shear stress, is: "combined_max_shear(sigma, tau)", unit: MPa}
  Fe: {say: The greater principal stress is that of a simple pull, is: "rankine_combined(Ft, Fs)", unit: kN}
  d_c: {say: Core diameter for the permissible stress, is: sqrt(4 * Fe / (pi * sigma_allow)), unit: mm}
mistakes:
  one-bolt-a-row: {step: S, is: L1^2 + L2^2, for: [Ft, d_c], why: You counted one bolt in each row.}
  upper-row-alone: {step: S, is: n2 * L2^2, why: You left out the lower bolts. They too stretch and resist the moment.}
  equal-tensions: {step: Ft, is: M / (n1 * L1 + n2 * L2), why: You gave every bolt the same tension. It grows with the height above the edge.}
  shear-left-out: {step: Fs, is: 0 kN, for: tau_max, why: You left out the direct shear.}
  stress-not-halved: {step: tau_max, is: sqrt(sigma^2 + tau^2), why: "The radius of Mohr's circle has $sigma/2$, not $sigma$."}
  lower-bolt: {step: Ft, is: M * L1 / S, why: You used the height of the lower bolts. The upper ones stretch most.}
figure: {kind: tilting-bracket, load: P, arm: e, rows: [L1, L2]}
stem: >
  A rigid bracket is fixed to a wall by four equal bolts: two at {{ L1 }} and two at {{ L2 }} above its lower edge O, about
  which it tends to tilt. It carries a downward load of {{ P }} at {{ e }} from the wall. Neglect preload and friction.
questions:
  - ask: Ft
    marks: 2
    set: {n1: 2, n2: 2}
    text: Find the tension in each upper bolt.
  - ask: tau_max
    marks: 2
    difficulty: hard
    set: {n1: 2, n2: 2}
    require: [30 <= tau_max <= 110]
    text: >
      The bolts share the direct shear equally. Each has an area of {{ A }} for both tension and shear, and both stresses are
      uniform over it. Find the maximum shear stress in an upper bolt.
  - ask: d_c
    marks: 2
    difficulty: hard
    set: {n1: 2, n2: 2}
    require: [9 <= d_c <= 26]
    text: >
      The bolts share the direct shear equally, and both tension and shear are uniform over the core. The greatest principal
      stress must not exceed {{ sigma_allow }}. Find the least core diameter.
  - id: tension-in-symbols
    ask: Ft
    form: symbolic
    marks: 2
    set: {n1: 2, n2: 2, L1: L2 / 3}
    stem: >
      A rigid bracket is fixed to a wall by four equal bolts. Two are at a height {{ L2 }} above its lower edge O, about
      which it tends to tilt, and two are at a third of that height. Neglect preload and friction.
    text: A downward load {{ P }} acts at {{ e }} from the wall. What is the tension in each upper bolt?
  - id: load-from-bolt-tension
    ask: P
    knowing: [Ft]
    marks: 2
    set: {n1: 2, n2: 2}
    stem: >
      A rigid bracket is fixed to a wall by four equal bolts: two at {{ L1 }} and two at {{ L2 }} above its lower edge O, about
      which it tends to tilt. Neglect preload and friction.
    text: The tension in a bolt must not exceed {{ Ft }}. Find the greatest downward load at {{ e }} from the wall.
