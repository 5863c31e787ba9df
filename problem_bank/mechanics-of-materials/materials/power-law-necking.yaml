id: power-law-necking
title: Necking and tensile strength of a power-law metal
topic: materials
idea: "Necking starts when hardening no longer makes up for the loss of area, which for a power law is at a true strain of $n$."
givens:
  K: {unit: MPa, from: 400, to: 1000, step: 10, default: 500}
  n: {from: 0.15, to: 0.4, step: 0.01}
  d0: {unit: mm, choose: [6, 8, 10, 12, 12.5, 14, 16], default: 10}
  S: {unit: MPa, is: K * n^n / exp(n), step: 5, symbol: Sut, default: 0}
positive: [K, n, d0]
possible:
  - n <= 1
steps:
  eps_u:
    say: The load peaks where the slope of the true curve, $n*sigma/eps$, equals the true stress. So
    is: n
  e_u:
    say: Engineering strain at that point
    is: engineering_strain_from_true(eps_u)
    symbol: eps_eng
  sigma_u:
    say: True stress at that point
    is: power_law_flow_stress(K, eps_u, n)
    unit: MPa
  Sut:
    say: The ultimate strength is the engineering stress at that point
    is: sigma_u / (1 + e_u)
    unit: MPa
  P_max:
    say: The greatest load is the ultimate strength times the original area
    is: Sut * circle_area(d0)
    unit: kN
  K_found:
    say: The true stress at that point is both $Sut*(1 + eps_eng)$ and $K*n^n$, so
    is: S * (1 + e_u) / n^n
    unit: MPa
    symbol: K
mistakes:
  exponent-as-engineering-strain:
    step: e_u
    is: n
    for: e_u
    why: That is the true strain at necking. The engineering strain is $exp(n) - 1$.
  conversion-reversed:
    step: e_u
    is: ln(1 + n)
    for: e_u
    why: You used $ln(1 + n)$, which turns an engineering strain into a true one.
  engineering-for-true:
    step: sigma_u
    is: sigma_u / exp(n)
    for: sigma_u
    why: That is the engineering stress at necking. The flow curve gives the true stress directly.
  coefficient-as-stress:
    step: sigma_u
    is: K
    why: You took $K$ as the true stress at necking. It is the stress at a true strain of 1.
  true-for-engineering:
    step: Sut
    is: sigma_u
    also: {K_found: S / n^n}
    why: You took the true stress at necking as the ultimate strength, which is based on the original area.
  power-left-out:
    step: K_found
    is: S * (1 + e_u)
    why: That is the true stress at necking. Divide it by $n^n$ to find $K$.
  multiplied-for-engineering:
    step: Sut
    is: sigma_u * (1 + e_u)
    for: [Sut, P_max]
    why: You multiplied by $1 + eps_eng$. The engineering stress is the smaller of the two.
  diameter-as-radius:
    step: P_max
    is: 4 * P_max
    why: You used the diameter as the radius.
  ratio-of-lengths:
    step: e_u
    is: exp(n)
    for: e_u
    why: That is the ratio of the lengths. Take away 1 for the strain.
  exponent-as-factor:
    step: sigma_u
    is: K * n
    why: You multiplied $K$ by the strain, and left out its exponent.
  divided-for-true:
    step: K_found
    is: S / ((1 + e_u) * n^n)
    why: You divided by $1 + eps_eng$. The true stress is the greater of the two.
  exponent-left-out:
    step: K_found
    is: S * (1 + e_u) / n
    why: "You divided the true stress by the strain, and left out its exponent."
diagram: {kind: necking-curves, exponent: n, true_stress: sigma_u, ultimate_strength: Sut}
stem: >
  An annealed alloy follows $sigma = K*eps^n$ in true stress and true strain, with $K$ = {{ K }} and $n$ = {{ n }}. A
  bar of it is tested in tension. Neglect elastic strain, and take the volume as constant.
questions:
  - ask: e_u
    decimals: 3
    decoys: [K]
    text: Find the engineering strain at which necking starts.
  - ask: sigma_u
    text: Find the true stress at which necking starts.
    mistakes:
      converted-again:
        step: sigma_u
        is: sigma_u * exp(n)
        why: "You converted the result to a true stress, but the flow curve already gives one."
  - ask: Sut
    marks: 2
    text: Find the ultimate tensile strength, as an engineering stress.
  - ask: P_max
    marks: 2
    difficulty: hard
    text: The original diameter is {{ d0 }}. Find the greatest load that the bar carries.
  - id: coefficient
    ask: K_found
    marks: 2
    difficulty: hard
    diagram: none
    stem: >
      An annealed alloy follows $sigma = K*eps^n$ in true stress and true strain, with $n$ = {{ n }}. Its ultimate
      tensile strength, as an engineering stress, is {{ S }}. Neglect elastic strain, and take the volume as constant.
    text: Find the strength coefficient $K$.
  - id: strength-in-symbols
    ask: Sut
    form: symbolic
    marks: 2
    diagram: none
    without: [multiplied-for-engineering, exponent-as-factor]
    key: K * n^n / exp(n)
    wrong: {true-stress-given: K * n^n, coefficient-as-stress: K / exp(n), strains-confused: K * n^n / (1 + n)}
    mistakes:
      true-stress-given: {step: Sut, is: sigma_u, why: That is the true stress at necking. The ultimate strength is based on the original area.}
      strains-confused: {step: e_u, is: n, why: You took the engineering strain at necking as $n$. That is the true strain.}
    stem: A metal follows $sigma = K*eps^n$ in true stress and true strain, where {{ K }} and {{ n }} are constants. Its volume stays constant.
    text: What is its ultimate tensile strength, as an engineering stress?
