id: line-shaft-torque-diagram
title: Torque along a line shaft that is driven at any pulley
topic: shafts
idea: "Torque enters or leaves only at a pulley, so it is constant along each length and jumps from one to the next."
tables:
  drives:
    columns: {driver: "", second: "", j: ""}
    rows: [[B, C, 1], [C, B, 2]]
givens:
  driver: {table: drives}
  second: {table: drives}
  j: {table: drives, told_by: driver, default: 1}
  T1: {unit: N*m, from: 200, to: 600, step: 50}
  T2: {unit: N*m, from: 200, to: 600, step: 50}
  T3: {unit: N*m, from: 200, to: 600, step: 50}
  x: {is: 0.5}
positive: [T1, T2, T3]
require: [abs(T1 - T2) >= 100 N*m, abs(T2 - T3) >= 100 N*m, abs(T1 - T3) >= 100 N*m]
steps:
  T_BC: {say: "Each length carries the torque of all the machines that lie beyond it, as seen from the motor. In BC", is: T2 + T3 if j == 1 else T1 + T2, since: false, unit: N*m}
  T: {say: "AB carries the torque for A, and CD that for D. With $x$ counted in spaces from A", is: T1 if x < 1 else T_BC if x < 2 else T3, since: false, unit: N*m}
mistakes:
  own-pulley-only: {step: T_BC, is: T2, why: That gives BC the torque of one machine. The torque for the machine beyond passes through it too.}
  whole-input: {step: T, is: T1 + T2 + T3, why: "The input divides at the driving pulley, so no length carries all of it."}
  driven-at-the-end: {step: T, is: T1 + T2 + T3 if x < 1 else T2 + T3 if x < 2 else T3, why: That is the shape for a shaft driven at its end A.}
  linear-between-pulleys: {step: T, is: T_BC * x / j if x < j else T_BC * (3 - x) / (3 - j), why: "Torque changes only where a pulley applies it, so the graph has steps."}
questions:
  - id: torque-diagram
    text: >
      A line shaft carries four equally spaced pulleys A, B, C and D, in that order. A motor drives {{ driver }}. Machines take
      {{ T1 }} from A, {{ T2 }} from {{ second }} and {{ T3 }} from D. Which graph shows the size of the torque in the shaft from A to D?
    draw:
      kind: drawing
      says: The size of the torque along the shaft.
      width: 120
      height: 80
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $T$, unit: N*m, from: 0 N*m, to: T1 + T2 + T3, step: 400 N*m}}
        - {kind: curve, over: x, from: 0, to: 3, y: T, shaded: true}
