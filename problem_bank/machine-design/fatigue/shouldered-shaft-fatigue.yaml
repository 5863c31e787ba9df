id: shouldered-shaft-fatigue
title: Fatigue at a shoulder away from the load
topic: fatigue
idea: "The shoulder feels the bending moment at its own section, and whether the shaft turns decides how much of that stress is amplitude."
tables:
  duties:
    columns: {name: "", turns: ""}
    rows:
      - ["The shaft rotates, while the load stays fixed in size and direction", 1]
      - ["The shaft does not rotate, and the load is applied and removed again and again", 0]
givens:
  duty: {table: duties, column: name}
  turns: {table: duties, told_by: duty}
  P: {unit: kN, from: 3, to: 20, step: 0.5}
  L: {unit: mm, from: 500, to: 900, step: 50}
  a: {unit: mm, from: 200, to: 600, step: 50}
  c: {unit: mm, from: 100, to: 250, step: 25}
  d: {unit: mm, choose: [30, 35, 40, 45, 50]}
  Kf: {from: 1.4, to: 1.9, step: 0.05}
  Se: {unit: MPa, table: steels}
  Sut: {unit: MPa, table: steels}
positive: [P, L, d, Kf, Se, Sut]
possible: [0 < c <= a < L]
require: [c + 100 mm <= a <= 0.7 * L, abs(2 * a - L) >= 0.15 * L, 1.3 <= fos <= 3.5]
steps:
  R_A: {say: "The shoulder feels the moment at its own section, which comes from the reaction at A. Moments about B give", is: P * (L - a) / L, unit: kN}
  M: {say: Bending moment at the shoulder, is: R_A * c, unit: N*m}
  sigma: {say: Nominal bending stress there, is: "round_bending_stress(M, d)", unit: MPa}
  S_lim:
    say: >
      The nominal peak that the Goodman line allows. If the shaft rotates, all of the peak is amplitude. If
      the load comes and goes, half is amplitude and half is mean
    is: Se / Kf if turns == 1 else 2 / (Kf / Se + 1 / Sut)
    since: false
    unit: MPa
  fos: {say: Factor of safety, is: S_lim / sigma}
  sigma_min: {say: Least stress of the cycle, is: -sigma if turns == 1 else 0 MPa, since: false, unit: MPa}
mistakes:
  moment-at-load: {step: M, is: R_A * a, why: "You used the moment under the load, not that at the shoulder."}
  reactions-swapped: {step: R_A, is: P * a / L, why: You used the reaction at B. The nearer bearing carries the greater share.}
  equal-reactions: {step: R_A, is: P / 2, why: "You shared the load equally, but it is not at mid-span."}
  rotation-missed: {step: S_lim, is: 2 / (Kf / Se + 1 / Sut), when: turns == 1, why: You took the stress from zero to its peak. Rotation reverses it completely.}
  taken-as-reversed: {step: S_lim, is: Se / Kf, when: turns == 0, why: You took the stress as reversed. It goes only from zero to its peak.}
  notch-left-out: {step: S_lim, is: Se if turns == 1 else 2 / (1 / Se + 1 / Sut), why: You left out the notch. Multiply the amplitude by $Kf$.}
  torsion-modulus: {step: sigma, is: sigma / 2, why: "You used 16 in the bending stress. It is $32*M/(pi*d^3)$."}
figure:
  kind: drawing
  says: A stepped shaft on bearings A and B, with a shoulder S near A and a load on the thicker part.
  width: 230
  height: 60
  parts:
    - {kind: shape, points: [[-L / 40, -L / 50], [c, L / 50]], fill: body}
    - {kind: shape, points: [[c, -L / 32], [1.025 * L, L / 32]], fill: body}
    - {kind: support, at: [0, -L / 50], type: pin, text: A}
    - {kind: support, at: [L, -L / 32], type: roller, text: B}
    - {kind: force, at: [a, L / 32], label: P}
    - {kind: label, at: [c, L / 32], side: up, text: S}
    - {kind: dimension, from: [0, 0], to: [c, 0], side: down, offset: 38, label: c}
    - {kind: dimension, from: [0, 0], to: [a, 0], side: down, offset: 54, label: a}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: down, offset: 70, label: L}
diagram: {kind: stress-cycle, high: sigma, low: sigma_min, axis: Nominal stress}
stem: >
  A light steel shaft is simply supported at A and B, and carries one load, {{ P }}, as shown. {{ duty }}. At the shoulder S,
  the smaller diameter is {{ d }}, and a fatigue stress concentration factor of {{ Kf }} applies to the amplitude only.
  The endurance limit, corrected for all else, is {{ Se }}, and the ultimate strength is {{ Sut }}.
questions:
  - ask: fos
    marks: 2
    text: Find the factor of safety at S by the Goodman line.
  - id: safe-load
    ask: P
    knowing: [fos]
    figures: 2
    marks: 2
    difficulty: hard
    text: Find the load that gives a factor of safety of {{ fos }} at S by the Goodman line.
