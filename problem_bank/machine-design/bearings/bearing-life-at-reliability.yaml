id: bearing-life-at-reliability
title: Life of a ball bearing at another reliability
topic: bearings
idea: "The rating life is the point at which 90% survive, and that one point fixes the rest of the Weibull curve."
givens:
  R: {unit: percent, choose: [95, 96, 97, 98, 99]}
  b: {choose: [1.17, 1.34, 1.5], default: 1.17}
  C: {unit: kN, from: 20, to: 70, step: 2}
  P: {unit: kN, from: 3, to: 12, step: 0.5}
  L: {from: 20, to: 300, step: 10, default: 100}
  n: {choose: [2, 3, 4], default: 1}
positive: [b, C, P, L, n]
possible:
  - 0 < R < 100
require:
  - 4 * P <= C <= 9 * P
steps:
  L_10: {say: "Life at 90% reliability, in millions of revolutions", is: "bearing_rating_life(C, P, 3)"}
  a_1: {say: Divide the Weibull relation at $R$ by that at 90%, is: "bearing_reliability_factor(R, b)"}
  L_R: {say: "Life at the higher reliability, in millions of revolutions", is: a_1 * L_10}
  x: {say: Ratio of $ln(1/R)$ at the life wanted to its value at the rating life, is: (L / L_10)^b}
  R_1: {say: Reliability of one bearing, is: 0.9^x, unit: percent}
  R_s: {say: All the bearings must survive, is: R_1^n, unit: percent}
mistakes:
  rating-life: {step: L_R, is: L_10, why: That is the life at 90% reliability. A higher reliability gives a shorter life.}
  slope-not-inverted: {step: a_1, is: (ln(R) / ln(0.9))^b, why: You raised the ratio of logarithms to $b$. Solving for the life gives the power $1/b$.}
  ratio-inverted: {step: a_1, is: 1 / a_1, why: You inverted the ratio of logarithms. A higher reliability gives a shorter life.}
  one-bearing: {step: R_s, is: R_1, why: That is the reliability of one bearing. All of them must survive.}
  life-ratio-inverted: {step: x, is: (L_10 / L)^b, why: You inverted the ratio of lives. Reliability falls as the life wanted grows.}
  slope-omitted: {step: x, is: L / L_10, why: You left out the Weibull slope.}
  roller-exponent: {step: L_10, is: (C / P)^(10 / 3), why: "You used 10/3, which is the exponent for rollers."}
  square-law: {step: L_10, is: (C / P)^2, for: [L_R], why: "You squared the load ratio. The exponent for balls is 3."}
  failures-added: {step: R_s, is: 1 - n * (1 - R_1), when: n * (1 - R_1) < 0.95, why: "You added the chances of failure, which counts a machine more than once if several bearings fail. Multiply the reliabilities."}
  failures-in-proportion: {step: R_1, is: 1 - 0.1 * x, why: "You scaled the 10% of failures by the ratio. It is $ln(1/R)$ that scales."}
stem: >
  A ball bearing with a basic dynamic load rating of {{ C }} carries a radial load of {{ P }}. The fraction $R$ of such
  bearings that survive a life $L$ follows $ln(1/R) = (L/a)^b$, where $a$ is a constant and $b$ = {{ b }}.
questions:
  - ask: L_R
    marks: 2
    difficulty: hard
    text: Find its life at a reliability of {{ R }}, in millions of revolutions.
  - ask: R_s
    marks: 2
    difficulty: hard
    plausible: [0, 100]
    require: [1.3 * L_10 <= L <= 2.5 * L_10]
    idea: "The rating life fixes the Weibull curve of one bearing, and the chances of independent bearings multiply."
    text: >
      A machine has {{ n }} such bearings, each with this load and the same speed, and they fail independently. Find the
      percentage probability that all of them survive {{ L }} million revolutions.
