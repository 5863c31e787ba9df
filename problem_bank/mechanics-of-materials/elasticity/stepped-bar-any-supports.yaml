id: stepped-bar-any-supports
title: A stepped bar with two loads, whose far end meets a wall, a gap or a spring
topic: elasticity
idea: "Statics alone cannot give the force at D, but that force must undo whatever movement of D the support does not allow."
tables:
  ends:
    columns: {support: "", held: ""}
    rows: [[fixed to a second rigid wall, 1], [just short of a second rigid wall, 2], [joined to a second rigid wall by a spring, 3]]
  middles:
    columns: {metal: "", E2: GPa}
    rows: [[aluminium alloy, 70], [brass, 105], [copper, 120], [stainless steel, 190]]
givens:
  metal: {table: middles}
  E2: {unit: GPa, table: middles}
  support: {table: ends}
  held: {table: ends, told_by: support}
  L1: {unit: mm, from: 400, to: 800, step: 100}
  L2: {unit: mm, from: 400, to: 800, step: 100}
  L3: {unit: mm, from: 400, to: 800, step: 100}
  A1: {unit: mm^2, choose: [500, 800, 1000, 1200]}
  A2: {unit: mm^2, choose: [400, 600, 1000, 1500]}
  P_B: {unit: kN, from: -120, to: 120, step: 10, skip: [-20, -10, 0, 10, 20]}
  P_C: {unit: kN, from: -120, to: 120, step: 10, skip: [-20, -10, 0, 10, 20]}
  E: {unit: GPa, choose: [200, 210], default: 200}
  gap: {unit: mm, choose: [0.1, 0.15, 0.2, 0.25], default: 0, symbol: g, told_by: support}
  k: {unit: kN/mm, choose: [100, 150, 200, 250], default: 100, told_by: support}
positive: [L1, L2, L3, A1, A2, E, E2, k]
possible: [gap >= 0]
require:
  - A1 != A2
  - abs(P_B + P_C) >= 10 kN
  - abs(delta_0) >= 0.15 mm
  - held != 2 or delta_0 >= 1.5 * gap
  - max(abs(N1), abs(N3)) <= 160 MPa * A1
  - 10 <= abs(sigma_2) <= 160
  - abs(N1) >= 5
steps:
  f1:
    say: Release D, find how far it moves, and then let its support bring it back. The flexibilities of AB, BC and CD are
    is: L1 / (A1 * E)
    unit: mm/MN
  f2: {is: L2 / (A2 * E2), unit: mm/MN}
  f3: {is: L3 / (A1 * E), unit: mm/MN}
  delta_0:
    say: Take forces and movements to the right as positive. With D free, AB carries both loads and BC only that at C, so D moves
    is: (P_B + P_C) * f1 + P_C * f2
    unit: mm
  f: {say: A force at D acts through all three lengths, is: f1 + f2 + f3, unit: mm/MN}
  N3:
    say: The force in CD, with tension positive, must undo whatever movement the support does not allow
    is: -delta_0 / f if held == 1 else (-delta_0 / (f + 1 / k) if held == 3 else (-(delta_0 - gap) / f if delta_0 > gap else 0 kN))
    since: false
    unit: kN
  N2: {say: Balance of the joint C gives the force in BC, is: N3 + P_C, unit: kN}
  N1: {say: Balance of the joint B gives the force in AB, is: N2 + P_B, unit: kN}
  sigma_2: {say: Stress in BC, is: N2 / A2, unit: MPa}
  u_B: {say: B moves by the extension of AB, is: N1 * f1, unit: mm}
mistakes:
  end-taken-as-free: {step: N3, is: 0 kN, why: You treated D as a free end. Its support takes a share of the loads.}
  last-length-only:
    step: f
    is: f3
    why: You let the force at D deform CD alone. It passes through all three lengths.
  unloaded-length-left-out:
    step: f
    is: f1 + f2
    why: You left out CD. It carries nothing while D is free, but the force at D does deform it.
  load-as-internal-force:
    step: delta_0
    is: P_B * f1 + P_C * f2
    why: You gave AB only the load at B. The load at C passes through it too.
  reaction-reversed: {step: N3, is: -N3, why: You reversed the force at D. It opposes the movement of that end.}
  taken-as-fixed:
    step: N3
    is: -delta_0 / f
    when: held > 1
    why: You treated D as fixed. Its support lets it move some way.
