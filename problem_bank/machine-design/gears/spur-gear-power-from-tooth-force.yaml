id: spur-gear-power-from-tooth-force
title: Torque and power from the force between spur teeth
topic: gears
idea: "The radial part of the tooth force passes through the axis, so only the tangential part turns the gear."
givens:
  F_n: {unit: kN, from: 1, to: 8, step: 0.2}
  d: {unit: mm, from: 120, to: 400, step: 20}
  phi: {unit: degree, choose: [20, 22.5, 25], default: 20}
  N: {unit: rpm, choose: [150, 200, 240, 300, 360, 400, 480, 600], default: 300}
positive: [F_n, d, N]
possible:
  - 0 < phi < 90
steps:
  F_t: {say: Only the tangential part has a moment about the axis, is: F_n * cos(phi), unit: kN}
  F_r: {say: Radial part, is: F_n * sin(phi), unit: kN}
  T: {say: It acts at the pitch radius, is: F_t * d / 2, unit: N*m}
  omega: {say: Angular speed, is: angular_speed(N), unit: rad/s}
  P: {say: Power, is: T * omega, unit: kW}
mistakes:
  not-resolved: {step: F_t, is: F_n, why: You used the whole tooth force. Its radial part passes through the axis.}
  sine-for-cosine: {step: F_t, is: F_n * sin(phi), why: You used the radial part. The pressure angle is measured from the tangent.}
  diameter-as-arm: {step: T, is: F_t * d, why: You used the pitch diameter as the arm. The force acts at the pitch radius.}
  divided-by-cosine:
    step: F_t
    is: F_n / cos(phi)
    why: You divided by $cos(phi)$. A part of the force is less than the whole.
figure: {kind: spur-mesh-force, pressure_angle: phi, force: F_n, diameter: d}
diagram: {kind: spur-force-components, tangential: F_t, radial: F_r, normal: F_n}
stem: >
  A spur gear on a mixer shaft has a pitch diameter of {{ d }} and a pressure angle of {{ phi }}. The total force on it
  from the teeth of its pinion is {{ F_n }}. Neglect friction.
questions:
  - {ask: T, marks: 1, difficulty: easy, text: Find the torque on the gear.}
  - ask: P
    marks: 2
    difficulty: easy
    text: The gear turns at {{ N }}. Find the power that it receives.
