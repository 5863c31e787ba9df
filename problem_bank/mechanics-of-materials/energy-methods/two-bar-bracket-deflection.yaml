id: two-bar-bracket-deflection
title: Deflection of a bracket of two pinned bars
topic: energy-methods
idea: "Statics gives the force in each bar, and the energy that the two store is the work of the load as C moves down."
givens:
  P: {unit: kN, from: 10, to: 60, step: 2}
  b: {unit: m, from: 0.8, to: 2, step: 0.2}
  h: {unit: m, from: 0.6, to: 1.8, step: 0.3}
  A_tie: {unit: mm^2, from: 300, to: 800, step: 50}
  A_strut: {unit: mm^2, from: 800, to: 1600, step: 100}
  E: {unit: GPa, choose: [200, 205, 210]}
positive: [P, b, h, A_tie, A_strut, E]
require:
  - 0.5 * b <= h <= 1.2 * b
  - 50 MPa <= F_tie / A_tie <= 160 MPa
  - F_strut / A_strut <= 50 MPa
steps:
  L:
    say: Length of the tie
    is: sqrt(b^2 + h^2)
    unit: m
  F_tie:
    say: Vertical balance of the joint gives the tension in the tie
    is: P * L / h
    unit: kN
  F_strut:
    say: Horizontal balance gives the compression in the strut
    is: P * b / h
    unit: kN
  U_tie:
    say: Strain energies of the bars
    is: axial_strain_energy(F_tie, L, A_tie, E)
    unit: J
  U_strut:
    is: axial_strain_energy(F_strut, b, A_strut, E)
    unit: J
  U:
    say: Total strain energy
    is: U_tie + U_strut
    unit: J
  delta_vert:
    say: By Castigliano's theorem the deflection is the derivative of $U$ with respect to $P$, and $U$ goes as $P^2$
    is: 2 * U / P
    unit: mm
mistakes:
  tie-carries-the-load:
    step: F_tie
    is: P
    why: You took the tension in the tie as $P$. Only its vertical component holds the load.
  strut-left-out:
    step: U
    is: U_tie
    why: You left out the strut, which shortens and stores energy too.
  compression-subtracted:
    step: U
    is: U_tie - U_strut
    why: You subtracted the energy of the strut. Strain energy is positive in compression too.
  energy-over-load:
    step: delta_vert
    is: U / P
    why: You divided the energy by the load. The energy is half the load times the deflection.
  half-left-out:
    step: U
    is: 2 * U
    for: U
    why: You took each force times its change of length. The forces grow from zero, so halve that.
  energy-not-halved:
    step: U
    is: 2 * U
    for: delta_vert
    why: "You took the energy of each bar as its force times its change of length. It is half of that."
  strut-force-as-tie:
    step: F_strut
    is: F_tie
    why: "You gave the strut the force of the tie. It balances only the horizontal component."
  tie-area-for-both:
    step: U_strut
    is: "axial_strain_energy(F_strut, b, A_tie, E)"
    when: A_tie != A_strut
    why: "You used the area of the tie for the strut too."
figure: {kind: two-bar-wall-bracket, reach: b, rise: h, load: P}
stem: >
  A pin-jointed wall bracket has a horizontal strut AC, {{ b }} long, and a tie BC. The wall pin B is {{ h }} vertically
  above the wall pin A. The cross-sectional areas are {{ A_strut }} for the strut and {{ A_tie }} for the tie, and
  Young's modulus is {{ E }}
  for both. A load of {{ P }} hangs from C. The bars are light and do not buckle.
questions:
  - ask: U
    marks: 2
    text: Find the strain energy stored in the bracket.
  - ask: delta_vert
    marks: 2
    difficulty: hard
    diagram: {kind: elastic-work-triangle, load: P, movement: delta_vert, energy: U}
    text: Find the vertical deflection of C.
