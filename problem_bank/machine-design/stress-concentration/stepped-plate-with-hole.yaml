id: stepped-plate-with-hole
title: A plate with a hole and a shoulder
topic: stress-concentration
idea: "The hole and the fillets are too far apart to affect each other and each carries the whole pull, so the weaker place sets the limit."
givens:
  B: {unit: mm, from: 60, to: 120, step: 10}
  b: {unit: mm, from: 30, to: 80, step: 5}
  d: {unit: mm, from: 12, to: 40, step: 2}
  t: {unit: mm, choose: [6, 8, 10, 12]}
  # Heywood's formula for the net section.
  K_h: {is: 2 + (1 - d / B)^3, step: 0.05}
  K_s: {from: 1.5, to: 2.1, step: 0.05}
  sigma_p: {unit: MPa, from: 100, to: 200, step: 10}
positive: [B, b, t, K_h, K_s, sigma_p]
possible: [0 <= d < B]
require: [0.5 * B <= b <= 0.75 * B, 0.18 * B <= d <= 0.45 * B, "1.08 * P <= max(P_h, P_s) <= 1.5 * P"]
steps:
  P_h: {say: "The whole pull passes both places, so check each. The edge of the hole reaches the limit under", is: sigma_p * (B - d) * t / K_h, unit: kN}
  P_s: {say: The fillets reach it under, is: sigma_p * b * t / K_s, unit: kN}
  P: {say: The weaker place governs, is: "min(P_h, P_s)", unit: kN}
mistakes:
  stronger-place: {step: P, is: "max(P_h, P_s)", why: You checked only the stronger place. The other reaches the limit first.}
  factors-left-out: {step: P, is: "sigma_p * t * min(B - d, b)", why: You limited the nominal stress and left out the concentration.}
  factors-multiplied: {step: P, is: "sigma_p * t * min(B - d, b) / (K_h * K_s)", why: You multiplied the two factors. They act at different places.}
  worst-of-each: {step: P, is: sigma_p * b * t / K_h, when: b < B - d, why: You put the hole's factor on the narrow part. Each factor goes with its own section.}
  loads-added: {step: P, is: P_h + P_s, why: "You added the two loads. The places are in series, so each carries the whole pull."}
figure:
  kind: drawing
  says: A flat plate with a hole in its wide part and fillets down to a narrow part, pulled at both ends.
  width: 170
  height: 70
  parts:
    - kind: shape
      fill: body
      points:
        [[0, B / 2], [1.7 * B, B / 2], [1.7 * B, b / 2 + B / 10], [1.713 * B, b / 2 + B / 20], [1.75 * B, b / 2 + B / 75],
         [1.8 * B, b / 2], [2.8 * B, b / 2], [2.8 * B, -b / 2], [1.8 * B, -b / 2], [1.75 * B, -b / 2 - B / 75],
         [1.713 * B, -b / 2 - B / 20], [1.7 * B, -b / 2 - B / 10], [1.7 * B, -B / 2], [0, -B / 2]]
    - {kind: circle, at: [0.85 * B, 0], radius: d / 2, fill: paper}
    - {kind: force, at: [0, 0], angle: 180, pull: true, text: $P$}
    - {kind: force, at: [2.8 * B, 0], angle: 0, pull: true, text: $P$}
questions:
  - ask: P
    marks: 2
    text: >
      A plate {{ t }} thick steps down from a width of {{ B }} to {{ b }}. Well away from the step, the wide part has a
      central hole of diameter {{ d }}. The stress concentration factors are {{ K_h }} for the hole and {{ K_s }} for the
      fillets, each based on the least section at its own place. The stress must nowhere exceed {{ sigma_p }}. Find the
      greatest pull $P$.
  - id: where-first
    stem: >
      A plate {{ t }} thick steps down from a width of {{ B }} to {{ b }}. Well away from the step, the wide part has a
      central hole of diameter {{ d }}. The stress concentration factors are {{ K_h }} for the hole and {{ K_s }} for the
      fillets, each based on the least section at its own place.
    text: As the pull grows, where does the stress first reach {{ sigma_p }}?
    options:
      - {say: At the top and bottom of the hole, is: P_h < P_s, why: That needs $P_h < P_s$. The greater factor does not settle it alone.}
      - {say: At the two fillets of the step, is: P_s < P_h, why: That needs $P_s < P_h$. The smaller section does not settle it alone.}
      - {say: At the left and right of the hole, is: false, why: "On the line of the load, the edge of the hole has only a modest compression."}
      - {say: At the outer corners of the step, is: false, why: The load flows past those corners and leaves them almost unstressed.}
