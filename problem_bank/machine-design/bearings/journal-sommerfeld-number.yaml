id: journal-sommerfeld-number
title: Pressure and Sommerfeld number of a journal bearing
topic: bearings
idea: "The Sommerfeld number weighs the pressure that viscosity and speed can build in the clearance against the pressure that the load demands."
givens:
  k: {choose: [1.5, 2, 2.5, 3, 5, 6], default: 1}
  W: {unit: kN, from: 2, to: 24, step: 0.5}
  d: {unit: mm, choose: [40, 50, 60, 75, 80, 100, 120]}
  L: {unit: mm, choose: [40, 50, 60, 75, 80, 100, 120, 150]}
  c: {unit: mm, choose: [0.02, 0.025, 0.03, 0.04, 0.05, 0.06, 0.075], default: 0.05}
  mu: {unit: Pa*s, choose: [0.015, 0.02, 0.025, 0.03, 0.04, 0.05], default: 0.03}
  N: {unit: rpm, choose: [600, 720, 900, 1200, 1440, 1500, 1800], default: 1200}
  S_d: {choose: [0.08, 0.1, 0.12, 0.15, 0.18, 0.2, 0.25], default: 0.12}
positive: [W, d, L, c, mu, N, S_d]
require:
  - 0.7 * d <= L <= 1.5 * d
  - d / 2500 <= c <= d / 1000
  - 0.7 <= p <= 3
steps:
  p: {say: Pressure on the projected area, is: "journal_bearing_pressure(W, L, d)", unit: MPa}
  r: {say: Radius of the journal, is: d / 2, unit: mm}
  n_s: {say: Speed in revolutions a second, is: N, unit: rev/s}
  B: {say: "Bearing characteristic number, in millionths", is: "1000000 * bearing_characteristic_number(mu, n_s, p)"}
  S: {say: Sommerfeld number, is: "sommerfeld_number(r, c, mu, n_s, p)"}
  mu_d: {say: Solve the Sommerfeld number for the viscosity, is: S_d * p * (c / r)^2 / per_rev(n_s), unit: cP}
mistakes:
  curved-surface: {step: p, is: W / (pi * d * L), why: You spread the load over the curved surface. Bearing pressure is taken on the projected area.}
  radius-for-diameter: {step: p, is: 2 * p, why: You used the radius in the projected area. It is the length times the diameter.}
  diameter-over-radial-clearance: {step: r, is: d, why: You divided the diameter by the radial clearance. Pair radius with radial clearance.}
  radians: {step: n_s, is: 2 * pi * N, why: You used the speed in rad/s. This number takes revolutions a second.}
figure: {kind: journal-in-sleeve, diameter: d, length: L, load: W, speed: N}
stem: >
  A full journal bearing of a blower has a diameter of {{ d }} and a length of {{ L }}. It carries a radial load of {{ W }}.
questions:
  - {ask: p, marks: 1, difficulty: easy, idea: "Only the part of the pressure along the load holds it up, so the average is taken over the projected area.", text: Find the average bearing pressure.}
  - ask: B
    marks: 1
    difficulty: medium
    idea: "Viscosity times speed has the units of a pressure, so dividing it by the bearing pressure gives a pure number."
    text: >
      The journal runs at {{ N }} in oil of viscosity {{ mu }}. Find the dimensionless bearing characteristic number
      $mu*N/p$, where $N$ is in revolutions per second and $p$ is the bearing pressure. Give it as a multiple of $10^(-6)$.
  - ask: S
    marks: 2
    difficulty: medium
    require: [0.05 <= S <= 0.8]
    decimals: 3
    text: >
      The journal runs at {{ N }} with a radial clearance of {{ c }}, in oil of viscosity {{ mu }}. Find the Sommerfeld
      number, with the speed taken in revolutions per second.
  - ask: mu_d
    marks: 2
    difficulty: medium
    require: [8 <= mu_d <= 80]
    text: >
      The journal runs at {{ N }} with a radial clearance of {{ c }}. The Sommerfeld number, with the speed taken in
      revolutions per second, is to be {{ S_d }}. Find the dynamic viscosity that the oil needs (1 cP = 0.001 Pa·s).
  - id: number-after-scaling
    ask: S
    change: {d: 2 * d, L: 2 * L, c: 2 * c, W: k * W}
    figure: none
    stem: >
      A journal bearing is replaced by one with twice the diameter, length and clearance.
    text: >
      The speed and the oil are unchanged, and the load is {{ k }} times as great. By what factor is the Sommerfeld
      number multiplied?
