id: helical-spring-stress
title: Shear stress in a helical spring, and its safe load
topic: springs
idea: "The load acts at the coil radius from every section of the wire, so the wire is stressed mainly as a bar in torsion."
givens:
  d: {unit: mm, choose: [3, 4, 5, 6, 8, 10, 12]}
  D: {unit: mm, from: 16, to: 100, step: 2}
  P: {unit: N, from: 100, to: 3000, step: 50, default: 100}
  tau_allow: {unit: MPa, from: 300, to: 600, step: 25, default: 400}
positive: [d, D, tau_allow]
possible:
  - D > d
require:
  - 4 <= C <= 9
  - 150 <= tau_w <= 600
steps:
  C:
    say: Spring index
    is: spring_index(D, d)
  tau_0:
    say: Stress from the torque $P*D/2$ alone
    is: helical_spring_stress(P, D, d)
    unit: MPa
  K_s:
    say: Factor for direct shear
    is: spring_direct_shear_factor(C)
  tau_s:
    say: Torsion and direct shear add at the inside of the coil
    is: K_s * tau_0
    unit: MPa
  K_w:
    say: Wahl's factor
    is: wahl_factor(C)
  tau_w:
    say: Stress at the inside of the coil
    is: K_w * tau_0
    unit: MPa
  P_safe:
    say: Load at which $K_w*8*P*D/(pi*d^3)$ reaches the permissible stress
    is: pi * d^3 * tau_allow / (8 * K_w * D)
    unit: N
mistakes:
  diameter-as-arm:
    step: tau_0
    is: 2 * tau_0
    why: You took the torque as $P*D$. The arm of the load is the radius of the coil.
  radius-for-diameter:
    step: tau_0
    is: tau_0 / 2
    why: You put the coil radius into $8*P*D/(pi*d^3)$, which needs the diameter.
  direct-shear-left-out:
    step: K_s
    is: 1
    why: You found the stress from torsion alone. The direct shear adds to it.
  wahl-for-direct-shear:
    step: K_s
    is: wahl_factor(C)
    why: You used Wahl's factor, which includes the curvature that was to be neglected.
  curvature-left-out:
    step: K_w
    is: spring_direct_shear_factor(C)
    why: You used $1 + 0.5/C$, which allows for direct shear but not for curvature.
  no-factor:
    step: K_w
    is: 1
    why: You left out Wahl's factor, and so allowed for torsion alone.
  load-with-diameter-as-arm:
    step: P_safe
    is: P_safe / 2
    why: You took the torque as $P*D$. The arm of the load is the radius of the coil.
figure: {kind: helical-spring, coil: D, wire: d, load: P}
stem: A close-coiled helical spring in a press tool has a mean coil diameter of {{ D }} and a wire diameter of {{ d }}.
questions:
  - ask: tau_0
    difficulty: easy
    text: Find the greatest shear stress due to torsion alone under an axial load of {{ P }}, with no correction factor.
  - ask: tau_s
    marks: 1
    diagram: {kind: spring-wire-stress, torsion: tau_0, peak: tau_s}
    text: >
      Find the greatest shear stress in the wire under an axial load of {{ P }}. Include the direct shear, taken as
      uniform over the section, but neglect the curvature of the wire.
  - ask: tau_w
    marks: 1
    diagram: {kind: spring-wire-stress, torsion: tau_0, peak: tau_w, curved: true}
    text: Using Wahl's factor, find the greatest shear stress in the wire under an axial load of {{ P }}.
  - ask: P_safe
    marks: 2
    text: The permissible shear stress is {{ tau_allow }}. Using Wahl's factor, find the greatest safe axial load.
  - id: coil-for-stress
    ask: D
    knowing: [tau_0]
    difficulty: easy
    mistakes:
      bending-modulus: {step: tau_0, is: tau_0 * 4, why: "You took the torque as $P*D$ and the modulus as $pi*d^3/32$. They are $P*D/2$ and $pi*d^3/16$."}
      outer-diameter: {step: D, is: D + d, why: That is the outer diameter of the coils.}
    stem: A close-coiled helical spring is wound from wire of diameter {{ d }}.
    text: >
      Under an axial load of {{ P }}, the shear stress from torsion alone, with no correction factor, is {{ tau_0 }}. Find the
      mean coil diameter.
