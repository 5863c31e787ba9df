id: two-curves-compared
title: Two metals compared by their stress-strain curves
topic: materials
idea: "Resilience is only the elastic area under the curve and toughness is the whole area, so one metal need not lead in both."
givens:
  S_A: {unit: MPa, from: 200, to: 600, step: 50}
  S_B: {unit: MPa, from: 200, to: 600, step: 50}
  E_A: {unit: GPa, choose: [70, 105, 120, 200]}
  E_B: {unit: GPa, choose: [70, 105, 120, 200]}
  e_A: {unit: percent, from: 4, to: 24, step: 2}
  e_B: {unit: percent, from: 4, to: 24, step: 2}
positive: [S_A, S_B, E_A, E_B, e_A, e_B]
require: [S_A != S_B, E_A != E_B, e_A != e_B, 0.3 <= r <= 3, abs(r - 1) >= 0.15, 0.3 <= t <= 3, abs(t - 1) >= 0.15]
steps:
  r: {say: "The modulus of resilience is the elastic area under the curve, $S^2/(2*E)$. That of A over that of B is", is: S_A^2 * E_B / (S_B^2 * E_A)}
  t:
    say: The modulus of toughness is the whole area up to fracture. That of A over that of B is
    is: S_A * (e_A - S_A / (2 * E_A)) / (S_B * (e_B - S_B / (2 * E_B)))
questions:
  - id: resilient-and-tough
    marks: 2
    text: |
      Two metals are taken as elastic and perfectly plastic.
      | Metal | Young's modulus | Yield strength | Strain at fracture |
      |---|---|---|---|
      | A | {{ E_A }} | {{ S_A }} | {{ e_A }} |
      | B | {{ E_B }} | {{ S_B }} | {{ e_B }} |
      Which has the larger modulus of resilience, and which the larger modulus of toughness?
    options:
      - {say: A for both, is: r > 1 and t > 1, why: "That needs A to have the larger elastic area and the larger whole area."}
      - {say: B for both, is: r < 1 and t < 1, why: "That needs B to have the larger elastic area and the larger whole area."}
      - {say: A for resilience; B for toughness, is: r > 1 and t < 1, why: "That needs A to have the larger elastic area, but the smaller whole area."}
      - {say: B for resilience; A for toughness, is: r < 1 and t > 1, why: "That needs B to have the larger elastic area, but the smaller whole area."}
