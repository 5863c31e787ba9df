shows: A thin ring that spins about its own axis. `diameter` is the mean one.
takes: [diameter, speed]
says: A thin ring, seen along the axis about which it spins.
fit: false
parts:
  - {kind: circle, at: [0, 0], radius: 40.5, fill: dark}
  - {kind: circle, at: [0, 0], radius: 35.5, fill: paper}
  - {kind: line, points: [[-6, 0], [6, 0]], pen: thin}
  - {kind: line, points: [[0, -6], [0, 6]], pen: thin}
  - {kind: arc, at: [0, 0], radius: 48, from: 60, to: 10, arrow: true, label: speed}
  - {kind: dimension, from: [0, 38], to: [0, -38], side: left, offset: 52, text: mean ⌀, label: diameter}
