id: lewis-gear-power-rating
title: Power that a spur pinion can carry in bending
topic: gears
idea: "A tooth is a short cantilever, so the bending stress at its root limits the tangential load that it can carry."
givens:
  m: {unit: mm, choose: [3, 4, 5, 6, 8]}
  z: {from: 18, to: 32, step: 1, default: 20}
  b: {unit: mm, from: 25, to: 100, step: 5}
  Y: {is: pi * (0.154 - 0.912 / z), step: 0.001}
  sigma: {unit: MPa, from: 80, to: 200, step: 10}
  N: {unit: rpm, choose: [360, 480, 600, 720, 900, 960, 1200, 1440], default: 720}
  v0: {unit: m/s, choose: [3, 4.5, 6], default: 6}
  Cs: {choose: [1.25, 1.5, 1.75], default: 1}
  Kv: {choose: [1.3, 1.4, 1.5, 1.6, 1.8, 2], default: 1}
positive: [m, z, b, Y, sigma, N, v0, Cs, Kv]
require:
  - 8 * m <= b <= 13 * m
  - 2 <= v <= 10
steps:
  F_b: {say: Beam strength of a tooth, is: "lewis_beam_strength(sigma, b, m, Y)", unit: kN}
  d: {say: Pitch diameter, is: "gear_pitch_diameter(m, z)", unit: mm}
  v: {say: Pitch-line velocity, is: "gear_pitch_line_velocity(d, N)", unit: m/s}
  Cv: {say: Velocity factor, is: "barth_velocity_factor(v0, v)"}
  F_t: {say: Load that may be transmitted, is: Cv * F_b / Cs, unit: kN}
  P: {say: Rated power, is: F_t * v, unit: kW}
  P_max: {say: "The transmitted load is the beam strength over the dynamic factor, and moves at the pitch line", is: F_b * v / Kv, unit: kW}
mistakes:
  circular-pitch:
    step: F_b
    is: pi * F_b
    why: You used the circular pitch $pi*m$. That goes with $y$; the factor $Y$ already holds the $pi$.
  tooth-thickness:
    step: F_b
    is: pi * F_b / 2
    for: F_b
    why: You used the tooth thickness $pi*m/2$ in place of the module. The form factor already allows for the thickness.
  no-velocity-factor: {step: F_t, is: F_b / Cs, why: You left out the velocity factor.}
  no-service-factor: {step: F_t, is: Cv * F_b, when: Cs != 1, why: You left out the service factor.}
  no-dynamic-factor: {step: P_max, is: F_b * v, why: You left out the dynamic factor.}
  dynamic-factor-inverted: {step: P_max, is: F_b * v * Kv, why: You multiplied the strength by the dynamic factor. It multiplies the load.}
  diameter-as-radius:
    step: v
    is: "2 * v"
    why: You multiplied the angular speed by the pitch diameter. Use the radius.
  factor-divided:
    step: F_b
    is: F_b / Y^2
    for: F_b
    why: You divided by the form factor. It divides the stress, so it multiplies the strength.
  form-factor-over-pi: {step: F_b, is: F_b / pi, why: "You used $y = Y/pi$ with the module. That factor goes with the circular pitch."}
figure: {kind: lewis-gear-tooth, load: F_b, width: b}
stem: >
  The spur pinion of a hoist has {{ z }} full-depth 20° teeth, a module of {{ m }} and a face width of {{ b }}. Its Lewis
  form factor, based on the module, is $Y$ = {{ Y }}. The allowable static bending stress is {{ sigma }}.
questions:
  - ask: F_b
    marks: 1
    difficulty: easy
    decoys: [z]
    text: Find the beam strength of a tooth, that is, the greatest static tangential load that it may carry.
  - ask: P_max
    marks: 2
    difficulty: medium
    text: >
      A dynamic factor of {{ Kv }} multiplies the transmitted load. Find the greatest power that the pinion can transmit
      at {{ N }}, as limited by bending.
  - ask: P
    marks: 2
    difficulty: hard
    text: >
      A service factor of {{ Cs }} multiplies the transmitted load. The velocity factor $C_v = v_0/(v_0 + v)$
      multiplies the allowable stress, where $v$ is the pitch-line velocity and $v_0$ = {{ v0 }}. Find the greatest
      power that the pinion can transmit at {{ N }}, as limited by bending.
