id: thin-cylinder-between-walls
title: A thin cylinder held between rigid walls
topic: pressure-vessels
idea: "The anchors keep the length fixed, so the axial stress is whatever makes the total axial strain zero."
givens:
  d: {unit: mm, from: 200, to: 800, step: 50}
  t: {unit: mm, choose: [4, 5, 6, 8, 10, 12]}
  p: {unit: MPa, from: 1, to: 5, step: 0.25}
  name: {table: metals}
  nu: {table: metals}
  E: {unit: GPa, table: metals, default: 200}
  alpha: {unit: 1/degC, table: metals, default: 12e-6}
  delta_T: {unit: degC, from: 20, to: 60, step: 5, default: 0}
positive: [d, t, E, alpha]
possible:
  - 0 <= nu <= 0.5
require:
  - t <= d / 25
  - 40 <= sigma_h <= 120
  - sigma_h - sigma_a <= 170 MPa
steps:
  sigma_h: {say: Hoop stress, is: "cylinder_hoop_stress(p, d, t)", unit: MPa}
  sigma_p:
    say: The walls keep the axial strain at zero. Against the Poisson contraction, they pull with a stress of
    is: nu * sigma_h
    unit: MPa
  sigma_T: {say: Stress from the prevented thermal expansion, is: "uniaxial_thermal_stress(E, alpha, delta_T)", unit: MPa}
  sigma_a: {say: Axial stress, is: sigma_p + sigma_T if delta_T != 0 else sigma_p, since: false, unit: MPa}
  eps_h:
    say: Hoop strain
    is: >
      biaxial_strain(sigma_h, sigma_a, E, nu) + free_thermal_strain(alpha, delta_T) if delta_T != 0 else
      biaxial_strain(sigma_h, sigma_p, E, nu)
    since: false
    unit: microstrain
  delta_d: {say: The diameter grows by the hoop strain, is: eps_h * d, unit: um}
  delta_T0: {say: The thermal compression must cancel that tension, is: sigma_p / (E * alpha), unit: degC}
mistakes:
  as-a-closed-vessel:
    step: sigma_p
    is: cylinder_longitudinal_stress(p, d, t)
    why: You used $p*d/(4*t)$, which holds for closed ends that are free to move. Here the axial strain is zero.
  radius-for-diameter:
    step: sigma_h
    is: sigma_h / 2
    why: You used $p*d/(4*t)$ for the hoop stress, which is $p*d/(2*t)$.
  poisson-reversed:
    step: sigma_p
    is: -sigma_p
    for: [sigma_p, sigma_a, delta_d]
    why: You took the pressure to compress the pipe axially. Hoop tension would shorten it, so the walls pull.
  pressure-left-out:
    step: sigma_a
    is: sigma_T
    when: delta_T != 0
    why: You left out the axial tension that the pressure causes through Poisson's ratio.
  axial-stress-left-out:
    step: eps_h
    is: sigma_h / E
    why: You left out the axial stress, which lessens the hoop strain.
  diameter-as-radius:
    step: sigma_h
    is: 2 * sigma_h
    why: You put the diameter into $p*r/t$.
  hoop-stress-cancelled:
    step: delta_T0
    is: sigma_h / (E * alpha)
    why: You cancelled the hoop stress. The axial stress is only $nu$ times that.
figure: {kind: cylinder-between-walls, diameter: d, pressure: p, thickness: t}
stem: >
  A straight {{ name }} pipe has an inner diameter of {{ d }} and a wall {{ t }} thick. While it is free of stress, its
  ends are fixed to two rigid anchors, so that its length cannot change. It is then brought to a gauge pressure of {{ p }}.
  Poisson's ratio is {{ nu }}. Use the thin-wall formulas with the inner diameter, and neglect the radial stress and
  local bending at the ends.
questions:
  - {ask: sigma_p, marks: 1, set: {delta_T: 0}, text: "Find the axial stress in the pipe, taking tension as positive."}
  - ask: delta_d
    marks: 2
    set: {delta_T: 0, alpha: 12e-6}
    text: Young's modulus is {{ E }}. Find the increase in the diameter, far from the ends.
  - id: heated
    ask: sigma_a
    marks: 2
    difficulty: hard
    require: abs(sigma_a) >= 15 MPa
    text: >
      The pipe is also heated by {{ delta_T }}. Young's modulus is {{ E }} and the coefficient of thermal expansion is
      {{ alpha }}. Find the axial stress, taking tension as positive.
  - ask: delta_T0
    marks: 2
    text: >
      Young's modulus is {{ E }} and the coefficient of thermal expansion is {{ alpha }}. Find the rise in temperature
      that brings the axial stress in the pipe back to zero.
  - id: sense-of-axial-stress
    in_symbols: true
    figure: none
    stem: A thin steel pipe is fixed between rigid anchors while free of stress, and then filled with gas.
    text: >
      Its temperature is unchanged. Under pressure, the axial stress in the pipe is
    options:
      - {say: "tensile, and less than half the hoop stress", is: true, why: "It is Poisson's ratio times the hoop stress, which keeps the axial strain at zero."}
      - {say: "tensile, and just half the hoop stress", is: false, why: "That holds for closed ends that are free to move."}
      - {say: "compressive, and less than the hoop stress", is: false, why: "The hoop tension would shorten the pipe, so the anchors pull on it."}
      - {say: "zero, whatever the hoop stress may be", is: false, why: "It is the axial strain that is zero, and it takes a stress to keep it so."}
