id: rolling-bearing-rating-needed
title: Load rating that a rolling bearing needs, or the load that it can take
topic: bearings
idea: "The life wanted, counted in millions of revolutions, fixes how many times the rating must exceed the load."
tables:
  kinds:
    columns: {kind: "", roller: ""}
    rows: [[ball, 0], [roller, 1]]
givens:
  kind: {table: kinds}
  roller: {table: kinds, told_by: kind, default: 0}
  P: {unit: kN, from: 2, to: 16, step: 0.5, default: 1}
  C: {unit: kN, from: 14, to: 80, step: 1, default: 1}
  N: {unit: rpm, choose: [300, 400, 500, 600, 720, 900, 1000, 1200, 1440]}
  L_h: {unit: h, choose: [2000, 3000, 4000, 5000, 6000, 8000, 10000, 12000, 15000, 20000]}
  Ka: {choose: [1.2, 1.3, 1.4, 1.5], default: 1}
positive: [P, C, N, L_h, Ka]
possible:
  - roller == 0 or roller == 1
steps:
  k: {say: Load–life exponent for this kind of bearing, is: 10 / 3 if roller == 1 else 3, since: false}
  L_10: {say: "Life wanted, in millions of revolutions", is: "bearing_million_revolutions(L_h, N)"}
  s: {say: Ratio of rating to load for that life, is: "bearing_loading_ratio(L_10, k)"}
  C_min: {say: Rating for the design load, is: s * Ka * P, unit: kN}
  P_max: {say: Greatest load, is: C / s, unit: kN}
mistakes:
  wrong-exponent:
    step: k
    is: 3 if roller == 1 else 10 / 3
    why: You used the exponent of the other kind of bearing. It is 3 for balls and 10/3 for rollers.
  hours-as-minutes: {step: L_10, is: L_10 / 60, why: You multiplied rpm by hours. There are 60 minutes in each hour.}
  square-root: {step: s, is: sqrt(L_10), why: You took the square root of the life. The root is that of the load–life exponent.}
  no-application-factor: {step: C_min, is: s * P, when: Ka != 1, why: You left out the application factor.}
  ratio-inverted:
    step: P_max
    is: C * s
    why: You multiplied the rating by the root of the life. A long life allows less load than the rating.
  hours-as-seconds: {step: L_10, is: 60 * L_10, for: [P_max], why: "You multiplied rpm by the life in seconds. Use the life in minutes."}
stem: >
  A {{ kind }} bearing in a gearbox must last {{ L_h }} at {{ N }}, with a reliability of 90%.
  {% if roller == 1 %}Take the load–life exponent as 10/3.{% endif %}
questions:
  - ask: C_min
    marks: 2
    difficulty: medium
    figure: {kind: rolling-bearing-section, radial: P, roller: roller}
    text: >
      The bearing carries a radial load of {{ P }}, which is to be multiplied by an application factor of {{ Ka }}. Find the least
      basic dynamic load rating that it needs.
  - ask: P_max
    marks: 2
    difficulty: medium
    figure: {kind: rolling-bearing-section, radial: P_max, roller: roller}
    text: The bearing's basic dynamic load rating is {{ C }}. Find the greatest steady radial load that it can carry.
