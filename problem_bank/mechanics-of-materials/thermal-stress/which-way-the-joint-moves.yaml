id: which-way-the-joint-moves
title: Which way the joint of two heated or cooled bars moves
topic: thermal-stress
idea: "If the joint were held still each bar would push or pull with $A*E*alpha*delta_T$, so the bar with the larger such force moves it."
givens:
  m: {choose: [0.5, 1.5, 2, 3]}
  n: {choose: [0.25, 0.4, 0.5, 0.75, 1.5, 2]}
  s: {choose: [0.25, 0.5, 0.75, 1, 1.5, 2, 3]}
  delta_T: {unit: degC, from: -60, to: 60, step: 10, skip: [-10, 0, 10], temperature: difference}
positive: [m, n, s]
require: [abs(r - 1) >= 0.1]
steps:
  r:
    say: >
      If B were held still, each bar would need a force of $A*E*alpha*delta_T$, whatever its length. That of BC over that of AB is the product of the ratios of area $s$, modulus $m$ and expansion $n$
    is: s * m * n
figure:
  kind: drawing
  says: Two bars, joined end to end at B, between walls at A and C.
  width: 170
  height: 50
  parts:
    - {kind: shape, points: [[0, -0.45], [5, 0.45]], fill: body}
    - {kind: shape, points: [[5, -0.45 * sqrt(s)], [10, 0.45 * sqrt(s)]], fill: tint}
    - {kind: ground, from: [0, 1.2], to: [0, -1.2]}
    - {kind: ground, from: [10, -1.2], to: [10, 1.2]}
    - {kind: label, at: [0.5, 0.8], side: up, text: A}
    - {kind: label, at: [5, 0.8], side: up, text: B}
    - {kind: label, at: [9.5, 0.8], side: up, text: C}
stem: >
  Bars AB and BC, of equal length, are joined at B and fixed between rigid walls, free of stress. BC has {{ m }} times
  the Young's modulus of AB, {{ n }} times its coefficient of expansion and {{ s }} times its area. Both are
  {% if delta_T > 0 %}heated{% else %}cooled{% endif %} by {{ delta_T | abs }}.
questions:
  - id: movement-and-stress
    marks: 2
    require: [s != 1]
    text: Which way does B move, and which bar has the larger size of stress?
    options:
      - {say: Towards A; AB, is: (r - 1) * delta_T > 0 and s > 1, why: "B moves towards A if $r$ is above 1 on heating, or below 1 on cooling. The force is common, so AB has the larger stress if it is thinner."}
      - {say: Towards A; BC, is: (r - 1) * delta_T > 0 and s < 1, why: "B moves towards A if $r$ is above 1 on heating, or below 1 on cooling. The force is common, so BC has the larger stress if it is thinner."}
      - {say: Towards C; AB, is: (r - 1) * delta_T < 0 and s > 1, why: "B moves towards C if $r$ is below 1 on heating, or above 1 on cooling. The force is common, so AB has the larger stress if it is thinner."}
      - {say: Towards C; BC, is: (r - 1) * delta_T < 0 and s < 1, why: "B moves towards C if $r$ is below 1 on heating, or above 1 on cooling. The force is common, so BC has the larger stress if it is thinner."}
  - id: claims
    marks: 2
    types: msq
    text: Which of the following statements is/are TRUE?
    statements:
      - {about: move, is: (r - 1) * delta_T > 0, say: B moves towards A., why: "On heating, the bar with the larger $A*E*alpha$ pushes B away; on cooling it pulls B in."}
      - {about: move, is: (r - 1) * delta_T < 0, say: B moves towards C., why: "On heating, the bar with the larger $A*E*alpha$ pushes B away; on cooling it pulls B in."}
      - {about: force, is: true, say: The two bars carry the same axial force., why: "No load acts at B, so its balance makes the forces equal."}
      - {about: force, is: false, say: The two walls exert forces of different sizes., why: They are the only axial forces on the pair and so must balance.}
      - {about: stress, is: s > 1, say: The stress is larger in size in AB., why: "The force is common, so the thinner bar has the larger stress."}
      - {about: stress, is: s < 1, say: The stress is larger in size in BC., why: "The force is common, so the thinner bar has the larger stress."}
      - {about: stress, is: s == 1, say: The two bars have the same stress., why: "The force is common, so the stresses are equal only if the areas are."}
      - {about: sense, is: delta_T > 0, say: Both of the bars are in compression., why: "The walls push on heated bars, and pull on cooled ones."}
      - {about: sense, is: delta_T < 0, say: Both of the bars are in tension., why: "The walls push on heated bars, and pull on cooled ones."}
      - {about: length, is: true, say: One bar lengthens as much as the other shortens., why: The walls keep the total length fixed.}
      - {about: length, is: false, say: Each bar keeps its original length., why: That needs equal values of $A*E*alpha$.}
