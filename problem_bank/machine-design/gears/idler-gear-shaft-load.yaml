id: idler-gear-shaft-load
title: Load on the shaft of an idler gear
topic: gears
idea: "An idler passes on the tangential force unchanged and carries no torque, but its shaft takes the tooth forces of both meshes."
tables:
  layouts:
    columns: {place: "", theta: degree}
    rows:
      - [directly to the right of, 0]
      - [directly above, 90]
      - [directly below, -90]
givens:
  P: {unit: kW, choose: [2, 2.5, 3, 3.5, 4, 5, 6, 7.5, 10]}
  N: {unit: rpm, choose: [600, 720, 900, 960, 1200, 1440]}
  m: {unit: mm, choose: [3, 4, 5]}
  zA: {from: 18, to: 30, step: 2}
  zB: {from: 36, to: 60, step: 4}
  zC: {from: 32, to: 50, step: 3, default: 40}
  phi: {unit: degree, choose: [20, 25], default: 20}
  place: {table: layouts}
  theta: {unit: degree, table: layouts, told_by: place, default: 0}
positive: [P, N, m, zA, zB, zC]
possible:
  - 0 < phi < 90
require:
  - 30 MPa <= F_t / m^2 <= 300 MPa
steps:
  omega: {say: Angular speed of A, is: angular_speed(N), unit: rad/s}
  T_A: {say: Torque on A, is: "torque_from_power(P, omega)", unit: N*m}
  d_A: {say: Pitch diameter of A, is: "gear_pitch_diameter(m, zA)", unit: mm}
  F_t:
    say: The idler carries no torque, so the tangential force is the same at both meshes
    is: rim_force_from_torque(T_A, d_A)
    unit: N
  F_r: {say: Radial force at each mesh, is: "spur_radial_force(F_t, phi)", unit: N}
  R_x:
    say: >
      A pushes B down and to the right. C, at $theta$ anticlockwise from the right, pushes B towards its centre and
      against its anticlockwise turning. Sum to the right
    is: F_r + F_t * sin(theta) - F_r * cos(theta)
    unit: N
  R_y: {say: Sum downward, is: F_t + F_t * cos(theta) + F_r * sin(theta), unit: N}
  R: {say: Resultant on the idler's shaft, is: sqrt(R_x^2 + R_y^2), unit: N}
  T_C: {say: The same tangential force acts at the pitch radius of C, is: F_t * m * zC / 2, unit: N*m}
mistakes:
  diameter-as-arm: {step: F_t, is: T_A / d_A, why: You divided the torque by the pitch diameter. The force acts at the pitch radius.}
  one-mesh: {step: R, is: "spur_normal_force(F_t, phi)", why: You counted one mesh. Both A and C push on the idler.}
  magnitudes-added:
    step: R
    is: 2 * spur_normal_force(F_t, phi)
    why: You added the two tooth forces as numbers. They are not parallel, so add their components.
  idler-ratio: {step: T_C, is: T_A * zB / zA, why: You used the teeth of the idler. It changes only the sense of rotation.}
  ratio-inverted: {step: T_C, is: T_A * zA / zC, why: You inverted the ratio. The slower gear carries the larger torque.}
  radial-parts-left-out:
    step: F_r
    is: "0 * F_r"
    when: theta != 0
    why: You left out the radial forces. They cancel only when the three centres are in line.
  torque-unchanged: {step: T_C, is: T_A, why: You passed the torque on unchanged. It is the power that stays the same.}
figure: {kind: idler-gear-train, driver: zA, idler: zB, driven: zC, turn: theta}
stem: >
  Spur pinion A ({{ zA }} teeth) drives gear C ({{ zC }} teeth) through an idler B ({{ zB }} teeth). The module is
  {{ m }} and the pressure angle is {{ phi }}. Seen along the shafts, B is directly to the right of A, and C is
  {{ place }} B. Pinion A turns clockwise at {{ N }} and transmits {{ P }}. Neglect friction and weight.
questions:
  - ask: R
    marks: 2
    difficulty: hard
    decoys: [zB, zC]
    text: Find the magnitude of the resultant force on the shaft of the idler.
  - ask: T_C
    marks: 1
    difficulty: medium
    decoys: [zB, phi, theta]
    idea: "An idler passes on the tangential force unchanged, so the torques on the first and last gears are as their pitch radii."
    text: Find the magnitude of the torque on the shaft of C.
  - id: load-in-symbols
    form: symbolic
    ask: R
    marks: 2
    knowing: [F_t]
    set: {theta: 0}
    figure: none
    key: 2 * F_t
    wrong: {one-mesh: F_t / cos(phi), magnitudes-added: 2 * F_t / cos(phi), radial-parts-added: 2 * F_t * tan(phi)}
    mistakes:
      radial-parts-added:
        step: R
        is: "2 * F_t * tan(phi)"
        why: You cancelled the tangential forces and added the radial ones. It is the other way round.
    stem: >
      A clockwise spur pinion A drives a gear C through an idler B. Their centres lie in one line, from left to
      right. The pressure angle is {{ phi }},
      and the tangential force at the first mesh is {{ F_t }}.
    text: >
      Neglecting friction and weight, what is the load on the idler's shaft?
