id: von-mises-biaxial
title: Von Mises stress of two principal stresses
topic: failure-theories
idea: "The von Mises stress is the simple tension that stores the same distortion energy as the two principal stresses do together."
givens:
  sigma_1: {unit: MPa, from: 60, to: 300, step: 5}
  sigma_2: {unit: MPa, from: -180, to: 220, step: 5}
  fos: {choose: [1.5, 1.75, 2, 2.25, 2.5, 3], default: 1}
positive: [fos]
require:
  - 0.2 * sigma_1 <= abs(sigma_2) <= 1.5 * sigma_1
  - sigma_2 <= 0.85 * sigma_1
steps:
  sigma_vm:
    say: Von Mises stress, with the third principal stress zero
    is: von_mises_plane(sigma_1, sigma_2)
    unit: MPa
  Syt:
    say: Least yield strength
    is: fos * sigma_vm
    unit: MPa
mistakes:
  doubled-cross-term:
    step: sigma_vm
    is: abs(sigma_1 - sigma_2)
    why: You used a cross term of $2*sigma_1*sigma_2$, which leaves $sigma_1 - sigma_2$. It is $sigma_1*sigma_2$.
  cross-term-sign:
    step: sigma_vm
    is: von_mises_plane(sigma_1, -sigma_2)
    why: You gave the cross term the wrong sign. It is $-sigma_1*sigma_2$, with a compressive stress put in as negative.
  cross-term-left-out:
    step: sigma_vm
    is: sqrt(sigma_1^2 + sigma_2^2)
    why: You left out the cross term $-sigma_1*sigma_2$.
  divided-by-factor:
    step: Syt
    is: sigma_vm / fos
    why: You divided by the factor of safety. The strength must exceed the working stress, so multiply.
  greatest-stress-only: {step: sigma_vm, is: "max(abs(sigma_1), abs(sigma_2))", why: You took the principal stress of greater size. The other one counts too.}
figure: {kind: stress-element, sigma_x: sigma_1, sigma_y: sigma_2}
diagram: {kind: failure-envelopes, theories: [von-mises], strength: sigma_vm, sigma_1: sigma_1, sigma_2: sigma_2}
stem: >
  At a point on the free surface of a steel press frame, the principal stresses in the plane of the surface are
  {{ sigma_1 | sense }} and {{ sigma_2 | sense }}.
questions:
  - ask: sigma_vm
    marks: 1
    difficulty: easy
    mistakes:
      half-kept: {step: sigma_vm, is: sigma_vm / sqrt(2), why: "You kept the one half under the root. It cancels when the three squared differences are expanded."}
    text: Find the von Mises equivalent stress.
  - ask: Syt
    marks: 1
    difficulty: medium
    require: 220 <= Syt <= 780
    text: >
      Find the least tensile yield strength that gives a factor of safety of {{ fos }} by the distortion energy
      (von Mises) theory.
