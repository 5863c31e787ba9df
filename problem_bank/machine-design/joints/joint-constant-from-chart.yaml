id: joint-constant-from-chart
title: Opening load of a joint from a record of its bolt's tension
topic: joints
idea: "The part of the load that does not show in the bolt is relieving the members, and the joint opens when that part equals the preload."
givens:
  Fi: {unit: kN, from: 22, to: 38, step: 1}
  F2: {unit: kN, from: 28, to: 49, step: 1}
  P: {unit: kN, choose: [25, 30, 35]}
positive: [Fi, P]
possible: [Fi < F2 < Fi + P]
require: [0.2 <= C <= 0.4, P <= 0.85 * P0]
steps:
  C: {say: "The line starts at the preload $Fi$ and ends at $F2$. Its slope is the bolt's share of the load", is: (F2 - Fi) / P}
  P0: {say: "The rest of the load relieves the members, and uses up the preload at", is: Fi / (1 - C), unit: kN}
mistakes:
  opens-at-preload: {step: P0, is: Fi, why: "Part of the load stretches the bolt, so the joint stays closed beyond the preload."}
  shares-swapped: {step: P0, is: Fi / C, why: "The members are relieved by the share $1 - C$, not by $C$."}
  multiplied: {step: P0, is: Fi * (1 - C), why: "You multiplied by $1 - C$. The joint opens when $(1 - C)*P$ equals the preload."}
  last-tension-as-preload: {step: P0, is: F2 / (1 - C), why: You took the last tension as the preload. The preload is the tension at no load.}
questions:
  - ask: P0
    marks: 2
    read: {Fi: y, F2: y}
    text: >
      A strain gauge records the tension in a preloaded bolt while the separating load on its joint is raised to {{ P }}. The chart
      shows the result. If all parts stay elastic, at what load will the joint begin to open?
    figure:
      kind: drawing
      says: A straight line of bolt tension against external load.
      width: 170
      height: 160
      parts:
        - {kind: axes, grid: true, x: {text: External load, unit: kN, from: 0 kN, to: 35 kN, step: 5 kN}, y: {text: Bolt tension, unit: kN, from: 20 kN, to: 50 kN, step: 10 kN, divisions: 5}}
        - {kind: line, points: [[0, Fi], [P, F2]], pen: curve}
