id: thin-cylinder-fos
title: Factors of safety of a thin cylinder by five theories
topic: pressure-vessels
idea: "The hoop, longitudinal and radial stresses are the principal stresses, and each theory turns them into one stress to compare with the yield strength."
givens:
  p: {unit: MPa, from: 2, to: 12, step: 0.5}
  d: {unit: mm, from: 250, to: 1200, step: 50}
  t: {unit: mm, choose: [6, 8, 10, 12, 14, 16, 18, 20, 22, 25]}
  Syt: {unit: MPa, table: steels}
  nu: {table: steels}
positive: [d, t, Syt]
possible:
  - -1 < nu <= 0.5
require:
  # Thin, yet thick enough for the radial stress to move the answer out of its band.
  - 24 * t <= d <= 60 * t
  - Syt <= 520
  - 1.5 <= fos_tresca <= 5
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
    say: Radial stress at the inner surface
    is: -p
    unit: MPa
  fos_rankine:
    say: Maximum principal stress theory, on the stress of greatest size
    is: Syt / max(abs(sigma_hoop), abs(sigma_r))
  tau_max:
    say: The hoop and radial stresses are the extreme principal stresses
    is: abs(sigma_hoop - sigma_r) / 2
    unit: MPa
  fos_tresca:
    say: Maximum shear stress theory
    is: Syt / (2 * tau_max)
  sigma_eh:
    say: The hoop strain times $E$, as an equivalent stress
    is: sigma_hoop - nu * (sigma_long + sigma_r)
    unit: MPa
  sigma_er:
    say: The same for the radial strain, which is the other extreme
    is: sigma_r - nu * (sigma_hoop + sigma_long)
    unit: MPa
  fos_strain:
    say: Maximum principal strain theory, on the strain of greater size
    is: Syt / max(abs(sigma_eh), abs(sigma_er))
  squares:
    say: Sum of the squares of the principal stresses
    is: sigma_hoop^2 + sigma_long^2 + sigma_r^2
    unit: MPa^2
    symbol: S1
  products:
    say: Sum of their products in pairs
    is: sigma_hoop * sigma_long + sigma_long * sigma_r + sigma_r * sigma_hoop
    unit: MPa^2
    symbol: S2
  sigma_energy:
    say: The simple tension that stores the same strain energy
    is: sqrt(squares - 2 * nu * products)
    unit: MPa
    symbol: sigma_eq
  fos_energy:
    say: Total strain energy theory
    is: Syt / sigma_energy
  sigma_vm:
    say: Von Mises stress
    is: von_mises(sigma_hoop, sigma_long, sigma_r)
    unit: MPa
  fos_von_mises:
    say: Distortion energy theory
    is: Syt / sigma_vm
mistakes:
  diameter-as-radius:
    step: sigma_hoop
    is: p * d / t
    also: {sigma_long: p * d / (2 * t)}
    why: You used the diameter as the radius. The hoop stress is $p*d/(2*t)$, and the longitudinal stress half of that.
  longitudinal-governs:
    step: fos_rankine
    is: Syt / sigma_long
    why: You used the longitudinal stress. The hoop stress is twice as large.
  radial-left-out:
    step: sigma_r
    is: 0
    for: [fos_tresca, fos_von_mises]
    why: You took the radial stress as zero. At the inner surface it is $-p$, and the question counts it.
  radial-as-tension:
    step: sigma_r
    is: p
    for: [fos_tresca, fos_von_mises]
    why: You took the radial stress as tensile. The pressure pushes on the wall, so it is $-p$.
  in-plane-shear:
    step: tau_max
    is: (sigma_hoop - sigma_long) / 2
    why: You used the shear in the plane of the wall. The greatest shear comes from the hoop and radial stresses.
  poisson-left-out:
    step: sigma_eh
    is: sigma_hoop
    why: You left out the Poisson effect, which turns this into the maximum principal stress theory.
  poisson-added:
    step: sigma_eh
    is: sigma_hoop + nu * (sigma_long + sigma_r)
    why: You added the Poisson term. A longitudinal tension reduces the hoop strain.
  products-left-out:
    step: sigma_energy
    is: sqrt(squares)
    why: You left out the products of the stresses, which enter the strain energy through Poisson's ratio.
  distortion-for-total:
    step: sigma_energy
    is: sqrt(squares - products)
    why: You used the distortion energy. In the total energy the products are multiplied by $2*nu$.
  half-left-out:
    step: sigma_vm
    is: sqrt(2) * sigma_vm
    why: You did not halve the sum of the squared differences before taking the root.
figure: {kind: cylindrical-vessel, diameter: d, thickness: t, pressure: p}
stem: >
  A closed cylindrical steel vessel has an inner diameter of {{ d }} and a wall {{ t }} thick. The gauge pressure
  inside is {{ p }}, and the steel yields at {{ Syt }} in both tension and compression. Use the thin-wall formulas with
  the inner diameter, and count the radial stress at the inner surface as the third principal stress.
questions:
  - ask: fos_rankine
    marks: 1
    difficulty: easy
    plausible: [0.5, 12]
    mistakes:
      stresses-added:
        step: fos_rankine
        is: Syt / (sigma_hoop + sigma_long)
        why: You added the hoop and longitudinal stresses. They act on different planes, and this theory takes only the greater.
      ratio-inverted:
        step: fos_rankine
        is: 1 / fos_rankine
        why: You divided the stress by the strength.
      other-theory:
        step: fos_rankine
        is: Syt / von_mises(sigma_hoop, sigma_long, sigma_r)
        why: You used the von Mises stress. This theory takes the greatest principal stress alone.
    text: Find the factor of safety by the maximum principal stress (Rankine) theory.
  - ask: fos_tresca
    marks: 2
    difficulty: medium
    plausible: [0.5, 12]
    diagram: {kind: mohr-circles, sigma_1: sigma_hoop, sigma_2: sigma_long, sigma_3: sigma_r, tau_max: tau_max}
    text: Find the factor of safety by the maximum shear stress (Tresca) theory.
  - ask: fos_von_mises
    marks: 2
    difficulty: medium
    plausible: [0.5, 12]
    text: Find the factor of safety by the distortion energy (von Mises) theory.
  - ask: fos_strain
    marks: 2
    difficulty: hard
    plausible: [0.5, 12]
    text: Poisson's ratio is {{ nu }}. Find the factor of safety by the maximum principal strain (Saint-Venant) theory.
  - ask: fos_energy
    marks: 2
    difficulty: hard
    plausible: [0.5, 12]
    text: >
      Poisson's ratio is {{ nu }}. Find the factor of safety on the pressure by the total strain energy (Haigh) theory.
