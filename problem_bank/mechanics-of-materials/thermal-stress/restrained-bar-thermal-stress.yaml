id: restrained-bar-thermal-stress
title: Thermal stress in a bar held at both ends
topic: thermal-stress
idea: "The supports stop the bar from lengthening, so an elastic compression must cancel the whole thermal strain along it."
givens:
  name: {table: metals}
  E: {unit: GPa, table: metals}
  alpha: {unit: 1/degC, table: metals}
  nu: {table: metals, default: 0.3}
  L: {unit: m, from: 0.3, to: 0.6, step: 0.05, default: 1}
  d: {unit: mm, from: 30, to: 60, step: 2, default: 1}
  delta_T: {unit: degC, from: 20, to: 75, step: 1, default: 1}
  sigma_0: {unit: MPa, from: 20, to: 90, step: 5, default: 0}
  S: {unit: MPa, from: 50, to: 150, step: 5, default: 1}
  n: {choose: [1.5, 2.5, 3, 4, 5], default: 2}
positive: [E, alpha, L, d, S]
possible:
  - -1 < nu <= 0.5
require:
  - abs(sigma_T) <= 180
steps:
  sigma_T:
    say: The supports cancel the free strain. With tension positive, the thermal stress is
    is: uniaxial_thermal_stress(E, alpha, delta_T)
    unit: MPa
  sigma_size:
    say: Its magnitude is
    is: abs(sigma_T)
    unit: MPa
    symbol: sigma_c
  F:
    say: Force on each support
    is: sigma_size * circle_area(d)
    unit: kN
  sigma:
    say: Add the initial stress
    is: sigma_0 + sigma_T
    unit: MPa
  rise:
    say: The stress is $E*alpha*delta_T$ whatever the length, so it reaches the limit at
    is: S / (E * alpha)
    unit: degC
    symbol: delta_T
  eps_d:
    say: Across the bar, Poisson's effect adds to the free strain
    is: free_thermal_strain(alpha, delta_T) - nu * sigma_T / E
  delta_d:
    say: Change in diameter
    is: eps_d * d
    unit: um
mistakes:
  shared-by-walls:
    step: sigma_T
    is: sigma_T / 2
    for: [sigma_size, F, sigma]
    why: You shared the stress between the two supports. Every section carries the whole force.
  held-all-round:
    step: sigma_size
    is: sigma_size / (1 - 2 * nu)
    for: sigma_size
    why: You used the stress for a body held in all three directions. This bar is free to swell sideways.
  diameter-as-radius:
    step: F
    is: 4 * F
    why: You used the diameter as the radius.
  heating-as-tension:
    step: sigma
    is: sigma_0 - sigma_T
    why: You added a tension. A bar that is heated but cannot lengthen is compressed.
  initial-stress-ignored:
    step: sigma
    is: sigma_T
    why: You left out the initial tension.
  expansion-for-strain:
    step: rise
    is: rise * (1 m) / L
    why: You used the expansion $alpha*delta_T*L$ as the strain. The length cancels.
  limit-for-each-wall:
    step: rise
    is: 2 * rise
    why: You shared the stress between the two supports. Every section carries the whole force.
  poisson-ignored:
    step: eps_d
    is: alpha * delta_T
    why: You left out Poisson's effect. The axial compression swells the bar further.
  poisson-subtracted:
    step: eps_d
    is: alpha * delta_T * (1 - nu)
    why: Axial compression makes a bar thicker, so Poisson's effect adds to the free strain.
  length-in-strain:
    step: sigma_size
    is: sigma_size * L / (1 m)
    when: L != 0.5 m
    why: You used the expansion $alpha*delta_T*L$, in metres, as the strain. The length cancels.
  both-walls-added:
    step: F
    is: 2 * F
    why: You added the forces of the two supports. Each exerts the force in the bar.
  poisson-only:
    step: eps_d
    is: nu * alpha * delta_T
    why: You counted Poisson's effect alone. The diameter also expands freely.
  radial-growth:
    step: delta_d
    is: delta_d / 2
    why: That is the growth of the radius.
  volume-coefficient: {step: rise, is: rise / 3, why: "You used $3*alpha$, which is for the volume. Only the length is held."}
  wall-stresses-added:
    step: rise
    is: rise / 2
    why: "You added a stress for each support. Every section carries the force of one."
figure: {kind: walled-bar, parts: [{length: L}]}
stem: >
  A solid circular {{ name }} bar, {{ L }} long and {{ d }} in diameter, is held between two rigid supports that
  prevent only its change of length. Young's modulus is {{ E }} and the coefficient of thermal expansion is
  {{ alpha }}. The bar stays elastic and does not buckle.
questions:
  - ask: sigma_size
    marks: 1
    difficulty: easy
    decoys: [L, d, nu]
    text: >
      Poisson's ratio is {{ nu }}. The bar is free of stress until it is heated uniformly by {{ delta_T }}. Find the
      magnitude of the axial stress.
  - ask: F
    marks: 1
    difficulty: easy
    decoys: [L]
    text: >
      It is free of stress until it is heated uniformly by {{ delta_T }}. Find the magnitude of the force on each
      support.
  - ask: rise
    marks: 1
    difficulty: easy
    decoys: [L, d]
    text: >
      It is initially free of stress. Find the rise in temperature at which the compressive stress reaches {{ S }}.
  - ask: sigma
    marks: 2
    difficulty: medium
    decoys: [L, d]
    require: [abs(sigma) >= 15]
    text: >
      It is installed with a tensile stress of {{ sigma_0 }}, and is then heated uniformly by {{ delta_T }}. Find the
      final axial stress, taking tension as positive.
  - ask: delta_d
    marks: 2
    difficulty: hard
    decoys: [L, E]
    text: >
      Poisson's ratio is {{ nu }}. The bar is free of stress until it is heated uniformly by {{ delta_T }}. Find the
      increase in its diameter.
  - id: force-after-change
    ask: F
    change: {d: n * d, delta_T: delta_T / 2}
    figure: none
    stem: A stocky round bar is held between rigid walls, free of stress, and is then heated.
    text: >
      A second bar of the same metal is twice as long, has {{ n }} times the diameter, and is heated by half as much. Both
      stay elastic and straight. Its force on the walls is that of the first multiplied by
