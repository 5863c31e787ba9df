id: true-stress-at-neck
title: True stress and strain from the diameter of a neck
topic: materials
idea: "Once a neck forms the strain is no longer uniform, so true values must come from the section of the neck itself."
givens:
  d0: {unit: mm, choose: [8, 10, 12, 12.5, 14, 15, 16, 18, 20], default: 10}
  share: {from: 0.6, to: 0.85, step: 0.01}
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
  pull-shared: {step: sigma, is: sigma / 2, why: You shared the pull between the two grips. The neck carries all of it.}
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
  radius-in-formula: {step: A, is: A / 4, why: You put the radius into $pi*d^2/4$.}
  ends-added: {step: sigma, is: 2 * sigma, why: You added the pulls of the two grips. The neck carries one of them.}
  common-logarithm: {step: eps, is: eps / ln(10), also: {eps_q: eps_q / ln(10)}, why: You used the logarithm to base 10.}
  reduction-as-strain: {step: eps, is: 1 - (d / d0)^2, also: {eps_q: q}, why: That is the reduction in area. The true strain is $ln(A0/A)$.}
  areas-as-diameters:
    step: eps_q
    is: 2 * eps_q
    why: "You doubled the logarithm. That is needed for a ratio of diameters, and not of areas."
  reduction-as-area-left:
    step: eps_q
    is: ln(1 / q)
    when: abs(q - 50 percent) > 3 percent
    why: "You took the reduction as the share of the area that is left."
questions:
  - ask: sigma
    difficulty: easy
    stem: Just before a steel tensile specimen breaks, it carries {{ P }} and the diameter of its neck is {{ d }}.
    text: Find the mean true stress across the neck.
  - ask: eps
    difficulty: easy
    stem: >
      A steel tensile specimen has an original diameter of {{ d0 }}. Just before it breaks, the diameter of its neck is
      {{ d }}. The volume of the metal stays constant.
    text: Find the true axial strain at the neck.
  - id: from-reduction
    ask: eps_q
    stem: A steel tensile specimen breaks with a reduction in area of {{ q }}. The volume of the metal stays constant.
    text: Find the true strain at fracture.
  - id: diameter-from-strain
    ask: d
    knowing: [eps]
    without: [reduction-as-strain, no-logarithm, common-logarithm]
    mistakes:
      taken-as-engineering: {step: d, is: d0 / sqrt(1 + eps), why: You took the strain as an engineering strain. The ratio of areas is $exp(eps)$.}
      power-of-ten: {step: d, is: d0 / 10^(eps / 2), why: You undid the logarithm with a power of 10. It is a natural logarithm.}
      radius-found: {step: d, is: d / 2, why: That is the radius of the neck.}
      ratio-inverted:
        step: d
        is: d0 * exp(eps / 2)
        why: "You inverted the ratio of the diameters. The neck is thinner than the original bar."
    stem: A round steel specimen, of original diameter {{ d0 }}, breaks at a true strain of {{ eps }}. Its volume stays constant.
    text: Find the diameter of its neck at fracture.
