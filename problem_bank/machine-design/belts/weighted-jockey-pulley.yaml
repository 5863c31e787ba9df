id: weighted-jockey-pulley
title: A belt tensioned by a weighted jockey pulley
topic: belts
idea: "The jockey's weight fixes the tension in its own side of the belt, and friction then limits the tension in the other."
tables:
  sides:
    columns: {strand: "", slack: ""}
    rows: [[slack, 1], [tight, 0]]
givens:
  W: {unit: N, from: 200, to: 600, step: 20}
  beta: {unit: degree, choose: [15, 18, 20, 22, 25]}
  theta: {unit: degree, is: 180 degree + beta, step: 1}
  mu: {choose: [0.25, 0.28, 0.3, 0.35]}
  v: {unit: m/s, from: 5, to: 12, step: 1}
  strand: {table: sides}
  slack: {table: sides, told_by: strand}
positive: [W, beta, theta, mu, v]
steps:
  T_j:
    say: The jockey fixes the tension in its own side of the belt. Its vertical balance gives
    is: W / (2 * sin(beta))
    unit: N
  k: {say: Ratio of the tight tension to the slack at slip, is: "belt_slip_tension_ratio(mu, theta)"}
  F_e: {say: Difference of the tensions, is: T_j * (k - 1) if slack == 1 else T_j * (1 - 1 / k), unit: N, since: false}
  P: {say: Power, is: F_e * v, unit: kW}
mistakes:
  one-strand:
    step: T_j
    is: "2 * T_j"
    why: You hung the jockey on one length of belt. The lengths on both sides of it hold it up.
  cosine-for-sine:
    step: T_j
    is: W / (2 * cos(beta))
    why: You used the cosine. The angle is measured from the horizontal.
  sides-exchanged:
    step: F_e
    is: T_j * (1 - 1 / k) if slack == 1 else T_j * (k - 1)
    why: You put the jockey on the other side of the belt.
  tight-tension-only:
    step: F_e
    is: T_j * k if slack == 1 else T_j
    why: You used the tight tension alone. The power comes from the difference.
figure:
  kind: drawing
  says: A jockey pulley that presses the upper side of a belt into a shallow vee between two equal pulleys.
  height: 90
  parts:
    - {kind: pulley, at: [-5, 0], radius: 2}
    - {kind: pulley, at: [5, 0], radius: 2}
    - {kind: arc, at: [-5, 0], radius: 2, from: 90 degree - beta, to: 270, pen: heavy}
    - {kind: arc, at: [5, 0], radius: 2, from: -90, to: 90 degree + beta, pen: heavy}
    - {kind: line, points: [[-5, -2], [5, -2]], pen: heavy}
    - kind: line
      points:
        - [-5 + 2 * sin(beta), 2 * cos(beta)]
        - [0, 2 / cos(beta) - 5 * tan(beta)]
        - [5 - 2 * sin(beta), 2 * cos(beta)]
      pen: heavy
    - {kind: pulley, at: [0, 2.8 / cos(beta) - 5 * tan(beta)], radius: 0.8}
    - {kind: force, at: [0, 0.8 + 2.8 / cos(beta) - 5 * tan(beta)], label: W}
questions:
  - ask: P
    marks: 2
    difficulty: hard
    text: >
      A flat belt runs at {{ v }} round two equal pulleys, at the same level. A free jockey pulley, loaded to {{ W }} in
      all, rides on its {{ strand }} side. The belt slopes at {{ beta }} to the horizontal on each side of the jockey,
      and wraps {{ theta }} of each main pulley. The coefficient of friction is {{ mu }}. Neglecting the belt's mass,
      find the greatest power that it can transmit.
