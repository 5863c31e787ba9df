id: plane-stress-fos
title: Factors of safety in plane stress
topic: failure-theories
idea: "A theory of failure turns the principal stresses into one equivalent stress, which can be compared with a simple tension test."
givens:
  sigma_x: {unit: MPa, from: -100, to: 260, step: 10, skip: 0}
  sigma_y: {unit: MPa, from: -180, to: 180, step: 10, skip: 0}
  tau_xy: {unit: MPa, from: 20, to: 120, step: 10}
  Syt: {unit: MPa, table: steels}
positive: [Syt]
require:
  - abs(sigma_1) >= 15 and abs(sigma_2) >= 15
  - sigma_x != sigma_y
steps:
  sigma_avg:
    say: Centre of Mohr's circle
    is: mohr_centre(sigma_x, sigma_y)
    unit: MPa
  R:
    say: Radius of Mohr's circle
    is: mohr_radius(sigma_x, sigma_y, tau_xy)
    unit: MPa
  sigma_1:
    say: Principal stresses
    is: sigma_avg + R
    unit: MPa
  sigma_2:
    is: sigma_avg - R
    unit: MPa
  tau_max:
    say: Greatest shear stress, counting the third principal stress, which is zero
    is: absolute_max_shear(sigma_1, sigma_2)
    unit: MPa
  sigma_vm:
    say: Von Mises stress
    is: von_mises_plane(sigma_1, sigma_2)
    unit: MPa
  fos_rankine:
    say: Maximum principal stress theory, on the stress of greater size
    is: Syt / max(abs(sigma_1), abs(sigma_2))
  fos_tresca:
    say: Maximum shear stress theory
    is: Syt / (2 * tau_max)
  fos_von_mises:
    say: Distortion energy theory
    is: Syt / sigma_vm
mistakes:
  difference-not-halved:
    step: R
    is: sqrt((sigma_x - sigma_y)^2 + tau_xy^2)
    why: The radius of Mohr's circle uses half the difference of the normal stresses.
  shear-left-out:
    step: R
    is: abs(sigma_x - sigma_y) / 2
    why: You took $sigma_x$ and $sigma_y$ as the principal stresses, and so left out the shear.
  in-plane-shear:
    step: tau_max
    is: R
    when: sigma_1 * sigma_2 > 0
    why: You used the in-plane shear. Both principal stresses have one sign, so the zero third stress governs.
  tensile-strength-in-shear:
    step: fos_tresca
    is: Syt / tau_max
    why: You compared a shear stress with the tensile strength. The strength in shear is $Syt/2$.
  doubled-cross-term:
    step: sigma_vm
    is: sigma_1 - sigma_2
    why: You used a cross term of $2*sigma_1*sigma_2$. It is $sigma_1*sigma_2$.
  cross-term-added: {step: sigma_vm, is: "von_mises_plane(sigma_1, -sigma_2)", why: "You added the product $sigma_1*sigma_2$. It is subtracted, with its sign."}
  cross-term-left-out: {step: sigma_vm, is: sqrt(sigma_1^2 + sigma_2^2), why: You left out the product $sigma_1*sigma_2$.}
  radius-as-stress: {step: fos_rankine, is: Syt / R, why: You used the radius of Mohr's circle. Add it to the centre to get a principal stress.}
  lesser-stress: {step: fos_rankine, is: "Syt / min(abs(sigma_1), abs(sigma_2))", why: You used the principal stress of smaller size. The larger one governs.}
  strength-halved-twice: {step: fos_tresca, is: Syt / (4 * tau_max), why: "You compared the whole difference of the principal stresses with $Syt/2$. Compare it with $Syt$."}
figure: {kind: stress-element, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}
diagram: {kind: failure-envelopes, theories: [rankine, tresca, von-mises], strength: Syt, sigma_1: sigma_1, sigma_2: sigma_2}
stem: >
  The most heavily loaded point of a steel housing is in plane stress, with $sigma_x$ = {{ sigma_x }},
  $sigma_y$ = {{ sigma_y }} and $tau_xy$ = {{ tau_xy }}. Tension is positive.
questions:
  - ask: fos_tresca
    marks: 2
    difficulty: medium
    require: 1.2 <= fos_tresca <= 5
    text: >
      The steel yields at {{ Syt }} in tension. Find the factor of safety by the maximum shear stress (Tresca)
      theory.
  - ask: fos_von_mises
    marks: 2
    difficulty: medium
    require: 1.2 <= fos_von_mises <= 5
    text: >
      The steel yields at {{ Syt }} in tension. Find the factor of safety by the distortion energy (von Mises)
      theory.
  - ask: fos_rankine
    marks: 1
    difficulty: medium
    require: 1.2 <= fos_tresca <= 5
    text: >
      The steel yields at {{ Syt }} in both tension and compression.
      The maximum principal stress (Rankine) theory is meant for brittle materials, and can be unsafe for this steel.
      For comparison only, find the factor of safety that it would claim.
  - ask: sigma_vm
    idea: "The von Mises stress is the simple tension that stores the same distortion energy as the principal stresses do together."
    marks: 1
    difficulty: easy
    text: Find the von Mises equivalent stress.
  - id: which-predict-yield
    types: msq
    marks: 2
    difficulty: hard
    require: 0.75 <= fos_tresca <= 1.15
    text: >
      The stresses were calculated elastically, and the steel yields at {{ Syt }} in both tension and compression.
      Which of the following statements is/are TRUE?
    statements:
      - say: The maximum principal stress (Rankine) theory predicts yielding.
        is: fos_rankine < 1
        why: It predicts yielding if $fos_rankine < 1$.
      - say: The maximum shear stress (Tresca) theory predicts yielding.
        is: fos_tresca < 1
        why: It predicts yielding if $fos_tresca < 1$.
      - say: The distortion energy (von Mises) theory predicts yielding.
        is: fos_von_mises < 1
        why: It predicts yielding if $fos_von_mises < 1$.
      - say: The two in-plane principal stresses have the same sign.
        is: sigma_1 * sigma_2 > 0
        why: Compare the signs of $sigma_1$ and $sigma_2$.
  - id: strength-needed
    ask: Syt
    knowing: [fos_tresca]
    figures: 2
    marks: 2
    require: 1.3 <= fos_tresca <= 4
    diagram: none
    mistakes:
      divided-by-factor: {step: Syt, is: Syt / fos_tresca^2, why: You divided by the factor of safety. The strength must exceed the working stress.}
    text: Find the least tensile yield strength for a factor of safety of {{ fos_tresca }} by the maximum shear stress theory.
  - id: which-theories-predict-yield
    marks: 2
    require: 0.8 <= fos_tresca <= 1.1
    text: These stresses were calculated elastically, and the steel yields at {{ Syt }} in tension. Yielding is predicted by
    options:
      - {say: both Tresca and von Mises, is: fos_von_mises < 1, why: That needs both factors of safety to be below 1.}
      - {say: Tresca but not von Mises, is: fos_tresca < 1 and fos_von_mises > 1, why: That needs a point outside the hexagon but inside the ellipse.}
      - {say: von Mises but not Tresca, is: false, why: "The hexagon lies within the ellipse, so this can never happen."}
      - {say: neither Tresca nor von Mises, is: fos_tresca > 1, why: That needs both factors of safety to be above 1.}
