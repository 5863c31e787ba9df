id: true-stress-and-strain
title: True stress and strain from engineering values
topic: materials
idea: "True values refer to the size that the specimen has at each instant, and not to its original size."
givens:
  s: {unit: MPa, from: 250, to: 600, step: 10, default: 0}
  e: {from: 0.1, to: 0.35, step: 0.01, default: 0}
  L0: {unit: mm, choose: [40, 50, 60, 80, 100, 120, 150, 200], default: 100}
  L: {unit: mm, is: L0 * (1 + e), step: 0.5, default: 100}
positive: [L0, L]
possible:
  - e > -1
steps:
  sigma:
    say: At constant volume the area shrinks by the factor $1 + e$, so the true stress is
    is: true_stress_from_engineering(s, e)
    unit: MPa
  eps:
    say: True strain
    is: true_strain_from_engineering(e)
  eps_length:
    say: The true strain is the natural logarithm of the ratio of lengths
    is: ln(L / L0)
    symbol: eps
mistakes:
  area-grows:
    step: sigma
    is: s / (1 + e)
    why: You divided by $1 + e$. The area shrinks in tension, so the true stress is the greater.
  area-ignored:
    step: sigma
    is: s
    why: That is the engineering stress. The true stress is based on the present area.
  ratio-squared:
    step: sigma
    is: s * (1 + e)^2
    why: You shrank the diameter by the factor $1 + e$. It is the area that shrinks by that factor.
  common-logarithm:
    step: eps
    is: log10(1 + e)
    also: {eps_length: log10(L / L0)}
    why: You used the logarithm to base 10. True strain is a natural logarithm.
  engineering-strain:
    step: eps
    is: e
    also: {eps_length: L / L0 - 1}
    why: That is the engineering strain, which refers the whole extension to the original length.
  over-final-length:
    step: eps
    is: e / (1 + e)
    also: {eps_length: 1 - L0 / L}
    why: You divided the extension by the final length. True strain refers each small extension to the length at that time.
  formula-for-diameters:
    step: eps
    is: 2 * eps
    why: "You doubled the logarithm. That is needed for a ratio of diameters, and not of lengths."
  lengths-as-diameters:
    step: eps_length
    is: 2 * eps_length
    why: "You doubled the logarithm. That is needed for a ratio of diameters, and not of lengths."
stem: >
  At one point in a tension test of a ductile metal, before necking, the engineering stress is {{ s }} and the
  engineering strain is {{ e }}. The volume stays constant.
questions:
  - ask: sigma
    difficulty: easy
    text: Find the true stress.
    mistakes:
      area-lost-as-strain:
        step: sigma
        is: s / (1 - e)
        when: e >= 0.18
        why: "You took the loss of area as equal to the strain. The area shrinks by the factor $1 + e$."
  - ask: eps
    difficulty: easy
    decimals: 3
    decoys: [s]
    text: Find the true strain.
  - id: from-lengths
    ask: eps_length
    difficulty: easy
    decimals: 3
    stem: An annealed copper rod is stretched uniformly from a length of {{ L0 }} to a length of {{ L }}.
    text: Find the true strain.
  - id: stress-in-symbols
    ask: sigma
    form: symbolic
    difficulty: easy
    key: s * (1 + e)
    wrong: {area-grows: s / (1 + e), area-ignored: s, ratio-squared: s * (1 + e)^2}
    text: What is the true stress?
