shows: An upright wall, fixed at its base, with the depth of water on each side. A side of no depth is dry.
takes: [left, right]
says: An upright wall that is fixed at its base and holds back still water.
fit: false
parts:
  - {kind: shape, when: left > 0, points: [[0, 0], [-62, &left "90 * max(left / max(left, right), 0.2)"]], fill: tint, pen: none}
  - {kind: line, when: left > 0, points: [[0, *left], [-62, *left]], pen: thin}
  - {kind: label, when: left > 0, at: [-34, *left], text: ▽}
  - {kind: dimension, when: left > 0, from: [-62, *left], to: [-62, 0], side: left, offset: 12, label: left}
  - {kind: shape, when: right > 0, points: [[0, 0], [62, &right "90 * max(right / max(left, right), 0.2)"]], fill: tint, pen: none}
  - {kind: line, when: right > 0, points: [[0, *right], [62, *right]], pen: thin}
  - {kind: label, when: right > 0, at: [34, *right], text: ▽}
  - {kind: dimension, when: right > 0, from: [62, *right], to: [62, 0], side: right, offset: 12, label: right}
  - {kind: shape, points: [[-4, 0], [4, 100]], fill: dark}
  - {kind: ground, from: [-62, 0], to: [62, 0]}
