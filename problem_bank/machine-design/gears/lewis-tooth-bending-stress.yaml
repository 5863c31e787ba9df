id: lewis-tooth-bending-stress
title: Bending stress and face width of a spur tooth
topic: gears
idea: "Lewis treats one tooth as a cantilever that carries the whole tangential load, with the form factor standing for its shape."
givens:
  n: {choose: [1.2, 1.5, 1.6, 2, 2.5], default: 1}
  P: {unit: kW, choose: [3, 4, 5, 6, 7.5, 10, 12, 15, 18, 20, 25]}
  N: {unit: rpm, choose: [600, 720, 900, 960, 1200, 1440]}
  m: {unit: mm, choose: [3, 4, 5, 6]}
  z: {from: 18, to: 30, step: 1}
  b: {unit: mm, from: 25, to: 70, step: 5, default: 40}
  Y: {is: pi * (0.154 - 0.912 / z), step: 0.01}
  Kv: {choose: [1.3, 1.4, 1.5, 1.6, 1.8, 2], default: 1}
  sigma_all: {unit: MPa, from: 60, to: 180, step: 10, default: 100}
positive: [P, N, m, z, b, Y, Kv, sigma_all]
steps:
  omega: {say: Angular speed, is: angular_speed(N), unit: rad/s}
  T: {say: Torque on the pinion, is: "torque_from_power(P, omega)", unit: N*m}
  d: {say: Pitch diameter, is: "gear_pitch_diameter(m, z)", unit: mm}
  F_t: {say: Transmitted load, is: "rim_force_from_torque(T, d)", unit: N}
  F_e: {say: Load with the dynamic effect, is: Kv * F_t, unit: N}
  sigma: {say: Lewis stress at the root, is: "lewis_bending_stress(F_e, b, m, Y)", unit: MPa}
  b_min: {say: Face width that brings the root to the allowable stress, is: "lewis_face_width(F_e, sigma_all, m, Y)", unit: mm}
mistakes:
  diameter-as-arm: {step: F_t, is: T / d, why: You divided the torque by the pitch diameter. The force acts at the pitch radius.}
  no-velocity-factor: {step: F_e, is: F_t, why: You left out the velocity factor.}
  factor-inverted: {step: F_e, is: F_t / Kv, why: You divided the load by the velocity factor. Dynamic effects raise the load.}
  circular-pitch:
    step: sigma
    is: sigma / pi
    why: You used the circular pitch $pi*m$. That goes with $y$; the factor $Y$ already holds the $pi$.
  circular-pitch-for-width:
    step: b_min
    is: b_min / pi
    why: You used the circular pitch $pi*m$. That goes with $y$; the factor $Y$ already holds the $pi$.
figure: {kind: lewis-gear-tooth, load: F_t, width: b}
stem: >
  A steel spur pinion with {{ z }} full-depth 20° teeth of module {{ m }} transmits {{ P }} at {{ N }}. Its Lewis form
  factor, based on the module, is $Y$ = {{ Y }}. A velocity factor of {{ Kv }} multiplies the transmitted load. Neglect
  stress concentration.
questions:
  - ask: sigma
    marks: 2
    difficulty: medium
    require: [8 * m <= b <= 13 * m, 40 <= sigma <= 220]
    text: The face width is {{ b }}. Find the bending stress at the root of a tooth.
  - ask: b_min
    marks: 2
    difficulty: medium
    require: [7 * m <= b_min <= 14 * m]
    text: The allowable bending stress is {{ sigma_all }}. Find the least face width, without rounding up to a standard size.
  - id: stress-in-symbols
    form: symbolic
    figure: none
    ask: sigma
    knowing: [T]
    set: {Kv: 1}
    without: [no-velocity-factor, factor-inverted]
    mistakes:
      module-as-pitch:
        step: d
        is: m * z / pi
        why: You treated the module as the circular pitch. The pitch diameter is $m*z$.
    stem: >
      A spur pinion has {{ z }} teeth of module {{ m }} and face width {{ b }}. Its Lewis form factor, based on the
      module, is {{ Y }}.
    text: >
      What is the Lewis bending stress under a static torque {{ T }}?
  - id: stress-after-change
    ask: sigma
    change: {m: n * m, b: n * b, P: 2 * P}
    figure: none
    stem: >
      The module and the face width of a spur pinion are both made {{ n }} times as great, with the same number of
      teeth.
    text: >
      It now carries twice the torque. If the velocity factor is unchanged, by what factor is the Lewis bending stress
      multiplied?
