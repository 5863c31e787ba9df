id: belt-greatest-power
title: Belt speed for the greatest power
topic: belts
idea: "A faster belt delivers more power for the same pull but loses more of its tension to centrifugal action, and the best trade comes when that loss is a third."
givens:
  T_max: {unit: N, from: 600, to: 2400, step: 50}
  m: {unit: kg/m, from: 0.4, to: 1.4, step: 0.05}
  theta: {unit: degree, from: 150, to: 175, step: 5, default: 180}
  mu: {choose: [0.25, 0.28, 0.3, 0.32, 0.35], default: 0.3}
  d: {unit: mm, choose: [250, 280, 315, 355, 400, 450, 500], default: 400}
positive: [T_max, m, theta, mu, d]
require:
  - 17 <= v <= 30
steps:
  v:
    say: The power varies as $(T_max - m*v^2)*v$, which is greatest at
    is: belt_greatest_power_speed(T_max, m)
    unit: m/s
  Tc:
    say: Centrifugal tension, a third of the greatest tension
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
  N:
    say: Speed of the pulley
    is: 1 rev * v / (pi * d)
    unit: rpm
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
  all-centrifugal:
    step: v
    is: sqrt(T_max / m)
    for: [v, N]
    why: At that speed all the tension is centrifugal, and the power is zero.
  half-centrifugal:
    step: v
    is: sqrt(T_max / (2 * m))
    why: You made the centrifugal tension half of the greatest tension. The power peaks when it is a third.
  centrifugal-left-out:
    step: T1
    is: T_max
    why: You left out the centrifugal tension, which takes up a third of the permissible tension.
  slack-side-ignored:
    step: P
    is: T1 * v
    why: You used the tight tension alone. The power comes from the difference of the tensions.
  weight-for-mass: {step: v, is: v / sqrt(9.81), for: [v, N], why: "You used the weight of a metre of belt. The centrifugal tension needs its mass."}
diagram: {kind: belt-power-curve, speed: v, power: P}
stem: A flat belt has a mass of {{ m }}. Its total tension must not exceed {{ T_max }}.
questions:
  - ask: v
    marks: 1
    difficulty: easy
    mistakes:
      third-outside-root: {step: v, is: sqrt(T_max / m) / 3, why: "You took a third of the speed at which all the tension is centrifugal. The third goes under the root."}
    text: Find the belt speed at which it can transmit the greatest power.
  - ask: N
    marks: 2
    difficulty: medium
    text: >
      The driving pulley has a diameter of {{ d }}. Find the speed of that pulley at which the belt can transmit the
      greatest power. Neglect the thickness of the belt.
  - ask: P
    marks: 2
    difficulty: hard
    text: >
      The smaller angle of wrap is {{ theta }}, and the coefficient of friction is {{ mu }}. Find the greatest power
      that it can transmit, if its speed may be chosen freely.
  - id: speed-in-symbols
    form: symbolic
    ask: v
    diagram: none
    mistakes:
      two-thirds-centrifugal:
        step: v
        is: sqrt(2 * T_max / (3 * m))
        why: You made the centrifugal tension two thirds of the greatest. That is the share left to drive.
    stem: >
      A flat belt has a mass {{ m }} per unit length. Its total tension must not exceed {{ T_max }}.
    without: [weight-for-mass]
    text: >
      At what belt speed can it transmit the greatest power?
