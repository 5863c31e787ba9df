id: reading-a-tensile-curve
title: Modulus and proof stress read from a stress-strain curve
topic: materials
idea: "The alloy unloads parallel to its elastic line, so a parallel from 0.2% strain meets the curve at the stress that leaves that strain."
givens:
  E0: {unit: GPa, from: 68, to: 122, step: 1}
  S_l: {unit: MPa, from: 240, to: 400, step: 2}
  gain: {unit: MPa, from: 60, to: 100, step: 10}
  d: {unit: mm, choose: [8, 10, 12, 14, 16], default: 10}
positive: [E0, S_l, gain, d]
require: [0.0033 <= S_l / E0 <= 0.0042, S_l + 1.35 * gain <= 495 MPa]
steps:
  sigma_1:
    say: Young's modulus is the slope of the straight part. On it, at a strain of 0.3%, the stress is
    is: 0.003 * E0
    unit: MPa
  E: {say: Slope, is: sigma_1 / 0.003, unit: GPa}
  sigma_c:
    say: Draw a line from a strain of 0.2% on the axis, parallel to the straight part. It cuts the curve at
    is: S_l + gain
    unit: MPa
  S_p: {say: That is the 0.2% proof stress, is: sigma_c, unit: MPa}
  P: {say: The load that leaves that strain is this stress times the area, is: S_p * circle_area(d), unit: kN}
mistakes:
  percent-as-strain: {step: E, is: E / 100, why: You took the strain as 0.3. The axis is in per cent.}
  decimal-slip: {step: E, is: E / 10, why: You took 0.3% as 0.03. It is 0.003.}
  secant-to-proof:
    step: E
    is: (S_l + gain) / ((S_l + gain) / E0 + 0.002)
    why: You divided the proof stress by its total strain. That point lies beyond the straight part.
  proof-over-offset:
    step: E
    is: (S_l + gain) / 0.002
    why: You divided the proof stress by 0.2%, which is its permanent strain and not its elastic strain.
  total-strain:
    step: S_p
    is: 0.002 * E0
    why: You read the stress at a total strain of 0.2%. It is the permanent strain that must be 0.2%.
  proportional-limit: {step: S_p, is: S_l, why: You read the end of the straight part. No strain is left there on unloading.}
  end-of-curve: {step: S_p, is: S_l + 1.35 * gain, why: You read the highest stress drawn. That leaves more than 0.2% of strain.}
  offset-too-small: {step: S_p, is: S_l + gain * cbrt(0.1), why: You offset the line by 0.02%. The offset is a strain of 0.002.}
  diameter-as-radius: {step: P, is: 4 * P, why: You used the diameter as the radius.}
  extra-zero: {step: E, is: 10 * E, why: "You took 0.3% as 0.0003. It is 0.003."}
figure:
  kind: drawing
  says: A stress-strain curve that is straight at first, and then bends over with no yield point.
  width: 230
  height: 170
  parts:
    - kind: axes
      grid: true
      x: {text: Strain (%), to: 1.2, step: 0.2, divisions: 2}
      y: {text: Stress, unit: MPa, to: 500 MPa, step: 100 MPa, divisions: 4}
    - {kind: curve, over: z, from: 0, to: 1, x: "100 * (z * (S_l + 1.35 * gain) / E0 + 0.002 * (max(z * (S_l + 1.35 * gain) - S_l, 0 MPa) / gain)^3)", y: z * (S_l + 1.35 * gain)}
stem: The chart shows the first part of the tensile stress-strain curve of an alloy.
questions:
  - id: modulus
    idea: "Stress is in proportion to strain only on the straight part of the curve, and Young's modulus is its slope."
    ask: E
    read: {sigma_1: y}
    difficulty: easy
    text: Find its Young's modulus.
  - {id: proof-stress, ask: S_p, read: {sigma_c: y}, plausible: [150, 500], text: Find its 0.2% proof stress.}
  - id: load-for-set
    ask: P
    read: {sigma_c: y}
    marks: 2
    text: A rod of it, of diameter {{ d }}, is pulled and then released. It is left 0.2% longer. Find the pull that was applied.
