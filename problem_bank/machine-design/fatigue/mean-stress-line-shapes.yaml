id: mean-stress-line-shapes
title: Shapes of the limits on mean stress and amplitude
topic: fatigue
idea: "All three criteria allow the full endurance limit at zero mean stress, and differ only in their shape and in the strength at which they end."
givens:
  Se: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
  Sut: {unit: MPa, table: steels}
  criterion: {table: criteria, column: name}
  to_yield: {table: criteria, told_by: criterion}
  bent: {table: criteria, told_by: criterion}
tables:
  criteria:
    columns: {name: "", to_yield: "", bent: ""}
    rows: [[Soderberg, 1, 0], [Goodman, 0, 0], [Gerber, 0, 1]]
positive: [Se, Syt, Sut]
require: [Syt <= 0.72 * Sut]
steps:
  S_0:
    say: "Every limit starts at $Se$ with no mean stress. Soderberg's ends at $Syt$, and Goodman's and Gerber's at $Sut$. Here the end is at"
    is: Syt if to_yield == 1 else Sut
    since: false
    unit: MPa
  n:
    say: "The limit is $sigma_a/Se + (sigma_m/S_0)^n = 1$. It is a parabola for Gerber, and straight for the other two, so"
    is: 2 if bent == 1 else 1
    since: false
mistakes:
  other-end: {step: S_0, is: Sut if to_yield == 1 else Syt, why: That limit ends at the wrong strength.}
  other-shape: {step: n, is: 3 - n, why: "That limit has the wrong shape. Only Gerber's is a parabola."}
  both-wrong: {step: n, is: 3 - n, also: {S_0: Sut if to_yield == 1 else Syt}, why: That limit has the wrong shape and ends at the wrong strength.}
questions:
  - id: which-line
    difficulty: easy
    text: >
      A steel has an endurance limit $Se$ of {{ Se }}, a yield strength $Syt$ of {{ Syt }} and an ultimate strength $Sut$
      of {{ Sut }}. Which plot of stress amplitude against mean stress shows the {{ criterion }} criterion?
    draw:
      kind: drawing
      says: A limit that falls from the endurance limit to the axis of mean stress.
      width: 130
      height: 70
      parts:
        - {kind: axes, x: {text: $sigma_m$, from: 0, to: 1.15 * Sut}, y: {text: $sigma_a$, from: 0, to: 1.25 * Se}}
        - {kind: curve, over: w, from: 0, to: 1, x: w * S_0, y: Se * (1 - w^n)}
        - {kind: label, at: [0, Se], side: left, dot: true, text: $Se$}
        - {kind: label, at: [Syt, 0], side: down, dot: true, text: $Syt$}
        - {kind: label, at: [Sut, 0], side: down, dot: true, text: $Sut$}
