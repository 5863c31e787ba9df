id: helical-spring-deflection
title: Stiffness, deflection and energy of a helical spring
topic: springs
idea: "An axial load twists the whole length of the wire, and that twist, acting at the coil radius, is the deflection of the spring."
givens:
  d: {unit: mm, choose: [3, 4, 5, 6, 8, 10, 12]}
  D: {unit: mm, from: 20, to: 120, step: 5}
  n: {from: 6, to: 20, step: 1}
  G: {unit: GPa, choose: [78, 79, 80, 81, 82]}
  P: {unit: N, from: 50, to: 2000, step: 50, default: 100}
positive: [d, D, n, G]
possible:
  - D > d
require:
  - 5 * d <= D <= 12 * d
  - 120 MPa <= helical_spring_stress(P, D, d) <= 450 MPa
steps:
  k:
    say: Stiffness
    is: helical_spring_stiffness(G, d, D, n)
    unit: N/mm
  delta:
    say: Deflection
    is: P / k
    unit: mm
  U:
    say: Stored energy
    is: linear_spring_energy(k, delta)
    unit: J
mistakes:
  radius-for-diameter:
    step: k
    is: 8 * k
    why: You put the coil radius into $G*d^4/(8*D^3*n)$. With the radius, the 8 becomes 64.
  diameter-for-radius:
    step: k
    is: k / 8
    why: You put the coil diameter into $G*d^4/(64*R^3*n)$, which needs the radius.
  diametral-moment:
    step: k
    is: k / 2
    for: [k, delta]
    why: You twisted the wire with $pi*d^4/64$. Torsion needs the polar moment, $pi*d^4/32$.
  half-left-out:
    step: U
    is: P * delta
    why: You used $P*delta$. The force grows from zero, so the energy is half of that.
  one-coil: {step: k, is: n * k, for: [k, delta], when: n != 8, why: That is for one coil. The deflections of all the active coils add.}
figure: {kind: helical-spring, coil: D, wire: d, load: P}
diagram: {kind: spring-load-line, load: P, deflection: delta}
stem: >
  A close-coiled helical spring in a safety valve has {{ n }} active coils of mean diameter {{ D }}. The wire has a
  diameter of {{ d }} and a shear modulus of {{ G }}. Consider only the torsion of the wire.
questions:
  - ask: k
    difficulty: easy
    text: Find the axial stiffness of the spring.
  - ask: delta
    difficulty: easy
    text: Find its deflection under an axial load of {{ P }}.
  - ask: U
    marks: 1
    text: Find the energy that it stores under a steady axial load of {{ P }}.
  - id: energy-in-symbols
    ask: U
    form: symbolic
    diagram: none
    text: What energy does it store under a steady axial load {{ P }}?
  - id: wire-from-deflection
    ask: d
    knowing: [delta]
    marks: 1
    diagram: none
    stem: A close-coiled helical spring is to have {{ n }} active coils of mean diameter {{ D }}. The shear modulus is {{ G }}.
    text: It must deflect by {{ delta }} under {{ P }}. Considering only the torsion of the wire, find the wire diameter.
  - id: scaled-up
    ask: k
    change: {d: 2 * d, D: 2 * D, n: 3 * n / 2}
    diagram: none
    figure: none
    stem: A close-coiled helical spring is redesigned in the same steel.
    text: >
      The wire diameter is doubled at the same spring index, and there are 50% more active coils. By what factor is the
      stiffness multiplied?
