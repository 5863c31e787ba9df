id: torsion-soderberg-fos
title: Factor of safety under a fluctuating torque
topic: fatigue
idea: "A fluctuating torque causes a mean and an alternating shear stress, so Soderberg's line applies with both strengths taken in shear."
givens:
  d: {unit: mm, from: 30, to: 70, step: 5}
  T_max: {unit: N*m, from: 400, to: 3000, step: 100}
  T_min: {unit: N*m, from: -1000, to: 1000, step: 100, skip: 0}
  Se: {unit: MPa, table: steels}
  Sse: {unit: MPa, is: 0.58 * Se, step: 5}
  Syt: {unit: MPa, table: steels}
  Kf: {from: 1.2, to: 1.7, step: 0.05}
positive: [d, Sse, Syt, Kf]
possible:
  - T_max >= T_min
require:
  - abs(T_min) <= 0.6 * T_max
  - 1.2 <= fos <= 4
steps:
  T_m:
    say: Mean torque, whose sense does not matter
    is: abs(cycle_mean(T_max, T_min))
    unit: N*m
  T_a:
    say: Torque amplitude
    is: cycle_amplitude(T_max, T_min)
    unit: N*m
  tau_m:
    say: Mean shear stress
    is: shaft_shear_stress(T_m, d)
    unit: MPa
  tau_a:
    say: Nominal amplitude of the shear stress
    is: shaft_shear_stress(T_a, d)
    unit: MPa
  tau_af:
    say: The keyway acts on the amplitude only
    is: Kf * tau_a
    unit: MPa
  Ssy:
    say: Yield strength in shear
    is: tresca_shear_yield(Syt)
    unit: MPa
  fos:
    say: In shear, the Soderberg line joins $Sse$ to $Ssy$
    is: soderberg_fos(tau_af, tau_m, Sse, Ssy)
    since: false
mistakes:
  range-as-amplitude:
    step: T_a
    is: T_max - T_min
    why: You used the whole range of the torque. The amplitude is half of it.
  mean-as-amplitude:
    step: T_a
    is: (T_max + T_min) / 2
    for: tau_a
    why: You used the mean torque. The amplitude is half the difference of the extremes, each with its sign.
  notch-left-out:
    step: tau_af
    is: tau_a
    why: You left out the keyway. Multiply the amplitude by $Kf$.
  tensile-yield-in-shear:
    step: Ssy
    is: Syt
    why: You used the tensile yield strength against a shear stress. The yield strength in shear is $Syt/2$.
  notch-on-mean-too:
    step: fos
    is: soderberg_fos(tau_af, Kf * tau_m, Sse, Ssy)
    why: You applied $Kf$ to the mean stress as well. Here it acts on the amplitude only.
figure: {kind: stress-cycle, axis: Torque, high: T_max, low: T_min}
stem: >
  The torque in the solid steel shaft of an agitator, of diameter {{ d }}, cycles between {{ T_min }} and
  {{ T_max }}.{% if T_min < 0 %} The negative sign shows a torque in the opposite sense.{% endif %}
questions:
  - ask: fos
    marks: 2
    difficulty: medium
    plausible: [0.5, 8]
    diagram: {kind: mean-stress-diagram, lines: soderberg, shear: true, mean: tau_m, amplitude: tau_af, endurance: Sse, Syt: Ssy, fos: fos}
    text: >
      A keyway has a fatigue stress concentration factor of {{ Kf }}, which applies to the amplitude only and is
      based on the full circular section. The endurance limit in shear, corrected for everything but the keyway, is
      {{ Sse }}. The tensile yield strength is {{ Syt }}, and the yield strength in shear is half of this. Find the
      factor of safety by the Soderberg line.
  - ask: tau_a
    idea: "The shear stress follows the torque, which swings by half its range on each side of the mean."
    marks: 1
    difficulty: easy
    text: Find the amplitude of the nominal shear stress at the surface of the shaft.
