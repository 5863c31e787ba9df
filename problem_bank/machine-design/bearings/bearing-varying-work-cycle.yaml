id: bearing-varying-work-cycle
title: A ball bearing under a varying work cycle
topic: bearings
idea: "Each revolution damages a ball bearing as the cube of its load, so the equivalent load is a cubic mean taken over the revolutions."
givens:
  P1: {unit: kN, from: 2, to: 6, step: 0.5}
  P2: {unit: kN, from: 7, to: 12, step: 1}
  P3: {unit: kN, from: 3, to: 8, step: 1, default: 0}
  t1: {unit: percent, from: 20, to: 70, step: 5}
  t3: {unit: percent, from: 15, to: 40, step: 5, default: 0}
  t2: {unit: percent, is: 1 - t1 - t3, step: 1}
  N1: {unit: rpm, choose: [900, 1000, 1200, 1500], default: 1000}
  N2: {unit: rpm, choose: [300, 400, 500, 600], default: 1000}
  N3: {unit: rpm, choose: [700, 750, 800], default: 1000}
  C: {unit: kN, from: 30, to: 70, step: 2, default: 50}
  roller: {choose: [0], default: 0}
positive: [N1, N2, N3, C]
possible:
  - roller == 0 or roller == 1
  - min(P1, P2, P3) >= 0
  - min(t1, t2, t3) >= 0
  - abs(t1 + t2 + t3 - 1) < 0.002
require:
  - t2 >= 15
  - P3 != P1 and P3 != P2
steps:
  N_m:
    say: Mean speed
    is: t1 * N1 + t2 * N2 + t3 * N3 if t3 > 0 else t1 * N1 + t2 * N2
    since: false
    unit: rpm
  f1: {say: Share of the revolutions made in the first part, is: t1 * N1 / N_m}
  f2: {say: Share in the second part, is: t2 * N2 / N_m}
  P_e:
    say: Each revolution does damage as its load raised to the load–life exponent. Steady load for the same damage
    is: >
      (f1 * P1^(10 / 3) + f2 * P2^(10 / 3) + (1 - f1 - f2) * P3^(10 / 3))^(3 / 10) if roller == 1
      else cbrt(f1 * P1^3 + f2 * P2^3 + (1 - f1 - f2) * P3^3) if t3 > 0 else cbrt(f1 * P1^3 + f2 * P2^3)
    since: false
    unit: kN
  k: {say: Load–life exponent for this kind of bearing, is: 10 / 3 if roller == 1 else 3, since: false}
  L_10: {say: "Rating life, in millions of revolutions", is: "bearing_rating_life(C, P_e, k)"}
  L_h: {say: Running time at the mean speed, is: "bearing_running_time(L_10, N_m)", unit: h}
mistakes:
  arithmetic-mean:
    step: P_e
    is: f1 * P1 + f2 * P2 + (1 - f1 - f2) * P3
    why: You averaged the loads. Damage goes as the cube of the load, so average the cubes.
  weighted-by-time:
    step: P_e
    is: cbrt(t1 * P1^3 + t2 * P2^3 + t3 * P3^3)
    when: N1 != N2
    why: You weighted the loads by time. The speeds differ, so weight them by revolutions.
  greatest-load: {step: P_e, is: "max(P1, P2, P3)", why: You used the greatest load as if it acted all the time.}
  mean-of-squares:
    step: P_e
    is: sqrt(f1 * P1^2 + f2 * P2^2 + (1 - f1 - f2) * P3^2)
    why: You took the root mean square of the loads. Damage goes as the cube.
  shares-cubed: {step: P_e, is: cbrt((f1 * P1)^3 + (f2 * P2)^3 + ((1 - f1 - f2) * P3)^3), why: "You cubed the shares along with the loads. Only the loads are cubed."}
  cubes-not-weighted: {step: P_e, is: cbrt((P1^3 + P2^3 + P3^3) / (3 if t3 > 0 else 2)), when: abs(f1 - f2) > 0.05, why: "You gave every load the same weight. Weight each by its share of the revolutions."}
figure:
  kind: bearing-duty-cycle
  parts: [{load: P1, share: t1, speed: N1}, {load: P2, share: t2, speed: N2}, {load: P3, share: t3, speed: N3}]
stem: >
  A ball bearing in a machine tool repeats a work cycle. It carries a radial load of {{ P1 }} at {{ N1 }} for {{ t1 }} of
  the time, {{ P2 }} at {{ N2 }} for {{ t2 }}, and {{ P3 }} at {{ N3 }} for the remaining {{ t3 }}.
questions:
  - id: steady-speed
    ask: P_e
    marks: 1
    difficulty: easy
    set: {t3: 0, P3: 0, N1: 1000, N2: 1000, N3: 1000, roller: 0}
    figure:
      kind: bearing-duty-cycle
      parts: [{load: P1, share: t1}, {load: P2, share: t2}]
    stem: >
      A ball bearing in a press runs at a constant {{ N1 }}. It carries a radial load of {{ P1 }} for {{ t1 }} of the time,
      and {{ P2 }} for the remaining {{ t2 }}.
    text: Find the steady radial load that would give the same life.
  - id: two-loads
    ask: P_e
    marks: 2
    difficulty: medium
    set: {t3: 0, P3: 0, N3: 1000, roller: 0}
    figure:
      kind: bearing-duty-cycle
      parts: [{load: P1, share: t1, speed: N1}, {load: P2, share: t2, speed: N2}]
    stem: >
      A ball bearing in a hoist carries a radial load of {{ P1 }} at {{ N1 }} for {{ t1 }} of its running time, and
      {{ P2 }} at {{ N2 }} for the remaining {{ t2 }}.
    text: Find the steady radial load that would give the same life in revolutions.
  - ask: P_e
    marks: 2
    difficulty: medium
    set: {roller: 0}
    text: Find the steady radial load that would give the same life in revolutions.
  - ask: L_h
    marks: 2
    difficulty: hard
    set: {roller: 0}
    text: Its basic dynamic load rating is {{ C }}. Find its life at 90% reliability.
