id: hand-crank-design
title: Shaft of a hand crank
topic: principal-stresses
idea: "The force is both beyond the bearing and off the axis, so the shaft is bent and twisted at once."
givens:
  F: {unit: N, from: 200, to: 450, step: 10}
  r: {unit: mm, from: 250, to: 450, step: 10}
  a: {unit: mm, from: 100, to: 200, step: 10}
  c: {unit: mm, from: 60, to: 150, step: 10}
  Syt: {unit: MPa, table: steels}
  fos: {choose: [2, 2.5, 3, 3.5, 4]}
positive: [F, r, Syt, fos]
possible:
  - a >= 0
  - c >= 0
require:
  - 0.55 * r <= a + c <= 0.9 * r
  - Syt <= 420
  - 18 <= d <= 36
steps:
  M:
    say: Bending moment at the bearing. Its arm is the distance along the shaft
    is: F * (a + c)
    unit: N*m
  T:
    say: Torque. Its arm is the crank radius
    is: F * r
    unit: N*m
  Te:
    say: Equivalent torque, which alone would cause the same greatest shear stress
    is: equivalent_torque(M, T)
    unit: N*m
  tau_p:
    say: Permissible shear stress by the maximum shear stress theory
    is: tresca_shear_yield(Syt) / fos
    unit: MPa
  d_min:
    say: Least diameter
    is: shaft_diameter(Te, tau_p)
    unit: mm
  d:
    say: Next whole millimetre
    is: d_min
    stock: 1
    unit: mm
  sigma_b:
    say: Bending stress at the top of that shaft
    is: round_bending_stress(M, d)
    unit: MPa
  tau:
    say: Torsional shear stress at its surface
    is: shaft_shear_stress(T, d)
    unit: MPa
  tau_max:
    say: Greatest shear stress, the radius of Mohr's circle
    is: sqrt((sigma_b / 2)^2 + tau^2)
    unit: MPa
  sigma_1:
    say: Greater principal stress
    is: sigma_b / 2 + tau_max
    unit: MPa
  sigma_2:
    say: Lesser principal stress
    is: sigma_b / 2 - tau_max
    unit: MPa
mistakes:
  handle-left-out:
    step: M
    is: F * c
    for: [M, d_min, d]
    why: You put the force at the crank arm. It acts on the handle, a further $a$ from the bearing.
  moment-at-the-arm:
    step: M
    is: F * a
    for: M
    why: That is the bending moment where the handle meets the arm. The bearing is a further $c$ from the force.
  slant-distance:
    step: M
    is: F * sqrt((a + c)^2 + r^2)
    for: M
    why: You used the straight distance from the bearing to the hand. Only its part along the shaft causes bending.
  overhang-as-torque-arm:
    step: T
    is: F * (a + c)
    for: T
    why: That is the bending moment. The arm of the torque is the distance of the force from the axis of the shaft.
  diameter-as-torque-arm:
    step: T
    is: 2 * F * r
    for: T
    why: You used the diameter of the circle that the handle sweeps. The arm of a single force is the radius.
  torque-alone:
    step: Te
    is: T
    for: [d_min, d]
    why: You sized the shaft for the torque alone. The overhung force also bends it.
  moment-and-torque-added:
    step: Te
    is: M + T
    for: [d_min, d]
    why: You added the moment and the torque. They combine as $sqrt(M^2 + T^2)$.
  tensile-yield-in-shear:
    step: tau_p
    is: Syt / fos
    for: [d_min, d]
    why: You used the tensile yield strength as the limit in shear. This theory puts the shear yield at half of it.
  bending-stress-alone:
    step: sigma_1
    is: sigma_b
    why: That is the bending stress. The shear stress from the torque raises the principal stress above it.
  stresses-added:
    step: sigma_1
    is: sigma_b + tau
    why: You added a normal stress to a shear stress. Combine them through Mohr's circle.
  radius-alone:
    step: sigma_1
    is: tau_max
    why: That is the greatest shear stress, the radius of Mohr's circle. Add the centre, $sigma_b/2$.
  bending-formula:
    step: d_min
    is: d_min * cbrt(2)
    for: [d_min, d]
    why: You used 32 with the equivalent torque. The shear stress is $16*Te/(pi*d^3)$.
  radius-as-bending-arm:
    step: M
    is: F * r
    for: M
    why: That is the torque. The arm of the bending moment is measured along the shaft.
  slant-distance-as-torque-arm:
    step: T
    is: F * sqrt((a + c)^2 + r^2)
    for: T
    why: You used the straight distance from the bearing to the hand. Only its part square to the shaft gives torque.
figure: {kind: hand-crank, load: F, radius: r, grip: a, overhang: c}
diagram: {kind: mohr-circle, sigma_x: sigma_b, sigma_y: 0, tau_xy: tau, sigma_1: sigma_1, sigma_2: sigma_2}
stem: >
  A winch is turned by a hand crank of radius {{ r }}. With the crank arm horizontal, the operator pushes straight
  down on the handle with a force of {{ F }}. Measured along the shaft, the force is {{ a }} outside the arm, and the arm
  is {{ c }} outside the centre of the nearest bearing. The solid shaft is of steel with a tensile yield strength
  of {{ Syt }}. It is sized at the centre of that bearing by the maximum shear stress theory, with a factor of safety
  of {{ fos }}. Neglect transverse shear and stress concentration.
questions:
  - ask: d_min
    marks: 2
    difficulty: hard
    diagram: none
    text: Find the least diameter of the shaft, without rounding up to a standard size.
  - id: loads-and-diameter
    difficulty: medium
    diagram: none
    parts:
      - ask: M
        marks: 1
        text: Find the magnitude of the bending moment in the shaft at the centre of the bearing.
      - ask: T
        marks: 1
        text: Find the magnitude of the torque in the shaft.
      - ask: d_min
        marks: 2
        text: Find the least diameter of the shaft, without rounding up to a standard size.
  - id: diameter-and-stress
    difficulty: hard
    parts:
      - ask: d
        marks: 2
        text: Find the least safe diameter of the shaft, rounded up to a whole millimetre.
      - ask: sigma_1
        marks: 2
        text: The shaft is made to that whole-millimetre size. Find the greatest principal stress in it at the centre of the bearing.
