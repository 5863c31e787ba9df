id: idealised-stress-strain-curves
title: The shapes of idealised stress-strain curves
topic: materials
idea: "The first half of a model's name tells what happens before yield, and the second half what happens after it."
tables:
  models:
    columns: {model: "", springy: "", hardens: ""}
    rows:
      - ["rigid, perfectly plastic", 0, 0]
      - ["elastic, perfectly plastic", 1, 0]
      - ["rigid, linearly hardening", 0, 1]
      - ["elastic, linearly hardening", 1, 1]
givens:
  model: {table: models}
  springy: {table: models, told_by: model}
  hardens: {table: models, told_by: model}
  S: {unit: MPa, from: 200, to: 500, step: 5}
positive: [S]
steps:
  e_y:
    say: A rigid model does not strain before it yields, and an elastic one does. As a share of the strain drawn, yield comes at
    is: 0.25 if springy == 1 else 0
    since: false
  S_end:
    say: A perfectly plastic model flows at its yield stress, and a hardening one needs more. This sketch ends at
    is: 1.6 * S if hardens == 1 else S
    since: false
    unit: MPa
mistakes:
  other-start:
    step: e_y
    is: 0.25 - e_y
    why: Look at the start. A rigid model rises along the stress axis, and an elastic one along a slope.
  other-end:
    step: S_end
    is: S * (1.6 - 0.6 * hardens)
    why: Look beyond yield. The line is level for a perfectly plastic model, and rises for a hardening one.
  both-other:
    step: e_y
    is: 0.25 - e_y
    also: {S_end: S * (1.6 - 0.6 * hardens)}
    why: Both parts are wrong. Rigid means no strain before yield, and perfectly plastic means no rise in stress after it.
questions:
  - id: loading
    difficulty: easy
    text: A metal that yields at {{ S }} is modelled as {{ model }}. Which sketch shows its stress against its strain?
    draw:
      kind: drawing
      says: An idealised stress-strain curve of two straight lines.
      width: 100
      height: 60
      parts:
        - {kind: axes, x: {text: $eps$, to: 1.1}, y: {text: $sigma$, to: 1.8}}
        - {kind: line, points: [[0, 0], [e_y, 1], [1, S_end / S]], pen: curve}
