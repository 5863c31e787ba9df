id: triaxial-failure-theories
title: Five theories of failure for three principal stresses
topic: failure-theories
idea: "A theory of failure turns the three principal stresses into one equivalent stress, which can be compared with a simple tension test."
givens:
  sigma_1: {unit: MPa, from: -120, to: 320, step: 10, symbol: sigma_x}
  sigma_2: {unit: MPa, from: -160, to: 220, step: 10, symbol: sigma_y}
  sigma_3: {unit: MPa, from: -220, to: 160, step: 10, symbol: sigma_z}
  Syt: {unit: MPa, table: steels}
  nu: {table: steels}
  E: {unit: GPa, table: steels}
positive: [Syt, E]
possible:
  - -1 < nu <= 0.5
require:
  - min(abs(sigma_1), abs(sigma_2), abs(sigma_3)) >= 20 MPa
  - high - middle >= 20 MPa and middle - low >= 20 MPa
steps:
  high:
    say: Put the principal stresses in order, with tension positive
    is: max(sigma_1, sigma_2, sigma_3)
    unit: MPa
    symbol: sigma_1
  low:
    is: min(sigma_1, sigma_2, sigma_3)
    unit: MPa
    symbol: sigma_3
  middle:
    is: >
      sigma_1 if low < sigma_1 < high else sigma_2 if low < sigma_2 < high
      else sigma_3 if low < sigma_3 < high else sigma_1 + sigma_2 + sigma_3 - high - low
    since: false
    unit: MPa
    symbol: sigma_2
  fos_rankine:
    say: Maximum principal stress theory, on the stress of greatest magnitude
    is: Syt / max(abs(high), abs(low))
  tau_max:
    say: Greatest shear stress
    is: (high - low) / 2
    unit: MPa
  fos_tresca:
    say: Maximum shear stress theory
    is: Syt / (2 * tau_max)
  sigma_strain:
    say: The principal strain of greatest magnitude, times $E$
    is: st_venant_stress(high, middle, low, nu)
    unit: MPa
  fos_strain:
    say: Maximum principal strain theory
    is: Syt / sigma_strain
  sigma_energy:
    say: The simple tension that stores the same strain energy
    is: haigh_stress(sigma_1, sigma_2, sigma_3, nu)
    unit: MPa
  fos_energy:
    say: Total strain energy theory
    is: Syt / sigma_energy
  sigma_vm:
    say: Von Mises stress
    is: von_mises(sigma_1, sigma_2, sigma_3)
    unit: MPa
  fos_von_mises:
    say: Distortion energy theory
    is: Syt / sigma_vm
  u_total:
    say: Strain energy per unit volume
    is: sigma_energy^2 / (2 * E)
    unit: kJ/m^3
    symbol: u
  u_distortion:
    say: Distortion energy per unit volume
    is: distortion_energy(sigma_vm, E, nu)
    unit: kJ/m^3
    symbol: u_d
