id: power-law-from-two-points
title: Hardening exponent and strength coefficient from two points
topic: materials
idea: "A power law is a straight line on log-log axes, so two points fix both its slope $n$ and its level $K$."
givens:
  strength: {unit: MPa, from: 400, to: 1000, step: 50}
  hardening: {from: 0.18, to: 0.4, step: 0.02}
  eps_1: {choose: [0.02, 0.03, 0.04, 0.05, 0.06]}
  eps_2: {choose: [0.12, 0.14, 0.15, 0.16, 0.18, 0.2, 0.25]}
  sigma_1: {unit: MPa, is: "power_law_flow_stress(strength, eps_1, hardening)", step: 5}
  sigma_2: {unit: MPa, is: "power_law_flow_stress(strength, eps_2, hardening)", step: 5}
  eps_3: {choose: [0.4, 0.5, 0.6, 0.7, 0.8], default: 1}
positive: [eps_1, eps_2, eps_3, sigma_1, sigma_2]
possible:
  - abs(eps_2 - eps_1) > 0
require:
  - eps_2 <= n
steps:
  n:
    say: Dividing one reading by the other removes $K$
    is: strain_hardening_exponent(sigma_1, eps_1, sigma_2, eps_2)
  K:
    say: Strength coefficient, from the second reading
    is: sigma_2 / eps_2^n
    unit: MPa
  sigma_3:
    say: Flow stress at the new strain
    is: power_law_flow_stress(K, eps_3, n)
    unit: MPa
mistakes:
  no-logarithms:
    step: n
    is: (sigma_2 / sigma_1) / (eps_2 / eps_1)
    why: You divided the two ratios. The exponent is the ratio of their logarithms.
  mixed-logarithms:
    step: n
    is: log10(sigma_2 / sigma_1) / ln(eps_2 / eps_1)
    why: You mixed logarithms to base 10 with natural ones. Either will do, but both must be alike.
  multiplied-by-power:
    step: K
    is: sigma_2 * eps_2^n
    why: You multiplied the stress by $eps^n$. Divide by it to find $K$.
  straight-line:
    step: sigma_3
    is: sigma_2 + (sigma_2 - sigma_1) * (eps_3 - eps_2) / (eps_2 - eps_1)
    why: You extended a straight line through the readings. The curve is straight only on log-log axes.
  slope-inverted:
    step: n
    is: 1 / n
    for: n
    why: You inverted the slope. The logarithm of the ratio of stresses goes on top.
  power-left-out:
    step: K
    is: sigma_2 / eps_2
    why: You divided the stress by the strain, and left out its exponent.
  mixed-other-way:
    step: n
    is: ln(sigma_2 / sigma_1) / log10(eps_2 / eps_1)
    why: "You used a natural logarithm for the stresses and base 10 for the strains. Both must be alike."
  relative-changes:
    step: n
    is: (sigma_2 / sigma_1 - 1) / (eps_2 / eps_1 - 1)
    why: "You divided the fractional changes. That gives the exponent only when they are very small."
  readings-mixed: {step: K, is: sigma_2 / eps_1^n, why: "You paired the second stress with the first strain."}
diagram: {kind: power-law-curve, exponent: n, strain: eps_2, stress: sigma_2}
stem: >
  An annealed alloy follows $sigma = K*eps^n$ in true stress and true strain. A tension test gives true stresses of
  {{ sigma_1 }} and {{ sigma_2 }} at true strains of {{ eps_1 }} and {{ eps_2 }} respectively.
questions:
  - ask: n
    decimals: 3
    plausible: [0.05, 0.9]
    text: Find the strain-hardening exponent $n$.
  - ask: K
    marks: 2
    text: Find the strength coefficient $K$.
  - ask: sigma_3
    marks: 2
    text: Find the flow stress after the annealed alloy is cold worked to a true strain of {{ eps_3 }}.
