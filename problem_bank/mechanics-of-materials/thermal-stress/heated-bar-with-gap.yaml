id: heated-bar-with-gap
title: Heated bar with a gap at its end
topic: thermal-stress
idea: "The bar expands freely until it touches the wall, and only the expansion beyond the gap causes stress."
givens:
  name: {table: metals}
  E: {unit: GPa, table: metals}
  alpha: {unit: 1/degC, table: metals}
  L: {unit: mm, from: 250, to: 1200, step: 50}
  gap: {unit: mm, from: 0.1, to: 1, step: 0.05, symbol: g, default: 0}
  delta_T: {unit: degC, from: 40, to: 150, step: 10, default: 0}
  d: {unit: mm, from: 40, to: 80, step: 5, default: 1}
  S: {unit: MPa, from: 40, to: 120, step: 10, default: 0}
positive: [E, alpha, L, d]
possible:
  - gap >= 0
  - S >= 0
require:
  - 0.2 * delta <= gap <= 0.7 * delta
  - sigma <= 180
  - L <= 18 * d
steps:
  delta:
    say: Free expansion
    is: free_thermal_expansion(alpha, delta_T, L)
    unit: mm
  e:
    say: The wall prevents only the expansion beyond the gap
    is: delta - gap if delta > gap else 0 mm
    unit: mm
  sigma:
    say: Compressive stress
    is: E * e / L
    unit: MPa
  F:
    say: Force on the wall
    is: sigma * circle_area(d)
    unit: kN
  e_S:
    say: Elastic shortening at the permitted stress
    is: S * L / E
    unit: mm
  g_min:
    say: The gap must take the rest of the free expansion
    is: max(delta - e_S, 0 mm)
    unit: mm
    symbol: g
  rise:
    say: The free expansion may equal the gap plus that shortening
    is: (gap + e_S) / (alpha * L)
    unit: degC
    symbol: delta_T
mistakes:
  gap-ignored:
    step: e
    is: delta
    why: You left out the gap. The bar expands freely until it touches the wall.
  gap-added:
    step: e
    is: delta + gap
    why: You added the gap. It relieves the bar, so subtract it.
  gap-as-strain:
    step: e
    is: gap
    why: You took the gap as the prevented expansion. It is the part that is allowed.
  no-stress-allowed:
    step: e_S
    is: 0 mm
    why: You allowed no stress at all. The bar may also shorten elastically by $S*L/E$.
  shortening-added:
    step: g_min
    is: delta + e_S
    why: You added the elastic shortening. It takes up part of the expansion, so less gap is needed.
  rise-without-gap:
    step: rise
    is: e_S / (alpha * L)
    why: You left out the rise that closes the gap before any stress appears.
  shortening-as-gap:
    step: g_min
    is: e_S
    when: abs(2 * e_S / delta - 1) >= 0.1
    why: That is the expansion that the wall may prevent. The gap takes the rest.
  gap-subtracted:
    step: rise
    is: (e_S - gap) / (alpha * L)
    when: e_S > 1.2 * gap
    why: You subtracted the gap. The bar must first expand through it, so add it.
  diameter-as-radius:
    step: F
    is: 4 * F
    why: You used the diameter as the radius.
figure: {kind: walled-bar, parts: [{length: L}], end: gap, size: gap}
stem: >
  A stocky {{ name }} bar, {{ L }} long, is fixed to a rigid wall at one end. At room temperature there is a small gap
  between its other end and a second rigid wall. Young's modulus is {{ E }} and the coefficient of thermal expansion
  is {{ alpha }}. Neglect buckling.
questions:
  - ask: sigma
    marks: 1
    difficulty: medium
    text: >
      The gap is {{ gap }}. Find the magnitude of the axial stress when the bar is heated uniformly by {{ delta_T }}.
    mistakes:
      shared-by-walls:
        step: sigma
        is: sigma / 2
        why: "You shared the stress between the two walls. Every section carries the whole force."
      gap-at-each-end:
        step: e
        is: delta - 2 * gap
        when: delta > 2.2 * gap
        why: "You allowed a gap at each end. One end is fixed to its wall."
  - ask: F
    marks: 2
    difficulty: medium
    text: >
      The bar is solid and {{ d }} in diameter, and the gap is {{ gap }}. Find the force on the second wall when the
      bar is heated uniformly by {{ delta_T }}.
  - ask: g_min
    marks: 2
    difficulty: medium
    require: [0.2 * delta <= e_S <= 0.7 * delta]
    text: >
      Find the least gap for which the compressive stress does not exceed {{ S }} when the bar is heated uniformly by
      {{ delta_T }}.
    mistakes:
      gap-halved:
        step: g_min
        is: g_min / 2
        why: "You shared the movement between the two ends. One end is fixed, so the gap must take all of it."
  - ask: rise
    marks: 2
    difficulty: medium
    require: [rise <= 180]
    text: The gap is {{ gap }}. Find the uniform rise in temperature at which the compressive stress reaches {{ S }}.
    mistakes:
      gap-at-each-end:
        step: rise
        is: (2 * gap + e_S) / (alpha * L)
        why: "You allowed a gap at each end. One end is fixed to its wall."
      limit-for-each-wall:
        step: e_S
        is: 2 * e_S
        why: "You shared the stress between the two walls. Every section carries the whole force."
  - id: stress-diagram
    decoys: [delta_T]
    figure: none
    mistakes:
      stress-jumps: {step: e, is: delta if delta > gap else 0 mm, why: The stress does not jump at contact. Only the expansion beyond the gap is prevented.}
      stress-stops: {step: e, is: "min(delta, gap)", why: "The bar is free until it touches the wall, and is stressed only after that."}
    without: [gap-added, gap-as-strain]
    text: >
      The gap is {{ gap }}, and the bar is slowly heated by {{ delta_T }}. Which diagram shows its compressive stress against
      the rise in temperature?
    draw:
      kind: drawing
      says: The stress against the rise in temperature.
      width: 110
      height: 50
      parts:
        - {kind: axes, x: {text: $delta_T$}, y: {text: $sigma$}}
        - {kind: curve, over: delta_T, from: 0, to: delta_T, y: sigma}
