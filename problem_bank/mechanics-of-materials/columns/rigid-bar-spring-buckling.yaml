id: rigid-bar-spring-buckling
title: Buckling of a rigid bar held by a spring
topic: columns
idea: "The post becomes unstable when, at a small tilt, the load overturns it as strongly as the spring restores it."
givens:
  L: {unit: m, from: 0.6, to: 3, step: 0.1}
  a: {unit: m, from: 0.4, to: 2.5, step: 0.1, default: 0}
  k: {unit: kN/m, from: 5, to: 80, step: 5, default: 1}
  k_t: {unit: kN*m/rad, from: 2, to: 40, step: 1, default: 1}
positive: [L, k, k_t]
possible:
  - 0 <= a <= L
require:
  - 0.35 * L <= a <= 0.85 * L
steps:
  P_top:
    say: >
      At a small tilt $theta$, the load overturns with $P*L*theta$. The spring force $k*L*theta$ restores with an arm
      $L$. They balance at
    is: k * L
    unit: kN
    symbol: P_cr
  k_eq:
    say: >
      At a small tilt $theta$, the spring force is $k*a*theta$ and its arm is $a$. The restoring moment for each
      radian is
    is: k * a^2
    unit: kN*m/rad
  P_cr:
    say: The load overturns with $P*L*theta$, so the two balance at
    is: rigid_bar_buckling_load(k_eq, L)
    unit: kN
  P_coil:
    say: >
      At a small tilt $theta$, the load overturns with $P*L*theta$ and the spring restores with $k_t*theta$. They
      balance at
    is: rigid_bar_buckling_load(k_t, L)
    unit: kN
    symbol: P_cr
mistakes:
  half-from-energy:
    step: P_top
    is: k * L / 2
    why: You kept the half in the spring's energy, but not in the fall of the load, $L*theta^2/2$.
  euler-factor:
    step: P_top
    is: pi^2 * k * L
    why: The factor $pi^2$ comes from the sine curve of a flexible column. This bar stays straight.
  arm-used-once:
    step: k_eq
    is: k * a * L
    why: You used $a$ once. It sets both the stretch of the spring and the arm of its force.
  spring-at-top:
    step: k_eq
    is: k * L^2
    why: You put the spring at the top of the bar.
  half-in-spring-only:
    step: P_cr
    is: P_cr / 2
    why: You kept the half in the spring's energy, but not in the fall of the load, $L*theta^2/2$.
  half-length:
    step: P_coil
    is: 2 * P_coil
    why: You put the load at mid-height. It acts at the top, which moves sideways by $L*theta$.
  as-flexible-column:
    step: P_coil
    is: pi^2 * P_coil / 4
    why: You used the factor for a flexible fixed-free column. This bar stays straight.
  load-at-mid-height:
    step: P_top
    is: 2 * k * L
    why: "You put the load at mid-height. It acts at the top, which moves sideways by $L*theta$."
  half-in-coil-only:
    step: P_coil
    is: P_coil / 2
    why: "You kept the half in the spring's energy, but not in the fall of the load, $L*theta^2/2$."
stem: >
  A light, rigid, vertical post of height {{ L }} is hinged at its foot. A vertical load $P$ presses on its top.
  Consider small tilts in one plane.
questions:
  - ask: P_top
    marks: 1
    difficulty: easy
    figure: {kind: sprung-rigid-bar, length: L}
    require: [L != 1]
    text: >
      A horizontal spring of stiffness {{ k }} holds the top, and is unstretched when the post is upright. Find the
      critical value of $P$.
  - ask: P_cr
    marks: 2
    difficulty: medium
    figure: {kind: sprung-rigid-bar, length: L, height: a}
    text: >
      A horizontal spring of stiffness {{ k }} holds the post at {{ a }} above the hinge, and is unstretched when the
      post is upright. Find the critical value of $P$.
  - ask: P_coil
    marks: 1
    difficulty: easy
    figure: {kind: sprung-rigid-bar, length: L, coiled: true}
    text: >
      A torsional spring of stiffness {{ k_t }} at the hinge is unstrained when the post is upright. Find the critical
      value of $P$.
  - id: spring-in-symbols
    ask: P_cr
    form: symbolic
    set: {a: 2 * L / 3}
    figure: {kind: sprung-rigid-bar, length: L, height: a}
    text: An unstretched horizontal spring of stiffness {{ k }} holds the post at two thirds of its height. What is the critical $P$?
  - id: place-for-spring
    ask: a
    knowing: [P_cr]
    marks: 2
    figure: {kind: sprung-rigid-bar, length: L, height: a}
    without: [spring-at-top]
    mistakes:
      from-the-top: {step: a, is: L - a, why: That is the distance of the spring below the top.}
      half-in-fall-only: {step: P_cr, is: 2 * P_cr, why: "You kept the half in the fall of the load, but not in the spring's energy."}
    text: >
      A horizontal spring of stiffness {{ k }} is to keep the post upright until $P$ reaches {{ P_cr }}. Find the least height
      above the hinge at which it may be fitted.
  - id: spring-moved
    ask: P_cr
    change: {a: a / 2, k: 3 * k}
    figure: none
    stem: A light, rigid post is hinged at its foot, loaded at its top, and held upright by a horizontal spring.
    text: The spring is replaced by one three times as stiff, at half the height. By what factor is the critical load multiplied?
