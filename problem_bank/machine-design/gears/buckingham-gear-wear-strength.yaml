id: buckingham-gear-wear-strength
title: Wear strength of a pair of spur gears
topic: gears
idea: "Tooth flanks press together like two cylinders, so the load that they bear without pitting depends on their curvatures, their width and their hardness."
tables:
  meshes:
    columns: {mesh: "", internal: ""}
    rows: [[an external gear, 0], [an internal gear, 1]]
givens:
  m: {unit: mm, choose: [3, 4, 5, 6, 8]}
  b: {unit: mm, from: 25, to: 100, step: 5}
  z_p: {from: 18, to: 28, step: 1}
  z_g: {from: 50, to: 100, step: 5}
  mesh: {table: meshes}
  internal: {table: meshes, told_by: mesh, default: 0}
  K: {unit: MPa, from: 0.8, to: 2.4, step: 0.1, default: 1.5}
  F_e: {unit: kN, from: 2, to: 30, step: 0.5, default: 5}
  fos: {choose: [1.25, 1.5, 1.75, 2], default: 1}
positive: [m, b, z_p, z_g, K, F_e, fos]
possible:
  - internal == 0 or (internal == 1 and z_g > z_p)
require:
  - 8 * m <= b <= 13 * m
  - z_g >= 2.5 * z_p
steps:
  d_p: {say: Pitch diameter of the pinion, is: "gear_pitch_diameter(m, z_p)", unit: mm}
  Q:
    say: Ratio factor for this kind of mesh
    is: internal_gear_ratio_factor(z_p, z_g) if internal == 1 else external_gear_ratio_factor(z_p, z_g)
    since: false
  F_w: {say: Wear strength, is: "buckingham_wear_strength(d_p, b, Q, K)", unit: kN}
  K_min: {say: The wear strength $d_p*b*Q*K$ must reach the factored load, is: fos * F_e / (d_p * b * Q), unit: MPa}
  H: {say: Hardness that gives this factor, is: 100 * sqrt(K_min / (0.16 MPa))}
mistakes:
  gear-diameter: {step: d_p, is: m * z_g, why: You used the diameter of the gear. Buckingham's equation takes that of the pinion.}
  wrong-mesh:
    step: Q
    is: external_gear_ratio_factor(z_p, z_g) if internal == 1 else internal_gear_ratio_factor(z_p, z_g)
    why: You used the wrong sign in the ratio factor. The teeth add for an external gear, and subtract for an internal one.
  pinion-on-top: {step: Q, is: Q * z_p / z_g, why: You put the teeth of the pinion in the numerator of the ratio factor. It takes those of the gear.}
  no-safety-factor: {step: K_min, is: K_min / fos, why: You left out the factor of safety.}
figure: {kind: spur-gear-pair, pinion: z_p, gear: z_g, internal: internal}
stem: >
  In a winch, a steel spur pinion with {{ z_p }} teeth drives {{ mesh }}, also of steel, with {{ z_g }} teeth. The module
  is {{ m }} and the face width is {{ b }}.
questions:
  - ask: F_w
    marks: 2
    difficulty: medium
    text: The load-stress factor is {{ K }}. Find the wear strength of the pair by Buckingham's equation.
  - ask: H
    marks: 2
    difficulty: hard
    require: [200 <= H <= 450]
    text: >
      The effective tangential load, with dynamic effects, is {{ F_e }}. Buckingham's wear strength must be {{ fos }}
      times this load. The load-stress factor in MPa is $K = 0.16*(H/100)^2$, where $H$ is the Brinell hardness number of
      the flanks. Find the least value of $H$.
  - id: width-for-wear
    ask: b
    knowing: [F_w]
    marks: 2
    mistakes:
      no-ratio-factor: {step: Q, is: 1, why: You left out the ratio factor.}
    stem: >
      In a winch, a steel spur pinion with {{ z_p }} teeth of module {{ m }} drives {{ mesh }} with {{ z_g }} teeth.
    text: >
      The load-stress factor is {{ K }}. Find the face width that gives a Buckingham wear strength of {{ F_w }}.
