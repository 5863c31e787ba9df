id: belt-initial-tension
title: Power of a belt from its initial tension
topic: belts
idea: "On fixed centres the tight side gains what the slack side loses, so the tensions keep their mean while friction limits their ratio."
givens:
  T0: {unit: N, from: 500, to: 2000, step: 50}
  theta: {unit: degree, from: 150, to: 175, step: 5}
  mu: {choose: [0.25, 0.28, 0.3, 0.32, 0.35]}
  v: {unit: m/s, from: 5, to: 12, step: 1, default: 10}
positive: [T0, theta, mu, v]
steps:
  k:
    say: Ratio of the tight tension to the slack
    is: belt_slip_tension_ratio(mu, theta)
  T2:
    say: The belt's length is fixed, so $T1 + T2 = 2*T0$
    is: 2 * T0 / (k + 1)
    unit: N
  T1:
    say: Tight tension
    is: k * T2
    unit: N
  P:
    say: Power
    is: belt_transmitted_power(T1, T2, v)
    unit: kW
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
  initial-as-sum:
    step: T2
    is: T2 / 2
    why: You took the initial tension as the sum of the two tensions. It is their mean.
  initial-as-slack:
    step: T2
    is: T0
    why: You kept the slack side at the initial tension. It loses as much as the tight side gains.
figure: {kind: wrapped-pulley, wrap: theta, tight: T1, slack: T2}
stem: >
  A linearly elastic flat belt is fitted on fixed centres with an initial tension of {{ T0 }}. The angle of wrap on
  the smaller, driving pulley is {{ theta }}, and the coefficient of friction is {{ mu }}. Neglect centrifugal
  tension.
questions:
  - ask: T1
    marks: 2
    difficulty: medium
    text: Find the tension in the tight side when the belt is about to slip.
  - ask: P
    marks: 2
    difficulty: medium
    text: Find the greatest power that it can transmit at a belt speed of {{ v }}.
  - id: tension-for-power
    ask: T0
    knowing: [P]
    marks: 2
    text: >
      Find the least initial tension with which it can transmit {{ P }} at a belt speed of {{ v }}.
