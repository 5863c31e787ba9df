id: ball-bearing-equivalent-load
title: A ball bearing under radial load and thrust
topic: bearings
idea: "The factors $X$ and $Y$ turn a radial load and a thrust into the one radial load that would give the bearing the same life."
tables:
  # Typical of single-row deep-groove bearings. share is the thrust over the static load rating.
  factors:
    columns: {share: "", e: "", Y: ""}
    rows: [[0.025, 0.22, 2], [0.04, 0.24, 1.8], [0.07, 0.27, 1.6], [0.13, 0.31, 1.4], [0.25, 0.37, 1.2]]
givens:
  F_r: {unit: kN, from: 2, to: 10, step: 0.5}
  F_a: {unit: kN, from: 0.6, to: 5, step: 0.2}
  X: {choose: [0.56], default: 0.56}
  Y: {table: factors}
  e: {table: factors, default: 0}
  V: {choose: [1], default: 1}
  share: {table: factors}
  C: {unit: kN, is: 1.5 * F_a / share, step: 1, default: 50}
  N: {unit: rpm, choose: [400, 500, 600, 720, 900, 1000, 1200, 1440], default: 1000}
positive: [V, C, N]
possible:
  - F_r >= 0
  - F_a >= 0
  - F_r + F_a > 0
require:
  - F_a <= 0.9 * F_r
  - abs(F_a / F_r - e) >= 0.03
steps:
  P:
    say: Equivalent radial load
    is: bearing_equivalent_load(X, V, F_r, Y, F_a) if F_a > e * V * F_r else V * F_r
    unit: kN
  L_10: {say: "Rating life of a ball bearing, in millions of revolutions", is: "bearing_rating_life(C, P, 3)"}
  L_h: {say: Running time, is: "bearing_running_time(L_10, N)", unit: h}
mistakes:
  vector-sum: {step: P, is: sqrt(F_r^2 + F_a^2), when: F_a > e * V * F_r, why: You added the loads as vectors. They combine through the factors $X$ and $Y$.}
  plain-sum: {step: P, is: F_r + F_a, why: You added the loads with no factors.}
  factors-swapped: {step: P, is: Y * V * F_r + X * F_a, why: You swapped the factors. $X$ goes with the radial load and $Y$ with the thrust.}
  limit-ignored:
    step: P
    is: bearing_equivalent_load(X, V, F_r, Y, F_a)
    when: F_a <= e * V * F_r
    why: The thrust is below the limit, so $X$ is 1 and $Y$ is 0.
  thrust-left-out: {step: P, is: V * F_r, when: F_a > e * V * F_r, for: [P, L_h], why: "You left out the thrust. That is allowed only when $F_a/F_r$ is below the limit."}
  radial-factor-kept-at-one: {step: P, is: V * F_r + Y * F_a, when: F_a > e * V * F_r, for: [P, L_h], why: "You kept $X$ at 1. Once the thrust counts, it is 0.56."}
  exponent-for-rollers: {step: L_10, is: (C / P)^(10 / 3), for: [L_h], why: "You used 10/3, which is the exponent for rollers."}
figure: {kind: rolling-bearing-section, radial: F_r, axial: F_a}
stem: >
  A deep-groove ball bearing on a worm shaft carries a radial load $F_r$ = {{ F_r }} and a thrust $F_a$ = {{ F_a }}. Its
  inner ring rotates, and the rotation factor is {{ V }}. When $F_a/F_r$ exceeds {{ e }}, the radial factor is $X$ = {{ X }}
  and the thrust factor is $Y$ = {{ Y }}; otherwise they are 1 and 0.
questions:
  - {ask: P, marks: 1, difficulty: easy, require: [F_a > e * F_r], text: Find the equivalent dynamic load.}
  - ask: L_h
    marks: 2
    difficulty: medium
    require: [C <= 120, 1000 <= L_h <= 40000]
    text: The basic dynamic load rating is {{ C }}. Find the life at 90% reliability when the shaft runs at {{ N }}.
  - id: thrust-for-life
    ask: F_a
    knowing: [L_10]
    marks: 2
    require: [C <= 120, F_a > 1.3 * e * F_r, 50 <= L_10 <= 3000]
    without: [vector-sum, limit-ignored, factors-swapped]
    stem: >
      A deep-groove ball bearing carries a radial load $F_r$ = {{ F_r }} and a thrust {{ F_a }}. The rotation factor is
      {{ V }}. When $F_a/F_r$ exceeds {{ e }}, the radial factor is $X$ = {{ X }} and the thrust factor is $Y$ = {{ Y }};
      otherwise they are 1 and 0.
    mistakes:
      roller-exponent: {step: L_10, is: (C / P)^(10 / 3), why: "You used 10/3, which is the exponent for rollers."}
      radial-factor-left-out: {step: P, is: F_r + Y * F_a, why: You left out the radial factor $X$.}
      thrust-factor-left-out: {step: P, is: X * F_r + F_a, why: You left out the thrust factor $Y$.}
    text: >
      The basic dynamic load rating is {{ C }}. Find the thrust at which the rating life is {{ L_10 }} million
      revolutions.
