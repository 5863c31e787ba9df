id: l-frame-under-two-loads
title: An L-shaped frame with a level and an upright load at its tip
topic: energy-methods
idea: "A unit load at C, in the direction wanted, shows how much the bending of each section adds to the movement there."
givens:
  P: {unit: kN, from: 2, to: 8, step: 1}
  H: {unit: kN, from: -6, to: 6, step: 1, skip: [0], default: 0}
  h: {unit: m, from: 1.5, to: 3, step: 0.25}
  b: {unit: m, from: 1, to: 2, step: 0.25}
  EI: {unit: kN*m^2, from: 2000, to: 8000, step: 500, default: 4000}
positive: [h, b, EI]
require: [b != h]
steps:
  M_B:
    say: Cut each member, and take moments of the loads at C about the cut. Along the arm the moment grows to
    is: P * b
    unit: kN*m
  M_H:
    say: With $H$ positive to the right, the post's moment at a depth $y$ is $M_B + H*y$. At A the second term is
    is: H * h
    unit: kN*m
  v_arm: {say: "Integrate the moment times that of a unit load at C, over the rigidity. A unit downward load has the moment $x$ in the arm, at $x$ from C. The arm contributes", is: M_B * b^2 / (3 * EI), unit: mm}
  v_post: {say: "Its moment is $b$ all down the post, which contributes", is: (M_B + M_H / 2) * b * h / EI, unit: mm}
  v: {say: Downward deflection of C, is: v_arm + v_post, unit: mm}
  u: {say: "Integrate the moment times that of a unit load at C, over the rigidity. A unit load to the right bends only the post, with the moment $y$", is: (M_B / 2 + M_H / 3) * h^2 / EI, unit: mm}
mistakes:
  rigid-post: {step: v, is: v_arm, why: You counted the arm alone. The post bends too and tilts the whole arm.}
  rigid-arm: {step: v, is: v_post, why: You counted the post alone. The arm bends too.}
  level-load-left-out: {step: M_H, is: 0 kN*m, when: H != 0, why: You left out the level load. It bends the post.}
  level-load-reversed: {step: M_H, is: -M_H, when: H != 0, why: You gave the level load's moment the wrong sense.}
  post-moment-tapers:
    step: v_post
    is: (M_B / 3 + M_H / 2) * b * h / EI
    why: You used the factor 1/3 for the post too. The upright load has the same arm about all its sections.
  upright-load-left-out: {step: u, is: M_H * h^2 / (3 * EI), why: You left out the upright load. Its moment bends the post sideways.}
  slope-times-height:
    step: u
    is: (M_B + M_H / 2) * h^2 / EI
    why: You multiplied the rotation of B by the whole height. The slope of the post grows from zero at A.
  arm-moment-uniform:
    step: v_arm
    is: 3 * v_arm
    for: v
    why: "You left out the factor 1/3 in the arm. Both moments fall to zero at C."
  level-moment-uniform:
    step: v_post
    is: (M_B + M_H) * b * h / EI
    for: v
    when: H != 0
    why: "You used the moment at A all up the post. The level load's part falls to zero at B."
figure:
  kind: drawing
  says: An L-shaped frame fixed at its foot A, with a corner B and loads at its tip C.
  height: 100
  parts:
    - {kind: line, points: [[0, 0], [0, h], [b, h]], member: true}
    - {kind: support, at: [0, 0], type: fixed, text: A}
    - {kind: force, at: [b, h], length: 28, label: P}
    - {kind: force, at: [b, h], angle: 0, pull: true, length: 30, label: H, when: H != 0}
    - {kind: label, at: [0, h], side: up-left, text: B}
    - {kind: label, at: [b, h], side: down-left, text: C}
    - {kind: dimension, from: [0, h], to: [b, h], side: down, offset: 26, label: b}
    - {kind: dimension, from: [0, 0], to: [0, h], side: left, offset: 28, label: h}
stem: >
  A light frame ABC is fixed at A and rigid at B. Its flexural rigidity is {{ EI }} throughout. The tip C carries {{ P }}
  downward and {{ H | abs }} to the {% if H > 0 %}right{% else %}left{% endif %}. Consider only bending.
questions:
  - {ask: v, marks: 2, difficulty: hard, require: [2 <= abs(v) <= 30], text: "Find the vertical deflection of C, taking downward as positive."}
  - {ask: u, marks: 2, difficulty: hard, require: [2 <= abs(u) <= 30], text: "Find the horizontal deflection of C, taken as positive to the right."}
  - id: moment-in-post
    idea: "The upright load has the same arm about every section of the post, while the arm of the level load grows towards the foot."
    text: With tension on its left face drawn upward, which diagram shows the bending moment in the post, from A to B?
    require: [abs(M_H) >= 0.5 * M_B]
    decoys: [EI]
    mistakes:
      upright-load-has-no-moment: {step: M_B, is: 0 kN*m, why: "You left out the upright load. It is offset from the post, so it bends every section."}
    draw:
      kind: drawing
      says: The bending moment in the post, from its foot to its top.
      width: 110
      height: 50
      parts:
        - {kind: axes, x: {text: Height}, y: {text: $M$}}
        - {kind: shape, points: [[0, 0], [0, M_B + M_H], [h, M_B], [h, 0]], fill: tint, pen: curve}
