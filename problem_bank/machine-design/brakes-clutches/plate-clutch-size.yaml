id: plate-clutch-size
title: Size of a clutch lining for a torque
topic: brakes-clutches
idea: "With the proportions and the pressure fixed, the area goes as the square of the radius and the arm as the radius, so the torque goes as its cube."
tables:
  theories:
    columns: {theory: "", wear: ""}
    rows:
      - [uniform wear, 1]
      - [uniform pressure, 0]
givens:
  T: {unit: N*m, from: 80, to: 600, step: 20}
  k: {choose: [0.5, 0.55, 0.6, 0.65, 0.7]}
  p_max: {unit: MPa, from: 0.1, to: 0.35, step: 0.05}
  mu: {choose: [0.2, 0.25, 0.3, 0.35, 0.4]}
  n: {default: 2}
  theory: {table: theories}
  wear: {table: theories, told_by: theory, default: 1}
positive: [T, p_max, mu, n]
possible:
  - 0 < k < 1
require:
  - 150 <= Do <= 380
steps:
  C:
    say: With $ri = k*ro$, the torque $mu*W*Rf$ of one face becomes $C*mu*p_max*ro^3$. By the stated theory
    is: pi * k * (1 - k^2) if wear > 0 else 2 * pi * (1 - k^3) / 3
    since: false
  ro:
    say: Outer radius, for $n$ faces
    is: cbrt(T / (n * C * mu * p_max))
    unit: mm
  Do:
    say: Outer diameter
    is: 2 * ro
    unit: mm
  Di:
    say: Inner diameter
    is: k * Do
    unit: mm
mistakes:
  other-theory:
    step: C
    is: 2 * pi * (1 - k^3) / 3 if wear > 0 else pi * k * (1 - k^2)
    why: You used the other theory. Under uniform wear only the inner edge reaches the limiting pressure.
  one-face:
    step: ro
    is: ro * cbrt(n)
    why: You counted one face. Both faces of the plate carry friction.
  radius-as-diameter:
    step: Do
    is: ro
    why: You took the radius as the diameter, which is twice as large.
  friction-left-out: {step: ro, is: ro * cbrt(mu), why: You left out the coefficient of friction.}
figure: {kind: clutch-lining, outer: Do, inner: Di}
stem: >
  The single plate of a truck's clutch is lined on both faces, and must carry {{ T }}. The inner diameter of the
  lining is {{ k }} times the outer. The coefficient of friction is {{ mu }}, and the pressure must nowhere exceed
  {{ p_max }}. Assume {{ theory }}.
questions:
  - ask: Do
    marks: 2
    difficulty: hard
    set: {n: 2}
    text: Find the least outer diameter of the lining.
  - ask: Di
    marks: 2
    difficulty: hard
    set: {n: 2}
    text: Find the inner diameter of the smallest lining that will serve.
