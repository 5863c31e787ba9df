id: block-in-die-yield
title: Yielding of a block that cannot spread
topic: failure-theories
idea: "The walls push back as the block tries to spread, which narrows the differences between its principal stresses and so delays yielding."
tables:
  dies:
    columns: {name: "", pairs: ""}
    rows: [["a channel, whose walls touch two opposite sides and leave the other two free", 1], ["a pocket, whose walls touch all four sides", 2]]
givens:
  die: {table: dies, column: name}
  pairs: {table: dies, told_by: die}
  nu: {choose: [0.25, 0.28, 0.3, 0.32, 0.33, 0.35]}
  Syt: {unit: MPa, from: 120, to: 360, step: 10}
positive: [Syt]
possible: [0 <= nu < 0.5]
steps:
  k_x:
    say: >
      The walls allow no strain across them, so they must press on the block. Let the compressions be $p$ vertically,
      $k_x*p$ across the page and $k_z*p$ into it. Hooke's law with zero strain at each wall gives
    is: nu if pairs == 1 else nu / (1 - nu)
    since: false
  k_z: {say: "Into the page, a free face has no stress, and a held one matches the other walls", is: 0 if pairs == 1 else k_x, since: false}
  k_e: {say: The von Mises stress as a multiple of $p$, is: sqrt(((1 - k_x)^2 + (k_x - k_z)^2 + (1 - k_z)^2) / 2)}
  p: {say: Yielding starts when $k_e*p = Syt$, is: Syt / k_e, unit: MPa}
mistakes:
  walls-left-out: {step: k_e, is: 1, why: You treated it as simple compression. The walls press on the block too.}
  walls-pull: {step: k_x, is: -k_x, why: You took the stress from the walls as a tension. The block tries to spread and they push it back.}
  walls-one-at-a-time: {step: k_x, is: nu, when: pairs == 2, why: "You took each wall stress as $nu*p$. Each pair of walls also makes the block spread towards the other pair."}
  all-sides-held: {step: k_x, is: nu / (1 - nu), also: {k_z: nu / (1 - nu)}, when: pairs == 1, why: You held all four sides. Two of them are free.}
  half-left-out: {step: k_e, is: sqrt(2) * k_e, why: You left out the one half under the root of the von Mises stress.}
figure:
  kind: drawing
  says: A block between two rigid walls, pressed from above.
  width: 110
  height: 70
  parts:
    - {kind: shape, points: [[0, 0], [4, 3]], fill: body}
    - {kind: ground, from: [0, 3], to: [0, 0]}
    - {kind: ground, from: [0, 0], to: [4, 0]}
    - {kind: ground, from: [4, 0], to: [4, 3]}
    - {kind: spread, from: [0, 3], to: [4, 3], text: $p$}
stem: >
  A ductile block has a yield strength of {{ Syt }} and a Poisson's ratio of {{ nu }}. It just fits in {{ die }}. The walls are
  rigid and smooth. A uniform pressure $p$ acts on the top of the block.
questions:
  - ask: p
    marks: 2
    difficulty: hard
    mistakes:
      root-left-out: {step: k_e, is: k_e^2, why: "You left out the square root of the von Mises stress."}
    text: Find the pressure at which the block starts to yield, by the von Mises theory.
  - id: pocket-in-symbols
    form: symbolic
    ask: p
    marks: 2
    difficulty: hard
    set: {pairs: 2, die: "a pocket, whose walls touch all four sides"}
    key: Syt * (1 - nu) / (1 - 2 * nu)
    wrong: {walls-left-out: Syt, walls-pull: Syt * (1 - nu), walls-one-at-a-time: Syt / (1 - nu)}
    text: At what pressure does the block start to yield, by the von Mises theory?
