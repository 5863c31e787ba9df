id: hanging-wire-elongation
title: Stretch of a long hanging wire
topic: elasticity
idea: "Each section carries only what hangs below it, so the wire's own weight stretches it half as much as an equal load at the foot."
givens:
  P: {unit: kN, from: 0.4, to: 5, step: 0.1}
  d: {unit: mm, choose: [4, 5, 6, 7, 8, 10, 12]}
  L: {unit: m, from: 60, to: 400, step: 10}
  metal: {table: metals, column: name}
  w: {unit: kN/m^3, table: metals}
  E: {unit: GPa, table: metals}
  Syt: {unit: MPa, table: metals}
  n: {choose: [1.5, 2.5, 3, 4, 5], default: 2}
positive: [d, L, E]
possible:
  - w >= 0
require:
  - Syt <= 400
  - P / A + w * L <= 0.6 * Syt
steps:
  A:
    say: Area of the section
    is: circle_area(d)
    unit: mm^2
  delta_load:
    say: Extension due to the end load
    is: axial_extension(P, L, A, E)
    unit: mm
  delta_self:
    say: The tension due to the wire's own weight grows evenly from zero at the foot, so on average half the weight acts
    is: self_weight_extension(w, L, E)
    unit: mm
  delta:
    say: Total extension
    is: delta_load + delta_self
    unit: mm
mistakes:
  diameter-as-radius:
    step: A
    is: pi * d^2
    why: You used the diameter as the radius. The area is $pi*d^2/4$.
  weight-at-the-foot:
    step: delta_self
    is: w * L^2 / E
    why: You hung the whole weight of the wire from its foot. Only the top section carries all of it.
  conical-bar:
    step: delta_self
    is: w * L^2 / (6 * E)
    for: delta_self
    why: You used $w*L^2/(6*E)$, which is for a conical bar. A uniform one stretches by $w*L^2/(2*E)$.
  own-weight-left-out:
    step: delta
    is: delta_load
    why: You left out the stretch due to the wire's own weight.
  end-load-halved:
    step: delta_load
    is: delta_load / 2
    why: You halved the end load as well. It acts in full on every section.
  tapers-twice:
    step: delta_self
    is: delta_self / 2
    why: You took half the weight and let it stretch half the length. Use one of those halves, not both.
figure: {kind: hanging-wire, length: L, diameter: d, load: P}
stem: >
  {{ metal | a | capitalize }} wire of diameter {{ d }} and length {{ L }} hangs vertically down a mine shaft from a
  rigid support. The metal weighs {{ w }}, and its Young's modulus is {{ E }}.
questions:
  - ask: delta_self
    marks: 1
    difficulty: easy
    decoys: [d]
    text: Find the elastic extension of the wire under its own weight alone.
    mistakes:
      weight-as-density:
        step: delta_self
        is: 9.81 * delta_self
        why: "You multiplied by $g$. The figure given is already a weight per unit volume."
  - ask: delta
    marks: 2
    difficulty: medium
    require: 0.06 * delta <= delta_self <= 0.4 * delta
    text: >
      A load of {{ P }} is hung from its lower end. Find the total elastic extension of the wire, due to the load and
      its own weight together.
  - id: own-weight-in-symbols
    ask: delta_self
    form: symbolic
    figure: none
    stem: A uniform wire of length {{ L }} hangs from its top. It weighs {{ w }} per unit volume, and Young's modulus is {{ E }}.
    text: What is its extension under its own weight?
  - id: scaled-up
    ask: delta_self
    change: {L: n * L}
    figure: none
    mistakes:
      weight-alone: {step: delta_self, is: delta_self * L / (100 m), why: You scaled the extension as the weight. The area and the length change too.}
    stem: A uniform wire hangs from its top, and stretches under its own weight alone.
    text: Every dimension of it is made {{ n }} times as large, in the same material. By what factor is its extension multiplied?
