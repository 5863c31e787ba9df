id: pendulum-impact-energy
title: Energy absorbed in a Charpy or Izod test
topic: materials
idea: "The hammer is at rest at both ends of its swing, so the specimen has absorbed the potential energy that is missing."
givens:
  m: {unit: kg, from: 18, to: 30, step: 1}
  R: {unit: mm, from: 700, to: 900, step: 25}
  alpha: {unit: degree, choose: [120, 130, 135, 140, 150]}
  beta: {unit: degree, from: 65, to: 115, step: 5, default: 0}
  A: {unit: mm^2, choose: [70, 80], default: 80}
  g: {unit: m/s^2, choose: [9.81], default: 9.81}
positive: [m, R, A, g]
possible:
  - 0 <= beta <= alpha
  - alpha <= 180
require:
  - 25 <= U <= 220
steps:
  h1:
    say: Height of release above the lowest point
    is: impact_pendulum_height(R, alpha)
    unit: m
  h2:
    say: Height reached after the blow
    is: impact_pendulum_height(R, beta)
    unit: m
  U:
    say: The specimen absorbs the potential energy that is lost
    is: m * g * (h1 - h2)
    unit: J
  a_k:
    say: Energy per unit area under the notch
    is: U / A
    unit: J/cm^2
  v:
    say: The potential energy has all become kinetic at the lowest point
    is: sqrt(2 * g * h1)
    unit: m/s
mistakes:
  whole-energy:
    step: U
    is: m * g * h1
    why: That is all the energy of the pendulum. It keeps enough to rise on the far side.
  energy-kept:
    step: U
    is: m * g * h2
    why: You took the energy that the pendulum keeps for the energy that it loses.
  height-from-pivot:
    step: h1
    is: -R * cos(alpha)
    for: v
    why: You measured the height from the pivot. The hammer falls to a point $R$ below the pivot.
  two-left-out:
    step: v
    is: sqrt(g * h1)
    why: You left out the half in the kinetic energy.
  energies-added:
    step: U
    is: m * g * (h1 + h2)
    why: You added the two heights. The specimen takes their difference.
  weight-as-mass:
    step: U
    is: U / 9.81
    why: You left out $g$, and so used the mass as the weight.
  net-drop:
    step: v
    is: sqrt(2 * g * (h1 - h2))
    why: You used the loss of height over the whole swing. Before the blow the hammer has fallen through all of $h1$.
  from-the-top:
    step: h1
    is: 2 * R
    for: v
    why: "You dropped the hammer from the top of its circle. It is released below that."
  arc-as-height:
    step: h1
    is: R * alpha
    for: v
    why: "You used the length of the arc as the fall. Only the vertical height counts."
  two-outside-root: {step: v, is: 2 * sqrt(g * h1), why: "You took the 2 outside the root. The speed is $sqrt(2*g*h1)$."}
figure: {kind: impact-pendulum, release: alpha, rise: beta, radius: R}
stem: >
  The hammer of a Charpy machine has a mass of {{ m }}, taken as concentrated at {{ R }} from the pivot. It is released
  from rest at {{ alpha }} from the downward vertical, breaks a specimen at the bottom of its swing, and rises to
  {{ beta }} on the far side. Neglect other losses, and take $g$ = {{ g }}.
questions:
  - ask: U
    difficulty: easy
    text: Find the energy absorbed by the specimen.
  - ask: a_k
    marks: 2
    text: The section under the notch has an area of {{ A }}. Find the energy absorbed per unit area of that section.
  - ask: v
    idea: "Nothing is lost before the blow, so all the potential energy of the fall has become kinetic."
    difficulty: easy
    decoys: [m, beta]
    text: Find the speed of the hammer just before the blow.
  - id: angle-from-energy
    ask: beta
    knowing: [U]
    marks: 2
    figure: none
    without: [whole-energy]
    mistakes:
      from-upward-vertical: {step: beta, is: 180 degree - beta, when: beta != 90, why: You measured the angle from the upward vertical.}
      angle-lost: {step: beta, is: alpha - beta, why: That is the loss of angle from the release to the end of the swing.}
      energy-as-angle:
        step: beta
        is: alpha * (1 - U / (m * g * R * (1 - cos(alpha))))
        why: You took the energy in proportion to the angle. It goes as the height.
    stem: >
      The hammer of a Charpy machine has a mass of {{ m }}, taken as concentrated at {{ R }} from the pivot. It is released
      from rest at {{ alpha }} from the downward vertical. Neglect other losses, and take $g$ = {{ g }}.
    text: The specimen absorbs {{ U }}. Find the angle from the downward vertical to which the hammer then rises.
