id: cranked-bar-yield
title: Yielding of a cranked bar
topic: failure-theories
idea: "The load is off the axis of AB, so AB is bent and twisted at once, and yields first at the wall."
givens:
  P: {unit: N, from: 500, to: 4000, step: 100}
  L: {unit: mm, from: 150, to: 400, step: 25}
  a: {unit: mm, from: 150, to: 400, step: 25}
  d: {unit: mm, choose: [25, 28, 30, 32, 36, 40, 45]}
  Syt: {unit: MPa, table: steels}
  theory: {table: theories, column: name}
  k: {table: theories, told_by: theory}
tables:
  theories:
    columns: {name: "", k: ""}
    rows: [[maximum shear stress, 4], [distortion energy, 3]]
positive: [P, L, a, d, Syt]
require: [0.7 * L <= a <= 2 * L, a != L, 1.3 <= fos <= 4]
steps:
  M: {say: "Move the load to B, as a force and a couple. The force bends AB, most of all at A", is: P * L, unit: N*m}
  T: {say: The couple twists AB, is: P * a, unit: N*m}
  sigma: {say: Bending stress at the top of the bar at A, is: "round_bending_stress(M, d)", unit: MPa}
  tau: {say: Torsional shear stress at the same point, is: "shaft_shear_stress(T, d)", unit: MPa}
  sigma_e:
    say: The simple tension that is as near to yielding by this theory
    is: tresca_combined(sigma, tau) if k == 4 else von_mises_combined(sigma, tau)
    since: false
    unit: MPa
  fos: {say: Factor of safety, is: Syt / sigma_e}
mistakes:
  twist-left-out: {step: T, is: 0 N*m, why: "You left out the torque. The load is off the axis of AB, so it twists AB too."}
  arms-added: {step: M, is: P * (L + a), also: {T: 0 N*m}, why: "You treated the bar as a straight cantilever of length $L + a$."}
  arms-swapped: {step: M, is: P * a, also: {T: P * L}, when: k == 3, why: "You swapped the arms. AB is bent by $P*L$ and twisted by $P*a$."}
  bending-modulus-in-torsion: {step: tau, is: 2 * tau, why: "You used 32 in the shear stress. It is $16*T/(pi*d^3)$."}
  shear-against-tension: {step: sigma_e, is: sigma_e / 2, when: k == 4, why: "You compared the greatest shear stress with $Syt$. Its limit is $Syt/2$."}
  principal-stress: {step: sigma_e, is: "rankine_combined(sigma, tau)", why: "You used the greatest principal stress, which is unsafe for a ductile steel."}
figure:
  kind: drawing
  says: A bar fixed at A and bent through a right angle at B in a level plane, with a downward load at its tip C.
  width: 190
  height: 80
  parts:
    - {kind: line, points: [[0, 0], [10, 0], [6.5, -3]], member: true}
    - {kind: ground, from: [0, 1.5], to: [0, -1.5]}
    - {kind: force, at: [6.5, -3], pull: true, label: P}
    - {kind: dimension, from: [0, 0], to: [10, 0], side: up, offset: 16, label: L}
    - {kind: label, at: [8.6, -1.7], side: down-right, text: BC =, label: a}
    - {kind: label, at: [0.2, -0.3], side: down-right, text: A}
    - {kind: label, at: [10.2, 0], side: right, text: B}
    - {kind: label, at: [6.2, -3], side: left, text: C}
diagram: {kind: stress-element, sigma_x: sigma, tau_xy: tau}
stem: >
  A light steel bar ABC lies in a horizontal plane. It is fixed at A, and has a right angle at B. AB has a length {{ L }},
  and is solid and round, of diameter {{ d }}. BC has a length {{ a }}. A steady vertical load {{ P }} acts at C. The steel
  yields at {{ Syt }} in tension. Neglect transverse shear and stress concentration.
questions:
  - ask: fos
    marks: 2
    text: Find the factor of safety of AB against yielding, by the {{ theory }} theory.
  - id: strength-needed
    ask: Syt
    knowing: [fos]
    figures: 2
    marks: 2
    stem: >
      A light steel bar ABC lies in a horizontal plane. It is fixed at A, and has a right angle at B. AB is {{ L }} long,
      and is solid and round, of diameter {{ d }}. BC is {{ a }} long. A steady vertical load {{ P }} acts at C. Neglect
      transverse shear and stress concentration.
    text: Find the tensile yield strength that gives AB a factor of safety of {{ fos }} by the {{ theory }} theory.
  - id: safety-in-symbols
    form: symbolic
    ask: fos
    set: {a: 3 * L / 4, k: 4, theory: maximum shear stress}
    without: [bending-modulus-in-torsion]
    marks: 2
    diagram: none
    text: What is the factor of safety of AB by the maximum shear stress theory?
  - id: scaled-up
    ask: fos
    set: {a: 3 * L / 4, k: 4, theory: maximum shear stress}
    change: {d: 2 * d, L: 2 * L, P: 3 * P}
    diagram: none
    text: >
      Every length of the bar, including its diameter, is doubled, and the load is trebled. By what factor is the
      Tresca factor of safety of AB multiplied?
