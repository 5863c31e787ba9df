id: screw-self-locking
title: Whether a power screw holds its load
topic: joints
idea: "A screw holds its load so long as the slope of its thread is less than the friction angle, and more starts make that slope steeper."
givens:
  d_m: {unit: mm, from: 20, to: 50, step: 2}
  p: {unit: mm, choose: [4, 5, 6, 8, 10]}
  mu: {from: 0.08, to: 0.2, step: 0.01}
positive: [d_m, p, mu]
require: [4 * p <= d_m <= 9 * p, 1 < n_max < 5]
steps:
  slope: {say: "A square thread holds its load if the tangent of its lead angle is less than $mu$. With one start, that tangent is", is: p / (pi * d_m), symbol: s}
  n_max: {say: "The lead grows with the number of starts, which must therefore be less than", is: mu / slope}
questions:
  - id: starts
    text: >
      A square-threaded screw has a mean diameter of {{ d_m }} and a pitch of {{ p }}. The coefficient of friction at the thread is
      {{ mu }}, and there is no collar friction. What is the greatest number of starts with which it is self-locking?
    options:
      - {say: One, is: 1 < n_max < 2, why: "One is the greatest only if the limit $n_max$ lies between 1 and 2."}
      - {say: Two, is: 2 < n_max < 3, why: "Two is the greatest only if the limit $n_max$ lies between 2 and 3."}
      - {say: Three, is: 3 < n_max < 4, why: "Three is the greatest only if the limit $n_max$ lies between 3 and 4."}
      - {say: Four, is: 4 < n_max < 5, why: "Four is the greatest only if the limit $n_max$ lies between 4 and 5."}
