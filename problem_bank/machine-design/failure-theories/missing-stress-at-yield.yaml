id: missing-stress-at-yield
title: The missing stress at which yielding starts
topic: failure-theories
idea: "Yielding starts when the equivalent stress reaches the tensile yield strength, and that condition leaves only one stress unknown."
givens:
  sigma_x: {unit: MPa, from: 80, to: 400, step: 10}
  sigma_y: {unit: MPa, from: -200, to: 200, step: 10, skip: [0], default: 0}
  steel: {table: steels, column: name}
  Syt: {unit: MPa, table: steels}
positive: [Syt]
possible:
  - sigma_0 <= Syt
require:
  - 0.4 * Syt <= sigma_0 <= 0.85 * Syt
  - sigma_x - sigma_y <= 0.85 * Syt
  - sigma_y < sigma_x <= 0.85 * Syt
steps:
  sigma_0:
    say: Von Mises stress of the normal stresses alone
    is: von_mises_plane(sigma_x, sigma_y)
    unit: MPa
  tau_von_mises:
    say: Yielding starts when $sigma_0^2 + 3*tau^2 = Syt^2$
    is: sqrt((Syt^2 - sigma_0^2) / 3)
    unit: MPa
    symbol: tau
  C:
    say: Centre of Mohr's circle
    is: mohr_centre(sigma_x, sigma_y)
    unit: MPa
  R:
    say: The circle can grow until its diameter, or its end further from zero, reaches $Syt$
    is: min(Syt / 2, Syt - abs(C))
    unit: MPa
  tau_tresca:
    say: The shear stress that gives this radius
    is: sqrt(R^2 - ((sigma_x - sigma_y) / 2)^2) if 2 * R >= abs(sigma_x - sigma_y) else 0 MPa
    since: false
    unit: MPa
    symbol: tau
  sigma_c:
    say: The negative root $s$ of $sigma_x^2 - sigma_x*s + s^2 = Syt^2$ has the size
    is: sqrt(Syt^2 - 0.75 * sigma_x^2) - sigma_x / 2
    unit: MPa
mistakes:
  shear-counted-once:
    step: tau_von_mises
    is: sqrt(Syt^2 - sigma_0^2)
    why: You counted the square of the shear stress once. In the von Mises stress it counts three times.
  tresca-factor:
    step: tau_von_mises
    is: sqrt((Syt^2 - sigma_0^2) / 4)
    why: You used four times the square of the shear stress, which belongs to Tresca's theory.
  yield-as-shear-limit:
    step: R
    is: Syt
    why: You let the shear stress reach the tensile yield strength. Its limit is half of that.
  normal-stress-not-halved:
    step: tau_tresca
    is: R
    why: That is the greatest shear stress on any plane. The normal stresses already use part of it.
  tensile-root:
    step: sigma_c
    is: sigma_c + sigma_x
    why: You took the tensile root. A compression at right angles to a tension hastens yielding.
  tresca-for-von-mises:
    step: sigma_c
    is: Syt - sigma_x
    why: You limited the difference of the two stresses, which is Tresca's theory.
  normal-stresses-left-out: {step: tau_von_mises, is: Syt / sqrt(3), why: That is the strength in pure shear. The normal stresses already use part of it.}
  three-outside-root: {step: tau_von_mises, is: sqrt(Syt^2 - sigma_0^2) / 3, why: You divided by 3 after taking the root. The 3 belongs under it.}
  von-mises-for-tresca: {step: tau_tresca, is: sqrt((Syt^2 - sigma_x^2) / 3), why: "You used $3*tau^2$, which belongs to the von Mises theory."}
  limit-less-half-stress: {step: tau_tresca, is: (Syt - sigma_x) / 2, why: You subtracted the stresses. It is their squares that combine.}
  product-left-out: {step: sigma_c, is: sqrt(Syt^2 - sigma_x^2), why: You left out the product of the two principal stresses.}
  tension-left-out: {step: sigma_c, is: Syt, why: You let the compression reach the yield strength. The tension across it brings yielding sooner.}
stem: A part is made of {{ steel }} that yields at {{ Syt }} in tension.
questions:
  - ask: tau_von_mises
    marks: 2
    figure: {kind: stress-element, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_von_mises}
    text: >
      A point in it is in plane stress, with $sigma_x$ = {{ sigma_x }} and $sigma_y$ = {{ sigma_y }}. Tension is positive.
      Find the magnitude of the shear stress $tau$ on these planes at which yielding starts, by the von Mises theory.
  - ask: tau_tresca
    marks: 2
    set: {sigma_y: 0}
    figure: {kind: stress-element, sigma_x: sigma_x, tau_xy: tau_tresca}
    mistakes:
      four-outside-root: {step: tau_tresca, is: tau_tresca / 2, why: "You divided by 4 after taking the root of $Syt^2 - sigma_x^2$. The 4 belongs under it."}
    text: >
      A point on its surface carries a tensile bending stress of {{ sigma_x }}. Find the torsional shear stress $tau$ that
      must be added there for yielding to start, by the maximum shear stress theory.
  - ask: sigma_c
    marks: 2
    difficulty: hard
    figure: {kind: stress-element, sigma_x: sigma_x, sigma_y: -sigma_c}
    text: >
      At a point in it, one principal stress is a tension of {{ sigma_x }}, one is a compression, and the third is zero.
      Find the magnitude of the compression at which yielding starts, by the von Mises theory.
  - id: shear-in-symbols
    form: symbolic
    ask: tau_von_mises
    set: {sigma_y: 0}
    mistakes:
      stresses-subtracted: {step: tau_von_mises, is: (Syt - sigma_0) / sqrt(3), why: "You subtracted the stresses. It is their squares that combine."}
    key: sqrt((Syt^2 - sigma_x^2) / 3)
    wrong:
      shear-counted-once: sqrt(Syt^2 - sigma_x^2)
      tresca-factor: sqrt(Syt^2 - sigma_x^2) / 2
      stresses-subtracted: (Syt - sigma_x) / sqrt(3)
    stem: A thin tube of a metal that yields at {{ Syt }} carries an axial tensile stress {{ sigma_x }}. It is then twisted.
    text: At what torsional shear stress does it start to yield, by the von Mises theory?
