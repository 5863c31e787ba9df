id: hollow-vs-solid-shaft
title: Hollow and solid shafts compared
topic: torsion
idea: "Metal near the axis carries little torque, so a bore takes away a greater share of the weight than of the strength."
givens:
  k: {from: 0.4, to: 0.9, step: 0.01}
possible:
  - 0 <= k < 1
steps:
  torque_ratio_same_od:
    say: At one stress and outer diameter, the ratio of the torques is that of the polar moments
    is: 1 - k^4
    symbol: r_J
  weight_ratio_same_od:
    say: At one outer diameter, the ratio of the weights is that of the areas
    is: 1 - k^2
    symbol: r_A
  size_same_torque:
    say: Torque grows as the cube of the size, so for equal torques the ratio of the outer diameters is
    is: 1 / cbrt(torque_ratio_same_od)
    symbol: r_d
  weight_ratio_same_torque:
    say: Weight grows as the square of the size, so hollow over solid is
    is: size_same_torque^2 * weight_ratio_same_od
    symbol: r_W
  size_same_weight:
    say: Weight grows as the square of the size, so for equal weights the ratio of the outer diameters is
    is: 1 / sqrt(weight_ratio_same_od)
    symbol: r_D
  torque_ratio_same_weight:
    say: Torque grows as the cube of the size, so hollow over solid is
    is: size_same_weight^3 * torque_ratio_same_od
    symbol: r_T
mistakes:
  ratio-cubed:
    step: torque_ratio_same_od
    is: 1 - k^3
    for: [torque_ratio_same_od, torque_ratio_same_weight]
    why: You used $1 - k^3$. It is the polar moments that subtract, so the factor is $1 - k^4$.
  torque-as-area:
    step: torque_ratio_same_od
    is: 1 - k^2
    for: [torque_ratio_same_od, weight_ratio_same_torque]
    why: You took the torque in proportion to the area, with $1 - k^2$. It follows the polar moment, with $1 - k^4$.
  inverted:
    step: torque_ratio_same_od
    is: 1 / torque_ratio_same_od
    for: torque_ratio_same_od
    why: That is solid over hollow. At one outer diameter the hollow shaft is the weaker.
  weights-at-one-diameter:
    step: size_same_torque
    is: 1
    why: You compared the weights at one outer diameter. To carry the same torque, the hollow shaft must be larger.
  bore-not-weighed:
    step: weight_ratio_same_torque
    is: size_same_torque^2
    why: You compared the outer diameters only. Take away the weight of the bore.
  torques-at-one-diameter:
    step: size_same_weight
    is: 1
    why: You compared the torques at one outer diameter. At the same weight, the hollow shaft is larger.
  stiffness-for-strength:
    step: torque_ratio_same_weight
    is: size_same_weight^4 * torque_ratio_same_od
    why: That is the ratio of the polar moments, which compares stiffness. Strength follows $J/r$.
diagram:
  - {kind: torsion-profile, diameter: 1, sized: false}
  - {kind: torsion-profile, diameter: 1, bore: k, sized: false}
stem: >
  A designer compares a hollow drive shaft with a solid one of the same material and length. The inner diameter of the
  hollow shaft is {{ k }} times its outer diameter. Both are to work at the same greatest shear stress.
questions:
  - ask: torque_ratio_same_od
    types: nat
    marks: 1
    difficulty: easy
    text: Their outer diameters are equal. Find the ratio of the torque of the hollow shaft to that of the solid shaft.
  - ask: weight_ratio_same_torque
    marks: 2
    difficulty: medium
    mistakes:
      difference-squared:
        step: weight_ratio_same_od
        is: (1 - k)^2
        why: You squared the difference of the diameters. The area follows the difference of their squares.
      size-inverted:
        step: size_same_torque
        is: cbrt(1 - k^4)
        why: You inverted the ratio of the diameters. The hollow shaft must be the larger.
    text: They carry equal torques. Find the ratio of the weight of the hollow shaft to that of the solid shaft.
  - ask: torque_ratio_same_weight
    marks: 2
    difficulty: hard
    mistakes:
      bore-not-weakening:
        step: torque_ratio_same_weight
        is: size_same_weight^3
        why: You compared the cubes of the outer diameters only. The bore weakens the shaft by the factor $1 - k^4$.
    text: Their weights are equal. Find the ratio of the torque of the hollow shaft to that of the solid shaft.
