id: quarter-ring-deflection
title: Deflection of a quarter ring
topic: energy-methods
idea: "A thin curved bar deflects by bending, as a straight one does, but its moment must be integrated along the arc."
givens:
  P: {unit: N, from: 100, to: 1500, step: 50}
  R: {unit: mm, from: 150, to: 500, step: 25}
  d: {unit: mm, choose: [12, 14, 16, 18, 20, 22, 25, 28, 30]}
  E: {unit: GPa, table: steels}
  n: {choose: [1.5, 2, 3, 4, 5], default: 2}
positive: [R, d, E]
require:
  - R >= 10 * d
  - 50 MPa <= round_bending_stress(P * R, d) <= 180 MPa
steps:
  I:
    say: Second moment of the section
    is: circle_second_moment(d)
    unit: mm^4
  delta_vert:
    say: At an angle $phi$ from B the moment is $P*R*sin(phi)$. Castigliano's theorem, over the quarter circle, gives
    is: quarter_ring_radial_deflection(P, R, E, I)
    unit: mm
  delta_horiz:
    say: >
      At an angle $phi$ from B the moment is $P*R*sin(phi)$, and a dummy horizontal load at B has the lever arm
      $R*(1 - cos(phi))$. Castigliano's theorem gives
    is: quarter_ring_cross_deflection(P, R, E, I)
    unit: mm
  U:
    say: The energy is the work of the load
    is: P * delta_vert / 2
    unit: mJ
mistakes:
  polar-moment:
    step: I
    is: circle_polar_moment(d)
    why: You used the polar moment. Bending needs $pi*d^4/64$.
  straight-cantilever:
    step: delta_vert
    is: cantilever_end_load_deflection(P, R, E, I)
    why: You treated the bar as a straight cantilever of length $R$. Integrate along the arc.
  peak-moment-throughout:
    step: delta_vert
    is: 2 * delta_vert
    why: You used the moment $P*R$ all round the arc. It falls to zero at the load.
  along-the-load:
    step: delta_horiz
    is: quarter_ring_radial_deflection(P, R, E, I)
    why: That is the deflection along the load. The horizontal one needs a dummy horizontal load.
  rotation-times-radius:
    step: delta_horiz
    is: 2 * delta_horiz
    why: You gave the dummy load the lever arm $R$ at every section. It has that arm only at A.
figure: {kind: quarter-ring, radius: R, load: P}
stem: >
  A steel rod of diameter {{ d }} forms a bracket in the shape of a quarter circle of mean radius {{ R }}, in a vertical
  plane. It rises vertically from its fixed foot A, and is horizontal at its free end B, where a downward load of {{ P }}
  acts. Young's modulus is {{ E }}. Treat the rod as thin and light, and consider only bending.
questions:
  - ask: delta_vert
    marks: 2
    text: Find the vertical deflection of B.
  - ask: delta_horiz
    marks: 2
    difficulty: hard
    text: Find the magnitude of the horizontal deflection of B.
  - ask: U
    marks: 2
    diagram: {kind: elastic-work-triangle, load: P, movement: delta_vert, energy: U}
    text: Find the strain energy stored in the bracket.
  - id: deflection-in-symbols
    ask: delta_vert
    form: symbolic
    knowing: [I]
    marks: 2
    mistakes:
      energy-over-load: {step: delta_vert, is: delta_vert / 2, why: You divided the energy by the load. The deflection is twice that.}
    stem: >
      A thin, light quarter ring of radius {{ R }} is fixed at A, and carries a downward load {{ P }} at its free end B.
      It has Young's modulus {{ E }} and second moment of area {{ I }}. Consider only bending.
    text: What is the vertical deflection of B?
  - id: deflection-after-change
    ask: delta_vert
    change: {R: n * R, d: 2 * d}
    figure: none
    stem: A thin round rod is bent to a quarter circle, fixed at one end and loaded in its plane at the other.
    text: >
      The radius of the arc is made {{ n }} times as large, and the diameter of the rod is doubled. The load and the metal
      are unchanged. Considering only bending, by what factor is the deflection multiplied?
