id: sn-curve-shapes
title: Shapes of S-N curves
topic: finite-life
idea: "A lower stress gives a longer life in every metal, but steels have a limit below which they last indefinitely, and aluminium and copper alloys do not."
tables:
  metals:
    columns: {name: "", knee: ""}
    rows: [[mild steel, 1], [plain carbon steel, 1], [low-alloy steel, 1], [an aluminium alloy, 0], [a copper alloy, 0], [duralumin, 0]]
givens:
  metal: {table: metals, column: name}
  knee: {table: metals, told_by: metal}
steps:
  b_1: {say: "A higher stress always gives a shorter life. Up to about 10⁶ cycles, the slope on log-log axes is roughly", is: -0.1}
  b_2:
    say: "Beyond that a steel levels off at its endurance limit, while aluminium and copper alloys go on falling. Here the slope is roughly"
    is: 0 if knee == 1 else -0.08
    since: false
mistakes:
  other-metal:
    step: b_2
    is: -0.08 if knee == 1 else 0
    why: "Steels have a knee and then a level endurance limit. Aluminium and copper alloys have none."
  level-first: {step: b_1, is: 0, also: {b_2: -0.16}, why: The strength falls from the shortest lives onward. It has no level start.}
  recovers: {step: b_2, is: 0.08, why: "A part that survives more cycles cannot be carrying a higher stress, so the curve never rises."}
questions:
  - id: which-curve
    difficulty: easy
    text: >
      Polished specimens of {{ metal }} are tested in rotating bending, in dry air, at lives from 10³ to 10⁸ cycles. Which
      plot best shows the stress amplitude $S$ against the life $N$?
    draw:
      kind: drawing
      says: Stress amplitude against life, on logarithmic axes.
      width: 120
      height: 70
      parts:
        - {kind: axes, x: {text: log $N$, from: 0, to: 5.4}, y: {text: log $S$, from: 0, to: 0.66}}
        - {kind: line, pen: curve, points: [[0, 0.58], [3, 0.58 + 3 * b_1], [5, 0.58 + 3 * b_1 + 2 * b_2]]}
