id: free-thermal-expansion
title: Free expansion of a bar or a block
topic: thermal-stress
idea: "A body that is free to expand has no stress, and every length in it grows by the same strain, $alpha*delta_T$."
givens:
  name: {table: metals}
  alpha: {unit: 1/degC, table: metals}
  L: {unit: m, from: 2, to: 15, step: 0.5, default: 1}
  T1: {unit: degC, from: 10, to: 35, step: 5, default: 0}
  T2: {unit: degC, from: 60, to: 150, step: 10, default: 1}
  gap: {unit: mm, from: 2, to: 12, step: 0.5, default: 0, symbol: g}
  a: {unit: mm, from: 40, to: 200, step: 10, default: 1}
positive: [alpha, L, a]
steps:
  delta_T:
    say: Rise in temperature
    is: T2 - T1
    unit: degC
  delta:
    say: Free expansion
    is: free_thermal_expansion(alpha, delta_T, L)
    unit: mm
  rise:
    say: Rise in temperature at which the free expansion equals the gap
    is: gap / (alpha * L)
    unit: degC
    symbol: delta_T
  T_close:
    say: Temperature at which the gap closes
    is: T1 + rise
    unit: degC
    symbol: T
  eps:
    say: Strain along each edge
    is: free_thermal_strain(alpha, delta_T)
  delta_V:
    say: The volumetric strain is the sum of the three linear strains
    is: 3 * eps * a^3
    unit: mm^3
mistakes:
  final-temperature:
    step: delta_T
    is: T2
    why: You used the final temperature. Expansion depends on the change in temperature.
  half-expansion:
    step: delta
    is: delta / 2
    why: That is how far each end moves from the middle. The length grows by twice as much.
  rise-only:
    step: T_close
    is: rise
    why: That is the rise. Add the starting temperature.
  half-gap:
    step: rise
    is: rise / 2
    why: You let the pipe close only half of the gap. The stop does not move.
  linear-strain:
    step: delta_V
    is: eps * a^3
    why: >
      You used the linear strain. The cube grows in three directions, so the volumetric strain is three times as
      large.
  absolute-temperature: {step: delta_T, is: T2 - T1 + 273 K, why: You added 273 to the rise. A difference is the same in kelvin and in °C.}
  volume-coefficient: {step: delta, is: 3 * delta, why: "You used $3*alpha$, which is for the volume."}
  area-strain: {step: delta_V, is: 2 * eps * a^3, why: "You used $2*alpha$, which is for an area. A volume grows in three directions."}
  grows-both-ways:
    step: rise
    is: 2 * rise
    why: "You sent only half of the expansion towards the stop. The other end is anchored, so all of it goes that way."
questions:
  - ask: delta
    marks: 1
    difficulty: easy
    text: >
      A straight {{ name }} pipe is {{ L }} long at {{ T1 }}, and is free to slide on its supports. Its coefficient of
      linear expansion is {{ alpha }}. Find the increase in its length when it is heated to {{ T2 }}.
  - ask: T_close
    marks: 1
    difficulty: easy
    require: [20 <= rise <= 130]
    figure: {kind: walled-bar, parts: [{length: L}], end: gap, size: gap}
    text: >
      A straight {{ name }} pipe, {{ L }} long, is anchored at one end. At {{ T1 }} its other end is {{ gap }} short
      of a fixed stop. Its coefficient of linear expansion is {{ alpha }}. Find the temperature at which it just
      touches the stop.
  - ask: delta_V
    marks: 1
    difficulty: medium
    text: >
      A solid {{ name }} cube of side {{ a }} is heated uniformly from {{ T1 }} to {{ T2 }}, and is free to expand.
      Its coefficient of linear expansion is {{ alpha }}. Find the increase in its volume.
