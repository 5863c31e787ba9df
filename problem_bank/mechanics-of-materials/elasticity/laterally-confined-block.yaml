id: laterally-confined-block
title: A compressed block that cannot spread sideways
topic: elasticity
idea: "The squeezed block tries to swell sideways, and a rigid wall presses back just hard enough to keep the strain towards it zero."
givens:
  p: {unit: MPa, from: 30, to: 160, step: 2}
  held: {choose: [1, 2], default: 2}
  metal: {table: metals, column: name}
  E: {unit: GPa, table: metals, default: 200}
  nu: {table: metals}
  h: {unit: mm, from: 60, to: 200, step: 10, default: 100}
positive: [p, E, h]
possible:
  - -1 < nu <= 0.5
  - held == 1 or held == 2
steps:
  q:
    say: Take compression as positive. Hooke's law, with no strain towards a wall, gives the pressure on that wall
    is: confined_lateral_stress(p, nu) if held == 2 else nu * p
    since: false
    unit: MPa
  eps:
    say: Compressive strain along the load, by Hooke's law
    is: triaxial_strain(p, q, q, E, nu) if held == 2 else biaxial_strain(p, q, E, nu)
    since: false
  delta: {say: Shortening, is: eps * h, unit: um}
mistakes:
  held-one-way:
    step: q
    is: nu * p
    when: held == 2
    why: That holds when only one lateral direction is restrained. Here each wall pressure also swells the block towards the other walls.
  held-both-ways:
    step: q
    is: confined_lateral_stress(p, nu)
    when: held == 1
    why: That holds when both lateral directions are restrained. This block is free along the slot.
  as-a-liquid:
    step: q
    is: p
    for: q
    why: You passed the whole pressure to the walls, as a liquid would. A solid passes on only a part.
  walls-left-out:
    step: eps
    is: p / E
    why: You used $p/E$. The walls press on the block, and by Poisson's effect that lessens its shortening.
  poisson-added:
    step: eps
    is: 2 * p / E - eps
    why: You added the Poisson term. A lateral compression lengthens the block, so it is subtracted.
  poisson-sign:
    step: q
    is: nu * p / (1 + nu)
    when: held == 2
    why: You gave the other walls' pressure the wrong sign. It swells the block towards this wall, as the load does.
  walls-press-as-load:
    step: q
    is: p
    for: delta
    why: "You took the pressure of the walls as equal to that on the top. A solid passes on only a part."
figure: {kind: confined-block, pressure: p, height: h}
questions:
  - id: slot-pressure
    ask: q
    marks: 1
    difficulty: easy
    set: {held: 1}
    stem: &slot >
      A block of {{ metal }} just fits between the two walls of a rigid, frictionless slot, and is free to expand along
      the slot. A uniform pressure of {{ p }} is applied to its top. It stays elastic, with a Poisson's ratio of {{ nu }}.
    text: Find the pressure between the block and each wall.
    mistakes:
      shared-by-walls:
        step: q
        is: q / 2
        why: "You shared the lateral stress between the two walls. Each wall exerts all of it."
  - id: slot-shortening
    ask: delta
    marks: 2
    set: {held: 1}
    stem: *slot
    text: The block is {{ h }} high, and Young's modulus is {{ E }}. Find the decrease in its height.
    mistakes:
      each-wall-counted:
        step: eps
        is: (p - 2 * nu * q) / E
        why: "You counted Poisson's effect once for each wall. The two walls give one stress."
  - id: die-pressure
    ask: q
    marks: 1
    set: {held: 2}
    stem: &die >
      A block of {{ metal }} just fills the cavity of a rigid, frictionless die, which encloses its base and all four
      sides. A uniform pressure of {{ p }} is applied to its top. It stays elastic, with a Poisson's ratio of {{ nu }}.
    text: Find the pressure between the block and the side walls.
    mistakes:
      two-other-pairs:
        step: q
        is: nu * p / (1 - 2 * nu)
        why: "You counted Poisson's effect of the other walls twice. They give one stress, so the divisor is $1 - nu$."
  - id: die-shortening
    ask: delta
    marks: 2
    set: {held: 2}
    stem: *die
    text: The block is {{ h }} high, and Young's modulus is {{ E }}. Find the decrease in its height.
    mistakes:
      opposite-walls-added:
        step: eps
        is: (p - 4 * nu * q) / E
        why: "You counted Poisson's effect once for each of the four walls. Opposite walls give one stress."
  - id: wall-pressure-in-symbols
    ask: q
    form: symbolic
    set: {held: 2}
    key: nu * p / (1 - nu)
    wrong: {held-one-way: nu * p, as-a-liquid: p, poisson-sign: nu * p / (1 + nu)}
    stem: >
      An elastic block of Poisson's ratio {{ nu }} just fills a rigid, frictionless die, which encloses its base and all
      four sides. A pressure {{ p }} acts on its top.
    text: What is the pressure on the side walls?
