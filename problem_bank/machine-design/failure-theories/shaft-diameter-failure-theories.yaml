id: shaft-diameter-failure-theories
title: Diameter of a shaft by five theories of failure
topic: failure-theories
idea: "The bending and torsional stresses both peak at the surface and both vary as $1/d^3$, so one equivalent load can stand for the two."
givens:
  M: {unit: kN*m, from: 1, to: 12, step: 0.5}
  T: {unit: kN*m, from: 1.5, to: 24, step: 0.5}
  Syt: {unit: MPa, table: steels}
  fos: {choose: [1.5, 2, 2.5, 3]}
  nu: {table: steels}
positive: [Syt, fos]
possible:
  - -1 < nu <= 0.5
require:
  # The theories agree in pure bending, so a band tells them apart only where the torque is the larger load.
  - 1.1 * M <= T <= 3 * M
  - 45 <= d_tresca <= 140
steps:
  sigma_allow:
    say: Permissible stress in simple tension
    is: Syt / fos
    unit: MPa
  M_rankine:
    say: The bending moment that alone gives the same greatest principal stress
    is: equivalent_moment(M, T)
    unit: kN*m
    symbol: Me
  d_rankine:
    say: Diameter for the permissible stress
    is: round_bending_diameter(M_rankine, sigma_allow)
    unit: mm
    symbol: d
  tau_allow:
    say: Permissible shear stress, by the maximum shear stress theory
    is: sigma_allow / 2
    unit: MPa
  Te:
    say: The torque that alone gives the same greatest shear stress
    is: equivalent_torque(M, T)
    unit: kN*m
  d_tresca:
    say: Diameter for the permissible shear stress
    is: shaft_diameter(Te, tau_allow)
    unit: mm
    symbol: d
  M_strain:
    say: The bending moment that alone gives the same greatest strain, $(sigma_1 - nu*sigma_2)/E$
    is: st_venant_moment(M, T, nu)
    unit: kN*m
    symbol: Me
  d_strain:
    say: Diameter for the permissible stress
    is: round_bending_diameter(M_strain, sigma_allow)
    unit: mm
    symbol: d
  M_energy:
    say: >
      The bending moment that alone gives the same strain energy per unit volume at the surface,
      $(sigma^2 + 2*(1 + nu)*tau^2)/(2*E)$
    is: haigh_moment(M, T, nu)
    unit: kN*m
    symbol: Me
  d_energy:
    say: Diameter for the permissible stress
    is: round_bending_diameter(M_energy, sigma_allow)
    unit: mm
    symbol: d
  M_von_mises:
    say: The bending moment that alone gives the same von Mises stress, $sqrt(sigma^2 + 3*tau^2)$
    is: von_mises_moment(M, T)
    unit: kN*m
    symbol: Me
  d_von_mises:
    say: Diameter for the permissible stress
    is: round_bending_diameter(M_von_mises, sigma_allow)
    unit: mm
    symbol: d
mistakes:
  no-factor-of-safety:
    step: sigma_allow
    is: Syt
    why: You left out the factor of safety.
  half-left-out:
    step: M_rankine
    is: 2 * M_rankine
    why: You left out the factor of one half in the equivalent moment. With no torque, it must equal $M$.
  tresca-instead:
    step: M_rankine
    is: equivalent_torque(M, T)
    also: {M_strain: "equivalent_torque(M, T)", M_energy: "equivalent_torque(M, T)", M_von_mises: "equivalent_torque(M, T)"}
    why: You used $sqrt(M^2 + T^2)$, which belongs to the maximum shear stress theory.
  tensile-strength-in-shear:
    step: tau_allow
    is: sigma_allow
    why: You let the greatest shear stress reach the permissible tensile stress. It may reach only half of that.
  moments-added:
    step: Te
    is: M + T
    why: You added $M$ and $T$. They combine as the root of the sum of their squares.
  von-mises-instead:
    step: Te
    is: von_mises_moment(M, T)
    also: {M_energy: "von_mises_moment(M, T)"}
    why: You used $sqrt(M^2 + 0.75*T^2)$, which belongs to the distortion energy theory.
  poisson-left-out:
    step: M_strain
    is: equivalent_moment(M, T)
    also: {M_energy: "haigh_moment(M, T, 0)"}
    why: You left out the term in Poisson's ratio.
  three-on-the-torque:
    step: M_von_mises
    is: sqrt(M^2 + 3 * T^2)
    why: You put $M$ and $T$ straight into $sqrt(sigma^2 + 3*tau^2)$. The polar modulus is twice the bending one, so 3 becomes 0.75.
  torque-left-out:
    step: M_von_mises
    is: M
    also: {M_rankine: M, M_strain: M}
    why: You sized the shaft for the bending moment alone.
