id: strain-energy-ratios
title: How strain energy changes with load and size
topic: energy-methods
idea: "In a linearly elastic member the deflection grows with the load, so the energy goes as the square of the load."
givens:
  k_P: {choose: [0.5, 0.75, 1.2, 1.25, 1.5, 2, 2.5, 3, 4], default: 1}
  k_L: {choose: [0.5, 0.75, 0.8, 1.2, 1.25, 1.5, 2, 3], default: 1}
  k_d: {choose: [0.8, 1.2, 1.25, 1.5, 2], default: 1}
  U1: {unit: J, from: 2, to: 40, step: 1, default: 0}
  U2: {unit: J, from: 2, to: 40, step: 1, default: 0}
positive: [k_L, k_d]
possible:
  - U1 >= 0 and U2 >= 0
steps:
  r_bar:
    say: The energy is $P^2*L/(2*A*E)$, and the area goes as $d^2$
    is: k_P^2 * k_L / k_d^2
  r_beam:
    say: The energy is $P^2*L^3/(6*E*I)$, and the second moment goes as $d^4$
    is: k_P^2 * k_L^3 / k_d^4
  U:
    say: The loads add, and each is proportional to the square root of the energy that it stores alone
    is: (sqrt(U1) + sqrt(U2))^2
    unit: J
mistakes:
  bar-load-not-squared:
    step: r_bar
    is: r_bar / k_P
    why: You took the energy in proportion to the load. The extension grows too, so it goes as the square.
  area-as-diameter:
    step: r_bar
    is: r_bar * k_d
    why: You took the area in proportion to the diameter. It goes as the square.
  beam-load-not-squared:
    step: r_beam
    is: r_beam / k_P
    why: You found the change in the deflection. The energy has one more factor of the load.
  diameter-cubed:
    step: r_beam
    is: r_beam * k_d
    why: You used $d^3$, as for stress. The second moment of area goes as $d^4$.
  length-not-cubed:
    step: r_beam
    is: r_beam / k_L^2
    why: You took the energy in proportion to the length. The moment grows with the length too.
  energies-added:
    step: U
    is: U1 + U2
    why: You added the energies. Energy goes as the square of the load, so it cannot be superposed.
  cross-term-halved:
    step: U
    is: U1 + U2 + sqrt(U1 * U2)
    why: The square of a sum has twice the product of its terms. You counted that product once.
  area-on-top:
    step: r_bar
    is: r_bar * k_d^4
    why: You took the energy in proportion to the volume. Under a given load, a thicker rod stores less.
  loads-opposed:
    step: U
    is: (sqrt(U1) - sqrt(U2))^2
    why: You subtracted the loads. They act in the same direction.
  energy-as-load:
    step: U
    is: 2 * (U1 + U2)
    when: max(U1, U2) >= 3 * min(U1, U2)
    why: You doubled the sum of the energies. That is right only for equal loads.
  diameter-squared:
    step: r_beam
    is: r_beam * k_d^2
    why: "You used $d^2$, as for a tie. The second moment of area goes as $d^4$."
  length-squared:
    step: r_beam
    is: r_beam / k_L
    why: "You squared the moment, but left out the length over which it is integrated."
  larger-load-doubled:
    step: U
    is: "4 * max(U1, U2)"
    why: "You took four times the larger energy. That is right only for equal loads."
questions:
  - ask: r_bar
    difficulty: easy
    text: >
      A round tie rod is redesigned in the same material. Its axial load is multiplied by {{ k_P }}, its length by
      {{ k_L }} and its diameter by {{ k_d }}. It stays elastic. By what factor is its strain energy multiplied?
  - ask: r_beam
    require: 0.1 <= r_beam <= 60
    text: >
      A light cantilever of solid circular section carries a transverse load at its free end. The load is multiplied by
      {{ k_P }}, the length by {{ k_L }} and the diameter by {{ k_d }}. The material is unchanged and stays elastic. By
      what factor is the strain energy of bending multiplied?
  - ask: U
    require: U1 != U2
    text: >
      A linearly elastic tie rod stores {{ U1 }} of strain energy under one axial pull at its end, and {{ U2 }} under
      another. Find the energy that it stores when both pulls act there together, in the same direction.
