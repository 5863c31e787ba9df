id: rack-lifts-gate
title: A pinion that moves a gate by a rack
topic: gears
idea: "The teeth push the rack sideways as well as upward, so the guide adds a friction that grows with the tooth force and opposes the motion."
tables:
  ways:
    columns: {way: "", up: ""}
    rows: [[raises, 1], [lowers, -1]]
givens:
  W: {unit: kN, from: 3, to: 12, step: 0.5}
  m: {unit: mm, choose: [6, 8, 10]}
  z: {from: 18, to: 26, step: 1}
  phi: {unit: degree, choose: [20, 25]}
  mu: {choose: [0.2, 0.25, 0.3, 0.35]}
  way: {table: ways}
  up: {table: ways, told_by: way}
positive: [W, m, z, phi]
possible: [0 <= mu * tan(phi) < 1]
steps:
  F_t:
    say: >
      The teeth press the rack on its guide with $F_t*tan(phi)$, and friction there opposes the motion. The vertical
      balance gives the tangential force
    is: W / (1 - mu * tan(phi)) if up > 0 else W / (1 + mu * tan(phi))
    unit: kN
    since: false
  r: {say: Pitch radius of the pinion, is: m * z / 2, unit: mm}
  T: {say: Torque on the pinion, is: F_t * r, unit: N*m}
mistakes:
  friction-left-out:
    step: F_t
    is: W
    why: You left out the friction. The separating force of the teeth presses the rack on its guide.
  friction-reversed:
    step: F_t
    is: W / (1 + up * mu * tan(phi))
    why: You reversed the friction. It opposes the motion of the rack.
  weight-as-normal:
    step: F_t
    is: W * (1 + up * mu)
    why: You took the weight as the normal force on the guide. It acts along the guide.
  diameter-as-arm: {step: r, is: m * z, why: You used the pitch diameter as the arm of the force.}
  base-radius-as-arm: {step: r, is: r * cos(phi), why: "You used the base radius as the arm. It goes with the whole tooth force, and not with its tangential part."}
figure:
  kind: drawing
  says: An upright rack between a pinion on its left and a fixed guide on its right, with a weight pulling it down.
  height: 95
  parts:
    - {kind: shape, points: [[2, -3.5], [2.8, 3.5]], fill: body}
    - {kind: pulley, at: [0, 0], radius: 2}
    - {kind: ground, from: [2.8, -2.5], to: [2.8, 2.5]}
    - {kind: force, at: [2.2, -3.5], pull: true, label: W}
    - {kind: label, at: [-2, 0], side: left, text: pinion}
    - {kind: label, at: [2, 3], side: left, text: rack}
    - {kind: label, at: [3.4, 0], side: right, text: guide}
diagram:
  kind: drawing
  says: The forces on the rack.
  height: 70
  parts:
    - {kind: shape, points: [[0, -3], [1.5, 3]], fill: body}
    - {kind: force, at: [0, 0], angle: 0, text: $F_t*tan(phi)$}
    - {kind: force, at: [-0.3, 0.3], angle: 90, pull: true, text: $F_t$}
    - {kind: force, at: [1.5, 0], angle: 180, text: $N$}
    - {kind: force, at: [2, -0.4], angle: -90, pull: true, text: $mu*N$, when: up > 0}
    - {kind: force, at: [2, 0.4], angle: 90, pull: true, text: $mu*N$, when: up < 0}
    - {kind: force, at: [0.75, -3], pull: true, text: $W$}
questions:
  - ask: T
    marks: 2
    difficulty: hard
    text: >
      A pinion with {{ z }} teeth of module {{ m }} and pressure angle {{ phi }} {{ way }} a gate at a steady speed by
      an upright rack. The gate and rack weigh {{ W }}. The back of the rack slides on a guide with a coefficient of
      friction of {{ mu }}. Neglect other friction and any tilting. Find the size of the torque on the pinion.
