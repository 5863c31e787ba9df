id: hole-factor-from-chart
title: A stress concentration factor read from a chart or a table
topic: stress-concentration
idea: "The stress peaks at the edge of the hole, at a multiple of the mean stress on the net section that depends only on $d/w$."
tables:
  hole:
    # From the cubic fit 3 - 3.13 q + 3.66 q^2 - 1.53 q^3, for the net section.
    columns: {d/w: "", Kt: ""}
    rows: [[0, 3.0], [0.1, 2.72], [0.2, 2.51], [0.3, 2.35], [0.4, 2.24], [0.5, 2.16], [0.6, 2.11]]
givens:
  w: {unit: mm, from: 60, to: 150, step: 10}
  d: {unit: mm, from: 8, to: 60, step: 2}
  t: {unit: mm, choose: [6, 8, 10, 12, 16]}
  P: {unit: kN, from: 10, to: 90, step: 5}
positive: [w, d, t]
possible: [d <= 0.6 * w]
require: [0.12 <= q <= 0.55, 30 <= sigma_0 <= 110]
steps:
  q: {say: The hole as a share of the width, is: d / w}
  Kt: {say: Stress concentration factor, table: hole, at: q}
  sigma_0: {say: Nominal stress on the net section, is: P / ((w - d) * t), unit: MPa}
  sigma_max: {say: Stress at the edge of the hole, is: Kt * sigma_0, unit: MPa}
mistakes:
  gross-section:
    step: sigma_0
    is: P / (w * t)
    why: You used the gross section. These factors go with the stress on the net section.
  small-hole-factor: {step: Kt, is: 3, why: You took the factor as 3. That holds only for a tiny hole in a wide plate.}
  no-factor: {step: sigma_max, is: sigma_0, why: That is the nominal stress. Multiply it by $Kt$.}
  one-side-only: {step: sigma_0, is: 2 * sigma_0, why: You put the whole pull on the strip at one side of the hole. The two strips share it.}
stem: >
  A plate {{ w }} wide and {{ t }} thick has a central hole of diameter {{ d }}, and carries a pull of {{ P }}.
questions:
  - id: from-chart
    ask: sigma_max
    marks: 2
    read: {Kt: y}
    text: >
      The chart gives $Kt$, based on the **net** section, against the hole's diameter over the plate's width. Find the
      greatest stress in the plate.
    figure:
      kind: drawing
      says: A chart of the stress concentration factor, which falls from 3 as the hole grows.
      width: 180
      height: 120
      parts:
        - kind: axes
          grid: true
          x: {text: $d/w$, to: 0.6, step: 0.1, divisions: 2}
          y: {text: $Kt$, from: 2, to: 3, step: 0.2, divisions: 2}
        - {kind: curve, over: q, from: 0, to: 0.6, y: Kt}
  - id: from-table
    ask: sigma_max
    marks: 2
    read: {Kt: table}
    table: hole
    text: >
      The table gives $Kt$, based on the **net** section, against the hole's diameter over the plate's width.
      Interpolate linearly, and find the greatest stress in the plate.
