id: rolling-bearing-life
title: Rating life of a ball or roller bearing
topic: bearings
idea: "The rating $C$ is the load for a life of one million revolutions, and the life at any other load goes as a power of $C/P$."
tables:
  kinds:
    columns: {kind: "", roller: ""}
    rows: [[ball, 0], [roller, 1]]
givens:
  n: {choose: [1.2, 1.25, 1.5, 1.6, 2.5, 3], default: 1}
  kind: {table: kinds}
  roller: {table: kinds, told_by: kind, default: 0}
  C: {unit: kN, from: 14, to: 80, step: 1}
  P: {unit: kN, from: 2, to: 16, step: 0.5}
  N: {unit: rpm, choose: [300, 400, 500, 600, 720, 900, 1000, 1200, 1440], default: 1000}
positive: [C, P, N]
possible:
  - roller == 0 or roller == 1
require:
  - 3 * P <= C <= 9 * P
steps:
  k: {say: Load–life exponent for this kind of bearing, is: 10 / 3 if roller == 1 else 3, since: false}
  L_10: {say: "Rating life, in millions of revolutions", is: "bearing_rating_life(C, P, k)"}
  L_h: {say: Running time, is: "bearing_running_time(L_10, N)", unit: h}
mistakes:
  wrong-exponent:
    step: k
    is: 3 if roller == 1 else 10 / 3
    why: You used the exponent of the other kind of bearing. It is 3 for balls and 10/3 for rollers.
  no-exponent: {step: L_10, is: C / P, why: You took life as inversely proportional to load. The ratio $C/P$ is raised to the exponent.}
  minutes-as-hours: {step: L_h, is: 60 * L_h, why: Revolutions over rpm is a time in minutes. Divide it by 60.}
figure: {kind: rolling-bearing-section, radial: P, roller: roller}
stem: >
  A {{ kind }} bearing on a pump shaft has a basic dynamic load rating of {{ C }}, and carries a steady equivalent radial
  load of {{ P }}.
  {% if roller == 1 %}Take the load–life exponent as 10/3.{% endif %}
questions:
  - {ask: L_10, marks: 1, difficulty: easy, mistakes: {square-law: {step: L_10, is: (C / P)^2, why: "You squared the load ratio. The exponent is 3 for balls and 10/3 for rollers."}}, text: "Find its life at 90% reliability, in millions of revolutions."}
  - ask: L_h
    marks: 2
    difficulty: easy
    require: [1000 <= L_h <= 40000]
    mistakes:
      square-law: {step: L_10, is: (C / P)^2, why: "You squared the load ratio. The exponent is 3 for balls and 10/3 for rollers."}
    text: The shaft runs at {{ N }}. Find the life of the bearing at 90% reliability.
  - id: hours-after-change
    ask: L_h
    set: {roller: 0}
    change: {P: P / 2, N: n * N}
    figure: none
    stem: >
      The load on a ball bearing is halved, and its speed is made {{ n }} times as great.
    text: >
      By what factor is its rating life in hours multiplied?
  - id: speed-for-life
    ask: N
    knowing: [L_h]
    marks: 2
    require: [1000 <= L_h <= 40000]
    without: [minutes-as-hours]
    mistakes:
      hours-as-minutes: {step: N, is: "60 * N", why: That is the number of revolutions in an hour. Divide it by 60.}
      square-law:
        step: L_10
        is: (C / P)^2
        why: You squared the load ratio. The exponent is 3 for balls and 10/3 for rollers.
    text: >
      Find the greatest speed at which nine in ten such bearings will last {{ L_h }}.
  - id: life-against-load
    set: {roller: 0}
    in_symbols: true
    figure: none
    without: [wrong-exponent, no-exponent]
    mistakes:
      straight-fall:
        step: L_10
        is: "512 * (1 - 3 * P / C) + 60"
        why: That is a straight line only on logarithmic scales.
      knee:
        step: L_10
        is: max(L_10, 240)
        why: The curve has no knee. The rating life goes on falling as the load rises.
      ratio-inverted:
        step: L_10
        is: "512 * (3 * P / C)^3"
        why: You inverted the ratio of rating to load. A heavier load gives a shorter life.
      slow-then-fast:
        step: L_10
        is: "512 * (1 - (3 * P / C)^3)"
        why: Life varies as the inverse cube of the load, so it falls fastest at light loads.
    stem: >
      A ball bearing has a dynamic load rating {{ C }}.
    text: >
      On linear scales, which shows its rating life against its load {{ P }}?
    draw:
      kind: drawing
      says: The rating life against the load.
      width: 110
      height: 60
      parts:
        - {kind: axes, x: {text: $P$}, y: {text: $L_10$}}
        - {kind: curve, over: P, from: C / 8, to: C / 3, y: L_10}
