id: flat-belt-width
title: Width of a flat belt
topic: belts
idea: "The power fixes the difference of the tensions and friction limits their ratio, so together they fix the tight tension that the section must carry."
givens:
  P: {unit: kW, from: 5, to: 40, step: 1}
  v: {unit: m/s, from: 12, to: 25, step: 1}
  theta: {unit: degree, from: 150, to: 175, step: 5}
  mu: {choose: [0.25, 0.28, 0.3, 0.32, 0.35]}
  t: {unit: mm, choose: [5, 6, 8, 10]}
  sigma: {unit: MPa, choose: [1.8, 2, 2.2, 2.4, 2.5]}
  rho: {unit: kg/m^3, choose: [950, 1000, 1050, 1100], default: 0}
positive: [P, v, theta, mu, t, sigma, b]
possible:
  - rho >= 0
require:
  - 60 <= b <= 300
steps:
  Fe:
    say: Difference of the tensions
    is: P / v
    unit: N
  k:
    say: Ratio of the tight tension to the slack
    is: belt_slip_tension_ratio(mu, theta)
  T1:
    say: Tight tension, apart from centrifugal tension
    is: tight_tension_from_pull(Fe, k)
    unit: N
  sigma_c:
    say: Centrifugal stress, which does not depend on the section
    is: rho * v^2
    unit: MPa
  b:
    say: The rest of the permissible stress carries the tight tension
    is: T1 / ((sigma - sigma_c) * t)
    unit: mm
mistakes:
  half-turn-assumed:
    step: k
    is: belt_slip_tension_ratio(mu, pi)
    when: abs(theta - 180 degree) > 8 degree
    why: You took the wrap as half a turn. Use the angle of contact, in radians.
  base-ten:
    step: k
    is: 10^(mu * theta)
    why: You raised 10 to the power $mu*theta$. The base is that of natural logarithms.
  exponent-as-linear:
    step: k
    is: 1 + mu * theta
    why: >
      You took the friction as $mu*theta$ times the slack tension. It grows with the tension along the arc, so the
      ratio is exponential.
  slack-side-ignored:
    step: T1
    is: Fe
    why: You took $P/v$ as the tight tension. It is the difference of the two tensions.
  centrifugal-left-out:
    step: b
    is: T1 / (sigma * t)
    when: rho > 0
    why: You left out the centrifugal stress, which takes up part of the permissible stress.
  pull-as-slack-tension: {step: T1, is: k * Fe, when: k > 2.1, why: "You took $P/v$ as the slack tension. It is the difference of the two tensions."}
  sized-on-both-sides: {step: b, is: b * (1 + 1 / k), why: "You sized the belt for the sum of the tensions. No section carries more than the tight one."}
stem: >
  A leather belt {{ t }} thick must transmit {{ P }} at a belt speed of {{ v }}. The smaller angle of wrap is
  {{ theta }}, and the coefficient of friction is {{ mu }}. The tensile stress must not exceed {{ sigma }}. Neglect
  bending of the belt.
questions:
  - ask: b
    marks: 2
    difficulty: medium
    id: light-belt
    set: {rho: 0}
    text: Neglecting centrifugal tension, find the least width of the belt.
  - ask: b
    marks: 2
    difficulty: hard
    text: The density of leather is {{ rho }}. Find the least width of the belt.
