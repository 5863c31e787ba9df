id: overhung-pulley-shaft
title: Shaft with an overhung pulley
topic: shafts
idea: "The two belt tensions pull the same way but turn the pulley in opposite senses, so their sum bends the shaft and their difference twists it."
givens:
  F1: {unit: N, from: 2000, to: 6000, step: 200}
  F2: {unit: N, from: 600, to: 2400, step: 100}
  D: {unit: mm, choose: [315, 355, 400, 450, 500, 560, 630]}
  W: {unit: N, from: 300, to: 800, step: 50, default: 0}
  a: {unit: mm, from: 100, to: 250, step: 25}
  L: {unit: mm, from: 400, to: 900, step: 50, default: 600}
  tau_allow: {unit: MPa, from: 40, to: 70, step: 5, default: 50}
  d: {unit: mm, from: 35, to: 70, step: 5, default: 50}
positive: [D, L, tau_allow, d]
possible:
  - F1 >= F2 >= 0
  - a >= 0
  - W >= 0
require:
  - 2 * F2 <= F1 <= 3.5 * F2
  - T >= 0.5 * M
  - 25 <= tau_max <= 90
steps:
  T:
    say: The difference of the tensions turns the pulley
    is: torque_from_rim_force(F1 - F2, D)
    unit: N*m
  F:
    say: Downward load at the pulley
    is: F1 + F2 + W
    unit: N
  RB:
    say: Moments about A
    is: F * (L + a) / L
    unit: N
  M:
    say: The bending moment is greatest at bearing B
    is: F * a
    unit: N*m
  Te:
    say: Equivalent torque
    is: equivalent_torque(M, T)
    unit: N*m
  tau_max:
    say: Greatest shear stress
    is: shaft_shear_stress(Te, d)
    unit: MPa
  d_min:
    say: Diameter for the permissible shear stress
    is: shaft_diameter(Te, tau_allow)
    unit: mm
mistakes:
  tensions-added-for-torque:
    step: T
    is: (F1 + F2) * D / 2
    why: You added the tensions for the torque. They turn the pulley in opposite senses.
  diameter-as-arm:
    step: T
    is: 2 * T
    why: You used the diameter of the pulley as the arm of the tensions. Their arm is the radius.
  tensions-subtracted:
    step: F
    is: F1 - F2 + W
    why: You loaded the shaft with $F1 - F2$. Both sides of the belt pull downward, so they add.
  weight-left-out:
    step: F
    is: F1 + F2
    when: W > 0
    for: RB
    why: You left out the weight of the pulley.
  far-bearing:
    step: RB
    is: F * a / L
    why: That is the reaction at A, which holds the shaft down. Bearing B carries that and the load too.
  torque-alone:
    step: Te
    is: T
    why: You allowed for the torque alone. The belt bends the shaft too.
  moments-added:
    step: Te
    is: M + T
    why: You added $M$ and $T$. They combine as $sqrt(M^2 + T^2)$.
  slack-side-alone: {step: T, is: F2 * D / 2, when: F1 != 2 * F2, for: [T], why: "You used the slack tension alone. The torque comes from the difference of the two."}
  overhang-as-arm: {step: T, is: (F1 - F2) * a, when: a != D / 2, for: [T], why: "You used the overhang as the arm. That is the arm for bending; for torque it is the pulley's radius."}
  radius-halved: {step: T, is: T / 2, for: [T], why: "You put the radius into $(F1 - F2)*D/2$, which needs the diameter."}
  both-sides-tight: {step: F, is: 2 * F1 + W, for: [RB], why: "You gave both sides of the belt the tight tension."}
  divided-by-overhang: {step: RB, is: F * (L + a) / a, why: "You divided the moment about A by the overhang. The arm of the reaction is the span."}
figure:
  - kind: wheeled-shaft
    stations: [{part: bearing, name: A}, {part: bearing, name: B, after: L}, {part: pulley, name: Pulley, after: a}]
  - {kind: pulley-end-view, diameter: D, tight: F1, slack: F2}
stem: >
  A horizontal solid shaft is simply supported in bearings A and B, and is driven through a flexible coupling at A. A
  pulley overhangs B by {{ a }}. Both sides of its belt run vertically downward, with tensions of {{ F1 }} and {{ F2 }}.
questions:
  - ask: T
    difficulty: easy
    decoys: [a]
    text: The diameter of the pulley is {{ D }}. Find the torque in the shaft.
  - ask: RB
    difficulty: easy
    text: The bearings are {{ L }} apart, and the pulley weighs {{ W }}. Neglecting other weights, find the reaction at B.
  - ask: tau_max
    marks: 2
    set: {W: 0}
    diagram: {kind: moment-diagram, length: 3 * a, hogging: true, moments: [{at: 2 * a, moment: M}]}
    text: >
      The diameters of the pulley and the shaft are {{ D }} and {{ d }}. Neglecting all weights and the transverse shear
      stress, find the maximum shear stress in the shaft.
  - ask: d_min
    marks: 2
    diagram: {kind: moment-diagram, length: 3 * a, hogging: true, moments: [{at: 2 * a, moment: M}]}
    text: >
      The pulley has a diameter of {{ D }} and weighs {{ W }}. Neglect other weights, and treat the loads as static.
      The permissible shear stress is {{ tau_allow }}. Find the least diameter of the shaft by the maximum shear stress
      theory, without rounding up to a standard size.
