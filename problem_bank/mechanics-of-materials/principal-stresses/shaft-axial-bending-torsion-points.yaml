id: shaft-axial-bending-torsion-points
title: Stresses at the top and bottom of a cantilever shaft
topic: principal-stresses
idea: "Pull and bending add at the top and oppose at the bottom, while the torque shears the whole surface alike."
givens:
  d: {unit: mm, from: 35, to: 65, step: 5}
  P: {unit: kN, from: 10, to: 60, step: 2}
  W: {unit: kN, from: 1.5, to: 6, step: 0.5}
  L: {unit: mm, from: 150, to: 400, step: 25}
  T: {unit: N*m, from: 300, to: 2000, step: 50}
positive: [d]
possible:
  - L >= 0
require:
  - 0.15 * sigma_b <= sigma_d <= 0.6 * sigma_b
  - 0.35 * sigma_A <= tau <= sigma_A
  - 30 <= tau_max_A <= 105
  - L >= 4 * d
steps:
  sigma_d:
    say: Direct stress of the pull
    is: P / circle_area(d)
    unit: MPa
  M:
    say: Bending moment at the fixed end
    is: abs(W) * L
    unit: N*m
  sigma_b:
    say: Bending stress at the top and bottom, where the transverse shear stress is zero
    is: round_bending_stress(M, d)
    unit: MPa
  tau:
    say: Torsional shear stress at the surface
    is: shaft_shear_stress(T, d)
    unit: MPa
  sigma_A:
    say: Bending stretches the top, so at A it adds to the pull
    is: sigma_d + sigma_b
    unit: MPa
  tau_max_A:
    say: The radius of Mohr's circle is the greatest shear stress at A
    is: combined_max_shear(sigma_A, tau)
    unit: MPa
  sigma_1_A:
    say: Greater principal stress at A
    is: sigma_A / 2 + tau_max_A
    unit: MPa
  sigma_2_A:
    say: Lesser principal stress at A
    is: sigma_A / 2 - tau_max_A
    unit: MPa
  sigma_B:
    say: Bending compresses the bottom, so at B it opposes the pull
    is: sigma_d - sigma_b
    unit: MPa
  tau_max_B:
    say: The radius of Mohr's circle is the greatest shear stress at B
    is: combined_max_shear(sigma_B, tau)
    unit: MPa
  sigma_1_B:
    say: Greater principal stress at B
    is: sigma_B / 2 + tau_max_B
    unit: MPa
  sigma_2_B:
    say: Lesser principal stress at B
    is: sigma_B / 2 - tau_max_B
    unit: MPa
mistakes:
  pull-left-out:
    step: sigma_d
    is: 0 MPa
    why: You left out the direct stress of the pull.
  bending-modulus-in-torsion:
    step: tau
    is: 2 * tau
    why: You used 32 in the shear stress, as for bending. It is $16*T/(pi*d^3)$.
  sides-swapped:
    step: sigma_A
    is: sigma_d - sigma_b
    also: {sigma_B: sigma_d + sigma_b}
    why: You reversed the bending stress. A downward load on a cantilever stretches the top and compresses the bottom.
  stress-not-halved:
    step: tau_max_A
    is: sqrt(sigma_A^2 + tau^2)
    also: {tau_max_B: sqrt(sigma_B^2 + tau^2)}
    why: The radius of Mohr's circle uses half the normal stress, not the whole of it.
  torque-left-out:
    step: tau
    is: 0 MPa
    for: [sigma_1_A, sigma_2_B, tau_max_A, tau_max_B]
    why: You left out the shear stress of the torque, which acts at every point of the surface.
figure: {kind: cantilever-shaft, diameter: d, length: L, force: W, pull: P, torque: T}
diagram: {kind: mohr-circle, sigma_x: sigma_A, sigma_y: 0, tau_xy: tau, sigma_1: sigma_1_A, sigma_2: sigma_2_A, radius: tau_max_A}
stem: >
  A horizontal solid stub shaft, of diameter {{ d }} and length {{ L }}, is fixed to a machine frame at one end. Its
  free end carries a downward force of {{ W }}, an axial pull of {{ P }} and a torque of {{ T }}. At the fixed end,
  A is the top point of the section and B is the bottom point. Neglect stress concentration.
questions:
  - ask: sigma_1_A
    marks: 2
    difficulty: medium
    text: Find the maximum principal stress at A.
  - ask: tau_max_A
    marks: 2
    difficulty: medium
    text: Find the maximum shear stress at A, on a plane of any orientation.
  - ask: sigma_2_B
    marks: 2
    difficulty: hard
    diagram: {kind: mohr-circle, sigma_x: sigma_B, sigma_y: 0, tau_xy: -tau, sigma_1: sigma_1_B, sigma_2: sigma_2_B, radius: tau_max_B}
    text: Find the minimum principal stress at B. Give its sign, taking tension as positive.
  - ask: sigma_1_B
    marks: 2
    difficulty: hard
    diagram: {kind: mohr-circle, sigma_x: sigma_B, sigma_y: 0, tau_xy: -tau, sigma_1: sigma_1_B, sigma_2: sigma_2_B, radius: tau_max_B}
    text: Find the tensile principal stress at B.
  - ask: tau_max_B
    marks: 2
    difficulty: hard
    diagram: {kind: mohr-circle, sigma_x: sigma_B, sigma_y: 0, tau_xy: -tau, sigma_1: sigma_1_B, sigma_2: sigma_2_B, radius: tau_max_B}
    text: Find the maximum shear stress at B, on a plane of any orientation.
