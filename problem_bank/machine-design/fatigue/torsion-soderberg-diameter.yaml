id: torsion-soderberg-diameter
title: Diameter of a shaft under a fluctuating torque
topic: fatigue
idea: "A fluctuating torque causes a mean and an alternating shear stress, so Soderberg's line applies with both strengths taken in shear."
givens:
  T_max: {unit: kN*m, from: 2, to: 12, step: 0.5}
  T_min: {unit: kN*m, from: 0.5, to: 6, step: 0.5}
  Sut: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
  Se_prime: {unit: MPa, is: 0.5 * Sut}
  k_surface: {from: 0.72, to: 0.88, step: 0.02}
  k_size: {choose: [0.75, 0.78, 0.8]}
  k_load: {choose: [0.55, 0.58, 0.6]}
  Kt: {from: 1.3, to: 1.9, step: 0.05}
  q: {from: 0.7, to: 0.9, step: 0.05}
  fos: {choose: [1.5, 1.6, 1.75, 1.8, 2, 2.5]}
positive: [Syt, Se_prime, k_surface, k_size, k_load, fos]
possible:
  - T_max >= T_min
  - Kt >= 1
  - 0 <= q <= 1
require:
  - T_min <= 0.6 * T_max
  - 50 <= d <= 120
steps:
  Kf:
    say: Fatigue stress concentration factor
    is: fatigue_notch_factor(Kt, q)
  Sse:
    say: Endurance limit of the shaft in shear. Dividing it by $Kf$ puts the notch on the amplitude only
    is: k_surface * k_size * k_load * Se_prime / Kf
    unit: MPa
  Ssy:
    say: Yield strength in shear
    is: tresca_shear_yield(Syt)
    unit: MPa
  T_m:
    say: Mean torque, whose sense does not matter
    is: abs(cycle_mean(T_max, T_min))
    unit: kN*m
  T_a:
    say: Torque amplitude
    is: cycle_amplitude(T_max, T_min)
    unit: kN*m
  Zp:
    say: Put $tau = T / Zp$ in the Soderberg line, to find the polar section modulus
    is: soderberg_section(T_a, T_m, Sse, Ssy, fos)
    since: false
    unit: mm^3
  d:
    say: For a solid shaft, $Zp = pi * d^3 / 16$
    is: cbrt(16 * Zp / pi)
    unit: mm
  tau_m: {say: Mean stress at this size, is: T_m / Zp if Zp > 0 else 0 MPa, since: false, unit: MPa}
  tau_a: {say: Stress amplitude at this size, is: T_a / Zp if Zp > 0 else 0 MPa, since: false, unit: MPa}
mistakes:
  full-notch-factor:
    step: Kf
    is: Kt
    for: Sse
    why: You used $Kt$ itself. The notch sensitivity reduces it to $Kf = 1 + q * (Kt - 1)$.
  load-factor-left-out:
    step: Sse
    is: Sse / k_load
    why: You left out the load factor, which turns the endurance limit in bending into one in shear.
  multiplied-by-notch-factor:
    step: Sse
    is: Sse * Kf^2
    why: You multiplied the endurance limit by $Kf$. A notch lowers it, so divide.
  tensile-yield-in-shear:
    step: Ssy
    is: Syt
    why: You used the tensile yield strength against a shear stress. The yield strength in shear is $Syt/2$.
  range-as-amplitude:
    step: T_a
    is: T_max - T_min
    why: You used the whole range of the torque. The amplitude is half of it.
  bending-modulus:
    step: d
    is: cbrt(32 * Zp / pi)
    why: You used $pi * d^3 / 32$, which is the modulus in bending. In torsion it is $pi * d^3 / 16$.
stem: >
  The solid steel shaft of a crusher drive has a shoulder fillet, with a theoretical stress concentration factor
  in torsion of {{ Kt }} and a notch sensitivity of {{ q }}. A rotating-beam specimen of the steel has an endurance
  limit of {{ Se_prime }}. The surface finish factor is {{ k_surface }}, the size factor {{ k_size }} and the load
  factor for torsion {{ k_load }}. No other correction is needed.
questions:
  - ask: d
    marks: 2
    difficulty: hard
    figure: {kind: cycled-shoulder, load: torque, low: T_min, high: T_max, diameter: d}
    diagram: {kind: mean-stress-diagram, lines: soderberg, shear: true, mean: tau_m, amplitude: tau_a, endurance: Sse, Syt: Ssy, fos: fos}
    text: >
      The torque varies between {{ T_min }} and {{ T_max }} without changing its sense. The tensile yield strength
      is {{ Syt }}, and the yield strength in shear is half of this. Stress concentration affects the amplitude
      only. By the Soderberg line, find the smaller diameter $d$ at the shoulder for a factor of safety of
      {{ fos }}, without rounding up to a standard size.
  - ask: Sse
    idea: "The specimen is small, polished and tested in bending, so its endurance limit must be scaled down for each way in which the shaft differs."
    marks: 1
    difficulty: medium
    mistakes:
      one-not-taken-from-kt: {step: Kf, is: 1 + q * Kt, why: "You used $1 + q*Kt$. The notch sensitivity acts on $Kt - 1$."}
    text: Find the endurance limit of the shaft in completely reversed torsion, allowing for the fillet.
