id: shear-modulus-from-twist-chart
title: Shear modulus from the chart of a torsion test
topic: torsion
idea: "Only the straight part of the chart is elastic, and its slope is the torsional stiffness $G*J/L$."
givens:
  d: {unit: mm, choose: [14, 15, 16, 18]}
  L: {unit: mm, from: 150, to: 400, step: 25}
  Ty: {unit: N*m, choose: [60, 70, 80, 90, 100], symbol: T_y}
  theta: {unit: degree, from: 3, to: 6, step: 0.5, symbol: theta_y}
positive: [d, L, Ty, theta]
require: [26 <= G <= 84]
steps:
  J: {say: "Polar second moment", is: pi * d^4 / 32, unit: mm^4}
  G: {say: "At the end of the straight part, with the twist in radians", is: Ty * L / (J * theta), unit: GPa}
mistakes:
  diametral-moment: {step: J, is: J / 2, why: "You used $pi*d^4/64$. Torsion needs the polar moment, $pi*d^4/32$."}
  modulus-divisor: {step: J, is: 2 * J, why: "You divided by 16, as for the polar modulus. The polar moment is $pi*d^4/32$."}
  diameter-as-radius: {step: J, is: 16 * J, why: You put the diameter into $pi*r^4/2$.}
  past-yield:
    step: G
    is: Ty * (4 - (theta / (8 degree))^3) / 3 * L / (J * 8 degree)
    why: "You used the last point of the curve, where the metal has yielded."
questions:
  - ask: G
    marks: 1
    read: {theta: x}
    text: >
      A solid round specimen, of diameter {{ d }} and gauge length {{ L }}, gives this chart in a torsion test. It first
      yields at a torque of {{ Ty }}. Find its shear modulus.
    figure:
      kind: drawing
      says: Torque against twist. A straight line from the origin bends over after first yield.
      width: 230
      height: 125
      parts:
        - kind: axes
          grid: true
          x: {text: Twist, unit: degree, from: 0 degree, to: 8 degree, step: 1 degree, divisions: 2}
          y: {text: Torque, unit: N*m, from: 0, to: 140, step: 20, divisions: 2}
        - {kind: curve, over: u, from: 0 degree, to: 8 degree, y: Ty * u / theta if u < theta else Ty * (4 - (theta / u)^3) / 3}
