id: stepped-bar-strain-energy
title: Strain energy of a stepped bar
topic: energy-methods
idea: "Both lengths carry the whole pull, so the thinner one is more highly stressed and stores more energy for its length."
givens:
  P: {unit: kN, from: 10, to: 80, step: 5}
  d1: {unit: mm, choose: [30, 32, 36, 40, 45, 50]}
  L1: {unit: mm, from: 300, to: 1200, step: 100}
  d2: {unit: mm, choose: [16, 18, 20, 22, 25]}
  L2: {unit: mm, from: 200, to: 900, step: 100}
  E: {unit: GPa, table: steels}
positive: [d1, d2, L1, L2, E]
require:
  - 50 MPa <= P / A2 <= 200 MPa
  - L1 != L2
steps:
  A1:
    say: Areas of the two lengths
    is: circle_area(d1)
    unit: mm^2
  A2:
    is: circle_area(d2)
    unit: mm^2
  U1:
    say: Each length carries the whole pull
    is: axial_strain_energy(P, L1, A1, E)
    unit: J
  U2:
    is: axial_strain_energy(P, L2, A2, E)
    unit: J
  U:
    say: The energies of the two lengths add
    is: U1 + U2
    unit: J
  same_load:
    say: Under one load the energy of each length goes as $L/d^2$, so stepped over uniform is
    is: (L1 + L2 * (d1 / d2)^2) / (L1 + L2)
    symbol: r
  same_stress:
    say: The greatest stress is in the thinner length, and the energy goes as the square of the load that it allows
    is: same_load * (min(d1, d2) / d1)^4
    symbol: r_sigma
mistakes:
  half-left-out:
    step: U
    is: 2 * U
    why: You took the full load times the extension. The load grows from zero, so its work is half of that.
  mean-diameter:
    step: U
    is: axial_strain_energy(P, L1 + L2, circle_area((d1 + d2) / 2), E)
    why: You used a uniform bar of the mean diameter. Find the energy of each length with its own area.
  diameters-not-squared:
    step: same_load
    is: (L1 + L2 * d1 / d2) / (L1 + L2)
    why: You took the area in proportion to the diameter. It goes as the square.
  energy-as-volume:
    step: same_load
    is: (L1 + L2 * (d2 / d1)^2) / (L1 + L2)
    for: same_load
    why: You compared the volumes. Under one load the thinner length is more highly stressed, and stores more.
  loads-kept-equal:
    step: same_stress
    is: same_load
    why: You compared the bars under one load. At one peak stress the stepped bar carries less.
  load-not-squared:
    step: same_stress
    is: same_load * (d2 / d1)^2
    why: You took the energy in proportion to the load. It goes as the square of the load.
  diameter-as-radius:
    step: U
    is: U / 4
    why: You used the diameters as radii.
  thin-length-only:
    step: U
    is: U2
    why: You counted the thinner length alone. The thicker one stores energy too.
  ratio-inverted:
    step: same_load
    is: 1 / same_load
    for: same_load
    why: That is uniform over stepped.
  fourth-power:
    step: same_load
    is: (L1 + L2 * (d1 / d2)^4) / (L1 + L2)
    for: same_load
    why: "You used $d^4$, which compares the energies per unit volume. The thinner length also has less volume."
  thin-throughout: {step: same_load, is: (d1 / d2)^2, for: same_load, why: "You gave the whole rod the smaller diameter."}
figure:
  kind: member
  length: L1 + L2
  shaft: true
  steps: [{to: L1, diameter: d1}, {to: L1 + L2, diameter: d2}]
  pull: P
  spans: [{start: 0, end: L1, size: L1}, {start: L1, end: L1 + L2, size: L2}]
stem: >
  A steel pull rod has a diameter of {{ d1 }} over a length of {{ L1 }}, and of {{ d2 }} over the remaining {{ L2 }}.
  It stays elastic. Neglect the stress concentration at the step.
questions:
  - ask: U
    marks: 2
    text: Young's modulus is {{ E }}. Find the strain energy that it stores under an axial pull of {{ P }}.
  - ask: same_load
    text: >
      A uniform rod of the same steel and overall length has the larger of these diameters. Both carry the same axial
      pull. Find the ratio of the strain energy of the stepped rod to that of the uniform rod.
  - ask: same_stress
    marks: 2
    difficulty: hard
    text: >
      A uniform rod of the same steel and overall length has the larger of these diameters. Each rod is pulled until its
      greatest stress reaches the same value. Find the ratio of the strain energy of the stepped rod to that of the
      uniform rod.
