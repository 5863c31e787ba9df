id: composite-shaft
title: A core and a sleeve that twist together
topic: shafts
idea: "Core and sleeve twist through the same angle, so they share the torque as their rigidities $G*J$."
tables:
  sleeves:
    columns: {metal: "", G_s: GPa}
    rows:
      - [aluminium alloy, 26]
      - [aluminium alloy, 28]
      - [brass, 39]
      - [bronze, 42]
      - [copper, 45]
givens:
  d: {unit: mm, from: 30, to: 60, step: 5}
  D: {unit: mm, from: 40, to: 90, step: 5}
  G_c: {unit: GPa, choose: [78, 80, 82]}
  metal: {table: sleeves}
  G_s: {unit: GPa, table: sleeves}
  T: {unit: N*m, from: 500, to: 6000, step: 100, default: 1000}
  L: {unit: mm, from: 500, to: 2000, step: 100, default: 1000}
  tau_ca: {unit: MPa, from: 60, to: 100, step: 10, default: 80}
  tau_sa: {unit: MPa, from: 35, to: 60, step: 5, default: 50}
positive: [d, G_c, G_s, L, tau_ca, tau_sa]
possible:
  - D > d
require:
  - 1.2 * d <= D <= 1.7 * d
  - 30 <= tau_c <= 100
  - tau_s <= 70
steps:
  J_c:
    say: Polar second moment of the core
    is: circle_polar_moment(d)
    unit: mm^4
  J_s:
    say: Polar second moment of the sleeve
    is: tube_polar_moment(D, d)
    unit: mm^4
  T_c:
    say: The twists are equal, so the core takes a share in proportion to its rigidity
    is: composite_shaft_torque_share(T, G_c, J_c, G_s, J_s)
    unit: N*m
  T_s:
    say: The sleeve takes the rest
    is: T - T_c
    unit: N*m
  tau_c:
    say: Greatest stress in the core
    is: shaft_shear_stress(T_c, d)
    unit: MPa
  tau_s:
    say: Greatest stress in the sleeve
    is: tube_shear_stress(T_s, D, d)
    unit: MPa
  theta:
    say: The whole shaft twists as much as the core
    is: twist_angle(T_c, L, G_c, J_c)
    unit: degree
  phi_c:
    say: Twist in unit length that brings the core to its limit
    is: 2 * tau_ca / (G_c * d)
    unit: rad/m
  phi_s:
    say: Twist in unit length that brings the sleeve to its limit
    is: 2 * tau_sa / (G_s * D)
    unit: rad/m
  T_max:
    say: The smaller twist governs, and the rigidities add
    is: min(phi_c, phi_s) * (G_c * J_c + G_s * J_s)
    unit: N*m
mistakes:
  moduli-left-out:
    step: T_c
    is: T * J_c / (J_c + J_s)
    why: You shared the torque by $J$ alone. The metals differ, so it is shared by $G*J$.
  shared-by-modulus:
    step: T_c
    is: T * G_c / (G_c + G_s)
    for: T_c
    why: You shared the torque by $G$ alone. The sections differ too, so it is shared by $G*J$.
  sleeve-as-solid:
    step: J_s
    is: circle_polar_moment(D)
    for: [T_c, theta, T_max]
    why: You treated the sleeve as solid. Take away the polar moment of its bore.
  whole-torque-on-sleeve:
    step: T_s
    is: T
    why: You gave the whole torque to the sleeve. The core carries a share.
  both-at-their-limits:
    step: T_max
    is: phi_c * G_c * J_c + phi_s * G_s * J_s
    why: You brought both metals to their limits. They twist together, so one reaches its limit first.
  larger-twist:
    step: T_max
    is: max(phi_c, phi_s) * (G_c * J_c + G_s * J_s)
    why: You took the larger twist, which overstresses the other metal.
  shares-swapped: {step: T_c, is: T - T_c, for: [T_c], why: That is the torque in the sleeve.}
  stress-at-the-bore: {step: tau_s, is: tau_s * d / D, why: That is the stress at the bore of the sleeve. It is greatest at the outside.}
  core-alone: {step: T_max, is: phi_c * G_c * J_c, why: You left out the torque that the sleeve carries.}
figure: {kind: sleeved-shaft-section, core: d, outer: D}
diagram: {kind: sleeved-shaft-stress, core: d, outer: D, in_core: tau_c, in_sleeve: tau_s}
stem: >
  A pump shaft has a solid steel core of diameter {{ d }}, bonded inside {{ metal | a }} sleeve of outer diameter
  {{ D }}. The shear moduli are {{ G_c }} for the core and {{ G_s }} for the sleeve.
questions:
  - ask: T_c
    marks: 2
    text: The shaft carries a torque of {{ T }}. Find the torque in the core.
  - ask: tau_s
    marks: 2
    text: The shaft carries a torque of {{ T }}. Find the greatest shear stress in the sleeve.
  - ask: theta
    marks: 2
    text: Find the angle of twist over a length of {{ L }} under a torque of {{ T }}.
  - ask: T_max
    marks: 2
    difficulty: hard
    diagram: none
    require: [abs(phi_c - phi_s) >= 0.15 * phi_c]
    text: >
      The permissible shear stresses are {{ tau_ca }} in the core and {{ tau_sa }} in the sleeve. Find the greatest
      torque that the shaft can carry.
  - id: across-the-bond
    stem: A solid steel core is bonded inside a sleeve of a metal with a lower shear modulus. The shaft is twisted elastically.
    figure: none
    diagram: none
    text: On passing outward across the bond, what happens to the shear strain and the shear stress?
    options:
      - {say: The strain is continuous and the stress drops, is: true, why: "Radii stay straight, so the strain is continuous. The stress is $G$ times the strain."}
      - {say: The stress is continuous and the strain rises, is: false, why: A jump in strain would need the sleeve to twist more than the core.}
      - {say: The strain and the stress are both continuous, is: false, why: Equal strains give unequal stresses when the moduli differ.}
      - {say: The strain and the stress both drop suddenly, is: false, why: The bond makes both metals share one strain there.}
