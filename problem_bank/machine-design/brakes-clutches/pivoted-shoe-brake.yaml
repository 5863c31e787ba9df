id: pivoted-shoe-brake
title: Brake with a long pivoted shoe
topic: brakes-clutches
idea: "Friction on a long shoe follows the curve of the drum, so its resultant acts outside the drum's surface, and that is where the pivot is put."
givens:
  r: {unit: mm, from: 100, to: 300, step: 10}
  theta: {unit: degree, from: 80, to: 130, step: 5}
  mu: {choose: [0.2, 0.25, 0.3, 0.35, 0.4], default: 0.3}
  F: {unit: kN, from: 2, to: 12, step: 0.5, default: 5}
  w: {unit: mm, from: 40, to: 120, step: 10, default: 80}
  p_max: {unit: MPa, from: 0.4, to: 1, step: 0.1, default: 0.5}
positive: [r, theta, mu, F, w, p_max]
possible:
  - theta <= 180 degree
require:
  - 0.3 * r <= w <= 0.7 * r
steps:
  h:
    say: Summed over the arc, with $theta$ in radians, the friction is one force that acts outside the drum at the radius
    is: pivoted_shoe_radius(r, theta)
    unit: mm
  Tb:
    say: That force is $mu$ times the force on the shoe
    is: block_brake_torque(mu, F, h)
    unit: N*m
  F_max:
    say: Sum the pressure along the line of symmetry, with $theta$ in radians
    is: pivoted_shoe_force(p_max, w, r, theta)
    unit: kN
  T_max:
    say: The resultant friction is $mu$ times that force
    is: block_brake_torque(mu, F_max, h)
    unit: N*m
mistakes:
  short-shoe:
    step: h
    is: r
    why: You put the resultant friction on the drum's surface, as for a short shoe. On a long shoe it lies further out.
  half-angle-twice:
    step: h
    is: pivoted_shoe_radius(r, theta / 2)
    why: You halved the angle of contact once too often.
  diameter-as-radius:
    step: h
    is: 2 * h
    why: You used the diameter of the drum as its radius.
  uniform-pressure:
    step: T_max
    is: mu * p_max * w * r^2 * theta
    why: You applied the greatest pressure over the whole arc. It falls towards the ends of the shoe.
figure: {kind: pivoted-brake-shoe, radius: r, angle: theta, force: F}
stem: >
  A long shoe on a crane brake touches a drum of radius {{ r }} over a total angle of {{ theta }}. It is pivoted on its
  line of symmetry, at the point about which friction has no moment. The pressure varies as the cosine of the angle from
  that line.
questions:
  - ask: h
    marks: 1
    difficulty: medium
    text: Find the distance of the pivot from the axis of the drum.
  - ask: Tb
    marks: 2
    difficulty: medium
    require: [F <= 1 MPa * 0.7 * r^2]
    text: >
      The pivot presses the shoe towards the drum's axis with {{ F }}, and the coefficient of friction is {{ mu }}. Find
      the braking torque.
  - ask: T_max
    marks: 2
    difficulty: hard
    text: >
      The lining is {{ w }} wide, its coefficient of friction is {{ mu }}, and the pressure must nowhere exceed
      {{ p_max }}. Find the greatest braking torque of the shoe.
