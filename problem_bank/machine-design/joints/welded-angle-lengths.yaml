id: welded-angle-lengths
title: Balanced welds for an angle
topic: joints
idea: "The two weld forces must have their resultant on the line of the pull, so the weld nearer that line is the longer."
tables:
  angles:
    columns: {b: mm, c: mm}
    rows: [[75, 22], [80, 23], [90, 26], [100, 28], [100, 32], [125, 41], [150, 48], [200, 60]]
givens:
  b: {unit: mm, table: angles}
  c: {unit: mm, table: angles}
  P: {unit: kN, from: 80, to: 360, step: 10}
  h: {unit: mm, choose: [5, 6, 7, 8]}
  tau: {unit: MPa, from: 70, to: 110, step: 5}
positive: [P, h, tau]
possible: [0 < c < b]
require: [0.9 kN/mm <= P / b <= 2.2 kN/mm, 2 * b <= L <= 5 * b]
steps:
  t: {say: A fillet of leg $h$ is weakest across its throat, is: fillet_weld_throat(h), unit: mm}
  L: {say: Total length of weld, is: P / (t * tau), unit: mm}
  L_toe: {say: Moments about the heel weld, is: L * c / b, unit: mm}
  L_heel: {say: The rest lies along the heel, is: L - L_toe, unit: mm}
mistakes:
  leg-as-throat: {step: t, is: h, why: "You used the leg. A fillet fails across its throat, which is 0.707 of the leg."}
  equal-welds: {step: L_toe, is: L / 2, why: "You made the welds equal, which leaves a moment on the joint."}
  welds-swapped: {step: L_toe, is: L * (b - c) / b, why: You swapped the welds. The one nearer the line of the pull is the longer.}
  half-the-leg: {step: t, is: h / 2, why: "You took the throat as half the leg. It is the leg times $cos(45 degree)$."}
  ratio-as-share: {step: L_toe, is: L * c / (b - c), why: "You used $c/(b - c)$ as a share of the total. It is the ratio of the two welds."}
  halved-for-two-welds: {step: L, is: L / 2, why: "You divided by two for the two welds, and then shared that length between them again."}
figure: {kind: welded-angle, load: P, width: b, centroid: c, heel: L_heel, toe: L_toe}
stem: >
  An angle in a roof truss carries a pull of {{ P }} along its centroidal axis. Its connected leg, {{ b }} wide, lies on a gusset, and
  is joined to it by two parallel fillet welds of size {{ h }}: one along the heel and one along the toe. The axis
  is {{ c }} from the heel. The welds are to work at a shear stress of {{ tau }} on the throat, with no moment in the plane of
  the gusset. Make no allowance for starting and stopping a weld.
questions:
  - {ask: L_heel, marks: 2, text: Find the length of the weld along the heel.}
  - {ask: L_toe, marks: 2, text: Find the length of the weld along the toe.}
