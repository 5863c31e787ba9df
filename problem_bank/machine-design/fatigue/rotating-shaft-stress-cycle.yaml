id: rotating-shaft-stress-cycle
title: The stress cycle at a point of a rotating shaft
topic: fatigue
idea: "The loads are steady, but a point on the surface turns through the bending stress, which therefore alternates about the steady axial stress."
givens:
  d: {unit: mm, from: 20, to: 50, step: 5}
  M: {unit: N*m, from: 50, to: 800, step: 10}
  P: {unit: kN, from: -120, to: 120, step: 5, skip: [0]}
positive: [d, M]
require: [40 <= sigma_a <= 140, 0.4 * sigma_a <= abs(sigma_m) <= 0.7 * sigma_a or 1.45 * sigma_a <= abs(sigma_m) <= 2 * sigma_a]
steps:
  sigma_m: {say: "The axial force gives the same stress all the way round, so it sets the mean", is: P / circle_area(d), unit: MPa}
  sigma_a: {say: "Each turn takes the point through the tension and compression sides, so bending sets the amplitude", is: "round_bending_stress(M, d)", unit: MPa}
  sigma_max: {say: Greatest stress, is: sigma_m + sigma_a, unit: MPa}
  sigma_min: {say: Least stress, is: sigma_m - sigma_a, unit: MPa}
  R: {say: Stress ratio, is: sigma_min / sigma_max}
mistakes:
  axial-left-out: {step: sigma_m, is: 0 MPa, why: "You left out the axial force, which shifts the whole cycle."}
  axial-reversed: {step: sigma_m, is: -sigma_m, why: You gave the axial stress the wrong sign.}
  rotation-missed: {step: sigma_a, is: 0 MPa, also: {sigma_m: "sigma_m + round_bending_stress(M, d)"}, why: "The loads are steady, but the point moves round through the bending stress."}
  roles-swapped: {step: sigma_a, is: abs(P) / circle_area(d), also: {sigma_m: "round_bending_stress(M, d) * P / abs(P)"}, why: You let the axial stress alternate and kept the bending stress steady. It is the other way round.}
stem: >
  A solid shaft of diameter {{ d }} rotates steadily. It carries an axial {% if P > 0 %}pull{% else %}thrust{% endif %} of
  {{ P | abs }}, and a bending moment of {{ M }} in a fixed plane. Consider the normal stress on a cross-section, with tension positive.
questions:
  - id: which-cycle
    text: Which plot shows the total normal stress at a point on its surface against time?
    draw:
      kind: drawing
      says: The stress against time.
      width: 120
      height: 70
      parts:
        - {kind: axes, x: {text: $t$, from: 0, to: 2.2}, y: {text: $sigma$, from: "-1.15 * (abs(P) / circle_area(d) + round_bending_stress(M, d))", to: "1.15 * (abs(P) / circle_area(d) + round_bending_stress(M, d))"}}
        - {kind: curve, over: w, from: 0, to: 2, y: sigma_m + sigma_a * sin(2 * pi * w)}
  - ask: R
    marks: 2
    require: P > 0
    without: [roles-swapped]
    mistakes:
      torsion-modulus: {step: sigma_a, is: sigma_a / 2, why: "You used 16 in the bending stress. It is $32*M/(pi*d^3)$."}
    figure: {kind: loaded-shaft, diameter: d, moment: M, axial: P}
    diagram: {kind: stress-cycle, high: sigma_max, low: sigma_min, mean: sigma_m, amplitude: sigma_a}
    text: Find the ratio of the least to the greatest total normal stress at a point on its surface, with its sign.
  - id: kind-of-cycle
    text: The total normal stress at a point on its surface is
    options:
      - {say: tensile throughout each turn, is: sigma_min > 0, why: That needs a pull whose stress exceeds the bending stress.}
      - {say: compressive throughout each turn, is: sigma_max < 0, why: That needs a thrust whose stress exceeds the bending stress.}
      - {say: "of both signs, with a tensile mean", is: sigma_min < 0 and sigma_m > 0, why: That needs a pull whose stress is less than the bending stress.}
      - {say: "of both signs, with a compressive mean", is: sigma_max > 0 and sigma_m < 0, why: That needs a thrust whose stress is less than the bending stress.}
