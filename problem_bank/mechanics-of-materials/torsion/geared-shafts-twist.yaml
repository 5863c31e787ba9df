id: geared-shafts-twist
title: Twist of two shafts that are coupled by gears
topic: torsion
idea: "The gears share one tooth force and roll through equal arcs, so the larger gear carries more torque and turns less."
givens:
  T: {unit: N*m, from: 50, to: 400, step: 10}
  z_B: {choose: [18, 20, 24, 30]}
  z_C: {choose: [36, 40, 45, 48, 54, 60, 72]}
  d1: {unit: mm, choose: [20, 25, 30, 35, 40], default: 30}
  L1: {unit: mm, from: 400, to: 1200, step: 100, default: 600}
  d2: {unit: mm, choose: [30, 35, 40, 45, 50], default: 40}
  L2: {unit: mm, from: 400, to: 1200, step: 100, default: 600}
  G: {unit: GPa, table: steels, default: 80}
positive: [z_B, z_C, d1, L1, d2, L2, G]
require:
  - 1.5 <= i <= 3
  - d2 > d1
  - 20 <= tau_2 <= 80
  - 20 MPa <= shaft_shear_stress(T, d1) <= 80 MPa
steps:
  i: {say: Gear ratio, is: z_C / z_B}
  T2: {say: "One tooth force acts on both gears, so their torques are as their radii. Torque in CD", is: i * T, unit: N*m}
  tau_2: {say: Greatest shear stress in CD, is: "shaft_shear_stress(T2, d2)", unit: MPa}
  J1: {say: Polar second moment of AB, is: circle_polar_moment(d1), unit: mm^4}
  J2: {say: Polar second moment of CD, is: circle_polar_moment(d2), unit: mm^4}
  theta_C: {say: Gear C turns by the twist of CD, is: "twist_angle(T2, L2, G, J2)", unit: degree}
  theta_B: {say: "The pitch circles roll through equal arcs, so gear B turns by", is: i * theta_C, unit: degree}
  theta_AB: {say: Twist of AB, is: "twist_angle(T, L1, G, J1)", unit: degree}
  theta_A: {say: A turns with gear B and by the twist of AB as well, is: theta_B + theta_AB, unit: degree}
mistakes:
  same-torque: {step: T2, is: T, for: tau_2, why: You gave both shafts the same torque. It is the tooth force that the gears share.}
  ratio-inverted: {step: T2, is: T / i, for: tau_2, why: You inverted the gear ratio. The larger gear carries the larger torque.}
  ratio-used-once:
    step: theta_B
    is: theta_C
    why: You used the gear ratio only once. It multiplies the torque in CD, and then the rotation of B.
  ratio-cancelled:
    step: theta_B
    is: theta_C / i
    why: You left out the gear ratio, or let it cancel. It raises both the torque in CD and the rotation of B.
  gear-held-still: {step: theta_A, is: theta_AB, why: That is the twist of AB alone. Gear B also turns as CD twists.}
  bending-modulus:
    step: tau_2
    is: 2 * tau_2
    when: i != 2
    why: You used $32*T/(pi*d^3)$, as in bending. Torsion has 16.
  radius-as-diameter:
    step: tau_2
    is: 8 * tau_2
    why: You put the radius into $16*T/(pi*d^3)$.
  diametral-moments:
    step: J2
    is: J2 / 2
    also: {J1: J1 / 2}
    why: You used $pi*d^4/64$. Torsion needs the polar moment, $pi*d^4/32$.
  modulus-divisor:
    step: J2
    is: 2 * J2
    also: {J1: 2 * J1}
    when: i != 2
    why: You divided by 16, as for the polar modulus. The polar moment is $pi*d^4/32$.
figure: {kind: gear-coupled-shafts, torque: T, first_teeth: z_B, second_teeth: z_C, first_length: L1, second_length: L2}
stem: >
  Two parallel solid steel shafts, AB and CD, are coupled by spur gears, with {{ z_B }} teeth at B and {{ z_C }} teeth
  at C. The end D is fixed, and a torque of {{ T }} is applied at A. The gears are rigid, with no backlash, and
  frictionless bearings keep the shafts from bending.
questions:
  - {ask: tau_2, marks: 1, difficulty: easy, text: "The diameter of CD is {{ d2 }}. Find the greatest shear stress in it."}
  - ask: theta_B
    marks: 2
    text: >
      CD is {{ d2 }} in diameter and {{ L2 }} long, and the shear modulus is {{ G }}. Find the angle through which gear B
      turns.
  - ask: theta_A
    marks: 2
    difficulty: hard
    text: >
      AB is {{ d1 }} in diameter and {{ L1 }} long, and CD is {{ d2 }} in diameter and {{ L2 }} long. The shear modulus
      is {{ G }}. Find the angle through which the end A turns.
