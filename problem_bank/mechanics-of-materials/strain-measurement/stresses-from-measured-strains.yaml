id: stresses-from-measured-strains
title: Stresses from measured strains, in plane stress
topic: strain-measurement
idea: "Through Poisson's effect each gauge feels both stresses, so each stress depends on both readings."
givens:
  name: {table: metals}
  E: {unit: GPa, table: metals, default: 200}
  nu: {table: metals}
  Syt: {unit: MPa, table: metals}
  eps_x: {unit: microstrain, from: 200, to: 1200, step: 50}
  eps_y: {unit: microstrain, from: -800, to: 800, step: 50, skip: [-100, -50, 0, 50, 100]}
positive: [E]
possible:
  - -1 < nu <= 0.5
require:
  - max(sigma_x, abs(sigma_y), sigma_x - sigma_y) <= 0.85 * Syt
  - abs(eps_x - eps_y) >= 100 microstrain
steps:
  sigma_x:
    say: Hooke's law for plane stress, along $x$
    is: plane_stress_from_strains(eps_x, eps_y, E, nu)
    unit: MPa
  sigma_y:
    say: Hooke's law for plane stress, along $y$
    is: plane_stress_from_strains(eps_y, eps_x, E, nu)
    unit: MPa
  tau_max:
    say: The greatest in-plane shear stress is half the difference of the principal stresses
    is: abs(sigma_x - sigma_y) / 2
    unit: MPa
  eps_z:
    say: With $sigma_z = 0$, $eps_z = -nu*(sigma_x + sigma_y)/E$. Putting the stresses in terms of the strains gives
    is: -nu / (1 - nu) * (eps_x + eps_y)
    unit: microstrain
mistakes:
  uniaxial-law:
    step: sigma_x
    is: E * eps_x
    also: {sigma_y: E * eps_y}
    why: You used $sigma = E*eps$, which holds only in uniaxial stress. Both strains enter each stress.
  poisson-sign:
    step: sigma_x
    is: plane_stress_from_strains(eps_x, -eps_y, E, nu)
    also: {sigma_y: "plane_stress_from_strains(eps_y, -eps_x, E, nu)"}
    why: You subtracted the Poisson term. It is subtracted in finding strain from stress, and added in the reverse.
  denominator-left-out:
    step: sigma_x
    is: E * (eps_x + nu * eps_y)
    also: {sigma_y: E * (eps_y + nu * eps_x)}
    why: You left out the divisor $1 - nu^2$.
  poisson-on-strains:
    step: eps_z
    is: -nu * (eps_x + eps_y)
    why: You applied $nu$ to the measured strains. It applies to each $sigma/E$, which leads to $nu/(1 - nu)$.
  constant-volume:
    step: eps_z
    is: -(eps_x + eps_y)
    why: You kept the volume constant, which is so in elastic strain only if $nu$ is 0.5.
  other-direction:
    step: sigma_x
    is: plane_stress_from_strains(eps_y, eps_x, E, nu)
    for: [sigma_x]
    why: That is the stress along $y$.
  difference-not-halved:
    step: tau_max
    is: 2 * tau_max
    why: The shear stress is half the difference of the principal stresses.
  sign-lost:
    step: eps_z
    is: -eps_z
    why: You lost the minus sign. A panel that grows in area gets thinner.
  strains-subtracted:
    step: eps_z
    is: -nu / (1 - nu) * (eps_x - eps_y)
    why: You used the difference of the strains. Their effects add, each with its own sign.
stem: >
  A thin {{ name }} panel is elastic and in plane stress. Gauges along the principal directions $x$ and $y$ in its
  plane read {{ eps_x }} and {{ eps_y }} respectively. Tension is positive, and Poisson's ratio is {{ nu }}.
questions:
  - ask: sigma_x
    difficulty: easy
    require: sigma_x >= 15
    diagram: {kind: stress-element, sigma_x: sigma_x, sigma_y: sigma_y}
    mistakes:
      plane-strain-law:
        step: sigma_x
        is: E * ((1 - nu) * eps_x + nu * eps_y) / ((1 + nu) * (1 - 2 * nu))
        when: eps_x + eps_y != 0
        why: You used the law for plane strain. A thin panel is free to change its thickness.
      other-strain-left-out:
        step: sigma_x
        is: E * eps_x / (1 - nu^2)
        why: You left out the term in $eps_y$.
    text: Young's modulus is {{ E }}. Find the normal stress along $x$.
  - ask: tau_max
    marks: 2
    require: tau_max >= 10
    diagram: {kind: stress-element, sigma_x: sigma_x, sigma_y: sigma_y}
    text: Young's modulus is {{ E }}. Find the maximum in-plane shear stress.
  - ask: eps_z
    marks: 2
    require: abs(eps_z) >= 50
    idea: "The panel has no stress through its thickness, so its strain that way is the Poisson effect of the two stresses in its plane."
    text: Find the strain through the thickness, with its sign.
