id: strain-transformation
title: Strain along a gauge, and principal strains
topic: strain-measurement
idea: "Strain transforms just as stress does, with half the engineering shear strain in place of the shear stress."
givens:
  eps_x: {unit: microstrain, from: -400, to: 800, step: 50, skip: 0}
  eps_y: {unit: microstrain, from: -500, to: 500, step: 50, skip: 0}
  gamma_xy: {unit: microstrain, from: -600, to: 600, step: 50, skip: [-100, -50, 0, 50, 100]}
  theta: {unit: degree, choose: [15, 20, 25, 30, 35, 40, 45, 50, 55, 60], default: 0}
require:
  - abs(eps_x - eps_y) >= 100 microstrain
steps:
  eps_theta:
    say: Strain along the gauge
    is: strain_along_direction(eps_x, eps_y, gamma_xy, theta)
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
mistakes:
  shear-doubled:
    step: eps_theta
    is: strain_along_direction(eps_x, eps_y, 2 * gamma_xy, theta)
    why: You put $gamma_xy$ in place of $tau_xy$ in the formula for stress. Its counterpart is $gamma_xy/2$.
  angle-clockwise:
    step: eps_theta
    is: strain_along_direction(eps_x, eps_y, -gamma_xy, theta)
    why: You reversed the sign of the shear strain, or measured the angle clockwise.
  shear-left-out:
    step: R
    is: abs(eps_x - eps_y) / 2
    for: [eps_1, eps_2, gamma_max]
    why: You took $eps_x$ and $eps_y$ as the principal strains, and so left out the shear.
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
  no-shear-term:
    step: eps_theta
    is: eps_x * cos(theta)^2 + eps_y * sin(theta)^2
    why: You left out the shear strain.
  single-angle:
    step: eps_theta
    is: strain_along_direction(eps_x, eps_y, gamma_xy, theta / 2)
    why: You used $theta$ where the formula has $2*theta$.
  difference-not-halved:
    step: R
    is: sqrt((eps_x - eps_y)^2 + (gamma_xy / 2)^2)
    for: [eps_1, gamma_max]
    why: The radius uses half the difference of the normal strains.
  centre-left-out:
    step: eps_1
    is: R
    for: [eps_1]
    when: eps_x + eps_y != 0
    why: That is the radius of the circle. Add its centre.
  turned-the-other-way:
    step: theta_p
    is: -theta_p
    why: You reversed the sign of the shear strain, or measured the angle clockwise.
diagram: {kind: mohr-strain-circle, eps_x: eps_x, eps_y: eps_y, gamma_xy: gamma_xy, eps_1: eps_1, eps_2: eps_2}
stem: >
  At a point on the surface of a press frame, $eps_x$ = {{ eps_x }}, $eps_y$ = {{ eps_y }} and the engineering shear
  strain $gamma_xy$ = {{ gamma_xy }}. Extension is positive, and a positive $gamma_xy$ closes the right angle between
  the positive $x$ and $y$ axes.
questions:
  - ask: eps_theta
    marks: 1
    require: abs(eps_theta) >= 50
    figure: {kind: inclined-strain-gauge, angle: theta}
    diagram: none
    mistakes:
      axes-swapped:
        step: eps_theta
        is: strain_along_direction(eps_y, eps_x, gamma_xy, theta)
        when: theta != 45
        why: You used $eps_y - eps_x$ where the formula has $eps_x - eps_y$.
      mean-left-out:
        step: eps_theta
        is: eps_theta - (eps_x + eps_y) / 2
        when: eps_x + eps_y != 0
        why: You left out the mean normal strain, which is the centre of Mohr's circle.
    text: Find the reading, with its sign, of a gauge at {{ theta }} from the $x$ axis, turning towards $y$.
  - ask: eps_1
    difficulty: easy
    require: eps_1 >= 80
    text: Find the algebraically greater principal strain in the plane of the surface.
  - ask: gamma_max
    difficulty: easy
    text: Find the maximum in-plane engineering shear strain.
  - ask: theta_p
    marks: 2
    difficulty: hard
    plausible: [-90, 90]
    mistakes:
      whole-shear-in-angle:
        step: theta_p
        is: atan2(2 * gamma_xy, eps_x - eps_y) / 2
        why: You used $2*gamma_xy$ in $tan(2*theta)$, as for stress. The engineering shear strain already holds the 2.
      greatest-shear-direction:
        step: theta_p
        is: theta_p + pi / 4 if theta_p < pi / 4 else theta_p - pi / 4
        why: That is a direction of greatest shear strain, 45° from the one asked.
    text: >
      Find the angle from the $x$ axis to the direction of the algebraically greater in-plane principal strain. Take a turn
      towards $y$ as positive, and give an angle between −90° and 90°.
