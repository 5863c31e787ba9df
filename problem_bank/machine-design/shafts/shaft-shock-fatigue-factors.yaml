id: shaft-shock-fatigue-factors
title: Shaft sized with shock and fatigue factors
topic: shafts
idea: "Once each moment is raised by its own factor, the two can be replaced by one static moment that gives the same greatest stress."
givens:
  M: {unit: N*m, from: 300, to: 2000, step: 50}
  T: {unit: N*m, from: 300, to: 2500, step: 50}
  k_b: {choose: [1.5, 1.75, 2, 2.5], default: 1}
  k_t: {choose: [1, 1.25, 1.5, 2], default: 1}
  tau_allow: {unit: MPa, from: 40, to: 70, step: 5, default: 50}
  sigma_allow: {unit: MPa, from: 70, to: 120, step: 10, default: 100}
  c: {choose: [0.5, 0.6, 0.7, 0.75, 0.8], default: 0}
positive: [k_b, k_t, tau_allow, sigma_allow]
possible:
  - 0 <= c < 1
require:
  - k_b > k_t
  - 0.5 * M_d <= T_d <= 1.3 * M_d
steps:
  M_d:
    say: Design bending moment
    is: k_b * M
    unit: N*m
  T_d:
    say: Design torque
    is: k_t * T
    unit: N*m
  Te:
    say: Equivalent torque
    is: equivalent_torque(M_d, T_d)
    unit: N*m
  d:
    say: Diameter for the permissible shear stress
    is: shaft_diameter(Te, tau_allow)
    unit: mm
  d_o:
    say: Outer diameter for the permissible shear stress
    is: tube_diameter_for_shear(Te, tau_allow, c)
    unit: mm
  Me:
    say: Equivalent bending moment
    is: equivalent_moment(M_d, T_d)
    unit: N*m
  d_n:
    say: Diameter for the permissible normal stress
    is: round_bending_diameter(Me, sigma_allow)
    unit: mm
mistakes:
  factors-left-out:
    step: M_d
    is: M
    also: {T_d: T}
    why: You left out the shock and fatigue factors.
  factors-not-squared:
    step: Te
    is: sqrt(k_b * M^2 + k_t * T^2)
    why: You left the factors outside the squares. Each multiplies its moment before that is squared.
  moments-added:
    step: Te
    is: M_d + T_d
    why: You added the two moments. They combine as the root of the sum of their squares.
  equivalent-torque-for-moment:
    step: Me
    is: equivalent_torque(M_d, T_d)
    why: You used the equivalent torque. The equivalent moment is the mean of that and the design bending moment.
  torsion-formula:
    step: d_n
    is: shaft_diameter(Me, sigma_allow)
    why: You used 16 in the formula, as for torsion. With an equivalent bending moment it is 32.
  torque-alone: {step: Te, is: T_d, why: You left out the bending moment.}
  bending-factor-on-both: {step: T_d, is: k_b * T, why: "You applied the factor for bending to the torque too. The torque has its own."}
  bending-formula: {step: d, is: d * cbrt(2), why: "You used 32 in the formula, as for bending. With an equivalent torque it is 16."}
  half-left-out: {step: Me, is: 2 * Me, why: "You left out the half. The equivalent moment is the mean of $M_d$ and $Te$, not their sum."}
  moments-added-for-bending: {step: Me, is: M_d + T_d, why: "You added the two moments. The equivalent moment is the mean of $M_d$ and $sqrt(M_d^2 + T_d^2)$."}
figure: {kind: loaded-shaft, diameter: d, moment: M, torque: T}
stem: >
  The critical section of a crusher's shaft carries a bending moment of {{ M }} and a torque of {{ T }}. The combined
  shock and fatigue factors are {{ k_b }} for bending and {{ k_t }} for torsion.
questions:
  - ask: Te
    difficulty: easy
    text: Find the equivalent twisting moment by the maximum shear stress theory.
  - ask: d
    marks: 2
    text: >
      The permissible shear stress is {{ tau_allow }}. Find the least diameter of a solid shaft by the maximum shear
      stress theory, without rounding up to a standard size.
  - ask: d_o
    marks: 2
    figure: none
    text: >
      The shaft is hollow, with a bore {{ c }} times its outer diameter, and the permissible shear stress is
      {{ tau_allow }}. Find the least outer diameter by the maximum shear stress theory, without rounding up to a
      standard size.
  - ask: d_n
    marks: 2
    text: >
      The permissible normal stress is {{ sigma_allow }}. Find the least diameter of a solid shaft by the maximum
      principal stress theory, without rounding up to a standard size.
  - id: torque-from-equivalent
    ask: T
    knowing: [Te]
    marks: 1
    figure: none
    stem: >
      A crusher's shaft carries a bending moment of {{ M }}. The combined shock and fatigue factors are {{ k_b }} for bending
      and {{ k_t }} for torsion.
    text: By the maximum shear stress theory, its equivalent twisting moment may reach {{ Te }}. Find the greatest torque.
