id: plane-stress-transformation
title: Stresses on an inclined plane, and principal stresses
topic: principal-stresses
idea: "The stresses on all planes square to the web lie on one Mohr's circle, which the $x$ and $y$ faces fix."
givens:
  sigma_x: {unit: MPa, from: -120, to: 160, step: 10, skip: 0}
  sigma_y: {unit: MPa, from: -120, to: 120, step: 10, skip: 0}
  tau_xy: {unit: MPa, from: -70, to: 70, step: 5, skip: [-10, -5, 0, 5, 10]}
  theta: {unit: degree, choose: [15, 20, 25, 30, 35, 40, 50, 55, 60, 65, 70, 75]}
require:
  - abs(sigma_x - sigma_y) >= 20 MPa
steps:
  sigma_theta:
    say: Normal stress on the plane
    is: normal_stress_on_plane(sigma_x, sigma_y, tau_xy, theta)
    unit: MPa
  tau_theta:
    say: Shear stress on the plane
    is: shear_stress_on_plane(sigma_x, sigma_y, tau_xy, theta)
    unit: MPa
  tau_size:
    say: Its magnitude
    is: abs(tau_theta)
    unit: MPa
    symbol: tau
  sigma_avg:
    say: Centre of Mohr's circle
    is: mohr_centre(sigma_x, sigma_y)
    unit: MPa
  tau_inplane:
    say: The radius of Mohr's circle is the greatest in-plane shear stress
    is: mohr_radius(sigma_x, sigma_y, tau_xy)
    unit: MPa
    symbol: R
  sigma_1:
    say: Greater principal stress
    is: sigma_avg + tau_inplane
    unit: MPa
  sigma_2:
    say: Lesser principal stress
    is: sigma_avg - tau_inplane
    unit: MPa
  tau_abs:
    say: Greatest shear stress on any plane, counting the third principal stress, which is zero
    is: absolute_max_shear(sigma_1, sigma_2)
    unit: MPa
  theta_p:
    say: >
      Both principal directions satisfy $tan(2*theta) = 2*tau_xy/(sigma_x - sigma_y)$. The balance of forces
      along $x$ picks out that of $sigma_1$
    is: principal_angle(sigma_1, sigma_x, sigma_y, tau_xy)
    since: false
    unit: degree
mistakes:
  single-angle:
    step: sigma_theta
    is: normal_stress_on_plane(sigma_x, sigma_y, tau_xy, theta / 2)
    also: {tau_theta: "shear_stress_on_plane(sigma_x, sigma_y, tau_xy, theta / 2)"}
    why: You used $theta$ where the formula has $2*theta$.
  shear-sign:
    step: sigma_theta
    is: normal_stress_on_plane(sigma_x, sigma_y, -tau_xy, theta)
    also: {tau_theta: "shear_stress_on_plane(sigma_x, sigma_y, -tau_xy, theta)"}
    why: You reversed the sign of $tau_xy$, or measured the angle clockwise.
  difference-not-halved:
    step: tau_inplane
    is: sqrt((sigma_x - sigma_y)^2 + tau_xy^2)
    why: The radius of Mohr's circle uses half the difference of the normal stresses.
  shear-left-out:
    step: tau_inplane
    is: abs(sigma_x - sigma_y) / 2
    for: [tau_inplane, sigma_1, sigma_2, tau_abs]
    why: You took $sigma_x$ and $sigma_y$ as the principal stresses, and so left out the shear.
  in-plane-shear:
    step: tau_abs
    is: tau_inplane
    when: sigma_1 * sigma_2 > 0
    why: That is the in-plane shear. Both principal stresses have one sign, so the zero third stress governs.
  other-principal-direction:
    step: theta_p
    is: theta_p - pi / 2 if theta_p > 0 else theta_p + pi / 2
    why: That is the direction of the lesser principal stress, at right angles to the one asked.
  angle-not-halved:
    step: theta_p
    is: 2 * theta_p
    why: That is the angle on Mohr's circle. The angle on the element is half of it.
  no-shear-on-faces:
    step: sigma_theta
    is: normal_stress_on_plane(sigma_x, sigma_y, 0 MPa, theta)
    also: {tau_theta: "shear_stress_on_plane(sigma_x, sigma_y, 0 MPa, theta)"}
    why: You left out the term in $tau_xy$.
  faces-swapped:
    step: sigma_theta
    is: normal_stress_on_plane(sigma_y, sigma_x, tau_xy, theta)
    why: You used $sigma_y - sigma_x$ where the formula has $sigma_x - sigma_y$.
  sum-in-radius:
    step: tau_inplane
    is: sqrt(((sigma_x + sigma_y) / 2)^2 + tau_xy^2)
    for: [tau_inplane, sigma_1, sigma_2, tau_abs]
    why: You used the sum of the normal stresses in the radius. It takes their difference, with their signs.
  centre-left-out:
    step: sigma_avg
    is: 0 MPa
    when: sigma_x + sigma_y != 0
    for: [sigma_1, sigma_2]
    why: You gave the radius of Mohr's circle, and left out its centre.
  diameter-for-radius:
    step: tau_inplane
    is: 2 * tau_inplane
    for: [tau_inplane]
    why: That is the difference of the principal stresses. The shear stress is half of it.
  turned-the-other-way:
    step: theta_p
    is: -theta_p
    why: You reversed the sign of $tau_xy$, or measured the angle clockwise.
