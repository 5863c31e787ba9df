id: gear-shaft-between-bearings
title: Shaft with a spur gear between its bearings
topic: shafts
idea: "The tooth force acts along the line of action, so all of it bends the shaft while only its tangential part twists it."
givens:
  P: {unit: kW, from: 5, to: 40, step: 2.5}
  N: {unit: rpm, choose: [200, 240, 300, 360, 400, 480, 500, 600, 720]}
  D: {unit: mm, from: 120, to: 300, step: 20}
  phi: {unit: degree, choose: [20, 25], default: 20}
  a: {unit: mm, from: 100, to: 250, step: 25}
  b: {unit: mm, from: 150, to: 400, step: 25}
  tau_allow: {unit: MPa, from: 40, to: 70, step: 5, default: 50}
positive: [P, N, D, a, b, tau_allow]
possible:
  - 0 <= phi < 90
require:
  - a != b
  - 0.6 * T <= M <= 2 * T
  - 25 <= d <= 0.3 * D
steps:
  omega:
    say: Angular speed
    is: angular_speed(N)
    unit: rad/s
  T:
    say: Torque
    is: torque_from_power(P, omega)
    unit: N*m
  Ft:
    say: Tangential force on the gear
    is: rim_force_from_torque(T, D)
    unit: N
  F:
    say: The whole tooth force, along the line of action, bends the shaft
    is: Ft / cos(phi)
    unit: N
  RA:
    say: Moments about B
    is: F * b / (a + b)
    unit: N
  M:
    say: The bending moment is greatest at the gear
    is: RA * a
    unit: N*m
  Te:
    say: Equivalent torque
    is: equivalent_torque(M, T)
    unit: N*m
  d:
    say: Diameter for the permissible shear stress
    is: shaft_diameter(Te, tau_allow)
    unit: mm
mistakes:
  diameter-as-arm:
    step: Ft
    is: Ft / 2
    why: You divided the torque by the pitch diameter. The arm of the force is the pitch radius.
  radial-force-left-out:
    step: F
    is: Ft
    for: [RA, M]
    why: You used the tangential force alone. The radial force also bends the shaft.
  components-added:
    step: F
    is: Ft * (1 + tan(phi))
    why: You added the tangential and radial forces. They are at right angles, and combine as vectors.
  wrong-bearing:
    step: RA
    is: F * a / (a + b)
    for: RA
    why: You gave A the share that belongs to B. The bearing nearer the gear carries more.
  load-as-reaction:
    step: M
    is: F * a
    why: You multiplied the whole tooth force by $a$. Bearing A carries only a share of it.
  torque-alone:
    step: Te
    is: T
    why: You allowed for the torque alone. The tooth force bends the shaft too.
  bending-alone: {step: Te, is: M, why: "You allowed for the bending alone. The shaft carries the torque too."}
  whole-force-on-one-bearing: {step: RA, is: F, for: [RA], why: "You put the whole tooth force on bearing A. Bearing B carries a share."}
  shared-equally: {step: RA, is: F / 2, for: [RA], why: "You shared the tooth force equally. The bearing nearer the gear carries more."}
figure:
  kind: wheeled-shaft
  stations: [{part: bearing, name: A}, {part: gear, name: Gear, after: a}, {part: bearing, name: B, after: b}]
diagram: {kind: moment-diagram, length: a + b, moments: [{at: a, moment: M}]}
stem: >
  A solid gearbox shaft is simply supported in bearings A and B. It receives {{ P }} at {{ N }} through a flexible
  coupling, and delivers it through a spur gear of pitch diameter {{ D }} and pressure angle {{ phi }}. The gear lies
  between the bearings, {{ a }} from A and {{ b }} from B. Neglect friction and all weights.
questions:
  - ask: RA
    marks: 2
    diagram: none
    text: Find the resultant load on bearing A.
  - ask: M
    marks: 2
    text: Find the greatest resultant bending moment in the shaft.
  - ask: d
    marks: 2
    difficulty: hard
    text: >
      The permissible shear stress is {{ tau_allow }}. Treating the loads as static, find the least diameter of the
      shaft by the maximum shear stress theory, without rounding up to a standard size.
  - id: power-from-bearing-load
    ask: P
    knowing: [RA]
    marks: 2
    diagram: none
    stem: >
      A gearbox shaft is simply supported in bearings A and B, and is driven at {{ N }} through a flexible coupling. It delivers
      the power through a spur gear of pitch diameter {{ D }} and pressure angle {{ phi }}, which lies {{ a }} from A and
      {{ b }} from B. Neglect friction and all weights.
    text: The resultant load on bearing A is {{ RA }}. Find the power.
