id: cable-stayed-strut-buckling
title: Buckling of a strut held by a cable
topic: columns
idea: "The sloping cable holds the weight up only by pushing the jib towards the wall, so the jib is a pin-ended strut."
givens:
  L: {unit: m, from: 1.5, to: 4, step: 0.1}
  theta: {unit: degree, choose: [20, 25, 30, 35, 40, 50, 55, 60]}
  d: {unit: mm, from: 24, to: 60, step: 2, default: 1}
  E: {unit: GPa, table: steels, default: 200}
  W: {unit: kN, from: 2, to: 40, step: 1, default: 1}
positive: [L, d, E, W]
possible:
  - 0 < theta < 90
require:
  - 110 <= 4 * L / d <= 300
steps:
  share:
    say: >
      At B the cable's vertical component holds the weight, and its level component thrusts on the strut. Weight over
      thrust is
    is: tan(theta)
    symbol: r
  F:
    say: Thrust in the strut
    is: W / share
    unit: kN
  I:
    say: Second moment of area
    is: circle_second_moment(d)
    unit: mm^4
  C:
    say: The wall and the cable hold both ends in line, but let them turn. The end factor is
    is: 1
  P_cr:
    say: Euler load of the strut
    is: euler_load(C, E, I, L)
    unit: kN
  W_cr:
    say: Weight that gives that thrust
    is: share * P_cr
    unit: kN
  fos:
    say: Factor of safety against buckling
    is: P_cr / F
  beta:
    say: The strut buckles at a thrust of $pi^2*E*I/L^2$, so the weight over $pi^2*E*I$ is
    is: share / L^2
    unit: 1/m^2
mistakes:
  tangent-inverted:
    step: share
    is: 1 / tan(theta)
    why: You took the thrust as $W*tan(theta)$. The angle is measured from the strut, so the thrust is $W/tan(theta)$.
  cable-tension:
    step: share
    is: sin(theta)
    why: You used the tension in the cable, $W/sin(theta)$. Only its level component loads the strut.
  weight-as-thrust:
    step: share
    is: 1
    why: You took the thrust as equal to the weight. Resolve the forces at B.
  polar-moment:
    step: I
    is: circle_polar_moment(d)
    why: You used the polar moment. A strut buckles by bending, so use $pi*d^4/64$.
  as-cantilever:
    step: beta
    is: share / (4 * L^2)
    why: "You treated B as a free end, which doubles the effective length. The cable holds B in line."
  weight-along-cable:
    step: share
    is: 1 / cos(theta)
    for: beta
    why: "You took the tension in the cable as $W$. It is only the cable's vertical component that equals $W$."
figure: {kind: cable-stayed-strut, length: L, angle: theta, load: W}
stem: >
  The light, slender jib AB of a wall crane is horizontal and {{ L }} long. It is pinned to the wall at A. An
  inextensible cable runs from a pin at B to a point C on the wall above A, at {{ theta }} to the jib. A weight $W$
  hangs from B. Consider buckling in the plane ABC only.
questions:
  - ask: W_cr
    marks: 2
    difficulty: medium
    figure: {kind: cable-stayed-strut, length: L, angle: theta, load: W}
    text: >
      The jib is a solid steel rod of diameter {{ d }}, with a Young's modulus of {{ E }}. Find the weight at which it
      buckles.
  - ask: beta
    marks: 1
    difficulty: medium
    text: The jib has a flexural rigidity $E*I$, and buckles when $W = beta*pi^2*E*I$. Find $beta$.
  - ask: fos
    marks: 2
    difficulty: medium
    require: [1.5 <= fos <= 6]
    text: >
      The weight is {{ W }}. The jib is a solid steel rod of diameter {{ d }}, with a Young's modulus of {{ E }}. Find
      the factor of safety against Euler buckling.
  - id: jib-after-change
    ask: W_cr
    change: {d: 2 * d, L: 3 * L}
    figure: none
    mistakes:
      as-area: {step: I, is: d^2 * (1 mm)^2, why: "You scaled by the area. Buckling depends on the second moment, which goes as $d^4$."}
      as-modulus: {step: I, is: d^3 * 1 mm, why: "You scaled by $d^3$, as for bending strength."}
    stem: The slender, solid round jib of a wall crane is level, and is held by a cable from its tip.
    text: >
      A jib of the same steel has twice the diameter and three times the length, with its cable at the same angle. By what
      factor is the weight that buckles it multiplied?
