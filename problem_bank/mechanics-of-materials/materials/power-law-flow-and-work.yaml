id: power-law-flow-and-work
title: Flow stress, mean flow stress and plastic work
topic: materials
idea: "The metal hardens as it is worked, and the flow curve gives the stress that it has reached at each true strain."
givens:
  # Typical of annealed metals.
  K: {unit: MPa, from: 400, to: 1000, step: 10}
  n: {from: 0.15, to: 0.4, step: 0.01}
  eps: {from: 0.2, to: 0.8, step: 0.05}
positive: [K, eps]
possible:
  - 0 <= n <= 1
steps:
  sigma:
    say: Flow stress at the final strain
    is: power_law_flow_stress(K, eps, n)
    unit: MPa
  sigma_avg:
    say: The mean flow stress is the area under the curve over the strain
    is: power_law_mean_flow_stress(K, eps, n)
    unit: MPa
  u:
    say: The work per unit volume is the area under the curve
    is: sigma_avg * eps
    unit: MJ/m^3
mistakes:
  mean-for-final:
    step: sigma
    is: sigma / (1 + n)
    why: That is the mean flow stress over the whole deformation, and not the stress at its end.
  converted-again:
    step: sigma
    is: power_law_flow_stress(K, ln(1 + eps), n)
    why: You converted the strain with $ln(1 + e)$, but it is already a true strain.
  final-for-mean:
    step: sigma_avg
    is: power_law_flow_stress(K, eps, n)
    why: You used the flow stress at the final strain. The metal is softer than that until the very end.
  half-the-final:
    step: sigma_avg
    is: power_law_flow_stress(K, eps, n) / 2
    why: You halved the final stress, as for a straight line. For a power law, divide it by $1 + n$.
  exponent-left-out:
    step: sigma
    is: K * eps
    why: You left out the exponent, as if the curve were a straight line of slope $K$.
  area-as-mean:
    step: sigma_avg
    is: sigma_avg * eps
    for: sigma_avg
    why: That is the area under the curve. Divide it by the strain for the mean.
  minus-in-divisor:
    step: sigma_avg
    is: K * eps^n / (1 - n)
    why: You divided by $1 - n$. Integration raises the power to $n + 1$.
diagram: {kind: power-law-curve, exponent: n, strain: eps, stress: sigma, mean: sigma_avg}
stem: >
  An annealed billet follows $sigma = K*eps^n$ in true stress and true strain, with $K$ = {{ K }} and $n$ = {{ n }}.
  It is cold worked uniformly to a true strain of {{ eps }}. Neglect elastic strain.
questions:
  - ask: sigma
    difficulty: easy
    text: Find its flow stress at the end of the operation.
    mistakes:
      coefficient-as-stress: {step: sigma, is: K, why: "You took $K$ as the flow stress. It is the stress at a true strain of 1."}
      stress-converted-again:
        step: sigma
        is: sigma * exp(eps)
        why: "You converted the result to a true stress, but the flow curve already gives one."
      engineering-strain-used:
        step: sigma
        is: K * (exp(eps) - 1)^n
        why: "You put the engineering strain into the flow curve. It takes the true strain."
  - ask: sigma_avg
    idea: "The metal hardens as it is worked, so its mean flow stress is the area under the curve divided by the strain."
    text: Find the mean flow stress, averaged over the strain.
  - ask: u
    idea: "The work done on each unit of volume is the area under the curve of true stress against true strain."
    marks: 1
    text: Find the plastic work done per unit volume.
    mistakes:
      straight-line:
        step: u
        is: K * eps^2 / 2
        why: "You left out the exponent, as if the curve were a straight line of slope $K$."
  - id: strain-for-stress
    ask: eps
    knowing: [sigma]
    diagram: none
    without: [mean-for-final, converted-again, exponent-left-out]
    mistakes:
      engineering-strain: {step: eps, is: exp(eps) - 1, why: That is the engineering strain.}
      power-not-inverted: {step: eps, is: (sigma / K)^n, why: You raised $sigma/K$ to the power $n$. It needs $1/n$.}
      power-left-out: {step: eps, is: sigma / K, why: You treated the curve as a straight line of slope $K$.}
      converted: {step: eps, is: ln(1 + eps), why: You converted a strain that is already a true strain.}
      mixed-logarithms:
        step: eps
        is: 10^(ln(sigma / K) / n)
        why: "You took a natural logarithm, and undid it with a power of 10."
    stem: An annealed metal follows $sigma = K*eps^n$ in true stress and true strain, with $K$ = {{ K }} and $n$ = {{ n }}.
    text: Find the true strain of cold work that raises its yield strength to {{ sigma }}.
