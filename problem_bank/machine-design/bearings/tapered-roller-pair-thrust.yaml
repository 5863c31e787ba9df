id: tapered-roller-pair-thrust
title: Thrust on a pair of tapered roller bearings
topic: bearings
idea: "Sloping rollers turn radial load into thrust, so one bearing carries just its least thrust and the other whatever balances the shaft."
tables:
  senses:
    columns: {towards: "", s: ""}
    rows: [[B, 1], [A, -1]]
givens:
  W: {unit: kN, from: 8, to: 24, step: 1}
  a: {unit: mm, from: 80, to: 240, step: 20}
  b: {unit: mm, from: 80, to: 240, step: 20}
  K: {unit: kN, from: 1, to: 6, step: 0.5}
  towards: {table: senses}
  s: {table: senses, told_by: towards}
  Y: {choose: [1.4, 1.5, 1.6, 1.7, 1.9]}
  e: {is: 0.6 / Y, step: 0.01}
  C: {unit: kN, from: 40, to: 90, step: 2, default: 60}
positive: [W, a, b, Y, C]
require: [a != b, abs(S_A + H - S_B) >= 0.3 kN]
steps:
  R_A:
    say: >
      The thrusts rest on the radial loads. Moments about B give that on A
    is: W * b / (a + b)
    unit: kN
  R_B: {say: Radial load on B, is: W - R_A, unit: kN}
  S_A: {say: "Least thrust of A, which pushes the shaft towards B", is: R_A / (2 * Y), unit: kN}
  S_B: {say: "Least thrust of B, which pushes the shaft towards A", is: R_B / (2 * Y), unit: kN}
  H: {say: "External thrust, taken as positive towards B", is: K if s > 0 else -K, since: false, unit: kN}
  F_a:
    say: B must balance the push of A and the external thrust, but never carries less than its own least thrust
    is: S_A + H if S_A + H > S_B else S_B
    unit: kN
  P: {say: Equivalent load on B, is: "0.4 * R_B + Y * F_a if F_a > e * R_B else R_B", unit: kN}
  L_10: {say: "Rating life, in millions of revolutions", is: (C / P)^(10 / 3)}
mistakes:
  external-only:
    step: F_a
    is: K
    why: You took the external thrust alone. The sloping rollers add thrust of their own.
  own-thrust-added:
    step: F_a
    is: S_B + K
    why: You added the external thrust to B's own. Balance the axial forces on the shaft.
  all-added:
    step: F_a
    is: S_A + S_B + K
    why: You added all three thrusts. The two bearings push the shaft in opposite senses.
  own-thrust-only:
    step: F_a
    is: S_B
    when: S_A + H > S_B
    why: That is only the least thrust of B. Here the shaft is pushed against it harder.
  below-its-least:
    step: F_a
    is: abs(S_A + H)
    when: S_A + H < S_B
    for: [F_a]
    why: You held A at its least thrust. Here B is at its least, and A takes more.
  loads-exchanged:
    step: R_A
    is: W * a / (a + b)
    for: [L_10]
    why: You exchanged the radial loads. The bearing nearer the load carries more.
  ball-exponent: {step: L_10, is: (C / P)^3, why: "You used 3, which is the exponent for balls."}
figure:
  kind: drawing
  says: A shaft on tapered roller bearings A and B, with a radial load between them and a thrust along its axis.
  height: 70
  parts:
    - {kind: line, points: [[-0.08 * (a + b), 0], [1.08 * (a + b), 0]], member: true}
    - {kind: shape, points: [[-14 mm, 7 mm], [14 mm, 7 mm], [14 mm, 24 mm], [-14 mm, 15 mm]], fill: dark}
    - {kind: shape, points: [[-14 mm, -7 mm], [14 mm, -7 mm], [14 mm, -24 mm], [-14 mm, -15 mm]], fill: dark}
    - kind: shape
      points: [[a + b + 14 mm, 7 mm], [a + b - 14 mm, 7 mm], [a + b - 14 mm, 24 mm], [a + b + 14 mm, 15 mm]]
      fill: dark
    - kind: shape
      points: [[a + b + 14 mm, -7 mm], [a + b - 14 mm, -7 mm], [a + b - 14 mm, -24 mm], [a + b + 14 mm, -15 mm]]
      fill: dark
    - {kind: label, at: [0, 24 mm], side: up, text: A}
    - {kind: label, at: [a + b, 24 mm], side: up, text: B}
    - {kind: force, at: [a, 0], label: W}
    - {kind: force, at: [-0.08 * (a + b), 0], angle: 0, label: K, when: s > 0}
    - {kind: force, at: [1.08 * (a + b), 0], angle: 180, label: K, when: s < 0}
    - {kind: dimension, from: [0, -24 mm], to: [a, -24 mm], side: down, offset: 14, label: a}
    - {kind: dimension, from: [a, -24 mm], to: [a + b, -24 mm], side: down, offset: 14, label: b}
diagram:
  kind: drawing
  says: The axial forces on the shaft.
  height: 40
  width: 120
  parts:
    - {kind: line, points: [[0, 0], [10, 0]], member: true}
    - {kind: force, at: [0, 0], angle: 0, text: from A}
    - {kind: force, at: [10, 0], angle: 180, text: from B}
    - {kind: force, at: [4, 1], angle: 0, pull: true, label: K, when: s > 0}
    - {kind: force, at: [6, 1], angle: 180, pull: true, label: K, when: s < 0}
stem: >
  A shaft runs in two like tapered roller bearings, with no preload or end play. Each can only push the shaft towards
  the other. A radial load of {{ W }} acts {{ a }} from A and {{ b }} from B, and an external thrust of {{ K }} acts
  towards {{ towards }}. Under a radial load $F_r$, such a bearing carries a thrust of at least $F_r/(2*Y)$, where $Y$ =
  {{ Y }}.
questions:
  - ask: F_a
    marks: 2
    difficulty: hard
    text: Find the axial load on bearing B.
  - ask: L_10
    marks: 2
    difficulty: hard
    require: [F_a > 1.15 * e * R_B, 60 <= L_10 <= 3000]
    text: >
      The equivalent load is $0.4*F_r + Y*F_a$ if the thrust $F_a$ exceeds {{ e }} times $F_r$, and otherwise $F_r$. The
      dynamic load rating is {{ C }}, and the load–life exponent is 10/3. Find the rating life of B, in millions of
      revolutions.
  - id: which-is-pressed
    marks: 2
    text: >
      Which bearing carries more than its least thrust, and which has the greater radial load?
    options:
      - say: A has the extra thrust; A has more radial load
        is: S_A + H < S_B and R_A > R_B
        why: A has the extra thrust if $S_A + H$ is below $S_B$. The bearing nearer the load has more of it.
      - say: A has the extra thrust; B has more radial load
        is: S_A + H < S_B and R_A < R_B
        why: A has the extra thrust if $S_A + H$ is below $S_B$. The bearing nearer the load has more of it.
      - say: B has the extra thrust; A has more radial load
        is: S_A + H > S_B and R_A > R_B
        why: B has the extra thrust if $S_A + H$ is above $S_B$. The bearing nearer the load has more of it.
      - say: B has the extra thrust; B has more radial load
        is: S_A + H > S_B and R_A < R_B
        why: B has the extra thrust if $S_A + H$ is above $S_B$. The bearing nearer the load has more of it.
