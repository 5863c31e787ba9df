id: bearing-load-life-ratio
title: Life of a rolling bearing after a change of load or speed
topic: bearings
idea: "A bearing's life in revolutions varies inversely as a power of its load, so the load rating cancels when two duties are compared."
tables:
  kinds:
    columns: {kind: "", roller: ""}
    rows: [[ball, 0], [roller, 1]]
givens:
  kind: {table: kinds}
  roller: {table: kinds, told_by: kind, default: 0}
  P1: {unit: kN, from: 4, to: 30, step: 1}
  P2: {unit: kN, from: 2, to: 40, step: 1}
  L1: {unit: h, choose: [3000, 4000, 5000, 6000, 8000, 9000, 10000, 12000], default: 8000}
  N1: {unit: rpm, choose: [500, 600, 750, 1000, 1200, 1500], default: 1000}
  N2: {unit: rpm, choose: [500, 600, 750, 1000, 1200, 1500, 2000], default: 1000}
positive: [P1, P2, L1, N1, N2]
possible:
  - roller == 0 or roller == 1
require:
  - 1.3 * P1 <= P2 <= 2 * P1 or 1.3 * P2 <= P1 <= 2 * P2
steps:
  k: {say: Load–life exponent for this kind of bearing, is: 10 / 3 if roller == 1 else 3, since: false}
  r: {say: "For one bearing $L*P^k$ is constant, so the life in revolutions changes by the factor", is: (P1 / P2)^k}
  L2: {say: The time is the revolutions over the speed, is: L1 * r if N1 == N2 else L1 * r * N1 / N2, since: false, unit: h}
mistakes:
  wrong-exponent:
    step: k
    is: 3 if roller == 1 else 10 / 3
    why: You used the exponent of the other kind of bearing. It is 3 for balls and 10/3 for rollers.
  no-exponent: {step: r, is: P1 / P2, why: You took life as inversely proportional to load. The ratio of loads is raised to the exponent.}
  ratio-inverted: {step: r, is: (P2 / P1)^k, why: You inverted the ratio. A heavier load gives a shorter life.}
  speed-ignored: {step: L2, is: L1 * r, when: N1 != N2, why: You left out the change of speed. The load fixes the life in revolutions.}
  square-law:
    step: r
    is: (P1 / P2)^2
    why: You squared the ratio of loads. The exponent is 3 for balls and 10/3 for rollers.
  root-for-power: {step: r, is: (P1 / P2)^(1 / k), why: "You took the root of the ratio of loads. The root gives a load from a life, and the power a life from a load."}
  speeds-inverted: {step: L2, is: L1 * r * N2 / N1, when: N1 != N2, why: "You inverted the ratio of speeds. A faster bearing uses up its revolutions sooner."}
questions:
  - ask: r
    marks: 1
    difficulty: easy
    require: [P2 < P1]
    text: >
      The equivalent load on a {{ kind }} bearing is reduced from {{ P1 }} to {{ P2 }}.
      {% if roller == 1 %}Take the load–life exponent as 10/3.{% endif %}
      By what factor is its rating life in revolutions multiplied?
  - ask: L2
    marks: 1
    difficulty: easy
    set: {N1: 1000, N2: 1000}
    text: >
      A {{ kind }} bearing in a fan has a rating life of {{ L1 }} under an equivalent load of {{ P1 }}.
      {% if roller == 1 %}Take the load–life exponent as 10/3.{% endif %}
      Find its rating life at the same speed under {{ P2 }}.
  - id: new-speed
    ask: L2
    marks: 2
    difficulty: medium
    require: [N1 != N2, 500 <= L2 <= 60000]
    text: >
      Two identical {{ kind }} bearings are used in a mill. The first carries an equivalent load of {{ P1 }} at {{ N1 }},
      and has a rating life of {{ L1 }}. The second carries {{ P2 }} at {{ N2 }}.
      {% if roller == 1 %}Take the load–life exponent as 10/3.{% endif %}
      Find the rating life of the second.
  - id: which-lasts-longer
    marks: 2
    set: {roller: 0}
    require: [N1 != N2, (P2 - P1) * (N2 - N1) < 0, abs(L2 / L1 - 1) >= 0.08]
    text: >
      Two identical ball bearings are compared. The first carries {{ P1 }} at {{ N1 }}, and has a rating life of
      {{ L1 }}. The second carries {{ P2 }} at {{ N2 }}. The second has a rating life of
    options:
      - say: more revolutions and more hours
        is: r > 1 and L2 > L1
        why: That needs a lighter load, whose cube outweighs any rise in speed.
      - say: more revolutions but fewer hours
        is: r > 1 and L2 < L1
        why: That needs a lighter load, and a rise in speed that outweighs its cube.
      - say: fewer revolutions but more hours
        is: r < 1 and L2 > L1
        why: That needs a heavier load, and a fall in speed that outweighs its cube.
      - say: fewer revolutions and fewer hours
        is: r < 1 and L2 < L1
        why: That needs a heavier load, whose cube outweighs any fall in speed.
