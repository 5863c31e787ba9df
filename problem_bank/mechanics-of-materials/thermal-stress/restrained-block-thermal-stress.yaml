id: restrained-block-thermal-stress
title: Thermal stress with restraint in two or three directions
topic: thermal-stress
idea: "In each direction that is held, the elastic strain must cancel the thermal strain, and Poisson's effect makes each restraint add to the others."
givens:
  name: {table: metals}
  E: {unit: GPa, table: metals}
  alpha: {unit: 1/degC, table: metals}
  nu: {table: metals}
  delta_T: {unit: degC, from: 15, to: 70, step: 1}
  t: {unit: mm, from: 20, to: 60, step: 5, default: 1}
positive: [E, alpha, t]
possible:
  - -1 < nu < 0.5
require:
  - abs(sigma_2) <= 195
steps:
  sigma_2:
    say: Set both strains in the plane to zero, with no stress across it. With tension positive, each stress is
    is: biaxial_thermal_stress(E, alpha, delta_T, nu)
    unit: MPa
    symbol: sigma
  p_2:
    say: Its magnitude is
    is: abs(sigma_2)
    unit: MPa
    symbol: sigma_c
  sigma_3:
    say: Set all three strains to zero. With tension positive, each stress is
    is: triaxial_thermal_stress(E, alpha, delta_T, nu)
    unit: MPa
    symbol: sigma
  eps_z:
    say: Through the thickness, Poisson's effect of both stresses adds to the free strain
    is: free_thermal_strain(alpha, delta_T) - 2 * nu * sigma_2 / E
  delta_t:
    say: Change in thickness
    is: eps_z * t
    unit: um
mistakes:
  plate-as-bar:
    step: sigma_2
    is: uniaxial_thermal_stress(E, alpha, delta_T)
    why: >
      You used the stress for a bar held in one direction. Each stress also swells the plate against the other pair of
      walls.
  plate-as-block:
    step: sigma_2
    is: triaxial_thermal_stress(E, alpha, delta_T, nu)
    why: You used $1 - 2*nu$, which is for restraint in all three directions. The thickness is free.
  poisson-sign:
    step: sigma_2
    is: -E * alpha * delta_T / (1 + nu)
    why: You gave Poisson's effect the wrong sign. It raises the stress, through $1 - nu$.
  block-as-bar:
    step: sigma_3
    is: uniaxial_thermal_stress(E, alpha, delta_T)
    why: You used the stress for a bar held in one direction, and so left out Poisson's effect.
  block-as-plate:
    step: sigma_3
    is: sigma_2
    why: You used $1 - nu$, which is for restraint in two directions.
  volume-strain-twice:
    step: sigma_3
    is: 3 * sigma_3
    why: You multiplied the volumetric strain by $E/(1 - 2*nu)$. The bulk modulus is a third of that.
  linear-strain-with-bulk-modulus:
    step: sigma_3
    is: sigma_3 / 3
    why: You multiplied the bulk modulus by the linear strain. The volumetric strain is three times as large.
  one-poisson-term:
    step: eps_z
    is: alpha * delta_T - nu * sigma_2 / E
    why: You counted the Poisson effect of one stress. Both thicken the plate.
  free-strain-only:
    step: eps_z
    is: alpha * delta_T
    why: You left out Poisson's effect. The compression in the plane thickens the plate further.
  stresses-added:
    step: p_2
    is: 2 * p_2
    why: You added the stresses of the two directions. Each edge carries one of them.
  all-into-thickness:
    step: eps_z
    is: 3 * alpha * delta_T
    why: "You put the whole free growth of volume into the thickness. The stresses compress some of it away."
figure: {kind: walled-block, caption: Plan}
stem: >
  A thick, square {{ name }} plate just fits a rigid frame with smooth sides. The frame prevents expansion in both
  directions in its plane, but its two faces are free. It is heated uniformly by {{ delta_T }}, and stays elastic.
  Young's modulus is {{ E }}, Poisson's ratio is {{ nu }} and the coefficient of linear expansion is {{ alpha }}.
questions:
  - ask: p_2
    marks: 1
    difficulty: medium
    text: Find the magnitude of the normal stress on each edge.
  - ask: sigma_3
    marks: 1
    difficulty: medium
    figure: {kind: walled-block, caption: Held at front and back too}
    stem: >
      A solid {{ name }} cube just fits a rigid cavity that holds all six of its faces. The cube alone is heated
      uniformly by {{ delta_T }}, and stays elastic. Young's modulus is {{ E }}, Poisson's ratio is {{ nu }} and the coefficient of
      linear expansion is {{ alpha }}.
    text: Find the normal stress on each face, taking tension as positive.
  - ask: delta_t
    marks: 2
    difficulty: hard
    text: The plate is {{ t }} thick. Find the increase in its thickness.
  - id: plate-in-symbols
    ask: p_2
    form: symbolic
    key: E * alpha * delta_T / (1 - nu)
    wrong:
      plate-as-bar: E * alpha * delta_T
      plate-as-block: E * alpha * delta_T / (1 - 2 * nu)
      poisson-sign: E * alpha * delta_T / (1 + nu)
    stem: >
      A thick plate just fits a smooth, rigid frame that holds all four edges. Its faces are free. It has Young's modulus
      {{ E }}, Poisson's ratio {{ nu }} and coefficient of linear expansion {{ alpha }}, and is heated by {{ delta_T }}.
    text: What is the pressure on each edge?
