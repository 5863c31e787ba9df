id: thin-vessel-volume-change
title: Growth in volume of a thin cylinder or sphere
topic: pressure-vessels
idea: "The enclosed space stretches with the wall, so its volumetric strain is the sum of the strains of its three dimensions."
givens:
  p: {unit: MPa, from: 0.8, to: 4, step: 0.1}
  d: {unit: mm, from: 500, to: 1600, step: 50}
  t: {unit: mm, choose: [5, 6, 8, 10, 12, 14, 16]}
  L: {unit: m, from: 1.5, to: 5, step: 0.25, default: 1}
  E: {unit: GPa, table: steels}
  nu: {table: steels}
  n: {choose: [1.5, 2, 3], default: 1}
positive: [d, t, L, E]
possible:
  - -1 < nu <= 0.5
require:
  - 50 * t <= d <= L / 2
  - 50 <= sigma_h <= 150
steps:
  sigma_h:
    say: Hoop stress
    is: cylinder_hoop_stress(p, d, t)
    unit: MPa
  sigma_l:
    say: Longitudinal stress
    is: cylinder_longitudinal_stress(p, d, t)
    unit: MPa
  eps_h:
    say: Hoop strain
    is: biaxial_strain(sigma_h, sigma_l, E, nu)
  eps_l:
    say: Longitudinal strain
    is: biaxial_strain(sigma_l, sigma_h, E, nu)
  delta_L:
    say: Increase in length
    is: eps_l * L
    unit: mm
  eps_v:
    say: The volume goes as $d^2*L$, so the hoop strain counts twice
    is: 2 * eps_h + eps_l
  delta_V:
    say: Increase in volume
    is: eps_v * pi * d^2 * L / 4
    unit: cm^3
  sigma_s:
    say: Stress in the wall of the sphere, alike in all directions
    is: sphere_wall_stress(p, d, t)
    unit: MPa
  eps_s:
    say: Strain in the wall
    is: sigma_s * (1 - nu) / E
  delta_Vs:
    say: The volume goes as $d^3$, so its strain is three times that
    is: 3 * eps_s * pi * d^3 / 6
    unit: cm^3
    symbol: delta_V
mistakes:
  poisson-left-out:
    step: eps_h
    is: sigma_h / E
    also: {eps_l: sigma_l / E, eps_s: sigma_s / E}
    why: You left out Poisson's effect. Each stress in the wall reduces the strain at right angles to it.
  hoop-strain-once:
    step: eps_v
    is: eps_h + eps_l
    why: You counted the hoop strain once. The area of the section grows by twice that strain.
  hoop-strain-for-length:
    step: delta_L
    is: eps_h * L
    why: You used the hoop strain. The length changes by the longitudinal strain.
  linear-for-volume:
    step: delta_Vs
    is: eps_s * pi * d^3 / 6
    why: You applied the linear strain to the volume. The volumetric strain is three times as large.
  diameter-as-radius:
    step: sigma_h
    is: 2 * sigma_h
    also: {sigma_l: p * d / (2 * t), sigma_s: p * d / (2 * t)}
    for: [delta_V, delta_L, delta_Vs]
    why: You put the diameter into formulas for stress that take the radius.
  poisson-added:
    step: eps_h
    is: (sigma_h + nu * sigma_l) / E
    also: {eps_l: (sigma_l + nu * sigma_h) / E, eps_s: sigma_s * (1 + nu) / E}
    for: [delta_V, delta_L, delta_Vs]
    why: You added the Poisson terms. A tension shortens the wall at right angles to it.
figure: {kind: cylindrical-vessel, diameter: d, thickness: t, pressure: p, length: L}
stem: >
  A steel cylinder with flat ends, of inner diameter {{ d }}, length {{ L }} and wall thickness {{ t }}, is brought to a gauge
  pressure of {{ p }}. Young's modulus is {{ E }} and Poisson's ratio is {{ nu }}. Use the thin-wall formulas with the
  inner diameter, and neglect the radial stress and the bulging of the ends.
questions:
  - ask: delta_V
    marks: 2
    difficulty: hard
    text: Find the increase in the volume that it encloses.
  - ask: delta_L
    marks: 2
    idea: "The longitudinal stress stretches the cylinder, while the hoop stress shortens it through Poisson's effect."
    mistakes:
      radius-as-diameter:
        step: delta_L
        is: delta_L / 2
        why: You put the radius into formulas for stress that take the diameter.
      open-ends:
        step: sigma_l
        is: 0 MPa
        why: You left out the longitudinal stress. The closed ends pull on the wall.
    text: Find the increase in its length.
  - ask: delta_Vs
    marks: 2
    figure: {kind: spherical-vessel, diameter: d, thickness: t, pressure: p}
    stem: >
      A steel sphere of inner diameter {{ d }} and wall thickness {{ t }} is brought to a gauge pressure of {{ p }}.
      Young's modulus is {{ E }} and Poisson's ratio is {{ nu }}. Use the thin-wall formula with the inner diameter, and
      neglect the radial stress.
    text: Find the increase in the volume that it encloses.
  - id: volumetric-strain-in-symbols
    form: symbolic
    ask: eps_v
    marks: 2
    figure: none
    key: p * d * (5 - 4 * nu) / (4 * t * E)
    mistakes:
      length-strain-twice: {step: eps_v, is: eps_h + 2 * eps_l, why: You counted the longitudinal strain twice. It is the diameter that is squared.}
    wrong:
      poisson-left-out: 5 * p * d / (4 * t * E)
      hoop-strain-once: 3 * p * d * (1 - nu) / (4 * t * E)
      length-strain-twice: p * d * (4 - 5 * nu) / (4 * t * E)
    stem: >
      A long, thin, closed cylinder of diameter {{ d }} and wall thickness {{ t }} holds a gauge pressure {{ p }}. Young's
      modulus is {{ E }} and Poisson's ratio is {{ nu }}. Neglect the radial stress.
    text: What is the fractional increase in the volume that it encloses?
  - id: sphere-after-change
    ask: delta_Vs
    change: {d: n * d, p: p / 2}
    figure: none
    stem: The volume of a thin elastic sphere grows under an internal pressure.
    text: >
      A second sphere, of the same metal and wall thickness, has {{ n }} times the diameter and holds half the pressure. By
      what factor is the growth in volume multiplied?
