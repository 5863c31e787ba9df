id: shaft-with-slack-coupling
title: A shaft whose far end has free play
topic: torsion
idea: "The end C can turn only through the play, so the coupling supplies the torque that undoes any twist beyond that."
givens:
  T: {unit: N*m, from: 600, to: 3000, step: 100}
  d: {unit: mm, choose: [40, 45, 50, 55, 60]}
  a: {unit: m, from: 0.6, to: 1.5, step: 0.1}
  b: {unit: m, from: 0.4, to: 1, step: 0.1}
  phi0: {unit: degree, from: 0.3, to: 1.5, step: 0.1}
  G: {unit: GPa, table: steels}
positive: [T, d, a, b, G]
possible: [0 <= phi0 <= phi]
require: [0.25 * phi <= phi0 <= 0.7 * phi, 25 <= tau <= 90, a != b]
steps:
  J: {say: "Polar second moment", is: pi * d^4 / 32, unit: mm^4}
  phi: {say: "If C were free, only AB would twist. C would pass its stop, turning through", is: T * a / (G * J), unit: degree}
  TC: {say: The reaction at C undoes the excess by twisting the whole length, is: (phi - phi0) * G * J / (a + b), unit: N*m}
  TA: {say: The wall at A takes the rest, is: T - TC, unit: N*m}
  tau: {say: Shear stress at the surface of AB, is: 16 * abs(TA) / (pi * d^3), unit: MPa}
mistakes:
  play-ignored: {step: TC, is: T * a / (a + b), why: You treated C as fixed from the start.}
  only-one-length: {step: TC, is: (phi - phi0) * G * J / b, why: You let the reaction at C twist only BC. It twists AB too.}
  play-added: {step: TC, is: (phi + phi0) * G * J / (a + b), why: You added the play. It lessens the twist that the stop must undo.}
  play-as-twist: {step: TC, is: phi0 * G * J / (a + b), why: You found the torque that twists the shaft through the play. The stop undoes only the excess.}
  modulus-divisor: {step: J, is: 2 * J, when: phi > 2.2 * phi0, why: "You divided by 16, as for the polar modulus. The polar moment is $pi*d^4/32$."}
  stop-ignored: {step: TA, is: T, why: You left out the stop. C reaches it before the whole torque is applied.}
figure:
  kind: drawing
  says: A shaft fixed at A, with a torque at B and a slack coupling to a wall at C.
  height: 80
  parts:
    - {kind: shape, points: [[0.95 * (a + b), -(a + b) / 20], [1.04 * (a + b), (a + b) / 20]], fill: dark}
    - {kind: shape, points: [[0, -(a + b) / 45], [a + b, (a + b) / 45]], fill: body}
    - {kind: support, at: [0, 0], type: fixed, side: left, text: A}
    - {kind: support, at: [1.04 * (a + b), 0], type: fixed, side: right, text: C}
    - {kind: label, at: [0.98 * (a + b), (a + b) / 20], side: up, leader: 16, text: play, label: phi0}
    - {kind: moment, at: [a, 0], torque: true, text: "B:", label: T}
    - {kind: dimension, from: [0, 0], to: [a, 0], side: down, offset: 30, label: a}
    - {kind: dimension, from: [a, 0], to: [a + b, 0], side: down, offset: 30, label: b}
stem: >
  A solid shaft ABC of diameter {{ d }} and shear modulus {{ G }} is fixed at A. A worn coupling lets the end C turn freely
  through {{ phi0 }}, and then holds it rigidly. AB is {{ a }} long and BC is {{ b }} long. A torque of {{ T }} is
  applied at B.
questions:
  - ask: TC
    marks: 2
    difficulty: hard
    mistakes:
      rest-shared-equally:
        step: TC
        is: (T - phi0 * G * J / a) / 2
        why: You shared equally the torque that is left once the play closes. The nearer end takes more of it.
      rest-shares-swapped:
        step: TC
        is: (T - phi0 * G * J / a) * b / (a + b)
        why: You swapped the shares of the torque that is left once the play closes. The share of C goes with the length AB.
    text: Find the magnitude of the torque on the coupling.
  - {ask: tau, marks: 2, difficulty: hard, text: Find the greatest shear stress in the length AB.}
