id: concentric-springs
title: Load shared by concentric springs
topic: springs
idea: "One plate presses on both springs, so their forces add up to the load, each being its stiffness times its own compression."
givens:
  d_o: {unit: mm, choose: [10, 12, 14, 16]}
  D_o: {unit: mm, from: 80, to: 140, step: 10}
  n_o: {from: 6, to: 10, step: 1}
  d_i: {unit: mm, choose: [6, 7, 8, 9, 10]}
  D_i: {unit: mm, from: 45, to: 90, step: 5}
  n_i: {from: 8, to: 14, step: 1}
  G: {unit: GPa, choose: [78, 80, 82], default: 80}
  gap: {unit: mm, from: 10, to: 25, step: 5, default: 0, symbol: c}
  P: {unit: N, from: 1000, to: 6000, step: 100}
positive: [d_o, n_o, d_i, n_i, G, P]
possible:
  - D_o > d_o
  - D_i > d_i
  - gap >= 0
require:
  - D_o - d_o >= D_i + d_i + 4 mm
  - 6 * d_i <= D_i <= 10 * d_i
  - 6 * d_o <= D_o <= 10 * d_o
  - n_i > n_o
  - k_o >= 1.3 * k_i
  - delta >= 2 * gap
  - helical_spring_stress(P_o, D_o, d_o) <= 480 MPa
  - helical_spring_stress(P_i, D_i, d_i) <= 480 MPa
steps:
  k_o:
    say: Stiffness of the outer spring
    is: helical_spring_stiffness(G, d_o, D_o, n_o)
    unit: N/mm
  k_i:
    say: Stiffness of the inner spring
    is: helical_spring_stiffness(G, d_i, D_i, n_i)
    unit: N/mm
  delta:
    say: The spring forces add up to the load, and the inner spring deflects less by any gap $c$
    is: (P + k_i * gap) / (k_o + k_i) if P > k_o * gap else P / k_o
    unit: mm
  P_o:
    say: Load on the outer spring
    is: k_o * delta
    unit: N
  P_i:
    say: The inner spring takes the rest
    is: P - P_o
    unit: N
mistakes:
  in-series:
    step: delta
    is: P / series_spring_stiffness(k_o, k_i)
    for: delta
    why: You put the springs in series. One plate presses on both, so their forces add.
  inner-left-out:
    step: delta
    is: P / k_o
    for: [delta, P_o]
    why: You gave the whole load to the outer spring. The inner one is compressed too.
  gap-ignored:
    step: delta
    is: P / (k_o + k_i)
    when: gap > 0
    why: You compressed both springs equally. The outer one works alone until the gap has closed.
  shared-equally:
    step: P_o
    is: P / 2
    why: You shared the load equally. Each spring carries its stiffness times its own deflection.
  shares-swapped: {step: P_o, is: k_i * delta, when: gap == 0, why: That is the load on the inner spring. The stiffer spring carries more.}
  outer-left-out: {step: delta, is: P / k_i, for: [delta], why: You gave the whole load to the inner spring.}
  gap-subtracted: {step: delta, is: (P - k_i * gap) / (k_o + k_i), when: gap > 0, why: You gave the gap the wrong sign. The inner spring is compressed less than the outer.}
figure: {kind: concentric-springs, load: P, gap: gap}
stem: >
  Two close-coiled springs in a wagon's suspension stand one inside the other on a flat base. The outer has {{ n_o }}
  active coils of mean diameter {{ D_o }}, in wire of diameter {{ d_o }}. The inner has {{ n_i }} active coils of mean
  diameter {{ D_i }}, in wire of diameter {{ d_i }}. The shear modulus of both is {{ G }}. A rigid plate on top carries
  an axial load of {{ P }}.
questions:
  - ask: P_o
    marks: 2
    set: {gap: 0}
    text: The free lengths are equal. Find the load on the outer spring.
  - ask: delta
    marks: 2
    set: {gap: 0}
    text: The free lengths are equal. Find the compression of the springs.
  - ask: P_i
    marks: 2
    difficulty: hard
    text: When free, the inner spring is {{ gap }} shorter than the outer. Find the load on the inner spring.
