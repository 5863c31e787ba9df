id: leaf-spring-full-length-leaves
title: Leaf spring with extra full-length leaves, with and without nip
topic: springs
idea: "The clamped leaves deflect together, so the stiffer full-length leaves take more than an equal share of the load."
givens:
  W: {unit: kN, from: 8, to: 30, step: 1}
  L: {unit: mm, from: 900, to: 1400, step: 50}
  n_f: {choose: [2, 3]}
  n_g: {from: 5, to: 10, step: 1}
  b: {unit: mm, choose: [50, 55, 60, 65, 70, 75, 80]}
  t: {unit: mm, choose: [8, 9, 10, 12]}
  E: {unit: GPa, choose: [200, 205, 210], default: 200}
positive: [W, L, n_f, n_g, b, t, E]
require:
  - 300 <= sigma_f <= 650
  - delta <= 0.08 * L
steps:
  W_f:
    say: Both groups deflect equally, and a full-length leaf is 1.5 times as stiff as a graduated one
    is: full_length_leaves_load(W, n_f, n_g)
    unit: kN
  sigma_f:
    say: Stress in the full-length leaves
    is: leaf_spring_stress(W_f, L, n_f, b, t)
    unit: MPa
  W_g:
    say: The graduated leaves carry the rest
    is: W - W_f
    unit: kN
  delta:
    say: The spring deflects as much as its graduated leaves
    is: leaf_spring_deflection(W_g, L, E, n_g, b, t)
    unit: mm
  n:
    say: At equal stresses, every leaf carries the same load. Their number is
    is: n_f + n_g
  delta_g:
    say: Deflection of the graduated leaves under their share
    is: leaf_spring_deflection(W, L, E, n, b, t)
    unit: mm
  c:
    say: The full-length leaves deflect two thirds as much, and the nip makes up the difference
    is: delta_g / 3
    unit: mm
mistakes:
  shared-by-number:
    step: W_f
    is: W * n_f / (n_f + n_g)
    why: You shared the load equally among the leaves. With no nip, the stiffer full-length leaves take more.
  whole-load-on-each-half:
    step: sigma_f
    is: 2 * sigma_f
    why: You took the moment as load times half the span. Each eye carries only half the load.
  full-length-leaves-left-out:
    step: W_g
    is: W
    why: You gave the whole load to the graduated leaves.
  deflection-as-nip:
    step: c
    is: delta_g
    why: That is the deflection of the graduated leaves. The nip is the difference between the two groups.
  full-length-deflection-as-nip:
    step: c
    is: 2 * delta_g / 3
    why: That is the deflection of the full-length leaves. The nip is the difference between the two groups.
  whole-load-on-full-length-leaves: {step: W_f, is: W, for: [sigma_f], why: You gave the whole load to the full-length leaves.}
  uniform-section: {step: delta, is: 2 * delta / 3, why: You used the deflection of a uniform beam. Graduated leaves deflect 1.5 times as much.}
  graduated-stress: {step: sigma_f, is: 2 * sigma_f / 3, why: "That is the stress in the graduated leaves. The full-length ones have 1.5 times as much."}
  eye-load-in-stress: {step: sigma_f, is: sigma_f / 2, why: "You put the load at one eye into a formula that needs the central load."}
  eye-load-in-nip: {step: delta_g, is: delta_g / 2, why: "You put the load at one eye into a formula that needs the central load."}
  half-span-in-nip: {step: delta_g, is: delta_g / 8, why: "You put half the span into a formula that needs the whole span."}
figure: {kind: leaf-spring, span: L, load: W}
stem: >
  A semi-elliptic spring of a truck spans {{ L }} and carries a central load of {{ W }}. It has {{ n_f }} extra
  full-length leaves, and {{ n_g }} graduated leaves (counting the master leaf) that act as a beam of uniform strength.
  All are {{ b }} wide and {{ t }} thick. Neglect friction and the width of the central clamp.
questions:
  - ask: sigma_f
    marks: 2
    text: The leaves are not pre-stressed. Find the greatest bending stress in the full-length leaves.
  - ask: delta
    marks: 2
    difficulty: hard
    text: The leaves are not pre-stressed, and Young's modulus is {{ E }}. Find the central deflection.
  - ask: c
    idea: "At equal stresses the graduated leaves deflect more than the full-length ones, so the initial gap must make up the difference."
    marks: 2
    difficulty: hard
    text: >
      Young's modulus is {{ E }}. Find the initial gap (nip) between the two groups of leaves that makes their greatest
      stresses equal under this load.
