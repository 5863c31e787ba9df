id: lever-held-by-helical-spring
title: A helical spring that holds a lever
topic: springs
idea: "The spring alone keeps the lever from turning, so moments about the hinge fix its force, whatever its stiffness."
givens:
  P: {unit: N, from: 100, to: 600, step: 20}
  L: {unit: mm, from: 400, to: 800, step: 50}
  a: {unit: mm, from: 150, to: 450, step: 50}
  beta: {unit: degree, choose: [45, 60, 90]}
  d: {unit: mm, choose: [6, 7, 8, 10]}
  D: {unit: mm, from: 40, to: 70, step: 5}
  n: {from: 6, to: 12, step: 1, default: 8}
  G: {unit: GPa, choose: [78, 80, 82], default: 80}
positive: [P, L, a, beta, d, D, n, G]
require: [0.35 * L <= a <= 0.7 * L, 5 * d <= D <= 9 * d, 120 <= tau <= 450, delta <= L / 14]
steps:
  F: {say: "Only the vertical part of the spring force has a moment about O, and it balances that of the load", is: P * L / (a * sin(beta)), unit: N}
  tau: {say: Stress from torsion of the wire, is: "helical_spring_stress(F, D, d)", unit: MPa}
  k: {say: Stiffness of the spring, is: "helical_spring_stiffness(G, d, D, n)", unit: N/mm}
  e: {say: Its extension, is: F / k, unit: mm}
  y: {say: "A moves straight down, and the extension is the part of that movement along the spring", is: e / sin(beta), unit: mm}
  delta: {say: "The lever turns about O, so B moves farther than A in the ratio of their arms", is: y * L / a, unit: mm}
mistakes:
  load-on-spring: {step: F, is: P, why: You put the load itself on the spring. Take moments about O.}
  lever-ratio-inverted: {step: F, is: P * a / (L * sin(beta)), why: "You inverted the lever ratio. The spring is nearer the hinge, so it carries more."}
  slope-left-out: {step: F, is: P * L / a, when: beta < 90 degree, why: You used only the vertical part of the spring force.}
  diameter-as-arm: {step: tau, is: 2 * tau, why: You took the torque on the wire as $F*D$. The arm is the radius of the coil.}
  radius-for-diameter: {step: tau, is: tau / 2, when: a != L / 2, why: "You put the coil radius into $8*F*D/(pi*d^3)$, which needs the diameter."}
  movement-at-spring: {step: delta, is: y, why: That is the movement of A. The free end moves farther.}
  extension-resolved: {step: y, is: e * sin(beta), when: beta < 90 degree, why: You resolved the extension on to the vertical. Resolve the movement on to the spring.}
  diametral-moment: {step: k, is: k / 2, why: "You twisted the wire with $pi*d^4/64$. Torsion needs the polar moment, $pi*d^4/32$."}
figure:
  kind: drawing
  says: A level lever hinged at O, held by a spring at A and loaded at its free end B.
  width: 220
  height: 120
  parts:
    - {kind: spring, from: [a, 0], to: [a - 0.42 * L * cos(beta), 0.42 * L * sin(beta)]}
    - {kind: support, at: [a - 0.42 * L * cos(beta), 0.42 * L * sin(beta)], type: pin, side: up}
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: support, at: [0, 0], type: pin, side: left, text: O}
    - {kind: label, at: [a, 0], side: up-right, dot: true, text: A}
    - {kind: label, at: [L, 0], side: right, text: B}
    - {kind: angle, at: [a, 0], from: 180 degree - beta, to: 180, radius: 16, label: beta}
    - {kind: force, at: [L, 0], label: P}
    - {kind: dimension, from: [0, 0], to: [a, 0], side: down, offset: 20, label: a}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: down, offset: 36, label: L}
diagram:
  kind: drawing
  says: The load and the spring force on the hinged lever.
  width: 170
  height: 50
  parts:
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: support, at: [0, 0], type: hinge, text: O}
    - {kind: force, at: [a, 0], angle: 180 degree - beta, pull: true, label: F}
    - {kind: force, at: [L, 0], pull: true, label: P}
stem: >
  A light rigid lever OB, {{ L }} long, is hinged at O. An unstretched close-coiled spring holds it level at A, {{ a }} from O, and makes
  {{ beta }} with it. The spring has a wire diameter of {{ d }} and a mean coil diameter of {{ D }}. A load of {{ P }} is then hung
  from B. Movements are small. Consider only the torsion of the wire.
questions:
  - {ask: tau, marks: 2, text: "Find the greatest shear stress in the coils, with no correction factor."}
  - {ask: delta, marks: 2, difficulty: hard, text: "There are {{ n }} active coils, and the shear modulus is {{ G }}. Find how far B moves down."}
