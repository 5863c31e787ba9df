id: springs-series-parallel
title: Springs in series and in parallel
topic: springs
idea: "Springs that deflect by the same amount add their forces, and springs that carry the same force add their deflections."
givens:
  k1: {unit: N/mm, from: 10, to: 80, step: 5}
  k2: {unit: N/mm, from: 10, to: 120, step: 5}
  k3: {unit: N/mm, from: 20, to: 150, step: 10, default: 50}
  P: {unit: N, from: 200, to: 1500, step: 50, default: 1000}
positive: [k1, k2, k3]
require:
  - k1 != k2
  - P / min(k1, k2) <= 80 mm
steps:
  k_s:
    say: The springs carry the same force and their deflections add, so they are in series
    is: series_spring_stiffness(k1, k2)
    unit: N/mm
  k_p:
    say: The first two springs deflect by the same amount, so they are in parallel
    is: k1 + k2
    unit: N/mm
  delta_p:
    say: Their common deflection
    is: P / k_p
    symbol: delta_12
    unit: mm
  P1:
    say: Force in the first spring
    is: k1 * delta_p
    unit: N
  k_e:
    say: The pair is in series with the third spring
    is: series_spring_stiffness(k_p, k3)
    unit: N/mm
  delta:
    say: Movement of the block
    is: P / k_e
    unit: mm
  delta_3:
    say: The third spring carries the whole force, and stretches by
    is: P / k3
    unit: mm
  delta_b:
    say: The block moves by the stretch of the pair plus that of the third spring
    is: delta_p + delta_3
    unit: mm
    symbol: delta
mistakes:
  series-added:
    step: k_s
    is: k1 + k2
    why: You added the stiffnesses. In series it is their reciprocals that add.
  series-averaged:
    step: k_s
    is: (k1 + k2) / 2
    why: You averaged the stiffnesses. Springs in series are softer than either alone.
  parallel-as-series:
    step: k_p
    is: series_spring_stiffness(k1, k2)
    why: You put the first two springs in series. They deflect by the same amount, so their stiffnesses add.
  stiffnesses-subtracted:
    step: k_p
    is: abs(k1 - k2)
    for: delta_p
    why: You subtracted the stiffnesses. One spring pulls and the other pushes, but both resist the movement.
  shared-equally:
    step: P1
    is: P / 2
    why: You shared the force equally. At one deflection, each spring takes a share in proportion to its stiffness.
  all-in-parallel:
    step: k_e
    is: k_p + k3
    why: You added the third stiffness to that of the pair. The third spring carries the whole force, so it is in series.
  softer-alone: {step: k_s, is: "min(k1, k2)", why: "You took the softer spring alone. The stiffer one stretches too, which makes the pair softer still."}
  series-subtracted: {step: k_s, is: abs(k1 - k2), why: "You subtracted the stiffnesses. In series their reciprocals add."}
  pair-averaged: {step: k_p, is: (k1 + k2) / 2, for: [delta_p, delta], why: "You averaged the stiffnesses of two springs that deflect together. They add."}
  force-halved: {step: delta_p, is: P / (2 * k_p), for: [delta_p, P1], why: "You halved the force between the springs and also added their stiffnesses. The pair carries all of it."}
  shares-swapped: {step: P1, is: P * k2 / k_p, why: "That is the force in the second spring. The stiffer spring takes more."}
questions:
  - ask: k_s
    difficulty: easy
    figure: {kind: spring-group, layout: series, first: k1, second: k2}
    text: >
      Two springs of stiffness {{ k1 }} and {{ k2 }} are joined end to end between a wall and a block. Find their
      combined stiffness.
  - ask: delta_p
    difficulty: easy
    figure: {kind: spring-group, layout: both-sides, first: k1, second: k2, load: P}
    text: >
      A slider on a smooth guide lies between two walls. It is attached to one wall by a spring of stiffness {{ k1 }},
      and to the other by a spring of stiffness {{ k2 }}. Both act in tension or compression along the guide. How far
      does a steady force of {{ P }} along the guide move the slider?
  - ask: P1
    difficulty: easy
    figure: {kind: spring-group, layout: parallel, first: k1, second: k2, load: P}
    text: >
      Two springs of equal free length, and of stiffness {{ k1 }} and {{ k2 }}, stand side by side between a wall and a
      block that is guided so that it cannot tilt. A steady force of {{ P }} pulls the block away from the wall. Find
      the force in the first spring.
  - ask: delta
    marks: 2
    figure: {kind: spring-group, layout: pair-then-one, first: k1, second: k2, third: k3, load: P}
    diagram: {kind: spring-load-line, load: P, deflection: delta}
    text: >
      Two springs of stiffness {{ k1 }} and {{ k2 }} run side by side from a wall to a yoke that cannot tilt. A third,
      of stiffness {{ k3 }}, runs on from the yoke to a block. Neglecting friction, find how far a steady pull of
      {{ P }} along the springs moves the block.
  - id: three-springs-in-symbols
    ask: k_e
    form: symbolic
    set: {k2: 2 * k1, k3: 4 * k1}
    mistakes:
      reciprocal-of-pair-alone: {step: k_e, is: k_p, why: "You left out the third spring, which stretches too."}
      layout-exchanged: {step: k_e, is: k1 * k2 / (k1 + k2) + k3, why: "You exchanged series and parallel. Springs side by side add their stiffnesses."}
    figure: {kind: spring-group, layout: pair-then-one, first: k1, second: k2, third: k3}
    text: >
      Springs of stiffness {{ k1 }} and $2*k1$ run side by side from a wall to a yoke that cannot tilt. A third, of stiffness
      $4*k1$, runs on from the yoke to a block. What is the stiffness of the system?
  - id: third-spring
    ask: k3
    knowing: [delta_b]
    marks: 2
    require: [k3 <= 1.5 * k_p]
    without: [parallel-as-series]
    figure: {kind: spring-group, layout: pair-then-one, first: k1, second: k2, third: k3, load: P}
    mistakes:
      whole-system: {step: k3, is: P / delta_b, why: That is the stiffness of the whole system.}
      difference: {step: k3, is: k_p - P / delta_b, why: You subtracted stiffnesses. In series it is their reciprocals that add.}
      stretches-added: {step: k3, is: P / (delta_b + delta_p), why: You added the stretch of the pair to the movement of the block. Subtract it.}
      pair-alone: {step: k3, is: P / delta_p, why: That is the stiffness of the pair.}
    text: >
      Two springs of stiffness {{ k1 }} and {{ k2 }} run side by side from a wall to a yoke that cannot tilt. A third runs on
      from the yoke to a block. A steady pull of {{ P }} moves the block by {{ delta_b }}. Find the stiffness of the third spring.
