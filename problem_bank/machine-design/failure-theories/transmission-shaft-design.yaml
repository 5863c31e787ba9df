id: transmission-shaft-design
title: Design of a pulley shaft, from power to diameter
topic: failure-theories
idea: "The power and the speed fix the torque, which the difference of the belt tensions carries while their sum bends the shaft."
givens:
  P: {unit: kW, from: 10, to: 60, step: 2.5}
  N: {unit: rpm, choose: [200, 240, 250, 300, 360, 400, 450, 480, 500, 600]}
  D: {unit: mm, choose: [450, 500, 560, 630, 710, 800]}
  ratio: {choose: [2, 2.25, 2.5, 2.75, 3], symbol: r}
  L: {unit: mm, from: 500, to: 1000, step: 50}
  a: {unit: mm, from: 150, to: 400, step: 25}
  Syt: {unit: MPa, table: steels}
  fos: {choose: [2.5, 3, 3.5, 4]}
positive: [N, D, L, Syt, fos]
possible:
  - P >= 0
  - ratio > 1
  - 0 <= a <= L
require:
  - 0.25 * L <= a <= 0.42 * L
  # With less torque than this, the two theories give nearly the same diameter.
  - T >= 0.85 * M
  - F1 <= 8000
  - 30 <= d_tresca <= 80
steps:
  omega:
    say: Angular speed
    is: angular_speed(N)
    unit: rad/s
  T:
    say: Torque between the coupling and the pulley
    is: torque_from_power(P, omega)
    unit: N*m
  F2:
    say: Slack-side tension, from $T = (F1 - F2)*D/2$ with $F1 = ratio*F2$
    is: 2 * T / (D * (ratio - 1))
    unit: N
  F1:
    say: Tight-side tension
    is: ratio * F2
    unit: N
  W:
    say: Both sides of the belt pull the shaft downward
    is: F1 + F2
    unit: N
  M:
    say: The bending moment is greatest at the pulley
    is: W * a * (L - a) / L
    unit: N*m
  sigma_allow:
    say: Permissible stress in simple tension
    is: Syt / fos
    unit: MPa
  tau_allow:
    say: Permissible shear stress, by the maximum shear stress theory
    is: sigma_allow / 2
    unit: MPa
  Te:
    say: The torque that alone gives the same greatest shear stress
    is: equivalent_torque(M, T)
    unit: N*m
  d_tresca:
    say: Diameter by the maximum shear stress theory
    is: shaft_diameter(Te, tau_allow)
    unit: mm
  Me:
    say: The bending moment that alone gives the same von Mises stress
    is: von_mises_moment(M, T)
    unit: N*m
  d_von_mises:
    say: Diameter by the distortion energy theory
    is: round_bending_diameter(Me, sigma_allow)
    unit: mm
mistakes:
  revolutions-as-radians:
    step: omega
    is: omega / (2 * pi)
    for: T
    why: You divided the power by the revolutions in a second. Each revolution is $2*pi$ radians.
  rpm-as-radians:
    step: omega
    is: omega * 60 / (2 * pi)
    for: T
    why: You divided the power by the speed in rpm. Convert it to rad/s first.
  diameter-as-arm:
    step: F2
    is: F2 / 2
    why: You used the diameter of the pulley as the arm of the belt tensions. Their arm is the radius.
  tensions-subtracted:
    step: W
    is: F1 - F2
    why: You bent the shaft with $F1 - F2$. The difference gives the torque, but the sum bends the shaft.
  load-as-reaction:
    step: M
    is: W * a
    why: You multiplied the whole belt pull by $a$. Bearing A carries only the share $(L - a)/L$ of it.
  load-at-mid-span:
    step: M
    is: W * L / 4
    for: M
    why: You used $W*L/4$, which holds only for a load at mid-span.
  tensile-strength-in-shear:
    step: tau_allow
    is: sigma_allow
    why: You let the greatest shear stress reach the permissible tensile stress. It may reach only half of that.
  von-mises-instead:
    step: Te
    is: von_mises_moment(M, T)
    why: You used $sqrt(M^2 + 0.75*T^2)$, which belongs to the distortion energy theory.
  tresca-instead:
    step: Me
    is: equivalent_torque(M, T)
    why: You used $sqrt(M^2 + T^2)$, which belongs to the maximum shear stress theory.
  three-on-the-torque:
    step: Me
    is: sqrt(M^2 + 3 * T^2)
    why: You put $M$ and $T$ straight into $sqrt(sigma^2 + 3*tau^2)$. The polar modulus is twice the bending one, so 3 becomes 0.75.
  half-turns: {step: omega, is: omega / 2, for: T, why: "You used $pi*N/60$. Each revolution is $2*pi$ radians."}
figure: {kind: pulley-shaft, span: L, distance: a, pulley: D, tight: F1, slack: F2}
diagram: {kind: design-point, theories: [von-mises, tresca], strength: sigma_allow, sigma: 2 * M, tau: T}
stem: >
  A horizontal solid shaft is simply supported in bearings A and B, {{ L }} apart. It receives {{ P }} at {{ N }}
  through a flexible coupling, and delivers it to a belt on a pulley of diameter {{ D }}, between the bearings and
  {{ a }} from A. Both sides of the belt run vertically downward, and their tensions are in the ratio {{ ratio }} to 1.
  Neglect all weights.
questions:
  - id: whole-design
    difficulty: hard
    text: >
      The steel yields at {{ Syt }} in tension. Treat the loads as static, with a factor of safety of {{ fos }} that
      allows for the keyway.
    parts:
      - ask: T
        marks: 1
        text: Find the torque that the shaft transmits.
      - ask: M
        marks: 2
        text: Find the greatest bending moment in the shaft.
      - ask: d_tresca
        marks: 2
        text: Find the least diameter by the maximum shear stress (Tresca) theory, without rounding up to a standard size.
      - ask: d_von_mises
        marks: 2
        text: Find the least diameter by the distortion energy (von Mises) theory, without rounding up to a standard size.
  - ask: M
    marks: 2
    difficulty: medium
    text: Find the greatest bending moment in the shaft.
  - ask: d_tresca
    marks: 2
    difficulty: hard
    diagram: {kind: design-point, theories: [tresca, von-mises], strength: sigma_allow, sigma: 2 * M, tau: T}
    text: >
      The steel yields at {{ Syt }} in tension. Treat the loads as static, with a factor of safety of {{ fos }} that
      allows for the keyway. Find the least diameter by the maximum shear stress (Tresca) theory, without rounding up
      to a standard size.
