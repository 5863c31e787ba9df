id: plate-hole-max-stress
title: Peak stress in a plate with a hole
topic: stress-concentration
idea: "The whole pull passes through the metal left beside the hole, and the stress there peaks at the edge of the hole."
tables:
  # Kt on the net section, from Heywood's formula 2 + (1 - d/w)^3.
  holes:
    columns: {share: "", Kt: ""}
    rows: [[0.15, 2.61], [0.2, 2.51], [0.25, 2.42], [0.3, 2.34], [0.4, 2.22], [0.5, 2.13]]
givens:
  P: {unit: kN, from: 8, to: 80, step: 2}
  w: {unit: mm, choose: [40, 60, 80, 100, 120, 140, 160]}
  share: {table: holes}
  d: {unit: mm, is: share * w}
  t: {unit: mm, choose: [5, 6, 8, 10, 12, 16]}
  Kt: {table: holes}
positive: [w, t]
possible:
  - 0 <= d < w
  - Kt >= 1
require:
  - 60 <= sigma_max <= 220
steps:
  A_net:
    say: Net area through the hole
    is: (w - d) * t
    unit: mm^2
  sigma_nominal:
    say: Nominal stress on the net section
    is: P / A_net
    unit: MPa
    symbol: sigma_nom
  sigma_max:
    say: Peak stress, at the edge of the hole
    is: Kt * sigma_nominal
    unit: MPa
mistakes:
  gross-section:
    step: A_net
    is: w * t
    why: You used the full width. The hole takes $d$ out of it.
  radius-taken-out:
    step: A_net
    is: (w - d / 2) * t
    why: You took only the radius of the hole out of the width. Take out its diameter.
  factor-of-three:
    step: sigma_max
    is: 3 * sigma_nominal
    why: You used 3, which holds only for a very wide plate. Use the factor that is given.
  hole-taken-twice: {step: A_net, is: (w - 2 * d) * t, when: d < 0.45 * w, why: You took the hole out of each side of the plate. It takes $d$ out of the whole width.}
  one-side-only: {step: A_net, is: (w - d) * t / 2, why: You put the whole pull on the strip at one side of the hole. The two strips share it.}
figure: {kind: holed-plate, load: P, width: w, hole: d}
stem: >
  A steel tie plate, {{ w }} wide and {{ t }} thick, has a central hole of diameter {{ d }}. It carries an axial
  pull of {{ P }}.
questions:
  - ask: sigma_max
    marks: 1
    difficulty: easy
    text: >
      The theoretical stress concentration factor, based on the net section, is {{ Kt }}. Find the greatest
      tensile stress in the plate.
  - ask: sigma_nominal
    marks: 1
    difficulty: easy
    text: Find the mean tensile stress on the weakest cross-section.
  - id: safe-pull
    ask: P
    knowing: [sigma_max]
    figures: 2
    stem: A steel tie plate, {{ w }} wide and {{ t }} thick, has a central hole of diameter {{ d }}.
    text: >
      The stress concentration factor, based on the net section, is {{ Kt }}. Find the axial pull at which the greatest
      stress reaches {{ sigma_max }}.
