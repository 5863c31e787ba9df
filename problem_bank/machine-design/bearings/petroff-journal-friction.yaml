id: petroff-journal-friction
title: Friction in a lightly loaded journal bearing
topic: bearings
idea: "A concentric journal shears a film of even thickness, so the oil drags on its whole surface with one stress, the viscosity times the surface speed over the clearance."
givens:
  k: {choose: [0.4, 0.6, 0.7, 0.75, 0.8, 0.9], default: 1}
  d: {unit: mm, choose: [40, 50, 60, 75, 80, 100, 120]}
  L: {unit: mm, choose: [40, 50, 60, 75, 80, 100, 120, 150]}
  c: {unit: mm, choose: [0.025, 0.03, 0.04, 0.05, 0.06, 0.075, 0.1]}
  mu: {unit: Pa*s, choose: [0.015, 0.02, 0.025, 0.03, 0.04, 0.05]}
  N: {unit: rpm, choose: [600, 720, 900, 1200, 1440, 1500, 1800]}
  W: {unit: kN, from: 0.5, to: 5, step: 0.25, default: 1}
  T_m: {unit: N*m, from: 0.4, to: 6, step: 0.1, default: 1}
positive: [d, L, c, mu, N, W, T_m]
require:
  - 0.7 * d <= L <= 1.5 * d
  - d / 2000 <= c <= d / 800
steps:
  r: {say: Radius of the journal, is: d / 2, unit: mm}
  n_s: {say: Speed in revolutions a second, is: N, unit: rev/s}
  T: {say: Viscous torque on a concentric journal, is: "petroff_friction_torque(mu, n_s, r, L, c)", unit: N*m}
  omega: {say: Angular speed, is: angular_speed(N), unit: rad/s}
  P: {say: Power lost, is: T * omega, unit: W}
  p: {say: Pressure on the projected area, is: "journal_bearing_pressure(W, L, d)", unit: MPa}
  f: {say: Petroff's equation, is: "petroff_friction_coefficient(mu, n_s, p, r, c)"}
  mu_m: {say: Solve Petroff's torque for the viscosity, is: T_m * c / (4 * pi^2 * per_rev(n_s) * r^3 * L), unit: cP}
mistakes:
  diameter-as-radius: {step: r, is: d, why: You used the diameter where the formula takes the radius.}
  radians: {step: n_s, is: 2 * pi * N, why: You used the speed in rad/s. Petroff's formula already holds the $2*pi$.}
  clearance-halved: {step: T, is: 2 * T, why: You halved the clearance as if it were diametral. The radial clearance is the thickness of the film.}
  curved-surface: {step: p, is: W / (pi * d * L), why: You spread the load over the curved surface. Bearing pressure is taken on the projected area.}
  radians-left-out:
    step: P
    is: P / (2 * pi)
    why: You multiplied the torque by revolutions a second. Use radians a second.
  clearance-as-diametral: {step: mu_m, is: mu_m / 2, why: You halved the clearance as if it were diametral.}
  area-projected:
    step: mu_m
    is: pi * mu_m
    why: You sheared the oil over the projected area. It is sheared all round the journal.
  sheared-on-projected-area: {step: f, is: f / pi, why: "You sheared the oil over the projected area. It is sheared all round the journal."}
  diametral-clearance-with-radius: {step: f, is: f / 2, why: "You divided the radius by the diametral clearance. Pair radius with radial clearance."}
figure: {kind: journal-in-sleeve, diameter: d, length: L, load: W, speed: N}
stem: >
  A lightly loaded journal of diameter {{ d }} runs at {{ N }} in a full bearing {{ L }} long, with a radial clearance of
  {{ c }}. Treat the journal as concentric with the bearing, and the clearance as full of oil.
questions:
  - {ask: T, marks: 1, difficulty: easy, text: "The viscosity of the oil is {{ mu }}. Find the friction torque."}
  - ask: P
    marks: 2
    difficulty: medium
    require: [P <= 1500]
    text: The viscosity of the oil is {{ mu }}. Find the power lost in friction.
  - ask: f
    marks: 2
    difficulty: medium
    decimals: 4
    require: [0.01 <= f <= 0.06, "sommerfeld_number(r, c, mu, N, p) >= 0.5"]
    text: The viscosity of the oil is {{ mu }} and the radial load is {{ W }}. Find the coefficient of friction.
  - ask: mu_m
    marks: 2
    difficulty: medium
    require: [10 <= mu_m <= 80]
    text: The friction torque is measured as {{ T_m }}. Find the dynamic viscosity of the oil (1 cP = 0.001 Pa·s).
  - id: torque-in-symbols
    form: symbolic
    ask: T
    knowing: [r, n_s]
    without: [diameter-as-radius]
    figure: none
    mistakes:
      turns-as-radians:
        step: T
        is: T / (2 * pi)
        why: You took the surface speed as $n_s*r$. Each revolution is $2*pi$ radians.
      projected-area: {step: T, is: T / pi, why: You used the projected area. The oil is sheared all round the journal.}
    stem: >
      A journal of radius {{ r }} turns at {{ n_s }} revolutions a second, concentric in a full bearing of length
      {{ L }}. The radial clearance {{ c }} is full of oil of viscosity {{ mu }}.
    text: >
      What is the friction torque?
  - id: loss-after-change
    ask: P
    change: {N: 2 * N, mu: k * mu}
    figure: none
    stem: >
      A lightly loaded journal runs concentric in its bearing.
    text: >
      Its speed is doubled, and the oil warms until its viscosity is {{ k }} times what it was. By what factor is the
      power lost in friction multiplied?
  - id: clearance-from-loss
    ask: c
    knowing: [P]
    marks: 2
    require: [P <= 1500]
    without: [clearance-halved]
    mistakes:
      diametral-clearance: {step: c, is: "2 * c", why: That is the diametral clearance. The film is half as thick.}
      projected-area: {step: T, is: T / pi, why: You used the projected area. The oil is sheared all round the journal.}
    stem: >
      A lightly loaded journal of diameter {{ d }} runs at {{ N }}, concentric in a full bearing {{ L }} long.
    text: >
      The oil has a viscosity of {{ mu }}, and friction absorbs {{ P }}. Find the radial clearance.
    unit: um
