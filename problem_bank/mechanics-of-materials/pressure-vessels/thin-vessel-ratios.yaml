id: thin-vessel-ratios
title: How a thin vessel's stress and pressure change with its size
topic: pressure-vessels
idea: "The stress in a thin wall goes as $p*d/t$, so changes of size multiply as ratios."
givens:
  more_d: {unit: percent, from: 4, to: 60, step: 2, symbol: x, default: 0}
  less_t: {unit: percent, from: 5, to: 40, step: 1, symbol: y, default: 0}
  k_d: {from: 0.5, to: 3, step: 0.1, skip: [0.9, 1, 1.1], default: 1}
  k_t: {from: 0.5, to: 3, step: 0.1, skip: [0.9, 1, 1.1], default: 1}
positive: [k_d, k_t]
possible:
  - less_t < 100
steps:
  rise:
    say: The hoop stress goes as $d/t$. The diameter rises by the share $more_d$, and the thickness falls by $less_t$
    is: (1 + more_d) / (1 - less_t) - 1
    unit: percent
  r_p:
    say: The sphere allows $4*sigma*t/d$ and the cylinder $2*sigma*t/d$. Each $k$ is the sphere's value over the cylinder's
    is: 2 * k_t / k_d
mistakes:
  percentages-added:
    step: rise
    is: more_d + less_t
    why: You added the two percentages, which holds only for very small changes.
  thinner-taken-as-relief:
    step: rise
    is: (1 + more_d) * (1 - less_t) - 1
    why: You multiplied by the thickness. A thinner wall raises the stress.
  same-formula-for-both:
    step: r_p
    is: k_t / k_d
    why: You used one formula for both. A sphere's stress is half the hoop stress of a like cylinder.
  factor-of-two-inverted:
    step: r_p
    is: k_t / (2 * k_d)
    why: You gave the sphere the higher stress. It has half the hoop stress of a like cylinder.
  thinning-as-a-rise: {step: rise, is: (1 + more_d) * (1 + less_t) - 1, why: You multiplied by $1 + less_t$. Divide by $1 - less_t$.}
  ratio-for-rise: {step: rise, is: (1 + more_d) / (1 - less_t), why: That is the new stress as a percentage of the old. Subtract 100 for the rise.}
  sizes-inverted: {step: r_p, is: 2 * k_d / k_t, when: k_d != k_t, why: "You scaled by $d/t$, as for the stress. The safe pressure goes as $t/d$."}
questions:
  - ask: rise
    marks: 1
    text: >
      A thin cylindrical pipe is redesigned with a diameter {{ more_d }} larger and a wall {{ less_t }} thinner. The
      pressure is unchanged. Find the percentage by which the hoop stress rises.
  - ask: r_p
    marks: 1
    difficulty: easy
    idea: "A sphere has half the greatest stress of a like cylinder, and in both the safe pressure goes as $t/d$."
    mistakes:
      diameter-left-out:
        step: r_p
        is: 2 * k_t
        why: You left out the difference in diameter.
      thickness-left-out:
        step: r_p
        is: 2 / k_d
        why: You left out the difference in thickness.
    text: >
      A thin sphere has {{ k_d }} times the diameter and {{ k_t }} times the wall thickness of a thin closed cylinder. Both
      have the same limit on the greatest tensile stress. Find the ratio of the sphere's safe pressure to the cylinder's.
