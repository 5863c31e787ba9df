id: gear-teeth-from-centre-distance
title: Teeth of a gear pair from its centre distance
topic: gears
idea: "The pitch circles roll on each other, so their radii add up to the centre distance and are inversely as the speeds."
tables:
  # Each pinion gives a whole number of teeth on the gear at every ratio below.
  pinions:
    columns: {teeth: ""}
    rows: [[18], [20], [22], [24], [26], [28], [30], [32], [36], [40]]
givens:
  m: {unit: mm, choose: [2, 3, 4, 5, 6, 8, 10]}
  i: {choose: [1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5]}
  teeth: {table: pinions}
  a: {unit: mm, is: m * teeth * (1 + i) / 2, step: 0.5}
positive: [m, i, a]
steps:
  d1: {say: "The pitch radii add up to the centre distance, and are in the ratio of the reduction", is: 2 * a / (1 + i), unit: mm}
  d2: {say: Pitch diameter of the gear, is: i * d1, unit: mm}
  z1: {say: Teeth on the pinion, is: d1 / m, exact: true}
  z2: {say: Teeth on the gear, is: d2 / m, exact: true}
mistakes:
  diameters-added: {step: d1, is: a / (1 + i), why: You made the centre distance the sum of the diameters. It is the sum of the radii.}
  internal-mesh: {step: d1, is: 2 * a / (i - 1), why: "You used the difference of the radii, which is for an internal gear."}
  pinion-for-gear: {step: d2, is: d1, why: That is the pinion. The slower wheel is the larger one.}
  gear-for-pinion: {step: z1, is: d2 / m, why: "That is the gear. The faster wheel is the smaller one."}
figure: {kind: spur-gear-pair, pinion: z1, gear: z2, centres: a}
stem: >
  Two parallel shafts, {{ a }} apart, are to be joined by a pair of standard external spur gears of module {{ m }}. The
  pinion must turn {{ i }} times as fast as the gear.
questions:
  - {ask: z1, marks: 1, difficulty: easy, text: Find the number of teeth on the pinion.}
  - {ask: z2, marks: 1, difficulty: medium, text: Find the number of teeth on the gear.}
