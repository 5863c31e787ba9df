id: principal-stresses-3d
title: Invariants and principal stresses in three dimensions
topic: principal-stresses
idea: "The invariants of the stress tensor are the same for all axes, so the given stresses and the principal stresses share them."
givens:
  sigma_x: {unit: MPa, from: 40, to: 150, step: 10}
  sigma_y: {unit: MPa, from: -60, to: 90, step: 10}
  sigma_z: {unit: MPa, from: -90, to: 60, step: 10}
  tau_xy: {unit: MPa, from: 10, to: 60, step: 10}
  tau_yz: {unit: MPa, from: -40, to: 50, step: 10, skip: 0}
  tau_zx: {unit: MPa, from: -40, to: 50, step: 10, skip: 0}
require:
  - sigma_1 - sigma_2 >= 25 MPa and sigma_2 - sigma_3 >= 25 MPa
steps:
  I1:
    say: First invariant
    is: sigma_x + sigma_y + sigma_z
    unit: MPa
  I2:
    say: Second invariant
    is: sigma_x * sigma_y + sigma_y * sigma_z + sigma_z * sigma_x - tau_xy^2 - tau_yz^2 - tau_zx^2
    unit: MPa^2
  I3:
    say: Third invariant, the determinant of the stress tensor
    is: >
      sigma_x * sigma_y * sigma_z + 2 * tau_xy * tau_yz * tau_zx
      - sigma_x * tau_yz^2 - sigma_y * tau_zx^2 - sigma_z * tau_xy^2
    unit: MPa^3
  sigma_vm:
    say: Von Mises stress
    is: sqrt(I1^2 - 3 * I2)
    unit: MPa
  phi:
    say: >
      The principal stresses are the roots of $sigma^3 - I1*sigma^2 + I2*sigma - I3 = 0$. All three are real, and
      follow from one angle
    is: lode_angle(I1, I2, I3, sigma_vm)
    since: false
    unit: degree
  sigma_1:
    say: Greatest principal stress
    is: (I1 + 2 * sigma_vm * cos(phi)) / 3
    unit: MPa
  sigma_2:
    say: Middle principal stress
    is: (I1 + 2 * sigma_vm * cos(120 degree - phi)) / 3
    unit: MPa
  sigma_3:
    say: Least principal stress
    is: (I1 + 2 * sigma_vm * cos(120 degree + phi)) / 3
    unit: MPa
  tau_max:
    say: Greatest shear stress
    is: (sigma_1 - sigma_3) / 2
    unit: MPa
mistakes:
  shear-squares-added:
    step: I2
    is: I2 + 2 * (tau_xy^2 + tau_yz^2 + tau_zx^2)
    for: [I2, sigma_vm]
    why: You added the squares of the shear stresses in $I2$. They are subtracted.
  shear-left-out:
    step: I2
    is: sigma_x * sigma_y + sigma_y * sigma_z + sigma_z * sigma_x
    also: {I3: sigma_x * sigma_y * sigma_z}
    why: You left out the shear stresses, as if $x$, $y$ and $z$ were the principal axes.
  shear-product-not-doubled:
    step: I3
    is: I3 - tau_xy * tau_yz * tau_zx
    for: I3
    why: The product of the three shear stresses appears twice in the determinant.
  half-left-out:
    step: sigma_vm
    is: sqrt(2) * sigma_vm
    for: sigma_vm
    why: You left out the factor of one half under the root in the formula with differences of stress.
  xy-plane-only:
    step: sigma_1
    is: mohr_centre(sigma_x, sigma_y) + mohr_radius(sigma_x, sigma_y, tau_xy)
    for: sigma_1
    why: You used Mohr's circle in the $x$-$y$ plane, but $z$ is not a principal axis.
  middle-root:
    step: sigma_3
    is: sigma_2
    why: You took the middle root of the cubic as the least one.
  difference-not-halved:
    step: tau_max
    is: sigma_1 - sigma_3
    why: The greatest shear stress is half the difference of the extreme principal stresses.
  shear-counted-twice:
    step: I2
    is: I2 - tau_xy^2 - tau_yz^2 - tau_zx^2
    for: [I2, sigma_vm]
    why: You subtracted the square of each shear stress twice in $I2$, once for each of its places in the matrix.
stem: >
  At a point in a forging die, the stresses are $sigma_x$ = {{ sigma_x }}, $sigma_y$ = {{ sigma_y }},
  $sigma_z$ = {{ sigma_z }}, $tau_xy$ = {{ tau_xy }}, $tau_yz$ = {{ tau_yz }} and $tau_zx$ = {{ tau_zx }}.
  Tension is positive.
diagram: {kind: mohr-circles, sigma_1: sigma_1, sigma_2: sigma_2, sigma_3: sigma_3, tau_max: tau_max}
questions:
  - ask: I2
    marks: 1
    difficulty: easy
    diagram: none
    require: abs(I2) >= 500
    mistakes:
      sign-reversed:
        step: I2
        is: -I2
        why: You reversed the sign. $I2$ is the products of the normal stresses less the squares of the shear stresses.
    text: >
      The principal stresses are the roots of $sigma^3 - I1*sigma^2 + I2*sigma - I3 = 0$. Find $I2$, with its sign.
  - ask: I3
    marks: 2
    difficulty: medium
    diagram: none
    require: abs(I3) >= 20000
    mistakes:
      shear-product-subtracted:
        step: I3
        is: I3 - 4 * tau_xy * tau_yz * tau_zx
        why: You subtracted the term $2*tau_xy*tau_yz*tau_zx$ in the determinant. It is added.
      square-terms-added:
        step: I3
        is: I3 + 2 * (sigma_x * tau_yz^2 + sigma_y * tau_zx^2 + sigma_z * tau_xy^2)
        why: You added the terms such as $sigma_x*tau_yz^2$ in the determinant. They are subtracted.
      middle-cofactor-sign:
        step: I3
        is: I3 + 2 * tau_xy * (tau_xy * sigma_z - tau_yz * tau_zx)
        why: You expanded the determinant along its first row without the minus sign on the middle term.
    text: Find the product of the three principal stresses, with its sign.
  - ask: sigma_vm
    marks: 2
    difficulty: medium
    diagram: none
    text: Find the von Mises equivalent stress.
  - ask: sigma_1
    marks: 2
    difficulty: hard
    text: Find the maximum principal stress.
  - ask: sigma_3
    marks: 2
    difficulty: hard
    require: sigma_3 <= -15
    mistakes:
      mean-left-out:
        step: sigma_3
        is: sigma_3 - I1 / 3
        when: I1 != 0
        why: That is the least principal value of the deviatoric stress. Add the mean stress, $I1/3$.
      cubic-signs:
        step: sigma_3
        is: -(I1 + 2 * sigma_vm * cos(phi)) / 3
        why: You wrote the cubic with plus signs throughout, which reverses the sign of every root.
    text: Find the minimum principal stress, with its sign.
  - ask: tau_max
    marks: 2
    difficulty: hard
    text: Find the absolute maximum shear stress.
