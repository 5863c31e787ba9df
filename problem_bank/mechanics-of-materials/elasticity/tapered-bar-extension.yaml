id: tapered-bar-extension
title: Extension of a tapered bar
topic: elasticity
idea: "The pull is the same at every section but the area is not, so the stretches of thin slices must be summed, and the narrow end counts most."
givens:
  name: {table: metals}
  E: {unit: GPa, table: metals, default: 200}
  L: {unit: mm, from: 400, to: 1500, step: 100, default: 1000}
  P: {unit: kN, from: 10, to: 80, step: 5, default: 1}
  d1: {unit: mm, from: 30, to: 70, step: 2, default: 1}
  d2: {unit: mm, from: 12, to: 36, step: 1, default: 1}
  b1: {unit: mm, from: 80, to: 160, step: 10, default: 1}
  b2: {unit: mm, from: 30, to: 60, step: 5, default: 1}
  t: {unit: mm, choose: [8, 10, 12, 16], default: 1}
positive: [E, L, d1, d2, b1, b2, t]
require:
  - 1.6 <= d1 / d2 <= 4
  - b1 >= 2 * b2
steps:
  delta:
    say: Integrate $P/(A*E)$ along the bar, with a diameter that varies linearly
    is: tapered_round_bar_extension(P, L, E, d1, d2)
    unit: mm
  ratio:
    say: >
      Integration gives $4*P*L/(pi*E*d1*d2)$ for the taper. The uniform bar has the square of the mean diameter in
      place of $d1*d2$
    is: ((d1 + d2) / 2)^2 / (d1 * d2)
    symbol: r
  delta_flat:
    say: Integrate $P/(A*E)$ along the bar, with a width that varies linearly
    is: tapered_flat_bar_extension(P, L, E, t, b1, b2) if b1 != b2 else axial_extension(P, L, b1 * t, E)
    unit: mm
    symbol: delta
    since: false
mistakes:
  mean-diameter:
    step: delta
    is: axial_extension(P, L, circle_area((d1 + d2) / 2), E)
    why: >
      You used the mean diameter. The thin end stretches more than the thick end saves, and the right area is
      $pi*d1*d2/4$.
  mean-area:
    step: delta
    is: axial_extension(P, L, (circle_area(d1) + circle_area(d2)) / 2, E)
    why: You used the mean of the end areas. It is $1/A$ that must be averaged along the bar.
  small-end:
    step: delta
    is: axial_extension(P, L, circle_area(d2), E)
    why: You used the area of the small end for the whole bar.
  inverted:
    step: ratio
    is: 1 / ratio
    why: That is uniform over tapered. The tapered bar stretches more.
  not-squared:
    step: ratio
    is: sqrt(ratio)
    why: You compared the equivalent diameters. The extension varies inversely as their squares.
  mean-width:
    step: delta_flat
    is: axial_extension(P, L, t * (b1 + b2) / 2, E)
    why: You used the mean width. It is $1/A$ that must be averaged along the bar.
  common-logarithm:
    step: delta_flat
    is: delta_flat / ln(10)
    why: You used the logarithm to base 10. The integral gives the natural logarithm.
  large-end: {step: delta, is: "axial_extension(P, L, circle_area(d1), E)", why: You used the area of the large end for the whole bar.}
  narrow-end: {step: delta_flat, is: "axial_extension(P, L, t * b2, E)", why: You used the width of the narrow end for the whole link.}
  wide-end: {step: delta_flat, is: "axial_extension(P, L, t * b1, E)", why: You used the width of the wide end for the whole link.}
  logarithm-left-out:
    step: delta_flat
    is: delta_flat * (b1 / b2) / ln(b1 / b2)
    when: b1 != b2
    why: "You used the ratio of the widths in place of its logarithm."
figure: {kind: tapered-bar, length: L, large: d1, small: d2, pull: P}
questions:
  - ask: delta
    marks: 1
    difficulty: medium
    require: [30 MPa <= P / circle_area(d2) <= 160 MPa]
    text: >
      A solid circular {{ name }} tie, {{ L }} long, tapers uniformly in diameter from {{ d1 }} to {{ d2 }}. Young's
      modulus is {{ E }}. Find its extension under an axial pull of {{ P }}.
    mistakes:
      radii-in-formula:
        step: delta
        is: 4 * delta
        why: "You put the radii into $4*P*L/(pi*E*d1*d2)$, which takes the diameters."
  - ask: ratio
    marks: 1
    difficulty: medium
    types: nat
    text: >
      A long, solid circular tie tapers uniformly in diameter from {{ d1 }} to {{ d2 }}. A uniform tie of the same
      length and material has the mean of these diameters. Find the ratio of the elastic extension of the tapered tie
      to that of the uniform one, under equal pulls.
  - ask: delta_flat
    marks: 2
    difficulty: hard
    require: [30 MPa <= P / (b2 * t) <= 160 MPa]
    figure: {kind: tapered-bar, length: L, large: b1, small: b2, pull: P, flat: true}
    text: >
      A flat {{ name }} link, {{ L }} long and {{ t }} thick, tapers uniformly in width from {{ b1 }} to {{ b2 }}.
      Young's modulus is {{ E }}. Find its extension under an axial pull of {{ P }}.
  - id: extension-in-symbols
    ask: delta
    form: symbolic
    set: {d1: 2 * d2}
    stem: A solid round bar of length {{ L }} tapers uniformly from a diameter {{ d2 }} to twice that. Young's modulus is {{ E }}.
    text: What is its extension under an axial pull {{ P }}?
