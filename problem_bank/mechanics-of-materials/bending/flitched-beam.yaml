id: flitched-beam
title: A timber beam with steel plates
topic: bending
idea: "The plates cannot slip, so steel and timber strain together, and their stresses at any level are in the ratio of their moduli."
givens:
  b: {unit: mm, from: 100, to: 200, step: 25}
  h: {unit: mm, from: 200, to: 350, step: 25}
  t: {unit: mm, choose: [6, 8, 10, 12]}
  faces: {choose: [0, 1], default: 0}
  Ew: {unit: GPa, choose: [8, 10, 12.5]}
  Es: {unit: GPa, choose: [200, 210]}
  M: {unit: kN*m, from: 10, to: 90, step: 2, default: 1}
  sigma_wp: {unit: MPa, from: 6, to: 10, step: 1, default: 8}
  sigma_sp: {unit: MPa, from: 110, to: 160, step: 10, default: 140}
positive: [b, h, t, Ew, Es, M, sigma_wp, sigma_sp]
possible:
  - faces == 0 or faces == 1
require:
  - h >= 1.4 * b
  - 3 <= sigma_w <= 10
  - sigma_s <= 160
steps:
  m: {say: Modular ratio, is: Es / Ew}
  Iw: {say: Second moment of the timber, is: "rectangle_second_moment(b, h)", unit: mm^4}
  Is:
    say: Second moment of the two plates about the neutral axis
    is: rectangle_second_moment(b, h + 2 * t) - Iw if faces == 1 else 2 * rectangle_second_moment(t, h)
    since: false
    unit: mm^4
  I: {say: "Both bend to one curvature, so the steel counts as $m$ times as much timber", is: Iw + m * Is, unit: mm^4}
  y_w: {say: Distance to the outer fibre of the timber, is: h / 2, unit: mm}
  y_s: {say: Distance to the outer fibre of the steel, is: h / 2 + t if faces == 1 else h / 2, since: false, unit: mm}
  sigma_w: {say: Greatest stress in the timber, is: "bending_stress(M, y_w, I)", unit: MPa}
  sigma_s: {say: The steel has $m$ times the stress of timber at the same strain, is: "m * bending_stress(M, y_s, I)", unit: MPa}
  Mw: {say: Moment that brings the timber to its limit, is: sigma_wp * I / y_w, unit: kN*m}
  Ms: {say: Moment that brings the steel to its limit, is: sigma_sp * I / (m * y_s), unit: kN*m}
  M_max: {say: The smaller governs, is: "min(Mw, Ms)", unit: kN*m}
mistakes:
  steel-left-out:
    step: I
    is: Iw
    for: [sigma_w]
    why: You let the timber carry the whole moment.
  all-as-steel:
    step: I
    is: m * (Iw + Is)
    why: You multiplied the timber by the modular ratio too. Only the steel is transformed.
  not-transformed:
    step: I
    is: Iw + Is
    why: You added the second moments as they stand. That of the steel must be multiplied by the modular ratio.
  one-plate: {step: Is, is: Is / 2, why: You counted only one of the two plates.}
  stress-not-converted:
    step: sigma_s
    is: sigma_s / m
    why: That is the stress in the equivalent timber. Multiply it by the modular ratio for the steel.
  larger-moment: {step: M_max, is: "max(Mw, Ms)", why: You took the larger moment. Both materials must stay within their limits.}
  plates-about-an-edge:
    step: Is
    is: 4 * Is
    when: faces == 0
    why: "You used $t*h^3/3$ for each plate, which is about its edge. About the neutral axis it is $t*h^3/12$."
figure: {kind: flitched-section, width: b, depth: h, plate: t, faces: faces}
stem: >
  A timber floor beam is {{ b }} wide and {{ h }} deep. A steel plate {{ t }} thick is fixed to
  {% if faces == 1 %}its top and another to its bottom, each covering the full width{% else %}each of its two sides,
  covering the full depth{% endif %}. The plates do not slip, and the beam bends about its horizontal axis. Young's
  modulus is {{ Ew }} for the timber and {{ Es }} for the steel.
questions:
  - ask: sigma_w
    marks: 2
    set: {faces: 0}
    text: Find the greatest bending stress in the timber under a bending moment of {{ M }}.
  - ask: sigma_s
    marks: 2
    set: {faces: 1}
    text: Find the greatest bending stress in the steel under a bending moment of {{ M }}.
  - ask: M_max
    marks: 2
    difficulty: hard
    set: {faces: 0}
    text: >
      The permissible bending stresses are {{ sigma_wp }} in the timber and {{ sigma_sp }} in the steel. Find the
      greatest bending moment that the beam may carry.
