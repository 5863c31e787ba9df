id: overhung-crank-design
title: Shaft of an overhung crank
topic: principal-stresses
idea: "The whole force bends the shaft, but only its part square to the crank twists it."
givens:
  F: {unit: kN, from: 8, to: 50, step: 1}
  phi: {unit: degree, choose: [35, 40, 50, 55, 60, 65]}
  r: {unit: mm, from: 100, to: 250, step: 10}
  L: {unit: mm, from: 100, to: 200, step: 5}
  d: {unit: mm, from: 60, to: 110, step: 5}
  tau_p: {unit: MPa, from: 35, to: 60, step: 5}
positive: [r, d, tau_p]
possible:
  - F >= 0
  - L >= 0
require:
  - 1.5 * d <= r <= 2.8 * d
  - 1.4 * d <= L <= 2.2 * d
  - 0.65 * M <= T <= 1.6 * M
  - 25 <= tau_max <= 70
steps:
  M:
    say: Bending moment at the bearing, from the whole force
    is: F * L
    unit: N*m
  T:
    say: Torque. Only the component square to the crank turns the shaft
    is: F * r * sin(phi)
    unit: N*m
  sigma_b:
    say: Greatest bending stress
    is: round_bending_stress(M, d)
    unit: MPa
  tau:
    say: Torsional shear stress at the surface
    is: shaft_shear_stress(T, d)
    unit: MPa
  tau_max:
    say: Greatest shear stress, the radius of Mohr's circle
    is: sqrt((sigma_b / 2)^2 + tau^2)
    unit: MPa
  sigma_1:
    say: Greater principal stress, on the side that bending stretches
    is: sigma_b / 2 + tau_max
    unit: MPa
  sigma_2:
    say: Lesser principal stress at the same point
    is: sigma_b / 2 - tau_max
    unit: MPa
  Te:
    say: Equivalent torque, which alone would cause the same greatest shear stress
    is: equivalent_torque(M, T)
    unit: N*m
  d_min:
    say: Least diameter for the permissible shear stress
    is: shaft_diameter(Te, tau_p)
    unit: mm
mistakes:
  tangential-component-bends:
    step: M
    is: F * L * sin(phi)
    why: You used only the tangential component in the bending moment. The component along the crank bends the shaft too.
  components-added:
    step: M
    is: F * L * (sin(phi) + cos(phi))
    for: M
    why: You added the moments of the two components. They lie in perpendicular planes, and their resultant is $F*L$.
  whole-force-twists:
    step: T
    is: F * r
    for: [T, sigma_1, tau_max]
    why: You used the whole force in the torque. Its component along the crank passes through the axis of the shaft.
  radial-component-twists:
    step: T
    is: F * r * cos(phi)
    for: T
    why: You used the component along the crank. The one square to it is $F*sin(phi)$.
  bending-stress-not-halved:
    step: tau_max
    is: sqrt(sigma_b^2 + tau^2)
    why: You put the whole bending stress under the root. The radius of Mohr's circle takes half of it.
  torsional-stress-alone:
    step: tau_max
    is: tau
    for: tau_max
    why: That is the shear stress on the cross-section. With bending, an inclined plane carries more.
  bending-stress-alone:
    step: sigma_1
    is: sigma_b
    why: That is the bending stress. The shear stress from the torque raises the principal stress above it.
  torque-alone:
    step: Te
    is: T
    why: You sized the shaft for the torque alone. The overhung force also bends it.
  moment-and-torque-added:
    step: Te
    is: M + T
    why: You added the moment and the torque. They combine as $sqrt(M^2 + T^2)$.
  radial-component-bends:
    step: M
    is: F * L * cos(phi)
    for: M
    why: You used only the component along the crank in the bending moment. The tangential one bends the shaft too.
  slant-distance:
    step: M
    is: F * sqrt(L^2 + r^2)
    for: M
    why: You used the straight distance from the bearing to the pin. The arm in bending is measured along the shaft.
  overhang-as-torque-arm:
    step: T
    is: F * L * sin(phi)
    when: L != r
    for: T
    why: You used the overhang as the arm of the torque. That arm is the crank radius.
  stroke-as-torque-arm:
    step: T
    is: 2 * T
    for: T
    why: You used the diameter of the crank circle. The arm of the torque is its radius.
  bending-formula:
    step: d_min
    is: d_min * cbrt(2)
    why: You used 32 with the equivalent torque. The shear stress is $16*Te/(pi*d^3)$.
figure: {kind: overhung-crank, load: F, angle: phi, radius: r, overhang: L, diameter: d}
diagram: {kind: mohr-circle, sigma_x: sigma_b, sigma_y: 0, tau_xy: tau, sigma_1: sigma_1, sigma_2: sigma_2}
stem: >
  The overhung crank of a reciprocating pump has a radius of {{ r }}. Measured along the solid steel shaft, the middle
  of the crank pin is {{ L }} from the centre of the main bearing. The connecting rod pushes on the middle of the pin
  with a force of {{ F }}, in the plane of rotation and at {{ phi }} to the centre line of the crank. Consider the section
  of the shaft at the centre of the bearing, and neglect transverse shear.
questions:
  - ask: sigma_1
    marks: 2
    difficulty: hard
    text: The diameter of the shaft is {{ d }}. Find the greatest principal stress.
  - ask: tau_max
    marks: 2
    difficulty: medium
    text: The diameter of the shaft is {{ d }}. Find the greatest shear stress on any plane.
  - id: loads-and-stresses
    difficulty: medium
    text: The diameter of the shaft is {{ d }}.
    parts:
      - &moment
        ask: M
        marks: 1
        text: Find the magnitude of the resultant bending moment.
      - &torque
        ask: T
        marks: 1
        text: Find the magnitude of the torque.
      - ask: tau_max
        marks: 2
        text: Find the greatest shear stress on any plane.
      - ask: sigma_1
        marks: 1
        text: Find the greatest principal stress.
  - id: loads-and-diameter
    difficulty: medium
    require: 1.3 * d_min <= min(r, L)
    parts:
      - *moment
      - *torque
      - ask: d_min
        marks: 2
        text: >
          The shear stress on any plane must not exceed {{ tau_p }}. Find the least diameter of the shaft, without
          rounding up to a standard size.
