id: delta-rosette
title: Strains and stresses from a delta rosette
topic: strain-measurement
idea: "Each gauge reads a known mix of $eps_x$, $eps_y$ and $gamma_xy$, so three readings fix the whole state of strain in the surface."
givens:
  eps_a: {unit: microstrain, from: -300, to: 700, step: 20, skip: 0}
  eps_b: {unit: microstrain, from: -400, to: 600, step: 20, skip: 0}
  eps_c: {unit: microstrain, from: -400, to: 500, step: 20, skip: 0}
  E: {unit: GPa, table: steels, default: 200}
  nu: {table: steels, default: 0.3}
positive: [E]
possible:
  - -1 < nu <= 0.5
require:
  - abs(gamma_xy) >= 100
  - abs(eps_x - eps_y) >= 60 microstrain
  - max(sigma_1, -sigma_2, sigma_1 - sigma_2) <= 200 MPa
steps:
  eps_x:
    say: Gauge $a$ lies along $x$
    is: eps_a
    unit: microstrain
  eps_y:
    say: Gauges $b$ and $c$ read $(eps_x + 3*eps_y)/4$, plus and minus $sqrt(3)*gamma_xy/4$. Their sum gives
    is: delta_rosette_cross_strain(eps_a, eps_b, eps_c)
    unit: microstrain
  gamma_xy:
    say: The readings at 60° and 120° differ by $sqrt(3)*gamma_xy/2$, so
    is: delta_rosette_shear(eps_b, eps_c)
    unit: microstrain
  eps_avg:
    say: Centre of Mohr's circle of strain
    is: mohr_centre(eps_x, eps_y)
    unit: microstrain
  R:
    say: Its radius, with half the shear strain as the ordinate
    is: mohr_strain_radius(eps_x, eps_y, gamma_xy)
    unit: microstrain
  eps_1:
    say: Greater principal strain in the plane
    is: eps_avg + R
    unit: microstrain
  eps_2:
    say: Lesser principal strain in the plane
    is: eps_avg - R
    unit: microstrain
  gamma_max:
    say: The greatest in-plane shear strain is the diameter of the circle
    is: 2 * R
    unit: microstrain
  theta_p:
    say: >
      Both principal directions satisfy $tan(2*theta) = gamma_xy/(eps_x - eps_y)$. That of $eps_1$ is
    is: principal_strain_angle(eps_1, eps_x, eps_y, gamma_xy)
    since: false
    unit: degree
  sigma_1:
    say: Greater principal stress, by Hooke's law for plane stress
    is: plane_stress_from_strains(eps_1, eps_2, E, nu)
    unit: MPa
  sigma_2:
    say: Lesser principal stress, by Hooke's law for plane stress
    is: plane_stress_from_strains(eps_2, eps_1, E, nu)
    unit: MPa
mistakes:
  taken-as-rectangular:
    step: eps_y
    is: eps_c
    also: {gamma_xy: "rectangular_rosette_shear(eps_a, eps_b, eps_c)"}
    why: You used the formulas for gauges at 0°, 45° and 90°. These gauges are 60° apart.
  mean-of-inclined-gauges:
    step: eps_y
    is: (eps_b + eps_c) / 2
    for: [eps_y, eps_1]
    why: You took the mean of gauges $b$ and $c$ as $eps_y$. A quarter of $eps_x$ is in each of those readings.
  tensor-shear:
    step: gamma_xy
    is: gamma_xy / 2
    for: gamma_xy
    why: You found $(eps_b - eps_c)/sqrt(3)$, which is only half the engineering shear strain.
  shear-not-halved:
    step: R
    is: mohr_radius(eps_x, eps_y, gamma_xy)
    for: [eps_1, eps_2, gamma_max]
    why: You used $gamma_xy$ where the circle of strain has $gamma_xy/2$.
  radius-as-shear:
    step: gamma_max
    is: R
    why: That is the radius of the circle, which is only half the greatest engineering shear strain.
  uniaxial-law:
    step: sigma_1
    is: E * eps_1
    why: You used $sigma = E*eps$, which holds only in uniaxial stress. Both principal strains enter each stress.
  denominator-left-out:
    step: sigma_1
    is: E * (eps_1 + nu * eps_2)
    why: You left out the divisor $1 - nu^2$.
figure: {kind: strain-rosette, spacing: delta}
diagram: {kind: mohr-strain-circle, eps_x: eps_x, eps_y: eps_y, gamma_xy: gamma_xy, eps_1: eps_1, eps_2: eps_2}
stem: >
  A rosette on the free surface of a steel gearbox casing has gauges $a$, $b$ and $c$ at 0°, 60° and 120°
  anticlockwise from the $x$ axis. They read {{ eps_a }}, {{ eps_b }} and {{ eps_c }} respectively. Extension is
  positive, and $y$ is 90° anticlockwise from $x$.
questions:
  - ask: eps_y
    require: abs(eps_y) >= 50
    diagram: none
    mistakes:
      mean-of-three:
        step: eps_y
        is: (eps_a + eps_b + eps_c) / 3
        why: That is the mean of $eps_x$ and $eps_y$, the centre of Mohr's circle.
      first-gauge-added:
        step: eps_y
        is: (2 * eps_b + 2 * eps_c + eps_a) / 3
        why: You added $eps_a$. Its share of the inclined readings must be taken away.
      sum-not-doubled:
        step: eps_y
        is: (eps_b + eps_c - eps_a) / 3
        when: eps_b + eps_c != 0
        why: You did not double the sum of the inclined readings.
    text: Find the normal strain along $y$, with its sign.
  - ask: gamma_xy
    decoys: [eps_a]
    diagram: none
    mistakes:
      shear-reversed:
        step: gamma_xy
        is: -gamma_xy
        why: You subtracted the readings the wrong way round. A positive shear strain stretches the gauge at 60°.
      root-left-out:
        step: gamma_xy
        is: 2 * (eps_b - eps_c)
        why: You left out the divisor $sqrt(3)$.
    text: >
      Find the engineering shear strain $gamma_xy$, taken as positive if it closes the right angle between the
      positive $x$ and $y$ axes.
  - ask: eps_1
    marks: 2
    require: eps_1 >= 100
    text: Find the greater principal strain in the plane of the surface.
  - ask: gamma_max
    marks: 2
    text: Find the maximum in-plane engineering shear strain.
  - ask: sigma_1
    marks: 2
    difficulty: hard
    require: sigma_1 >= 30
    mistakes:
      whole-shear-in-radius:
        step: R
        is: mohr_radius(eps_x, eps_y, gamma_xy)
        why: You used $gamma_xy$ where the circle of strain has $gamma_xy/2$.
      poisson-sign:
        step: sigma_1
        is: plane_stress_from_strains(eps_1, -eps_2, E, nu)
        why: You subtracted the Poisson term. It is added in finding stress from strain.
    text: >
      The steel is elastic, with a Young's modulus of {{ E }} and a Poisson's ratio of {{ nu }}. Find the maximum
      principal stress.
