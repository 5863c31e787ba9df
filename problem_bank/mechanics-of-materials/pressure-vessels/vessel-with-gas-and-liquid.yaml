id: vessel-with-gas-and-liquid
title: An upright vessel that holds gas above a liquid
topic: pressure-vessels
idea: "The hoop stress follows the pressure at its own level, but the longitudinal stress depends on how the vessel is supported."
tables:
  mounts:
    columns: {mount: "", hung: ""}
    rows:
      - [hangs from a flange round its top, 1]
      - ["stands on the ground, which supports the whole of its flat floor", 0]
givens:
  mount: {table: mounts}
  hung: {table: mounts, told_by: mount}
  d: {unit: m, from: 2, to: 4, step: 0.25}
  t: {unit: mm, choose: [4, 5, 6]}
  H: {unit: m, from: 6, to: 12, step: 0.5}
  y: {unit: m, from: 1.5, to: 4.5, step: 0.5}
  p0: {unit: kPa, from: 30, to: 120, step: 10}
  w: {unit: kN/m^3, choose: [8, 9, 9.81, 12]}
  E: {unit: GPa, table: steels, default: 200}
  nu: {table: steels, default: 0.3}
positive: [d, t, H, w, E]
possible: [y >= 0]
require: [0.2 * H <= y <= 0.4 * H, 0.45 * w * H <= p0 <= 1.5 * w * H]
steps:
  p:
    say: Pressure at this level, from the gas and from any liquid above
    is: p0 + w * (H - y) if y < H else p0
    since: false
    unit: kPa
  sigma_h: {say: Hoop stress, is: p * d / (2 * t), unit: MPa}
  F:
    say: >
      Cut the wall at A. In a hanging vessel it holds up the floor, with the gas and all the liquid pressing on that. In a
      standing one it only holds down the lid, against the gas. Here the pull $F$ in the wall is
    is: (p0 + w * H) * pi * d^2 / 4 if hung == 1 else p0 * pi * d^2 / 4
    since: false
    unit: kN
  sigma_l: {say: Longitudinal stress, is: F / (pi * d * t), unit: MPa}
  tau: {say: Greatest shear stress in the plane of the wall, is: abs(sigma_h - sigma_l) / 2, unit: MPa}
  eps_h: {say: Hoop strain, is: (sigma_h - nu * sigma_l) / E, unit: microstrain}
mistakes:
  half-the-hoop:
    step: F
    is: (p0 + w * (H - y)) * pi * d^2 / 4
    why: You took the longitudinal stress as half the hoop stress. That fails when the weight of the contents counts.
  other-support:
    step: F
    is: p0 * pi * d^2 / 4 if hung == 1 else (p0 + w * H) * pi * d^2 / 4
    why: The weight of the liquid passes through the wall if the vessel hangs, and straight to the ground if it stands.
  hoop-formula: {step: sigma_l, is: 2 * sigma_l, for: sigma_l, why: You used $p*d/(2*t)$. Along the axis the divisor is $4*t$.}
  radius-as-diameter: {step: sigma_l, is: sigma_l / 2, for: sigma_l, why: You put the radius into $p*d/(4*t)$.}
  floor-pressure: {step: p, is: p0 + w * H, why: You used the pressure at the floor for the hoop stress. It falls with height.}
  gas-left-out:
    step: p
    is: p - p0
    also: {F: F - p0 * pi * d^2 / 4}
    for: [sigma_h, tau, eps_h]
    why: You left out the gas. Its pressure is passed on to every point of the liquid.
  absolute-shear: {step: tau, is: sigma_h / 2, why: "That is the absolute maximum shear stress, whose plane cuts through the thickness."}
  poisson-left-out: {step: eps_h, is: sigma_h / E, why: "You left out the longitudinal stress, which lessens the hoop strain."}
figure:
  kind: drawing
  says: A closed upright vessel with gas above a liquid, and a point A on its wall.
  height: 130
  parts:
    - {kind: shape, points: [[0, 0], [6, 9]], fill: tint, pen: thin}
    - {kind: shape, points: [[0, 0], [6, 12]], fill: none, pen: heavy}
    - {kind: ground, from: [-2, 0], to: [8, 0], when: hung == 0}
    - {kind: line, points: [[-2, 12], [8, 12]], pen: heavy, when: hung == 1}
    - {kind: ground, from: [-2.6, 11.9], to: [-0.8, 11.9], when: hung == 1}
    - {kind: ground, from: [6.8, 11.9], to: [8.6, 11.9], when: hung == 1}
    - {kind: label, at: [3, 10.5], side: centre, label: p0}
    - {kind: label, at: [6, 3], dot: true, side: left, text: A}
    - {kind: dimension, from: [0, 0], to: [0, 9], side: left, offset: 14, label: H}
    - {kind: dimension, from: [6, 0], to: [6, 3], side: right, offset: 14, label: y}
    - {kind: dimension, from: [0, 12], to: [6, 12], side: up, offset: 10, label: d}
