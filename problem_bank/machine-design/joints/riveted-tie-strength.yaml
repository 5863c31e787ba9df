id: riveted-tie-strength
title: Strength of a tie with one row of rivets, or a diamond of them
topic: joints
idea: "The pull must pass through both the rivets and the metal left between the holes, so the weaker of them sets the strength."
givens:
  w: {unit: mm, from: 120, to: 300, step: 10}
  t: {unit: mm, choose: [6, 8, 10, 12, 14, 16]}
  d: {unit: mm, choose: [14, 16, 18, 20, 22, 24, 27]}
  n1: {choose: [2, 3, 4]}
  n2: {choose: [2], default: 0}
  n3: {choose: [3], default: 0}
  m: {choose: [1, 2], default: 1}
  sigma_t: {unit: MPa, from: 80, to: 120, step: 10}
  tau: {unit: MPa, from: 60, to: 90, step: 5}
  sigma_c: {unit: MPa, from: 120, to: 200, step: 10}
positive: [w, t, d, n1, m, sigma_t, tau, sigma_c]
possible:
  - n2 >= 0
  - n3 >= 0
  - max(n1, n2, n3) * d < w
require:
  - 1.4 * t <= d <= 2.5 * t
  - 2.5 * d * max(n1, n3) <= w <= 4 * d * max(n1, n3)
  - tau < sigma_t
  - sigma_c >= 1.4 * sigma_t
steps:
  R_s:
    say: The joint fails in its weakest mode, so find each. Load that shears one rivet on its $m$ planes
    is: rivet_shearing_load(m, d, tau)
    unit: kN
  R_c:
    say: Load that crushes one rivet
    is: rivet_crushing_load(d, t, sigma_c)
    unit: kN
  R:
    say: A rivet can carry only the smaller of these
    is: min(R_s, R_c)
    unit: kN
  P_r:
    say: Load that all the rivets can carry
    is: n1 * R if n2 == 0 else (n1 + n2 + n3) * R
    since: false
    unit: kN
  P1:
    say: Load that tears the bar across the first row of holes
    is: (w - n1 * d) * t * sigma_t
    unit: kN
  P2:
    say: To tear at the second row, the bar must also break free of the rivets before it
    is: (w - n2 * d) * t * sigma_t + n1 * R
    unit: kN
  P3:
    say: To tear at the third row, it must break free of both rows before it
    is: (w - n3 * d) * t * sigma_t + (n1 + n2) * R
    unit: kN
  P:
    say: The least of these is the strength of the joint
    is: min(P_r, P1) if n2 == 0 else min(P_r, P1, P2, P3)
    since: false
    unit: kN
  eta:
    say: Compare it with the bar that has no holes
    is: P / (w * t * sigma_t)
    unit: percent
mistakes:
  holes-left-out:
    step: P1
    is: w * t * sigma_t
    for: P1
    why: You used the whole width. The holes carry no tension.
  one-hole-only:
    step: P1
    is: (w - d) * t * sigma_t
    when: n1 > 1
    for: P1
    why: You took away one hole. The tear crosses every hole in the row.
  one-rivet:
    step: P_r
    is: R
    why: You took the strength of one rivet. All of them share the load.
  strongest-mode:
    step: P
    is: max(P_r, P1)
    when: n2 == 0
    why: You took the greater of the strengths of the rivets and of the bar. The weaker one fails first.
  widest-row-under-whole-load:
    step: P
    is: (w - n3 * d) * t * sigma_t
    when: n3 > 0
    why: You put the whole pull on the row with most holes. The rivets before it have already taken their share.
  single-shear:
    step: R_s
    is: R_s / 2
    when: m == 2 and (n1 + n2 + n3) * R_s / 2 < P
    why: You put the rivets in single shear. Two cover plates give each rivet two shear planes.
  one-pitch-length: {step: P1, is: (w / n1 - d) * t * sigma_t, when: n1 > 1, for: [P1], why: "You found the strength of the strip that belongs to one rivet. The whole width must tear."}
  area-of-the-holes: {step: P1, is: n1 * d * t * sigma_t, for: [P1], why: "You used the area that the holes remove. The metal beside them carries the pull."}
  rivets-only: {step: P, is: P_r, when: n3 > 0 and P_r > P, why: "You checked only the rivets. The bar tears first."}
  first-row-only: {step: P, is: P1, when: n3 > 0 and P1 > P, why: "You checked only the tearing at the first row. Another mode is weaker."}
  second-row-only: {step: P, is: P2, when: n3 > 0 and P2 > P, why: "You checked only the tearing at the second row. Another mode is weaker."}
  third-row-only: {step: P, is: P3, when: n3 > 0 and P3 > P, why: "You checked only the tearing at the row with most holes. Another mode is weaker."}
