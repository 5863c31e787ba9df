id: pure-torsion-fos
title: Factor of safety in pure torsion
topic: failure-theories
idea: "Pure shear is a tension and an equal compression at right angles, so the steel yields at a shear stress well below its tensile yield strength."
givens:
  tau: {unit: MPa, from: 35, to: 220, step: 5}
  Syt: {unit: MPa, table: steels}
positive: [Syt]
require:
  - 1.2 <= fos_tresca <= 4
steps:
  Ssy_von_mises:
    say: In pure shear the principal stresses are $tau$ and $-tau$, so the von Mises stress is $sqrt(3)*tau$. Yield starts at
    is: von_mises_shear_yield(Syt)
    unit: MPa
    symbol: Ssy
  fos_von_mises:
    say: Factor of safety
    is: Ssy_von_mises / abs(tau)
  Ssy_tresca:
    say: Yield starts at the greatest shear stress that a tension specimen bears
    is: tresca_shear_yield(Syt)
    unit: MPa
    symbol: Ssy
  fos_tresca:
    say: Factor of safety
    is: Ssy_tresca / abs(tau)
mistakes:
  tensile-strength-in-shear:
    step: Ssy_von_mises
    is: Syt
    also: {Ssy_tresca: Syt}
    why: You compared a shear stress with the tensile yield strength. The strength in shear is lower.
  tresca-instead:
    step: Ssy_von_mises
    is: Syt / 2
    why: You used $Syt/2$, from the maximum shear stress theory. Distortion energy gives $Syt/sqrt(3)$.
  no-square-root:
    step: Ssy_von_mises
    is: Syt / 3
    why: You took the von Mises stress as $3*tau$. It is $sqrt(3)*tau$.
  von-mises-instead:
    step: Ssy_tresca
    is: Syt / sqrt(3)
    why: You used $Syt/sqrt(3)$, from the distortion energy theory. The maximum shear stress theory gives $Syt/2$.
  halved-twice:
    step: fos_tresca
    is: Ssy_tresca / (2 * tau)
    why: You compared $sigma_1 - sigma_2 = 2*tau$ with $Syt/2$. Compare it with $Syt$, or compare $tau$ with $Syt/2$.
  root-two: {step: Ssy_von_mises, is: Syt / sqrt(2), why: You left out the cross term $-sigma_1*sigma_2$ of the von Mises stress.}
figure: {kind: stress-element, sigma_x: 0, tau_xy: tau}
diagram: {kind: failure-envelopes, theories: [tresca, von-mises], strength: Syt, sigma_1: tau, sigma_2: -tau}
stem: >
  The stem of a valve is in pure torsion, and the shear stress at its surface is {{ tau }}. It is made of a steel
  whose yield strength in tension is {{ Syt }}.
questions:
  - ask: fos_von_mises
    marks: 1
    difficulty: easy
    mistakes:
      multiplied-by-root: {step: Ssy_von_mises, is: sqrt(3) * Syt, why: "You multiplied the strength by $sqrt(3)$. It is the shear stress that is multiplied."}
    text: Find the factor of safety against yielding by the distortion energy (von Mises) theory.
  - ask: fos_tresca
    marks: 1
    difficulty: easy
    mistakes:
      stress-halved: {step: fos_tresca, is: Syt / (tau / 2), why: "You halved the shear stress in place of the strength."}
    text: Find the factor of safety against yielding by the maximum shear stress (Tresca) theory.
  - id: safety-in-symbols
    form: symbolic
    ask: fos_von_mises
    difficulty: easy
    diagram: none
    text: What is the factor of safety against yielding by the distortion energy theory?
  - id: strength-needed
    ask: Syt
    knowing: [fos_von_mises]
    figures: 2
    diagram: none
    mistakes:
      factor-left-out: {step: Syt, is: sqrt(3) * tau, why: You left out the factor of safety.}
    stem: The steel stem of a valve is in pure torsion, with a shear stress of {{ tau }} at its surface.
    text: Find the tensile yield strength that gives a factor of safety of {{ fos_von_mises }} by the distortion energy theory.
