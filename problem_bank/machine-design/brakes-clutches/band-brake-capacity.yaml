id: band-brake-capacity
title: Torque of a band brake from its lining pressure
topic: brakes-clutches
idea: "The pressure under a band follows its tension, so the lining's limit is reached first at the tight end."
givens:
  n: {choose: [1.2, 1.25, 1.5, 1.6, 2.5, 3], default: 1}
  p_max: {unit: MPa, from: 0.2, to: 0.8, step: 0.05}
  w: {unit: mm, from: 40, to: 100, step: 10}
  r: {unit: mm, from: 125, to: 300, step: 25}
  theta: {unit: degree, from: 210, to: 270, step: 15}
  mu: {choose: [0.2, 0.25, 0.3, 0.35, 0.4]}
  N: {unit: rpm, from: 60, to: 240, step: 20, default: 100}
positive: [p_max, w, r, theta, mu, N]
steps:
  T1:
    say: The pressure is greatest at the tight end, where it is $T1/(w*r)$
    is: p_max * w * r
    unit: N
  k:
    say: Ratio of the tight tension to the slack
    is: belt_slip_tension_ratio(mu, theta)
  T2:
    say: Slack tension
    is: T1 / k
    unit: N
  Tb:
    say: Braking torque
    is: band_brake_torque(T1, T2, r)
    unit: N*m
  P:
    say: Power absorbed
    is: Tb * angular_speed(N)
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
  projected-area:
    step: T1
    is: 2 * T1
    why: You multiplied the pressure by the width and the diameter. That force is shared by two ends of the band.
  whole-lining-area:
    step: T1
    is: T1 * theta
    why: You multiplied the pressure by the area of the lining. The tension at a point is $p*w*r$.
  tensions-added:
    step: Tb
    is: (T1 + T2) * r
    why: You added the tensions. Their moments about the axis oppose each other.
  half-the-force:
    step: T1
    is: T1 / 2
    for: T1
    why: You shared $p*w*r$ between the two ends. It is already the tension at one.
figure: {kind: wrapped-pulley, wrap: theta, tight: T1, slack: T2, radius: r}
stem: >
  The band of a crane brake is {{ w }} wide, and acts on a drum of radius {{ r }}. The pressure on its lining must
  nowhere exceed {{ p_max }}.
questions:
  - ask: T1
    marks: 1
    difficulty: easy
    figure: none
    text: Find the greatest tension that the band may carry.
  - ask: Tb
    marks: 2
    difficulty: medium
    text: >
      The angle of wrap is {{ theta }}, and the coefficient of friction is {{ mu }}. Find the greatest braking torque.
  - ask: P
    marks: 2
    difficulty: medium
    text: >
      The angle of wrap is {{ theta }}, and the coefficient of friction is {{ mu }}. Find the greatest power that the
      brake can absorb at {{ N }}.
  - id: torque-in-symbols
    form: symbolic
    figure: none
    ask: Tb
    marks: 2
    key: p_max * w * r^2 * (1 - exp(-mu * theta))
    wrong:
      tensions-added: p_max * w * r^2 * (1 + exp(-mu * theta))
      peak-at-slack-end: p_max * w * r^2 * (exp(mu * theta) - 1)
      uniform-pressure: p_max * w * r^2 * mu * theta
    without: [half-turn-assumed, base-ten, exponent-as-linear, projected-area, whole-lining-area]
    mistakes:
      peak-at-slack-end:
        step: T1
        is: T1 * exp(mu * theta)
        why: You put the greatest pressure at the slack end. It is at the tight end.
      uniform-pressure:
        step: Tb
        is: p_max * w * r^2 * mu * theta
        why: You took the pressure as uniform. It falls with the tension.
    text: >
      The angle of wrap, in radians, is {{ theta }}, and the coefficient of friction is {{ mu }}. What is the greatest
      braking torque?
  - id: torque-after-change
    ask: Tb
    change: {r: n * r, w: w / 2}
    figure: none
    stem: >
      A band brake works at the greatest pressure that its lining allows.
    text: >
      The drum's radius is made {{ n }} times as great, and the band half as wide. The lining and the angle of wrap are
      unchanged. By what factor is the braking torque multiplied?
