id: column-size-ratio
title: Effect of diameter, length and material on the Euler load
topic: columns
idea: "With the same ends, the Euler load of a round strut goes as $E*d^4/L^2$, so the constants cancel in a comparison."
givens:
  d1: {unit: mm, from: 20, to: 50, step: 1, default: 1}
  d2: {unit: mm, from: 20, to: 60, step: 2, default: 1}
  L1: {unit: m, from: 2, to: 4, step: 0.25, default: 1}
  L2: {unit: m, from: 2, to: 4, step: 0.25, default: 1}
  E1: {unit: GPa, choose: [200, 205, 210], default: 1}
  E2: {unit: GPa, choose: [69, 70, 72], default: 1}
positive: [d1, d2, L1, L2, E1, E2]
steps:
  r_I:
    say: The second moment of area varies as the fourth power of the diameter
    is: (d2 / d1)^4
  r_L:
    say: The Euler load varies inversely as the square of the length
    is: (L1 / L2)^2
  r_E:
    say: The Euler load is in proportion to Young's modulus
    is: E2 / E1 if E1 != E2 else 1
    since: false
  ratio:
    say: Ratio of the Euler loads
    is: r_I * r_L * r_E
    symbol: r_P
  gain:
    say: Increase in the Euler load, for one length and material
    is: r_I - 1
    unit: percent
  d_same:
    say: For equal loads, $E*d^4/L^2$ must be the same for both
    is: d1 / (r_E * r_L)^(1/4)
    unit: mm
    symbol: d
mistakes:
  load-as-area:
    step: r_I
    is: (d2 / d1)^2
    why: You scaled the load with the area. Buckling depends on the second moment of area, which varies as $d^4$.
  load-as-section-modulus:
    step: r_I
    is: (d2 / d1)^3
    why: You used $d^3$, as for bending strength. Buckling depends on bending stiffness, which varies as $d^4$.
  length-not-squared:
    step: r_L
    is: L1 / L2
    when: L1 != L2
    why: The Euler load varies inversely as the square of the length, not as the length.
  ratio-for-increase:
    step: gain
    is: r_I
    why: That is the new load as a percentage of the old. Take away 100% for the increase.
  square-root:
    step: d_same
    is: d1 / sqrt(r_E * r_L)
    why: You took a square root, as if the area mattered. The diameter enters as $d^4$.
  material-ignored:
    step: r_E
    is: 1
    when: E1 != E2
    why: You left out the change of material. The Euler load is in proportion to $E$.
  lengths-inverted:
    step: r_L
    is: (L2 / L1)^2
    when: L1 != L2
    why: "You inverted the ratio of the lengths. Extra length lowers the Euler load."
  length-cubed:
    step: r_L
    is: (L1 / L2)^3
    when: L1 != L2
    why: "You cubed the length, as for the stiffness of a beam. The Euler load has its square."
questions:
  - ask: gain
    marks: 1
    difficulty: easy
    require: [d1 < d2 <= 2 * d1]
    text: >
      The diameter of a long, solid circular push rod is raised from {{ d1 }} to {{ d2 }}. Its length, material and
      end conditions are unchanged. Find the percentage increase in its Euler buckling load.
  - ask: ratio
    marks: 1
    difficulty: easy
    set: {E1: 1, E2: 1}
    require: [d1 != d2, L1 != L2, 0.2 <= ratio <= 20, abs(ratio - 1) >= 0.2]
    text: >
      Two slender, solid circular struts of one steel have the same end conditions. Strut 1 is {{ d1 }} in diameter
      and {{ L1 }} long. Strut 2 is {{ d2 }} in diameter and {{ L2 }} long. Find the ratio of the Euler load of strut
      2 to that of strut 1.
  - ask: d_same
    marks: 2
    difficulty: medium
    text: >
      A slender, solid circular steel strut, {{ d1 }} in diameter and {{ L1 }} long, is replaced by a solid circular
      aluminium strut {{ L2 }} long, with the same end conditions. Young's modulus is {{ E1 }} for the steel and
      {{ E2 }} for the aluminium. Find the diameter that gives the same Euler load.
