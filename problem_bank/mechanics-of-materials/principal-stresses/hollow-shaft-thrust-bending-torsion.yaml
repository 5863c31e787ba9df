id: hollow-shaft-thrust-bending-torsion
title: A hollow shaft under thrust, bending and torsion
topic: principal-stresses
idea: "The worst point is on the surface where bending adds to the thrust, and the torque adds its greatest shear there too."
givens:
  d_o: {unit: mm, from: 40, to: 80, step: 5}
  d_i: {unit: mm, from: 20, to: 60, step: 5}
  P: {unit: kN, from: 10, to: 80, step: 2}
  M: {unit: N*m, from: 100, to: 1500, step: 50}
  T: {unit: N*m, from: 200, to: 2400, step: 50}
positive: [d_o]
possible:
  - 0 <= d_i < d_o
require:
  - 0.5 * d_o <= d_i <= 0.8 * d_o
  - 0.25 * sigma_b <= sigma_d <= 0.9 * sigma_b
  - 0.3 * sigma_c <= tau <= 1.2 * sigma_c
  - 20 <= tau_max <= 90
steps:
  A:
    say: Area
    is: tube_area(d_o, d_i)
    unit: mm^2
  I:
    say: Second moment of area about a diameter
    is: tube_second_moment(d_o, d_i)
    unit: mm^4
  sigma_d:
    say: Direct stress of the thrust
    is: abs(P) / A
    unit: MPa
  sigma_b:
    say: Bending stress at the outer surface
    is: bending_stress(abs(M), d_o / 2, I)
    unit: MPa
  sigma_c:
    say: The two add on the side that bending compresses
    is: sigma_d + sigma_b
    unit: MPa
  tau:
    say: Torsional shear stress at the outer surface
    is: tube_shear_stress(abs(T), d_o, d_i)
    unit: MPa
  tau_max:
    say: The radius of Mohr's circle is the greatest shear stress
    is: combined_max_shear(sigma_c, tau)
    unit: MPa
  sigma_c_max:
    say: Magnitude of the compressive principal stress
    is: sigma_c / 2 + tau_max
    unit: MPa
  sigma_1:
    say: Principal stresses, with tension positive
    is: tau_max - sigma_c / 2
    unit: MPa
  sigma_2:
    is: -sigma_c_max
    unit: MPa
mistakes:
  polar-moment-in-bending:
    step: I
    is: tube_polar_moment(d_o, d_i)
    why: You used the polar moment for bending. About a diameter the divisor is 64, not 32.
  diameter-as-fibre-distance:
    step: sigma_b
    is: 2 * sigma_b
    why: You put the diameter for $y$ in $M*y/I$. The outer fibre is one radius from the neutral axis.
  wrong-side:
    step: sigma_c
    is: abs(sigma_b - sigma_d)
    why: You took the side where bending opposes the thrust. On the other side the two stresses add.
  thrust-left-out:
    step: sigma_c
    is: sigma_b
    why: You left out the direct stress of the thrust.
  stress-not-halved:
    step: tau_max
    is: sqrt(sigma_c^2 + tau^2)
    why: The radius of Mohr's circle uses half the normal stress, not the whole of it.
  torque-left-out:
    step: sigma_c_max
    is: sigma_c
    why: That is the stress on the cross-section. With the torque, an inclined plane carries more.
figure: {kind: loaded-shaft, diameter: d_o, bore: d_i, moment: M, torque: T, axial: P, thrust: true}
diagram: {kind: mohr-circle, sigma_x: -sigma_c, sigma_y: 0, tau_xy: -tau, sigma_1: sigma_1, sigma_2: sigma_2, radius: tau_max}
stem: >
  The hollow propeller shaft of a launch has an outer diameter of {{ d_o }} and an inner diameter of {{ d_i }}. One
  section carries a compressive axial thrust of {{ P }}, a bending moment of {{ M }} and a torque of {{ T }}.
  Neglect buckling and transverse shear.
questions:
  - ask: sigma_c_max
    marks: 2
    difficulty: hard
    text: Find the magnitude of the greatest compressive principal stress at this section.
  - ask: tau_max
    marks: 2
    difficulty: hard
    text: Find the maximum shear stress at this section, on a plane of any orientation.
  - ask: sigma_c
    marks: 2
    difficulty: medium
    decoys: [T]
    diagram: none
    idea: "Thrust and bending both act normal to the section and add on one side, while the torque causes only shear on it."
    text: Find the magnitude of the greatest compressive stress that acts normal to the cross-section.
