id: lever-link-fatigue
title: Alternating load that a link under a steady weight can take
topic: fatigue
idea: "The steady load sets the mean stress in the link, and the Goodman line then says how much amplitude is left for $F$."
givens:
  W: {unit: kN, from: 4, to: 30, step: 1}
  a: {unit: mm, from: 200, to: 400, step: 50}
  b: {unit: mm, from: 300, to: 700, step: 50}
  L: {unit: mm, from: 600, to: 1000, step: 100}
  A: {unit: mm^2, from: 150, to: 400, step: 25}
  Se: {unit: MPa, table: steels}
  Sut: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
positive: [a, b, L, A, Se, Sut]
possible: [0 <= sigma_m < Sut]
require: [a + 150 mm <= b <= L - 150 mm, sigma_m >= 1.05 * sigma_a, sigma_m + sigma_a <= 0.97 * Syt]
steps:
  R_m: {say: The weight sets the mean pull in the link and $F$ sets its amplitude. Moments about O give the mean pull, is: W * b / a, unit: kN}
  sigma_m: {say: Mean stress, is: R_m / A, unit: MPa}
  sigma_a: {say: The amplitude that the Goodman line allows at this mean, is: Se * (1 - sigma_m / Sut), unit: MPa}
  F: {say: "Moments about O again, for the alternating part", is: sigma_a * A * a / L, unit: kN}
mistakes:
  weight-left-out: {step: sigma_a, is: Se, why: You left out the weight. A tensile mean stress lowers the safe amplitude.}
  weight-on-link: {step: R_m, is: W, why: You put the weight straight on the link. The lever multiplies it by $b/a$.}
  lever-left-out: {step: F, is: sigma_a * A, why: That is the amplitude of the force in the link. The force at the tip is smaller.}
  range-found: {step: F, is: 2 * F, why: "That is the whole range of the force, from $-F$ to $F$."}
  amplitude-halved: {step: F, is: F / 2, why: You limited the whole range of stress to the safe amplitude.}
figure:
  kind: drawing
  says: A level lever pinned at O and hung from a link, with a weight further out and an alternating force at its tip.
  width: 210
  height: 80
  parts:
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: line, points: [[a, 0], [a, L / 4]], pen: heavy}
    - {kind: ground, from: [a + L / 14, L / 4], to: [a - L / 14, L / 4]}
    - {kind: support, at: [a, 0], type: hinge}
    - {kind: label, at: [a, L / 8], side: left, text: Link}
    - {kind: support, at: [0, 0], type: pin, side: left, text: O}
    - {kind: force, at: [b, 0], label: W}
    - {kind: line, points: [[L, L / 50], [L, L / 6]], arrow: both}
    - {kind: label, at: [L, L / 10], side: right, text: ±$F$}
    - {kind: dimension, from: [0, 0], to: [a, 0], side: down, offset: 22, label: a}
    - {kind: dimension, from: [0, 0], to: [b, 0], side: down, offset: 38, label: b}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: down, offset: 54, label: L}
diagram:
  kind: drawing
  says: The free body of the lever under the steady load alone.
  width: 170
  height: 40
  parts:
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: force, at: [0, 0], pull: true, text: $R_O$}
    - {kind: force, at: [a, 0], angle: 90, pull: true, label: R_m}
    - {kind: force, at: [b, 0], pull: true, label: W}
questions:
  - ask: F
    marks: 2
    difficulty: hard
    text: >
      A light, rigid lever is pinned at O and hung from a steel link of area {{ A }}. The lever carries a steady load of {{ W }}.
      A vertical force at its tip alternates slowly between $F$ upward and $F$ downward. The link has a fully corrected
      endurance limit of {{ Se }} and an ultimate strength of {{ Sut }}, and does not yield. By the Goodman line, find the
      greatest $F$ for an infinite life of the link.
