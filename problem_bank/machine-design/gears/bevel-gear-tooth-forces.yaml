id: bevel-gear-tooth-forces
title: Pitch cones and tooth forces of straight bevel gears
topic: gears
idea: "The force that separates bevel teeth is square to the pitch cone, so it has a part along each of the two shafts."
givens:
  z_p: {from: 16, to: 32, step: 1}
  z_g: {from: 30, to: 80, step: 2}
  P: {unit: kW, from: 3, to: 30, step: 1, default: 10}
  N: {unit: rpm, choose: [360, 480, 600, 720, 900, 960, 1200, 1440], default: 1000}
  d_m: {unit: mm, from: 60, to: 160, step: 5, default: 100}
  phi: {unit: degree, choose: [20, 25], default: 20}
positive: [z_p, z_g, P, N, d_m, phi]
possible:
  - phi < 45 degree
require:
  - 1.4 * z_p <= z_g <= 3.5 * z_p
  - 3 mm <= d_m / z_p <= 7 mm
  - 800 <= F_t <= 6000
steps:
  gamma:
    say: The shafts are square, so the tangent of the pinion's pitch cone angle is the ratio of the teeth
    is: atan(z_p / z_g)
    unit: degree
  T:
    say: Torque on the pinion
    is: torque_from_power(P, angular_speed(N))
    unit: N*m
  F_t:
    say: Tangential force at the mean radius
    is: 2 * T / d_m
    unit: N
  F_a:
    say: The separating force $F_t*tan(phi)$ is square to the pitch cone. Its part along the pinion's axis
    is: bevel_axial_force(F_t, phi, gamma)
    unit: N
  F_r:
    say: The separating force $F_t*tan(phi)$ is square to the pitch cone. Its part along the pinion's radius
    is: bevel_radial_force(F_t, phi, gamma)
    unit: N
  F_ag:
    say: The gear's axis lies along that radius, so this is the thrust on the gear
    is: F_r
    unit: N
mistakes:
  cone-of-the-gear:
    step: gamma
    is: atan(z_g / z_p)
    why: You used the cone angle of the gear. The pinion has the narrower cone.
  sine-for-tangent:
    step: gamma
    is: asin(z_p / z_g)
    for: gamma
    why: You took the ratio of the teeth as a sine. The two pitch radii are the legs of the right triangle.
  diameter-as-arm:
    step: F_t
    is: T / d_m
    why: You divided the torque by the diameter. The arm of the force is the radius.
  whole-separating-force:
    step: F_a
    is: F_t * tan(phi)
    why: You gave the whole separating force. Only part of it lies along the axis.
  as-a-spur-gear:
    step: F_r
    is: F_t * tan(phi)
    why: You used the whole separating force, as for a spur gear. The cone divides it between the two axes.
  whole-cone-angle:
    step: gamma
    is: "2 * gamma"
    for: gamma
    why: You gave the angle across the whole cone. The pitch cone angle is measured from the axis.
  angle-halved: {step: gamma, is: gamma / 2, for: gamma, why: "You halved the angle. It was already measured from the axis."}
figure: {kind: bevel-gear-pair, pinion: z_p, gear: z_g, diameter: d_m}
stem: >
  A straight bevel pinion of {{ z_p }} teeth drives a gear of {{ z_g }} teeth in the right-angle drive of a mixer.
questions:
  - ask: gamma
    marks: 1
    difficulty: easy
    plausible: [0, 90]
    idea: "The pitch cones share an apex and the shafts are square, so the two pitch radii are the legs of a right triangle."
    text: Find the pitch cone angle of the pinion, measured from its axis.
  - ask: F_a
    marks: 2
    difficulty: medium
    mistakes:
      sine-of-pressure-angle: {step: F_a, is: F_a * cos(phi), why: "You took the separating force as $F_t*sin(phi)$. It is $F_t*tan(phi)$."}
    text: >
      The pinion transmits {{ P }} at {{ N }}, and the pressure angle is {{ phi }}. The tooth force acts at the middle
      of the face, where the pinion's pitch diameter is {{ d_m }}. Find the axial thrust on the pinion.
  - ask: F_ag
    marks: 2
    difficulty: hard
    text: >
      The pinion transmits {{ P }} at {{ N }}, and the pressure angle is {{ phi }}. The tooth force acts at the middle
      of the face, where the pinion's pitch diameter is {{ d_m }}. Find the axial thrust on the gear.
  - id: power-from-thrust
    ask: P
    knowing: [F_a]
    marks: 2
    without: [whole-separating-force]
    mistakes:
      thrust-as-separating-force:
        step: F_a
        is: F_t * tan(phi)
        why: You took the thrust as the whole separating force. Only part of that lies along the axis.
      sine-of-pressure-angle:
        step: F_a
        is: F_a * cos(phi)
        why: You took the separating force as $F_t*sin(phi)$. It is $F_t*tan(phi)$.
    text: >
      The pinion runs at {{ N }}, and the pressure angle is {{ phi }}. The tooth force acts where the pinion's pitch
      diameter is {{ d_m }}. The thrust on the pinion is measured as {{ F_a }}. Find the power transmitted.
