id: column-curves
title: Failure stress against slenderness
topic: columns
idea: "A more slender strut buckles at a lower stress, so its slenderness decides how much stress it may carry."
tables:
  design:
    columns: {lam: "", sigma_a: MPa}
    rows: [[40, 138], [60, 122], [80, 101], [100, 80], [120, 63], [140, 50], [160, 40]]
  ends:
    columns: {ends: "", K: ""}
    rows:
      - [fixed at one end and free at the other, 2]
      - [fixed at both ends, 0.5]
givens:
  d: {unit: mm, from: 30, to: 80, step: 2}
  L: {unit: mm, from: 400, to: 4000, step: 50}
  ends: {table: ends}
  K: {table: ends, told_by: ends}
  r: {is: K / 2, default: 1}
positive: [d, L, K]
require: [80 <= lam <= 135]
steps:
  k: {say: Radius of gyration, is: d / 4, unit: mm}
  lam: {say: "Slenderness ratio, where $K*L$ is the effective length for these ends", is: K * L / k}
  sigma_a: {say: Permissible stress at that slenderness, table: design, at: lam, unit: MPa}
  P: {say: Permissible load, is: sigma_a * pi * d^2 / 4, unit: kN}
  s:
    say: >
      The column yields or buckles, whichever needs less stress. At $r$ times the slenderness where the two are equal, the
      failure stress over the yield stress is
    is: 1 if r < 1 else 1 / r^2
mistakes:
  actual-length: {step: lam, is: L / k, when: 40 <= L / k <= 160, why: You used the actual length in place of the effective length.}
  radius-as-gyration: {step: k, is: d / 2, why: You used the radius of the bar. Its radius of gyration is $d/4$.}
  polar-gyration: {step: k, is: d / sqrt(8), why: You found the radius of gyration from the polar moment.}
  diameter-as-radius: {step: P, is: 4 * P, why: You used the diameter as the radius in the area.}
  as-short: {step: P, is: 138 MPa * pi * d^2 / 4, why: "You used the highest stress shown, which is for a stocky column."}
  radius-in-area:
    step: P
    is: P / 4
    why: "You put the radius into $pi*d^2/4$."
  ends-allowed-for-twice:
    step: P
    is: P / K
    when: K > 1
    why: "You also divided the load by the factor for the ends. The effective length has already allowed for them."
stem: A solid round strut, {{ d }} in diameter and {{ L }} long, is {{ ends }}. Use the theoretical effective length.
questions:
  - id: from-chart
    ask: P
    marks: 2
    read: {sigma_a: y}
    text: >
      The chart gives the permissible stress against the effective length over the radius of gyration. Find the permissible
      axial load.
    figure:
      kind: drawing
      says: A chart of permissible stress, which falls as the slenderness ratio grows.
      width: 190
      height: 140
      parts:
        - kind: axes
          grid: true
          x: {text: $lam$, from: 40, to: 160, step: 20, divisions: 2}
          y: {text: $sigma_a$, from: 40 MPa, to: 140 MPa, step: 20 MPa, divisions: 2, unit: MPa}
        - {kind: curve, over: lam, from: 40, to: 160, y: sigma_a}
  - id: from-table
    mistakes:
      next-row:
        step: sigma_a
        is: 80 MPa if lam <= 100 else (63 MPa if lam <= 120 else 50 MPa)
        when: 80 < lam < 95 or 100 < lam < 115 or lam > 120
        why: "You took the row for the next higher slenderness. Interpolate between the rows."
    ask: P
    marks: 2
    read: {sigma_a: table}
    table: design
    text: >
      The table gives the permissible stress $sigma_a$ against $lam$, the effective length over the radius of gyration.
      Interpolate linearly, and find the permissible axial load.
  - id: ideal-curve
    idea: "A stocky column yields at a fixed stress, while a slender one buckles sooner, at Euler's stress."
    stem: Perfectly straight columns are made of one elastic, perfectly plastic material.
    text: Which shows their mean stress at failure against their slenderness ratio?
    mistakes:
      rising: {step: s, is: "min(1, r^2 / 2)", why: "A more slender column is weaker, not stronger."}
      yield-only: {step: s, is: 1, why: A slender column buckles before it yields.}
      bulging: {step: s, is: "min(1, 1 - (r^2 - 1) / 8)", why: "Euler's stress varies inversely as the square of the slenderness, and never reaches zero."}
    draw:
      kind: drawing
      says: Failure stress against slenderness ratio.
      width: 110
      height: 60
      parts:
        - {kind: axes, x: {text: $lam$, from: 0, to: 3}, y: {text: $sigma$, from: 0, to: 1.2}}
        - {kind: curve, over: r, from: 0.01, to: 3, y: s}
