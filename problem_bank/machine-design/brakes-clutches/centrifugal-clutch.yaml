id: centrifugal-clutch
title: Centrifugal clutch
topic: brakes-clutches
idea: "The springs alone hold the shoes in their circle at first contact, so only the centripetal force needed beyond that comes from the drum and gives friction."
givens:
  k: {choose: [1.2, 1.25, 1.5, 1.6, 2], default: 1}
  n: {choose: [3, 4]}
  m: {unit: kg, from: 1, to: 3, step: 0.25}
  R: {unit: mm, from: 130, to: 180, step: 10}
  rg: {unit: mm, from: 100, to: 155, step: 5}
  N0: {unit: rpm, from: 400, to: 800, step: 50}
  N: {unit: rpm, choose: [720, 750, 900, 960, 1000, 1200]}
  mu: {choose: [0.25, 0.3, 0.35]}
positive: [n, m, R, rg, N, mu]
possible:
  - 0 <= N0 <= N
  - rg < R
require:
  - 0.76 * R <= rg <= 0.87 * R
  - 0.55 * N <= N0 <= 0.8 * N
steps:
  omega0:
    say: Angular speed at first contact
    is: angular_speed(N0)
    unit: rad/s
  Fs:
    say: At first contact the spring alone holds the shoe in its circle
    is: m * rg * omega0^2
    unit: N
  omega:
    say: Running speed
    is: angular_speed(N)
    unit: rad/s
  Rn:
    say: The spring's force stays as it was at first contact, and the drum supplies the rest
    is: centrifugal_shoe_force(m, rg, omega, omega0)
    unit: N
  T:
    say: Friction torque of all the shoes
    is: n * block_brake_torque(mu, Rn, R)
    unit: N*m
  P:
    say: Power
    is: T * omega
    unit: kW
mistakes:
  drum-radius-for-mass:
    step: Fs
    is: m * R * omega0^2
    why: You put the shoe's mass at the drum. Use the radius of its centre of mass.
  revolutions-as-radians:
    step: Fs
    is: Fs / (2 * pi)^2
    why: You used revolutions a second. Multiply them by $2*pi$ for radians a second.
  spring-left-out:
    step: Rn
    is: m * rg * omega^2
    why: You left out the spring, which still pulls the shoe inward.
  difference-squared:
    step: Rn
    is: m * rg * (omega - omega0)^2
    why: You squared the difference of the speeds. Subtract their squares.
  one-shoe:
    step: T
    is: T / n
    why: You counted only one shoe.
  friction-at-centre-of-mass:
    step: T
    is: T * rg / R
    why: You put the friction at the shoe's centre of mass. It acts at the drum.
  all-the-shoes: {step: Fs, is: n * Fs, why: That is for all the shoes. Each spring holds one.}
  mass-shared: {step: Fs, is: Fs / n, why: "You shared the mass among the shoes. It is given for each one."}
  half-as-in-energy: {step: Fs, is: Fs / 2, why: "You put in a half, as for kinetic energy. The centripetal force has none."}
figure: {kind: centrifugal-clutch, shoes: n, drum: R, centre: rg}
stem: >
  A centrifugal clutch has {{ n }} shoes, each of mass {{ m }}, which slide radially against springs. They first touch
  the drum, of inner radius {{ R }}, at {{ N0 }}. The centre of mass of each is then {{ rg }} from the axis.
questions:
  - ask: Fs
    marks: 1
    difficulty: easy
    decoys: [n, R]
    idea: "At first contact the drum does not yet press on the shoe, so the spring alone supplies its centripetal force."
    text: Find the force in each spring at that speed. Neglect gravity.
  - ask: T
    marks: 2
    difficulty: medium
    text: The coefficient of friction is {{ mu }}. Treating the shoes as short, find the torque capacity at {{ N }}.
  - ask: P
    marks: 2
    difficulty: medium
    text: >
      The coefficient of friction is {{ mu }}. Treating the shoes as short, find the greatest power that the clutch
      can transmit at {{ N }}.
  - id: torque-at-higher-speed
    ask: T
    set: {N0: 600, N: 900}
    change: {N: k * N}
    figure: none
    stem: >
      The shoes of a centrifugal clutch, held back by springs, first touch the drum at {{ N0 }}.
    text: >
      Its speed is raised from {{ N }} to {{ k }} times that. By what factor is its torque capacity multiplied?
  - id: shoe-for-power
    ask: m
    knowing: [P]
    marks: 2
    text: >
      The coefficient of friction is {{ mu }}. Treating the shoes as short, find the least mass {{ m }} with which the
      clutch can transmit {{ P }} at {{ N }}.
