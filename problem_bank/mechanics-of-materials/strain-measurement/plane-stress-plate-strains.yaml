id: plane-stress-plate-strains
title: Strains and change in thickness of a plate in plane stress
topic: strain-measurement
idea: "Each normal stress stretches the plate along itself and contracts it in the other two directions, and these effects add."
givens:
  name: {table: metals}
  E: {unit: GPa, table: metals}
  nu: {table: metals}
  Syt: {unit: MPa, table: metals}
  sigma_x: {unit: MPa, from: 40, to: 180, step: 10}
  sigma_y: {unit: MPa, from: -120, to: 120, step: 10, skip: [-10, 0, 10]}
  tau_xy: {unit: MPa, from: 20, to: 70, step: 5, default: 0}
  t: {unit: mm, choose: [5, 6, 8, 10, 12, 16, 20], default: 10}
positive: [E, t]
possible:
  - -1 < nu <= 0.5
require:
  - abs(sigma_x + sigma_y) >= 30 MPa
  - sigma_x^2 - sigma_x * sigma_y + sigma_y^2 + 3 * tau_xy^2 <= (0.85 * Syt)^2
steps:
  eps_x:
    say: Hooke's law along $x$. Shear stress causes no normal strain along these axes
    is: biaxial_strain(sigma_x, sigma_y, E, nu)
    unit: microstrain
  eps_z:
    say: With no stress along $z$, that strain is the Poisson effect of the two normal stresses. Shear plays no part
    is: plane_stress_thickness_strain(sigma_x, sigma_y, E, nu)
    unit: microstrain
  delta_t:
    say: Change in thickness
    is: eps_z * t
    unit: um
  G:
    say: Shear modulus
    is: isotropic_shear_modulus(E, nu)
    unit: GPa
  gamma_xy:
    say: Engineering shear strain
    is: tau_xy / G
    unit: microstrain
mistakes:
  uniaxial-law:
    step: eps_x
    is: sigma_x / E
    why: You left out the Poisson effect of $sigma_y$.
  poisson-added:
    step: eps_x
    is: (sigma_x + nu * sigma_y) / E
    why: You added the Poisson term. Tension along $y$ shortens the plate along $x$.
  sign-lost:
    step: eps_z
    is: -eps_z
    why: You lost the minus sign. Tension in the plane makes a plate thinner.
  stresses-subtracted:
    step: eps_z
    is: -nu * (sigma_x - sigma_y) / E
    why: You used the difference of the normal stresses. Their effects add, each with its own sign.
  one-stress-only:
    step: eps_z
    is: -nu * sigma_x / E
    why: You left out $sigma_y$, which changes the thickness too.
  youngs-modulus-for-shear:
    step: G
    is: E
    why: You divided the shear stress by $E$. Shear strain needs the shear modulus.
  tensor-shear:
    step: gamma_xy
    is: tau_xy / (2 * G)
    why: That is the tensor shear strain. The engineering shear strain is twice as large.
  poisson-on-wrong-stress:
    step: eps_x
    is: (sigma_y - nu * sigma_x) / E
    why: That is the strain along $y$.
  plane-strain-law:
    step: eps_x
    is: ((1 - nu^2) * sigma_x - nu * (1 + nu) * sigma_y) / E
    why: You used the law for plane strain. A thin plate is free to change its thickness.
  poisson-left-out:
    step: eps_z
    is: -(sigma_x + sigma_y) / E
    why: You left out Poisson's ratio.
  poisson-sign-in-modulus:
    step: G
    is: E / (2 * (1 - nu))
    why: You used $1 - nu$ in the shear modulus. It has $1 + nu$.
  bulk-modulus:
    step: G
    is: E / (3 * (1 - 2 * nu))
    why: You used the bulk modulus in place of the shear modulus.
figure: {kind: stress-element, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}
stem: >
  A thin {{ name }} plate is elastic and in uniform plane stress, with $sigma_x$ = {{ sigma_x }}, $sigma_y$ =
  {{ sigma_y }} and $tau_xy$ = {{ tau_xy }}. Tension is positive. Young's modulus is {{ E }} and Poisson's ratio is
  {{ nu }}.
questions:
  - ask: eps_x
    difficulty: easy
    decoys: [tau_xy]
    require: eps_x >= 80
    mistakes:
      divisor-brought-in:
        step: eps_x
        is: eps_x / (1 - nu^2)
        why: You divided by $1 - nu^2$, which belongs to finding stress from strain.
      shear-strain-added:
        step: eps_x
        is: eps_x + 2 * (1 + nu) * tau_xy / E
        why: You added the shear strain. It does not change the length of a line along $x$.
    text: Find the strain that a gauge along $x$ reads.
  - ask: eps_z
    difficulty: easy
    decoys: [tau_xy]
    text: Find the normal strain through the thickness, with its sign.
  - ask: delta_t
    marks: 2
    decoys: [tau_xy]
    text: The plate is {{ t }} thick. Find the change in its thickness, taking an increase as positive.
  - ask: gamma_xy
    difficulty: easy
    decoys: [sigma_x, sigma_y]
    idea: "In an isotropic plate the shear strain depends on the shear stress alone, through the shear modulus."
    mistakes:
      shear-doubled:
        step: gamma_xy
        is: 2 * gamma_xy
        why: You doubled $tau_xy/G$, which is already the engineering shear strain.
      greatest-shear:
        step: gamma_xy
        is: mohr_radius(sigma_x, sigma_y, tau_xy) / G
        when: sigma_x != sigma_y
        why: That is the greatest in-plane shear strain, and not the one between $x$ and $y$.
    text: Find the magnitude of the engineering shear strain $gamma_xy$.
  - id: thicker-or-thinner
    decoys: [tau_xy]
    stem: A thin steel plate is elastic and in the uniform plane stress shown.
    text: >
      Under these stresses, the plate becomes
    options:
      - {say: "thinner, with a larger face", is: "sigma_x + sigma_y > 0", why: "That needs $sigma_x + sigma_y$ to be tensile."}
      - {say: "thicker, with a smaller face", is: "sigma_x + sigma_y < 0", why: "That needs $sigma_x + sigma_y$ to be compressive."}
      - {say: "thinner, with a smaller face", is: false, why: "The strains of the area and the thickness both follow $sigma_x + sigma_y$, with opposite signs."}
      - {say: "thicker, with a larger face", is: false, why: "The strains of the area and the thickness both follow $sigma_x + sigma_y$, with opposite signs."}
