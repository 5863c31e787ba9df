id: heated-bar-against-spring
title: Heated bar that bears on a spring
topic: thermal-stress
idea: "The rod and spring carry one thrust, and their two shortenings together take up the rod's free expansion."
givens:
  name: {table: metals}
  E: {unit: GPa, table: metals}
  alpha: {unit: 1/degC, table: metals}
  L: {unit: mm, from: 200, to: 600, step: 50}
  A: {unit: mm^2, from: 200, to: 800, step: 50}
  k: {unit: kN/mm, from: 40, to: 400, step: 20}
  delta_T: {unit: degC, from: 40, to: 120, step: 10}
positive: [E, alpha, L, A, k]
require:
  - 0.3 <= k * f <= 3
  - sigma <= 160
  - L <= 22 * sqrt(A)
steps:
  delta:
    say: Free expansion
    is: free_thermal_expansion(alpha, delta_T, L)
    unit: mm
  f:
    say: Flexibility of the bar
    is: bar_axial_flexibility(L, A, E)
    unit: mm/kN
  F:
    say: One thrust shortens both the bar and the spring, and the two shortenings add up to the free expansion
    is: delta / (f + 1 / k)
    unit: kN
  sigma:
    say: Compressive stress
    is: F / A
    unit: MPa
  u:
    say: Compression of the spring
    is: F / k
    unit: mm
mistakes:
  rigid-spring:
    step: F
    is: delta / f
    why: You treated the spring as a rigid wall. It yields, and relieves the bar.
  rigid-bar:
    step: F
    is: k * delta
    why: You gave the spring the whole free expansion. The thrust also shortens the bar.
  stiffnesses-added:
    step: F
    is: delta * (k + 1 / f)
    why: You added the stiffnesses. The bar and spring carry one force, so their flexibilities add.
  expansion-shared-equally:
    step: F
    is: k * delta / 2
    when: abs(k * f - 1) >= 0.2
    why: You gave the spring half the free expansion. The bar and spring share it by their flexibilities.
figure: {kind: walled-bar, parts: [{length: L}], end: spring, size: k}
stem: >
  A straight {{ name }} rod, {{ L }} long and {{ A }} in cross-section, is fixed to a rigid wall at one end. Its other
  end is joined to a second rigid wall by an axial spring of stiffness {{ k }}, which is initially unstressed. Young's
  modulus is {{ E }} and the coefficient of thermal expansion is {{ alpha }}. The rod alone is heated uniformly by
  {{ delta_T }}, and does not buckle.
questions:
  - ask: sigma
    marks: 2
    difficulty: medium
    text: Find the magnitude of the axial stress in the rod.
    mistakes:
      half-expansion:
        step: delta
        is: delta / 2
        why: "You sent only half of the expansion towards the spring. The other end is fixed, so all of it goes that way."
      shares-swapped:
        step: F
        is: k * F * f
        when: abs(k * f - 1) >= 0.2
        why: "You compressed the spring by the rod's elastic shortening. It takes the rest of the free expansion."
      rod-takes-spring-share:
        step: F
        is: F / (k * f)
        when: abs(k * f - 1) >= 0.2
        why: "You shortened the rod by the compression of the spring. It takes the rest of the free expansion."
  - ask: F
    marks: 2
    difficulty: medium
    text: Find the magnitude of the force in the spring.
    mistakes:
      half-expansion:
        step: delta
        is: delta / 2
        why: "You sent only half of the expansion towards the spring. The other end is fixed, so all of it goes that way."
      shares-swapped:
        step: F
        is: k * F * f
        when: abs(k * f - 1) >= 0.2
        why: "You compressed the spring by the rod's elastic shortening. It takes the rest of the free expansion."
      rod-takes-spring-share:
        step: F
        is: F / (k * f)
        when: abs(k * f - 1) >= 0.2
        why: "You shortened the rod by the compression of the spring. It takes the rest of the free expansion."
  - ask: u
    marks: 2
    difficulty: medium
    text: Find the compression of the spring.
    mistakes:
      half-expansion:
        step: delta
        is: delta / 2
        why: "You sent only half of the expansion towards the spring. The other end is fixed, so all of it goes that way."
      shares-swapped:
        step: F
        is: k * F * f
        when: abs(k * f - 1) >= 0.2
        why: "You compressed the spring by the rod's elastic shortening. It takes the rest of the free expansion."
  - id: force-in-symbols
    ask: F
    form: symbolic
    marks: 2
    key: k * alpha * delta_T * L / (1 + k * L / (A * E))
    wrong:
      rigid-spring: A * E * alpha * delta_T
      rigid-bar: k * alpha * delta_T * L
      stiffnesses-added: (k * L + A * E) * alpha * delta_T
    stem: >
      A rod of length {{ L }}, area {{ A }}, Young's modulus {{ E }} and coefficient of expansion {{ alpha }} is fixed at one
      end. The other end just touches a spring of stiffness {{ k }}. The rod alone is heated by {{ delta_T }}.
    text: What is the force in the spring?
  - id: stiffness-from-stress
    ask: k
    knowing: [sigma]
    marks: 2
    difficulty: hard
    without: [rigid-spring, stiffnesses-added]
    mistakes:
      force-doubled: {step: k, is: 2 * k, why: You added the forces at the two ends of the rod. The spring carries one of them.}
      spring-takes-elastic-part:
        step: k
        is: A * E / L
        why: You compressed the spring by the rod's elastic shortening. It takes the rest of the free expansion.
      shortening-added:
        step: k
        is: sigma * A / (alpha * delta_T * L + sigma * L / E)
        why: You added the rod's elastic shortening to its free expansion. Subtract it.
    stem: >
      A straight {{ name }} rod, {{ L }} long and {{ A }} in section, is fixed at one end, and just touches a spring at
      the other. It has $E$ = {{ E }} and $alpha$ = {{ alpha }}.
    text: Heating the rod by {{ delta_T }} gives it a compressive stress of {{ sigma }}. Find the stiffness of the spring.
