id: von-mises-shear-yield
title: Yield strength in shear from a tension test
topic: failure-theories
idea: "A theory of failure takes one quantity to have the same value at yield in every test, so a tension test predicts the strength in shear."
givens:
  Syt: {unit: MPa, from: 210, to: 800, step: 5}
positive: [Syt]
steps:
  Ssy_von_mises:
    say: >
      In pure shear the principal stresses are $tau$ and $-tau$, so the von Mises stress is $sqrt(3)*tau$.
      Yield starts when this reaches $Syt$
    is: von_mises_shear_yield(Syt)
    unit: MPa
    symbol: Ssy
  Ssy_tresca:
    say: A tension specimen yields when its greatest shear stress, on a plane at 45°, is half the tensile stress
    is: tresca_shear_yield(Syt)
    unit: MPa
    symbol: Ssy
mistakes:
  tresca-instead:
    step: Ssy_von_mises
    is: Syt / 2
    why: That is the maximum shear stress theory. Distortion energy gives $Syt/sqrt(3)$.
  root-two:
    step: Ssy_von_mises
    is: Syt / sqrt(2)
    why: You left out the cross term $-sigma_1*sigma_2$ of the von Mises stress.
  no-square-root:
    step: Ssy_von_mises
    is: Syt / 3
    why: You divided by 3. The criterion is $3*tau^2 = Syt^2$, so divide by $sqrt(3)$.
  von-mises-instead:
    step: Ssy_tresca
    is: Syt / sqrt(3)
    why: That is the distortion energy theory. The maximum shear stress theory gives $Syt/2$.
  rankine-instead:
    step: Ssy_tresca
    is: Syt
    why: You took the strength in shear as equal to that in tension, as the maximum principal stress theory does.
stem: A specimen cut from a batch of steel for shafts yields at {{ Syt }} in a simple tension test.
questions:
  - ask: Ssy_von_mises
    marks: 1
    difficulty: easy
    mistakes:
      multiplied-by-root: {step: Ssy_von_mises, is: sqrt(3) * Syt, why: "You multiplied by $sqrt(3)$. The criterion is $sqrt(3)*tau = Syt$, so divide."}
    text: Find the yield strength in pure shear that the distortion energy (von Mises) theory predicts.
  - ask: Ssy_tresca
    marks: 1
    difficulty: easy
    mistakes:
      halved-twice: {step: Ssy_tresca, is: Syt / 4, why: "You set $sigma_1 - sigma_2 = 2*tau$ equal to $Syt/2$. It may reach $Syt$."}
    text: Find the yield strength in pure shear that the maximum shear stress (Tresca) theory predicts.
