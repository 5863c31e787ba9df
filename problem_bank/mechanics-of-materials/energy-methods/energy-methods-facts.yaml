id: energy-methods-facts
title: Facts of strain energy and its theorems
topic: energy-methods
questions:
  - id: derivative
    difficulty: easy
    text: >
      The strain energy of a linearly elastic frame is written in terms of its loads. Its partial derivative with
      respect to an applied couple is
    options:
      - {say: the rotation where that couple acts, is: true, why: By Castigliano's theorem it is the movement through which that load does work.}
      - {say: the deflection where that couple acts, is: false, why: That needs the derivative with respect to a force there.}
      - {say: the curvature where that couple acts, is: false, why: "The curvature is $M/(E*I)$, the derivative of the energy per unit length."}
      - {say: the reaction at the nearest support, is: false, why: The derivative with respect to a load is a movement.}
  - id: redundant
    difficulty: medium
    text: >
      The strain energy of a propped cantilever is written in terms of its loads and the reaction $R$ of its rigid,
      level prop. The true value of $R$ makes the energy
    options:
      - {say: a minimum, is: true, why: "The prop does not move, so the derivative with respect to $R$ is zero. The energy is a positive quadratic in $R$."}
      - {say: a maximum, is: false, why: The energy grows without limit as $R$ departs from its true value.}
      - {say: equal to zero, is: false, why: It is the derivative that is zero. A bent beam stores energy.}
      - {say: equal to the work of $R$, is: false, why: "The prop does not move, so $R$ does no work."}
  - id: together
    difficulty: medium
    text: >
      An axial pull at the end of an elastic bar stores an energy $U$. A second pull at the same end, acting alone,
      stores $4*U$. Together they store
    options:
      - {say: $9*U$, is: true, why: "The second pull is twice the first, so their sum is three times it, and energy goes as the square."}
      - {say: $5*U$, is: false, why: Energies of one kind do not add. There is a cross term.}
      - {say: $3*U$, is: false, why: That is the factor on the force. Square it.}
      - {say: $25*U$, is: false, why: "You added the energies and then squared. Add the forces, and square those."}
  - id: shock-bolt
    difficulty: medium
    text: >
      A bolt must absorb more axial impact energy elastically, with no rise in the stress at its thread. Its plain
      shank should be made
    options:
      - {say: "thinner, down to the core area of the thread", is: true, why: "The shank then works at the same stress as the thread, and stretches more under the same force."}
      - {say: "thicker, well above the outer size of the thread", is: false, why: "The thread still limits the force, and a thicker shank stores less under that force."}
      - {say: "shorter, with its diameter left unchanged", is: false, why: "Under the same force, the energy is in proportion to the length."}
      - {say: "stiffer, by using a metal of higher modulus", is: false, why: "Under the same force, a stiffer shank stores less."}
