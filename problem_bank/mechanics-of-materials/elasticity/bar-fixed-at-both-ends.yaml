id: bar-fixed-at-both-ends
title: Axial load on a bar that is fixed at both ends
topic: elasticity
idea: "The walls keep the total length fixed, so AB stretches as much as BC shortens, and they share the load as their stiffnesses."
givens:
  L1: {unit: mm, from: 200, to: 800, step: 50}
  L2: {unit: mm, from: 200, to: 800, step: 50}
  A1: {unit: mm^2, from: 500, to: 1600, step: 100, default: 1}
  A2: {unit: mm^2, from: 500, to: 1600, step: 100, default: 1}
  P: {unit: kN, from: 30, to: 200, step: 10}
  E: {unit: GPa, table: steels, default: 200}
positive: [L1, L2, A1, A2, E]
require:
  - L1 != L2
  - P <= 160 MPa * min(A1, A2) or A1 < 2 mm^2
steps:
  r:
    say: >
      AB stretches as much as BC shortens, so their forces are in the ratio of their stiffnesses $A*E/L$. AB over BC
      is
    is: A1 * L2 / (A2 * L1) if A1 != A2 else L2 / L1
    since: false
  R_A:
    say: The two reactions add up to the load. The one at A is
    is: P * r / (1 + r)
    unit: kN
  R_C:
    say: Reaction at C
    is: P - R_A
    unit: kN
  sigma_2:
    say: Stress in BC, with tension positive
    is: -R_C / A2
    unit: MPa
  u:
    say: B moves by the extension of AB
    is: axial_extension(R_A, L1, A1, E)
    unit: mm
mistakes:
  shared-equally:
    step: r
    is: 1
    why: You shared the load equally. The stiffer part takes more.
  lengths-inverted:
    step: r
    is: (A1 / A2) * (L1 / L2)
    why: You gave the longer part more of the load. Stiffness varies inversely as the length.
  areas-ignored:
    step: r
    is: L2 / L1
    when: A1 != A2
    why: You shared the load by the lengths alone. The areas differ too.
  one-wall:
    step: R_A
    is: P
    for: u
    why: You gave AB the whole load. The wall at C takes a share.
  taken-as-tension:
    step: sigma_2
    is: -sigma_2
    why: The load pushes B towards C, so BC is in compression.
  ratio-as-share:
    step: R_A
    is: P * r
    for: [R_A, u]
    why: "You multiplied the load by the ratio of the two reactions. The share of A is $r/(1 + r)$."
  far-wall-alone: {step: R_C, is: P, for: sigma_2, why: "You gave BC the whole load. The wall at A takes a share."}
  other-area: {step: sigma_2, is: -R_C / A1, when: A1 != A2, why: "You divided by the area of AB."}
  changes-added:
    step: u
    is: 2 * u
    why: "You added the stretch of AB and the shortening of BC. Each alone is the movement of B."
  other-reaction:
    step: u
    is: "axial_extension(R_C, L1, A1, E)"
    why: "You stretched AB by the reaction at C. AB carries the reaction at A."
figure: {kind: walled-bar, parts: [{length: L1, area: A1, load: P}, {length: L2, area: A2}]}
diagram: {kind: axial-force-steps, parts: [{length: L1, force: R_A}, {length: L2, force: -R_C}]}
stem: >
  A stepped steel bar ABC is fixed to rigid walls at A and C, and is initially free of stress. AB is {{ L1 }} long and
  {{ A1 }} in section. BC is {{ L2 }} long and {{ A2 }} in section. An axial load of {{ P }} is applied at B, towards
  C.
questions:
  - ask: R_A
    marks: 1
    difficulty: easy
    set: {A1: 1, A2: 1}
    figure: {kind: walled-bar, parts: [{length: L1, load: P}, {length: L2}]}
    stem: >
      A uniform elastic bar ABC is fixed to rigid walls at A and C, and is initially free of stress. AB is {{ L1 }}
      long and BC is {{ L2 }} long. An axial load of {{ P }} is applied at B, towards C.
    text: Find the magnitude of the reaction at A.
    mistakes:
      whole-load: {step: R_A, is: P, why: "You gave A the whole load. The wall at C takes a share."}
  - ask: sigma_2
    marks: 2
    difficulty: medium
    require: [A1 != A2]
    text: Find the axial stress in BC, taking tension as positive.
  - ask: u
    marks: 2
    difficulty: medium
    require: [A1 != A2]
    text: Young's modulus is {{ E }}. Find the displacement of B.
  - id: load-from-displacement
    ask: P
    knowing: [u]
    marks: 2
    require: [A1 != A2]
    text: Young's modulus is {{ E }}, and B moves by {{ u }}. Find the load.
