id: hoist-brake-energy
title: Brake that stops a descending load
topic: brakes-clutches
idea: "The brake must absorb the kinetic energy of the load and the drum, and also the work that gravity does while the load is stopping."
givens:
  m: {unit: kg, from: 400, to: 2500, step: 100}
  v: {unit: m/s, from: 1.5, to: 4, step: 0.25}
  h: {unit: m, from: 0.5, to: 2, step: 0.25}
  I: {unit: kg*m^2, from: 10, to: 80, step: 5, default: 0}
  r: {unit: mm, from: 200, to: 500, step: 50}
  g: {unit: m/s^2, default: 9.81}
positive: [m, v, h, r, g]
possible:
  - I >= 0
require:
  - v^2 <= g * h
  - I >= 0.1 * m * r^2
  - I <= 0.6 * m * r^2
steps:
  E_load:
    say: Kinetic energy of the load
    is: m * v^2 / 2
    unit: kJ
  E_drum:
    say: Kinetic energy of the drum, which turns at $v/r$
    is: I * (v / r)^2 / 2
    unit: kJ
  E_fall:
    say: Potential energy that the load gives up as it stops
    is: m * g * h
    unit: kJ
  E:
    say: The brake absorbs all three
    is: E_load + E_drum + E_fall
    unit: kJ
  Tb:
    say: The drum turns through $h/r$ radians
    is: E * r / h
    unit: N*m
mistakes:
  descent-left-out:
    step: E
    is: E_load + E_drum
    why: You left out the work of gravity. The load goes on descending while it slows.
  drum-left-out:
    step: E
    is: E_load + E_fall
    why: You left out the kinetic energy of the drum.
  load-left-out:
    step: E
    is: E_drum + E_fall
    why: You left out the kinetic energy of the load.
  halves-left-out: {step: E, is: "2 * E_load + 2 * E_drum + E_fall", why: You left out the half in each kinetic energy.}
  diameter-as-arm:
    step: Tb
    is: "2 * Tb"
    why: You divided the descent by the diameter for the angle turned. Use the radius.
stem: >
  A hoist lowers a mass of {{ m }} at {{ v }} on a light rope, wound on a drum of radius {{ r }}. The rotating parts
  have a moment of inertia of {{ I }} about the drum's axis. A brake on the drum's shaft stops the load in a further
  descent of {{ h }}. Take $g$ = {{ g }}, and neglect all other friction.
questions:
  - ask: E
    marks: 2
    difficulty: medium
    text: Find the energy that the brake absorbs.
  - ask: Tb
    marks: 2
    difficulty: hard
    text: Find the braking torque, taking it as constant.
