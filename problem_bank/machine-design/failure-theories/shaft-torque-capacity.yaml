id: shaft-torque-capacity
title: Torque that a loaded shaft can still carry
topic: failure-theories
idea: "The normal stress already uses part of the permissible stress, and the theory of failure says how much shear can be added to it."
givens:
  d: {unit: mm, from: 25, to: 70, step: 5}
  M: {unit: N*m, from: 100, to: 3000, step: 50}
  P: {unit: kN, from: 10, to: 200, step: 5}
  Syt: {unit: MPa, table: steels}
  fos: {choose: [1.5, 2, 2.5, 3]}
positive: [d, Syt, fos]
possible:
  - sigma <= sigma_allow
require:
  - 0.4 * sigma_allow <= sigma <= 0.85 * sigma_allow
steps:
  sigma_allow:
    say: Permissible stress in simple tension
    is: Syt / fos
    unit: MPa
  sigma:
    say: Greatest normal stress on the section
    is: >
      round_bending_stress(abs(M), d) if P == 0 else abs(P) / circle_area(d) if M == 0
      else abs(P) / circle_area(d) + round_bending_stress(abs(M), d)
    since: false
    unit: MPa
  Zp:
    say: Polar section modulus
    is: pi * d^3 / 16
    unit: mm^3
  tau_rankine:
    say: The shear stress that brings the principal stress, $sigma/2 + sqrt((sigma/2)^2 + tau^2)$, to $sigma_allow$
    is: sqrt(sigma_allow * (sigma_allow - sigma))
    unit: MPa
    symbol: tau
  T_rankine:
    say: Torque that causes it
    is: tau_rankine * Zp
    unit: N*m
    symbol: T
  tau_tresca:
    say: The shear stress that brings twice the greatest shear stress, $sqrt(sigma^2 + 4*tau^2)$, to $sigma_allow$
    is: sqrt(sigma_allow^2 - sigma^2) / 2
    unit: MPa
    symbol: tau
  T_tresca:
    say: Torque that causes it
    is: tau_tresca * Zp
    unit: N*m
    symbol: T
  tau_von_mises:
    say: The shear stress that brings the von Mises stress, $sqrt(sigma^2 + 3*tau^2)$, to $sigma_allow$
    is: sqrt((sigma_allow^2 - sigma^2) / 3)
    unit: MPa
    symbol: tau
  T_von_mises:
    say: Torque that causes it
    is: tau_von_mises * Zp
    unit: N*m
    symbol: T
mistakes:
  no-factor-of-safety:
    step: sigma_allow
    is: Syt
    why: You left out the factor of safety.
  normal-stress-left-out:
    step: sigma
    is: 0 MPa
    why: That is the capacity in pure torsion. The normal stress already uses part of the strength.
  pull-left-out:
    step: sigma
    is: round_bending_stress(M, d)
    when: P > 0 and M > 0
    why: You left out the direct stress of the pull, which adds to the bending stress on one side.
  bending-modulus:
    step: Zp
    is: Zp / 2
    why: You used $pi*d^3/32$, the modulus in bending. In torsion it is $pi*d^3/16$.
  tresca-instead:
    step: tau_rankine
    is: sqrt(sigma_allow^2 - sigma^2) / 2
    also: {tau_von_mises: sqrt(sigma_allow^2 - sigma^2) / 2}
    why: You used $sqrt(sigma^2 + 4*tau^2)$, which belongs to the maximum shear stress theory.
  von-mises-instead:
    step: tau_tresca
    is: sqrt((sigma_allow^2 - sigma^2) / 3)
    why: You used $sqrt(sigma^2 + 3*tau^2)$, which belongs to the distortion energy theory.
  stresses-subtracted:
    step: tau_tresca
    is: (sigma_allow - sigma) / 2
    also: {tau_von_mises: (sigma_allow - sigma) / sqrt(3), tau_rankine: sigma_allow - sigma}
    why: You subtracted the normal stress from the permissible one. A normal stress and a shear stress do not add directly.
figure: {kind: loaded-shaft, diameter: d, moment: M, axial: P, torque: T_tresca}
stem: >
  The solid spindle of a lifting mechanism has a diameter of {{ d }}. It carries
  {% if M > 0 %}a steady bending moment of {{ M }}{% endif %}{% if M > 0 and P > 0 %} and {% endif %}{% if P > 0 %}a
  steady axial pull of {{ P }}{% endif %}. The steel yields at {{ Syt }} in tension, and the factor of safety must be at
  least {{ fos }}.
questions:
  - ask: T_tresca
    marks: 2
    difficulty: medium
    set: {P: 0}
    diagram: {kind: design-point, theories: [tresca, rankine, von-mises], strength: sigma_allow, sigma: sigma, tau: tau_tresca}
    text: Find the greatest steady torque that can be added, by the maximum shear stress (Tresca) theory.
  - ask: T_von_mises
    marks: 2
    difficulty: hard
    require: 0.15 * sigma <= P / circle_area(d) <= 0.7 * sigma
    diagram: {kind: design-point, theories: [von-mises, rankine, tresca], strength: sigma_allow, sigma: sigma, tau: tau_von_mises}
    text: Find the greatest steady torque that can be added, by the distortion energy (von Mises) theory.
  - ask: T_rankine
    marks: 2
    difficulty: medium
    set: {P: 0}
    diagram: {kind: design-point, theories: [rankine, tresca, von-mises], strength: sigma_allow, sigma: sigma, tau: tau_rankine}
    text: >
      The maximum principal stress (Rankine) theory is meant for brittle materials, and can be unsafe for this steel.
      For comparison only, find the greatest added torque that it would allow.
  - id: with-pull
    ask: T_tresca
    marks: 2
    difficulty: medium
    set: {M: 0}
    diagram: {kind: design-point, theories: [tresca, rankine, von-mises], strength: sigma_allow, sigma: sigma, tau: tau_tresca}
    text: Find the greatest steady torque that can be added, by the maximum shear stress (Tresca) theory.
