id: life-from-sn-chart
title: Reading an S-N curve
topic: finite-life
idea: "For a finite life, the strength that the curve gives at that life takes the place of the endurance limit."
givens:
  S_1000: {unit: MPa, from: 440, to: 580, step: 20}
  Se: {unit: MPa, from: 160, to: 240, step: 20}
  N: {choose: [4000, 10000, 20000, 40000, 100000, 200000, 400000]}
  d: {unit: mm, from: 20, to: 50, step: 2}
  fos: {choose: [1.5, 1.8, 2, 2.5]}
  sigma_m: {unit: MPa, from: 80, to: 200, step: 10}
  Sut: {unit: MPa, is: S_1000 / 0.9, step: 10}
positive: [S_1000, Se, N, d, fos, Sut]
steps:
  Sf: {say: Strength at the required life, is: "sn_fatigue_strength(N, S_1000, Se)", since: false, unit: MPa}
  M: {say: "Rotation reverses the bending stress, so all of it is amplitude, and it may reach $Sf/fos$", is: pi * d^3 * Sf / (32 * fos), unit: N*m}
  sigma_a: {say: "For this life, the Goodman line runs from $Sf$ to $Sut$. The amplitude that it allows is", is: Sf * (1 - sigma_m / Sut), unit: MPa}
  sigma_max: {say: Peak stress, is: sigma_m + sigma_a, unit: MPa}
mistakes:
  endurance-limit-used: {step: M, is: M * Se / Sf, also: {sigma_a: sigma_a * Se / Sf}, why: You read the level part of the curve. For a shorter life the strength is higher.}
  factor-left-out: {step: M, is: M * fos, why: You left out the factor of safety.}
  torsion-modulus: {step: M, is: 2 * M, why: "You used $pi*d^3/16$. In bending the modulus is $pi*d^3/32$."}
  range-limited: {step: M, is: M / 2, why: You limited the whole range of stress to $Sf$. The curve gives the amplitude.}
  mean-left-out: {step: sigma_a, is: Sf, why: You kept the whole reversed strength. A tensile mean lowers the amplitude.}
  amplitude-found: {step: sigma_max, is: sigma_a, why: That is the amplitude. Add the mean to get the peak.}
  amplitude-halved: {step: sigma_max, is: sigma_m + sigma_a / 2, why: You took the curve to give the range. It gives the amplitude.}
  range-added: {step: sigma_max, is: sigma_m + 2 * sigma_a, why: "You added the whole range to the mean. The peak is one amplitude above it."}
figure:
  kind: drawing
  says: An S-N curve, which falls until a million cycles and is then level.
  width: 220
  height: 150
  parts:
    - kind: axes
      grid: true
      x: {text: Cycles to failure, from: 1000, to: 10000000, log: true}
      y: {text: Amplitude, unit: MPa, from: 100 MPa, to: 600 MPa, step: 100 MPa, divisions: 2}
    - {kind: curve, over: w, from: 3, to: 7, x: 10^w, y: "sn_fatigue_strength(10^w, S_1000, Se)"}
questions:
  - ask: M
    marks: 2
    read: {Sf: y}
    decoys: [N]
    text: >
      The chart is the fully corrected S-N curve of a solid shaft of diameter {{ d }}, under completely reversed stress.
      The shaft must last {{ N }} revolutions under a bending moment in a fixed plane. Find the greatest moment, for a
      factor of safety of {{ fos }} on the stress.
  - ask: sigma_max
    marks: 2
    read: {Sf: y}
    decoys: [N]
    require: [sigma_max <= 0.8 * Sut]
    text: >
      The chart is the fully corrected S-N curve of a link under completely reversed stress. Its ultimate strength is
      {{ Sut }}. In service it has a tensile mean stress of {{ sigma_m }}, and must last {{ N }} cycles. It does not yield.
      Use a Goodman line for that life to find the greatest peak stress.
