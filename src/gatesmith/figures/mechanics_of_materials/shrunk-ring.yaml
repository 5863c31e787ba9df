shows: A thin ring fitted round a solid wheel of the `diameter` given.
takes: [diameter]
says: A thin ring fitted tightly round a solid wheel, seen along the axis.
fit: false
parts:
  - {kind: circle, at: [0, 0], radius: 45, fill: dark}
  - {kind: circle, at: [0, 0], radius: 41}
  - {kind: line, points: [[-41, 0], [41, 0]], pen: thin, arrow: both, text: ⌀, label: diameter}
  - {kind: label, at: [0, -20], side: centre, text: Wheel}
  - {kind: label, at: [32, 32], side: up-right, leader: 16, text: Ring}
