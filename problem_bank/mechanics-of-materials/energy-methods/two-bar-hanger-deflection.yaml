id: two-bar-hanger-deflection
title: Deflection of a load hung from two equal bars
topic: energy-methods
idea: "Only the vertical parts of the two tensions hold the load, and the energy that the rods store is the work of that load."
givens:
  P: {unit: kN, from: 10, to: 90, step: 5}
  L: {unit: m, from: 1, to: 3, step: 0.25}
  theta: {unit: degree, choose: [30, 35, 40, 45, 50, 60]}
  A: {unit: mm^2, from: 150, to: 600, step: 50}
  E: {unit: GPa, choose: [200, 205, 210]}
positive: [P, L, A, E]
possible:
  - 0 <= theta < 90
require:
  - 50 MPa <= F / A <= 180 MPa
steps:
  F:
    say: Vertical balance of the joint gives the tension in each bar
    is: P / (2 * cos(theta))
    unit: kN
  U:
    say: Strain energy of the two bars
    is: 2 * axial_strain_energy(F, L, A, E)
    unit: J
  delta:
    say: The energy is half the load times its deflection
    is: 2 * U / P
    unit: mm
mistakes:
  slope-ignored:
    step: F
    is: P / 2
    why: You gave each bar half the load. Only the vertical component of its tension holds the load.
  one-bar:
    step: U
    is: U / 2
    when: theta != 60
    why: You counted the energy of one bar only.
  half-left-out:
    step: U
    is: 2 * U
    for: U
    why: You took each tension times its extension. The tension grows from zero, so the energy is half of that.
  extension-of-a-bar:
    step: delta
    is: axial_extension(F, L, A, E)
    why: That is the extension of one bar. The joint drops further, because the bars slope.
  angle-from-level:
    step: F
    is: P / (2 * sin(theta))
    when: theta != 45
    why: You took the angle from the horizontal. It is given from the vertical.
figure: {kind: two-bar-hanger, length: L, angle: theta, load: P}
stem: >
  A load of {{ P }} hangs from the joint of two light steel rods that are pinned to a rigid ceiling and form a symmetric V.
  Each rod is {{ L }} long, has a cross-sectional area of {{ A }}, and makes {{ theta }} with the vertical. Young's modulus is {{ E }}.
questions:
  - ask: U
    text: Find the total strain energy of the rods.
  - ask: delta
    marks: 2
    diagram: {kind: elastic-work-triangle, load: P, movement: delta, energy: U}
    text: Deflections are small. Find the vertical deflection of the joint.
    mistakes:
      whole-load-on-each: {step: F, is: P / cos(theta), why: "You let each rod hold the whole load. The two share it."}
      energy-not-halved:
        step: U
        is: 2 * U
        why: "You took the energy of each rod as its tension times its extension. It is half of that."
  - id: deflection-in-symbols
    ask: delta
    form: symbolic
    marks: 2
    key: P * L / (2 * A * E * cos(theta)^2)
    wrong:
      slope-ignored: P * L / (2 * A * E)
      one-bar: P * L / (4 * A * E * cos(theta)^2)
      extension-of-a-bar: P * L / (2 * A * E * cos(theta))
    require: [theta != 60]
    without: [angle-from-level]
    stem: >
      A load {{ P }} hangs from the pin of a symmetric V of two light rods. Each has the length {{ L }}, area {{ A }} and
      Young's modulus {{ E }}, and makes an angle {{ theta }} with the vertical.
    text: What is the small downward movement of the pin?
