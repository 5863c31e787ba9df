id: fatigue-stress-concentration-factor
title: Fatigue stress concentration factor
topic: stress-concentration
idea: "In fatigue a steel feels only the share $q$ of the rise in stress that elastic theory predicts at a notch."
givens:
  Kt: {from: 1.4, to: 3, step: 0.05}
  q: {from: 0.6, to: 0.92, step: 0.02}
  Se: {unit: MPa, table: steels, default: 200}
positive: [Se]
possible:
  - Kt >= 1
  - 0 <= q <= 1
steps:
  Kf:
    say: Only the share $q$ of the theoretical rise in stress is felt in fatigue
    is: fatigue_notch_factor(Kt, q)
  sigma_a:
    say: The nominal amplitude that brings the root of the notch to the endurance limit
    is: Se / Kf
    unit: MPa
mistakes:
  product-of-factors:
    step: Kf
    is: q * Kt
    why: You multiplied the whole of $Kt$ by $q$. Notch sensitivity scales only the rise, $Kt - 1$.
  one-not-taken-from-kt:
    step: Kf
    is: 1 + q * Kt
    why: You did not take 1 from $Kt$ before multiplying by $q$.
  one-not-added-back:
    step: Kf
    is: q * (Kt - 1)
    why: $q*(Kt - 1)$ is only the rise. Add 1 to get $Kf$.
  fully-sensitive:
    step: Kf
    is: Kt
    why: You used $Kt$ itself, which is right only when $q = 1$.
  multiplied-by-kf:
    step: sigma_a
    is: Se * Kf
    why: You multiplied the endurance limit by $Kf$. A notch lowers the amplitude that can be carried.
stem: >
  A rounded groove in a steel shaft has a theoretical stress concentration factor of {{ Kt }} in bending. The notch
  sensitivity of the steel at this groove is {{ q }}.
questions:
  - ask: Kf
    marks: 1
    difficulty: easy
    text: Find the fatigue stress concentration factor.
  - ask: sigma_a
    marks: 1
    difficulty: easy
    text: >
      The endurance limit, corrected for everything except the groove, is {{ Se }}. Find the greatest nominal amplitude
      of completely reversed bending stress that the grooved section can carry for an infinite life.
  - id: amplitude-in-symbols
    form: symbolic
    ask: sigma_a
    key: Se / (1 + q * (Kt - 1))
    wrong: {product-of-factors: Se / (q * Kt), one-not-taken-from-kt: Se / (1 + q * Kt), multiplied-by-kf: Se * (1 + q * (Kt - 1))}
    text: Without the groove, the endurance limit is {{ Se }}. What nominal amplitude of reversed stress can the groove carry for an infinite life?
  - id: sensitivity-from-tests
    ask: q
    knowing: [sigma_a]
    marks: 1
    plausible: [0.05, 1]
    without: [fully-sensitive, multiplied-by-kf, one-not-added-back]
    mistakes:
      share-lost: {step: q, is: 1 - sigma_a / Se, why: That is the share of the endurance limit that the groove takes away.}
      ratio-of-limits: {step: q, is: sigma_a / Se, why: "That is $1/Kf$, not the notch sensitivity."}
    stem: >
      Plain specimens of a steel have an endurance limit of {{ Se }}. Grooved specimens, alike in all else, have one of
      {{ sigma_a }} in nominal stress. The theoretical stress concentration factor of the groove is {{ Kt }}.
    text: Find the notch sensitivity.
