id: rod-and-tube-of-unequal-length
title: A rod and a tube under one plate, when either stands a little proud
topic: elasticity
idea: "The longer part works alone until the gap closes, and only the load beyond that is shared by stiffness."
tables:
  sleeves:
    columns: {name: "", E_t: GPa}
    rows: [[aluminium alloy, 70], [brass, 105], [bronze, 110], [copper, 120]]
  fits:
    columns: {fit: "", proud: ""}
    rows: [[longer, 1], [shorter, -1]]
givens:
  name: {table: sleeves}
  E_t: {unit: GPa, table: sleeves}
  fit: {table: fits}
  proud: {table: fits, told_by: fit}
  E_r: {unit: GPa, choose: [200, 210]}
  A_r: {unit: mm^2, from: 500, to: 1200, step: 100}
  A_t: {unit: mm^2, from: 900, to: 2400, step: 100}
  L: {unit: mm, from: 250, to: 500, step: 50}
  gap: {unit: mm, choose: [0.08, 0.1, 0.12, 0.15, 0.2], symbol: g}
  P: {unit: kN, from: 100, to: 300, step: 10}
positive: [E_t, E_r, A_r, A_t, L]
possible: [gap >= 0, P >= 0]
require: [0.2 * P <= P_c <= 0.7 * P, 20 <= sigma_r <= 200, (P - F_r) / A_t <= 130 MPa, abs(k_r / k_t - 1) >= 0.15]
steps:
  k_r:
    say: The longer part works alone until the gap closes, and then both share what is added. The stiffnesses of the rod and tube are
    is: A_r * E_r / L
    unit: kN/mm
  k_t: {is: A_t * E_t / L, unit: kN/mm}
  P_c: {say: Load that closes the gap, is: k_r * gap if proud > 0 else k_t * gap, since: false, unit: kN}
  e: {say: Further shortening of the two together, is: (P - P_c) / (k_r + k_t) if P > P_c else 0 mm, unit: mm}
  F_r:
    say: Thrust in the rod
    is: (P_c + k_r * e if P > P_c else P) if proud > 0 else k_r * e
    since: false
    unit: kN
  sigma_r: {say: Compressive stress in the rod, is: F_r / A_r, unit: MPa}
  delta: {say: Movement of the plate from its first touch, is: gap + e if P > P_c else gap * P / P_c, since: false, unit: mm}
mistakes:
  gap-ignored: {step: F_r, is: P * k_r / (k_r + k_t), why: You shared the whole load by stiffness. The longer part is loaded first.}
  first-load-not-deducted: {step: e, is: P / (k_r + k_t), why: You shared the whole load after the gap had closed. Part of it was spent in closing the gap.}
  other-part-first: {step: P_c, is: k_t * gap if proud > 0 else k_r * gap, why: You closed the gap with the stiffness of the shorter part. It is not yet touched.}
  rest-shared-equally: {step: e, is: (P - P_c) / (2 * k_r), why: You shared the rest of the load equally. It divides by stiffness.}
  rod-alone: {step: F_r, is: P, why: You gave the rod the whole load. The tube takes a share.}
  gap-not-added: {step: delta, is: e, why: That is the movement after the gap has closed. Add the gap.}
  first-load-dropped:
    step: F_r
    is: k_r * e
    when: proud > 0
    why: "That is the rod's share of the load after contact. Add the load that closed the gap."
  over-both-areas:
    step: sigma_r
    is: F_r / (A_r + A_t)
    why: "You spread the rod's force over both areas. It acts on the rod alone."
  in-series:
    step: e
    is: (P - P_c) * (1 / k_r + 1 / k_t)
    for: delta
    why: "You added the flexibilities, as for bars end to end. These shorten together, so their stiffnesses add."
figure:
  kind: drawing
  says: A rod stands inside a tube on a rigid floor. A loaded plate rests on whichever is longer.
  width: 100
  height: 85
  parts:
    - {kind: shape, points: [[-0.7, 0], [0.7, 7.75 + 0.25 * proud]], fill: body}
    - {kind: hatching, points: [[-2.2, 0], [-1.4, 7.75 - 0.25 * proud]]}
    - {kind: hatching, points: [[1.4, 0], [2.2, 7.75 - 0.25 * proud]]}
    - {kind: shape, points: [[-3, 8], [3, 8.7]], fill: dark}
    - {kind: ground, from: [-3.5, 0], to: [3.5, 0]}
    - {kind: force, at: [0, 8.7], length: 22, label: P}
    - {kind: label, at: [2.2, 4], side: right, text: Tube}
stem: >
  A steel rod of section {{ A_r }} stands on a rigid floor inside {{ name | a }} tube of section {{ A_t }}. Both are
  nominally {{ L }} long, but the rod is {{ gap }} {{ fit }} than the tube. Young's modulus is {{ E_r }} for the rod and
  {{ E_t }} for the tube. A light, rigid, level plate is pressed down on them by {{ P }}, and they stay elastic.
questions:
  - {ask: sigma_r, marks: 2, difficulty: hard, text: Find the size of the stress in the rod.}
  - {ask: delta, marks: 2, decimals: 3, text: Find how far the load moves the plate down.}
