id: rolling-bearing-life
title: Rating life of a ball or roller bearing
topic: bearings
tables:
  kinds:
    columns: {kind: "", roller: ""}
    rows: [[ball, 0], [roller, 1]]
givens:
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
  - {ask: L_10, marks: 1, difficulty: easy, text: "Find its life at 90% reliability, in millions of revolutions."}
  - ask: L_h
    marks: 2
    difficulty: easy
    require: [1000 <= L_h <= 40000]
    text: The shaft runs at {{ N }}. Find the life of the bearing at 90% reliability.
