id: wire-on-a-drum
title: Stress in a wire bent to a radius
topic: bending
idea: "The radius of the bend fixes the strain of the outer fibre, so its stress follows without finding any moment."
givens:
  d: {unit: mm, from: 0.8, to: 4, step: 0.1}
  R: {unit: mm, from: 400, to: 2000, step: 50}
  metal: {table: metals, column: name}
  E: {unit: GPa, table: metals}
  Syt: {unit: MPa, table: metals, default: 250}
positive: [d, R, E, Syt]
require:
  - 30 MPa <= sigma <= 0.85 * Syt
steps:
  y:
    say: Distance from the neutral axis to the outer fibre
    is: d / 2
    unit: mm
  sigma:
    say: Stress from the curvature
    is: stress_from_curvature(E, y, R)
    unit: MPa
  R_min:
    say: The radius at which that stress reaches yield
    is: E * y / Syt
    unit: mm
mistakes:
  diameter-as-distance:
    step: y
    is: d
    why: You used the wire's diameter. Its outer fibre is half of that from the neutral axis.
  diameter-of-the-bend:
    step: sigma
    is: E * y / (2 * R)
    for: sigma
    why: You divided by the diameter of the bend. The formula takes its radius.
  radius-halved:
    step: R_min
    is: E * y / (2 * Syt)
    why: You halved the result as if it were a diameter. $E*y/Syt$ is already the radius.
diagram: {kind: bending-profile, stress: sigma, depth: d, hogging: true}
stem: A straight {{ metal }} wire of diameter {{ d }} has a Young's modulus of {{ E }}.
questions:
  - ask: sigma
    marks: 1
    difficulty: easy
    text: >
      It is wound elastically on a drum, so that its centre line has a radius of {{ R }}. Find the greatest tensile
      stress that the bending causes.
  - ask: R_min
    marks: 1
    text: It yields at {{ Syt }}. Find the least radius to which its centre line can be bent without yielding.
