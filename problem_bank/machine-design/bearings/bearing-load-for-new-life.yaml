id: bearing-load-for-new-life
title: Load on a rolling bearing for a different life
topic: bearings
idea: "A bearing trades load for life by a power law, so one known load and life fix every other pair."
tables:
  kinds:
    columns: {kind: "", roller: ""}
    rows: [[ball, 0], [roller, 1]]
givens:
  kind: {table: kinds}
  roller: {table: kinds, told_by: kind, default: 0}
  P1: {unit: kN, from: 4, to: 30, step: 1}
  L1: {choose: [27, 40, 60, 64, 80, 100, 125, 150, 200, 250, 300, 540]}
  L2: {choose: [50, 120, 160, 240, 400, 500, 600, 800], default: 1}
positive: [P1, L1, L2]
possible:
  - roller == 0 or roller == 1
require:
  - 1.5 * L1 <= L2 <= 8 * L1
steps:
  k: {say: Load–life exponent for this kind of bearing, is: 10 / 3 if roller == 1 else 3, since: false}
  P2: {say: For one bearing $L*P^k$ is constant, is: P1 * (L1 / L2)^(1 / k), unit: kN}
  C: {say: The rating is the load for a life of one million revolutions, is: "P1 * bearing_loading_ratio(L1, k)", unit: kN}
mistakes:
  wrong-exponent:
    step: k
    is: 3 if roller == 1 else 10 / 3
    why: You used the exponent of the other kind of bearing. It is 3 for balls and 10/3 for rollers.
  no-exponent: {step: P2, is: P1 * L1 / L2, why: You took load as inversely proportional to life. It goes as a root of the life.}
  ratio-inverted: {step: P2, is: P1 * (L2 / L1)^(1 / k), why: You inverted the ratio. A longer life needs a lighter load.}
  divided-by-root: {step: C, is: P1 / L1^(1 / k), why: You divided by the root of the life. A life of only one million revolutions allows a heavier load.}
  square-root: {step: C, is: P1 * sqrt(L1), why: You took the square root of the life. The root is that of the load–life exponent.}
  square-root-of-lives:
    step: P2
    is: P1 * sqrt(L1 / L2)
    why: You took the square root of the ratio of lives. The root is that of the load–life exponent.
  load-as-rating: {step: C, is: P1, why: "That is the load for the given life. The rating is the load for one million revolutions."}
stem: >
  Under a radial load of {{ P1 }}, a {{ kind }} bearing has a rating life of {{ L1 }} million revolutions.
  {% if roller == 1 %}Take the load–life exponent as 10/3.{% endif %}
questions:
  - ask: P2
    marks: 1
    difficulty: medium
    text: Find the radial load at which its rating life would be {{ L2 }} million revolutions.
  - {ask: C, marks: 1, difficulty: easy, idea: "The dynamic load rating is the load for a life of one million revolutions, so it lies on the same load–life curve as the given load.", text: Find its basic dynamic load rating.}
