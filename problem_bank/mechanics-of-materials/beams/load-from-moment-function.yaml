id: load-from-moment-function
title: The shear force and load from a bending moment given as a function
topic: beams
idea: "The slope of the moment is the shear force, and the rate at which the shear force falls is the load."
givens:
  a: {unit: kN, from: 12, to: 60, step: 2}
  b: {unit: kN/m^2, from: 0.5, to: 3, step: 0.25}
  x: {unit: m, from: 1, to: 5, step: 0.5}
positive: [a, b]
require: [b * x^2 <= 0.9 * a]
steps:
  x0:
    say: The moment peaks where its slope, the shear force $a - 3*b*x^2$, is zero
    is: sqrt(a / (3 * b))
    unit: m
  w:
    say: The downward load is the rate at which the shear force, $a - 3*b*x^2$, falls
    is: 6 * b * x
    unit: kN/m
mistakes:
  factor-lost:
    step: w
    is: 3 * b * x
    why: You lost the factor 2 in differentiating $x^2$.
  mean-slope:
    step: w
    is: abs(a - 3 * b * x^2) / x
    why: You divided the shear force by $x$. The load is its slope.
  as-uniform:
    step: w
    is: 8 * (a * x - b * x^3) / x^2
    why: You used $M = w*L^2/8$, which is for the middle of a uniformly loaded span.
  divided-twice:
    step: w
    is: (a * x - b * x^3) / x^2
    why: You divided the moment by $x^2$. Differentiate it twice.
stem: >
  The sagging moment in a simply supported beam is $M = a*x - b*x^3$, where $x$ is measured from its left end, $a$ =
  {{ a }} and $b$ = {{ b }}.
questions:
  - ask: w
    decoys: [a]
    text: Find the intensity of the downward load at $x$ = {{ x }}.
    mistakes:
      as-cantilever:
        step: w
        is: 2 * (a * x - b * x^3) / x^2
        why: You used $M = w*x^2/2$, which is for a cantilever under a uniform load.
      intensity-at-far-end:
        step: w
        is: 6 * b * sqrt(a / b)
        why: That is the intensity at the right end, where the moment returns to zero.
  - id: peak-position
    text: The greatest bending moment occurs
    stem: >
      The sagging moment in a simply supported beam is $M = a*x - b*x^3$, where $x$ is measured from its left end, $a$
      = {{ a }} and $b$ = {{ b }}.
    options:
      - say: less than 2 m from that end
        is: x0 < 2 m
        why: The peak is at $x_0$, where the shear force is zero.
      - say: 2 m to 3 m from that end
        is: 2 m <= x0 < 3 m
        why: The peak is at $x_0$, where the shear force is zero.
      - say: 3 m to 4 m from that end
        is: 3 m <= x0 < 4 m
        why: The peak is at $x_0$, where the shear force is zero.
      - say: more than 4 m from that end
        is: x0 >= 4 m
        why: The peak is at $x_0$, where the shear force is zero.
