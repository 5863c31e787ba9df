id: what-a-bridge-measures
title: What a pair of gauges in a bridge responds to
topic: strain-measurement
tables:
  layouts:
    columns: {layout: "", case: ""}
    rows:
      - ["one on top and one directly below, in adjacent arms", 1]
      - ["one on top and one directly below, in opposite arms", 2]
      - ["side by side on top, in opposite arms", 3]
      - ["side by side on top, in adjacent arms", 4]
givens:
  layout: {table: layouts}
  case: {table: layouts, told_by: layout}
questions:
  - id: pull-or-bending
    text: >
      A level rectangular bar carries an axial pull and a bending moment in the vertical plane, at constant temperature.
      Two like gauges lie along it. They are {{ layout }} of a balanced Wheatstone bridge. To first order, the output
      responds to
    options:
      - {say: "the moment but not the pull", is: "case == 1", why: "That needs gauges on opposite faces in adjacent arms, whose strains subtract."}
      - {say: "the pull but not the moment", is: "case == 2", why: "That needs gauges on opposite faces in opposite arms, whose strains add."}
      - {say: "both the pull and the moment", is: "case == 3", why: "That needs gauges on one face in opposite arms, whose strains add."}
      - {say: "neither the pull nor the moment", is: "case == 4", why: "That needs gauges on one face in adjacent arms, whose equal strains cancel."}
