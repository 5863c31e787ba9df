id: true-stress-at-neck
title: True stress and strain from the diameter of a neck
topic: materials
givens:
  d0: {unit: mm, choose: [8, 10, 12, 12.5, 14, 15, 16, 18, 20], default: 10}
  share: {from: 0.62, to: 0.82, step: 0.01}
  d: {unit: mm, is: share * d0, step: 0.1, default: 10}
  nominal: {unit: MPa, from: 320, to: 520, step: 20}
  P: {unit: kN, is: nominal * circle_area(d0), step: 0.5, default: 0}
  q: {unit: percent, from: 25, to: 70, step: 0.5, default: 0}
positive: [d0, d]
possible:
  - q < 100
steps:
  A:
    say: Area of the neck
    is: circle_area(d)
    unit: mm^2
  sigma:
    say: The true stress is the load over the present area
    is: P / A
    unit: MPa
  eps:
    say: At constant volume the true strain is $ln(A0/A)$, which in diameters is
    is: true_strain_from_diameters(d0, d)
  eps_q:
    say: At constant volume the true strain is $ln(A0/A)$, and $A/A0 = 1 - q$
    is: ln(1 / (1 - q))
    symbol: eps
mistakes:
  original-area:
    step: A
    is: circle_area(d0)
    why: You used the original area, which gives the engineering stress.
  diameter-as-radius:
    step: A
    is: pi * d^2
    why: You used the diameter as the radius.
  diameters-not-squared:
    step: eps
    is: ln(d0 / d)
    why: You used the ratio of diameters. The ratio of areas is its square, which doubles the logarithm.
  no-logarithm:
    step: eps
    is: (d0 / d)^2 - 1
    also: {eps_q: q / (1 - q)}
    why: You found $A0/A - 1$, which is the local engineering strain. The true strain is $ln(A0/A)$.
  reduction-as-elongation:
    step: eps_q
    is: ln(1 + q)
    why: You used the reduction in area as if it were the engineering strain.
stem: >
  A steel tensile specimen has an original diameter of {{ d0 }}. Just before it breaks, it carries {{ P }} and the
  diameter of its neck is {{ d }}. The volume of the metal stays constant.
questions:
  - ask: sigma
    difficulty: easy
    decoys: [d0]
    text: Find the mean true stress across the neck.
  - ask: eps
    difficulty: easy
    decoys: [P]
    text: Find the true axial strain at the neck.
  - id: from-reduction
    ask: eps_q
    stem: A steel tensile specimen breaks with a reduction in area of {{ q }}. The volume of the metal stays constant.
    text: Find the true strain at fracture.
