id: thin-cylinder-thickness
title: Wall of a thin cylinder by three theories
topic: pressure-vessels
idea: "Both stresses in the wall go as $1/t$, so the thinnest safe wall is the one that just brings the theory's stress to its permissible value."
givens:
  p: {unit: MPa, from: 2, to: 12, step: 0.5}
  d: {unit: mm, from: 200, to: 800, step: 25}
  Syt: {unit: MPa, table: steels}
  fos: {choose: [1.5, 1.8, 2, 2.5, 3]}
positive: [d, Syt, fos]
possible:
  - p >= 0
require:
  - Syt <= 520
  - 4 mm <= t_tresca <= d / 24
steps:
  sigma:
    say: Permissible tensile stress
    is: Syt / fos
    unit: MPa
  t_rankine:
    say: The greatest principal stress is the hoop stress, $p*d/(2*t)$
    is: cylinder_wall_thickness(p, d, sigma)
    unit: mm
  tau:
    say: Permissible shear stress
    is: sigma / 2
    unit: MPa
  t_tresca:
    say: The zero radial stress is the least principal stress, so the greatest shear is half the hoop stress, $p*d/(4*t)$
    is: p * d / (4 * tau)
    unit: mm
  t_von_mises:
    say: >
      With principal stresses of $p*d/(2*t)$, $p*d/(4*t)$ and zero, the von Mises stress is $sqrt(3)*p*d/(4*t)$
    is: sqrt(3) * p * d / (4 * sigma)
    unit: mm
mistakes:
  safety-left-out:
    step: sigma
    is: Syt
    why: You worked the steel at its yield strength. Divide that by the factor of safety.
  diameter-as-radius:
    step: t_rankine
    is: 2 * t_rankine
    also: {t_tresca: 2 * t_tresca, t_von_mises: 2 * t_von_mises}
    why: You used the diameter as the radius. The hoop stress is $p*d/(2*t)$.
  longitudinal-governs:
    step: t_rankine
    is: p * d / (4 * sigma)
    why: You sized the wall for the longitudinal stress. The hoop stress is twice as large.
  in-plane-shear:
    step: t_tresca
    is: p * d / (8 * tau)
    why: You used the shear in the plane of the wall, $p*d/(8*t)$. With the zero radial stress, it is $p*d/(4*t)$.
  hoop-stress-alone:
    step: t_von_mises
    is: cylinder_wall_thickness(p, d, sigma)
    why: You used the hoop stress alone. The longitudinal stress lowers the von Mises stress.
  doubled-cross-term:
    step: t_von_mises
    is: p * d / (4 * sigma)
    why: You used a cross term of $2*sigma_1*sigma_2$ in the von Mises stress. It is $sigma_1*sigma_2$.
  strength-multiplied:
    step: sigma
    is: Syt * fos
    why: You multiplied the strength by the factor of safety. Divide by it.
figure: {kind: cylindrical-vessel, diameter: d, pressure: p}
stem: >
  A seamless steel cylinder with closed ends and an inner diameter of {{ d }} is to hold gas at a gauge pressure of
  {{ p }}. The steel yields at {{ Syt }} in tension, and the factor of safety on yielding is {{ fos }}. Use the
  thin-wall formulas with the inner diameter, and take the radial stress as zero.
questions:
  - ask: t_rankine
    marks: 1
    difficulty: easy
    text: >
      Find the least wall thickness by the maximum principal stress (Rankine) theory, without rounding up to a
      standard size.
  - ask: t_tresca
    marks: 2
    difficulty: medium
    text: >
      Find the least wall thickness by the maximum shear stress (Tresca) theory, without rounding up to a standard size.
  - ask: t_von_mises
    marks: 2
    difficulty: medium
    text: >
      Find the least wall thickness by the distortion energy (von Mises) theory, without rounding up to a standard size.
