id: hollow-shaft-bending-torsion-diameter
title: Size of a hollow shaft under bending and torsion
topic: failure-theories
idea: "Bending and torsion both peak at the outer surface, where they give the same greatest shear stress as a single torque $sqrt(M^2 + T^2)$."
givens:
  M: {unit: kN*m, from: 2, to: 20, step: 0.5}
  T: {unit: kN*m, from: 3, to: 30, step: 0.5}
  Ssy: {unit: MPa, table: steels}
  fos: {choose: [1.5, 2, 2.5, 3]}
  k: {choose: [0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8]}
positive: [Ssy, fos]
possible:
  - 0 <= k < 1
require:
  - 0.6 * M <= T <= 2.2 * M
  - 60 <= d_o <= 180
steps:
  tau_allow:
    say: Permissible shear stress
    is: Ssy / fos
    unit: MPa
  Te:
    say: The torque that alone gives the same greatest shear stress
    is: equivalent_torque(M, T)
    unit: kN*m
  d_o:
    say: Outer diameter. The bore leaves a share $1 - k^4$ of the polar modulus
    is: cbrt(16 * Te / (pi * tau_allow * (1 - k^4)))
    unit: mm
  d_i:
    say: Inner diameter
    is: k * d_o
    unit: mm
  sigma_b:
    say: Bending stress at the outer surface
    is: 2 * tau_allow * abs(M) / Te if Te > 0 else 0 MPa
    since: false
    unit: MPa
  tau:
    say: Torsional shear stress there
    is: tau_allow * abs(T) / Te if Te > 0 else 0 MPa
    since: false
    unit: MPa
  sigma_1:
    say: Principal stresses there
    is: sigma_b / 2 + combined_max_shear(sigma_b, tau)
    unit: MPa
  sigma_2:
    is: sigma_b - sigma_1
    unit: MPa
mistakes:
  no-factor-of-safety:
    step: tau_allow
    is: Ssy
    why: You left out the factor of safety.
  strength-halved:
    step: tau_allow
    is: Ssy / (2 * fos)
    why: You halved the strength, but it is already the yield strength in shear.
  bending-left-out:
    step: Te
    is: T
    why: You sized the shaft for the torque alone.
  moments-added:
    step: Te
    is: M + T
    why: You added $M$ and $T$. They combine as the root of the sum of their squares.
  bore-left-out:
    step: d_o
    is: shaft_diameter(Te, tau_allow)
    why: You sized a solid shaft. The bore weakens it by the factor $1 - k^4$.
  ratio-of-areas:
    step: d_o
    is: cbrt(16 * Te / (pi * tau_allow * (1 - k^2)))
    why: You used $1 - k^2$, which is the share of the area. The polar modulus has $1 - k^4$.
figure: {kind: loaded-shaft, diameter: d_o, bore: d_i, moment: M, torque: T}
diagram: {kind: mohr-circle, sigma_x: sigma_b, sigma_y: 0, tau_xy: tau, sigma_1: sigma_1, sigma_2: sigma_2, radius: tau_allow}
stem: >
  The hollow circular shaft of a rudder carries a steady bending moment of {{ M }} and a steady torque of {{ T }}. Its inner diameter
  is to be {{ k }} times its outer diameter. The yield strength of the steel in shear is {{ Ssy }}, and the factor
  of safety is {{ fos }} by the maximum shear stress theory.
questions:
  - ask: d_o
    marks: 2
    difficulty: medium
    text: Find the least outer diameter, without rounding up to a standard size.
  - ask: d_i
    marks: 2
    difficulty: medium
    text: Find the inner diameter of the smallest such shaft, without rounding either diameter to a standard size.
