id: shaft-torque-from-gauge
title: Torque and power from a gauge at 45° on a shaft
topic: strain-measurement
idea: "Torsion puts the surface in pure shear, so a gauge at 45° lies along a principal direction and reads half the shear strain."
givens:
  d: {unit: mm, from: 30, to: 100, step: 5}
  share: {choose: [0.5, 0.6, 0.7, 0.75]}
  d_i: {unit: mm, is: share * d, step: 5, default: 0}
  eps: {unit: microstrain, from: 120, to: 560, step: 20}
  E: {unit: GPa, table: steels}
  nu: {table: steels}
  N: {unit: rpm, choose: [120, 150, 200, 240, 300, 360, 450, 500, 600], default: 0}
  n: {choose: [2, 3, 4, 6], default: 1}
positive: [d, E]
possible:
  - 0 <= d_i < d
  - -1 < nu <= 0.5
steps:
  gamma:
    say: Shear strain at the surface
    is: 2 * abs(eps)
    unit: microstrain
  G:
    say: Shear modulus
    is: isotropic_shear_modulus(E, nu)
    unit: GPa
  tau:
    say: Shear stress at the surface
    is: G * gamma
    unit: MPa
  T:
    say: Torque that gives this stress
    is: tube_torque_capacity(tau, d, d_i) if d_i > 0 else shaft_torque_capacity(tau, d)
    since: false
    unit: N*m
  omega:
    say: Angular speed
    is: angular_speed(N)
    unit: rad/s
  P:
    say: Power
    is: T * omega
    unit: kW
mistakes:
  reading-as-shear:
    step: gamma
    is: abs(eps)
    why: You took the reading as the shear strain. A gauge at 45° reads half of it.
  uniaxial-law:
    step: tau
    is: E * abs(eps)
    why: You used $E*eps$. An equal compression acts across the gauge, so the strain is $tau*(1 + nu)/E$.
  bore-left-out:
    step: T
    is: shaft_torque_capacity(tau, d)
    when: d_i > 0
    why: You treated the shaft as solid.
  youngs-modulus-for-shear:
    step: tau
    is: E * gamma
    why: You multiplied the shear strain by $E$. It needs the shear modulus.
  poisson-sign:
    step: tau
    is: E * abs(eps) / (1 - nu)
    why: You took the stress across the gauge as a tension. It is an equal compression.
figure: {kind: gauged-shaft, diameter: d, torque: T}
stem: >
  A solid steel shaft of diameter {{ d }} is in elastic pure torsion. A strain gauge on its surface, at 45° to the
  axis, reads {{ eps }}. Young's modulus is {{ E }} and Poisson's ratio is {{ nu }}.
questions:
  - ask: tau
    decoys: [d]
    mistakes:
      as-a-tie:
        step: tau
        is: E * abs(eps) / 2
        why: You took half of $E*eps$, as for the greatest shear in a tie. The surface is in pure shear.
      strain-halved:
        step: gamma
        is: abs(eps) / 2
        why: You halved the reading. The shear strain is twice it.
    text: Find the maximum shear stress in the shaft.
  - ask: T
    marks: 2
    set: {d_i: 0}
    text: Find the torque.
  - ask: P
    marks: 2
    difficulty: hard
    set: {d_i: 0}
    text: The shaft turns at {{ N }}. Find the power that it transmits.
  - id: hollow
    ask: T
    marks: 2
    difficulty: hard
    figure: {kind: gauged-shaft, diameter: d, bore: d_i, torque: T}
    stem: >
      A hollow steel shaft, of outer diameter {{ d }} and bore {{ d_i }}, is in elastic pure torsion. A strain gauge on
      its outer surface, at 45° to the axis, reads {{ eps }}. Young's modulus is {{ E }} and Poisson's ratio is {{ nu }}.
    text: Find the torque.
  - id: torque-in-symbols
    form: symbolic
    ask: T
    knowing: [G]
    set: {d_i: 0}
    without: [uniaxial-law, youngs-modulus-for-shear, poisson-sign]
    mistakes:
      diameter-as-radius: {step: T, is: 8 * T, why: You put the diameter into $pi*tau*r^3/2$.}
      strain-halved: {step: gamma, is: abs(eps) / 2, why: You halved the reading. The shear strain is twice it.}
    stem: A solid shaft of diameter {{ d }} and shear modulus {{ G }} is in elastic pure torsion.
    text: A gauge on its surface, at 45° to the axis, reads a strain {{ eps }}. What is the torque?
  - id: torque-after-change
    ask: T
    set: {d_i: 0}
    change: {d: 2 * d, eps: eps / n}
    figure: none
    stem: Two solid shafts of one steel are in elastic pure torsion. Each has a strain gauge at 45° to its axis.
    text: >
      The second has twice the diameter of the first, and the first gauge reads {{ n }} times as much as the second. Find
      the ratio of the second torque to the first.
