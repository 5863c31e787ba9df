id: shaft-diameter-from-power
title: Diameter of a solid or hollow shaft for a power
topic: torsion
idea: "The power gives only the mean torque, and it is the peak torque that the shaft must carry."
givens:
  P: {unit: kW, from: 20, to: 400, step: 5}
  N: {unit: rpm, choose: [100, 120, 150, 180, 200, 240, 300, 360, 400, 450, 500, 600]}
  peak: {choose: [1.2, 1.25, 1.3, 1.4, 1.5], symbol: C}
  tau: {unit: MPa, from: 40, to: 80, step: 5}
  k: {choose: [0.5, 0.55, 0.6, 0.65, 0.7, 0.75]}
positive: [N, tau]
possible:
  - P >= 0
  - peak >= 1
  - 0 <= k < 1
require:
  - 40 <= d_o <= 160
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
  d_o:
    say: The peak torque brings the outer surface to the permissible stress
    is: tube_diameter_for_shear(T_max, tau, k) if k > 0 else shaft_diameter(T_max, tau)
    since: false
    unit: mm
  d_i:
    say: Inner diameter
    is: k * d_o
    unit: mm
mistakes:
  two-pi-left-out:
    step: omega
    is: omega / (2 * pi)
    for: T_max
    why: You divided the power by the revolutions a second. Each revolution is $2*pi$ radians.
  rpm-as-angular-speed:
    step: omega
    is: omega * 60 / (2 * pi)
    for: T_max
    why: You divided the power by the speed in rpm. Convert it to rad/s first.
  mean-torque:
    step: T_max
    is: T_mean
    why: You used the mean torque in place of the peak.
  bending-formula:
    step: d_o
    is: d_o * cbrt(2)
    why: You used 32 in the formula, as for bending. In torsion the constant is 16.
  bore-left-out:
    step: d_o
    is: shaft_diameter(T_max, tau)
    when: k > 0
    why: You sized a solid shaft. The bore weakens it by the factor $1 - k^4$.
  ratio-cubed:
    step: d_o
    is: cbrt(16 * T_max / (pi * tau * (1 - k^3)))
    when: k > 0
    why: You used $1 - k^3$. It is the polar moments that subtract, so the factor is $1 - k^4$.
  outer-for-inner:
    step: d_i
    is: d_o
    why: That is the outer diameter. The bore is $k$ times it.
diagram: {kind: torsion-profile, diameter: d_o, bore: d_i, stress: tau}
stem: >
  The drive shaft of a stone crusher transmits a mean power of {{ P }} at {{ N }}. In each revolution the torque
  rises to {{ peak }} times its mean value.
questions:
  - ask: T_max
    marks: 1
    difficulty: easy
    text: Find the peak torque.
  - id: solid
    ask: d_o
    set: {k: 0}
    marks: 2
    difficulty: easy
    text: >
      The shaft is solid, and its shear stress must not exceed {{ tau }}. Find its least diameter, without rounding
      up to a standard size.
  - ask: d_o
    marks: 2
    difficulty: medium
    text: >
      The shaft is hollow, with an inner diameter {{ k }} times the outer. For a permissible shear stress of
      {{ tau }}, find its least outer diameter, without rounding up to a standard size.
  - ask: d_i
    marks: 2
    difficulty: medium
    text: >
      The shaft is hollow, with an inner diameter {{ k }} times the outer, and is sized so that its greatest shear
      stress is exactly {{ tau }}. Find its inner diameter.
