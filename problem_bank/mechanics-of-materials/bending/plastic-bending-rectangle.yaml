id: plastic-bending-rectangle
title: A rectangular beam bent beyond yield
topic: bending
idea: "No fibre can carry more than the yield stress, so the moment grows only by yielding spreading in from the faces."
givens:
  b: {unit: mm, from: 20, to: 80, step: 5}
  h: {unit: mm, from: 40, to: 160, step: 10}
  Sy: {unit: MPa, from: 220, to: 360, step: 10}
  E: {unit: GPa, table: steels, default: 200}
  share: {choose: [0.3, 0.4, 0.5, 0.6, 0.7], default: 0.5}
  h_e: {unit: mm, is: share * h, step: 1}
  level: {from: 0.5, to: 1.8, step: 0.05, default: 1}
  M_a: {unit: kN*m, is: level * Sy * b * h^2 / 6, figures: 3, default: 0}
  n: {choose: [1.5, 2, 3, 4], default: 2}
positive: [b, h, Sy, E]
possible: [0 <= h_e <= h]
require: [1.4 * b <= h <= 3 * b]
steps:
  M_p:
    say: >
      When the whole section has yielded, each half carries a force $Sy*b*h/2$. The two forces are $h/2$ apart, so the
      plastic moment is
    is: Sy * b * h^2 / 4
    unit: kN*m
  M_y: {say: The moment that first brings the outer fibres to yield is, is: Sy * b * h^2 / 6, unit: kN*m}
  M:
    say: >
      An elastic core of depth $h_e$ carries $Sy*b*h_e^2/6$ in place of $Sy*b*h_e^2/4$. Taking off the difference gives
      the moment
    is: M_p - Sy * b * h_e^2 / 12
    unit: kN*m
  R:
    say: Plane sections stay plane, and the strain at the edge of the core is the yield strain $Sy/E$. So the radius is
    is: E * h_e / (2 * Sy)
    unit: m
  sigma_u: {say: "Unloading is elastic, so it changes the stress at a face by", is: 6 * M / (b * h^2), unit: MPa}
  sigma_r: {say: "The bottom face was at $Sy$ in tension, and is left with", is: Sy - sigma_u, unit: MPa}
mistakes:
  elastic-modulus:
    step: M_p
    is: Sy * b * h^2 / 6
    for: [M_p, M]
    why: You used $b*h^2/6$ for the fully yielded section. That holds only up to first yield.
  arm-of-whole-depth:
    step: M_p
    is: Sy * b * h^2 / 2
    why: You put the two forces $h$ apart. Each acts at the middle of its half, so they are $h/2$ apart.
  one-half-only:
    step: M_p
    is: Sy * b * h^2 / 8
    for: [M_p, M]
    why: You took the moment of one half about the neutral axis. The other half adds as much again.
  sides-swapped: {step: M_p, is: Sy * h * b^2 / 4, for: M_p, why: You squared the width in place of the depth.}
  core-left-out: {step: M, is: M_p - Sy * b * h_e^2 / 4, why: You counted only the yielded layers. The core carries a moment too.}
  core-as-yielded: {step: M, is: M_p, why: You took the whole section to have yielded. The core is still elastic.}
  elastic-throughout:
    step: M
    is: Sy * b * h^3 / (6 * h_e)
    when: h_e >= 0.35 * h
    why: You carried the core's linear stress on to the faces. No fibre can exceed the yield stress.
  unloads-to-zero: {step: sigma_r, is: 0, why: Only a beam that has stayed elastic is free of stress when unloaded.}
  sign-kept: {step: sigma_r, is: sigma_u - Sy, why: Unloading takes off more than the tension that was there. The face ends in compression.}
  change-only: {step: sigma_r, is: -sigma_u, why: That is the change on unloading. Add the stress that was there under load.}
  elastic-arm:
    step: M_p
    is: Sy * b * h^2 / 3
    for: M_p
    why: "You put the two forces $2*h/3$ apart, as for triangles of stress. Uniform blocks put them $h/2$ apart."
figure: {kind: rectangle-section, width: b, depth: h}
stem: >
  A beam of rectangular section, {{ b }} wide and {{ h }} deep, is bent about its horizontal axis. Its material is
  elastic and perfectly plastic, with a yield stress of {{ Sy }} in tension and in compression.
