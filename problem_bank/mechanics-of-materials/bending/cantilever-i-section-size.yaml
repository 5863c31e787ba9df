id: cantilever-i-section-size
title: Size of a cantilever of I-section
topic: bending
idea: "The moment is greatest at the support, so the section needs just enough modulus to keep the stress there permissible."
givens:
  W: {unit: kN, from: 2, to: 15, step: 0.5}
  L: {unit: mm, from: 300, to: 900, step: 50}
  Syt: {unit: MPa, table: steels}
  fos: {choose: [2, 2.5, 3, 3.5, 4]}
  nb: {choose: [3, 4, 5]}
  nh: {choose: [6, 7, 8, 9]}
positive: [L, Syt, fos]
possible:
  - nb >= 1
  - nh >= 2
require:
  - Syt <= 450
  - 5 <= t <= 16
  - L >= 5 * nh * t
steps:
  M:
    say: The bending moment is greatest at the support
    is: abs(W) * L
    unit: N*m
  sigma:
    say: Permissible stress
    is: Syt / fos
    unit: MPa
  Z:
    say: Section modulus needed
    is: M / sigma
    unit: mm^3
  C_I:
    say: With a width $nb*t$ and a depth $nh*t$, the enclosing rectangle less the two spaces gives $I = C_I*t^4$
    is: (nb * nh^3 - (nb - 1) * (nh - 2)^3) / 12
  C_Z:
    say: Divide by half the depth, to write $Z = C_Z*t^3$
    is: C_I / (nh / 2)
  t:
    say: Thickness that gives the modulus needed
    is: cbrt(Z / C_Z)
    unit: mm
mistakes:
  no-factor-of-safety:
    step: sigma
    is: Syt
    why: You worked at the yield strength. Divide it by the factor of safety.
  load-at-mid-length:
    step: M
    is: W * L / 2
    for: Z
    why: You used $W*L/2$, as for a load spread along the arm. This load acts at the free end.
  shear-yield:
    step: sigma
    is: Syt / (2 * fos)
    for: Z
    why: You halved the yield strength, as for shear. Bending gives a normal stress.
  solid-rectangle:
    step: C_I
    is: nb * nh^3 / 12
    why: You treated the section as a solid rectangle. Subtract the spaces beside the web.
  whole-depth:
    step: C_Z
    is: C_I / nh
    why: You divided $I$ by the whole depth. The outer fibre is half the depth from the neutral axis.
  transfer-terms-left-out:
    step: C_I
    is: (2 * nb + (nh - 2)^3) / 12
    why: You took each flange about its own centroid. It must be moved to the neutral axis.
stem: >
  A horizontal steel arm, {{ L }} long, is fixed at one end and carries a vertical load of {{ W }} at the other. The
  yield strength is {{ Syt }}, and the factor of safety against yielding in bending is to be {{ fos }}. Neglect the
  weight of the arm.
questions:
  - ask: t
    marks: 2
    difficulty: hard
    figure:
      - &arm
        kind: member
        length: L
        short: true
        supports: [{at: 0, kind: fixed}]
        forces: [{at: L, size: W}]
        spans: [{start: 0, end: L, size: L}]
      - {kind: i-section, width: nb * t, depth: nh * t, flange: t, web: t, axes: x}
    text: >
      The section is a symmetric I-section whose web and flanges all have a thickness $t$. It is {{ nb }}$t$ wide and
      {{ nh }}$t$ deep overall, and bends about the axis $x$–$x$ parallel to the flanges. Find the least value of $t$,
      without rounding up to a standard size.
  - ask: Z
    marks: 1
    difficulty: easy
    figure: *arm
    text: Find the least elastic section modulus that the arm must have.
