id: volumetric-strain
title: Strains and change of volume under three stresses
topic: elasticity
idea: "Each stress strains its own direction and, by Poisson's effect, the other two in the opposite sense, and these effects add."
givens:
  sigma_x: {unit: MPa, from: 40, to: 160, step: 10}
  sigma_y: {unit: MPa, from: -100, to: 100, step: 10, skip: 0}
  sigma_z: {unit: MPa, from: -120, to: 60, step: 10, skip: 0}
  metal: {table: metals, column: name}
  E: {unit: GPa, table: metals}
  nu: {table: metals}
  Syt: {unit: MPa, table: metals}
  V: {unit: mm^3, from: 200000, to: 2000000, step: 100000}
positive: [E, V]
possible:
  - -1 < nu <= 0.5
require:
  - max(sigma_x, sigma_y, sigma_z) - min(sigma_x, sigma_y, sigma_z) <= 0.8 * Syt
  - abs(sigma_x + sigma_y + sigma_z) >= 40 MPa
steps:
  eps_x:
    say: Strain along $x$, by Hooke's law
    is: triaxial_strain(sigma_x, sigma_y, sigma_z, E, nu)
  eps_y:
    say: Strain along $y$
    is: triaxial_strain(sigma_y, sigma_z, sigma_x, E, nu)
  eps_z:
    say: Strain along $z$
    is: triaxial_strain(sigma_z, sigma_x, sigma_y, E, nu)
  eps_v:
    say: The volumetric strain is the sum of the three
    is: eps_x + eps_y + eps_z
  delta_V:
    say: Change of volume
    is: eps_v * V
    unit: mm^3
mistakes:
  poisson-left-out:
    step: eps_x
    is: sigma_x / E
    also: {eps_y: sigma_y / E, eps_z: sigma_z / E}
    why: You left out the Poisson effect. Each stress also strains the other two directions.
  poisson-added:
    step: eps_x
    is: triaxial_strain(sigma_x, sigma_y, sigma_z, E, -nu)
    also:
      eps_y: triaxial_strain(sigma_y, sigma_z, sigma_x, E, -nu)
      eps_z: triaxial_strain(sigma_z, sigma_x, sigma_y, E, -nu)
    why: You added the Poisson terms. A tension shortens the other two directions, so they are subtracted.
  compression-as-tension:
    step: eps_x
    is: triaxial_strain(sigma_x, abs(sigma_y), abs(sigma_z), E, nu)
    also:
      eps_y: triaxial_strain(abs(sigma_y), abs(sigma_z), sigma_x, E, nu)
      eps_z: triaxial_strain(abs(sigma_z), sigma_x, abs(sigma_y), E, nu)
    when: sigma_y < 0 or sigma_z < 0
    why: You took every stress as positive. A compressive stress enters with a minus sign.
  strains-averaged:
    step: eps_v
    is: eps_v / 3
    why: You took the mean of the three strains. The volumetric strain is their sum.
  one-lateral-stress:
    step: eps_x
    is: (sigma_x - nu * sigma_y) / E
    also: {eps_z: (sigma_z - nu * sigma_x) / E}
    for: [eps_x, eps_z]
    why: You counted Poisson's effect of only one of the other two stresses.
  poisson-only:
    step: eps_x
    is: -nu * (sigma_y + sigma_z) / E
    for: eps_x
    why: "You counted only Poisson's effect of the other two stresses. Add the direct strain."
  direct-strain-left-out:
    step: eps_z
    is: -nu * (sigma_x + sigma_y) / E
    for: eps_z
    why: "You counted only Poisson's effect of the other two stresses. Add the direct strain."
  contraction-positive: {step: eps_z, is: -eps_z, for: eps_z, why: "You reversed the sign. Extension is positive."}
  laterals-subtracted:
    step: eps_z
    is: (sigma_z - nu * (sigma_x - sigma_y)) / E
    for: eps_z
    why: "You took the difference of the other two stresses. Poisson's effect needs their sum, each with its sign."
figure: {kind: stressed-block, sigma_x: sigma_x, sigma_y: sigma_y, sigma_z: sigma_z}
stem: >
  A rectangular block of {{ metal }} carries uniform normal stresses of {{ sigma_x | sense }} along $x$,
  {{ sigma_y | sense }} along $y$ and {{ sigma_z | sense }} along $z$. It stays elastic, with a Young's modulus of
  {{ E }} and a Poisson's ratio of {{ nu }}.
questions:
  - ask: eps_x
    marks: 1
    difficulty: easy
    require: abs(eps_x) >= 0.0001
    text: Find the normal strain along $x$. Extension is positive.
    mistakes:
      lateral-difference:
        step: eps_x
        is: (sigma_x - nu * (sigma_y - sigma_z)) / E
        why: "You took the difference of the other two stresses. Poisson's effect needs their sum, each with its sign."
  - ask: eps_z
    marks: 1
    difficulty: medium
    require: abs(eps_z) >= 0.0001
    text: Find the normal strain along $z$. Extension is positive.
  - ask: eps_v
    marks: 1
    difficulty: medium
    text: Find the volumetric strain. An increase in volume is positive.
  - ask: delta_V
    marks: 2
    difficulty: medium
    text: Its unloaded volume is {{ V }}. Find the change in its volume. An increase is positive.
