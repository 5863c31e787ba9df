id: stepped-bar-axial-loads
title: Stepped bar under several axial loads
topic: elasticity
idea: "Each length carries the sum of the loads between it and the free end, whatever acts nearer the wall."
givens:
  L1: {unit: mm, from: 300, to: 800, step: 100}
  L2: {unit: mm, from: 300, to: 800, step: 100}
  L3: {unit: mm, from: 300, to: 600, step: 100, default: 0}
  A1: {unit: mm^2, from: 800, to: 1500, step: 100}
  A2: {unit: mm^2, from: 500, to: 1000, step: 100}
  A3: {unit: mm^2, from: 400, to: 700, step: 50, default: 1}
  P_B: {unit: kN, from: -90, to: 90, step: 10, skip: [0], default: 0}
  P_C: {unit: kN, from: -90, to: 90, step: 10, skip: [0], default: 0}
  P_D: {unit: kN, from: 10, to: 70, step: 5, default: 0}
  E: {unit: GPa, table: steels, default: 200}
positive: [L1, L2, A1, A2, A3, E]
possible:
  - L3 >= 0
require:
  - A1 > A2 > A3
  - P_B * P_C < 0
  - sigma_max <= 160
  - N1 != 0
  - N2 != 0
steps:
  N3:
    say: Cut each part, and add the loads between the cut and the free end, with tension positive. In CD
    is: P_D
    unit: kN
  N2:
    say: Force in BC
    is: N3 + P_C
    unit: kN
  N1:
    say: Force in AB
    is: N2 + P_B
    unit: kN
  sigma_2:
    say: Stress in BC
    is: N2 / A2
    unit: MPa
  sigma_max:
    say: Greatest magnitude of stress
    is: max(abs(N1) / A1, abs(N2) / A2, abs(N3) / A3)
    unit: MPa
  delta_1:
    say: Extension of AB
    is: axial_extension(N1, L1, A1, E)
    unit: mm
  delta_2:
    say: Extension of BC
    is: axial_extension(N2, L2, A2, E)
    unit: mm
  delta_3:
    say: Extension of CD
    is: axial_extension(N3, L3, A3, E)
    unit: mm
  delta:
    say: Displacement of D
    is: delta_1 + delta_2 + delta_3
    unit: mm
mistakes:
  load-as-internal-force:
    step: N2
    is: P_C
    why: You took the load at C as the force in BC. That part also carries the load at D.
  sense-ignored:
    step: N2
    is: N3 - P_C
    why: You took the load at C in the wrong sense.
  end-load-only:
    step: N2
    is: N3
    why: You left out the load at C.
  magnitudes-added:
    step: delta
    is: abs(delta_1) + abs(delta_2) + abs(delta_3)
    when: min(N1, N2) < 0
    why: You added the magnitudes. A part in compression shortens.
  all-loads:
    step: N2
    is: N3 + P_C + P_B
    why: You included the load at B. It acts between BC and the wall, so only AB carries it.
  other-area: {step: sigma_2, is: N2 / A1, why: "You divided by the area of AB."}
  sign-reversed: {step: sigma_2, is: -sigma_2, why: "You reversed the sign. A net load away from the wall puts BC in tension."}
  load-at-B-left-out: {step: N1, is: N2, for: delta, why: "You left out the load at B, which AB carries too."}
  load-at-B-reversed: {step: N1, is: N2 - P_B, for: delta, why: "You took the load at B in the wrong sense."}
figure:
  kind: walled-bar
  end: free
  parts: [{length: L1, area: A1, load: P_B}, {length: L2, area: A2, load: P_C}, {length: L3, area: A3, load: P_D}]
diagram: {kind: axial-force-steps, parts: [{length: L1, force: N1}, {length: L2, force: N2}, {length: L3, force: N3}]}
stem: >
  A stepped steel bar ABCD is fixed to a wall at A. AB, BC and CD are {{ L1 }}, {{ L2 }} and {{ L3 }} long, with
  sections of {{ A1 }}, {{ A2 }} and {{ A3 }}. Axial loads act on it: {{ P_B|abs }} at B, {% if P_B > 0 %}away
  from{% else %}towards{% endif %} the wall; {{ P_C|abs }} at C, {% if P_C > 0 %}away from{% else %}towards{% endif %}
  the wall; and {{ P_D }} at the free end D, away from the wall. Neglect stress concentration.
questions:
  - ask: sigma_2
    marks: 1
    difficulty: easy
    decoys: [L1, L2, L3, A1, A3, P_B]
    text: Find the axial stress in BC, taking tension as positive.
  - ask: delta
    marks: 2
    difficulty: medium
    require: [abs(delta) >= 0.1]
    text: Young's modulus is {{ E }}. Find the displacement of D, taken as positive away from the wall.
