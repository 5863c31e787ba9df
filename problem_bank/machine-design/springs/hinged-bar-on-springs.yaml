id: hinged-bar-on-springs
title: A hinged rigid bar on two springs
topic: springs
idea: "The rigid lever turns about its hinge, so each spring stretches in proportion to its distance from the hinge."
givens:
  k1: {unit: N/mm, from: 10, to: 80, step: 5}
  a: {unit: mm, from: 200, to: 500, step: 50}
  k2: {unit: N/mm, from: 10, to: 80, step: 5}
  b: {unit: mm, from: 400, to: 900, step: 50}
  L: {unit: mm, from: 600, to: 1200, step: 100}
  P: {unit: N, from: 200, to: 1500, step: 50, default: 1000}
positive: [k1, a, k2, b, L]
require:
  - a >= 0.3 * L
  - a + 0.2 * L <= b <= 0.85 * L
  - k1 != k2
  - 4 mm <= delta <= 0.05 * L
steps:
  ratio:
    say: The bar stays straight, so each spring stretches in proportion to its distance from O
    is: k2 * b / (k1 * a)
  k_t:
    say: A small turn $theta$ stretches the springs by $a*theta$ and $b*theta$. Their moment about O for each radian
    is: k1 * a^2 + k2 * b^2
    unit: N*m/rad
  theta:
    say: Moments about O
    is: P * L / k_t
    unit: rad
  F1:
    say: Force in the spring at A
    is: k1 * a * theta
    unit: N
  F2:
    say: Force in the spring at B
    is: k2 * b * theta
    unit: N
  delta:
    say: Movement of the loaded end
    is: L * theta
    unit: mm
  k_e:
    say: A force $P$ at the end moves it by $P*L^2/k_t$
    is: k_t / L^2
    unit: N/mm
mistakes:
  equal-stretches:
    step: ratio
    is: k2 / k1
    why: You gave both springs the same stretch. The bar turns, so the farther spring stretches more.
  ratio-of-moments:
    step: ratio
    is: k2 * b^2 / (k1 * a^2)
    why: You squared the distances, which compares the moments of the springs and not their forces.
  arms-not-squared:
    step: k_t
    is: (k1 * a + k2 * b) * L
    why: You scaled each stiffness by its lever ratio once. The ratio enters twice, in the stretch and in the moment.
  plain-parallel:
    step: k_t
    is: (k1 + k2) * L^2
    why: You added the stiffnesses as if both springs were at the load.
  near-spring-left-out:
    step: k_t
    is: k2 * b^2
    why: You left out the spring at A, which also resists the turn.
  lever-ratios-inverted: {step: k_t, is: (k1 * (L / a)^2 + k2 * (L / b)^2) * L^2, for: [k_e], why: You inverted the lever ratios. A spring nearer the hinge than the load has less effect.}
  distances-inverted: {step: ratio, is: k2 * a / (k1 * b), why: "You inverted the distances. The spring farther from the hinge stretches more."}
  stiffnesses-left-out: {step: ratio, is: b / a, why: "That is the ratio of the stretches. Multiply each by its stiffness."}
  stiffnesses-inverted: {step: ratio, is: k1 * b / (k2 * a), why: "You inverted the stiffnesses. For a given stretch, the stiffer spring pulls harder."}
  stretch-of-the-end: {step: F2, is: k2 * L * theta, why: "You stretched the spring by the movement of the free end. B is nearer the hinge, and moves less."}
  springs-in-series: {step: k_t, is: 1 / (1 / (k1 * a^2) + 1 / (k2 * b^2)), for: [delta, k_e], why: "You combined the springs in series. Both resist the same turn, so their moments add."}
figure: {kind: hinged-bar-on-springs, load: P, length: L, first: k1, near: a, second: k2, far: b}
stem: >
  A light rigid lever, {{ L }} long, is hinged at its end O. It hangs on two vertical springs: A, of stiffness
  {{ k1 }}, at {{ a }} from O, and B, of stiffness {{ k2 }}, at {{ b }} from O. Before loading, the lever is level and
  the springs are unstretched. Movements are small.
questions:
  - ask: ratio
    marks: 1
    difficulty: easy
    decoys: [L]
    require: abs(ratio - 1) >= 0.15
    text: A load is hung from the free end. Find the ratio of the force in spring B to that in spring A.
  - ask: F2
    marks: 2
    difficulty: medium
    text: A load of {{ P }} is hung from the free end. Find the force in spring B.
  - ask: delta
    marks: 2
    difficulty: medium
    text: A load of {{ P }} is hung from the free end. Find how far that end moves down.
  - ask: k_e
    marks: 2
    difficulty: medium
    text: Find the stiffness of the one vertical spring at the free end that could replace both.
  - id: stiffness-in-symbols
    ask: k_e
    form: symbolic
    marks: 2
    set: {a: L / 3, b: 2 * L / 3, k2: 2 * k1}
    stem: >
      A light rigid lever of length {{ L }} is hinged at its end O. It hangs level on two vertical springs: A, of stiffness
      {{ k1 }}, at $L/3$ from O, and B, twice as stiff, at $2*L/3$ from O.
    text: For small movements, what is the stiffness against a vertical load at the free end?
