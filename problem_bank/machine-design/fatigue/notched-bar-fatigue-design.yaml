id: notched-bar-fatigue-design
title: Fatigue check of a stepped bar, from notch to factor of safety
topic: fatigue
idea: "Fatigue starts at the fillet, where the notch raises the stress amplitude, and the rod endures less than a polished specimen would."
givens:
  d: {unit: mm, choose: [20, 22, 25, 28, 30, 32, 36, 40, 45]}
  P_max: {unit: kN, from: 20, to: 140, step: 5}
  P_min: {unit: kN, from: -30, to: 60, step: 5, skip: 0}
  Kt: {from: 1.5, to: 2.4, step: 0.05}
  q: {from: 0.7, to: 0.9, step: 0.02}
  Sut: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
  k_surface: {from: 0.7, to: 0.86, step: 0.02}
  k_size: {choose: [0.85, 0.9]}
  k_reliability: {choose: [0.814, 0.868, 0.897]}
  k_load: {choose: [0.7, 0.8, 0.85]}
positive: [d, Sut, Syt, k_surface, k_size, k_reliability, k_load]
possible:
  - P_max >= P_min
  - Syt <= Sut
  - Kt >= 1
  - 0 <= q <= 1
require:
  - -0.4 * P_max <= P_min <= 0.6 * P_max
  - 1.2 <= fos <= 3.5
steps:
  Kf:
    say: Fatigue stress concentration factor
    is: fatigue_notch_factor(Kt, q)
  Se_prime:
    say: Endurance limit of the specimen
    is: specimen_endurance_limit(Sut)
    unit: MPa
  Se:
    say: Endurance limit, corrected for everything but the fillet
    is: k_surface * k_size * k_reliability * k_load * Se_prime
    unit: MPa
  A:
    say: Area of the smaller section
    is: circle_area(d)
    unit: mm^2
  P_m:
    say: Mean load
    is: cycle_mean(P_max, P_min)
    unit: kN
  P_a:
    say: Load amplitude
    is: cycle_amplitude(P_max, P_min)
    unit: kN
  sigma_m:
    say: Mean stress
    is: P_m / A
    unit: MPa
  sigma_af:
    say: Stress amplitude, on which alone the fillet acts
    is: Kf * P_a / A
    unit: MPa
  fos:
    say: The Soderberg line joins $Se$ to $Syt$
    is: soderberg_fos(sigma_af, sigma_m, Se, Syt)
mistakes:
  product-of-q-and-kt:
    step: Kf
    is: q * Kt
    for: Kf
    why: You multiplied all of $Kt$ by $q$. The notch sensitivity acts only on the rise, $Kt - 1$.
  one-not-taken-from-kt:
    step: Kf
    is: 1 + q * Kt
    for: Kf
    why: You used $1 + q * Kt$. The notch sensitivity acts on $Kt - 1$.
  half-left-out:
    step: Se_prime
    is: Sut
    for: Se
    why: You applied the factors to $Sut$. They apply to the endurance limit of the specimen, which is half of it.
  load-factor-left-out:
    step: Se
    is: Se / k_load
    for: Se
    why: You left out the load factor. The specimen is tested in bending, and the rod is loaded axially.
  range-as-amplitude:
    step: P_a
    is: P_max - P_min
    why: You used the whole range of the load. The amplitude is half of it.
  notch-left-out:
    step: sigma_af
    is: P_a / A
    why: You left out the fillet. Multiply the amplitude by $Kf$.
  notch-on-mean-too:
    step: fos
    is: soderberg_fos(sigma_af, Kf * sigma_m, Se, Syt)
    why: You applied $Kf$ to the mean stress as well. Here it acts on the amplitude only.
  goodman-line:
    step: fos
    is: goodman_fos(sigma_af, sigma_m, Se, Sut)
    why: You divided the mean stress by $Sut$. The Soderberg line ends at $Syt$.
  fully-sensitive: {step: Kf, is: Kt, for: Kf, why: "You used $Kt$ itself, which is right only when $q = 1$."}
  one-not-added-back: {step: Kf, is: q * (Kt - 1), for: Kf, why: "That is only the rise. Add 1 to get $Kf$."}
  fillet-included: {step: Se, is: "Se / fatigue_notch_factor(Kt, q)", for: Se, why: "You divided by $Kf$ as well. The question leaves the fillet out of this limit."}
  limit-as-range: {step: Se_prime, is: Se_prime / 2, for: Se, why: "You halved the specimen's limit again, as if it were a range of stress. It is already an amplitude."}
figure: {kind: cycled-shoulder, load: axial, low: P_min, high: P_max, diameter: d}
diagram: {kind: mean-stress-diagram, lines: soderberg, mean: sigma_m, amplitude: sigma_af, endurance: Se, Syt: Syt, fos: fos}
stem: >
  The stepped round steel rod of a hydraulic actuator has a smaller diameter of {{ d }}. Its axial load cycles
  between {{ P_min | sense }} and {{ P_max | sense }}. At the shoulder fillet, the theoretical stress concentration
  factor is {{ Kt }}, based on the smaller section, and the notch sensitivity is {{ q }}. The steel has a yield
  strength of {{ Syt }} and an ultimate tensile strength of {{ Sut }}; the endurance limit of a rotating-beam specimen
  is half the ultimate strength. The surface finish factor is {{ k_surface }}, the size factor {{ k_size }}, the
  reliability factor {{ k_reliability }} and the load factor {{ k_load }}.
questions:
  - id: notch-to-safety
    difficulty: medium
    parts:
      - ask: Kf
        marks: 1
        plausible: [1, 4]
        text: Find the fatigue stress concentration factor of the fillet.
      - ask: Se
        marks: 1
        text: Find the endurance limit of the rod, corrected for everything but the fillet.
      - ask: fos
        marks: 2
        plausible: [0.5, 8]
        text: Applying stress concentration to the amplitude only, find the factor of safety by the Soderberg criterion.
  - ask: fos
    marks: 2
    difficulty: hard
    plausible: [0.5, 8]
    text: Applying stress concentration to the amplitude only, find the factor of safety by the Soderberg criterion.
