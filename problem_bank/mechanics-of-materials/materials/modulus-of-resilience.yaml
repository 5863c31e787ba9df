id: modulus-of-resilience
title: Modulus of resilience
topic: materials
idea: "Resilience is the energy that a unit volume can store without yielding, which is the triangle under the elastic line."
givens:
  E: {unit: GPa, choose: [190, 195, 200, 205, 207, 210]}
  Syt: {unit: MPa, from: 300, to: 1000, step: 10}
  E2: {unit: GPa, choose: [69, 70, 71, 72], default: 70}
  S2: {unit: MPa, from: 200, to: 480, step: 20, default: 200}
  U: {unit: kJ/m^3, is: "modulus_of_resilience(Syt, E)", step: 10, symbol: Ur, default: 0}
  n: {choose: [1.2, 1.5, 2, 2.5, 3], default: 2}
positive: [E, Syt, E2, S2]
possible:
  - U >= 0
steps:
  Ur:
    say: The modulus of resilience of the steel is the triangle under its elastic line
    is: modulus_of_resilience(Syt, E)
    unit: kJ/m^3
  Ur2:
    say: That of the aluminium alloy
    is: modulus_of_resilience(S2, E2)
    unit: kJ/m^3
  k:
    say: Their ratio
    is: Ur / Ur2
  S_found:
    say: The modulus of resilience is $Syt^2/(2*E)$, so
    is: sqrt(2 * E * U)
    unit: MPa
    symbol: Syt
mistakes:
  half-left-out:
    step: Ur
    is: Syt^2 / E
    also: {S_found: sqrt(E * U)}
    for: [Ur, S_found]
    why: You left out the half. The stress grows from zero, so the area is a triangle.
  halved-twice:
    step: Ur
    is: Syt^2 / (4 * E)
    also: {S_found: sqrt(4 * E * U)}
    for: [Ur, S_found]
    why: You took the mean stress and the half of the triangle too. They are the same half.
  strength-not-squared:
    step: k
    is: Syt * E2 / (S2 * E)
    why: You compared the yield strains. Resilience goes as the square of the strength.
  moduli-ignored:
    step: k
    is: (Syt / S2)^2
    why: You left out Young's modulus. At one stress, the less stiff metal stores more energy.
  ratio-inverted: {step: k, is: 1 / k, why: That is the alloy's over the steel's.}
  moduli-inverted: {step: k, is: (Syt / S2)^2 * E / E2, why: "You multiplied by Young's modulus. At one stress, the stiffer metal stores less."}
questions:
  - ask: Ur
    difficulty: easy
    text: >
      A steel for a spring clip is linearly elastic up to its yield strength of {{ Syt }}, with a Young's modulus of
      {{ E }}. Find its modulus of resilience.
    mistakes:
      offset-as-yield-strain:
        step: Ur
        is: Syt * 0.002 / 2
        when: abs(Syt / E - 0.002) > 0.0002
        why: "You took the strain at yield as 0.2%. It is $Syt/E$."
  - id: ratio
    ask: k
    marks: 2
    text: >
      A steel has a yield strength of {{ Syt }} and a Young's modulus of {{ E }}. For an aluminium alloy, they are
      {{ S2 }} and {{ E2 }}. Both are linearly elastic up to yield. Find the ratio of the steel's modulus of resilience
      to the alloy's.
  - id: strength
    ask: S_found
    text: >
      The steel for a buffer rod must have a modulus of resilience of {{ U }}. It is linearly elastic up to yield,
      with a Young's modulus of {{ E }}. Find the least yield strength that it needs.
    mistakes:
      offset-as-yield-strain:
        step: S_found
        is: 2 * U / 0.002
        when: abs(Syt / E - 0.002) > 0.0002
        why: "You took the strain at yield as 0.2%. It is $Syt/E$."
  - id: after-heat-treatment
    ask: Ur
    change: {Syt: n * Syt}
    mistakes:
      strain-kept: {step: Ur, is: Syt * 0.001, why: You raised only the stress at yield. The strain at yield rises with it.}
    text: >
      Heat treatment makes the yield strength of a steel {{ n }} times as large, and halves its elongation at fracture. By
      what factor is its modulus of resilience multiplied?
