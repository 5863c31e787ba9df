id: v-belt-drive
title: Power and number of V-belts
topic: belts
idea: "A V-belt wedges into its groove, which raises the normal force, so it grips like a flat belt with a much higher coefficient of friction."
givens:
  groove: {unit: degree, choose: [34, 36, 38, 40]}
  theta: {unit: degree, from: 140, to: 175, step: 5}
  mu: {from: 0.12, to: 0.25, step: 0.01}
  v: {unit: m/s, from: 12, to: 25, step: 1, default: 20}
  T_max: {unit: N, from: 500, to: 900, step: 50, default: 800}
  m: {unit: kg/m, from: 0.2, to: 0.4, step: 0.05, default: 0}
  P: {unit: kW, from: 20, to: 75, step: 5, default: 30}
positive: [groove, theta, mu, v, T_max, P, T1]
possible:
  - m >= 0
  - groove <= 180 degree
steps:
  beta:
    say: Half the angle of the groove
    is: groove / 2
    unit: degree
  k:
    say: The wedge raises the friction by the factor $1/sin(beta)$
    is: v_belt_tension_ratio(mu, theta, beta)
  Tc:
    say: Centrifugal tension
    is: belt_centrifugal_tension(m, v)
    unit: N
  T1:
    say: The part of the tight tension that presses the belt into the groove
    is: T_max - Tc
    unit: N
  T2:
    say: The same part of the slack tension
    is: T1 / k
    unit: N
  P1:
    say: Power of one belt
    is: belt_transmitted_power(T1, T2, v)
    unit: kW
  n_min:
    say: Belts needed
    is: P / P1
  n:
    say: Next whole number
    is: n_min
    stock: 1
mistakes:
  whole-groove-angle:
    step: beta
    is: groove
    why: You used the whole angle of the groove. The formula takes half of it.
  flat-belt:
    step: k
    is: belt_slip_tension_ratio(mu, theta)
    why: You treated the belt as flat, and left out the wedge action of the groove.
  centrifugal-left-out:
    step: T1
    is: T_max
    when: m > 0
    for: P1
    why: You left out the centrifugal tension, which takes up part of the permissible tension.
  rounded-down:
    step: n
    is: n - 1
    why: You rounded down, which overloads the belts.
  base-ten: {step: k, is: 10^(mu * theta / sin(beta)), why: "You raised 10 to the power $mu*theta/sin(beta)$. The base is that of natural logarithms."}
  slack-side-ignored: {step: P1, is: T1 * v, for: [P1], why: "You used the tight tension alone. The power comes from the difference of the tensions."}
  angle-halved-twice: {step: beta, is: groove / 4, for: [k, P1], why: "You halved the angle of the groove twice. The formula takes half of the included angle."}
figure: {kind: v-belt-groove, angle: groove}
stem: >
  A compressor has a V-belt drive. The included angle of the grooves is {{ groove }}, the wrap on the smaller pulley
  is {{ theta }}, and the coefficient of friction is {{ mu }}.
questions:
  - ask: k
    marks: 1
    difficulty: easy
    text: Find the ratio of the tight tension to the slack when a belt is about to slip. Neglect centrifugal tension.
  - ask: P1
    marks: 2
    difficulty: medium
    text: >
      Each belt has a mass of {{ m }} and runs at {{ v }}. Its total tension must not exceed {{ T_max }}. Find the
      greatest power that one belt can transmit.
  - ask: n
    marks: 2
    difficulty: hard
    require: [2 < n_min <= 9]
    text: >
      Each belt has a mass of {{ m }} and runs at {{ v }}. Its total tension must not exceed {{ T_max }}. Find the
      least number of belts, sharing the load equally, that can transmit {{ P }}.