questions:
  - {ask: M_p, difficulty: easy, text: Find its fully plastic moment.}
  - {id: plastic-moment-in-symbols, ask: M_p, form: symbolic, difficulty: easy, without: [sides-swapped], text: "What is its fully plastic moment?"}
  - ask: M
    marks: 2
    text: Yielding has spread inward from both faces, and only the middle {{ h_e }} of the depth is elastic. Find the bending moment.
    diagram: &profile
      kind: drawing
      says: The stress under load is linear across the core, and constant in the two yielded layers.
      height: 80
      parts:
        - kind: shape
          fill: tint
          points: [[0, h / 2], [-h / 2, h / 2], [-h / 2, h_e / 2], [h / 2, -h_e / 2], [h / 2, -h / 2], [0, -h / 2]]
        - {kind: label, at: [-h / 2, h / 2], side: left, text: $-Sy$}
        - {kind: label, at: [h / 2, -h / 2], side: right, text: $Sy$}
        - {kind: dimension, from: [h / 2, -h_e / 2], to: [0, h_e / 2], side: right, offset: 24, label: h_e}
  - id: half-yielded-in-symbols
    ask: M
    form: symbolic
    marks: 2
    set: {h_e: h / 2}
    text: What moment makes the top quarter and the bottom quarter of the depth yield, and leaves the rest elastic?
  - id: core-from-moment
    ask: h_e
    knowing: [M]
    figures: 4
    marks: 2
    difficulty: hard
    without: [elastic-modulus, one-half-only, core-as-yielded, arm-of-whole-depth]
    mistakes:
      half-core: {step: h_e, is: h_e / 2, why: That is the distance from the neutral axis to the edge of the core. Double it.}
      yielded-depth: {step: h_e, is: h - h_e, why: That is the depth of the two yielded layers together.}
    text: It carries a bending moment of {{ M }}. Find the total depth of the part that is still elastic.
  - id: depth-for-plastic-moment
    ask: h
    knowing: [M_p]
    figure: none
    stem: A rectangular bar {{ b }} wide is of an elastic, perfectly plastic steel that yields at {{ Sy }}.
    text: Find the depth that gives it a fully plastic moment of {{ M_p }}.
  - ask: R
    idea: "The edge of the elastic core is just at the yield strain, and one known strain fixes the curvature."
    decoys: [b, h]
    mistakes:
      whole-core: {step: R, is: 2 * R, why: You put the edge of the core its whole depth from the neutral axis.}
      first-yield: {step: R, is: E * h / (2 * Sy), why: That is the radius at first yield. The faces are now strained beyond $Sy/E$.}
      yielded-layer: {step: R, is: E * (h - h_e) / (2 * Sy), why: You used the depth of a yielded layer as the distance from the neutral axis.}
      halved-twice: {step: R, is: R / 2, why: You halved the result as if it were a diameter.}
    text: >
      Young's modulus is {{ E }}. Find the radius of curvature at which only the middle {{ h_e }} of the depth is still
      elastic.
  - ask: sigma_r
    idea: "The beam yields as it is loaded but springs back elastically, so the two patterns of stress do not cancel."
    marks: 2
    difficulty: hard
    without: [elastic-throughout, arm-of-whole-depth]
    diagram: *profile
    text: >
      A sagging moment is raised until only the middle {{ h_e }} of the depth is elastic, and is then removed. Find the
      stress that remains at the bottom face. Tension is positive.
  - id: plastic-moment-after-change
    ask: M_p
    change: {h: n * h, b: b / 2}
    figure: none
    stem: A rectangular beam is replaced by one of the same material that is half as wide and {{ n }} times as deep.
    text: By what factor is the fully plastic moment multiplied?
  - id: state-of-the-section
    marks: 2
    text: A bending moment of {{ M_a }} is to be applied. The section will
    options:
      - {say: stay elastic throughout, is: M_a < M_y, why: It stays elastic only below the yield moment $M_y$.}
      - {say: yield near both faces only, is: M_y <= M_a < M_p, why: An elastic core lies between yielded layers from $M_y$ to $M_p$.}
      - {say: be unable to carry it, is: M_a >= M_p, why: The most that it can carry is the plastic moment $M_p$.}
      - {say: yield near one face only, is: false, why: "The section is symmetric, so both faces yield together."}
