id: cam-driven-strip
title: Fatigue of a strip that a cam deflects
topic: fatigue
idea: "The cam sets the deflection, not the force, so the stress grows with the thickness of the strip and falls with the square of its length."
tables:
  holds:
    columns: {name: "", k: ""}
    rows: [["is clamped at one end, and a cam bears on the other", 3], ["is simply supported at its ends, and a cam bears on its middle", 48]]
givens:
  held: {table: holds, column: name}
  k: {table: holds, told_by: held}
  L: {unit: mm, from: 100, to: 300, step: 10}
  h: {unit: mm, choose: [1, 1.2, 1.5, 2, 2.5]}
  y_1: {unit: mm, from: 1, to: 4, step: 0.5}
  y_2: {unit: mm, from: 4, to: 14, step: 1}
  E: {unit: GPa, table: steels}
  Se: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
positive: [L, h, E, Se, Syt, y_2]
possible: [0 <= y_1 <= y_2]
require: [2 * y_1 <= y_2 <= L / 14, Syt >= 400, 1.2 <= fos <= 3.5]
steps:
  sigma_max:
    say: >
      The cam fixes the deflection $y$, not the force $P$. Eliminate $P$ between the deflection
      ($P*L^3/(3*E*I)$ for a cantilever, $P*L^3/(48*E*I)$ for a simple span) and the stress $M*h/(2*I)$. The width cancels
    is: 3 * E * h * y_2 / (2 * L^2) if k == 3 else 6 * E * h * y_2 / L^2
    since: false
    unit: MPa
  sigma_min: {say: The stress is in proportion to the deflection, is: sigma_max * y_1 / y_2, unit: MPa}
  sigma_m: {say: Mean stress, is: "cycle_mean(sigma_max, sigma_min)", unit: MPa}
  sigma_a: {say: Stress amplitude, is: "cycle_amplitude(sigma_max, sigma_min)", unit: MPa}
  fos: {say: The Soderberg line joins $Se$ to $Syt$, is: "soderberg_fos(sigma_a, sigma_m, Se, Syt)"}
mistakes:
  whole-thickness: {step: sigma_max, is: 2 * sigma_max, why: "You put the surface at $h$ from the neutral axis. It is at $h/2$."}
  other-support: {step: sigma_max, is: 4 * sigma_max if k == 3 else sigma_max / 4, why: You mixed up the results for a cantilever and for a simple span.}
  range-as-amplitude: {step: sigma_a, is: sigma_max - sigma_min, why: You used the whole stress range. The amplitude is half of it.}
  preload-left-out: {step: sigma_min, is: 0 MPa, why: You let the stress fall to zero. The strip is still bent at the lowest point of the cam.}
  static-check: {step: fos, is: Syt / sigma_max, why: "You compared the peak stress with the yield strength, and so left out fatigue."}
figure:
  kind: drawing
  says: A flat strip with an eccentric cam bearing on it.
  width: 190
  height: 60
  parts:
    - {kind: line, points: [[0, 0], [10, 0]], member: true}
    - {kind: support, at: [0, 0], type: fixed, side: left, when: k == 3}
    - {kind: support, at: [0, 0], type: pin, when: k == 48}
    - {kind: support, at: [10, 0], type: roller, when: k == 48}
    - {kind: circle, at: [10 if k == 3 else 5, 1.1], radius: 1, fill: tint}
    - {kind: label, at: [10.3 if k == 3 else 5.3, 1.45], dot: true, side: up-right, leader: 18, text: Cam}
    - {kind: dimension, from: [0, 0], to: [10, 0], side: down, offset: 28, label: L}
questions:
  - ask: fos
    marks: 2
    difficulty: hard
    diagram: {kind: mean-stress-diagram, lines: soderberg, mean: sigma_m, amplitude: sigma_a, endurance: Se, Syt: Syt, fos: fos}
    mistakes:
      mean-left-out: {step: fos, is: Se / sigma_a, why: "You left out the mean stress. A tensile mean lowers the safe amplitude."}
    text: >
      A flat steel strip, {{ L }} long and {{ h }} thick, {{ held }}. As the cam turns, the deflection under it varies
      between {{ y_1 }} and {{ y_2 }}, in one direction. Young's modulus is {{ E }}, the yield strength {{ Syt }} and the
      fully corrected endurance limit {{ Se }}. Find the factor of safety by the Soderberg line.
  - id: thicker-strip
    ask: fos
    change: {h: 2 * h, L: 1.5 * L}
    text: >
      A flat steel strip {{ held }}. The cam moves it between two fixed deflections. The strip is replaced by one of the
      same steel and endurance limit that is twice as thick and 1.5 times as long. The deflections stay the same. By
      what factor is the Soderberg factor of safety multiplied?
