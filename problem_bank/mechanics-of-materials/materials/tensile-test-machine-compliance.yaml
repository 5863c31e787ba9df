id: tensile-test-machine-compliance
title: Strain at failure in a machine that deflects
topic: materials
idea: "The machine is a spring in series with the specimen, so only part of the crosshead's travel stretches the specimen."
givens:
  L: {unit: mm, choose: [40, 50, 60, 80, 100]}
  P: {unit: kN, from: 20, to: 80, step: 5}
  c: {unit: mm/kN, choose: [0.02, 0.025, 0.03, 0.04, 0.05]}
  ductility: {from: 0.08, to: 0.24, step: 0.02}
  delta: {unit: mm, is: ductility * L + c * P, step: 0.5}
positive: [L]
possible:
  - c >= 0
  - delta >= c * P >= 0 mm
require:
  - delta_machine >= 0.1 * delta
steps:
  delta_machine:
    say: The machine is a spring in series with the specimen, and deflects by
    is: c * P
    unit: mm
  delta_L:
    say: The rest of the travel is the specimen's extension
    is: delta - delta_machine
    unit: mm
  e:
    say: Engineering strain
    is: delta_L / L
    unit: percent
mistakes:
  rigid-machine:
    step: delta_L
    is: delta
    why: You took all the travel as the specimen's extension. Part of it is the machine's own deflection.
  deflection-added:
    step: delta_L
    is: delta + delta_machine
    why: You added the machine's deflection. The travel already includes it, so subtract it.
  machine-part:
    step: delta_L
    is: delta_machine
    why: That is the machine's deflection. The specimen takes the rest of the travel.
  over-final-length:
    step: e
    is: delta_L / (L + delta_L)
    why: You divided by the final length. Engineering strain uses the original one.
  deflection-twice:
    step: delta_L
    is: delta - 2 * delta_machine
    when: delta > 2.2 * delta_machine
    why: "You took away the deflection once for each grip. The compliance is that of the whole machine."
stem: >
  A specimen of gauge length {{ L }} is pulled in a testing machine whose frame and grips have a constant compliance of
  {{ c }}. At the instant of failure, the load is {{ P }} and the crosshead has moved {{ delta }}. The specimen deforms
  only within its gauge length.
questions:
  - ask: delta_L
    difficulty: easy
    decoys: [L]
    text: Find the extension of the specimen at that instant.
  - ask: e
    marks: 1
    text: Find the engineering strain of the specimen at that instant.
