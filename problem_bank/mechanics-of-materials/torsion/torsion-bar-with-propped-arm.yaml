id: torsion-bar-with-propped-arm
title: A torsion bar whose arm rests on a spring
topic: torsion
idea: "The arm's tip and the spring move down together, so the bar and the spring share the load as their stiffnesses there."
givens:
  P: {unit: kN, from: 1, to: 6, step: 0.25}
  d: {unit: mm, choose: [25, 28, 30, 32, 36, 40]}
  L: {unit: m, from: 0.6, to: 1.5, step: 0.1}
  a: {unit: mm, from: 200, to: 400, step: 25}
  k: {unit: N/mm, from: 40, to: 300, step: 20}
  G: {unit: GPa, table: steels}
positive: [P, d, L, a, k, G]
require: [0.4 * k <= k_b <= 2.5 * k, 30 <= tau <= 120, delta <= a / 15]
steps:
  J: {say: "Polar second moment of the bar", is: pi * d^4 / 32, unit: mm^4}
  k_b:
    say: "A force $F$ at the tip twists the bar by $F*a*L/(G*J)$, and the tip moves $a$ times that. So the bar's stiffness at the tip is"
    is: G * J / (L * a^2)
    unit: N/mm
  delta: {say: The two stiffnesses add, is: P / (k + k_b), unit: mm}
  T: {say: Torque in the bar, is: k_b * delta * a, unit: N*m}
  tau: {say: Shear stress at its surface, is: 16 * T / (pi * d^3), unit: MPa}
mistakes:
  spring-ignored: {step: delta, is: P / k_b, why: You gave the bar the whole load. The spring takes a share.}
  bar-ignored: {step: delta, is: P / k, for: delta, why: You gave the spring the whole load. The bar takes a share.}
  in-series: {step: delta, is: P / k + P / k_b, for: delta, why: "You added the deflections, as for springs in series. Here both have one deflection."}
  diametral-moment: {step: J, is: J / 2, why: "You used $pi*d^4/64$ in the twist. Torsion needs the polar moment, $pi*d^4/32$."}
  modulus-divisor: {step: J, is: 2 * J, why: "You divided by 16, as for the polar modulus. The polar moment is $pi*d^4/32$."}
  diameter-as-radius: {step: J, is: 16 * J, for: delta, why: You put the diameter into $pi*r^4/2$.}
  shares-swapped: {step: T, is: k * delta * a, why: You used the force in the spring. The bar takes the rest of the load.}
  bending-modulus: {step: tau, is: 2 * tau, why: "You used $32*T/(pi*d^3)$, as in bending. Torsion has 16."}
figure:
  kind: drawing
  says: The end of a round bar, with a level arm whose loaded tip rests on a spring.
  width: 170
  height: 95
  parts:
    - {kind: line, points: [[0, 0], [10, 0]], member: true}
    - {kind: circle, at: [0, 0], radius: 0.9, fill: dark}
    - {kind: label, at: [0, -0.9], side: down, text: "bar, seen end on"}
    - {kind: spring, from: [10, -0.2], to: [10, -3.5], label: k}
    - {kind: ground, from: [8.8, -3.5], to: [11.2, -3.5]}
    - {kind: force, at: [10, 0.2], label: P}
    - {kind: dimension, from: [0, 0], to: [10, 0], side: up, offset: 18, label: a}
diagram:
  kind: drawing
  says: The free arm, with the load, the spring's force and the bar's torque.
  width: 150
  height: 70
  parts:
    - {kind: line, points: [[0, 0], [10, 0]], member: true}
    - {kind: moment, at: [0, 0], clockwise: false, side: left, label: T}
    - {kind: force, at: [0, -0.2], angle: 90, text: $P - k*delta$}
    - {kind: force, at: [10, 0.2], label: P}
    - {kind: force, at: [10, -0.2], angle: 90, text: $k*delta$}
stem: >
  A level solid bar, {{ d }} in diameter and {{ L }} long, is fixed at one end. Its shear modulus is {{ G }}. At the other
  end a frictionless bearing stops it bending, and it carries a light, rigid, level arm {{ a }} long. The tip of the arm
  just touches a spring of stiffness {{ k }}. A downward load of {{ P }} is then applied at the tip.
questions:
  - {ask: delta, marks: 2, difficulty: hard, text: Find how far the tip moves down.}
  - {ask: tau, marks: 2, difficulty: hard, text: Find the greatest torsional shear stress in the bar.}
