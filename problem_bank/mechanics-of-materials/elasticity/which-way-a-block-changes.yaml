id: which-way-a-block-changes
title: Whether a stressed block grows or shrinks
topic: elasticity
idea: "A length depends on its own stress less Poisson's effect of the other two, but the volume depends only on the sum of the three."
givens:
  sigma_x: {unit: MPa, from: -120, to: 120, step: 10, skip: [0]}
  sigma_y: {unit: MPa, from: -120, to: 120, step: 10, skip: [0]}
  sigma_z: {unit: MPa, from: -40, to: 40, step: 10, skip: [0]}
  nu: {choose: [0.25, 0.3, 0.33]}
possible: [-1 < nu < 0.5]
require: [abs(s_z) >= 5, abs(s_v) >= 5]
steps:
  s_z: {say: "Only the signs matter, so leave out $E$. By Hooke's law, $E$ times the strain along $z$ is", is: sigma_z - nu * (sigma_x + sigma_y), unit: MPa}
  s_v: {say: "$E$ times the volumetric strain is", is: (1 - 2 * nu) * (sigma_x + sigma_y + sigma_z), unit: MPa}
figure: {kind: stressed-block, sigma_x: sigma_x, sigma_y: sigma_y, sigma_z: sigma_z}
questions:
  - id: length-and-volume
    text: >
      An isotropic elastic block, of Poisson's ratio {{ nu }}, carries {{ sigma_x | sense }} along $x$, {{ sigma_y | sense }}
      along $y$ and {{ sigma_z | sense }} along $z$. How do its length along $z$ and its volume change?
    options:
      - {say: Both increase, is: s_z > 0 and s_v > 0, why: "That needs a positive strain along $z$, and stresses with a positive sum."}
      - {say: Both decrease, is: s_z < 0 and s_v < 0, why: "That needs a negative strain along $z$, and stresses with a negative sum."}
      - {say: Only the length increases, is: s_z > 0 and s_v < 0, why: "That needs a positive strain along $z$, though the stresses have a negative sum."}
      - {say: Only the volume increases, is: s_z < 0 and s_v > 0, why: "That needs a negative strain along $z$, though the stresses have a positive sum."}