diagram:
  kind: drawing
  says: The part of the vessel that is cut off at A, with the pull of the wall on it.
  height: 80
  parts:
    - {kind: line, points: [[0, 3], [0, 0], [6, 0], [6, 3]], pen: heavy, when: hung == 1}
    - {kind: force, at: [0, 3], angle: 90, pull: true, label: sigma_l, when: hung == 1}
    - {kind: force, at: [6, 3], angle: 90, pull: true, when: hung == 1}
    - {kind: spread, from: [0.6, 0], to: [5.4, 0], when: hung == 1}
    - {kind: label, at: [3, 0], side: down, text: $p0 + w*H$ on the floor, when: hung == 1}
    - {kind: line, points: [[0, 0], [0, 4], [6, 4], [6, 0]], pen: heavy, when: hung == 0}
    - {kind: force, at: [0, 0], angle: -90, pull: true, label: sigma_l, when: hung == 0}
    - {kind: force, at: [6, 0], angle: -90, pull: true, when: hung == 0}
    - {kind: spread, from: [5.4, 4], to: [0.6, 4], when: hung == 0}
    - {kind: label, at: [3, 4], side: up, text: $p0$ on the lid, when: hung == 0}
stem: >
  A closed, light, thin-walled upright cylinder {{ mount }}. Its diameter is {{ d }} and its wall is {{ t }} thick. It holds a
  liquid of specific weight {{ w }} to a depth of {{ H }}, under gas at a gauge pressure of {{ p0 }}. The point A on the
  wall is {{ y }} above the floor. Neglect radial stress and local bending.
questions:
  - ask: sigma_l
    marks: 2
    difficulty: hard
    decoys: [y, H, w]
    idea: "The longitudinal stress comes from the vertical balance of the vessel on one side of a cut, so it depends on the support."
    text: Find the longitudinal stress at A.
  - {ask: tau, marks: 2, difficulty: hard, require: tau >= 3, text: "Find the greatest shear stress at A, in the plane of the wall."}
  - ask: eps_h
    marks: 2
    difficulty: hard
    text: Young's modulus is {{ E }} and Poisson's ratio is {{ nu }}. Find the hoop strain at A.
  - id: hoop-stress-up-the-wall
    in_symbols: true
    figure: none
    diagram: none
    stem: >
      A closed, thin upright cylinder of diameter {{ d }} and wall thickness {{ t }} is two-thirds full of a liquid of
      specific weight {{ w }} and depth {{ H }}. The gas above it is at a gauge pressure {{ p0 }}.
    idea: "Each ring of the wall holds the pressure at its own level, which is uniform in the gas and grows with depth in the liquid."
    text: Neglect local bending. Which shows the hoop stress against the height $y$ above the floor?
    mistakes:
      height-for-depth: {step: p, is: "p0 + w * min(y, H)", why: "Pressure grows with the depth below the surface, not with the height."}
      gas-above-only: {step: p, is: w * (H - y) if y < H else p0, why: The gas presses on the liquid too. The pressure cannot jump at the surface.}
      square-law: {step: p, is: p0 + w * (H - y)^2 / H if y < H else p0, why: The total thrust grows as the square of the depth. The pressure is linear.}
    draw:
      kind: drawing
      says: The hoop stress against the height above the floor.
      width: 110
      height: 60
      parts:
        - {kind: axes, x: {text: $y$}, y: {text: $sigma_h$, from: 0}}
        - {kind: curve, over: y, from: 0, to: 1.5 * H, y: sigma_h, shaded: true}
  - id: longitudinal-stress-with-height
    figure: none
    diagram: none
    stem: An open, light, thin-walled upright tank {{ mount }}. It is full of water.
    text: Neglect local bending. The longitudinal stress in its wall is
    options:
      - {say: zero at every height, is: hung == 0, why: It is zero only if the ground carries the water directly.}
      - {say: "tensile, and alike at every height", is: hung == 1, why: It is so only if the tank hangs. Every section then holds up the floor and all the water.}
      - {say: "tensile, and greatest at the floor", is: false, why: That is the hoop stress. Water puts no vertical force on an upright wall.}
      - {say: "compressive, and greatest at the floor", is: false, why: "The water rests on the floor, and the wall itself is light."}
