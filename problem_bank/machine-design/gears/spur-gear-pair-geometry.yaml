id: spur-gear-pair-geometry
title: Sizes and speeds of a pair of spur gears
topic: gears
idea: "Meshing gears move like two pitch circles that roll without slip, each with a diameter of the module times its teeth."
givens:
  m: {unit: mm, choose: [2, 2.5, 3, 4, 5, 6, 8, 10]}
  z1: {from: 18, to: 36, step: 1}
  z2: {from: 40, to: 120, step: 2}
  N1: {unit: rpm, choose: [600, 720, 900, 960, 1200, 1440, 1500, 1800], default: 1440}
  phi: {unit: degree, choose: [20, 22.5, 25], default: 20}
positive: [m, z1, z2, N1]
possible:
  - 0 < phi < 90
require:
  - 1.5 * z1 <= z2 <= 5 * z1
steps:
  d1: {say: Pitch diameter of the pinion, is: "gear_pitch_diameter(m, z1)", unit: mm}
  d2: {say: Pitch diameter of the gear, is: "gear_pitch_diameter(m, z2)", unit: mm}
  a: {say: The pitch circles touch, is: (d1 + d2) / 2, unit: mm}
  N2: {say: Equal numbers of teeth pass the pitch point, is: N1 * z1 / z2, unit: rpm}
  v: {say: Both pitch circles move at the speed of the pinion's, is: "gear_pitch_line_velocity(d1, N1)", unit: m/s}
  d_b: {say: The base circle touches the line of action, is: d2 * cos(phi), unit: mm}
mistakes:
  diameters-added: {step: a, is: d1 + d2, why: You added the pitch diameters. The centre distance is the sum of the radii.}
  internal-mesh: {step: a, is: (d2 - d1) / 2, why: "You took the difference of the radii, which is for an internal gear."}
  module-as-pitch:
    step: d2
    is: m * z2 / pi
    also: {d1: m * z1 / pi}
    why: You treated the module as the circular pitch. The module is the pitch diameter for each tooth.
  gear-diameter:
    step: v
    is: gear_pitch_line_velocity(m * z2, N1)
    why: You paired the diameter of the gear with the speed of the pinion.
  radius-for-diameter: {step: v, is: v / 2, why: "You used the radius in $pi*d*N$, which needs the diameter."}
  sine-for-cosine: {step: d_b, is: d2 * sin(phi), why: You used the sine of the pressure angle. The base radius is $r*cos(phi)$.}
  divided-by-cosine: {step: d_b, is: d2 / cos(phi), why: You divided by the cosine. The base circle lies inside the pitch circle.}
  diameter-as-radius: {step: v, is: "2 * v", why: You multiplied the angular speed by the diameter. Use the radius.}
  tip-radii-added: {step: a, is: a + 2 * m, why: "You added the radii of the tip circles. It is the pitch circles that touch."}
figure: {kind: spur-gear-pair, pinion: z1, gear: z2, speed: N1}
stem: >
  In a conveyor drive, a spur pinion with {{ z1 }} teeth meshes externally with a gear that has {{ z2 }} teeth. The
  teeth are standard involutes of module {{ m }}.
questions:
  - {ask: a, marks: 1, difficulty: easy, text: Find the centre distance.}
  - ask: v
    marks: 1
    difficulty: easy
    decoys: [z2]
    text: The pinion runs at {{ N1 }}. Find the pitch-line velocity of the gear.
  - ask: d_b
    marks: 1
    difficulty: easy
    decoys: [z1]
    idea: "The line of action touches the base circle and crosses the pitch circle at the pressure angle, so their radii are in the ratio $cos(phi)$."
    text: The pressure angle is {{ phi }}. Find the diameter of the base circle of the gear.
  - id: module-from-base-circle
    ask: m
    knowing: [d_b]
    figure: none
    mistakes:
      base-as-pitch: {step: d_b, is: d2, why: "You took the base circle as the pitch circle, which is larger."}
    stem: >
      An involute spur gear has {{ z2 }} teeth, a pressure angle of {{ phi }} and a base circle of diameter {{ d_b }}.
    idea: "The line of action touches the base circle and crosses the pitch circle at the pressure angle, so their radii are in the ratio $cos(phi)$."
    text: >
      Find its module.
