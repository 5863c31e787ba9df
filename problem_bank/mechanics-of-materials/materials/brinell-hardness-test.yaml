id: brinell-hardness-test
title: Brinell hardness
topic: materials
idea: "The Brinell number is the load divided by the curved area of the impression, which is a cap of the ball."
tables:
  brinell-loads:
    columns: {D: mm, P: kgf}
    rows: [[10, 3000], [10, 1500], [10, 1000], [10, 500], [5, 750], [5, 250]]
givens:
  D: {unit: mm, table: brinell-loads}
  P: {unit: kgf, table: brinell-loads}
  share: {from: 0.3, to: 0.58, step: 0.005}
  d: {unit: mm, is: share * D, step: 0.025, default: 1}
  H: {unit: kgf/mm^2, is: "brinell_hardness(P, D, d)", step: 1, symbol: HB, default: 1000}
positive: [P, D, d, H]
possible:
  - d <= D
require:
  - H >= 35
steps:
  HB:
    say: The Brinell number is the load over the curved area of the impression
    is: brinell_hardness(P, D, d)
    unit: kgf/mm^2
  h:
    say: The curved area of the impression is $pi*D*h$, so its depth is
    is: P / (pi * D * H)
    unit: mm
  d_found:
    say: Diameter of a spherical cap of that depth
    is: 2 * sqrt(h * (D - h))
    unit: mm
    symbol: d
mistakes:
  projected-area:
    step: HB
    is: P / circle_area(d)
    when: d >= 0.42 * D
    why: You used the flat area of the impression. The Brinell number uses its curved area.
  two-left-out:
    step: HB
    is: HB / 2
    also: {h: h / 2}
    for: HB
    why: You left out the 2. The depth of the impression is half of $D - sqrt(D^2 - d^2)$.
  load-in-newtons:
    step: HB
    is: 9.81 * HB
    why: You put the load in newtons. The Brinell number takes it in kgf.
  radius-for-diameter:
    step: d_found
    is: d_found / 2
    why: That is the radius of the impression.
  ball-radius-in-area:
    step: h
    is: 2 * h
    why: You used $pi*R*h$ for the curved area. It is $2*pi*R*h$, or $pi*D*h$.
stem: In a Brinell test on a casting, a ball of diameter {{ D }} is pressed in with a load of {{ P }}.
questions:
  - ask: HB
    difficulty: easy
    figure: {kind: brinell-indentation, load: P, ball: D, impression: d}
    text: The impression has a diameter of {{ d }}. Find the Brinell hardness number.
  - id: impression
    ask: d_found
    marks: 2
    figure: {kind: brinell-indentation, load: P, ball: D, impression: d_found}
    text: The Brinell hardness number is {{ H | number }}. Find the diameter of the impression.
