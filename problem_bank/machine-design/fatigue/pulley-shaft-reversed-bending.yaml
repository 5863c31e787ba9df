id: pulley-shaft-reversed-bending
title: Diameter of a pulley shaft in reversed bending
topic: fatigue
idea: "The belt pulls in a fixed direction while the shaft turns, so every fibre has its bending stress completely reversed in each revolution."
givens:
  F1: {unit: N, from: 1000, to: 5000, step: 100}
  F2: {unit: N, from: 400, to: 2000, step: 100}
  L: {unit: mm, from: 400, to: 1000, step: 50}
  Se: {unit: MPa, table: steels}
  Kf: {from: 1.3, to: 2, step: 0.05}
  fos: {choose: [1.5, 2, 2.5, 3]}
positive: [L, Se, Kf, fos]
possible:
  - F1 >= 0 and F2 >= 0
require:
  - 1.5 * F2 <= F1 <= 3.5 * F2
  - 20 mm <= d <= L / 10
steps:
  W:
    say: Both strands pull the same way, so the load on the shaft is
    is: F1 + F2
    unit: N
  M:
    say: Bending moment at mid-span
    is: W * L / 4
    unit: N*m
  sigma_a:
    say: Rotation reverses the stress completely, so the permissible nominal amplitude is
    is: Se / (Kf * fos)
    unit: MPa
  d:
    say: Diameter for that amplitude
    is: round_bending_diameter(M, sigma_a)
    unit: mm
mistakes:
  tensions-subtracted:
    step: W
    is: F1 - F2
    why: You subtracted the tensions. Their difference gives the torque, but their sum bends the shaft.
  whole-load-on-one-bearing:
    step: M
    is: W * L / 2
    why: You took the moment as $W * L / 2$. Each bearing carries half the load, so it is $W * L / 4$.
  notch-left-out:
    step: sigma_a
    is: Se / fos
    why: You left out the keyway. The nominal amplitude is multiplied by $Kf$.
  amplitude-halved:
    step: d
    is: round_bending_diameter(M / 2, sigma_a)
    why: You halved the bending stress. Each fibre goes from full tension to full compression, so all of it is amplitude.
  tight-side-only: {step: W, is: F1, for: M, why: You used the tight side alone. The slack side pulls on the shaft too.}
  spread-load: {step: M, is: W * L / 8, for: M, why: "You used $W*L/8$, which is for a load spread along the span."}
figure: {kind: belted-span, span: L, tight: F1, slack: F2}
stem: >
  A solid steel shaft rotates in two bearings, {{ L }} apart, which act as simple supports. A pulley is keyed to it
  midway between them. The two strands of the belt are parallel, and have steady tensions of {{ F1 }} and {{ F2 }}.
  Neglect the weights of the shaft and the pulley.
questions:
  - ask: d
    marks: 2
    difficulty: medium
    diagram: {kind: stress-cycle, high: sigma_a, low: -sigma_a, axis: Nominal stress}
    text: >
      The fatigue stress concentration factor of the keyway is {{ Kf }}, based on the full circular section. The
      endurance limit, corrected for everything but the keyway, is {{ Se }}. Considering bending only, find the
      least diameter for infinite life with a factor of safety of {{ fos }}, without rounding up to a standard size.
  - ask: M
    idea: "Both strands pull the same way, so the shaft is a simply supported beam with their sum at mid-span."
    marks: 1
    difficulty: easy
    text: Find the magnitude of the greatest bending moment in the shaft.
  - id: longer-span
    ask: d
    change: {L: 2 * L, Se: 1.25 * Se}
    as: percent
    figure: none
    stem: A solid rotating shaft carries a belt pulley midway between two bearings. It is sized for infinite life in bending.
    text: >
      The span is doubled, and a better steel raises the corrected endurance limit by 25%. The belt tensions, the notch
      factor and the factor of safety stay the same. How does the least diameter change?
