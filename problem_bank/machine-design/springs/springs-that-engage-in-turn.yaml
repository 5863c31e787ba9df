id: springs-that-engage-in-turn
title: A second spring that engages after a gap
topic: springs
idea: "The second spring starts from no load when the gap closes, so the force does not jump but rises more steeply from there."
givens:
  k1: {unit: N/mm, from: 10, to: 40, step: 5}
  k2: {unit: N/mm, from: 20, to: 80, step: 5}
  c: {unit: mm, from: 10, to: 30, step: 5}
  x: {unit: mm, from: 20, to: 60, step: 5, default: 40}
  m: {unit: kg, from: 20, to: 120, step: 5, default: 50}
positive: [k1, k2, c, m]
possible: [x >= 0]
require: [1.3 * k1 <= k2 <= 4 * k1, 1.5 * c <= x <= 3 * c]
steps:
  F: {say: "The long spring works alone until the travel $x$ closes the gap $c$. Then both push, and the slope rises from $k1$ to $k1 + k2$", is: k1 * x + k2 * (x - c) if x > c else k1 * x, since: false, unit: N}
  U: {say: "Each spring stores energy by its own compression, and the short one is compressed less by the gap $c$", is: k1 * x^2 / 2 + k2 * (x - c)^2 / 2 if x > c else k1 * x^2 / 2, since: false, unit: J}
  v: {say: "At the greatest travel, the springs hold all the kinetic energy", is: sqrt(2 * U / m), unit: m/s}
figure:
  kind: drawing
  says: A guided plate on a long spring from a wall. A shorter spring stops a gap short of the plate.
  width: 170
  height: 80
  parts:
    - {kind: ground, from: [0, 4], to: [0, 0]}
    - {kind: spring, from: [0, 3], to: [7, 3], text: $k1$ =, label: k1}
    - {kind: spring, from: [0, 1], to: [5.4, 1], text: $k2$ =, label: k2}
    - {kind: line, points: [[5.4, 0.6], [5.4, 1.4]], pen: heavy}
    - {kind: shape, points: [[7, 0], [7.4, 4]], fill: dark}
    - {kind: dimension, from: [5.4, 0.6], to: [7, 0], side: down, offset: 20, label: c}
    - {kind: force, at: [7.4, 2], angle: 180, text: $F$}
stem: >
  The light plate of a buffer is guided so that it cannot tilt. It bears on an unloaded spring of stiffness {{ k1 }}. After a travel
  of {{ c }} it also meets a second spring, of stiffness {{ k2 }}.
questions:
  - id: load-curve
    text: Which graph shows the force $F$ on the plate against its travel $x$?
    mistakes:
      force-jumps: {step: F, is: (k1 + k2) * x if x > c else k1 * x, why: "The second spring is unloaded when it is met, so the force cannot jump."}
      in-series: {step: F, is: k1 * c + (x - c) * k1 * k2 / (k1 + k2) if x > c else k1 * x, why: "The system does not soften. Both springs push on the plate, so their stiffnesses add."}
      gap-is-free: {step: F, is: (k1 + k2) * (x - c) if x > c else 0 N, why: The long spring resists from the start.}
      gap-ignored: {step: F, is: (k1 + k2) * x, why: The short spring does nothing until the gap has closed.}
    draw:
      kind: drawing
      says: The force against the travel.
      width: 115
      height: 75
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $F$}}
        - {kind: curve, over: x, from: 0, to: 2 * c, y: F}
  - ask: v
    idea: "When the trolley stops, its kinetic energy is all in the springs, each holding the energy of its own compression."
    marks: 2
    require: [v >= 0.5]
    mistakes:
      gap-ignored: {step: U, is: (k1 + k2) * x^2 / 2, why: You compressed both springs by the whole travel.}
      one-triangle: {step: U, is: (k1 * x + k2 * (x - c)) * x / 2, why: You took half the last force times the travel. That needs a straight load line.}
      first-spring-stops: {step: U, is: k1 * c^2 / 2 + k2 * (x - c)^2 / 2, why: You stopped compressing the long spring at the gap. It shortens through the whole travel.}
      second-left-out: {step: U, is: k1 * x^2 / 2, why: You left out the second spring.}
      no-half-in-kinetic-energy: {step: v, is: sqrt(U / m), why: You took the kinetic energy as $m*v^2$. It is half of that.}
    diagram:
      kind: drawing
      says: The force against the travel. The shaded area is the stored energy.
      width: 130
      height: 70
      parts:
        - {kind: axes, x: {text: Travel}, y: {text: Force}}
        - {kind: curve, over: u, from: 0 mm, to: x, y: "k1 * u + k2 * max(u - c, 0 mm)", shaded: true}
    text: A trolley of mass {{ m }} on a level track hits the plate and drives it in by {{ x }} at most. Neglecting losses, find its speed at impact.
