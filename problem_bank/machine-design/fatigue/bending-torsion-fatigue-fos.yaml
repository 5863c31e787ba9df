id: bending-torsion-fatigue-fos
title: Fatigue under bending with torsion
topic: fatigue
idea: "The Goodman line takes one mean and one amplitude, so the steady stresses and the alternating stresses are each reduced to a von Mises stress."
givens:
  sigma_xm: {unit: MPa, from: 20, to: 90, step: 5}
  sigma_xa: {unit: MPa, from: 30, to: 100, step: 5}
  tau_m: {unit: MPa, from: 20, to: 80, step: 5}
  tau_a: {unit: MPa, from: 10, to: 45, step: 5}
  Se: {unit: MPa, table: steels}
  Sut: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
positive: [Se, Sut]
possible:
  - sigma_xa >= 0 and tau_a >= 0
require:
  - 1.3 <= fos <= 4
  - sigma_m + sigma_a <= 0.85 * Syt
steps:
  sigma_m:
    say: Von Mises stress of the means
    is: von_mises_combined(sigma_xm, tau_m)
    unit: MPa
  sigma_a:
    say: Von Mises stress of the amplitudes
    is: von_mises_combined(sigma_xa, tau_a)
    unit: MPa
  fos:
    say: The Goodman line joins $Se$ to $Sut$
    is: goodman_fos(sigma_a, sigma_m, Se, Sut)
    since: false
mistakes:
  three-left-out:
    step: sigma_m
    is: sqrt(sigma_xm^2 + tau_m^2)
    also: {sigma_a: sqrt(sigma_xa^2 + tau_a^2)}
    why: You left out the 3 in the von Mises stress, $sqrt(sigma^2 + 3 * tau^2)$.
  tresca-stress:
    step: sigma_m
    is: sqrt(sigma_xm^2 + 4 * tau_m^2)
    also: {sigma_a: sqrt(sigma_xa^2 + 4 * tau_a^2)}
    why: You used $sqrt(sigma^2 + 4 * tau^2)$, which belongs to the maximum shear stress theory. Von Mises has 3.
  torsion-left-out:
    step: fos
    is: goodman_fos(sigma_xa, sigma_xm, Se, Sut)
    why: You used the bending stress alone, and left out the torsion.
  strengths-exchanged:
    step: fos
    is: goodman_fos(sigma_a, sigma_m, Sut, Se)
    when: abs(sigma_m - sigma_a) > 0.1 * sigma_a
    why: You exchanged the strengths. The amplitude goes with $Se$, and the mean with $Sut$.
  mean-against-endurance: {step: fos, is: Se / (sigma_a + sigma_m), why: "You compared the mean as well as the amplitude with $Se$. The mean goes with $Sut$."}
diagram: {kind: mean-stress-diagram, lines: goodman, mean: sigma_m, amplitude: sigma_a, endurance: Se, Sut: Sut, fos: fos}
questions:
  - ask: fos
    marks: 2
    difficulty: medium
    plausible: [0.5, 10]
    text: >
      At the critical point of a steel crank arm, the bending stress has a tensile mean of {{ sigma_xm }} and an
      amplitude of {{ sigma_xa }}. The torsional shear stress, which is in phase with it, has a mean of {{ tau_m }}
      and an amplitude of {{ tau_a }}. The endurance limit, with every correction and the notch included, is
      {{ Se }}, and the ultimate tensile strength is {{ Sut }}. Combining the means and the amplitudes separately by
      the distortion energy theory, find the factor of safety by the Goodman line, with no check for yielding.
  - ask: fos
    id: rotating-shaft
    marks: 2
    difficulty: medium
    plausible: [0.5, 10]
    set: {sigma_xm: 0, tau_a: 0}
    text: >
      At the surface of the critical section of a rotating steel shaft, a completely reversed bending stress of
      amplitude {{ sigma_xa }} acts together with a steady torsional shear stress of {{ tau_m }}. The
      endurance limit, with every correction and the notch included, is {{ Se }}, and the ultimate tensile strength
      is {{ Sut }}. Combining the means and the amplitudes separately by the distortion energy theory, find the
      factor of safety by the Goodman line, with no check for yielding.
