id: couette-bearing-friction
title: Viscous drag on a concentric journal
topic: elasticity
idea: "The oil sticks to both surfaces, so the whole speed of the journal is lost across the thin film, and that shear causes the drag."
givens:
  mu: {unit: Pa*s, choose: [0.015, 0.02, 0.025, 0.03, 0.035, 0.04, 0.05, 0.06, 0.08]}
  U: {unit: m/s, from: 2, to: 10, step: 0.5}
  c: {unit: mm, choose: [0.05, 0.06, 0.08, 0.1, 0.12, 0.15, 0.2]}
  d: {unit: mm, from: 50, to: 150, step: 10}
  L: {unit: mm, from: 50, to: 200, step: 10}
positive: [c, d, L]
possible:
  - mu >= 0
require:
  - 0.7 * d <= L <= 1.6 * d
  - d / 1500 <= c <= d / 400
  - mu * U^2 / c <= 40 kW/m^2
steps:
  tau:
    say: The velocity gradient is the surface speed over the thickness of the film
    is: oil_film_shear_stress(mu, U, c)
    unit: Pa
  A:
    say: Wetted surface of the journal
    is: pi * d * L
    unit: m^2
  F:
    say: Drag along that surface
    is: tau * A
    unit: N
  T:
    say: The drag acts at the radius of the journal
    is: F * d / 2
    unit: N*m
  P:
    say: Power lost
    is: F * U
    unit: W
mistakes:
  clearance-halved:
    step: tau
    is: oil_film_shear_stress(mu, U, c / 2)
    for: [tau, F, P]
    why: You halved the clearance as if it were diametral. The radial clearance is the thickness of the film.
  mean-speed:
    step: tau
    is: oil_film_shear_stress(mu, U / 2, c)
    why: You used the mean speed of the oil. Its speed changes by the whole of $U$ across the film.
  projected-area:
    step: A
    is: d * L
    why: You used the projected area, which is for bearing pressure. The oil shears over the whole surface, $pi*d*L$.
  diameter-as-arm:
    step: T
    is: F * d
    why: You used the diameter as the moment arm. The drag acts at the radius.
figure: {kind: journal-film, gap: c, speed: U, diameter: d}
stem: >
  A lightly loaded journal of diameter {{ d }} turns concentrically in a fixed sleeve {{ L }} long, with a surface
  speed of {{ U }}. The radial clearance of {{ c }} is full of oil of dynamic viscosity {{ mu }}. The velocity varies
  linearly across the film.
questions:
  - ask: tau
    marks: 1
    difficulty: easy
    decoys: [d, L]
    text: Find the magnitude of the shear stress in the oil.
  - ask: F
    marks: 1
    difficulty: medium
    text: Find the tangential drag on the journal, that is, the friction torque divided by the journal's radius.
  - ask: T
    marks: 2
    difficulty: medium
    text: Find the magnitude of the friction torque on the journal.
  - ask: P
    marks: 2
    difficulty: medium
    text: Find the power lost in viscous friction.
