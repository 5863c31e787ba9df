id: sphere-goodman-fos
title: Factor of safety of a sphere under cycling pressure, by the Goodman line
topic: fatigue
idea: "The stress in the wall is $p*d/(4*t)$ in every direction, so it rises and falls in step with the pressure."
givens:
  d: {unit: mm, from: 200, to: 800, step: 50}
  t: {unit: mm, choose: [3, 4, 5, 6, 8, 10, 12]}
  p_max: {unit: MPa, from: 4, to: 16, step: 0.5}
  p_min: {unit: MPa, from: 0.5, to: 5, step: 0.5}
  Se: {unit: MPa, table: steels}
  Sut: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
positive: [d, t, Se, Sut]
possible:
  - p_max >= p_min
require:
  - d >= 30 * t
  - p_min <= 0.6 * p_max
  - 1.3 <= fos <= 4
  - sigma_max <= 0.8 * Syt
steps:
  sigma_max:
    say: Greatest stress in the wall
    is: sphere_wall_stress(p_max, d, t)
    unit: MPa
  sigma_min:
    say: Least stress in the wall
    is: sphere_wall_stress(p_min, d, t)
    unit: MPa
  sigma_m:
    say: Mean stress
    is: cycle_mean(sigma_max, sigma_min)
    unit: MPa
  sigma_a:
    say: Stress amplitude
    is: cycle_amplitude(sigma_max, sigma_min)
    unit: MPa
  fos:
    say: The Goodman line joins $Se$ to $Sut$
    is: goodman_fos(sigma_a, sigma_m, Se, Sut)
mistakes:
  cylinder-formula:
    step: sigma_max
    is: cylinder_hoop_stress(p_max, d, t)
    also: {sigma_min: "cylinder_hoop_stress(p_min, d, t)"}
    why: You used $p*d/(2*t)$, the hoop stress of a cylinder. A sphere carries half of that.
  amplitude-as-mean:
    step: sigma_m
    is: (sigma_max - sigma_min) / 2
    for: sigma_m
    why: You found the amplitude. The mean is half the sum of the extreme stresses.
  mean-as-amplitude:
    step: sigma_a
    is: (sigma_max + sigma_min) / 2
    for: sigma_a
    why: You found the mean. The amplitude is half the difference of the extreme stresses.
  range-as-amplitude:
    step: sigma_a
    is: sigma_max - sigma_min
    for: fos
    why: You used the whole stress range. The amplitude is half of it.
  radius-as-diameter:
    step: sigma_max
    is: sphere_wall_stress(p_max, d / 2, t)
    also: {sigma_min: "sphere_wall_stress(p_min, d / 2, t)"}
    for: sigma_a
    why: You put the radius into $p*d/(4*t)$, which takes the diameter.
  yield-for-ultimate:
    step: fos
    is: soderberg_fos(sigma_a, sigma_m, Se, Syt)
    why: You used the yield strength, which gives the Soderberg line. The Goodman line ends at $Sut$.
  mean-left-out:
    step: fos
    is: Se / sigma_a
    why: You left out the mean stress. A tensile mean lowers the safe amplitude.
figure: {kind: spherical-vessel, diameter: d, thickness: t, pressure: p_max, least_pressure: p_min}
stem: >
  A seamless spherical steel gas bottle has an inner diameter of {{ d }} and a wall {{ t }} thick. In service, its gauge
  pressure cycles between {{ p_min }} and {{ p_max }}. Use the thin-wall formula with the inner diameter, and neglect
  the radial stress.
questions:
  - ask: sigma_m
    marks: 1
    difficulty: easy
    diagram: {kind: stress-cycle, high: sigma_max, low: sigma_min, mean: sigma_m, amplitude: sigma_a}
    text: Find the mean tensile stress in the wall over a cycle.
  - ask: sigma_a
    marks: 1
    difficulty: easy
    diagram: {kind: stress-cycle, high: sigma_max, low: sigma_min, mean: sigma_m, amplitude: sigma_a}
    text: Find the amplitude of the cycle of tensile stress in the wall.
  - ask: fos
    marks: 2
    difficulty: medium
    plausible: [0.5, 8]
    decoys: [Syt]
    # Fatigue governs, so a student who also checks the yield line reaches the same answer.
    require: fos * sigma_max <= Syt
    diagram: {kind: mean-stress-diagram, lines: goodman, mean: sigma_m, amplitude: sigma_a, endurance: Se, Sut: Sut, fos: fos}
    text: >
      The steel has an ultimate strength of {{ Sut }}, a yield strength of {{ Syt }} and a fully corrected endurance
      limit of {{ Se }}. Find the factor of safety by the Goodman line, with the mean stress and the amplitude growing
      in proportion.
  - id: larger-bottle
    ask: fos
    change: {d: 1.5 * d, t: 1.25 * t}
    figure: none
    stem: The gauge pressure in a thin spherical gas bottle cycles between two fixed values.
    text: >
      A new bottle for the same duty has 1.5 times the diameter and 1.25 times the wall thickness. The ultimate strength and
      the corrected endurance limit are the same. By what factor is the Goodman factor of safety multiplied?
