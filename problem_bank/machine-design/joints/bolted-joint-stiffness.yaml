id: bolted-joint-stiffness
title: Stiffness of a bolt and the sleeve that it clamps
topic: joints
idea: "An external load lengthens the bolt and the sleeve by the same amount, so they share it as their stiffnesses."
tables:
  bolts:
    columns: {d: mm, p: mm, d_i: mm}
    rows: [[10, 1.5, 11], [12, 1.75, 14], [14, 2, 16], [16, 2, 18], [20, 2.5, 22], [24, 3, 26]]
givens:
  d: {unit: mm, table: bolts}
  d_i: {unit: mm, table: bolts}
  d_o: {unit: mm, from: 20, to: 60, step: 2}
  L: {unit: mm, from: 80, to: 300, step: 10}
  Eb: {unit: GPa, choose: [200, 205, 207, 210]}
  Em: {unit: GPa, choose: [70, 100, 105, 110, 120, 200]}
  p: {unit: mm, table: bolts, default: 2}
  phi: {unit: degree, choose: [20, 30, 40, 45, 60, 90], default: 30}
positive: [d, L, Eb, Em, p, phi]
possible: [d <= d_i < d_o]
require: [1.7 * d <= d_o <= 3 * d]
steps:
  Ab: {say: Area of the bolt, is: circle_area(d), unit: mm^2}
  kb: {say: Stiffness of the bolt, is: Ab * Eb / L, unit: kN/mm}
  Am: {say: Area of the sleeve, is: "tube_area(d_o, d_i)", unit: mm^2}
  km: {say: Stiffness of the sleeve, is: Am * Em / L, unit: kN/mm}
  C: {say: Share of an external load that reaches the bolt, is: "bolt_load_share(kb, km)"}
  delta: {say: Advance of the nut, is: p * phi / (2 * pi), unit: mm}
  Fi:
    say: The advance is the stretch of the bolt plus the shortening of the sleeve, under one force
    is: delta / (1 / kb + 1 / km)
    unit: kN
mistakes:
  solid-sleeve: {step: Am, is: circle_area(d_o), why: You left out the bore of the sleeve.}
  members-share: {step: C, is: km / (kb + km), why: That is the share that relieves the sleeve.}
  stiffness-ratio: {step: C, is: kb / km, why: The bolt's stiffness is divided by that of bolt and sleeve together.}
  rigid-sleeve: {step: Fi, is: delta * kb, why: You took the sleeve as rigid. Its shortening takes up part of the advance.}
  stiffnesses-added: {step: Fi, is: delta * (kb + km), why: "In tightening, bolt and sleeve carry the same force, so their deflections add."}
  moduli-left-out: {step: km, is: Am * Eb / L, when: Em < 0.9 * Eb, why: You gave the sleeve the modulus of the bolt.}
  rigid-bolt: {step: Fi, is: delta * km, why: You took the bolt as rigid. Its stretch takes up part of the advance.}
figure: {kind: bolted-sleeve, length: L, diameter: d, outer: d_o, bore: d_i}
stem: >
  A steel bolt of diameter {{ d }} clamps a spacer sleeve of outer diameter {{ d_o }}, bore {{ d_i }} and length {{ L }}
  between thin, rigid washers. Young's modulus is {{ Eb }} for the bolt and {{ Em }} for the sleeve. Treat the bolt as a
  plain bar as long as the sleeve.
questions:
  - ask: C
    marks: 2
    plausible: [0, 1]
    decimals: 3
    text: >
      After tightening, an external load pulls the washers apart without opening the joint. What fraction of this load is
      added to the tension in the bolt?
  - ask: Fi
    idea: "The nut stretches the bolt and shortens the sleeve with one force, so the two act as springs in series."
    marks: 2
    difficulty: hard
    require: [100 MPa <= Fi / Ab <= 400 MPa, Fi / Am <= 120 MPa]
    text: >
      The thread is single-start, with a pitch of {{ p }}. The nut is run up until it is just snug, and is then turned
      through a further {{ phi }}. Both parts stay elastic. Find the tension in the bolt.
