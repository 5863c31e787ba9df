id: plane-strain-stresses
title: Stress and strain in plane strain
topic: strain-measurement
idea: "It takes a stress along $z$ to stop the Poisson strain in that direction, and this stress enters Hooke's law like the other two."
givens:
  E: {unit: GPa, table: steels, default: 200}
  nu: {table: steels}
  sigma_x: {unit: MPa, from: 40, to: 180, step: 5}
  sigma_y: {unit: MPa, from: -120, to: 150, step: 10, skip: [-10, 0, 10], default: 0}
positive: [E]
possible:
  - -1 < nu <= 0.5
require:
  - abs(sigma_x + sigma_y) >= 40 MPa
  - sigma_x - sigma_y <= 200 MPa
steps:
  sigma_z:
    say: Setting $eps_z = 0$ in Hooke's law gives
    is: plane_strain_normal_stress(sigma_x, sigma_y, nu)
    unit: MPa
  eps_x:
    say: Hooke's law along $x$, with all three stresses
    is: triaxial_strain(sigma_x, sigma_y, sigma_z, E, nu)
    unit: microstrain
mistakes:
  taken-as-plane-stress:
    step: sigma_z
    is: 0 * sigma_x
    for: eps_x
    why: You took $sigma_z$ as zero, which is plane stress. It takes a stress to hold $eps_z$ at zero.
  sign-reversed:
    step: sigma_z
    is: -sigma_z
    why: You reversed the sign of $sigma_z$. Where the body would contract along $z$, the restraint must pull on it.
  mean-stress:
    step: sigma_z
    is: (sigma_x + sigma_y) / 2
    why: You took the mean of the other two stresses. That holds only if $nu$ is 0.5, as in plastic flow.
  one-stress-only:
    step: sigma_z
    is: nu * sigma_x
    when: sigma_y != 0
    why: You left out $sigma_y$, which also strains the body along $z$.
  stresses-subtracted:
    step: sigma_z
    is: nu * (sigma_x - sigma_y)
    when: sigma_y != 0
    why: You used the difference of the stresses. Their effects add, each with its own sign.
stem: >
  A point in a long steel roll is elastic and in plane strain, with no strain along its axis $z$. The normal stresses
  $sigma_x$ and $sigma_y$ are {{ sigma_x }} and {{ sigma_y }}, tension being positive. Poisson's ratio is {{ nu }}.
figure: {kind: plane-strain-element, sigma_x: sigma_x, sigma_y: sigma_y}
questions:
  - ask: sigma_z
    difficulty: easy
    text: Find the normal stress along $z$, with its sign.
  - ask: eps_x
    marks: 2
    require: eps_x >= 80
    mistakes:
      poisson-left-out-of-restraint:
        step: sigma_z
        is: sigma_x + sigma_y
        why: You left out Poisson's ratio in $sigma_z$.
      one-factor-for-both:
        step: eps_x
        is: (1 - nu^2) * (sigma_x - nu * sigma_y) / E
        why: You replaced $E$ by $E/(1 - nu^2)$, but kept $nu$. In plane strain it becomes $nu/(1 - nu)$.
    text: Young's modulus is {{ E }}. Find the normal strain along $x$.
  - id: strain-in-symbols
    form: symbolic
    ask: eps_x
    marks: 2
    set: {sigma_y: 0}
    figure: none
    key: sigma_x * (1 - nu^2) / E
    wrong:
      taken-as-plane-stress: sigma_x / E
      sign-reversed: sigma_x * (1 + nu^2) / E
      mean-stress: sigma_x * (2 - nu) / (2 * E)
    stem: >
      An elastic block carries a stress {{ sigma_x }} along $x$. It is free along $y$, but cannot strain along $z$. Young's
      modulus is {{ E }} and Poisson's ratio is {{ nu }}.
    text: What is its strain along $x$?
