id: sphere-soderberg-thickness
title: Wall of a sphere under cycling pressure, by the Soderberg line
topic: fatigue
idea: "The stress in the wall follows the pressure, so its mean and its amplitude both vary as $1/t$, and Soderberg's line then fixes $t$."
givens:
  d: {unit: mm, from: 400, to: 1200, step: 50}
  p_max: {unit: MPa, from: 3, to: 12, step: 0.5}
  p_min: {unit: MPa, from: 0.5, to: 5, step: 0.5}
  Se: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
  fos: {choose: [1.5, 1.8, 2, 2.5, 3]}
positive: [d, Se, Syt, fos]
possible:
  - p_max >= p_min
require:
  - p_min <= 0.6 * p_max
  - Syt <= 520
  - 5 mm <= t <= d / 24
  - t <= 30
steps:
  p_m:
    say: Mean pressure
    is: cycle_mean(p_max, p_min)
    unit: MPa
  p_a:
    say: Pressure amplitude
    is: cycle_amplitude(p_max, p_min)
    unit: MPa
  t:
    say: Each stress is $p*d/(4*t)$. Put them into the Soderberg line, $sigma_a/Se + sigma_m/Syt = 1/fos$, and solve
    is: fos * d / 4 * (p_a / Se + p_m / Syt) if p_m >= 0 else fos * d / 4 * (p_a / Se)
    since: false
    unit: mm
  sigma_m:
    say: Mean stress in that wall
    is: sphere_wall_stress(p_m, d, t) if t > 0 else 0
    since: false
    unit: MPa
  sigma_a:
    say: Stress amplitude in that wall
    is: sphere_wall_stress(p_a, d, t) if t > 0 else 0
    since: false
    unit: MPa
mistakes:
  range-as-amplitude:
    step: p_a
    is: p_max - p_min
    why: You used the whole range of pressure. The amplitude is half of it.
  cylinder-formula:
    step: t
    is: 2 * t
    why: You used $p*d/(2*t)$, the hoop stress of a cylinder. A sphere carries half of that.
  mean-left-out:
    step: t
    is: fos * d * p_a / (4 * Se)
    why: You left out the mean stress. A tensile mean lowers the safe amplitude.
  static-design:
    step: t
    is: sphere_wall_thickness(p_max, d, Syt / fos)
    why: You designed against yielding at the greatest pressure, and so left out fatigue.
figure: {kind: spherical-vessel, diameter: d, pressure: p_max, least_pressure: p_min}
diagram: {kind: mean-stress-diagram, lines: soderberg, mean: sigma_m, amplitude: sigma_a, endurance: Se, Syt: Syt, fos: fos}
questions:
  - ask: t
    marks: 2
    difficulty: hard
    text: >
      The gauge pressure in a seamless spherical steel accumulator of inner diameter {{ d }} cycles between {{ p_min }}
      and {{ p_max }}. The steel yields at {{ Syt }}, and its fully corrected endurance limit is {{ Se }}. Use the
      thin-wall formula with the inner diameter, and neglect the radial stress. Find the least wall thickness for a
      factor of safety of {{ fos }} by the Soderberg criterion, without rounding up to a standard size.
