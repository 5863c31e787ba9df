id: worm-gear-drive
title: Speed, size and efficiency of a worm drive
topic: gears
idea: "A worm drives its wheel as a screw raises a load, so its efficiency rests on the lead angle and the friction angle."
tables:
  worms:
    columns: {worm: "", z1: ""}
    rows:
      - [double-start, 2]
      - [triple-start, 3]
      - [four-start, 4]
givens:
  worm: {table: worms}
  z1: {table: worms, told_by: worm}
  z2: {from: 30, to: 60, step: 2}
  m: {unit: mm, choose: [4, 5, 6, 8, 10], default: 5}
  d1: {unit: mm, from: 40, to: 110, step: 2, default: 50}
  N1: {unit: rpm, choose: [600, 720, 900, 960, 1200, 1440, 1500], default: 1440}
  P: {unit: kW, from: 1, to: 10, step: 0.5, default: 5}
  mu: {from: 0.03, to: 0.06, step: 0.005, default: 0}
  phi_n: {unit: degree, choose: [20], default: 20}
positive: [z1, z2, m, d1, N1, P]
possible:
  - mu >= 0
  - 0 degree <= phi_n < 45 degree
require:
  - 8 * m <= d1 <= 12 * m
steps:
  N2:
    say: Each turn of the worm moves the wheel on by one tooth for each start
    is: N1 * z1 / z2
    unit: rpm
  d2:
    say: Pitch diameter of the wheel
    is: gear_pitch_diameter(m, z2)
    unit: mm
  a:
    say: Centre distance
    is: (d1 + d2) / 2
    unit: mm
  lead:
    say: The lead is the axial pitch times the number of starts
    is: pi * m * z1
    unit: mm
  lam:
    say: Lead angle of the worm
    is: screw_lead_angle(lead, d1)
    unit: degree
  phi:
    say: Friction angle, allowing for the lean of the flank
    is: screw_friction_angle(mu, phi_n)
    unit: degree
  eta:
    say: The worm drives the wheel as a screw raises a load
    is: screw_efficiency(phi, lam)
    unit: percent
  T2:
    say: The wheel receives that share of the power
    is: eta * P / angular_speed(N2)
    unit: N*m
mistakes:
  single-start-ratio:
    step: N2
    is: N1 / z2
    why: You moved the wheel by one tooth for each turn of the worm. It moves by one tooth for each start.
  starts-multiplied:
    step: N2
    is: N1 / (z1 * z2)
    for: N2
    why: You multiplied the reduction by the number of starts. More starts turn the wheel faster.
  worm-as-spur-gear:
    step: a
    is: m * (z1 + z2) / 2
    why: You took the worm's diameter as the module times its starts. A worm's diameter is chosen separately.
  diameters-added:
    step: a
    is: d1 + d2
    why: You added the pitch diameters. The centre distance is the sum of the radii.
  pitch-as-lead:
    step: lead
    is: pi * m
    why: You used the axial pitch as the lead, which is true only of a single-start worm.
  module-as-pitch:
    step: lead
    is: m * z1
    why: You used the module as the axial pitch, which is $pi*m$.
  losses-left-out:
    step: T2
    is: P / angular_speed(N2)
    why: You passed all the power to the wheel. Sliding at the teeth wastes part of it.
  radius-in-circumference: {step: lam, is: "screw_lead_angle(lead, d1 / 2)", for: [eta], why: "You divided the lead by $pi$ times the radius. The circumference needs the diameter."}
figure: {kind: worm-and-wheel, teeth: z2, diameter: d1}
stem: >
  In the reducer of a conveyor, a {{ worm }} worm drives a wheel of {{ z2 }} teeth on a shaft at right angles to it.
questions:
  - ask: N2
    marks: 1
    difficulty: easy
    idea: "A worm is a screw, and each of its turns moves the wheel on by one tooth for each start."
    text: The worm turns at {{ N1 }}. Find the speed of the wheel.
  - ask: a
    marks: 1
    difficulty: easy
    decoys: [z1]
    idea: "The pitch surfaces of the worm and the wheel touch, so their pitch radii add up to the centre distance."
    text: The worm has an axial module of {{ m }} and a pitch diameter of {{ d1 }}. Find the centre distance.
  - ask: eta
    marks: 2
    difficulty: medium
    decoys: [z2]
    plausible: [0, 100]
    diagram: {kind: unwound-thread, lead: lead, angle: lam}
    text: >
      The worm has an axial module of {{ m }} and a pitch diameter of {{ d1 }}. The normal pressure angle is
      {{ phi_n }}, and the coefficient of friction is {{ mu }}. Find the efficiency of the mesh.
  - ask: T2
    marks: 2
    difficulty: hard
    require: [2 * T2 / d2 <= 150 MPa * m^2]
    diagram: {kind: unwound-thread, lead: lead, angle: lam}
    text: >
      The worm has an axial module of {{ m }} and a pitch diameter of {{ d1 }}, and receives {{ P }} at {{ N1 }}. The
      normal pressure angle is {{ phi_n }}, and the coefficient of friction is {{ mu }}. Find the torque on the wheel,
      neglecting losses in the bearings.
