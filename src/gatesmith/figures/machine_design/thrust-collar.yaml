shows: One collar of a level shaft, pressed against a fixed ring.
takes: [load, outer, inner]
says: A collar on a shaft, which an axial load presses against a fixed ring.
fit: false
parts:
  - {kind: shape, points: [[0, &top "34 * min(max(inner / outer, 0.4), 0.7)"], [16, 42]], fill: dark}
  - {kind: shape, points: [[0, &bottom "-34 * min(max(inner / outer, 0.4), 0.7)"], [16, -42]], fill: dark}
  - {kind: ground, from: [-4, -42], to: [20, -42]}
  - {kind: ground, from: [20, 42], to: [-4, 42]}
  - {kind: shape, points: [[-50, *bottom], [44, *top]]}
  - {kind: shape, points: [[-10, -34], [0, 34]]}
  - {kind: line, points: [[-50, 0], [48, 0]], pen: centre}
  - {kind: force, at: [-50, 0], angle: 0, length: 26, label: load}
  - {kind: label, at: [-10, 34], side: up-left, leader: 16, text: ⌀, label: outer}
  - {kind: dimension, from: [44, *top], to: [44, *bottom], side: right, offset: 12, text: ⌀, label: inner}
