id: belt-tensions-from-power
title: Tensions of a belt that carries a power
topic: belts
idea: "The belt carries power by the difference of its two tensions, moving at the speed of the pulley's rim."
givens:
  P: {unit: kW, from: 3, to: 20, step: 0.5}
  d: {unit: mm, choose: [200, 225, 250, 280, 315, 355, 400]}
  N: {unit: rpm, choose: [720, 900, 960, 1200, 1440]}
  k: {from: 1.8, to: 3, step: 0.1, default: 2}
positive: [P, d, N]
possible:
  - k > 1
require:
  - 8 <= v <= 20
  - T1 <= 3000
steps:
  v:
    say: Speed of the belt
    is: belt_linear_speed(angular_speed(N), d)
    unit: m/s
  Fe:
    say: Difference of the tensions
    is: P / v
    unit: N
  T1:
    say: Tight tension
    is: tight_tension_from_pull(Fe, k)
    unit: N
  T2:
    say: Slack tension
    is: T1 / k
    unit: N
  T0:
    say: One side gains what the other loses, since the belt's length is fixed
    is: belt_initial_tension(T1, T2)
    unit: N
mistakes:
  diameter-as-radius:
    step: v
    is: 2 * v
    why: You multiplied the angular speed by the diameter. Use the radius.
  torque-as-pull:
    step: Fe
    is: Fe * d / (2 m)
    for: Fe
    why: That is the torque. Divide it by the radius of the pulley.
  slack-side-ignored:
    step: T1
    is: Fe
    why: You took $P/v$ as the tight tension. It is the difference of the two tensions.
  half-the-difference:
    step: T0
    is: (T1 - T2) / 2
    why: You halved the difference of the tensions. The initial tension is half their sum.
  sum-not-halved:
    step: T0
    is: T1 + T2
    why: You added the tensions. The initial tension is their mean.
  revolutions-as-radians: {step: v, is: v / (2 * pi), why: "You multiplied the radius by revolutions a second. Each revolution is $2*pi$ radians."}
  radius-in-circumference: {step: v, is: v / 2, for: [Fe, T1], why: "You used the radius in $pi*d*N$, which needs the diameter."}
stem: >
  A motor transmits {{ P }} at {{ N }} to a flat belt, through a pulley of diameter {{ d }}. Neglect the mass and
  thickness of the belt, and slip.
questions:
  - ask: Fe
    marks: 1
    difficulty: easy
    text: Find the difference between the tensions in the tight and slack sides.
  - ask: T1
    marks: 1
    difficulty: easy
    text: The tension in the tight side is {{ k }} times that in the slack side. Find the tension in the tight side.
  - ask: T0
    marks: 2
    difficulty: medium
    idea: "The power fixes the difference of the tensions, and on fixed centres their mean stays at the tension of the belt at rest."
    text: >
      The tension in the tight side is {{ k }} times that in the slack side. The belt is linearly elastic and the centres
      are fixed. Find the tension in the belt when the drive is at rest and unloaded.
