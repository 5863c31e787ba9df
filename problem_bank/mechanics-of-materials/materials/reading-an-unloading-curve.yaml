id: reading-an-unloading-curve
title: Resilience, recovery and reloading read from a stress-strain curve
topic: materials
idea: "A yielded metal unloads along its elastic slope, so the elastic strain is given back and the plastic strain stays."
givens:
  S0: {unit: MPa, from: 250, to: 380, step: 5}
  e0: {unit: percent, from: 0.3, to: 0.5, step: 0.02}
  S1: {unit: MPa, from: 320, to: 480, step: 2}
  e1: {unit: percent, from: 0.86, to: 1.14, step: 0.02}
positive: [S0, e0, S1, e1]
possible: [e1 > e0]
require: [1.2 * S0 <= S1 <= 1.5 * S0, 65 GPa <= S0 / e0 <= 120 GPa, e1 - e0 * S1 / S0 >= 0.3 percent]
steps:
  S_y: {say: "The elastic line ends at the knee, where the stress and strain are", is: S0, unit: MPa}
  e_y: {is: e0, unit: percent}
  Ur: {say: The modulus of resilience is the triangle under the elastic line, is: S_y * e_y / 2, unit: kJ/m^3}
  S_P: {say: "Unloading starts from the peak, where the stress is", is: S1, unit: MPa}
  S_new:
    say: Reloading climbs the unloading line, and is elastic until it meets the old curve at the peak
    is: S_P
    unit: MPa
  e_P: {say: The total strain at the peak is, is: e1, unit: percent}
  e_Q: {say: "The unloading line meets the strain axis at", is: e1 - e0 * S1 / S0, unit: percent}
  e_e: {say: The elastic strain at the peak is what unloading gives back, is: e_P - e_Q, unit: percent}
  e_set: {say: "Unloading recovers the elastic strain. What is left with no load is the plastic strain", is: e_Q, unit: percent, symbol: e_pl}
mistakes:
  elastic-part: {step: e_set, is: e1 - e_Q, why: That is the elastic strain. It is recovered on unloading.}
  nothing-recovered: {step: e_set, is: e1, why: That is the total strain. Part of it is elastic.}
  knee-strain-recovered: {step: e_set, is: e1 - e0, why: You took away only the strain at first yield. The elastic strain goes on growing with the stress.}
  strain-at-yield: {step: e_set, is: e0, why: That is the strain at first yield. All of it is elastic.}
  half-left-out: {step: Ur, is: 2 * Ur, why: You left out the half. The area is a triangle.}
  whole-area: {step: Ur, is: Ur + (S0 + S1) * (e1 - e0) / 2, why: You took the whole area up to the peak. Resilience counts only the part up to first yield.}
  triangle-at-peak: {step: Ur, is: Ur * (S1 / S0)^2, why: "You took the triangle under the unloading line, which is the resilience after the overstrain."}
  decimal-slip: {step: Ur, is: 10 * Ur, why: You divided the percentage by 10 to get the strain. Divide it by 100.}
  first-yield: {step: S_new, is: S0, why: That is the first yield stress. Strain hardening has raised it.}
  rise-only: {step: S_new, is: S1 - S0, why: That is only the gain from strain hardening.}
  mean-stress: {step: S_new, is: (S0 + S1) / 2, why: That is the mean flow stress after first yield. The metal keeps all the strength that it had at the peak.}
  reversed-yield: {step: S_new, is: 2 * S0 - S1, why: "You lowered the yield stress by the hardening. The Bauschinger effect does that only when the load is reversed."}
  plastic-part: {step: e_e, is: e_Q, why: That is the plastic strain. The elastic strain is the part that is recovered.}
  strain-at-knee: {step: e_e, is: e0, why: That is the strain at first yield. The elastic strain goes on growing with the stress.}
  total-strain: {step: e_e, is: e_P, why: That is the total strain. Part of it is permanent.}
  beyond-knee: {step: e_e, is: e_P - e0, why: That is the strain added after first yield. Follow the unloading line to see what is recovered.}
  halved-twice: {step: Ur, is: Ur / 2, why: "You took the mean stress and the half of the triangle too. They are the same half."}
  extra-zero: {step: Ur, is: Ur / 10, why: "You divided the percentage by 1000 to get the strain. Divide it by 100."}
  gain-added-again:
    step: S_new
    is: 2 * S1 - S0
    why: "You added the gain from hardening to the peak stress, which already includes it."
  gain-after-yield:
    step: e_e
    is: e_e - e0
    why: "That is only the elastic strain gained after first yield. The strain up to yield is elastic too."
  recovered-twice:
    step: e_set
    is: e_Q - e0
    when: e_Q > 1.2 * e0
    why: "You took away the yield strain as well as the recovery. The recovery already includes it."
figure:
  kind: drawing
  says: A stress-strain path rises to a knee, hardens to a peak, and unloads along a straight line to the strain axis.
  width: 250
  height: 160
  parts:
    - kind: axes
      grid: true
      x: {text: Strain, unit: percent, to: 1.2 percent, step: 0.2 percent, divisions: 4}
      y: {text: Stress, unit: MPa, to: 500 MPa, step: 100 MPa, divisions: 4}
    - {kind: line, points: [[0, 0], [e0, S0], [e1, S1], [e1 - e0 * S1 / S0, 0]], pen: curve}
    - {kind: line, points: [[0, 0], [e0 / 2, S0 / 2]], pen: curve, arrow: end}
    - {kind: line, points: [[e1, S1], [e1 - e0 * S1 / (2 * S0), S1 / 2]], pen: curve, arrow: end}
stem: A new bar of an alloy is pulled past its yield point and then unloaded, as the chart shows.
questions:
  - id: resilience
    idea: "Resilience is the energy that a unit volume can store without yielding, which is the triangle under the elastic line."
    ask: Ur
    read: {S_y: y, e_y: x}
    text: Find the modulus of resilience of the alloy before this test.
  - id: reloading
    idea: "A strain-hardened metal stays elastic up to the greatest stress that it has already carried."
    ask: S_new
    read: {S_P: y}
    difficulty: easy
    plausible: [100, 500]
    text: It is at once pulled again. Find the stress at which it now yields.
  - {id: elastic-strain, ask: e_e, read: {e_P: x, e_Q: x}, text: Find the elastic part of the strain just before unloading.}
  - {id: plastic-strain, ask: e_set, read: {e_Q: x}, difficulty: easy, text: Find the plastic part of the strain just before unloading.}
