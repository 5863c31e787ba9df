id: engineering-from-true-values
title: Engineering stress and strain from true values
topic: materials
idea: "True values refer to the bar's present size and engineering values to its original size, and constant volume links the two."
givens:
  sigma: {unit: MPa, from: 300, to: 750, step: 10, default: 0}
  eps: {from: 0.15, to: 0.35, step: 0.01}
steps:
  e:
    say: The true strain is $ln(1 + eps_eng)$, so the engineering strain is
    is: engineering_strain_from_true(eps)
    symbol: eps_eng
  s:
    say: The true stress is $s*(1 + eps_eng)$, so the engineering stress is
    is: sigma / (1 + e)
    unit: MPa
  q:
    say: At constant volume the area shrinks by the factor $1 + eps_eng$, so the reduction in area is
    is: 1 - 1 / (1 + e)
    unit: percent
mistakes:
  strains-taken-as-equal:
    step: e
    is: eps
    why: You took the true strain as the engineering strain. They agree only when both are small.
  conversion-reversed:
    step: e
    is: true_strain_from_engineering(eps)
    why: You used $ln(1 + eps)$, which converts the other way.
  multiplied:
    step: s
    is: sigma * (1 + e)
    why: You multiplied by $1 + eps_eng$. In tension the engineering stress is the smaller of the two.
  elongation-for-reduction:
    step: q
    is: e
    why: That is the elongation. The loss of area, over the original area, is $eps_eng/(1 + eps_eng)$.
  ratio-of-lengths:
    step: e
    is: exp(eps)
    for: e
    why: That is the ratio of the lengths. Take away 1 for the strain.
  stresses-taken-as-equal:
    step: s
    is: sigma
    why: That is the true stress. The engineering stress is based on the original area.
  area-left:
    step: q
    is: 1 / (1 + e)
    why: That is the share of the area that is left.
  power-of-ten: {step: e, is: 10^eps - 1, why: "You undid the logarithm with a power of 10. True strain is a natural logarithm."}
  area-lost-as-strain:
    step: s
    is: sigma * (1 - e)
    why: "You took the loss of area as equal to the strain. The area shrinks by the factor $1 + eps_eng$."
  ratio-squared:
    step: s
    is: sigma / (1 + e)^2
    why: "You shrank the diameter by the factor $1 + eps_eng$. It is the area that shrinks by that factor."
stem: >
  A metal bar is stretched uniformly, at constant volume, to a true strain of {{ eps }}. The true stress is then
  {{ sigma }}.
questions:
  - ask: e
    difficulty: easy
    decimals: 3
    decoys: [sigma]
    text: Find the engineering strain.
  - ask: s
    marks: 1
    text: Find the engineering stress.
  - ask: q
    marks: 1
    decoys: [sigma]
    text: Find the percentage reduction in area.
