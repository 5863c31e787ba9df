id: curved-beam-stress-pattern
title: The pattern of stress in a curved beam
topic: curved-beams
idea: "Plane sections stay plane, but the fibres differ in length, so the stress follows a hyperbola and not a straight line."
tables:
  senses:
    columns: {sense: "", q: ""}
    rows:
      - [tend to straighten it, 1]
      - [tend to curve it more, -1]
givens:
  sense: {table: senses}
  q: {table: senses, told_by: sense}
  r: {is: 2 + q / 2}
steps:
  s:
    say: >
      The inner fibres are shorter, so the same turn of a section strains them more. Take an outer radius four times
      the inner, and $q$ as 1 for straightening or −1 otherwise. At $r$ times the inner radius, the stress is in proportion to
    is: q * (3 / (ln(4) * r) - 1)
stem: A sharply curved, elastic bar of rectangular section carries end couples that {{ sense }}.
questions:
  - id: across-the-depth
    text: With tension drawn upward and the inner fibre on the left, which shows the bending stress across its depth?
    mistakes:
      straight-beam: {step: s, is: q * (2.5 - r) / 2, why: The stress is linear only in a straight beam.}
      peak-outside: {step: s, is: -q * (3 / (ln(4) * (5 - r)) - 1), why: The stress is greatest at the short inner fibre.}
      reversed: {step: s, is: -s, why: "Straightening stretches the inner fibre, and further curving shortens it."}
    draw:
      kind: drawing
      says: The bending stress from the inner fibre to the outer.
      width: 110
      height: 70
      parts:
        - {kind: line, points: [[0.8, 0], [4.2, 0]], pen: thin}
        - {kind: curve, over: r, from: 1, to: 4, y: s, shaded: true}
  - id: greatest-stress
    text: The stress of greatest size is
    options:
      - {say: tension at the inner fibre, is: q > 0, why: "The inner fibre has the greatest stress, and straightening stretches it."}
      - {say: compression at the inner fibre, is: q < 0, why: "The inner fibre has the greatest stress, and further curving shortens it."}
      - {say: tension at the outer fibre, is: false, why: "The outer fibre is longer, so it is strained less."}
      - {say: compression at the outer fibre, is: false, why: "The outer fibre is longer, so it is strained less."}
