id: clutch-slip-history
title: Speed and heat while a clutch slips
topic: brakes-clutches
idea: "Heat is made at the rate of the torque times the speed of slip, and the slip falls steadily as the rotor catches up."
givens:
  I: {unit: kg*m^2, from: 1, to: 6, step: 0.5}
  N: {unit: rpm, from: 600, to: 1500, step: 100}
  T: {unit: N*m, from: 60, to: 200, step: 10}
  t: {unit: s, is: I * angular_speed(N) / (2 * T)}
positive: [I, N, T]
steps:
  omega:
    say: A constant torque gives the rotor a constant acceleration until it reaches the motor's speed, which is
    is: angular_speed(N)
    unit: rad/s
  t_s: {say: Time of slipping, is: I * omega / T, unit: s}
  slip:
    say: The speed of slip falls steadily to zero
    is: omega * (1 - t / t_s) if t < t_s else 0 rad/s
    unit: rad/s
    since: false
    symbol: omega_s
  Q: {say: Heat is made at the rate of torque times the speed of slip, is: T * slip, unit: kW}
mistakes:
  motor-power:
    step: Q
    is: T * omega if t < t_s else 0 * Q
    why: That is the motor's power. A growing part of it speeds up the rotor.
  rotor-power:
    step: Q
    is: T * omega * t / t_s if t < t_s else 0 * Q
    why: That is the power that reaches the rotor. The heat is the rest.
  total-heat:
    step: Q
    is: T * omega * (1 - (1 - min(t / t_s, 1))^2)
    why: That is the shape of the total heat so far, and not of its rate.
questions:
  - id: rate-of-heating
    in_symbols: true
    text: >
      A motor at a constant speed {{ N }} starts a free rotor, of moment of inertia {{ I }}, from rest. The clutch
      between them slips at a constant torque {{ T }}. Which shows the rate $Q$ at which heat is made, against the time $t$?
    draw:
      kind: drawing
      says: The rate of heating against time.
      width: 110
      height: 55
      parts:
        - {kind: axes, x: {text: $t$}, y: {text: $Q$}}
        - {kind: curve, over: t, from: 0 s, to: 1.3 * t_s, y: Q, shaded: true}
