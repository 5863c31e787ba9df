id: square-truss-buckling
title: Buckling in a square truss with one diagonal
topic: columns
idea: "Only a member in compression can buckle, so the direction of the forces decides which Euler load matters."
givens:
  L: {unit: m, from: 1, to: 3, step: 0.1}
  EI: {unit: kN*m^2, from: 4, to: 40, step: 1, symbol: R}
  n: {from: 1.5, to: 6, step: 0.5, default: 1}
positive: [L, EI, n]
require:
  - EI / L^2 <= 8 kN
steps:
  L_d:
    say: Length of the diagonal
    is: sqrt(2) * L
    unit: m
  C:
    say: End factor for a member that is pinned at both ends
    is: 1
  P_d:
    say: Euler load of the pin-ended diagonal, where $R$ is the flexural rigidity of a side
    is: euler_load(C, n, EI, L_d)
    unit: kN
  P_pull:
    say: >
      At A and C, each side takes a tension of $P/sqrt(2)$. At B and D these put a thrust of $P$ in the diagonal, the
      only member that can buckle
    is: P_d
    unit: kN
    symbol: P
  P_s:
    say: Euler load of a pin-ended side, whose flexural rigidity is $R$
    is: pi^2 * EI / L^2
    unit: kN
  P_push:
    say: At A and C, each side takes a thrust of $P/sqrt(2)$. The diagonal is in tension, so the sides buckle
    is: sqrt(2) * P_s
    unit: kN
    symbol: P
mistakes:
  side-length:
    step: L_d
    is: L
    why: You used the length of a side. The diagonal is $sqrt(2)$ times as long.
  side-rigidity:
    step: P_d
    is: P_d / n
    why: You used the rigidity of a side for the diagonal.
  diagonal-force:
    step: P_pull
    is: sqrt(2) * P_d
    why: You gave the diagonal the force in a side. Two sides meet at B, and their components add up to $P$.
  whole-force-in-side:
    step: P_push
    is: P_s
    why: >
      You put the whole of $P$ in one side. Resolve at A: each side takes $P/sqrt(2)$.
  half-force-in-side:
    step: P_push
    is: 2 * P_s
    why: You gave each side $P/2$. That is only its component along AC.
  diagonal-buckles:
    step: P_push
    is: P_d
    why: You buckled the diagonal. With the corners pushed together it is in tension.
  resolved-the-wrong-way:
    step: P_push
    is: P_s / sqrt(2)
    why: "You gave each side $sqrt(2)*P$. Two sides share the force, and each takes $P/sqrt(2)$."
stem: >
  A plane pin-jointed truss is a square ABCD of side {{ L }}, with one diagonal member BD. Each side has a flexural
  rigidity of {{ EI }}, and the diagonal has {{ n }} times that rigidity. All the members are slender, and the joints
  stay in the plane.
questions:
  - ask: P_pull
    marks: 2
    difficulty: medium
    figure: {kind: braced-square-truss, side: L, load: P_pull}
    text: >
      Two opposite forces $P$, along the line AC, pull the joints A and C apart. Find the least value of $P$ at which
      a member buckles.
  - ask: P_push
    marks: 2
    difficulty: medium
    decoys: [n]
    figure: {kind: braced-square-truss, side: L, load: P_push, pushed: true}
    text: >
      Two opposite forces $P$, along the line AC, push the joints A and C towards each other. Find the least value of
      $P$ at which a member buckles.
