id: brake-locking-verdict
title: Whether a brake locks itself
topic: brakes-clutches
idea: "A brake locks itself only if friction turns the lever towards the drum with a greater moment than the normal force turns it away."
tables:
  places:
    columns: {place: "", side: ""}
    rows: [[above, 1], [below, -1]]
givens:
  b: {unit: mm, from: 60, to: 140, step: 10}
  c: {unit: mm, from: 160, to: 320, step: 20}
  mu: {choose: [0.3, 0.35, 0.4, 0.45, 0.5]}
  place: {table: places}
  side: {table: places, told_by: place}
positive: [b, c, mu]
steps:
  arm_cw:
    say: >
      The brake locks if friction alone holds the shoe on. A clockwise drum drags the shoe to the right. Moment that
      lifts the shoe, for unit normal force
    is: b + mu * c if side > 0 else b - mu * c
    since: false
    unit: mm
    symbol: e_1
  arm_acw: {say: The same for an anticlockwise drum, is: b - mu * c if side > 0 else b + mu * c, since: false, unit: mm, symbol: e_2}
questions:
  - id: block
    marks: 2
    require: [abs(mu * c - b) >= 0.1 * b, mu * c >= 0.7 * b]
    figure: {kind: block-brake-pivot, shoe: b, offset: c, side: side}
    text: >
      A short shoe rests on the top of a drum. Its light lever is pivoted {{ b }} to the left of the point of contact
      and {{ c }} {{ place }} it. The coefficient of friction is {{ mu }}, and the figure is not to scale. The brake is self-locking
    options:
      - say: only if the drum turns clockwise
        is: arm_cw < 0
        why: That needs a pivot below the contact, with the moment of friction above that of the normal force.
      - say: only if the drum turns anticlockwise
        is: arm_acw < 0
        why: That needs a pivot above the contact, with the moment of friction above that of the normal force.
      - say: in neither sense of rotation
        is: arm_cw > 0 and arm_acw > 0
        why: That holds only if the moment of friction about the pivot is below that of the normal force.
      - say: in both senses of rotation
        is: false
        why: Reversal turns the friction round, so it can help in only one sense.