figure:
  kind: drawing
  says: The riveted joint in plan, with the pull on each side of it.
  width: 190
  height: 90
  parts:
    - {kind: shape, points: [[3, -3], [9, 3]], fill: paper, when: n2 == 0}
    - {kind: label, at: [7.6, 2.2], side: centre, text: Gusset, when: n2 == 0}
    - {kind: shape, points: [[0, -2], [6, 2]], fill: body, when: n2 == 0}
    - {kind: line, points: [[3, -2], [3, 2]], pen: hidden, when: n2 == 0}
    - {kind: force, at: [9, 0], angle: 0, pull: true, length: 22, text: $P$, when: n2 == 0}
    - {kind: circle, at: [4.6, 2 / n1 - 2], radius: 2 * d / w, fill: dark, when: n2 == 0}
    - {kind: circle, at: [4.6, 6 / n1 - 2], radius: 2 * d / w, fill: dark, when: n2 == 0}
    - {kind: circle, at: [4.6, 10 / n1 - 2], radius: 2 * d / w, fill: dark, when: n2 == 0 and n1 > 2}
    - {kind: circle, at: [4.6, 14 / n1 - 2], radius: 2 * d / w, fill: dark, when: n2 == 0 and n1 > 3}
    - {kind: shape, points: [[0, -2], [14, 2]], fill: body, when: n2 > 0}
    - {kind: shape, points: [[2, -0.7], [5.4, -2], [8.6, -2], [12, -0.7], [12, 0.7], [8.6, 2], [5.4, 2], [2, 0.7]], fill: paper, when: n2 > 0}
    - {kind: line, points: [[7, -2], [7, 2]], pen: hidden, when: n2 > 0}
    - {kind: label, at: [7, 2], side: up, text: Cover over the butt, when: n2 > 0}
    - {kind: force, at: [14, 0], angle: 0, pull: true, length: 22, text: $P$, when: n2 > 0}
    - {kind: circle, at: [3, 0], radius: 2 * d / w, fill: dark, when: n2 > 0}
    - {kind: circle, at: [11, 0], radius: 2 * d / w, fill: dark, when: n2 > 0}
    - {kind: circle, at: [4.5, -0.65], radius: 2 * d / w, fill: dark, when: n2 > 0}
    - {kind: circle, at: [9.5, -0.65], radius: 2 * d / w, fill: dark, when: n2 > 0}
    - {kind: circle, at: [4.5, 0.65], radius: 2 * d / w, fill: dark, when: n2 > 0}
    - {kind: circle, at: [9.5, 0.65], radius: 2 * d / w, fill: dark, when: n2 > 0}
    - {kind: circle, at: [6, -1.3], radius: 2 * d / w, fill: dark, when: n2 > 0}
    - {kind: circle, at: [8, -1.3], radius: 2 * d / w, fill: dark, when: n2 > 0}
    - {kind: circle, at: [6, 0], radius: 2 * d / w, fill: dark, when: n2 > 0}
    - {kind: circle, at: [8, 0], radius: 2 * d / w, fill: dark, when: n2 > 0}
    - {kind: circle, at: [6, 1.3], radius: 2 * d / w, fill: dark, when: n2 > 0}
    - {kind: circle, at: [8, 1.3], radius: 2 * d / w, fill: dark, when: n2 > 0}
    - {kind: force, at: [0, 0], angle: 180, pull: true, length: 22, text: $P$}
    - {kind: dimension, from: [0, -2], to: [0, 2], side: left, offset: 42, label: w}
stem: >
  A flat tie bar, {{ w }} wide and {{ t }} thick, is lapped on a thicker gusset and held by one row of {{ n1 }} rivets
  across its width. The rivets and their holes have a diameter of {{ d }}.
questions:
  - ask: P1
    idea: "The holes carry no tension, so the bar tears across the metal that is left beside them."
    marks: 1
    difficulty: easy
    set: {n2: 0, n3: 0, m: 1}
    text: The permissible tensile stress in the bar is {{ sigma_t }}. Find the greatest pull that it can carry without tearing.
  - ask: P
    marks: 2
    difficulty: medium
    set: {n2: 0, n3: 0, m: 1}
    text: >
      The permissible stresses are {{ sigma_t }} in tension, {{ tau }} in shear and {{ sigma_c }} in crushing. The
      margin is ample. Find the greatest pull that the joint can carry.
  - ask: eta
    id: diamond
    marks: 2
    difficulty: hard
    set: {n1: 1, n2: 2, n3: 3, m: 2}
    plausible: [0, 100]
    stem: >
      Two flat bars, {{ w }} wide and {{ t }} thick, are spliced by a diamond butt joint with two cover plates that are
      amply strong. Each bar has six rivets in three rows: one in the row farthest from the butt, then two, then three.
      The rivets and their holes have a diameter of {{ d }}.
    text: >
      The permissible stresses are {{ sigma_t }} in tension, {{ tau }} in shear and {{ sigma_c }} in crushing. A rivet
      is twice as strong in double shear as in single shear. Find the efficiency of the joint.
