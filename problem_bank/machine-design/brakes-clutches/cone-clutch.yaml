id: cone-clutch
title: Cone clutch
topic: brakes-clutches
idea: "The cone is a wedge, so a small axial force holds a much larger normal force, whose friction carries the torque at the mean radius."
givens:
  n: {choose: [1.2, 1.5, 1.6, 2.5, 3], default: 1}
  Dm: {unit: mm, from: 200, to: 400, step: 10}
  alpha: {unit: degree, choose: [12, 12.5, 13, 14, 15]}
  mu: {choose: [0.15, 0.18, 0.2]}
  W: {unit: N, from: 500, to: 2000, step: 100, default: 1000}
  P: {unit: kW, from: 8, to: 45, step: 1, default: 10}
  N: {unit: rpm, choose: [600, 720, 750, 900, 1000, 1200, 1440], default: 1000}
  p: {unit: kPa, from: 70, to: 200, step: 10, default: 100}
positive: [Dm, alpha, mu, W, P, N, p]
possible:
  - alpha <= 90 degree
steps:
  Rf:
    say: Under uniform wear the friction acts at the mean radius
    is: Dm / 2
    unit: mm
  T_cap:
    say: The normal force on the cone is $W/sin(alpha)$
    is: cone_clutch_torque(mu, W, Rf, alpha)
    unit: N*m
  T:
    say: Torque to be carried
    is: torque_from_power(P, angular_speed(N))
    unit: N*m
  Rn:
    say: Normal force whose friction gives that torque
    is: T / (mu * Rf)
    unit: N
  W_min:
    say: The axial force balances the axial part of the normal force
    is: Rn * sin(alpha)
    unit: N
  b:
    say: The normal force is the mean pressure times the area of the conical face
    is: Rn / (2 * pi * Rf * p)
    unit: mm
mistakes:
  diameter-as-radius:
    step: Rf
    is: Dm
    why: You used the mean diameter as the friction radius.
  flat-plate:
    step: T_cap
    is: mu * W * Rf
    why: You treated the cone as a flat plate. Its wedge action raises the normal force to $W/sin(alpha)$.
  whole-angle:
    step: T_cap
    is: cone_clutch_torque(mu, W, Rf, 2 * alpha)
    why: You used the whole angle of the cone. The formula takes the semi-angle.
  normal-as-axial:
    step: W_min
    is: Rn
    why: You gave the normal force. Only its axial part must be supplied.
  whole-angle-for-force:
    step: W_min
    is: Rn * sin(2 * alpha)
    why: You used the whole angle of the cone. The formula takes the semi-angle.
  axial-force-on-face:
    step: b
    is: b * sin(alpha)
    why: You divided the axial force by the area of the face. The pressure comes from the normal force.
  sine-on-top:
    step: T_cap
    is: mu * W * Rf * sin(alpha)
    why: You multiplied by $sin(alpha)$. The wedge makes the normal force larger than the axial one.
  friction-as-normal: {step: Rn, is: T / Rf, why: $T/Rf$ is the friction force. Divide it by $mu$ for the normal force.}
  projected-face:
    step: b
    is: pi * b
    why: You used the diameter times the width as the area. The face runs all round the cone.
figure: {kind: cone-clutch, diameter: Dm, angle: alpha, force: W}
stem: >
  The cone clutch of a winch has a mean diameter of {{ Dm }} and a semi-cone angle of {{ alpha }}. The coefficient of
  friction is {{ mu }}. Assume uniform wear.
questions:
  - ask: T_cap
    marks: 1
    difficulty: easy
    text: >
      Once engaged, it is held by an axial force of {{ W }}. Find its torque capacity. Neglect friction along the
      slant of the cone.
  - ask: W_min
    marks: 2
    difficulty: medium
    require: [400 <= W_min <= 3000]
    text: >
      Find the least axial force that lets the engaged clutch transmit {{ P }} at {{ N }}. Neglect friction along the
      slant of the cone.
  - ask: b
    marks: 2
    difficulty: hard
    decoys: [alpha]
    require: [0.12 * Dm <= b <= 0.3 * Dm]
    idea: "The torque fixes the normal force on the cone, and the face must be wide enough to spread that force at the given pressure."
    text: >
      It must transmit {{ P }} at {{ N }}, with a mean normal pressure of {{ p }}. Find the width of the face,
      measured along the slant.
  - id: force-after-change
    ask: W_min
    set: {alpha: 15}
    change: {P: n * P, Dm: 2 * Dm}
    figure: none
    stem: >
      A cone clutch is replaced by one of twice the mean diameter, with the same lining and a semi-angle that is still
      {{ alpha }}.
    text: >
      It must transmit {{ n }} times the power at the same speed. By what factor is the axial force multiplied?
