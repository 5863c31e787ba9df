id: mohr-circle-point
title: Stresses on a plane from Mohr's circle
topic: principal-stresses
idea: "Each plane is a point on Mohr's circle, so its normal stress fixes both its shear stress and its angle."
givens:
  C: {unit: MPa, from: 40, to: 220, step: 10}
  R: {unit: MPa, from: 40, to: 150, step: 5}
  sigma_n: {unit: MPa, from: 10, to: 330, step: 10}
positive: [R]
possible:
  - abs(sigma_n - C) <= R
require:
  - 0.3 * R <= abs(sigma_n - C) <= 0.85 * R
steps:
  x:
    say: Distance of the plane's point from the centre, along the axis of normal stress
    is: sigma_n - C
    unit: MPa
  tau:
    say: The point lies on the circle
    is: sqrt(R^2 - x^2)
    unit: MPa
  sigma_t:
    say: The plane at right angles lies at the other end of the diameter
    is: C - x
    unit: MPa
  theta:
    say: Angles on the circle are twice those in the material
    is: acos(x / R) / 2
    unit: degree
  sigma_1:
    say: Greater principal stress
    is: C + R
    unit: MPa
  sigma_2:
    say: Lesser principal stress
    is: C - R
    unit: MPa
mistakes:
  squares-added:
    step: tau
    is: sqrt(R^2 + x^2)
    why: You added the squares. The radius is the hypotenuse.
  sides-subtracted:
    step: tau
    is: R - abs(x)
    why: You subtracted the lengths. They are sides of a right-angled triangle.
  angle-not-halved:
    step: theta
    is: acos(x / R)
    why: That is the angle on Mohr's circle. The angle between the planes is half of it.
  from-the-lesser-stress:
    step: theta
    is: 90 degree - theta
    why: You measured from the plane of the lesser principal stress.
  radius-for-shear: {step: tau, is: R, why: That is the greatest in-plane shear stress. This plane is not at the top of the circle.}
  offset-for-shear: {step: tau, is: abs(x), why: "That is the point's distance from the centre along the axis, not its height."}
  angle-doubled: {step: theta, is: 2 * acos(x / R), when: x > 0, why: You doubled the angle on the circle. The angle between the planes is half of it.}
  sine-for-cosine: {step: theta, is: abs(asin(x / R)) / 2, why: That is the angle to the nearest plane of greatest shear.}
diagram: {kind: mohr-circle, sigma_x: sigma_n, sigma_y: sigma_t, tau_xy: tau, sigma_1: sigma_1, sigma_2: sigma_2}
stem: >
  At a point in plane stress, Mohr's circle has its centre at a tensile stress of {{ C }} and a radius of {{ R }}. One plane
  on the circle carries a tensile stress of {{ sigma_n }}.
questions:
  - ask: tau
    marks: 1
    difficulty: easy
    text: Find the magnitude of the shear stress on that plane.
  - ask: theta
    marks: 2
    text: Find the acute angle between that plane and the plane of the greater principal stress.
