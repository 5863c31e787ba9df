id: shaft-von-mises-resize
title: Checking a trial shaft, and resizing it
topic: failure-theories
idea: "Bending and torsion both peak at the surface, where they combine into one von Mises stress that varies as $1/d^3$."
givens:
  d: {unit: mm, from: 40, to: 75, step: 5}
  M: {unit: kN*m, from: 0.5, to: 4, step: 0.1}
  T: {unit: kN*m, from: 0.6, to: 5, step: 0.1}
  Syt: {unit: MPa, table: steels}
  fos: {choose: [2, 2.5, 3, 3.5]}
positive: [d, Syt, fos]
require:
  - 0.9 * M <= T <= 2.2 * M
  - 1.2 * sigma_allow <= sigma_vm <= 0.8 * Syt
  - sigma_vm <= 300
steps:
  sigma_b:
    say: Bending stress in the trial shaft
    is: round_bending_stress(abs(M), d)
    unit: MPa
  tau:
    say: Torsional shear stress in the trial shaft
    is: shaft_shear_stress(abs(T), d)
    unit: MPa
  sigma_vm:
    say: Von Mises stress
    is: von_mises_combined(sigma_b, tau)
    unit: MPa
  sigma_allow:
    say: Permissible stress
    is: Syt / fos
    unit: MPa
  d_required:
    say: Both stresses vary as $1/d^3$, and so does the von Mises stress
    is: d * cbrt(sigma_vm / sigma_allow)
    unit: mm
  sigma_1:
    say: Principal stresses in the trial shaft
    is: sigma_b / 2 + combined_max_shear(sigma_b, tau)
    unit: MPa
  sigma_2:
    is: sigma_b - sigma_1
    unit: MPa
mistakes:
  bending-modulus-in-torsion:
    step: tau
    is: 2 * tau
    why: You used 32 in the shear stress, as for bending. It is $16*T/(pi*d^3)$.
  three-left-out:
    step: sigma_vm
    is: sqrt(sigma_b^2 + tau^2)
    why: You left out the factor of 3 on $tau^2$.
  tresca-instead:
    step: sigma_vm
    is: tresca_combined(sigma_b, tau)
    why: You used $4*tau^2$, which belongs to the maximum shear stress theory. Von Mises has $3*tau^2$.
  no-factor-of-safety:
    step: sigma_allow
    is: Syt
    why: You left out the factor of safety.
  square-root-scaling:
    step: d_required
    is: d * sqrt(sigma_vm / sigma_allow)
    why: You scaled by the square root, as for a direct stress. Bending and torsional stresses vary as $1/d^3$.
  stresses-added: {step: sigma_vm, is: sigma_b + tau, for: sigma_vm, why: You added a normal stress and a shear stress directly.}
figure: {kind: loaded-shaft, diameter: d, moment: M, torque: T}
diagram: {kind: failure-envelopes, theories: [von-mises], strength: sigma_allow, sigma_1: sigma_1, sigma_2: sigma_2}
stem: >
  A diameter of {{ d }} is tried for the solid rocker shaft of a tipping mechanism. Its critical section carries a
  steady bending moment of {{ M }} and a steady torque of {{ T }}.
questions:
  - ask: sigma_vm
    marks: 2
    difficulty: easy
    diagram: {kind: mohr-circle, sigma_x: sigma_b, sigma_y: 0, tau_xy: tau, sigma_1: sigma_1, sigma_2: sigma_2}
    text: Find the greatest von Mises stress at this section.
  - ask: d_required
    marks: 2
    difficulty: medium
    text: >
      The steel yields at {{ Syt }} in tension. To what diameter must the shaft be changed for a factor of safety of
      {{ fos }} by the distortion energy (von Mises) theory? Do not round up to a standard size.
  - id: check-and-resize
    difficulty: medium
    parts:
      - ask: sigma_vm
        marks: 2
        text: Find the greatest von Mises stress in the trial shaft.
      - ask: d_required
        marks: 2
        text: >
          The steel yields at {{ Syt }} in tension. Find the diameter that gives a factor of safety of {{ fos }} by the
          distortion energy (von Mises) theory, without rounding up to a standard size.
