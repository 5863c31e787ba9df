id: shear-stress-profiles
title: Shapes of the shear stress over the depth of a section
topic: transverse-shear
idea: "In $V*Q/(I*b)$ the first moment changes smoothly with depth, so the stress jumps only where the width does."
givens:
  V: {unit: kN, from: 20, to: 120, step: 5}
  B: {unit: mm, from: 90, to: 150, step: 15}
  H: {unit: mm, from: 150, to: 240, step: 15}
  t: {unit: mm, is: B / 3}
  f: {unit: mm, is: H / 5}
  y: {unit: mm, is: H / 4}
positive: [B, H, t, f]
steps:
  I_i:
    say: Second moment of the I-section
    is: (B * H^3 - (B - t) * (H - 2 * f)^3) / 12
    unit: mm^4
  tau_i:
    say: The stress is $V*Q/(I*b)$. It starts from zero at each face, and jumps up where the width narrows. At a height $y$ above the neutral axis
    is: >
      V * (H^2 / 4 - y^2) / (2 * I_i) if abs(y) > H / 2 - f
      else V * (B * f * (H - f) / t + (H / 2 - f)^2 - y^2) / (2 * I_i)
    since: false
    unit: MPa
  I_c:
    say: Second moment of the cross
    is: (t * H^3 + (B - t) * f^3) / 12
    unit: mm^4
  tau_c:
    say: The stress is $V*Q/(I*b)$. It starts from zero at each tip, and drops where the section widens. At a height $y$ above the neutral axis
    is: >
      V * (H^2 / 4 - y^2) / (2 * I_c) if abs(y) > f / 2
      else V * (t * (H^2 - f^2) / (4 * B) + f^2 / 4 - y^2) / (2 * I_c)
    since: false
    unit: MPa
questions:
  - id: i-section
    figure: {kind: i-section, width: B, depth: H, flange: f, web: t}
    text: >
      The I-section shown carries a vertical shear force of {{ V }}. By beam theory, which graph shows the vertical
      shear stress over its depth?
    mistakes:
      one-parabola:
        step: tau_i
        is: V * (H^2 / 4 - y^2) / (2 * I_i)
        why: A single parabola needs a constant width.
      drops-in-web:
        step: tau_i
        is: V * (H^2 / 4 - y^2) / (2 * I_i) * (1 if abs(y) > H / 2 - f else t / B)
        why: The width divides in $V*Q/(I*b)$, so the stress rises in the narrow web.
      as-bending:
        step: tau_i
        is: V * abs(y) * H / I_i
        why: The bending stress grows away from the axis. The shear stress is zero at the faces.
    draw:
      kind: drawing
      says: The shear stress over the depth.
      width: 80
      height: 70
      parts:
        - {kind: axes, x: {text: $tau$}, y: {text: $y$}}
        - {kind: curve, over: y, from: -H / 2, to: H / 2, x: tau_i, y: y}
  - id: cross
    figure:
      kind: drawing
      says: A section shaped as a cross.
      height: 90
      parts:
        - kind: shape
          points: [[-t / 2, H / 2], [t / 2, H / 2], [t / 2, f / 2], [B / 2, f / 2], [B / 2, -f / 2], [t / 2, -f / 2],
            [t / 2, -H / 2], [-t / 2, -H / 2], [-t / 2, -f / 2], [-B / 2, -f / 2], [-B / 2, f / 2], [-t / 2, f / 2]]
        - {kind: dimension, from: [-t / 2, H / 2], to: [t / 2, H / 2], side: up, offset: 10, label: t}
        - {kind: dimension, from: [-B / 2, -H / 2], to: [B / 2, -H / 2], side: down, offset: 10, label: B}
        - {kind: dimension, from: [B / 2, -f / 2], to: [B / 2, f / 2], side: right, offset: 10, label: f}
        - {kind: dimension, from: [-B / 2, -H / 2], to: [-B / 2, H / 2], side: left, offset: 10, label: H}
    text: >
      The cross-shaped section shown carries a vertical shear force of {{ V }}. By beam theory, which graph shows the
      vertical shear stress over its depth?
    mistakes:
      one-parabola:
        step: tau_c
        is: V * (H^2 / 4 - y^2) / (2 * I_c)
        why: A single parabola needs a constant width.
      rises-in-arms:
        step: tau_c
        is: V * (H^2 / 4 - y^2) / (2 * I_c) * (1 if abs(y) > f / 2 else B / t)
        why: The width divides in $V*Q/(I*b)$, so the stress drops where the section is wide.
      as-bending:
        step: tau_c
        is: V * abs(y) * H / I_c
        why: The bending stress grows away from the axis. The shear stress is zero at the tips.
    draw:
      kind: drawing
      says: The shear stress over the depth.
      width: 80
      height: 70
      parts:
        - {kind: axes, x: {text: $tau$}, y: {text: $y$}}
        - {kind: curve, over: y, from: -H / 2, to: H / 2, x: tau_c, y: y}