figure: {kind: stress-element, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy, plane: theta}
diagram: {kind: mohr-circle, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy, sigma_1: sigma_1, sigma_2: sigma_2}
stem: >
  A point in the web of a crane girder is in plane stress, with $sigma_x$ = {{ sigma_x }}, $sigma_y$ = {{ sigma_y }}
  and $tau_xy$ = {{ tau_xy }}, acting as shown. Tension is positive.
questions:
  - ask: sigma_theta
    marks: 1
    difficulty: medium
    require: abs(sigma_theta) >= 8
    idea: "A wedge cut along the plane is in equilibrium, which ties the stresses on that plane to those on the $x$ and $y$ faces."
    mistakes:
      mean-left-out:
        step: sigma_theta
        is: sigma_theta - (sigma_x + sigma_y) / 2
        when: sigma_x + sigma_y != 0
        why: You left out the mean normal stress, which is the centre of Mohr's circle.
    text: >
      Find the normal stress, with its sign, on the plane whose normal $n$ is {{ theta }} anticlockwise from the
      $x$ axis.
  - id: tau_theta
    ask: tau_size
    marks: 1
    difficulty: medium
    require: tau_size >= 8
    idea: "A wedge cut along the plane is in equilibrium, which ties the stresses on that plane to those on the $x$ and $y$ faces."
    mistakes:
      greatest-shear:
        step: tau_size
        is: mohr_radius(sigma_x, sigma_y, tau_xy)
        why: That is the greatest in-plane shear stress. This plane carries less.
      shear-term-alone:
        step: tau_size
        is: abs(tau_xy * cos(2 * theta))
        why: You left out the term in $sigma_x - sigma_y$.
    text: >
      Find the magnitude of the shear stress on the plane whose normal $n$ is {{ theta }} anticlockwise from the
      $x$ axis.
  - ask: sigma_1
    marks: 1
    difficulty: easy
    require: sigma_1 >= 10
    text: Find the maximum principal stress.
  - ask: sigma_2
    marks: 1
    difficulty: easy
    require: sigma_2 <= -10
    text: Find the minimum principal stress, with its sign.
  - ask: tau_inplane
    marks: 1
    difficulty: easy
    mistakes:
      given-shear:
        step: tau_inplane
        is: abs(tau_xy)
        why: That is the shear stress on the $x$ and $y$ planes. An inclined plane carries more.
    text: Find the maximum in-plane shear stress.
  - ask: tau_abs
    marks: 2
    difficulty: medium
    idea: "The greatest shear is half the spread of all three principal stresses, and in plane stress one of them is zero."
    text: Find the absolute maximum shear stress, considering planes of every orientation in three dimensions.
  - ask: theta_p
    marks: 2
    difficulty: hard
    plausible: [-90, 90]
    require: sigma_1 >= 10
    text: >
      Find the angle from the $x$ axis to the direction of the maximum principal stress. Take anticlockwise as
      positive, and give an angle between −90° and 90°.
  - id: missing-normal-stress
    ask: sigma_y
    knowing: [sigma_theta]
    marks: 2
    difficulty: hard
    without: [no-shear-on-faces, faces-swapped]
    require: [theta >= 35, abs(sigma_y) >= 30, abs(sigma_theta) >= 10]
    diagram: none
    figure: {kind: stress-element, sigma_x: sigma_x, tau_xy: tau_xy, plane: theta}
    mistakes:
      no-shear-term: {step: sigma_theta, is: "normal_stress_on_plane(sigma_x, sigma_y, 0 MPa, theta)", why: You left out the shear stress on the $x$ and $y$ planes.}
      angle-of-the-plane:
        step: sigma_theta
        is: normal_stress_on_plane(sigma_x, sigma_y, tau_xy, 90 degree - theta)
        why: You swapped the sine and the cosine of the angle.
    stem: >
      A point is in plane stress, with $sigma_x$ = {{ sigma_x }} and $tau_xy$ = {{ tau_xy }} acting as shown. There is also
      an unknown $sigma_y$, which is not drawn. Tension is positive.
    idea: "A wedge cut along the plane is in equilibrium, which ties the stresses on that plane to those on the $x$ and $y$ faces."
    text: >
      The plane whose normal $n$ is {{ theta }} anticlockwise from $x$ carries a normal stress of {{ sigma_theta }}. Find
      $sigma_y$, with its sign.
  - id: which-stresses-govern-shear
    require: [sigma_x * sigma_y > 0, abs(sigma_1) >= 5, abs(sigma_2) >= 5]
    text: >
      With $sigma_1$ and $sigma_2$ as the greater and lesser in-plane principal stresses, the absolute maximum shear
      stress here equals
    options:
      - {say: "$(sigma_1 - sigma_2)/2$", is: "sigma_1 > 0 and sigma_2 < 0", why: "That holds only if the two have opposite signs, so that the zero third stress lies between them."}
      - {say: "$sigma_1/2$", is: "sigma_2 > 0", why: "That holds only if both are tensile, so that zero is the least principal stress."}
      - {say: "$-sigma_2/2$", is: "sigma_1 < 0", why: "That holds only if both are compressive, so that zero is the greatest principal stress."}
      - {say: "$(sigma_1 + sigma_2)/2$", is: false, why: "That is the centre of Mohr's circle, a normal stress."}
