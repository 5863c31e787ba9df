id: inclined-load-bracket
title: Section of a wall bracket under an inclined load
topic: eccentric-loads
idea: "Both components of the pull bend the bracket and one also stretches it, so the top fibre at the wall decides the size."
givens:
  P: {unit: kN, from: 3, to: 15, step: 0.5}
  theta: {unit: degree, choose: [30, 35, 40, 50, 55, 60]}
  e: {unit: mm, from: 50, to: 120, step: 5}
  L: {unit: mm, from: 120, to: 300, step: 10}
  ratio: {choose: [2, 2.5, 3], symbol: k}
  sigma: {unit: MPa, from: 50, to: 100, step: 5}
positive: [P, ratio, sigma]
possible:
  - L >= 0
require:
  - b / 2 + 15 mm <= e <= 0.6 * L
steps:
  F:
    say: Component along the axis, which pulls on the section
    is: P * cos(theta)
    unit: N
  V:
    say: Component across the axis
    is: P * sin(theta)
    unit: N
  M:
    say: Both components turn the bracket the same way about the section at the wall
    is: F * e + V * L
    unit: N*mm
  t:
    say: At the top fibre, direct and bending tension add up to the permissible stress. The depth is $ratio*t$
    root: rectangle_direct_and_bending(F, abs(M), ratio, t) = sigma
    unit: mm
  b:
    say: Depth of the section
    is: ratio * t
    unit: mm
  sigma_d:
    say: Direct stress at that size
    is: F / (t * b)
    unit: MPa
  sigma_b:
    say: Bending stress at that size
    is: M / rectangle_modulus(t, b)
    unit: MPa
  sigma_top:
    say: Stress at the top fibre
    is: sigma_d + sigma_b
    unit: MPa
  sigma_bottom:
    say: Stress at the bottom fibre
    is: sigma_d - sigma_b
    unit: MPa
mistakes:
  transverse-moment-left-out:
    step: M
    is: F * e
    why: You left out the moment of the component across the bracket.
  offset-moment-left-out:
    step: M
    is: V * L
    why: You left out the moment of the axial component, which acts at a distance $e$ from the axis.
  moments-subtracted:
    step: M
    is: abs(V * L - F * e)
    why: You subtracted the two moments. Both turn the bracket clockwise, so they add.
  weak-axis:
    step: t
    root: F / (ratio * t^2) + 6 * M / (ratio * t^3) = sigma
    why: You bent the section about its weak axis. The depth is squared in the section modulus, not the thickness.
figure:
  - {kind: inclined-bracket, load: P, angle: theta, arm: L, offset: e}
  - {kind: rectangle-section, width: t, depth: ratio * t}
diagram: {kind: combined-stress, direct: sigma_d, bending: sigma_b, top: sigma_top, bottom: sigma_bottom}
stem: >
  A steel wall bracket carries a pull of {{ P }} at {{ theta }} below the horizontal, as shown. The pin is {{ L }}
  from the wall and {{ e }} above the axis of the bracket. The section at the wall is a rectangle whose depth, in the
  plane of the load, is {{ ratio }} times its thickness $t$. The permissible tensile stress is {{ sigma }}.
  Neglect transverse shear.
questions:
  - ask: t
    marks: 2
    difficulty: hard
    text: Find the least thickness, without rounding up to a standard size.
  - ask: b
    marks: 2
    difficulty: hard
    text: Find the least depth, without rounding up to a standard size.
