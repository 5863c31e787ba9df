id: brake-stopping-rotor
title: Energy, torque and time to slow a rotor
topic: brakes-clutches
idea: "The work done against the brake's torque equals the kinetic energy that the rotor loses."
givens:
  n: {choose: [1.2, 1.25, 1.5, 1.6, 2.5, 3], default: 1}
  I: {unit: kg*m^2, from: 4, to: 60, step: 2}
  N1: {unit: rpm, from: 300, to: 1200, step: 50}
  N2: {unit: rpm, from: 100, to: 500, step: 50, default: 0}
  t: {unit: s, from: 4, to: 30, step: 1, default: 10}
  T: {unit: N*m, from: 50, to: 400, step: 10, default: 100}
positive: [I, t, T]
possible:
  - 0 <= N2 < N1
require:
  - N2 <= 0.7 * N1
steps:
  omega1:
    say: Initial angular speed
    is: angular_speed(N1)
    unit: rad/s
  omega2:
    say: Final angular speed
    is: angular_speed(N2)
    unit: rad/s
  E:
    say: The brake absorbs the loss of kinetic energy
    is: rotor_energy_change(I, omega1, omega2)
    unit: kJ
  Tb:
    say: Torque is the rate of change of angular momentum
    is: I * (omega1 - omega2) / t
    unit: N*m
  t_b:
    say: Time for the torque to remove that angular momentum
    is: I * (omega1 - omega2) / T
    unit: s
  turns:
    say: The work of the torque, $2*pi*T$ in each revolution, equals that energy
    is: E / (2 * pi * T)
mistakes:
  revolutions-as-radians:
    step: omega1
    is: omega1 / (2 * pi)
    also: {omega2: omega2 / (2 * pi)}
    why: You used revolutions a second. Multiply them by $2*pi$ for radians a second.
  half-left-out:
    step: E
    is: 2 * E
    why: You left out the half in the kinetic energy, $I*omega^2/2$.
  difference-squared:
    step: E
    is: I * (omega1 - omega2)^2 / 2
    when: N2 > 0
    why: You squared the change of speed. Subtract the squares of the two speeds.
  mean-speed-for-torque:
    step: Tb
    is: I * (omega1 + omega2) / (2 * t)
    why: You divided the mean speed by the time. The deceleration is the change of speed over the time.
  mean-speed-for-time:
    step: t_b
    is: I * (omega1 + omega2) / (2 * T)
    why: You used the mean speed. The torque must remove the whole change of angular momentum.
  radians-as-turns:
    step: turns
    is: E / T
    why: $E/T$ is the angle in radians. Divide it by $2*pi$ for revolutions.
  rpm-as-radians: {step: Tb, is: Tb * 30 / pi, why: You used the speed in rpm as if it were in rad/s.}
  rpm-for-time: {step: t_b, is: t_b * 30 / pi, why: You used the speeds in rpm as if they were in rad/s.}
  final-speed-left-out:
    step: E
    is: I * omega1^2 / 2
    when: N2 > 0
    why: That is all the kinetic energy. The rotor keeps some of it.
stem: >
  The flywheel and shaft of a press have a moment of inertia of {{ I }}, and run at {{ N1 }}. The drive is cut off,
  and a brake is applied. Neglect all other friction.
questions:
  - ask: E
    marks: 1
    difficulty: easy
    text: Find the energy that the brake absorbs in slowing them to {{ N2 }}.
  - ask: Tb
    marks: 1
    difficulty: easy
    set: {N2: 0}
    require: [30 <= Tb <= 900]
    diagram: {kind: braking-speed-line, start: omega1, end: omega2, time: t}
    idea: "A constant torque removes angular momentum at a constant rate."
    text: Find the constant braking torque that stops them in {{ t }}.
  - ask: t_b
    marks: 1
    difficulty: easy
    require: [2 <= t_b <= 40]
    diagram: {kind: braking-speed-line, start: omega1, end: omega2, time: t_b}
    idea: "A constant torque removes angular momentum at a constant rate."
    text: The braking torque is constant at {{ T }}. Find the time that they take to slow to {{ N2 }}.
  - ask: turns
    marks: 2
    difficulty: medium
    set: {N2: 0}
    require: [5 <= turns <= 300]
    diagram: {kind: braking-speed-line, start: omega1, end: omega2, time: t_b}
    text: >
      The braking torque is constant at {{ T }}. Find the number of revolutions, with any fraction, that they make
      before they stop.
  - id: turns-after-change
    ask: turns
    set: {N2: 0}
    change: {N1: n * N1, T: 2 * T}
    stem: >
      A constant braking torque brings a flywheel to rest.
    text: >
      The flywheel is next stopped from {{ n }} times the speed, by twice the torque. By what factor is the number of
      turns that it makes multiplied?
  - id: speed-from-turns
    ask: N1
    knowing: [turns]
    set: {N2: 0}
    marks: 2
    require: [5 <= turns <= 300]
    without: [revolutions-as-radians, radians-as-turns]
    mistakes:
      turns-as-radians:
        step: turns
        is: E / T
        why: You took the work as the torque times the revolutions. The angle must be in radians.
      radians-a-minute: {step: N1, is: "2 * pi * N1", why: That is in radians a minute. Divide it by $2*pi$.}
      radians-a-second: {step: N1, is: N1 * pi / 30, why: That is the speed in rad/s. Multiply it by $60/(2*pi)$.}
    stem: >
      A flywheel has a moment of inertia of {{ I }}. A constant braking torque of {{ T }} stops it in {{ turns }}
      revolutions.
    text: >
      Find its speed when the brake was applied.
