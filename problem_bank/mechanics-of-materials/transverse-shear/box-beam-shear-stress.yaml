id: box-beam-shear-stress
title: Shear stress in an overhanging box beam
topic: transverse-shear
idea: "The stress $V*Q/(I*b)$ is greatest at the neutral axis of the section with most shear force, where only the two side walls carry it."
givens:
  P: {unit: kN, from: 10, to: 60, step: 2}
  L: {unit: m, from: 0.4, to: 2, step: 0.1}
  c: {unit: m, from: 0.5, to: 1.2, step: 0.1}
  B: {unit: mm, from: 80, to: 140, step: 10}
  H: {unit: mm, from: 120, to: 200, step: 20}
  t: {unit: mm, choose: [6, 8, 10, 12]}
positive: [L, c, B, H, t]
possible: ["2 * t < min(B, H)"]
require: [H >= 1.2 * B, 1.2 * L <= c <= 2 * L, L >= 3 * H, P * c * H / (2 * I) <= 200 MPa]
steps:
  V:
    say: The shear force is $P$ on the overhang and $P*c/L$ between the supports. The greater is
    is: P * c / L if c > L else P
    unit: kN
    since: false
  I:
    say: Second moment of the tube
    is: (B * H^3 - (B - 2 * t) * (H - 2 * t)^3) / 12
    unit: mm^4
  Q:
    say: First moment of the half above the neutral axis
    is: (B * H^2 - (B - 2 * t) * (H - 2 * t)^2) / 8
    unit: mm^3
  tau:
    say: Two walls share the shear at the neutral axis
    is: V * Q / (I * 2 * t)
    unit: MPa
mistakes:
  overhang-only:
    step: V
    is: P
    why: You used the shear force on the overhang. It is greater between the supports.
  reaction-as-shear:
    step: V
    is: P * (L + c) / L
    why: You used the reaction at B, which is the jump in shear force there.
  one-wall:
    step: tau
    is: 2 * tau
    why: You divided by one wall. The neutral axis cuts two.
  whole-width:
    step: tau
    is: V * Q / (I * B)
    why: You divided by the whole width. Only the walls carry shear.
  as-rectangle:
    step: tau
    is: 1.5 * V / (B * H - (B - 2 * t) * (H - 2 * t))
    why: You took 3/2 of the mean stress. That holds for a solid rectangle only.
figure:
  - kind: beam
    length: L + c
    supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
    forces: [{at: L + c, size: P}]
    spans: [{start: 0, end: L, size: L}, {start: L, end: L + c, size: c}]
  - {kind: box-section, width: B, depth: H, wall: t}
diagram:
  kind: shear-and-moment
  length: L + c
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: L + c, size: P}]
stem: >
  A light jib is a rectangular tube, {{ B }} wide and {{ H }} deep outside, with walls {{ t }} thick. It is pinned at
  A, rests on a roller {{ L }} away at B, and overhangs B by {{ c }}. A load of {{ P }} hangs from its tip.
questions:
  - ask: tau
    marks: 2
    difficulty: hard
    text: Find the greatest transverse shear stress in the jib.
