id: heated-rod-in-tube
title: A rod and a tube that are heated together
topic: thermal-stress
idea: "The tube would outgrow the rod, but the plates keep them one length, so the rod is pulled and the tube is pushed by equal forces."
tables:
  sleeves:
    columns: {name: "", E_t: GPa, alpha_t: 1/degC}
    rows:
      - [aluminium alloy, 70, 23e-6]
      - [brass, 105, 19e-6]
      - [brass, 100, 20e-6]
      - [bronze, 110, 18e-6]
      - [copper, 120, 17e-6]
givens:
  name: {table: sleeves}
  E_t: {unit: GPa, table: sleeves}
  alpha_t: {unit: 1/degC, table: sleeves}
  E_r: {unit: GPa, choose: [200, 210]}
  alpha_r: {unit: 1/degC, choose: [11.0e-6, 12.0e-6]}
  A_r: {unit: mm^2, from: 200, to: 1000, step: 50}
  A_t: {unit: mm^2, from: 300, to: 1500, step: 50}
  delta_T: {unit: degC, from: 40, to: 120, step: 10}
  L: {unit: mm, from: 300, to: 1000, step: 50, default: 1000}
positive: [E_t, E_r, A_r, A_t, L]
require:
  - 0.6 <= A_t / A_r <= 3
  - A_t != A_r
  - sigma_r <= 160
steps:
  eps:
    say: Difference between the free strains of the tube and the rod
    is: (alpha_t - alpha_r) * delta_T
  F:
    say: The tension in the rod equals the thrust in the tube, and their elastic strains make up that difference
    is: eps / (1 / (A_r * E_r) + 1 / (A_t * E_t))
    unit: kN
  sigma_r:
    say: Stress in the rod
    is: F / A_r
    unit: MPa
  sigma_t:
    say: Stress in the tube
    is: -F / A_t
    unit: MPa
  delta:
    say: The assembly grows by the rod's free expansion plus its elastic stretch
    is: free_thermal_expansion(alpha_r, delta_T, L) + axial_extension(F, L, A_r, E_r)
    unit: mm
mistakes:
  coefficients-added:
    step: eps
    is: (alpha_t + alpha_r) * delta_T
    why: You added the coefficients. Only the difference in expansion causes stress.
  rigid-tube:
    step: F
    is: eps * A_r * E_r
    why: You made the rod take up the whole difference. The tube shortens too.
  rigid-rod:
    step: F
    is: eps * A_t * E_t
    why: You made the tube take up the whole difference. The rod stretches too.
  tube-in-tension:
    step: sigma_t
    is: -sigma_t
    why: The tube would expand more than the rod, which holds it back. It is in compression.
  equal-stresses:
    step: sigma_t
    is: -sigma_r
    why: You made the stresses equal and opposite. It is the forces that balance.
  rod-alone:
    step: delta
    is: alpha_r * delta_T * L
    why: That is the free expansion of the rod. The tube stretches it further.
  rod-between-walls:
    step: sigma_r
    is: E_r * alpha_r * delta_T
    why: You held the rod at its original length. The assembly is free to grow.
  force-shared:
    step: F
    is: F / 2
    why: "You shared the force between the rod and the tube. Each carries all of it, one in tension and one in compression."
  over-both-areas:
    step: sigma_r
    is: F / (A_r + A_t)
    why: "You spread the rod's tension over both areas. It acts on the rod alone."
  tube-area: {step: sigma_r, is: F / A_t, why: "You divided by the area of the tube."}
  stretch-subtracted:
    step: delta
    is: "alpha_r * delta_T * L - axial_extension(F, L, A_r, E_r)"
    why: "You subtracted the rod's elastic change. The rod is in tension, so add it."
figure: {kind: rod-in-tube, length: L}
stem: >
  A steel rod of section {{ A_r }} lies inside a coaxial {{ name }} tube of section {{ A_t }}. Both are fastened to a
  rigid plate at each end, and the assembly is free to expand. For the steel, $E$ = {{ E_r }} and $alpha$ =
  {{ alpha_r }}. For the {{ name }}, $E$ = {{ E_t }} and $alpha$ = {{ alpha_t }}. They are free of stress until both
  are heated by {{ delta_T }}.
questions:
  - ask: sigma_r
    marks: 2
    difficulty: medium
    text: Find the magnitude of the axial stress in the rod.
  - ask: sigma_t
    marks: 2
    difficulty: medium
    text: Find the axial stress in the tube, taking tension as positive.
  - ask: delta
    marks: 2
    difficulty: hard
    text: The rod and tube are {{ L }} long. Find the increase in the length of the assembly.
  - id: rise-from-stress
    ask: delta_T
    knowing: [sigma_r]
    marks: 2
    text: The stress in the rod is then {{ sigma_r }}. Find the rise in temperature.
