id: notch-sensitivity
title: Notch sensitivity from two concentration factors
topic: stress-concentration
idea: "A factor of 1 means that the notch has no effect, so notch sensitivity compares how far the two factors rise above 1."
givens:
  Kt: {from: 1.4, to: 3, step: 0.05}
  Kf: {from: 1.15, to: 2.8, step: 0.01}
possible:
  - Kt > 1
  - 1 <= Kf <= Kt
require:
  - 0.45 <= q <= 0.86
steps:
  q:
    say: The share of the theoretical rise in stress that is felt in fatigue
    is: notch_sensitivity(Kf, Kt)
mistakes:
  ratio-of-factors:
    step: q
    is: Kf / Kt
    why: You divided the factors themselves. Compare the rises above 1, which are $Kf - 1$ and $Kt - 1$.
  upside-down:
    step: q
    is: (Kt - 1) / (Kf - 1)
    why: You inverted the ratio. Notch sensitivity cannot exceed 1.
  one-not-taken-from-kt:
    step: q
    is: (Kf - 1) / Kt
    why: You took 1 from $Kf$ but not from $Kt$.
  one-not-taken-from-kf: {step: q, is: Kf / (Kt - 1), why: You took 1 from $Kt$ but not from $Kf$.}
  share-not-felt: {step: q, is: (Kt - Kf) / (Kt - 1), why: That is the share of the rise that is not felt in fatigue.}
questions:
  - ask: q
    marks: 1
    difficulty: easy
    plausible: [0.05, 1]
    text: >
      The shoulder fillet of a steel axle has a theoretical stress concentration factor of {{ Kt }}. Fatigue tests
      on the axle give a fatigue stress concentration factor of {{ Kf }}. Find the notch sensitivity of the steel
      at this fillet.
