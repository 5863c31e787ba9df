id: rectangular-rosette
title: Strains and stresses from a rectangular rosette
topic: strain-measurement
idea: "A gauge reads only normal strain, but the one at 45° feels the shear too, so three readings fix the whole state of strain in the surface."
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
    say: Gauge $c$ lies along $y$
    is: eps_c
    unit: microstrain
  gamma_xy:
    say: The gauge at 45° reads $(eps_x + eps_y + gamma_xy)/2$, so
    is: rectangular_rosette_shear(eps_a, eps_b, eps_c)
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
  middle-gauge-as-shear:
    step: gamma_xy
    is: eps_b
    why: You took the reading at 45° as the shear strain. A gauge reads only the normal strain along its length.
  tensor-shear:
    step: gamma_xy
    is: gamma_xy / 2
    for: [gamma_xy, eps_1, sigma_1]
    why: You took $eps_b - (eps_a + eps_c)/2$ as the engineering shear strain. That is only half of it.
  shear-not-halved:
    step: R
    is: mohr_radius(eps_x, eps_y, gamma_xy)
    for: [eps_1, eps_2, gamma_max]
    why: You used $gamma_xy$ where the circle of strain has $gamma_xy/2$.
  radius-as-shear:
    step: gamma_max
    is: R
    why: That is the radius of the circle, which is only half the greatest engineering shear strain.
  other-principal-direction:
    step: theta_p
    is: theta_p - pi / 2 if theta_p > 0 else theta_p + pi / 2
    why: That is the direction of the lesser principal strain, at right angles to the one asked.
  angle-not-halved:
    step: theta_p
    is: 2 * theta_p
    why: That is the angle on the circle of strain. The angle on the surface is half of it.
  uniaxial-law:
    step: sigma_1
    is: E * eps_1
    why: You used $sigma = E*eps$, which holds only in uniaxial stress. Both principal strains enter each stress.
  denominator-left-out:
    step: sigma_1
    is: E * (eps_1 + nu * eps_2)
    why: You left out the divisor $1 - nu^2$.
  shear-reversed:
    step: gamma_xy
    is: -gamma_xy
    for: [gamma_xy, theta_p]
    why: You reversed the sign of the shear strain. It is $2*eps_b - eps_a - eps_c$.
  middle-not-doubled:
    step: gamma_xy
    is: eps_b - eps_a - eps_c
    for: [gamma_xy, eps_1, gamma_max]
    why: You did not double the reading at 45°.
figure: {kind: strain-rosette, spacing: rectangular}
diagram: {kind: mohr-strain-circle, eps_x: eps_x, eps_y: eps_y, gamma_xy: gamma_xy, eps_1: eps_1, eps_2: eps_2}
stem: >
  A rosette on the free surface of a steel bracket has gauges $a$, $b$ and $c$ at 0°, 45° and 90° anticlockwise from
  the $x$ axis, so that $c$ lies along $y$. They read {{ eps_a }}, {{ eps_b }} and {{ eps_c }} respectively. Extension
  is positive.
questions:
  - ask: gamma_xy
    difficulty: easy
    diagram: none
    mistakes:
      outer-readings-added:
        step: gamma_xy
        is: 2 * eps_b + eps_a + eps_c
        when: eps_a + eps_c != 0
        why: You added the readings at 0° and 90°. They are subtracted.
      bracket-lost:
        step: gamma_xy
        is: 2 * eps_b - eps_a + eps_c
        why: You lost the bracket in $2*eps_b - (eps_a + eps_c)$, and so added $eps_c$.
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
  - ask: theta_p
    marks: 2
    difficulty: hard
    plausible: [-90, 90]
    text: >
      Find the angle from gauge $a$ to the direction of the greater in-plane principal strain. Take anticlockwise as
      positive, and give an angle between −90° and 90°.
  - id: middle-reading
    ask: eps_b
    knowing: [gamma_xy]
    diagram: none
    without: [middle-gauge-as-shear, tensor-shear, shear-reversed, middle-not-doubled]
    require: [abs(eps_b) >= 60, eps_b != gamma_xy]
    mistakes:
      shear-left-out: {step: eps_b, is: (eps_a + eps_c) / 2, why: You left out the shear strain. It stretches one diagonal and shortens the other.}
      whole-shear: {step: eps_b, is: (eps_a + eps_c) / 2 + gamma_xy, why: You added the whole shear strain. A gauge at 45° feels half of it.}
      other-diagonal: {step: eps_b, is: (eps_a + eps_c - gamma_xy) / 2, why: That is the strain along the other diagonal.}
      shear-alone: {step: eps_b, is: gamma_xy / 2, why: You left out the mean of the two normal strains.}
    stem: >
      A rosette has gauges $a$, $b$ and $c$ at 0°, 45° and 90° anticlockwise from the $x$ axis. Gauges $a$ and $c$ read
      {{ eps_a }} and {{ eps_c }}. Extension is positive.
    text: >
      The engineering shear strain is {{ gamma_xy }}, positive if it closes the right angle between the positive $x$ and
      $y$ axes. Find the reading of gauge $b$, with its sign.
