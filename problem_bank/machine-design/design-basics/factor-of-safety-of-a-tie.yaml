id: factor-of-safety-of-a-tie
title: Factor of safety and safe load of a tie
topic: design-basics
idea: "The pull spreads evenly over the section, and the factor of safety is the strength divided by that stress."
givens:
  P: {unit: kN, from: 10, to: 160, step: 5}
  d: {unit: mm, choose: [12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40]}
  steel: {table: steels, column: name}
  Syt: {unit: MPa, table: steels}
  Sut: {unit: MPa, table: steels}
  n: {choose: [1.5, 1.8, 2, 2.5, 3, 4], default: 1}
positive: [P, d, Syt, Sut, n]
require:
  - 1.3 <= fos <= 5
steps:
  A:
    say: Area
    is: circle_area(d)
    unit: mm^2
  sigma:
    say: Working stress
    is: P / A
    unit: MPa
  fos:
    say: Factor of safety against yielding
    is: Syt / sigma
  P_safe:
    say: The permissible stress times the area
    is: Sut / n * A
    unit: kN
  d_min:
    say: The diameter at which the stress is $Syt/n$
    is: sqrt(4 * P * n / (pi * Syt))
    unit: mm
mistakes:
  other-strength:
    step: fos
    is: Sut / sigma
    also: {P_safe: Syt / n * A, d_min: sqrt(4 * P * n / (pi * Sut))}
    why: You used the other strength. A factor of safety belongs to one named kind of failure.
  factor-inverted:
    step: fos
    is: sigma / Syt
    also: {P_safe: Sut * n * A, d_min: sqrt(4 * P / (n * pi * Syt))}
    why: You had the factor upside down. It is the strength over the working stress.
  diameter-as-radius: {step: A, is: pi * d^2, why: You put the diameter into $pi*r^2$.}
  quarter-twice: {step: A, is: pi * d^2 / 16, why: You put the radius into $pi*d^2/4$.}
  factor-left-out:
    step: P_safe
    is: Sut * A
    also: {d_min: sqrt(4 * P / (pi * Syt))}
    why: You left out the factor of safety.
  radius-found: {step: d_min, is: d_min / 2, why: That is the radius.}
stem: A round tie rod is made of {{ steel }}, with a yield strength of {{ Syt }} and an ultimate strength of {{ Sut }}.
questions:
  - ask: fos
    marks: 1
    difficulty: easy
    decoys: [Sut]
    figure: {kind: member, length: 1, shaft: true, short: true, diameter: d, pull: P}
    text: Its diameter is {{ d }}, and it carries a steady pull of {{ P }}. Find the factor of safety against yielding.
  - ask: P_safe
    marks: 1
    difficulty: easy
    decoys: [Syt]
    require: [n >= 2.5]
    text: Its diameter is {{ d }}. Find the safe pull, for a factor of safety of {{ n }} against fracture.
  - ask: d_min
    marks: 1
    decoys: [Sut]
    mistakes:
      shear-strength-used: {step: d_min, is: sqrt(2) * d_min, why: "You limited the stress to $Syt/(2*n)$, the permissible stress in shear. The rod is in tension."}
      factor-twice: {step: d_min, is: sqrt(n) * d_min, why: "You applied the factor of safety to both the load and the strength. Apply it once."}
    text: >
      It must carry a steady pull of {{ P }}, with a factor of safety of {{ n }} against yielding. Find the least
      diameter, without rounding to a standard size.
  - id: diameter-in-symbols
    form: symbolic
    ask: d_min
    difficulty: easy
    without: [other-strength]
    mistakes:
      factor-divides: {step: d_min, is: d_min / n, why: You multiplied the strength by the factor. Divide it.}
      square-bar: {step: d_min, is: sqrt(P * n / Syt), why: You took the area as $d^2$. That is the side of a square bar.}
    key: sqrt(4 * P * n / (pi * Syt))
    wrong:
      factor-divides: sqrt(4 * P / (n * pi * Syt))
      radius-found: sqrt(P * n / (pi * Syt))
      square-bar: sqrt(P * n / Syt)
    stem: A round tie rod has a yield strength {{ Syt }}, and carries a steady pull {{ P }}.
    text: What is its least diameter for a factor of safety {{ n }} against yielding?
  - id: thicker-rod
    ask: fos
    change: {d: 1.5 * d, P: n * P}
    difficulty: easy
    without: [other-strength]
    stem: A round tie rod carries a steady pull.
    text: >
      Its diameter is raised by 50%, and the pull is multiplied by {{ n }}. The material is the same. By what factor is the
      factor of safety multiplied?
  - id: pull-from-safety
    ask: P
    knowing: [fos]
    figures: 2
    decoys: [Sut]
    mistakes:
      ultimate-used: {step: P, is: P * Sut / Syt, why: You used the ultimate strength. This factor is against yielding.}
      yield-load: {step: P, is: P * fos, why: That is the pull at which it yields. Divide by the factor of safety.}
    difficulty: easy
    text: Its diameter is {{ d }}. Find the steady pull at which its factor of safety against yielding is {{ fos }}.
