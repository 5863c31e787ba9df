id: sliding-along-contact-path
title: Sliding of involute teeth along the path of contact
topic: gears
idea: "One gear turns relative to the other about the pitch point, so the teeth only roll there and slide faster the further they touch from it."
givens:
  N: {unit: rpm, from: 300, to: 900, step: 60}
  G: {choose: [2, 2.5, 3, 4]}
  s_a: {unit: mm, from: 10, to: 16, step: 1}
  s_r: {unit: mm, is: 0.85 * s_a, step: 0.5}
  x: {unit: mm, is: s_a / 2}
positive: [N, G, s_a]
steps:
  omega:
    say: One gear turns relative to the other about the pitch point, at the sum of their angular speeds
    is: angular_speed(N) * (1 + 1 / G)
    unit: rad/s
  v: {say: The speed of sliding grows with the distance $x$ from that point, is: omega * abs(x), unit: m/s}
mistakes:
  constant:
    step: v
    is: omega * s_a
    why: It is the speed along the line of action that is constant, and not the sliding.
  peak-at-pitch-point: {step: v, is: omega * (s_a - abs(x)), why: The teeth roll without sliding at the pitch point.}
  grows-throughout:
    step: v
    is: omega * (x + s_a)
    why: You measured the distance from the start of contact. Measure it from the pitch point.
questions:
  - id: shape
    text: >
      An involute pinion at {{ N }} drives a gear with {{ G }} times as many teeth. The paths of approach and recess are
      {{ s_a }} and {{ s_r }}. Which shows the speed $v$ at which a pair of teeth slide, against the
      distance $x$ of their contact from the pitch point?
    draw:
      kind: drawing
      says: The speed of sliding along the path of contact.
      width: 110
      height: 55
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $v$}}
        - {kind: curve, over: x, from: -s_a, to: s_r, y: v, shaded: true}
