id: plastic-stress-profiles
title: Stress across a beam that has yielded
topic: bending
idea: "The strain stays linear over the depth, but the stress cannot rise above yield."
givens:
  beam: {choose: [beam, bar]}
  c: {choose: [0.35, 0.4, 0.45, 0.5, 0.55], default: 0.5, told_by: beam}
  u: {is: c / 2}
possible: [0 < c <= 1]
steps:
  s:
    say: >
      The strain is linear over the depth, and the stress follows it only as far as yield. At a height $u$ times the
      half-depth, with a core that is $c$ of the depth, the stress over the yield stress is
    is: -1 if u > c else (1 if u < -c else -u / c)
  s_r:
    say: Unloading is elastic, and takes off a linear stress of the same moment. That leaves
    is: s + (3 - c^2) * u / 2
  s_p:
    say: At the plastic moment, every fibre is at yield. At a height $u$ above the axis, the stress over the yield stress is
    is: -1 if u > 0 else 1
    since: false
stem: >
  A rectangular {{ beam }} of an elastic, perfectly plastic material is in pure sagging bending. The sketches show the normal
  stress over its depth, with tension to the right. The dashed lines mark the yield stress.
questions:
  - id: partly-plastic
    text: Which is possible when the moment lies between the yield moment and the fully plastic moment?
    mistakes:
      still-linear: {step: s, is: -1.4 * u, why: No fibre of this material can carry more than the yield stress.}
      below-yield: {step: s, is: -0.6 * u, why: "No fibre has yielded there, so the moment is below the yield moment."}
      core-unstressed: {step: s, is: s if abs(u) > c else 0, why: "The core is strained, so it carries stress."}
      core-yields-first:
        step: s
        is: (-1 if u > 0 else 1) * min(1, (1 - abs(u)) / (1 - c))
        why: Yielding starts at the faces, where the strain is greatest.
    draw: &sketch
      kind: drawing
      says: The normal stress over the depth of the beam.
      width: 100
      height: 64
      parts:
        - &axis {kind: line, points: [[0, 1], [0, -1]], pen: thin}
        - &top {kind: line, points: [[-1.5, 1], [1.5, 1]], pen: thin}
        - &bottom {kind: line, points: [[-1.5, -1], [1.5, -1]], pen: thin}
        - &left {kind: line, points: [[-1, -1.2], [-1, 1.2]], pen: hidden}
        - &right {kind: line, points: [[1, -1.2], [1, 1.2]], pen: hidden}
        - {kind: curve, over: u, from: -1, to: 1, x: s, y: u}
  - id: fully-plastic
    difficulty: easy
    text: Which is approached as the moment reaches the greatest value that the section can carry?
    mistakes:
      first-yield: {step: s_p, is: -u, why: That is first yield. The inner fibres can still take more stress.}
      core-left: {step: s_p, is: s, why: "An elastic core is left there, so the moment can still grow."}
      one-sign: {step: s_p, is: 1, why: "That stress adds up to a pull, and has no moment."}
      parabola: {step: s_p, is: 1 - u^2, why: That is the shape of the elastic shear stress.}
    draw:
      <<: *sketch
      parts: [*axis, *top, *bottom, *left, *right, {kind: curve, over: u, from: -1, to: 1, x: s_p, y: u}]
  - id: residual
    idea: "The beam yields as it is loaded but springs back elastically, which leaves stresses that have no net moment."
    marks: 2
    difficulty: hard
    text: The moment is raised until the outer layers have yielded, and is then removed. Which shows the stress that remains?
    mistakes:
      nothing-left: {step: s_r, is: 0 * u, why: "The yielded layers have changed length for good, so the beam cannot be free of stress."}
      reversed: {step: s_r, is: -s_r, why: The bottom layer was stretched for good. The rest of the beam then holds it in compression.}
      stays-as-loaded: {step: s_r, is: s, why: That stress has a moment. With no load the moment must be zero.}
      linear: {step: s_r, is: (1 - c^2) * u / 2, why: A linear stress has a moment. With no load the moment must be zero.}
    draw:
      <<: *sketch
      parts: [*axis, *top, *bottom, *left, *right, {kind: curve, over: u, from: -1, to: 1, x: s_r, y: u}]
