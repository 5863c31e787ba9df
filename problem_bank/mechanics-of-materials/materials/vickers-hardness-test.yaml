id: vickers-hardness-test
title: Vickers hardness
topic: materials
idea: "The Vickers number is the load over the sloping area of the impression, and that area goes as the square of the diagonal."
givens:
  P: {unit: kgf, choose: [5, 10, 20, 30, 50, 100]}
  H: {unit: kgf/mm^2, from: 150, to: 750, step: 10, symbol: HV, default: 200}
  d: {unit: mm, is: sqrt(1.8544 * P / H), step: 0.001, default: 1}
  n: {choose: [1.2, 1.5, 2, 2.5, 3], default: 2}
positive: [P, H, d]
steps:
  HV:
    say: The Vickers number is the load over the sloping area, $d^2/(2*sin(68 degree))$
    is: vickers_hardness(P, d)
    unit: kgf/mm^2
  d_found:
    say: The Vickers number is the load over the sloping area, $d^2/(2*sin(68 degree))$, so
    is: sqrt(2 * sin(68 degree) * P / H)
    unit: mm
    symbol: d
mistakes:
  projected-area:
    step: HV
    is: 2 * P / d^2
    also: {d_found: sqrt(2 * P / H)}
    why: You used the flat area of the impression, $d^2/2$. The Vickers number uses its sloping area.
  diagonal-as-side:
    step: HV
    is: P / d^2
    also: {d_found: sqrt(P / H)}
    why: You took $d^2$ as the area of the impression, but $d$ is its diagonal and its faces slope.
  whole-angle:
    step: HV
    is: 2 * sin(136 degree) * P / d^2
    also: {d_found: sqrt(2 * sin(136 degree) * P / H)}
    why: You used the sine of 136°. Each face makes half that angle with the axis.
  load-in-newtons:
    step: HV
    is: 9.81 * HV
    also: {d_found: sqrt(9.81) * d_found}
    why: You put the load in newtons. The Vickers number takes it in kgf.
stem: >
  In a Vickers test on a steel gear tooth, a square pyramid with 136° between opposite faces is pressed in with a load
  of {{ P }}.
questions:
  - ask: HV
    difficulty: easy
    figure: {kind: vickers-indentation, load: P, diagonal: d}
    text: The mean diagonal of the impression is {{ d }}. Find the Vickers hardness number.
  - id: diagonal
    ask: d_found
    decimals: 3
    figure: {kind: vickers-indentation, load: P, diagonal: d_found}
    text: The Vickers hardness number is {{ H | number }}. Find the diagonal of the impression.
  - id: hardness-compared
    ask: HV
    change: {P: 2 * P, d: n * d}
    stem: Two metals are given Vickers tests.
    text: >
      The second is tested with twice the load, and the diagonal of its impression is {{ n }} times as long. Its hardness
      number is that of the first multiplied by
