id: spring-wire-stress-profile
title: Shear stress across the wire of a helical spring
topic: springs
idea: "Torsional shear reverses across the wire while direct shear does not, so they add at the inside of the coil and oppose at the outside."
tables:
  models:
    columns: {outline: "", model: ""}
    rows:
      - [a straight line through O, 1]
      - [a level line, 2]
      - [a straight line that misses O, 3]
      - [a straight line that misses O, 3]
      - [a curve that misses O, 4]
givens:
  d: {unit: mm, choose: [6, 8, 10, 12]}
  C: {choose: [3, 3.5, 4]}
  P: {unit: N, from: 400, to: 2400, step: 50}
  x: {unit: mm, is: d / 2}
  outline: {table: models}
  model: {table: models, told_by: outline, default: 3}
positive: [d, P]
possible: [C > 1]
require: [100 <= tau_t <= 450]
steps:
  tau_t: {say: "Each section carries a torque $P*C*d/2$ and a shear force $P$. The torque alone gives, at the surface", is: 8 * P * C / (pi * d^2), unit: MPa}
  tau_d: {say: The shear force gives a uniform stress, is: 4 * P / (pi * d^2), unit: MPa}
  tau: {say: "At a distance $x$ from the centre of the wire towards the axis of the spring, they add to", is: tau_d + tau_t * 2 * x / d, unit: MPa}
  ratio: {say: They add at the inside of the coil and oppose at the outside, is: (tau_t + tau_d) / (tau_t - tau_d)}
stem: A close-coiled helical spring of index {{ C }}, in wire of diameter {{ d }}, carries an axial load of {{ P }}.
questions:
  - id: profile
    text: >
      Take the direct shear as uniform, and neglect the curvature of the wire. Which graph shows the total shear stress along a
      diameter of the wire? The distance $x$ runs from its centre towards the axis of the spring.
    mistakes:
      direct-shear-alone: {step: tau, is: tau_d, why: That is the direct shear alone. The torque gives a much larger stress.}
      outside-greatest: {step: tau, is: tau_d - tau_t * 2 * x / d, why: "That puts the peak at the outside of the coil. The two stresses add at the inside."}
      transverse-shear: {step: tau, is: tau_t * (1 - 4 * x^2 / d^2), why: That parabola belongs to transverse shear in a beam. Torsion is greatest at the surface.}
      with-curvature: {step: tau, is: tau_d + tau_t * (2 * x / d) / (1 - 2 * x / (C * d)), why: That curve includes the curvature of the wire.}
    draw:
      kind: drawing
      says: The shear stress along a diameter of the wire.
      width: 110
      height: 80
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $tau$}}
        - {kind: curve, over: x, from: -d / 2, to: d / 2, y: tau, shaded: true}
  - id: name-the-profile
    stem: The sketch shows the shear stress along a diameter of the wire of a helical spring, as one model gives it. O is the centre of the wire.
    text: The plot is {{ outline }}. What does this model include?
    figure:
      kind: drawing
      says: A round wire with the shear stress plotted along its level diameter. The axis of the spring is to the right.
      width: 170
      height: 110
      parts:
        - {kind: circle, at: [0, 0], radius: 1, fill: body}
        - {kind: curve, over: u, from: -1, to: 1, y: u, shaded: true, when: model == 1}
        - {kind: curve, over: u, from: -1, to: 1, y: 0.5, shaded: true, when: model == 2}
        - {kind: curve, over: u, from: -1, to: 1, y: 0.3 + u, shaded: true, when: model == 3}
        - {kind: curve, over: u, from: -1, to: 1, y: 0.25 + 0.7 * u / (1 - 0.45 * u), shaded: true, when: model == 4}
        - {kind: line, points: [[-1.3, 0], [1.3, 0]], pen: thin}
        - {kind: label, at: [0, 0], dot: true, side: down-right, text: O}
        - {kind: line, points: [[2, -1.2], [2, 1.5]], pen: centre}
        - {kind: label, at: [2, 0.8], side: right, text: Axis of the spring}
    options:
      - {say: Torsion alone, is: model == 1, why: Torsion alone gives a straight line through zero at the centre O.}
      - {say: Direct shear alone, is: model == 2, why: Direct shear alone is taken as uniform across the wire.}
      - {say: Torsion and direct shear, is: model == 3, why: "Together they give a straight line, whose zero lies to the outside of O."}
      - {say: "Torsion, direct shear and curvature", is: model == 4, why: "Curvature bends the line, and makes it steeper at the inside of the coil."}
  - ask: ratio
    figure: {kind: helical-spring, wire: d, load: P}
    mistakes:
      outside-as-torsion: {step: ratio, is: (tau_t + tau_d) / tau_t, why: You left the direct shear out at the outside. There it opposes the torsion.}
      inverted: {step: ratio, is: 1 / ratio, why: You made the outside the greater. The two stresses add at the inside.}
      diameter-as-arm: {step: tau_t, is: 2 * tau_t, why: You took the torque as the load times the coil diameter. The arm is the radius.}
      direct-shear-doubled: {step: tau_d, is: 2 * tau_d, why: You took the direct shear as $1/C$ of the torsional stress. It is $0.5/C$ of it.}
    text: >
      Take the direct shear as uniform, and neglect the curvature of the wire. Find the ratio of the size of the shear stress at
      the inside of the coil to that at the outside.
