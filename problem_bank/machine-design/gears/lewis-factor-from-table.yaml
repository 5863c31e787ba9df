id: lewis-factor-from-table
title: Lewis form factors read from a table
topic: gears
idea: "Both gears carry the same tooth force, but their teeth differ in shape, so each must be judged with its own form factor."
tables:
  form:
    # pi (0.154 - 0.912 / z), for 20 degree full-depth teeth.
    columns: {Teeth: "", Y: ""}
    rows: [[16, 0.305], [20, 0.341], [25, 0.369], [30, 0.388], [40, 0.412], [60, 0.436], [100, 0.455]]
givens:
  z_p: {choose: [18, 19, 21, 22, 23, 24, 27, 28]}
  z_g: {from: 45, to: 90, step: 5, skip: [60]}
  m: {unit: mm, choose: [3, 4, 5, 6]}
  b: {unit: mm, from: 30, to: 70, step: 5}
  sigma_p: {unit: MPa, from: 100, to: 160, step: 10, default: 120}
  sigma_g: {unit: MPa, from: 70, to: 130, step: 5, default: 100}
  T: {unit: N*m, from: 60, to: 500, step: 20, default: 100}
positive: [m, b, sigma_p, sigma_g, T]
possible: [16 <= z_p <= z_g <= 100]
require: [9 * m <= b <= 13 * m, sigma_g < sigma_p]
steps:
  Y_p: {say: "Each gear has its own form factor, by its number of teeth. For the pinion", table: form, column: Y, at: z_p}
  Y_g: {say: Form factor of the gear, table: form, column: Y, at: z_g}
  F_t: {say: The same tangential force acts on both gears, is: 2 * T / (m * z_p), unit: N}
  sigma: {say: Lewis stress in the gear, is: F_t / (b * m * Y_g), unit: MPa}
  F_p: {say: Beam strength of the pinion, is: sigma_p * b * m * Y_p, unit: N}
  F_g: {say: Beam strength of the gear, is: sigma_g * b * m * Y_g, unit: N}
  T_max: {say: "The weaker tooth limits the force, which acts at the pinion's pitch radius", is: F_p * m * z_p / 2 if F_p < F_g else F_g * m * z_p / 2, unit: N*m}
mistakes:
  factor-of-the-pinion: {step: sigma, is: F_t / (b * m * Y_p), why: You used the form factor of the pinion.}
  radius-of-the-gear: {step: F_t, is: "2 * T / (m * z_g)", why: You divided the pinion's torque by the gear's radius.}
  diameter-as-arm:
    step: F_t
    is: F_t / 2
    why: You divided the torque by the pitch diameter. The force acts at the radius.
  circular-pitch:
    step: sigma
    is: sigma / pi
    why: You used the circular pitch. The factor $Y$ already holds the $pi$.
  stronger-member:
    step: T_max
    is: max(F_p, F_g) * m * z_p / 2
    why: You used the stronger tooth. The one with the lesser product of stress and form factor governs.
  torque-on-the-gear: {step: T_max, is: T_max * z_g / z_p, why: That is the torque on the gear.}
  diameter-for-radius: {step: T_max, is: "2 * T_max", why: You multiplied the force by the pitch diameter.}
  weakest-of-each:
    step: T_max
    is: sigma_g * b * m * Y_p * m * z_p / 2
    why: You paired the gear's stress with the pinion's form factor.
  form-factors-over-pi: {step: T_max, is: T_max / pi, why: "You used $y = Y/pi$ with the module. That factor goes with the circular pitch."}
stem: >
  A spur pinion of {{ z_p }} teeth drives a gear of {{ z_g }} teeth. The module is {{ m }} and the face width is
  {{ b }}. The table gives the Lewis form factor $Y$, based on the module; interpolate linearly. Neglect dynamic effects
  and stress concentration.
questions:
  - ask: sigma
    marks: 2
    read: {Y_g: table}
    table: form
    require: [40 <= sigma <= 160]
    text: The torque on the pinion is {{ T }}. Find the bending stress in the teeth of the **gear**.
  - ask: T_max
    marks: 2
    difficulty: hard
    read: {Y_p: table, Y_g: table}
    table: form
    require: [abs(F_p - F_g) >= 0.08 * F_p]
    text: >
      The allowable bending stresses are {{ sigma_p }} for the pinion and {{ sigma_g }} for the gear. Find the greatest
      torque that may be applied to the pinion.
  - id: weaker-member
    marks: 2
    table: form
    require: [abs(F_p - F_g) >= 0.08 * F_p]
    text: >
      The allowable bending stresses are {{ sigma_p }} for the pinion and {{ sigma_g }} for the gear. As the load rises,
      which has the higher bending stress, and which reaches its allowable stress first?
    options:
      - say: The pinion; the pinion
        is: F_p < F_g
        why: >
          The pinion has the lesser form factor, but it governs only if its product of allowable stress and form factor
          is less.
      - say: The pinion; the gear
        is: F_p > F_g
        why: >
          The pinion has the lesser form factor, but the gear governs only if its product of allowable stress and form
          factor is less.
      - say: The gear; the pinion
        is: false
        why: Both carry one force, so the greater form factor of the gear gives it the lower stress.
      - say: The gear; the gear
        is: false
        why: >
          The gear has more torque but the same tooth force, and its greater form factor gives it the lower stress.
