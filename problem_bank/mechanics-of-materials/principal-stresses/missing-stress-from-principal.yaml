id: missing-stress-from-principal
title: The missing stress, from one principal stress
topic: principal-stresses
idea: "The two normal stresses fix the centre of Mohr's circle, and one principal stress then fixes its radius."
givens:
  sigma_x: {unit: MPa, from: 20, to: 180, step: 10}
  sigma_y: {unit: MPa, from: -100, to: 120, step: 10, skip: [0]}
  sigma_1: {unit: MPa, from: 50, to: 240, step: 5}
possible:
  - sigma_1 >= max(sigma_x, sigma_y)
require:
  - sigma_y < sigma_x
  - 10 MPa <= sigma_1 - sigma_x <= 60 MPa
  - abs(sigma_2) >= 10
steps:
  sigma_2:
    say: The sum of the normal stresses is the same on all pairs of perpendicular planes
    is: sigma_x + sigma_y - sigma_1
    unit: MPa
  R:
    say: Radius of Mohr's circle, from its centre to the known principal stress
    is: sigma_1 - mohr_centre(sigma_x, sigma_y)
    unit: MPa
  tau_xy:
    say: The x plane's point lies on the circle
    is: sqrt(R^2 - ((sigma_x - sigma_y) / 2)^2)
    unit: MPa
mistakes:
  sign-of-sigma-y:
    step: sigma_2
    is: sigma_x - sigma_y - sigma_1
    why: You subtracted $sigma_y$. The invariant is the sum of the two normal stresses, each with its sign.
  mean-for-sum:
    step: sigma_2
    is: mohr_centre(sigma_x, sigma_y) - sigma_1
    why: You used the mean of the normal stresses where their sum is needed.
  radius-for-shear:
    step: tau_xy
    is: R
    why: That is the greatest in-plane shear stress. The x plane carries less.
  squares-added:
    step: tau_xy
    is: sqrt(R^2 + ((sigma_x - sigma_y) / 2)^2)
    why: You added the squares. The radius is the hypotenuse.
  taken-as-pure-shear: {step: sigma_2, is: -sigma_1, when: sigma_x + sigma_y != 0, why: You made the principal stresses equal and opposite. That holds only in pure shear.}
  sides-subtracted: {step: tau_xy, is: R - abs(sigma_x - sigma_y) / 2, why: You subtracted the lengths. They are sides of a right-angled triangle.}
  centre-left-out: {step: R, is: sigma_1, for: tau_xy, when: sigma_x + sigma_y > 0, why: You took the principal stress as the radius. Subtract the centre first.}
figure: {kind: stress-element, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}
diagram: {kind: mohr-circle, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy, sigma_1: sigma_1, sigma_2: sigma_2}
stem: >
  A point in a gusset plate is in plane stress, with $sigma_x$ = {{ sigma_x }}, $sigma_y$ = {{ sigma_y }} and an unknown
  shear stress $tau_xy$. Tension is positive. The greater principal stress is {{ sigma_1 }}.
questions:
  - ask: sigma_2
    marks: 1
    difficulty: easy
    idea: "Turning the element moves its two faces round Mohr's circle, but leaves the centre where it is."
    mistakes:
      normal-as-principal:
        step: sigma_2
        is: sigma_y
        why: You took $sigma_y$ as a principal stress, but its plane carries shear.
      centre-for-principal:
        step: sigma_2
        is: (sigma_x + sigma_y) / 2
        why: That is the centre of Mohr's circle. Subtract the radius from it.
    text: Find the other in-plane principal stress, with its sign.
  - ask: tau_xy
    marks: 2
    mistakes:
      offset-for-shear:
        step: tau_xy
        is: (sigma_x - sigma_y) / 2
        why: That is the point's distance from the centre along the axis, not its height.
      difference-not-halved:
        step: tau_xy
        is: sqrt(R^2 - (sigma_x - sigma_y)^2)
        when: R > sigma_x - sigma_y
        why: You used the whole difference of the normal stresses. The radius takes half of it.
    text: Find the magnitude of $tau_xy$.
