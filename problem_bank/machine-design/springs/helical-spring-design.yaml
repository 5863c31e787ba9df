id: helical-spring-design
title: Wire size and coils of a spring for a duty
topic: springs
idea: "The stress depends on the wire but not on the number of coils, so strength fixes the wire and leaves the coils to set the stiffness."
givens:
  P_min: {unit: N, from: 100, to: 1000, step: 50, default: 0}
  P_max: {unit: N, from: 400, to: 3000, step: 50}
  delta: {unit: mm, from: 10, to: 50, step: 5, default: 25}
  C: {choose: [5, 6, 7, 8]}
  tau: {unit: MPa, from: 350, to: 600, step: 25}
  G: {unit: GPa, choose: [78, 79, 80, 81, 82], default: 80}
positive: [delta, tau, G]
possible:
  - 0 <= P_min < P_max
  - C > 1
require:
  - P_min <= 0.6 * P_max
  - 5 <= n <= 18
steps:
  K_w:
    say: Wahl's factor
    is: wahl_factor(C)
  d_min:
    say: Least wire diameter, for the greatest load
    is: helical_spring_wire_diameter(K_w, P_max, C, tau)
    unit: mm
  d:
    say: Next whole millimetre
    is: d_min
    stock: 1
    unit: mm
  D:
    say: Mean coil diameter
    is: C * d
    unit: mm
  k:
    say: Stiffness needed
    is: (P_max - P_min) / delta
    unit: N/mm
  n:
    say: Active coils
    is: helical_spring_coils(G, d, D, k)
mistakes:
  no-factor:
    step: K_w
    is: 1
    for: d_min
    why: You left out Wahl's factor, and so allowed for torsion alone.
  diameter-as-arm:
    step: d_min
    is: sqrt(2) * d_min
    why: You took the torque as $P*D$. The arm of the load is the radius of the coil.
  rounded-down:
    step: d
    is: d - 1 mm
    why: You rounded the wire down, which overstresses it.
  whole-load-over-travel:
    step: k
    is: P_max / delta
    when: P_min > 0
    why: You divided the greatest load by the travel. The travel is due only to the rise in load.
  diameter-for-radius:
    step: n
    is: n / 8
    why: You put the coil diameter into $G*d^4/(64*R^3*k)$, which needs the radius.
  radius-in-stress: {step: d_min, is: d_min / sqrt(2), for: [d_min], why: "You put the coil radius into $8*P*D/(pi*d^3)$, which needs the diameter."}
  factor-outside-root: {step: d_min, is: d_min * sqrt(K_w), for: [d_min], why: "You multiplied the diameter by Wahl's factor. It multiplies the stress, so it goes under the root."}
figure: {kind: helical-spring, coil: D, wire: d, load: P_max}
questions:
  - ask: d_min
    marks: 2
    text: >
      A helical compression spring of index {{ C }} in a clutch is to carry {{ P_max }}. The permissible shear stress
      is {{ tau }}. Using Wahl's factor, find the least wire diameter, without rounding up to a standard size.
  - ask: n
    marks: 2
    difficulty: hard
    text: >
      A close-coiled valve spring of index {{ C }} is to shorten by {{ delta }} as its load rises from {{ P_min }} to
      {{ P_max }}. Its wire is the smallest whole number of millimetres in diameter for which the shear stress, with
      Wahl's factor, does not exceed {{ tau }}. The shear modulus is {{ G }}, and the deflection is due to torsion
      alone. Find the number of active coils, without rounding it to a whole number.
  - id: wire-and-coils
    set: {P_min: 0}
    text: >
      A close-coiled helical spring of index {{ C }} in a weighing machine is to deflect by {{ delta }} from its free
      length under its greatest load of {{ P_max }}. The shear stress, with Wahl's factor, must not exceed {{ tau }}.
    parts:
      - ask: d_min
        marks: 2
        text: Find the least wire diameter, without rounding up to a standard size.
      - ask: n
        marks: 2
        text: >
          The wire diameter is rounded up to a whole number of millimetres, and the index is kept. The shear modulus is
          {{ G }}, and the deflection is due to torsion alone. Find the number of active coils, without rounding
          it to a whole number.
