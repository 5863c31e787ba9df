id: cantilever-axial-plus-bending
title: Cantilever under an axial pull and a tip load
topic: eccentric-loads
idea: "The pull gives a uniform stress and the downward load a linear one, and the two add with their signs at every fibre."
givens:
  P: {unit: kN, from: 20, to: 150, step: 5}
  W: {unit: kN, from: 1, to: 8, step: 0.5}
  L: {unit: mm, from: 400, to: 1000, step: 50}
  b: {unit: mm, from: 25, to: 60, step: 5}
  h: {unit: mm, from: 70, to: 140, step: 10}
positive: [b, h]
possible:
  - L >= 0
require:
  - 1.5 * b <= h <= 3.5 * b
  - L >= 5 * h
  - 0.12 * sigma_bending <= sigma_axial <= 0.7 * sigma_bending
  - 35 <= sigma_top <= 160
steps:
  A:
    say: Area of the section
    is: b * h
    unit: mm^2
  sigma_axial:
    say: Direct stress, the same at every fibre
    is: P / A
    unit: MPa
  M:
    say: Bending moment at the fixed end
    is: W * L
    unit: N*m
  Z:
    say: Section modulus
    is: rectangle_modulus(b, h)
    unit: mm^3
  sigma_bending:
    say: Bending stress, which is tensile at the top and compressive at the bottom
    is: M / Z
    unit: MPa
  sigma_top:
    say: At the top fibre the two add
    is: sigma_axial + sigma_bending
    unit: MPa
  sigma_bottom:
    say: At the bottom fibre they oppose each other
    is: sigma_axial - sigma_bending
    unit: MPa
  y0:
    say: Bending stress grows in proportion to the distance below the centroid, and cancels the direct stress at
    is: h * sigma_axial / (2 * sigma_bending) if abs(sigma_bending) > 0 else inf
    since: false
    unit: mm
mistakes:
  weak-axis:
    step: Z
    is: rectangle_modulus(h, b)
    why: You squared the width in the section modulus. The load bends the arm in the plane of its depth, so $Z = b*h^2/6$.
  twelve-in-modulus:
    step: Z
    is: b * h^2 / 12
    why: You divided $I$ by the whole depth. The outer fibre is $h/2$ from the centroid, so $Z = b*h^2/6$.
  pull-left-out:
    step: sigma_axial
    is: 0
    for: [sigma_top, sigma_bottom]
    why: You found the bending stress alone. The pull adds $P/A$ at every fibre.
  top-in-compression:
    step: sigma_top
    is: sigma_axial - sigma_bending
    why: You took the top as compressed, as in a simply supported beam. A downward load stretches the top of a cantilever.
  bottom-in-tension:
    step: sigma_bottom
    is: sigma_axial + sigma_bending
    why: You took the bottom as stretched, as in a simply supported beam. A downward load compresses the bottom of a cantilever.
  magnitudes-added:
    step: sigma_bottom
    is: -sigma_axial - sigma_bending
    why: You added the two magnitudes. At the bottom the pull relieves the bending compression.
  measured-from-bottom:
    step: y0
    is: h / 2 - y0
    why: That is the distance from the bottom fibre, and not from the centroid.
figure:
  - kind: member
    length: L
    short: true
    supports: [{at: 0, kind: fixed}]
    forces: [{at: L, size: W}]
    pull: P
    spans: [{start: 0, end: L, size: L}]
  - {kind: rectangle-section, width: b, depth: h}
diagram: {kind: combined-stress, direct: sigma_axial, bending: sigma_bending, top: sigma_top, bottom: sigma_bottom}
stem: >
  The horizontal steel arm of a cable support is a cantilever {{ L }} long, with a rectangular section {{ b }} wide
  and {{ h }} deep. Its free end carries a pull of {{ P }} along the centroidal axis and a downward load of {{ W }}.
  Neglect the weight of the arm and its deflection.
questions:
  - ask: sigma_top
    marks: 2
    difficulty: easy
    text: Find the normal stress in the top fibre at the fixed end. Tension is positive.
  - ask: sigma_bottom
    marks: 2
    difficulty: medium
    text: Find the normal stress in the bottom fibre at the fixed end. Tension is positive.
  - ask: y0
    marks: 2
    difficulty: hard
    text: At the fixed end, how far from the centroid of the section is the fibre that has no normal stress?
