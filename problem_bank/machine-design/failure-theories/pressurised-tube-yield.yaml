id: pressurised-tube-yield
title: Yielding of a closed tube under pressure and a second load
topic: failure-theories
idea: "The wall is stressed both round the tube and along it, so yielding depends on the stresses together, not on the hoop stress alone."
givens:
  d: {unit: mm, from: 100, to: 240, step: 20}
  t: {unit: mm, choose: [2, 2.5, 3, 4, 5]}
  p: {unit: MPa, from: 2, to: 10, step: 0.5}
  T: {unit: kN*m, from: 2, to: 24, step: 1, default: 0}
  F: {unit: kN, from: 60, to: 400, step: 10, default: 0}
  Syt: {unit: MPa, table: steels}
positive: [d, t, p, Syt]
require: [30 * t <= d <= 80 * t, 1.2 <= fos <= 4]
steps:
  sigma_h: {say: Find the stresses on an element of the wall. The pressure alone sets the hoop stress, is: p * d / (2 * t), unit: MPa}
  sigma_l:
    say: The longitudinal stress balances the net axial force on one end
    is: p * d / (4 * t) if F == 0 else p * d / (4 * t) - F / (pi * d * t)
    since: false
    unit: MPa
  tau: {say: The torque is carried by a uniform shear stress at the radius $d/2$, is: 2 * T / (pi * d^2 * t), unit: MPa}
  sigma_vm:
    say: Von Mises stress
    is: von_mises_plane(sigma_h, sigma_l) if T == 0 else sqrt(sigma_h^2 - sigma_h * sigma_l + sigma_l^2 + 3 * tau^2)
    since: false
    unit: MPa
  fos: {say: Factor of safety, is: Syt / sigma_vm}
  sigma_y: {say: Longitudinal stress at yield, is: sigma_h - Syt, unit: MPa}
  F_y:
    say: >
      The thrust makes the longitudinal stress compressive. Yielding starts when it lies $Syt$ below the hoop stress,
      so $F/(pi*d*t) - p*d/(4*t) = Syt - sigma_h$
    is: pi * d * t * (Syt - sigma_h + p * d / (4 * t))
    unit: kN
    symbol: F
mistakes:
  ends-left-out:
    step: sigma_l
    is: -F / (pi * d * t)
    also: {F_y: pi * d * t * (Syt - sigma_h)}
    why: You left out the pull of the pressure on the closed ends.
  thrust-left-out: {step: sigma_l, is: p * d / (4 * t), when: F > 0, why: You left out the thrust of the press.}
  cross-term-added: {step: sigma_vm, is: sqrt(sigma_h^2 + sigma_h * sigma_l + sigma_l^2 + 3 * tau^2), why: "You added the product $sigma_h*sigma_l$. It is subtracted, with its sign."}
  cross-term-left-out: {step: sigma_vm, is: sqrt(sigma_h^2 + sigma_l^2 + 3 * tau^2), why: You left out the product $sigma_h*sigma_l$.}
  shear-counted-once: {step: sigma_vm, is: sqrt(sigma_vm^2 - 2 * tau^2), when: T > 0, why: You left out the factor of 3 on $tau^2$.}
  diameter-as-arm: {step: tau, is: tau / 2, when: T > 0, why: You took the diameter as the arm of the shear stress. Its arm is the radius.}
  radius-as-diameter: {step: sigma_h, is: sigma_h / 2, why: "You used $p*d/(4*t)$ for the hoop stress, which is twice that."}
  hoop-left-out: {step: F_y, is: pi * d * t * (Syt + p * d / (4 * t)), why: You let the compression reach $Syt$. The hoop tension across it brings yielding sooner.}
  ends-reversed: {step: F_y, is: pi * d * t * (Syt - sigma_h - p * d / (4 * t)), why: You let the pressure on the ends help the thrust. It opposes the thrust.}
figure:
  kind: drawing
  says: A closed tube with pressure inside, and the loads on its ends.
  width: 150
  height: 50
  parts:
    - {kind: shape, points: [[0, -1.5], [10, 1.5]], fill: body}
    - {kind: shape, points: [[0.25, -1.25], [9.75, 1.25]], fill: paper}
    - {kind: label, at: [5, 0], side: centre, label: p}
    - {kind: force, at: [0, 0], angle: 0, label: F, when: F > 0}
    - {kind: force, at: [10, 0], angle: 180, label: F, when: F > 0}
    - {kind: moment, at: [-0.8, 0], torque: true, clockwise: true, label: T, when: T > 0}
    - {kind: moment, at: [10.8, 0], torque: true, clockwise: false, label: T, when: T > 0}
diagram: {kind: stress-element, sigma_x: sigma_l, sigma_y: sigma_h, tau_xy: tau}
stem: >
  A thin steel tube with closed ends has a diameter of {{ d }} and a wall thickness of {{ t }}. It holds a gas at a gauge
  pressure of {{ p }}, and yields at {{ Syt }} in tension. Use the one diameter throughout, and neglect the radial stress.
questions:
  - id: with-torque
    ask: fos
    set: {F: 0}
    marks: 2
    require: 0.35 * sigma_h <= tau <= sigma_h
    text: The tube also carries a torque of {{ T }}. Find the factor of safety of its wall by the von Mises theory.
  - id: with-thrust
    ask: fos
    set: {T: 0}
    marks: 2
    require: -1.2 * sigma_h <= sigma_l <= -0.25 * sigma_h
    text: >
      A press also pushes on its ends with a force of {{ F }}. The tube does not buckle. Find the factor of safety of
      its wall by the von Mises theory.
  - id: thrust-at-yield
    ask: F_y
    set: {T: 0, F: 0}
    marks: 2
    difficulty: hard
    require: 0.3 * Syt <= sigma_h <= 0.6 * Syt
    diagram: {kind: failure-envelopes, theories: [tresca], strength: Syt, sigma_1: sigma_h, sigma_2: sigma_y}
    figure:
      kind: drawing
      says: A closed tube with pressure inside, pushed at both ends.
      width: 150
      height: 50
      parts:
        - {kind: shape, points: [[0, -1.5], [10, 1.5]], fill: body}
        - {kind: shape, points: [[0.25, -1.25], [9.75, 1.25]], fill: paper}
        - {kind: label, at: [5, 0], side: centre, label: p}
        - {kind: force, at: [0, 0], angle: 0, text: $F$}
        - {kind: force, at: [10, 0], angle: 180, text: $F$}
    text: >
      A press now pushes on its ends, while the pressure stays the same. The tube does not buckle. Find the force $F$
      at which the wall starts to yield, by the maximum shear stress theory.
  - id: safety-in-symbols
    form: symbolic
    ask: fos
    set: {T: 0, F: 0}
    diagram: none
    text: No other load acts. What is the factor of safety of its wall by the von Mises theory?
  - id: wider-and-thicker
    ask: fos
    set: {T: 0, F: 0}
    change: {d: 3 * d, t: 2 * t}
    figure: none
    diagram: none
    text: >
      No other load acts. A second tube of the same steel holds the same pressure, with three times the diameter and
      twice the wall thickness. Its von Mises factor of safety is how many times that of the first?
