id: bent-strip
title: Stress and moment in a strip bent to a radius
topic: bending
idea: "The arc fixes the strain of every fibre, so the stress and the moment both follow from the curvature."
givens:
  b: {unit: mm, from: 20, to: 100, step: 5}
  t: {unit: mm, choose: [3, 4, 5, 6, 8, 10, 12]}
  R: {unit: m, from: 2, to: 15, step: 0.5}
  metal: {table: metals, column: name}
  E: {unit: GPa, table: metals}
  Syt: {unit: MPa, table: metals}
positive: [b, t, R, E]
require:
  - 3 * t <= b <= 10 * t
  - 30 MPa <= sigma <= 0.75 * Syt
steps:
  y:
    say: The faces are half the thickness from the neutral axis
    is: t / 2
    unit: mm
  sigma:
    say: Bending stress at the faces
    is: stress_from_curvature(E, y, R)
    unit: MPa
  I:
    say: Second moment of area, with the thickness as the depth
    is: rectangle_second_moment(b, t)
    unit: mm^4
  M:
    say: Moment for this curvature
    is: moment_from_curvature(E, I, R)
    unit: N*m
mistakes:
  whole-thickness:
    step: y
    is: t
    why: You used the whole thickness. The neutral axis is at the middle, so each face is $t/2$ from it.
  diameter-for-radius:
    step: sigma
    is: E * y / (2 * R)
    why: You divided by the diameter of the arc. The strain is $y/R$.
  bent-on-edge:
    step: I
    is: rectangle_second_moment(t, b)
    why: You cubed the width. The strip bends through its thickness, so it is the thickness that is cubed.
  moment-about-a-face:
    step: I
    is: b * t^3 / 3
    why: You used $b*t^3/3$, the second moment about a face. About the neutral axis it is $b*t^3/12$.
  moment-from-diameter:
    step: M
    is: E * I / (2 * R)
    why: You divided by the diameter of the arc. The curvature is $1/R$.
figure:
  - {kind: bent-strip, radius: R, moment: M}
  - {kind: rectangle-section, width: b, depth: t}
diagram: {kind: bending-profile, section: rectangle, stress: sigma, depth: t, width: b, hogging: true}
stem: >
  A straight {{ metal }} strip, {{ b }} wide and {{ t }} thick, is sprung into place as a curved guide rail. Couples at
  its ends bend it elastically through its thickness, until its centre line is an arc of radius {{ R }}. Young's
  modulus is {{ E }}. Use simple beam theory.
questions:
  - ask: sigma
    marks: 1
    difficulty: easy
    decoys: [b]
    text: Find the greatest tensile stress in the strip.
  - ask: M
    marks: 1
    difficulty: medium
    text: Find the magnitude of each couple.
  - id: couple-in-symbols
    ask: M
    form: symbolic
    without: [bent-on-edge]
    mistakes:
      modulus-divisor: {step: I, is: b * t^3 / 6, why: "You divided by 6, as for the section modulus."}
    stem: A straight strip of width {{ b }}, thickness {{ t }} and Young's modulus {{ E }} is bent elastically through its thickness.
    figure: {kind: rectangle-section, width: b, depth: t}
    diagram: none
    text: What end couples hold it in an arc of radius {{ R }}?
  - id: thicker-strip
    ask: M
    change: {t: 2 * t, R: 3 * R}
    figure: none
    diagram: none
    stem: End couples hold a thin strip in a circular arc, bent elastically through its thickness.
    text: >
      A strip of the same material and width, but twice as thick, is held at three times the radius. By what factor is the
      couple multiplied?
