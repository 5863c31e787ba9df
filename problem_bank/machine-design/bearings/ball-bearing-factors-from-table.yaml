id: ball-bearing-factors-from-table
title: Radial and thrust factors of a ball bearing, read from a table
topic: bearings
idea: "Thrust changes the angle at which the balls bear, so its share of the equivalent load depends on its size against the static rating."
tables:
  factors:
    # Typical of single-row deep-groove bearings with normal clearance.
    columns: {F_a/C_0: "", e: "", Y: ""}
    rows: [[0.025, 0.22, 2], [0.04, 0.24, 1.8], [0.07, 0.27, 1.6], [0.13, 0.31, 1.4], [0.25, 0.37, 1.2], [0.5, 0.44, 1]]
givens:
  F_r: {unit: kN, from: 2, to: 8, step: 0.5}
  F_a: {unit: kN, from: 0.8, to: 4, step: 0.2}
  C_0: {unit: kN, from: 14, to: 36, step: 2}
  C: {unit: kN, is: 1.6 * C_0, step: 1}
  N: {unit: rpm, choose: [400, 500, 600, 720, 900, 1200, 1440], default: 1000}
positive: [F_r, C_0, C, N]
possible: [0.025 <= F_a / C_0 <= 0.5]
require: [0.03 <= q <= 0.3, 1.25 * e * F_r <= F_a <= F_r]
steps:
  q: {say: The factors depend on the thrust as a share of the static rating, is: F_a / C_0}
  e: {say: Limit of $F_a/F_r$ below which the thrust does not count, table: factors, column: e, at: q}
  Y: {say: Thrust factor, table: factors, column: Y, at: q}
  P: {say: Equivalent load, is: 0.56 * F_r + Y * F_a if F_a / F_r > e else F_r, unit: kN}
  L_10: {say: "Rating life, in millions of revolutions", is: "bearing_rating_life(C, P, 3)"}
  L_h: {say: Running time, is: "bearing_running_time(L_10, N)", unit: h}
mistakes:
  thrust-left-out: {step: P, is: F_r, why: You left out the thrust. That is allowed only when $F_a/F_r$ is below $e$.}
  radial-factor-left-out: {step: P, is: F_r + Y * F_a, why: "You kept $X$ at 1. Once the thrust counts, it is 0.56."}
  factors-exchanged: {step: P, is: Y * F_r + 0.56 * F_a, why: You exchanged the factors. $X$ goes with the radial load.}
  limit-as-factor:
    step: P
    is: "0.56 * F_r + e * F_a"
    why: You used $e$ as the thrust factor. It is only the limit of $F_a/F_r$.
  static-rating: {step: L_10, is: (C_0 / P)^3, why: You used the static rating. Life rests on the dynamic one.}
  roller-exponent: {step: L_10, is: (C / P)^(10 / 3), why: "You used 10/3, which is the exponent for rollers."}
stem: >
  A deep-groove ball bearing, whose inner ring rotates, has a static load rating $C_0$ = {{ C_0 }}. It carries a radial
  load $F_r$ = {{ F_r }} and a thrust $F_a$ = {{ F_a }}. If $F_a/F_r$ exceeds $e$, then $X$ = 0.56 and $Y$ is as in the
  table; otherwise $X$ = 1 and $Y$ = 0. Interpolate linearly.
questions:
  - ask: P
    marks: 2
    read: {Y: table, e: table}
    table: factors
    text: Find the equivalent dynamic load.
  - ask: L_h
    marks: 2
    difficulty: hard
    read: {Y: table, e: table}
    table: factors
    require: [1000 <= L_h <= 30000]
    text: Its dynamic load rating is {{ C }}. Find its rating life at {{ N }}.
