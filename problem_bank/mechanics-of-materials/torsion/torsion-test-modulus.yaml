id: torsion-test-modulus
title: Shear modulus from a torsion test
topic: torsion
idea: "In elastic torsion the sections turn as rigid discs, so both strain and stress grow in proportion to the radius."
givens:
  d: {unit: mm, choose: [12, 14, 15, 16, 18, 20, 22, 25]}
  L: {unit: mm, from: 150, to: 500, step: 25}
  T: {unit: N*m, from: 15, to: 300, step: 5}
  # The metal is never named, and its modulus is scattered, so that the key cannot be recalled from a table.
  G_typical: {unit: GPa, table: metals, column: G}
  Syt: {unit: MPa, table: metals}
  scatter: {from: 0.96, to: 1.04, step: 0.01}
  theta: {unit: degree, is: "twist_angle(T, L, scatter * G_typical, circle_polar_moment(d))", step: 0.05}
positive: [d, L]
possible:
  - T * theta > 0
require:
  - 25 MPa <= tau <= 0.4 * Syt
  - 1 <= theta <= 8
steps:
  J:
    say: Polar second moment
    is: circle_polar_moment(d)
    unit: mm^4
  tau:
    say: Shear stress at the surface
    is: abs(T) * (d / 2) / J
    unit: MPa
  gamma:
    say: Shear strain at the surface, with the angle in radians
    is: (d / 2) * abs(theta) / L
  G:
    say: From the torsion equation, with the angle in radians
    is: T * L / (J * theta)
    unit: GPa
mistakes:
  diametral-moment:
    step: J
    is: circle_second_moment(d)
    why: You used $pi*d^4/64$. Torsion needs the polar moment, $pi*d^4/32$.
  diameter-as-radius:
    step: J
    is: pi * d^4 / 2
    why: You put the diameter into $J = pi*r^4/2$, which needs the radius.
  degrees-as-radians:
    step: G
    is: G * pi / 180
    why: You put the angle into the torsion equation in degrees. It must be in radians.
  strain-at-the-diameter:
    step: gamma
    is: d * theta / L
    why: You used the diameter. The surface is one radius from the axis, so $gamma = r*theta/L$.
  tensor-strain:
    step: gamma
    is: gamma / 2
    why: You halved the strain, as for Mohr's circle. The engineering shear strain is the whole of $r*theta/L$.
  modulus-divisor:
    step: J
    is: 2 * J
    why: You divided by 16, as for the polar modulus. The polar moment is $pi*d^4/32$.
  radius-in-polar-moment:
    step: J
    is: J / 16
    why: You put the radius into $pi*d^4/32$.
figure:
  kind: member
  length: 1
  shaft: true
  short: true
  diameter: d
  supports: [{at: 0, kind: fixed}]
  torques: [{at: 1, size: T}]
  spans: [{start: 0, end: 1, size: L}]
diagram: {kind: torsion-profile, diameter: d, stress: tau}
stem: A solid round metal specimen of diameter {{ d }} is tested in torsion, within its elastic range.
questions:
  - ask: G
    marks: 1
    difficulty: medium
    idea: "In the elastic range the torque per radian of twist is $G*J/L$, so one reading gives the modulus."
    text: A torque of {{ T }} twists a gauge length of {{ L }} through {{ theta }}. Find the shear modulus of the metal.
  - ask: tau
    marks: 1
    difficulty: easy
    text: Find the greatest shear stress in it under a torque of {{ T }}.
  - ask: gamma
    marks: 1
    difficulty: medium
    diagram: none
    text: A gauge length of {{ L }} twists through {{ theta }}. Find the engineering shear strain at the surface.