figure:
  kind: drawing
  says: A bar ABCD of three lengths, fixed at A, with axial loads at B and C and a support at D.
  width: 270
  height: 80
  parts:
    - {kind: shape, points: [[0, -sqrt(A1) * 2.4], [L1, sqrt(A1) * 2.4]], fill: body}
    - {kind: shape, points: [[L1, -sqrt(A2) * 2.4], [L1 + L2, sqrt(A2) * 2.4]], fill: tint}
    - {kind: shape, points: [[L1 + L2, -sqrt(A1) * 2.4], [L1 + L2 + L3, sqrt(A1) * 2.4]], fill: body}
    - {kind: ground, from: [0, 160 mm], to: [0, -160 mm]}
    - {kind: ground, from: [L1 + L2 + L3, -160 mm], to: [L1 + L2 + L3, 160 mm], when: held == 1}
    - {kind: ground, from: [L1 + L2 + L3 + 40 mm, -160 mm], to: [L1 + L2 + L3 + 40 mm, 160 mm], when: held == 2}
    - {kind: ground, from: [L1 + L2 + L3 + 300 mm, -160 mm], to: [L1 + L2 + L3 + 300 mm, 160 mm], when: held == 3}
    - {kind: spring, from: [L1 + L2 + L3, 0], to: [L1 + L2 + L3 + 300 mm, 0], when: held == 3}
    - {kind: force, at: [L1, 0], angle: 0, pull: true, length: 24, when: P_B > 0}
    - {kind: force, at: [L1, 0], angle: 180, pull: true, length: 24, when: P_B < 0}
    - {kind: force, at: [L1 + L2, 0], angle: 0, pull: true, length: 24, when: P_C > 0}
    - {kind: force, at: [L1 + L2, 0], angle: 180, pull: true, length: 24, when: P_C < 0}
    - {kind: label, at: [60 mm, 95 mm], side: up, text: A}
    - {kind: label, at: [L1, 95 mm], side: up, text: B}
    - {kind: label, at: [L1 + L2, 95 mm], side: up, text: C}
    - {kind: label, at: [L1 + L2 + L3 - 60 mm, 95 mm], side: up, text: D}
    - {kind: dimension, from: [0, -100 mm], to: [L1, -100 mm], side: down, offset: 18, label: L1}
    - {kind: dimension, from: [L1, -100 mm], to: [L1 + L2, -100 mm], side: down, offset: 18, label: L2}
    - {kind: dimension, from: [L1 + L2, -100 mm], to: [L1 + L2 + L3, -100 mm], side: down, offset: 18, label: L3}
diagram: {kind: axial-force-steps, parts: [{length: L1, force: N1}, {length: L2, force: N2}, {length: L3, force: N3}]}
stem: >
  The bar ABCD is fixed at A, and its end D is {{ support }}{% if held == 2 %}, with a gap of {{ gap }}{% endif %}{%
  if held == 3 %} of stiffness {{ k }}{% endif %}. AB and CD are of steel, with a section of {{ A1 }} and $E$ = {{ E }}.
  BC is of {{ metal }}, with {{ A2 }} and {{ E2 }}. The bar is free of stress until two axial loads are applied: {{ P_B|abs }} to the
  {% if P_B > 0 %}right{% else %}left{% endif %} at B, and {{ P_C|abs }} to the {% if P_C > 0 %}right{% else %}left{% endif %} at C.
questions:
  - {ask: sigma_2, marks: 2, difficulty: hard, text: "Find the stress in BC, taking tension as positive."}
  - {ask: u_B, marks: 2, difficulty: hard, decimals: 3, text: "Find the displacement of B, taken as positive to the right."}
  - id: force-diagram
    marks: 2
    difficulty: hard
    diagram: none
    text: With tension drawn upward, which is the axial force diagram?
    draw: {kind: axial-force-steps, parts: [{length: L1, force: N1}, {length: L2, force: N2}, {length: L3, force: N3}]}
  - id: senses
    marks: 2
    require: [abs(N2) >= 5]
    text: The lengths AB and BC are, in that order, in
    options:
      - {say: tension and tension, is: N1 > 0 and N2 > 0, why: "That needs $N1$ and $N2$ both positive."}
      - {say: tension and compression, is: N1 > 0 and N2 < 0, why: "That needs $N1$ positive and $N2$ negative."}
      - {say: compression and tension, is: N1 < 0 and N2 > 0, why: "That needs $N1$ negative and $N2$ positive."}
      - {say: compression and compression, is: N1 < 0 and N2 < 0, why: "That needs $N1$ and $N2$ both negative."}
