id: helical-torsion-spring
title: Stress and wind-up of a helical torsion spring
topic: springs
idea: "A moment about the axis of the coils bends the wire, so the spring acts as a long beam in pure bending."
givens:
  d: {unit: mm, choose: [2.5, 3, 3.5, 4, 4.5, 5, 6]}
  D: {unit: mm, from: 20, to: 60, step: 2}
  n: {from: 5, to: 14, step: 1, default: 10}
  E: {unit: GPa, choose: [200, 205, 207, 210], default: 200}
  P: {unit: N, from: 20, to: 150, step: 5}
  a: {unit: mm, from: 40, to: 100, step: 5}
  phi: {unit: degree, choose: [30, 40, 45, 60, 75, 90], default: 90}
positive: [d, D, n, E, P, a, phi]
possible:
  - d < D
require:
  - 7 * d <= D <= 12 * d
  - a >= 1.2 * D
  - 300 <= sigma <= 900
steps:
  M:
    say: Moment about the axis of the coils
    is: P * a
    unit: N*mm
  sigma:
    say: That moment bends the wire at every section
    is: round_bending_stress(M, d)
    unit: MPa
  k_t:
    say: The wire is a beam of length $pi*D*n$ in pure bending. Its moment for each radian
    is: torsion_spring_stiffness(E, d, D, n)
    unit: N*mm/rad
  theta:
    say: Angle of wind-up
    is: M / k_t
    unit: degree
  U:
    say: The moment grows in proportion to the angle, which is taken in radians
    is: k_t * phi^2 / 2
    unit: J
mistakes:
  coil-radius-as-arm:
    step: M
    is: P * D / 2
    why: You used the coil radius as the arm, as for a compression spring. The force acts on the leg.
  wire-in-torsion:
    step: sigma
    is: shaft_shear_stress(M, d)
    why: You put the wire in torsion. Despite its name, a torsion spring bends its wire.
  polar-moment:
    step: k_t
    is: 2 * k_t
    for: theta
    why: You used the polar moment of the wire, $pi*d^4/32$. Bending needs $pi*d^4/64$.
  one-coil:
    step: k_t
    is: n * k_t
    why: You used the length of one coil. All the active coils bend.
  half-left-out:
    step: U
    is: k_t * phi^2
    why: You multiplied the final moment by the angle. The mean moment is half of the final one.
  degrees-as-radians: {step: theta, is: theta * pi / 180, why: "$M/k_t$ is in radians. Multiply it by $180/pi$ for degrees."}
figure: {kind: helical-torsion-spring, coil: D, wire: d, load: P, arm: a}
stem: >
  The helical torsion spring of a hatch is wound from round wire of diameter {{ d }}, to a mean coil diameter of
  {{ D }}. It sits on an arbor, so that the coils carry a uniform moment, and one leg is held.
questions:
  - ask: sigma
    marks: 1
    difficulty: easy
    decoys: [D]
    text: >
      A force of {{ P }} on the other leg winds it up, with an arm of {{ a }} about the axis of the coils. Find the
      greatest normal stress in the coils. Neglect the curvature of the wire and the direct stress.
  - ask: theta
    marks: 2
    difficulty: medium
    require: [20 <= theta <= 120]
    text: >
      A force of {{ P }} on the other leg winds it up, with an arm of {{ a }} about the axis of the coils. There are
      {{ n }} active coils, and Young's modulus is {{ E }}. Find the angle of wind-up. Neglect friction and the bending
      of the legs.
  - ask: U
    marks: 2
    difficulty: medium
    require: ["round_bending_stress(k_t * phi, d) <= 900 MPa"]
    text: >
      There are {{ n }} active coils, and Young's modulus is {{ E }}. Find the energy stored when the other leg is
      turned through {{ phi }} from its free position. Neglect friction and the bending of the legs.
  - id: same-moment-thicker-wire
    ask: theta
    change: {d: 2 * d, D: 2 * D}
    figure: none
    stem: The coils of a helical torsion spring carry a uniform moment about their axis.
    text: >
      The diameters of the wire and of the coils are both doubled. The steel, the number of coils and the moment are unchanged.
      By what factor is the angle of wind-up multiplied?
