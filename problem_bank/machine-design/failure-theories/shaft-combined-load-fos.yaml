id: shaft-combined-load-fos
title: Factors of safety of a shaft under pull, bending and torsion
topic: failure-theories
idea: "The worst point is on the surface, where the bending tension adds to the direct tension and the torsional shear is also greatest."
givens:
  d: {unit: mm, choose: [20, 22, 25, 28, 30, 32, 35, 40]}
  P: {unit: kN, from: 4, to: 40, step: 1}
  M: {unit: N*m, from: 40, to: 500, step: 10}
  T: {unit: N*m, from: 60, to: 800, step: 10}
  Syt: {unit: MPa, table: steels}
positive: [d, Syt]
require:
  - 0.2 * sigma_b <= sigma_d <= 0.8 * sigma_b
  - 0.35 * sigma <= tau <= 1.2 * sigma
  - 1.3 <= fos_tresca <= 4
steps:
  sigma_d:
    say: Direct stress
    is: abs(P) / circle_area(d)
    unit: MPa
  sigma_b:
    say: Bending stress at the surface
    is: round_bending_stress(abs(M), d)
    unit: MPa
  sigma:
    say: The critical point is on the side where the two add
    is: sigma_d + sigma_b
    unit: MPa
  tau:
    say: Torsional shear stress at the surface
    is: shaft_shear_stress(abs(T), d)
    unit: MPa
  tau_max:
    say: The radius of Mohr's circle is the greatest shear stress
    is: combined_max_shear(sigma, tau)
    unit: MPa
  sigma_1:
    say: Greater principal stress
    is: sigma / 2 + tau_max
    unit: MPa
  sigma_2:
    say: Lesser principal stress
    is: sigma / 2 - tau_max
    unit: MPa
  sigma_vm:
    say: Von Mises stress
    is: von_mises_combined(sigma, tau)
    unit: MPa
  fos_rankine:
    say: Maximum principal stress theory
    is: Syt / sigma_1
  fos_tresca:
    say: Maximum shear stress theory
    is: Syt / (2 * tau_max)
  fos_von_mises:
    say: Distortion energy theory
    is: Syt / sigma_vm
mistakes:
  pull-left-out:
    step: sigma
    is: sigma_b
    why: You left out the direct stress of the pull.
  bending-modulus-in-torsion:
    step: tau
    is: 2 * tau
    why: You used 32 in the shear stress, as for bending. It is $16*T/(pi*d^3)$.
  stress-not-halved:
    step: tau_max
    is: sqrt(sigma^2 + tau^2)
    why: The radius of Mohr's circle uses half the normal stress, not the whole of it.
  torque-left-out:
    step: sigma_1
    is: sigma
    why: You took the stress on the cross-section as the principal stress, and so left out the torque.
  tensile-strength-in-shear:
    step: fos_tresca
    is: Syt / tau_max
    why: You compared a shear stress with the tensile strength. The strength in shear is $Syt/2$.
  von-mises-instead:
    step: fos_tresca
    is: Syt / sigma_vm
    why: You used $sqrt(sigma^2 + 3*tau^2)$, which belongs to the distortion energy theory.
  tresca-instead:
    step: sigma_vm
    is: tresca_combined(sigma, tau)
    why: You used $4*tau^2$, which belongs to the maximum shear stress theory. Von Mises has $3*tau^2$.
  three-left-out:
    step: sigma_vm
    is: sqrt(sigma^2 + tau^2)
    why: You left out the factor of 3 on $tau^2$.
figure: {kind: loaded-shaft, diameter: d, moment: M, torque: T, axial: P}
diagram: {kind: failure-envelopes, theories: [rankine, tresca, von-mises], strength: Syt, sigma_1: sigma_1, sigma_2: sigma_2}
stem: >
  The solid rod that works a damper has a diameter of {{ d }}. Its critical section carries an axial pull of {{ P }},
  a bending moment of {{ M }} and a torque of {{ T }}, all static. The steel yields at {{ Syt }} in tension.
questions:
  - ask: fos_von_mises
    marks: 2
    difficulty: medium
    text: Find the factor of safety by the distortion energy (von Mises) theory.
  - ask: fos_tresca
    marks: 2
    difficulty: medium
    text: Find the factor of safety by the maximum shear stress (Tresca) theory.
  - ask: fos_rankine
    marks: 2
    difficulty: medium
    text: >
      The maximum principal stress (Rankine) theory is meant for brittle materials, and can be unsafe for this steel.
      For comparison only, find the factor of safety that it would claim.
