id: clutch-engagement
title: Slip and heat as a clutch engages
topic: brakes-clutches
idea: "The clutch puts equal and opposite torques on the two bodies, so their total angular momentum is conserved although kinetic energy is lost."
givens:
  I1: {unit: kg*m^2, from: 1, to: 8, step: 0.5}
  I2: {unit: kg*m^2, from: 1, to: 12, step: 0.5}
  N1: {unit: rpm, from: 600, to: 1500, step: 100}
  N2: {unit: rpm, from: 100, to: 400, step: 100, default: 0}
  T: {unit: N*m, from: 40, to: 200, step: 10, default: 100}
positive: [I1, I2, T]
steps:
  N:
    say: Angular momentum is conserved
    is: (I1 * N1 + I2 * N2) / (I1 + I2)
    unit: rpm
  omega1:
    say: Angular speed of the flywheel
    is: angular_speed(N1)
    unit: rad/s
  omega2:
    say: Angular speed of the rotor
    is: angular_speed(N2)
    unit: rad/s
  E:
    say: Kinetic energy before engagement, less that after it
    is: clutch_engagement_loss(I1, I2, omega1, omega2)
    unit: kJ
  t:
    say: The speed of slip falls at the rate $T/I1 + T/I2$
    is: abs(omega1 - omega2) / (T / I1 + T / I2)
    unit: s
mistakes:
  energy-conserved:
    step: N
    is: sqrt((I1 * N1^2 + I2 * N2^2) / (I1 + I2))
    why: You conserved kinetic energy. Slip turns some of it into heat; angular momentum is what is conserved.
  plain-mean:
    step: N
    is: (N1 + N2) / 2
    why: You took the plain mean of the speeds. Weight each by its moment of inertia.
  half-left-out:
    step: E
    is: 2 * E
    why: You left out the half in the kinetic energy, $I*omega^2/2$.
  flywheel-at-steady-speed:
    step: E
    is: I2 * (omega1 - omega2)^2 / 2
    why: You kept the flywheel at its first speed. With no drive, it slows.
  flywheel-does-not-slow:
    step: t
    is: I2 * (omega1 - omega2) / T
    why: You kept the flywheel at its first speed. With no drive, it slows.
  inertias-added:
    step: t
    is: (I1 + I2) * (omega1 - omega2) / T
    why: You added the moments of inertia. The torque acts on each body separately, so their accelerations add.
  rotor-gain:
    step: E
    is: I2 * angular_speed(N)^2 / 2
    why: That is the rotor's final kinetic energy, and not the energy lost.
  flywheel-loss:
    step: E
    is: I1 * (omega1^2 - angular_speed(N)^2) / 2
    why: That is all that the flywheel loses. Part of it goes to the rotor.
  rotor-does-not-gain:
    step: t
    is: I1 * (omega1 - omega2) / T
    why: You kept the rotor at its first speed. It speeds up to meet the flywheel.
  slip-in-revolutions: {step: t, is: t / (2 * pi), why: You used revolutions a second as the angular speed.}
  rotor-momentum-left-out: {step: N, is: I1 * N1 / (I1 + I2), when: N2 > 0, for: [N], why: "You left out the angular momentum that the rotor had at first."}
  opposite-senses: {step: N, is: (I1 * N1 - I2 * N2) / (I1 + I2), when: N2 > 0 and I1 * N1 > I2 * N2, for: [N], why: "You subtracted the angular momenta. The two bodies turn the same way."}
stem: >
  A friction clutch connects a flywheel of moment of inertia {{ I1 }}, turning freely at {{ N1 }}, to a coaxial rotor
  of moment of inertia {{ I2 }}, {% if N2 == 0 %}which is at rest{% else %}turning the same way at
  {{ N2 }}{% endif %}. No other torque acts on either.
questions:
  - ask: N
    marks: 1
    difficulty: easy
    text: Find their common speed when slipping ends.
  - ask: E
    marks: 2
    difficulty: medium
    set: {N2: 0}
    mistakes:
      energy-that-remains: {step: E, is: I1^2 * omega1^2 / (2 * (I1 + I2)), when: I1 != I2, why: "That is the kinetic energy that remains."}
    text: Find the energy that is lost as heat in the clutch.
  - ask: t
    marks: 2
    difficulty: hard
    require: [0.5 <= t <= 6]
    idea: "The same friction torque slows the flywheel and speeds up the rotor, and slip ends when their speeds meet."
    text: The friction torque is constant at {{ T }}. Find the time for which the clutch slips.
  - id: heat-in-symbols
    form: symbolic
    ask: E
    set: {N2: 0}
    knowing: [omega1]
    marks: 2
    key: I1 * I2 * omega1^2 / (2 * (I1 + I2))
    wrong:
      half-left-out: I1 * I2 * omega1^2 / (I1 + I2)
      flywheel-at-steady-speed: I2 * omega1^2 / 2
      energy-that-remains: I1^2 * omega1^2 / (2 * (I1 + I2))
    mistakes:
      energy-that-remains:
        step: E
        is: I1^2 * omega1^2 / (2 * (I1 + I2))
        why: That is the kinetic energy that remains.
    stem: >
      A clutch connects a flywheel of moment of inertia {{ I1 }}, turning freely at the angular speed {{ omega1 }}, to a
      rotor of moment of inertia {{ I2 }} at rest.
    text: >
      How much energy has become heat when slipping ends?
  - id: inertia-from-common-speed
    ask: I2
    knowing: [N]
    without: [plain-mean, rotor-momentum-left-out]
    mistakes:
      total-inertia: {step: I2, is: I1 + I2, why: That is the moment of inertia of both together.}
      rotor-taken-at-rest:
        step: N
        is: I1 * N1 / (I1 + I2)
        why: You left out the angular momentum that the rotor had at first.
      shares-exchanged:
        step: N
        is: (I2 * N1 + I1 * N2) / (I1 + I2)
        why: You paired each speed with the other body's moment of inertia.
    text: >
      When slipping ends, both turn at {{ N }}. Find {{ I2 }}.
