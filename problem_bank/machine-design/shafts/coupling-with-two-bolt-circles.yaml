id: coupling-with-two-bolt-circles
title: Flange coupling with two circles of bolts
topic: shafts
idea: "Rigid flanges strain each bolt in proportion to its radius, so the inner bolts are still below the limit when the outer ones reach it."
givens:
  n1: {choose: [6, 8]}
  n2: {choose: [4, 6]}
  D1: {unit: mm, from: 240, to: 340, step: 20}
  D2: {unit: mm, from: 130, to: 220, step: 10}
  d: {unit: mm, choose: [10, 12, 14, 16]}
  tau_allow: {unit: MPa, from: 40, to: 70, step: 5}
positive: [n1, D2, d, tau_allow]
possible: [D1 > D2, n2 >= 0]
require: [0.5 * D1 <= D2 <= 0.7 * D1]
steps:
  F1: {say: "The flanges are rigid, so a bolt's shear strain is in proportion to its radius. The outer bolts reach the limit first", is: tau_allow * circle_area(d), unit: kN}
  F2: {say: Force on an inner bolt at that moment, is: F1 * D2 / D1, unit: kN}
  T: {say: The torques of the two circles add, is: (n1 * F1 * D1 + n2 * F2 * D2) / 2, unit: kN*m}
mistakes:
  all-at-the-limit: {step: F2, is: F1, why: You put every bolt at the permissible stress. The inner ones strain less.}
  inner-left-out: {step: F2, is: 0 * F1, why: You left out the inner bolts.}
  inner-at-the-limit: {step: T, is: T * D1 / D2, why: "You brought the inner bolts to the limit, which overstresses the outer ones."}
  diameter-as-arm: {step: T, is: 2 * T, why: You used the diameters of the circles as the arms. The arms are their radii.}
  radius-ratio-squared: {step: F2, is: F1 * (D2 / D1)^2, why: "You made the force grow as the square of the radius. It is the torque that does so."}
figure:
  kind: drawing
  says: The face of a flange, with bolts on two concentric circles.
  width: 150
  height: 130
  parts:
    - {kind: circle, at: [0, 0], radius: 0.6 * D1, fill: body}
    - {kind: circle, at: [0, 0], radius: 0.28 * D2, fill: paper}
    - {kind: circle, at: [0, 0], radius: D1 / 2, fill: none, pen: centre}
    - {kind: circle, at: [0, 0], radius: D2 / 2, fill: none, pen: centre}
    - {kind: circle, at: [D1 * cos(0 degree / n1) / 2, D1 * sin(0 degree / n1) / 2], radius: D1 / 32, fill: dark}
    - {kind: circle, at: [D1 * cos(360 degree / n1) / 2, D1 * sin(360 degree / n1) / 2], radius: D1 / 32, fill: dark}
    - {kind: circle, at: [D1 * cos(720 degree / n1) / 2, D1 * sin(720 degree / n1) / 2], radius: D1 / 32, fill: dark}
    - {kind: circle, at: [D1 * cos(1080 degree / n1) / 2, D1 * sin(1080 degree / n1) / 2], radius: D1 / 32, fill: dark}
    - {kind: circle, at: [D1 * cos(1440 degree / n1) / 2, D1 * sin(1440 degree / n1) / 2], radius: D1 / 32, fill: dark}
    - {kind: circle, at: [D1 * cos(1800 degree / n1) / 2, D1 * sin(1800 degree / n1) / 2], radius: D1 / 32, fill: dark}
    - {kind: circle, at: [D1 * cos(2160 degree / n1) / 2, D1 * sin(2160 degree / n1) / 2], radius: D1 / 32, fill: dark, when: n1 > 6}
    - {kind: circle, at: [D1 * cos(2520 degree / n1) / 2, D1 * sin(2520 degree / n1) / 2], radius: D1 / 32, fill: dark, when: n1 > 7}
    - {kind: circle, at: [D2 * cos(0 degree / n2) / 2, D2 * sin(0 degree / n2) / 2], radius: D1 / 32, fill: dark}
    - {kind: circle, at: [D2 * cos(360 degree / n2) / 2, D2 * sin(360 degree / n2) / 2], radius: D1 / 32, fill: dark}
    - {kind: circle, at: [D2 * cos(720 degree / n2) / 2, D2 * sin(720 degree / n2) / 2], radius: D1 / 32, fill: dark}
    - {kind: circle, at: [D2 * cos(1080 degree / n2) / 2, D2 * sin(1080 degree / n2) / 2], radius: D1 / 32, fill: dark}
    - {kind: circle, at: [D2 * cos(1440 degree / n2) / 2, D2 * sin(1440 degree / n2) / 2], radius: D1 / 32, fill: dark, when: n2 > 4}
    - {kind: circle, at: [D2 * cos(1800 degree / n2) / 2, D2 * sin(1800 degree / n2) / 2], radius: D1 / 32, fill: dark, when: n2 > 5}
    - {kind: dimension, from: [-D2 / 2, 0], to: [D2 / 2, 0], side: down, offset: 76, label: D2}
    - {kind: dimension, from: [-D1 / 2, 0], to: [D1 / 2, 0], side: up, offset: 76, label: D1}
questions:
  - ask: T
    marks: 2
    decimals: 2
    text: >
      The rigid flanges of a coupling are joined by fitted steel bolts of diameter {{ d }}. There are {{ n1 }} on a circle of diameter
      {{ D1 }} and {{ n2 }} on a concentric circle of diameter {{ D2 }}. The bolts stay elastic, and the average shear stress in any of
      them must not exceed {{ tau_allow }}. Neglecting friction, find the greatest torque.
