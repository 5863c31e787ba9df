id: shaft-size-then-twist
title: Stock size of a shaft, and its twist
topic: torsion
idea: "The shaft must carry the peak torque, so its diameter is the first stock size that is strong enough for that."
givens:
  P: {unit: kW, from: 15, to: 150, step: 5}
  N: {unit: rpm, choose: [120, 150, 180, 200, 240, 300, 360, 400, 450, 500]}
  peak: {choose: [1.2, 1.25, 1.3, 1.4, 1.5], symbol: k}
  tau: {unit: MPa, from: 40, to: 80, step: 5}
  L: {unit: mm, from: 800, to: 3000, step: 100}
  G: {unit: GPa, table: steels}
positive: [P, N, peak, tau, L, G]
require:
  - 35 <= d <= 130
steps:
  omega:
    say: Angular speed
    is: angular_speed(N)
    unit: rad/s
  T_mean:
    say: Mean torque
    is: torque_from_power(P, omega)
    unit: N*m
  T_max:
    say: Peak torque
    is: peak * T_mean
    unit: N*m
  d_min:
    say: Least diameter for the permissible stress
    is: shaft_diameter(T_max, tau)
    unit: mm
  d:
    say: Next stock size
    is: d_min
    stock: 5
    unit: mm
  J:
    say: Polar second moment of the stock shaft
    is: circle_polar_moment(d)
    unit: mm^4
  theta:
    say: Twist under the peak torque
    is: twist_angle(T_max, L, G, J)
    unit: degree
mistakes:
  sized-on-mean-torque:
    step: T_max
    is: T_mean
    why: You used the mean torque. The shaft must carry the peak.
  bending-formula:
    step: d_min
    is: round_bending_diameter(T_max, tau)
    why: You used $32*T/(pi*d^3)$, which is the formula for bending. In torsion the stress is $16*T/(pi*d^3)$.
  rounded-down:
    step: d
    is: d - 5 mm
    why: You rounded down, which overstresses the shaft. A size is always rounded up.
  diametral-moment:
    step: J
    is: circle_second_moment(d)
    why: You used $pi*d^4/64$. Torsion needs the polar moment, $pi*d^4/32$.
  radians-as-degrees:
    step: theta
    is: theta * pi / 180
    why: $T*L/(G*J)$ is in radians. Multiply it by $180/pi$ for degrees.
stem: >
  A solid steel line shaft transmits a mean power of {{ P }} at {{ N }}. The peak torque is {{ peak }} times the
  mean torque, and the shear stress must not exceed {{ tau }}. Bar is stocked in diameters that are multiples
  of 5 mm.
questions:
  - ask: d
    marks: 2
    difficulty: medium
    text: Find the smallest stock diameter that can be used.
  - ask: theta
    marks: 2
    difficulty: hard
    idea: "Strength under the peak torque sets the size, and the twist is that of the stock bar actually used."
    text: >
      The smallest suitable stock size is used. Taking the shear modulus as {{ G }}, find the angle of twist over
      a length of {{ L }} under the peak torque.
  - id: size-and-twist
    difficulty: medium
    idea: "Strength under the peak torque sets the size, and the twist is that of the stock bar actually used."
    parts:
      - ask: d
        marks: 2
        text: Find the smallest stock diameter that can be used.
      - ask: theta
        marks: 2
        text: >
          Taking the shear modulus as {{ G }}, find the angle of twist of that stock shaft over a length of
          {{ L }} under the peak torque.