mistakes:
  tension-only:
    step: fos_rankine
    is: Syt / high
    when: high > 0 and high < -low
    why: You used the greatest tensile stress. The compressive stress is larger in magnitude, and it governs.
  shear-theory-instead:
    step: fos_rankine
    is: Syt / (high - low)
    why: You used the difference of the extreme stresses, which belongs to the maximum shear stress theory.
  stresses-as-a-vector:
    step: fos_rankine
    is: Syt / sqrt(sigma_1^2 + sigma_2^2 + sigma_3^2)
    why: You combined the three stresses like the components of a force. This theory looks at the largest one alone.
  wrong-pair:
    step: tau_max
    is: abs(sigma_1 - sigma_2) / 2
    when: sigma_3 > max(sigma_1, sigma_2) or sigma_3 < min(sigma_1, sigma_2)
    why: You used the first two stresses as they were listed. The greatest shear comes from the greatest and the least.
  least-taken-as-zero:
    step: tau_max
    is: max(abs(high), abs(low)) / 2
    why: You halved the largest stress, as in simple tension. Halve the difference of the two extreme stresses.
  tensile-strength-in-shear:
    step: fos_tresca
    is: Syt / tau_max
    why: You compared a shear stress with the tensile strength. The strength in shear is $Syt/2$.
  strength-halved-twice:
    step: fos_tresca
    is: Syt / (4 * tau_max)
    why: You compared $high - low$ with $Syt/2$. Compare it with $Syt$, or compare half of it with $Syt/2$.
  poisson-left-out:
    step: sigma_strain
    is: max(abs(high), abs(low))
    why: You left out the strain that the other two stresses cause through Poisson's ratio.
  poisson-sign:
    step: sigma_strain
    is: st_venant_stress(high, middle, low, -nu)
    why: You added the Poisson terms. A tension shortens the directions across it, so they are subtracted.
  products-left-out:
    step: sigma_energy
    is: sqrt(sigma_1^2 + sigma_2^2 + sigma_3^2)
    why: You added the energies of three separate simple stresses, and so left out the terms in Poisson's ratio.
  products-sign:
    step: sigma_energy
    is: haigh_stress(sigma_1, sigma_2, sigma_3, -nu)
    why: You added the term in $2*nu$. It is subtracted, with each stress put in with its sign.
  ratio-of-energies:
    step: fos_energy
    is: fos_energy^2
    why: That is the ratio of the energies. Energy goes as the square of stress, so take the square root.
  half-left-out:
    step: sigma_vm
    is: sqrt(2) * sigma_vm
    why: You left out the factor of one half under the root of the von Mises stress.
  signs-dropped:
    step: sigma_vm
    is: von_mises(abs(sigma_1), abs(sigma_2), abs(sigma_3))
    when: high * low < 0
    why: You put in a compressive stress as positive.
  tresca-instead:
    step: fos_von_mises
    is: Syt / (high - low)
    why: That is the maximum shear stress theory, which takes no account of the middle principal stress.
  energy-not-halved:
    step: u_total
    is: 2 * u_total
    why: You left out the one half. Stress grows with strain from zero, so the energy is half their product.
  total-for-distortion:
    step: u_distortion
    is: u_total
    why: That is the total strain energy. Part of it only changes the volume.
figure: {kind: stress-cube, sigma_x: sigma_1, sigma_y: sigma_2, sigma_z: sigma_3}
diagram: {kind: mohr-circles, sigma_1: high, sigma_2: middle, sigma_3: low, tau_max: tau_max}
stem: >
  At a point inside a steel die block, the principal stresses are {{ sigma_1 | sense }} along $x$,
  {{ sigma_2 | sense }} along $y$ and {{ sigma_3 | sense }} along $z$.
