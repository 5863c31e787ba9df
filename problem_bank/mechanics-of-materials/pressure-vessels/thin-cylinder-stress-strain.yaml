id: thin-cylinder-stress-strain
title: Stresses and strain in a thin cylinder
topic: pressure-vessels
idea: "The wall is pulled both ways, so its hoop strain is that of the hoop stress less the Poisson effect of the longitudinal stress."
givens:
  p: {unit: MPa, from: 0.8, to: 4, step: 0.1}
  d: {unit: mm, from: 500, to: 2000, step: 50}
  t: {unit: mm, choose: [6, 8, 10, 12, 14, 16, 18, 20, 22, 25]}
  E: {unit: GPa, table: steels}
  nu: {table: steels}
  n: {choose: [1.5, 2, 3, 4], default: 1}
positive: [d, t, E]
possible:
  - -1 < nu <= 0.5
require:
  - d >= 40 * t
  - 40 <= sigma_hoop <= 140
steps:
  sigma_hoop:
    say: Hoop stress
    is: cylinder_hoop_stress(p, d, t)
    unit: MPa
    symbol: sigma_h
  sigma_long:
    say: Longitudinal stress
    is: cylinder_longitudinal_stress(p, d, t)
    unit: MPa
    symbol: sigma_l
  sigma_r:
    say: The radial stress is neglected
    is: 0 MPa
    unit: MPa
  tau_inplane:
    say: Greatest shear stress in the plane of the wall
    is: abs(sigma_hoop - sigma_long) / 2
    unit: MPa
  tau_abs:
    say: The hoop and radial stresses are the extreme principal stresses
    is: abs(sigma_hoop - sigma_r) / 2
    unit: MPa
  eps_hoop:
    say: Hoop strain, by Hooke's law
    is: biaxial_strain(sigma_hoop, sigma_long, E, nu)
    symbol: eps_h
  delta_d:
    say: The diameter grows in the same proportion as the circumference
    is: eps_hoop * d
    unit: mm
mistakes:
  diameter-as-radius:
    step: sigma_hoop
    is: p * d / t
    also: {sigma_long: p * d / (2 * t)}
    for: [sigma_hoop, tau_abs, eps_hoop, delta_d]
    why: You used the diameter as the radius. The hoop stress is $p*d/(2*t)$.
  stresses-swapped:
    step: sigma_hoop
    is: cylinder_longitudinal_stress(p, d, t)
    also: {sigma_long: "cylinder_hoop_stress(p, d, t)"}
    for: [sigma_hoop, sigma_long, eps_hoop, delta_d]
    why: You swapped the two stresses. The hoop stress is $p*d/(2*t)$, and the longitudinal stress $p*d/(4*t)$.
  radius-as-diameter:
    step: sigma_long
    is: p * d / (8 * t)
    also: {sigma_hoop: p * d / (4 * t)}
    for: [sigma_long, tau_inplane]
    why: You put the radius into a formula that takes the diameter.
  absolute-for-in-plane:
    step: tau_inplane
    is: sigma_hoop / 2
    why: You found the absolute maximum shear stress, whose plane is inclined through the thickness of the wall.
  in-plane-for-absolute:
    step: tau_abs
    is: (sigma_hoop - sigma_long) / 2
    why: You found the in-plane shear. Both stresses in the wall are tensile, so the zero radial stress governs.
  poisson-left-out:
    step: eps_hoop
    is: sigma_hoop / E
    why: You left out the longitudinal stress, which reduces the hoop strain through Poisson's ratio.
  change-of-radius:
    step: delta_d
    is: eps_hoop * d / 2
    why: You found the growth of the radius. The diameter grows by twice as much.
  poisson-added:
    step: eps_hoop
    is: (sigma_hoop + nu * sigma_long) / E
    for: [eps_hoop]
    why: You added the Poisson term. The longitudinal tension lessens the hoop strain.
  mean-of-stresses:
    step: tau_inplane
    is: (sigma_hoop + sigma_long) / 2
    also: {tau_abs: (sigma_hoop + sigma_long) / 2}
    why: That is the centre of Mohr's circle. The shear stress is its radius.
figure: {kind: cylindrical-vessel, diameter: d, thickness: t, pressure: p}
stem: >
  A closed cylindrical steel tank of inner diameter {{ d }} and wall thickness {{ t }} holds air at a gauge pressure of
  {{ p }}. Use the thin-wall formulas with the inner diameter, and take the radial stress as zero.
