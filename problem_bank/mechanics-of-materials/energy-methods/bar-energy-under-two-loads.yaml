id: bar-energy-under-two-loads
title: Strain energy of a stepped bar under two axial loads
topic: energy-methods
idea: "Strain energy goes as the square of the internal force, so the loads on a length must be added before its energy is found."
givens:
  L1: {unit: mm, from: 400, to: 1000, step: 100}
  L2: {unit: mm, from: 400, to: 1000, step: 100}
  A1: {unit: mm^2, from: 600, to: 1200, step: 100}
  A2: {unit: mm^2, from: 300, to: 600, step: 100}
  P_B: {unit: kN, from: -100, to: 80, step: 10, skip: [-10, 0, 10]}
  P_C: {unit: kN, from: 20, to: 70, step: 5}
  E: {unit: GPa, choose: [70, 105, 200, 210]}
positive: [L1, L2, A1, A2, E]
require: [A1 > A2, 30 MPa <= abs(N1) / A1 <= 160 MPa, P_C / A2 <= 160 MPa]
steps:
  N1:
    say: Energy goes as the square of the internal force, so find that first. With loads away from the wall positive, AB carries
    is: P_B + P_C
    unit: kN
  U1: {say: Energy of AB, is: N1^2 * L1 / (2 * A1 * E), unit: J}
  U2: {say: BC carries the load at C alone, is: P_C^2 * L2 / (2 * A2 * E), unit: J}
  U: {say: The energies of the two lengths add, is: U1 + U2, unit: J}
mistakes:
  energies-superposed:
    step: U1
    is: (P_B^2 + P_C^2) * L1 / (2 * A1 * E)
    why: You added the energies of the loads acting alone. Add the forces first, and then square.
  load-as-internal-force: {step: N1, is: P_B, why: You gave AB only the load at B. The load at C passes through it too.}
  sense-reversed: {step: N1, is: P_C - P_B, why: You took the load at B in the wrong sense.}
  half-left-out: {step: U, is: 2 * U, why: You left out the half. The forces grow from zero.}
  compression-negative: {step: U, is: U2 - U1, when: N1 < 0 and U2 > U1, why: You subtracted the energy of AB. It is positive in compression too.}
figure: {kind: walled-bar, end: free, parts: [{length: L1, area: A1, load: P_B}, {length: L2, area: A2, load: P_C}]}
diagram: {kind: axial-force-steps, parts: [{length: L1, force: N1}, {length: L2, force: P_C}]}
stem: >
  A stepped bar ABC is fixed at A. AB is {{ L1 }} long and {{ A1 }} in section, and BC is {{ L2 }} long and {{ A2 }} in
  section. Young's modulus is {{ E }}. It carries axial loads of {{ P_C }} at C, away from the wall, and {{ P_B | abs }}
  at B, {% if P_B > 0 %}away from{% else %}towards{% endif %} the wall.
questions:
  - {ask: U, marks: 2, text: Find the strain energy in the bar.}
  - id: energy-in-symbols
    ask: U
    form: symbolic
    marks: 2
    set: {L2: L1, A1: 2 * A2, P_B: 2 * P_C}
    diagram: none
    stem: >
      A stepped bar ABC is fixed at A. AB and BC each have the length {{ L1 }}. BC has the area {{ A2 }}, and AB twice that.
      Young's modulus is {{ E }}. A load {{ P_C }} at C and twice that load at B both pull away from the wall.
    text: What is the strain energy in the bar?
