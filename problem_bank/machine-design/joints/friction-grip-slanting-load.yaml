id: friction-grip-slanting-load
title: Slip of a friction-grip joint under a slanting pull
topic: joints
idea: "Only friction holds the plate, and the load changes the contact force on which that friction depends."
tables:
  senses:
    columns: {sense: "", s: ""}
    rows: [[pulls away from, 1], [pulls away from, 1], [pushes towards, -1]]
givens:
  sense: {table: senses}
  s: {table: senses, told_by: sense, default: 1}
  n: {choose: [4, 6, 8]}
  Fi: {unit: kN, from: 30, to: 90, step: 5}
  C: {choose: [0.2, 0.25, 0.3]}
  mu: {choose: [0.25, 0.3, 0.35, 0.4, 0.45]}
  alpha: {unit: degree, choose: [30, 35, 40, 45, 50]}
positive: [n, Fi, mu, P]
possible: [0 <= C < 1]
steps:
  N0: {say: The plate slips when the part of the load along the base overcomes friction. With no load the faces press together with, is: n * Fi, unit: kN}
  c: {say: "The part of the load square to the base changes this by $c*P$, as the bolts take the share $C$ of it", is: (1 - C) * sin(alpha)}
  P:
    say: "At slip, $P*cos(alpha)$ equals $mu$ times the contact force. That is $N0 - c*P$ under a pull, and $N0 + c*P$ under a push"
    is: mu * N0 / (cos(alpha) + mu * c) if s == 1 else mu * N0 / (cos(alpha) - mu * c)
    since: false
    unit: kN
mistakes:
  contact-unchanged: {step: c, is: 0, why: You kept the contact force at the preload. The part of the load square to the base changes it.}
  rigid-members: {step: c, is: sin(alpha), why: You let all of the load square to the base change the contact force. The bolts take a share.}
  wrong-sense: {step: P, is: mu * N0 / (cos(alpha) - s * mu * c), why: "You changed the contact force the wrong way. A pull lowers it, and a push raises it."}
  one-bolt: {step: N0, is: Fi, why: You counted the preload of one bolt.}
  load-not-resolved: {step: P, is: mu * N0, why: You set the whole load equal to the friction from the preload. Resolve it first.}
figure:
  kind: drawing
  says: A plate bolted to a base, with a slanting force whose line passes through the centre of the contact face.
  width: 190
  height: 100
  parts:
    - {kind: ground, from: [-6, 0], to: [6, 0]}
    - {kind: shape, points: [[-5, 0], [5, 0], [5, 0.8], [2.3, 0.8], [2.3, 2.6], [-0.8, 2.6], [-2.3, 0.8], [-5, 0.8]], fill: body}
    - {kind: shape, points: [[-4.3, 0.8], [-3.3, 1.25]], fill: dark}
    - {kind: shape, points: [[3.3, 0.8], [4.3, 1.25]], fill: dark}
    - {kind: line, points: [[-3.8, -0.8], [-3.8, 1.6]], pen: centre}
    - {kind: line, points: [[3.8, -0.8], [3.8, 1.6]], pen: centre}
    - {kind: line, points: [[0, 0], [2.3, 2.3 * tan(alpha)]], pen: hidden}
    - {kind: force, at: [2.3, 2.3 * tan(alpha)], angle: alpha, pull: true, length: 44, text: $P$, when: s == 1}
    - {kind: force, at: [2.3, 2.3 * tan(alpha)], angle: alpha + 180 degree, length: 44, text: $P$, when: s == -1}
    - {kind: angle, at: [0, 0], from: 0, to: alpha, radius: 18, label: alpha}
questions:
  - ask: P
    marks: 2
    difficulty: hard
    text: >
      A rigid anchor plate is clamped to a base by {{ n }} bolts in clearance holes, each preloaded to {{ Fi }}. The joint stiffness
      constant, $kb/(kb + km)$ for bolt and members, is {{ C }}, and the coefficient of friction between plate and base is {{ mu }}.
      A force $P$ {{ sense }} the base, at {{ alpha }} to it, on a line through the centre of the contact face. The bolts carry no
      shear. Find the force at which the plate slips.
