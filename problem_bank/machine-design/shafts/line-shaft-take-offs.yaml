id: line-shaft-take-offs
title: Line shaft that drives several machines
topic: shafts
idea: "The power divides at the driving pulley, so each length of shaft carries only the torque of the machines beyond it."
givens:
  P_A: {unit: kW, from: 10, to: 60, step: 5, default: 0}
  P_C: {unit: kW, from: 10, to: 40, step: 5}
  P_D: {unit: kW, from: 10, to: 30, step: 5, default: 0}
  N: {unit: rpm, choose: [150, 180, 200, 240, 250, 300, 360, 400]}
  tau_allow: {unit: MPa, from: 40, to: 60, step: 5, default: 50}
  d: {unit: mm, from: 50, to: 80, step: 5, default: 60}
  L1: {unit: m, from: 1, to: 3, step: 0.5, default: 1}
  L2: {unit: m, from: 1, to: 3, step: 0.5, default: 1}
  G: {unit: GPa, table: steels, default: 80}
positive: [N, tau_allow, d, L1, L2, G]
possible:
  - P_A >= 0
  - P_C >= 0
  - P_D >= 0
require:
  - P_A != P_C + P_D
  - 20 <= tau_max <= 70
steps:
  omega:
    say: Angular speed
    is: angular_speed(N)
    unit: rad/s
  T_AB:
    say: Length AB carries the power for A
    is: torque_from_power(P_A, omega)
    unit: N*m
  T_BC:
    say: Length BC carries the power for both C and D
    is: torque_from_power(P_C + P_D, omega)
    unit: N*m
  T_CD:
    say: Length CD carries the power for D
    is: torque_from_power(P_D, omega)
    unit: N*m
  T_max:
    say: The torque is greatest on one side of the driving pulley
    is: max(T_AB, T_BC)
    unit: N*m
  tau_max:
    say: Greatest shear stress
    is: shaft_shear_stress(T_max, d)
    unit: MPa
  d_min:
    say: Diameter for the permissible shear stress
    is: shaft_diameter(T_max, tau_allow)
    unit: mm
  J:
    say: Polar second moment of area
    is: circle_polar_moment(d)
    unit: mm^4
  theta:
    say: Lengths BC and CD twist in the same sense, so their twists add
    is: twist_angle(T_BC, L1, G, J) + twist_angle(T_CD, L2, G, J)
    unit: degree
mistakes:
  whole-input:
    step: T_max
    is: T_AB + T_BC
    when: P_A > 0
    why: You used the whole input torque. It divides at B, and no section of the shaft carries all of it.
  smaller-side:
    step: T_max
    is: min(T_AB, T_BC)
    why: You took the side of B that carries less power.
  own-pulley-only:
    step: T_BC
    is: torque_from_power(P_C, omega)
    for: theta
    why: You gave BC only the torque of pulley C. The power for D passes through it too.
  radians-as-degrees:
    step: theta
    is: theta * pi / 180
    why: $T*L/(G*J)$ is in radians. Multiply it by $180/pi$ for degrees.
  diametral-moment:
    step: J
    is: circle_second_moment(d)
    why: You used $pi*d^4/64$. Torsion needs the polar moment, $pi*d^4/32$.
  revolutions-for-radians: {step: omega, is: omega / (2 * pi), why: You used revolutions per second for the angular speed. Multiply them by $2*pi$.}
  bending-formula: {step: tau_max, is: 2 * tau_max, why: "You used 32 in the formula, as for bending. In torsion it is 16."}
  rpm-for-radians: {step: omega, is: omega * 60 / (2 * pi), why: "You used the speed in rpm as the angular speed. Multiply it by $2*pi/60$."}
  largest-machine: {step: T_max, is: "torque_from_power(max(P_A, P_C, P_D), omega)", when: P_D > 0 and P_C + P_D > P_A, why: "You took the torque of the largest machine. Length BC carries that of both C and D."}
  sides-subtracted: {step: T_max, is: abs(T_AB - T_BC), when: P_A > 0, why: "You subtracted the torques on the two sides of B. Each acts in its own length of the shaft."}
figure:
  kind: wheeled-shaft
  stations:
    - {part: pulley, name: A, note: P_A}
    - {part: pulley, name: "B: input"}
    - {part: pulley, name: C, note: P_C, after: L1}
    - {part: pulley, name: D, note: P_D, after: L2}
diagram: {kind: line-shaft-torques, first: T_AB, second: T_BC, third: T_CD}
stem: >
  A uniform solid line shaft turns at {{ N }}, and carries pulleys A, B, C and D in that order. A motor drives B.
  Machines take {{ P_A }} from A, {{ P_C }} from C and {{ P_D }} from D. Neglect bending and friction.
questions:
  - ask: T_max
    difficulty: easy
    text: Find the greatest torque in the shaft.
  - ask: tau_max
    marks: 2
    text: The diameter of the shaft is {{ d }}. Find the greatest shear stress in it.
  - ask: d_min
    marks: 2
    text: The permissible shear stress is {{ tau_allow }}. Find the least diameter, without rounding up to a standard size.
  - ask: theta
    marks: 2
    decoys: [P_A]
    text: >
      The diameter of the shaft is {{ d }} and its shear modulus is {{ G }}. BC is {{ L1 }} long and CD is {{ L2 }}
      long. Find the angle of twist between B and D.
