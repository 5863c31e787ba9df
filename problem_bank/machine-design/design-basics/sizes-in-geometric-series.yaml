id: sizes-in-geometric-series
title: A range of sizes in geometric progression
topic: design-basics
idea: "Each model is the same multiple of the one before, so the ratio of any two is that multiple raised to the number of steps between them."
givens:
  P_1: {unit: kW, from: 2, to: 12, step: 0.5}
  P_n: {unit: kW, from: 40, to: 200, step: 10}
  n: {from: 5, to: 9, step: 1}
  k: {from: 2, to: 6, step: 1, default: 2}
positive: [P_1, P_n]
possible:
  - n > 1
require:
  - k < n
  - 1.2 <= phi <= 2.2
steps:
  phi:
    say: There is one step fewer than there are sizes
    is: (P_n / P_1)^(1 / (n - 1))
  P_k:
    say: Each size is that ratio times the one before
    is: P_1 * phi^(k - 1)
    unit: kW
mistakes:
  one-step-too-many:
    step: phi
    is: (P_n / P_1)^(1 / n)
    why: You took as many steps as sizes. The first size needs no step.
  ratio-shared-out:
    step: phi
    is: P_n / P_1 / (n - 1)
    for: phi
    why: You divided the overall ratio among the steps. Ratios multiply, so take its root.
  equal-differences:
    step: P_k
    is: P_1 + (k - 1) * (P_n - P_1) / (n - 1)
    why: You spaced the sizes by equal differences. A geometric series has equal ratios.
  ratio-inverted: {step: phi, is: 1 / phi, for: phi, why: That is the ratio of each model to the one after it.}
  overall-ratio: {step: phi, is: P_n / P_1, for: phi, why: That is the ratio of the last model to the first.}
  one-model-on: {step: P_k, is: P_1 * phi^k, why: "You multiplied by the ratio $k$ times. Model $k$ is only $k - 1$ steps from the first."}
  ratio-times-steps: {step: P_k, is: P_1 * phi * (k - 1), when: k > 2, why: You multiplied the ratio by the number of steps. Raise it to that power.}
stem: >
  A maker of pumps plans {{ n }} models, whose powers form a geometric series from {{ P_1 }} to {{ P_n }}.
questions:
  - ask: phi
    marks: 1
    plausible: [1, 50]
    mistakes:
      middle-models-counted: {step: phi, is: (P_n / P_1)^(1 / (n - 2)), why: "You counted the models between the two ends. There is one step more than that."}
      increase-found: {step: phi, is: phi - 1, why: "That is the fractional increase from one model to the next. The ratio is 1 more."}
    text: Find the ratio of the power of each model to that of the one before it.
  - ask: P_k
    marks: 2
    mistakes:
      first-increase-repeated: {step: P_k, is: P_1 * (1 + (k - 1) * (phi - 1)), when: k > 2, why: "You added the first increase at every step. Each increase is larger than the one before."}
    text: The smallest is model 1. Find the power of model {{ k }}, before it is rounded to a preferred number.
  - id: largest-model
    ask: P_n
    knowing: [P_k]
    marks: 2
    require: k >= 3
    without: [ratio-times-steps]
    mistakes:
      plain-proportion: {step: P_n, is: P_k * n / k, why: You took the power as proportional to the number of the model.}
    tolerance: 2%
    stem: A maker of pumps plans {{ n }} models, whose powers form a geometric series.
    text: Model 1, the smallest, has a power of {{ P_1 }}, and model {{ k }} has {{ P_k }}. Find the power of the largest.
