id: block-between-preloaded-springs
title: A block between two compressed springs
topic: springs
idea: "The two preloads balance, so both springs resist any movement until one of them reaches its free length and drops out."
givens:
  k1: {unit: N/mm, from: 20, to: 60, step: 5}
  k2: {unit: N/mm, from: 10, to: 50, step: 5}
  F0: {unit: N, from: 100, to: 400, step: 20}
  P: {unit: N, from: 200, to: 1600, step: 50, default: 500}
positive: [k1, k2, F0]
possible: [P >= 0]
require: [k1 != k2, 0.6 * k2 <= k1 <= 2 * k2]
steps:
  x0: {say: "Both springs resist the movement, as if in parallel, until the left one reaches its free length. That takes a travel of", is: F0 / k1, unit: mm}
  P0: {say: Force at which the left spring goes slack, is: (k1 + k2) * x0, unit: N}
  x: {say: "Up to that force the stiffness is $k1 + k2$. Beyond it the right spring resists alone", is: P / (k1 + k2) if P <= P0 else x0 + (P - P0) / k2, unit: mm}
figure:
  kind: drawing
  says: A block on a smooth floor between two walls, with a spring on each side and a force to the right.
  width: 230
  height: 70
  parts:
    - {kind: ground, from: [0, 3], to: [0, 0]}
    - {kind: ground, from: [0, 0], to: [14, 0]}
    - {kind: ground, from: [14, 0], to: [14, 3]}
    - {kind: spring, from: [0, 1], to: [6, 1], label: k1}
    - {kind: spring, from: [8, 1], to: [14, 1], label: k2}
    - {kind: shape, points: [[6, 0], [8, 3]], fill: body}
    - {kind: force, at: [8, 2.7], angle: 0, pull: true, length: 26, label: P}
stem: >
  A block on a smooth floor lies between two springs, of stiffness {{ k1 }} on the left and {{ k2 }} on the right. Each is compressed
  with a force of {{ F0 }}. They only bear on the block, and cannot pull it.
questions:
  - ask: x
    marks: 2
    difficulty: hard
    require: [abs(P - P0) >= 0.25 * P0, 0.5 * P0 <= P <= 2.5 * P0, x <= 50]
    mistakes:
      never-slack: {step: x, is: P / (k1 + k2), when: P > P0, why: You kept both springs at work. The left one goes slack on the way.}
      right-spring-alone: {step: x, is: P / k2, why: You gave the whole force to the right spring and left out the preload.}
      slack-too-soon: {step: x, is: (P - F0) / k2, when: P < P0, why: You took the left spring as slack. It is still compressed at this force.}
      preload-overcome-first: {step: x, is: (P - F0) / (k1 + k2), when: P > F0, why: "You took the preload off the force. The two preloads balance, so the block moves at once."}
      in-series: {step: x, is: P / k1 + P / k2, why: "You put the springs in series. They move by one amount, so their forces add."}
    text: A steady force of {{ P }} is applied to the right. Find how far the block moves.
  - id: load-curve
    text: A force $P$ to the right grows until the left spring is well clear. Which graph shows the block's movement $x$ against $P$?
    mistakes:
      never-slack: {step: x, is: P / (k1 + k2), why: "The slope must change when the left spring goes slack."}
      stiffer-afterwards: {step: x, is: P / k2 if P <= P0 else P0 / k2 + (P - P0) / (k1 + k2), why: "Losing a spring makes the system softer, so the movement grows faster."}
      preload-overcome-first: {step: x, is: "max(P - P0, 0 N) / k2", why: "The two preloads balance, so the smallest force moves the block."}
      sudden-jump: {step: x, is: P / (k1 + k2) if P <= P0 else P / k2, why: "The force in the left spring falls smoothly to zero, so there is no jump."}
    draw:
      kind: drawing
      says: The movement against the force.
      width: 115
      height: 75
      parts:
        - {kind: axes, x: {text: $P$}, y: {text: $x$}}
        - {kind: curve, over: P, from: 0, to: 2 * F0 * (k1 + k2) / k1, y: x}