figure: {kind: loaded-shaft, diameter: d_tresca, moment: M, torque: T}
stem: >
  The solid shaft that turns a sluice gate carries a steady bending moment of {{ M }} and a steady torque of {{ T }}.
  Its steel yields at {{ Syt }} in tension, and the factor of safety is {{ fos }}.
questions:
  - ask: d_tresca
    marks: 2
    difficulty: medium
    diagram: {kind: design-point, theories: [tresca, rankine, von-mises], strength: sigma_allow, sigma: 2 * M, tau: T}
    mistakes:
      bending-modulus: {step: d_tresca, is: cbrt(2) * d_tresca, why: "You used $pi*d^3/32$ with the shear stress. The equivalent torque goes with $pi*d^3/16$."}
    text: Find the least diameter by the maximum shear stress (Tresca) theory, without rounding up to a standard size.
  - ask: d_von_mises
    marks: 2
    difficulty: medium
    diagram: {kind: design-point, theories: [von-mises, rankine, tresca], strength: sigma_allow, sigma: 2 * M, tau: T}
    text: Find the least diameter by the distortion energy (von Mises) theory, without rounding up to a standard size.
  - ask: d_rankine
    marks: 2
    difficulty: medium
    diagram: {kind: design-point, theories: [rankine, tresca, von-mises], strength: sigma_allow, sigma: 2 * M, tau: T}
    text: >
      The maximum principal stress (Rankine) theory is meant for brittle materials, and can be unsafe for this steel.
      For comparison only, find the least diameter that it would allow, without rounding up to a standard size.
  - ask: d_strain
    marks: 2
    difficulty: hard
    require: d_energy >= 1.015 * d_strain
    diagram: {kind: design-point, theories: [st-venant, rankine, tresca], strength: sigma_allow, sigma: 2 * M, tau: T, nu: nu}
    mistakes:
      strength-halved: {step: sigma_allow, is: sigma_allow / 2, why: "You halved the permissible stress, as for a shear stress. This theory compares with simple tension."}
    text: >
      Poisson's ratio is {{ nu }}. Find the least diameter by the maximum principal strain (St Venant) theory, without
      rounding up to a standard size.
  - ask: d_energy
    marks: 2
    difficulty: hard
    require: d_energy >= 1.015 * d_strain
    diagram: {kind: design-point, theories: [haigh, tresca, von-mises], strength: sigma_allow, sigma: 2 * M, tau: T, nu: nu}
    mistakes:
      strength-halved: {step: sigma_allow, is: sigma_allow / 2, why: "You halved the permissible stress, as for a shear stress. This theory compares with simple tension."}
      moments-as-stresses: {step: M_energy, is: sqrt(M^2 + 2 * (1 + nu) * T^2), why: "You put $M$ and $T$ straight into the formula for stresses. The polar modulus is twice the bending one, so $T$ must be halved first."}
    text: >
      Poisson's ratio is {{ nu }}. Find the least diameter by the total strain energy (Haigh) theory, without rounding
      up to a standard size.
  - id: diameter-in-symbols
    form: symbolic
    ask: d_tresca
    key: cbrt(32 * fos * sqrt(M^2 + T^2) / (pi * Syt))
    wrong:
      tensile-strength-in-shear: cbrt(16 * fos * sqrt(M^2 + T^2) / (pi * Syt))
      moments-added: cbrt(32 * fos * (M + T) / (pi * Syt))
      von-mises-instead: cbrt(16 * fos * sqrt(4 * M^2 + 3 * T^2) / (pi * Syt))
    text: What is the least diameter by the maximum shear stress theory?
  - id: heavier-loads
    ask: d_von_mises
    change: {M: 3 * M, T: 3 * T, Syt: 1.5 * Syt}
    as: percent
    mistakes:
      square-root: {step: d_von_mises, is: sqrt(32 * M_von_mises / (pi * sigma_allow * 50 mm)), why: You scaled by the square root. These stresses vary as $1/d^3$.}
      no-root: {step: d_von_mises, is: 32 * M_von_mises / (pi * sigma_allow * (50 mm)^2), why: You scaled the diameter as the section modulus. Take the cube root.}
    figure: none
    stem: A solid shaft is sized by the distortion energy theory for a steady bending moment and a steady torque.
    text: >
      Both loads are trebled, and a steel with 1.5 times the yield strength is chosen. The factor of safety is kept.
      How does the least diameter change?
