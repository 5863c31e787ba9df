id: cut-spring-stiffness
title: Stiffness of the pieces of a cut spring
topic: springs
idea: "Every coil carries the whole load and adds its own deflection, so a piece with fewer coils is stiffer."
givens:
  k: {unit: N/mm, from: 4, to: 60, step: 2}
  n: {from: 12, to: 30, step: 1}
  n1: {from: 4, to: 20, step: 1}
positive: [k]
possible:
  - 0 < n1 < n
require:
  - n - n1 >= 4
steps:
  k1:
    say: Stiffness varies inversely as the number of active coils
    is: k * n / n1
    unit: N/mm
  k2:
    say: Stiffness of the other piece
    is: k * n / (n - n1)
    unit: N/mm
  k_p:
    say: The pieces deflect equally, so their stiffnesses add
    is: k1 + k2
    unit: N/mm
mistakes:
  shorter-is-softer:
    step: k1
    is: k * n1 / n
    also: {k2: k * (n - n1) / n}
    why: You made the stiffness proportional to the number of coils. With fewer coils to deflect, a piece is stiffer.
  stiffness-unchanged:
    step: k1
    is: k
    also: {k2: k}
    why: You gave a piece the stiffness of the whole spring. Stiffness depends on the number of coils.
  wrong-piece:
    step: k1
    is: k * n / (n - n1)
    for: k1
    when: n != 2 * n1
    why: You used the number of coils in the other piece.
  pieces-as-halves: {step: k_p, is: 4 * k, when: n != 2 * n1, why: You treated the pieces as equal halves.}
  cube-of-length: {step: k1, is: k * (n / n1)^3, also: {k2: k * (n / (n - n1))^3}, why: "You used the cube of the length, as for a beam. A spring's stiffness varies as $1/n$."}
  pieces-alike: {step: k_p, is: 2 * k1, when: n != 2 * n1, why: "You gave both pieces the stiffness of the first. They have different numbers of coils."}
  piece-as-half: {step: k1, is: 2 * k, when: n != 2 * n1, for: [k1], why: "You doubled the stiffness, which is right only for half the spring."}
stem: >
  A close-coiled helical spring has {{ n }} active coils and a stiffness of {{ k }}. A fitter cuts it into two pieces,
  one of which has {{ n1 }} coils. All the coils remain active.
questions:
  - ask: k1
    difficulty: easy
    text: Find the stiffness of that piece.
  - ask: k_p
    marks: 2
    figure: {kind: spring-group, layout: parallel, first: k1, second: k2}
    text: The two pieces are mounted side by side so that they deflect equally. Find their combined stiffness.
