id: flat-belt-power
title: Power of a flat belt
topic: belts
idea: "Friction limits the ratio of the tensions that press the belt on the pulley, and their difference carries the power."
givens:
  d: {unit: mm, choose: [200, 225, 250, 280, 315, 355, 400]}
  N: {unit: rpm, choose: [720, 900, 960, 1200, 1440]}
  theta: {unit: degree, from: 150, to: 175, step: 5}
  mu: {choose: [0.25, 0.28, 0.3, 0.32, 0.35]}
  T_max: {unit: N, from: 800, to: 2500, step: 100}
  m: {unit: kg/m, from: 0.4, to: 1.2, step: 0.1, default: 0}
positive: [d, N, theta, mu, T_max, T1]
possible:
  - m >= 0
require:
  - 10 <= v <= 26
  - Tc <= 0.35 * T_max
steps:
  v:
    say: Speed of the belt
    is: belt_linear_speed(angular_speed(N), d)
    unit: m/s
  Tc:
    say: Centrifugal tension
    is: belt_centrifugal_tension(m, v)
    unit: N
  T1:
    say: The part of the tight tension that presses the belt on the pulley
    is: T_max - Tc
    unit: N
  k:
    say: Ratio of the tight tension to the slack
    is: belt_slip_tension_ratio(mu, theta)
  T2:
    say: The same part of the slack tension
    is: T1 / k
    unit: N
  P:
    say: Power
    is: belt_transmitted_power(T1, T2, v)
    unit: kW
  T_slack:
    say: Whole tension of the slack side
    is: T2 + Tc
    unit: N
mistakes:
  diameter-as-radius:
    step: v
    is: 2 * v
    why: You multiplied the angular speed by the diameter. Use the radius.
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
  centrifugal-left-out:
    step: T1
    is: T_max
    when: m > 0
    why: You left out the centrifugal tension, which takes up part of the permissible tension.
  slack-side-ignored:
    step: P
    is: T1 * v
    why: You used the tight tension alone. The power comes from the difference of the tensions.
  centrifugal-not-restored:
    step: T_slack
    is: T2
    why: You did not add the centrifugal tension back. It acts on the slack side too.
figure: {kind: wrapped-pulley, wrap: theta, tight: T_max, slack: T_slack, diameter: d}
stem: >
  A flat belt is driven by a pulley of diameter {{ d }} at {{ N }}. The angle of wrap on this pulley, which governs
  slip, is {{ theta }}, and the coefficient of friction is {{ mu }}. The greatest tension in the belt is {{ T_max }}.
  Neglect its thickness.
questions:
  - ask: P
    marks: 2
    difficulty: easy
    id: light-belt
    set: {m: 0}
    text: Neglecting centrifugal tension, find the greatest power that the belt can transmit.
  - ask: P
    marks: 2
    difficulty: medium
    text: The belt has a mass of {{ m }}. Find the greatest power that it can transmit.
  - ask: T_slack
    marks: 2
    difficulty: medium
    idea: "Centrifugal tension acts in both sides and gives no grip, so the limiting ratio holds only for what is left of each tension."
    text: The belt has a mass of {{ m }}, and is about to slip. Find the total tension in its slack side.