questions:
  - ask: fos_tresca
    marks: 1
    difficulty: medium
    require: 1.2 <= fos_tresca <= 5
    text: >
      The steel yields at {{ Syt }} in tension. Find the factor of safety by the maximum shear stress (Tresca)
      theory.
  - ask: fos_von_mises
    marks: 2
    difficulty: medium
    require: 1.2 <= fos_tresca <= 5
    mistakes:
      shear-strength-used: {step: fos_von_mises, is: fos_von_mises / sqrt(3), why: "You compared the von Mises stress with the strength in shear. It goes with the strength in tension."}
      octahedral-shear: {step: sigma_vm, is: sqrt(2) * sigma_vm / 3, why: "You compared the octahedral shear stress with the tensile strength. The von Mises stress is $3/sqrt(2)$ times as great."}
    text: >
      The steel yields at {{ Syt }} in tension. Find the factor of safety by the distortion energy (von Mises)
      theory.
  - ask: fos_rankine
    marks: 1
    difficulty: easy
    require: fos_tresca >= 1.1 and 1.2 <= fos_rankine <= 5
    mistakes:
      smallest-stress: {step: fos_rankine, is: "Syt / min(abs(high), abs(middle), abs(low))", why: "You used the stress of least magnitude. The greatest one governs."}
      strength-halved: {step: fos_rankine, is: fos_rankine / 2, why: "You used $Syt/2$, the strength in shear. This theory compares with simple tension."}
    text: >
      The steel yields at {{ Syt }} in both tension and compression.
      The maximum principal stress (Rankine) theory is meant for brittle materials, and can be unsafe for this steel.
      For comparison only, find the factor of safety that it would claim.
  - ask: fos_strain
    marks: 2
    difficulty: hard
    require: fos_tresca >= 1.1 and 1.2 <= fos_strain <= 5
    mistakes:
      strength-halved: {step: fos_strain, is: fos_strain / 2, why: "You used $Syt/2$, the strength in shear. This theory compares with simple tension."}
      other-extreme-strain: {step: sigma_strain, is: "min(abs(high - nu * (middle + low)), abs(low - nu * (high + middle)))", when: "min(abs(high - nu * (middle + low)), abs(low - nu * (high + middle))) > 0.1 * sigma_strain", why: "You checked only one of the two extreme strains. The other is greater in magnitude."}
    text: >
      The steel yields at {{ Syt }} in both tension and compression, and its Poisson's ratio is {{ nu }}. Find the
      factor of safety by the maximum principal strain (St Venant) theory, applied to strain of either sign.
  - ask: fos_energy
    marks: 2
    difficulty: hard
    require: fos_tresca >= 1.1 and 1.2 <= fos_energy <= 5
    mistakes:
      strength-halved: {step: fos_energy, is: fos_energy / 2, why: "You used $Syt/2$, the strength in shear. This theory compares with simple tension."}
    text: >
      The steel yields at {{ Syt }} in tension, and its Poisson's ratio is {{ nu }}. Find the factor of safety on
      the stresses by the total strain energy (Haigh) theory.
  - ask: u_total
    idea: "Each principal stress stores half its product with its own strain, and Poisson's ratio makes that strain depend on the other two stresses."
    marks: 2
    difficulty: medium
    require: fos_tresca >= 1.1
    diagram: none
    mistakes:
      distortion-only: {step: u_total, is: "distortion_energy(von_mises(sigma_1, sigma_2, sigma_3), E, nu)", when: abs(sigma_1 + sigma_2 + sigma_3) > 0.5 * sigma_energy, why: "That is the distortion energy. Add the energy that changes the volume."}
    text: >
      The steel remains elastic, with a Young's modulus of {{ E }} and a Poisson's ratio of {{ nu }}. Find the total
      strain energy per unit volume.
  - ask: u_distortion
    idea: "Equal stresses in all directions change only the volume, so the energy of distortion depends only on the differences of the principal stresses."
    marks: 2
    difficulty: hard
    require: fos_tresca >= 1.1
    diagram: none
    mistakes:
      young-for-rigidity: {step: u_distortion, is: sigma_vm^2 / (6 * E), why: "You put $E$ in place of $G$ in $sigma_vm^2/(6*G)$."}
      equivalent-tension-energy: {step: u_distortion, is: sigma_vm^2 / (2 * E), why: "That is the whole energy of a simple tension equal to the von Mises stress. Only part of it is distortion."}
    text: >
      The steel remains elastic, with a Young's modulus of {{ E }} and a Poisson's ratio of {{ nu }}. Find the
      distortion energy per unit volume.
  - id: which-predict-yield
    types: msq
    marks: 2
    difficulty: hard
    require:
      - min(fos_rankine, fos_tresca, fos_strain, fos_energy, fos_von_mises) < 1
      - max(fos_rankine, fos_tresca, fos_strain, fos_energy, fos_von_mises) > 1
      - 0.7 <= fos_von_mises <= 1.08 or fos_tresca > 1
    text: >
      These stresses were calculated elastically. The steel yields at {{ Syt }} in both tension and compression,
      and its Poisson's ratio is {{ nu }}. Which of the following theories predict(s) yielding at this point?
    statements:
      - say: Maximum principal stress (Rankine) theory
        is: fos_rankine < 1
        why: It predicts yielding if $fos_rankine < 1$.
      - say: Maximum shear stress (Tresca) theory
        is: fos_tresca < 1
        why: It predicts yielding if $fos_tresca < 1$.
      - say: Maximum principal strain (St Venant) theory
        is: fos_strain < 1
        why: It predicts yielding if $fos_strain < 1$.
      - say: Total strain energy (Haigh) theory
        is: fos_energy < 1
        why: It predicts yielding if $fos_energy < 1$.
      - say: Distortion energy (von Mises) theory
        is: fos_von_mises < 1
        why: It predicts yielding if $fos_von_mises < 1$.
  - id: plane-of-first-slip
    text: All three stresses grow in proportion. By the maximum shear stress theory, slip starts on planes whose normals lie
    options:
      - {say: at 45° to both $x$ and $y$, is: abs(sigma_3 - middle) < 10 MPa, why: That needs the greatest and least stresses to act along $x$ and $y$.}
      - {say: at 45° to both $y$ and $z$, is: abs(sigma_1 - middle) < 10 MPa, why: That needs the greatest and least stresses to act along $y$ and $z$.}
      - {say: at 45° to both $z$ and $x$, is: abs(sigma_2 - middle) < 10 MPa, why: That needs the greatest and least stresses to act along $z$ and $x$.}
      - {say: along the greatest stress, is: false, why: "That is a principal plane, which carries no shear."}