questions:
  - ask: sigma_hoop
    marks: 1
    difficulty: easy
    idea: "Cut the tank lengthwise, and the two cut walls must balance the pressure on the projected area between them."
    mistakes:
      curved-area:
        step: sigma_hoop
        is: pi * p * d / (4 * t)
        why: You let the pressure act on the curved area of the half shell. Its resultant comes from the projected area.
      longitudinal-with-radius:
        step: sigma_hoop
        is: p * d / (8 * t)
        why: You used the formula for the longitudinal stress, and put the radius in place of the diameter.
    text: Find the hoop (circumferential) stress in the wall.
  - ask: sigma_long
    marks: 1
    difficulty: easy
    idea: "Cut the tank across, and the ring of wall must balance the pressure on the end."
    mistakes:
      hoop-with-diameter:
        step: sigma_long
        is: p * d / t
        why: You used $p*r/t$, which is the hoop stress, and put the diameter in place of the radius.
    text: Find the longitudinal stress in the wall.
  - ask: tau_inplane
    marks: 1
    difficulty: medium
    diagram: {kind: mohr-circles, sigma_1: sigma_hoop, sigma_2: sigma_long, sigma_3: sigma_r}
    idea: "The hoop and longitudinal stresses are the principal stresses in the wall, so the greatest shear in its plane is half their difference."
    text: Find the magnitude of the maximum in-plane shear stress, in the plane of the cylindrical wall.
  - ask: tau_abs
    marks: 1
    difficulty: medium
    diagram: {kind: mohr-circles, sigma_1: sigma_hoop, sigma_2: sigma_long, sigma_3: sigma_r, tau_max: tau_abs}
    idea: "Both stresses in the wall are tensile, so the greatest shear comes from the hoop stress and the zero radial stress."
    mistakes:
      radius-in-plane:
        step: tau_abs
        is: p * d / (16 * t)
        why: You found the in-plane shear, and put the radius in place of the diameter.
    text: Find the magnitude of the absolute maximum shear stress in the cylindrical wall.
  - ask: eps_hoop
    marks: 2
    difficulty: medium
    text: Young's modulus is {{ E }} and Poisson's ratio is {{ nu }}. Find the hoop strain, far from the ends.
  - ask: delta_d
    marks: 2
    difficulty: medium
    text: >
      Young's modulus is {{ E }} and Poisson's ratio is {{ nu }}. Find the increase in diameter that the pressure
      causes, far from the ends.
  - id: growth-in-symbols
    form: symbolic
    ask: delta_d
    marks: 2
    figure: none
    key: p * d^2 * (2 - nu) / (4 * t * E)
    wrong:
      stresses-swapped: p * d^2 * (1 - 2 * nu) / (4 * t * E)
      poisson-left-out: p * d^2 / (2 * t * E)
      change-of-radius: p * d^2 * (2 - nu) / (8 * t * E)
      diameter-as-radius: p * d^2 * (2 - nu) / (2 * t * E)
    text: Young's modulus is {{ E }} and Poisson's ratio is {{ nu }}. What is the increase in diameter, far from the ends?
  - id: absolute-shear-in-symbols
    form: symbolic
    ask: tau_abs
    figure: none
    mistakes:
      radius-in-plane:
        step: tau_abs
        is: p * d / (16 * t)
        why: You found the in-plane shear, and put the radius in place of the diameter.
    idea: "Both stresses in the wall are tensile, so the greatest shear comes from the hoop stress and the zero radial stress."
    text: What is the absolute maximum shear stress in the cylindrical wall?
  - id: growth-after-change
    ask: delta_d
    change: {d: n * d, t: 2 * t}
    figure: none
    stem: A thin, closed cylinder grows in diameter under an internal pressure.
    text: >
      A second, of the same steel, has {{ n }} times the diameter and twice the wall thickness. By what factor is the
      growth in diameter under the same pressure multiplied?
  - id: pressure-from-growth
    ask: p
    knowing: [delta_d]
    marks: 2
    without: [change-of-radius]
    mistakes:
      growth-over-radius: {step: p, is: 2 * p, why: You divided the growth in diameter by the radius to get the strain.}
    stem: >
      A closed cylindrical tank has an inner diameter of {{ d }} and a wall {{ t }} thick. Young's modulus is {{ E }} and
      Poisson's ratio is {{ nu }}. Use the thin-wall formulas with the inner diameter, and neglect the radial stress.
    text: Far from the ends, air under pressure makes its diameter grow by {{ delta_d }}. Find the gauge pressure.
