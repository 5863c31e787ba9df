id: buckingham-dynamic-load
title: Buckingham's dynamic load on spur teeth
topic: gears
idea: "Small errors in the teeth jolt the gears as they mesh, so a tooth carries the transmitted load and an extra load that grows with speed."
givens:
  m: {unit: mm, choose: [3, 4, 5, 6, 8]}
  z: {from: 18, to: 30, step: 1}
  b: {unit: mm, from: 30, to: 100, step: 5}
  N: {unit: rpm, choose: [600, 720, 900, 960, 1200, 1440]}
  P: {unit: kW, choose: [5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45]}
  C: {unit: N/mm, from: 120, to: 360, step: 20}
  Y: {is: pi * (0.154 - 0.912 / z), step: 0.001}
  sigma: {unit: MPa, from: 180, to: 300, step: 10, default: 200}
positive: [m, z, b, N, P, Y, sigma]
possible:
  - C >= 0
require:
  - 9 * m <= b <= 13 * m
  - 4 <= v <= 12
  - 0.15 * F_d <= F_t
  - 1.15 <= fos <= 3
steps:
  d: {say: Pitch diameter, is: "gear_pitch_diameter(m, z)", unit: mm}
  v: {say: Pitch-line velocity, is: "gear_pitch_line_velocity(d, N)", unit: m/s}
  F_t: {say: Transmitted load, is: P / v, unit: N}
  F: {say: The sum that appears twice in the formula, is: C * b + F_t, unit: N}
  v_n: {say: "The formula is empirical, and takes plain numbers. The velocity in m/s", is: v / (1 m/s)}
  F_n: {say: The sum in newtons, is: F / (1 N)}
  F_i: {say: "Load that the errors of the teeth add, in newtons", is: "buckingham_incremental_load(v_n, F_n)"}
  F_d: {say: Dynamic load, is: F_t + F_i * 1 N, unit: kN}
  F_b: {say: Beam strength of a tooth, is: "lewis_beam_strength(sigma, b, m, Y)", unit: kN}
  fos: {say: Factor of safety, is: F_b / F_d}
mistakes:
  diameter-as-radius:
    step: v
    is: 2 * v
    why: You multiplied the angular speed by the pitch diameter, and not by the radius.
  transmitted-load-left-out-of-sum:
    step: F
    is: C * b
    why: You left the transmitted load out of the sum $C*b + F_t$.
  increment-only: {step: F_d, is: F_i * 1 N, why: That is only the increment. The teeth carry the transmitted load as well.}
  static-load: {step: fos, is: F_b / F_t, why: You compared the strength with the transmitted load and not the dynamic one.}
  circular-pitch:
    step: F_b
    is: pi * F_b
    why: You used the circular pitch $pi*m$. The factor $Y$ already holds the $pi$.
  velocity-halved: {step: v, is: v / 2, why: "You used the radius in $pi*d*N$, which needs the diameter."}
stem: >
  A spur pinion with {{ z }} teeth, a module of {{ m }} and a face width $b$ = {{ b }} transmits a steady {{ P }} at
  {{ N }}. Buckingham's dynamic load is $F_d = F_t + 21*v*(C*b + F_t)/(21*v + sqrt(C*b + F_t))$, where $F_t$ is the
  transmitted tangential load, $v$ is the pitch-line velocity in m/s, and forces are in newtons. The
  deformation factor is $C$ = {{ C }}.
questions:
  - {ask: F_d, marks: 2, text: Find the dynamic load.}
  - ask: fos
    marks: 2
    difficulty: hard
    text: >
      The Lewis form factor, based on the module, is {{ Y }}, and the bending endurance strength is {{ sigma }}. Find the
      factor of safety of the pinion's teeth in bending under the dynamic load.
