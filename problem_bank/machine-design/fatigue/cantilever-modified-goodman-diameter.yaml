id: cantilever-modified-goodman-diameter
title: Diameter of a filleted cantilever by the modified Goodman diagram
topic: fatigue
idea: "The load fixes the ratio of the mean stress to the amplitude, so the limit is wherever that load line first meets the Goodman line or the yield line."
givens:
  P_max: {unit: N, from: 600, to: 3000, step: 100}
  P_min: {unit: N, from: -1000, to: 2500, step: 100, skip: 0}
  L: {unit: mm, from: 100, to: 300, step: 10}
  Sut: {unit: MPa, table: steels}
  Syt: {unit: MPa, table: steels}
  k_surface: {from: 0.7, to: 0.86, step: 0.02}
  k_size: {choose: [0.85, 0.9]}
  k_reliability: {choose: [0.814, 0.868, 0.897]}
  Kt: {from: 1.3, to: 1.9, step: 0.05}
  q: {from: 0.7, to: 0.9, step: 0.05}
  fos: {choose: [1.5, 1.75, 2, 2.25, 2.5]}
positive: [L, Sut, Syt, k_surface, k_size, k_reliability, fos]
possible:
  - P_max >= P_min
  - Syt <= Sut
  - Kt >= 1
  - 0 <= q <= 1
require:
  - -0.6 * P_max <= P_min <= 0.86 * P_max
  - 12 mm <= d <= L / 5
steps:
  Kf:
    say: Fatigue stress concentration factor
    is: fatigue_notch_factor(Kt, q)
  Se_prime:
    say: Endurance limit of the specimen
    is: specimen_endurance_limit(Sut)
    unit: MPa
  Se:
    say: Endurance limit at the fillet. Dividing by $Kf$ puts the notch on the amplitude only
    is: k_surface * k_size * k_reliability * Se_prime / Kf
    unit: MPa
  P_m:
    say: Mean load, whose sense does not matter in a round section
    is: abs(cycle_mean(P_max, P_min))
    unit: N
  P_a:
    say: Load amplitude
    is: cycle_amplitude(P_max, P_min)
    unit: N
  r:
    say: Stress is proportional to load, so along the load line $sigma_m = r * sigma_a$, where
    is: P_m / P_a if P_a > 0 else inf
    since: false
  Sa_goodman:
    say: Amplitude at which the load line meets the Goodman line
    is: 1 / (1 / Se + r / Sut)
    unit: MPa
  Sa_yield:
    say: Amplitude at which it meets the yield line, $sigma_a + sigma_m = Syt$
    is: Syt / (1 + r)
    unit: MPa
  Sa:
    say: The nearer limit governs
    is: min(Sa_goodman, Sa_yield)
    unit: MPa
  Sm:
    say: Mean stress at that limit
    is: r * Sa if P_a > 0 else Syt
    since: false
    unit: MPa
  sigma_a:
    say: Permissible amplitude
    is: Sa / fos
    unit: MPa
  sigma_m:
    say: Permissible mean stress
    is: Sm / fos
    unit: MPa
  M_a:
    say: Amplitude of the bending moment at the fillet
    is: P_a * L
    unit: N*m
  d:
    say: Diameter for that amplitude
    is: round_bending_diameter(M_a, sigma_a) if P_a > 0 else round_bending_diameter(P_m * L, Syt / fos)
    since: false
    unit: mm
mistakes:
  full-notch-factor:
    step: Kf
    is: Kt
    for: Se
    why: You used $Kt$ itself. The notch sensitivity reduces it to $Kf = 1 + q * (Kt - 1)$.
  notch-left-out:
    step: Se
    is: Se * Kf
    when: Sa_goodman < 0.9 * Sa_yield
    why: You left out the fillet. Divide the endurance limit by $Kf$.
  half-left-out:
    step: Se_prime
    is: Sut
    for: Se
    why: You applied the factors to $Sut$. They apply to the endurance limit of the specimen, which is half of it.
  range-as-amplitude:
    step: P_a
    is: P_max - P_min
    why: You used the whole range of the load. The amplitude is half of it.
  soderberg-line:
    step: Sa
    is: 1 / (1 / Se + r / Syt)
    why: You joined $Se$ to $Syt$, which is the Soderberg line. Check the Goodman line and the yield line separately.
  yield-not-checked:
    step: Sa
    is: Sa_goodman
    when: Sa_yield < 0.96 * Sa_goodman
    why: You used the Goodman line alone. Here the load line meets the yield line first.
  yield-alone:
    step: Sa
    is: Sa_yield
    when: Sa_goodman < 0.96 * Sa_yield
    why: You used the yield line alone. Here the load line meets the Goodman line first.
  torsion-formula:
    step: d
    is: shaft_diameter(M_a, sigma_a)
    why: You used 16 in the formula, as for torsion. In bending the stress is $32 * M / (pi * d^3)$.
diagram: {kind: mean-stress-diagram, lines: [goodman, yield], mean: sigma_m, amplitude: sigma_a, endurance: Se, Sut: Sut, Syt: Syt, fos: fos}
stem: >
  A stepped round steel spindle is held as a cantilever, and does not rotate. Its critical section is at the shoulder
  fillet, where the theoretical stress concentration factor is {{ Kt }} and the notch sensitivity {{ q }}. The
  ultimate tensile strength is {{ Sut }}, and the endurance limit of a rotating-beam specimen is half of this. The
  surface finish factor is {{ k_surface }}, the size factor {{ k_size }} and the reliability factor
  {{ k_reliability }}. No other correction is needed.
questions:
  - ask: d
    marks: 2
    difficulty: hard
    figure: {kind: cycled-cantilever, low: P_min, high: P_max, arm: L, diameter: d}
    text: >
      A transverse load at the free end, {{ L }} from the fillet, cycles between {{ P_min }} and {{ P_max }},
      downward being positive. The steel yields at {{ Syt }}. Use the modified Goodman diagram, with stress
      concentration on the amplitude only and with nominal stresses for the yield line. Find the smaller diameter
      $d$ for a factor of safety of {{ fos }}, without rounding up to a standard size.
  - ask: Sa
    marks: 2
    difficulty: hard
    figure: {kind: cycled-cantilever, low: P_min, high: P_max}
    diagram: {kind: mean-stress-diagram, lines: [goodman, yield], mean: Sm, amplitude: Sa, endurance: Se, Sut: Sut, Syt: Syt}
    mistakes:
      notch-on-mean-too: {step: Sa_goodman, is: 1 / (1 / Se + Kf * r / Sut), when: Sa_goodman < Sa_yield and r > 0.5, why: "You applied $Kf$ to the mean stress as well. Here it acts on the amplitude only."}
    text: >
      A transverse load at the free end cycles between {{ P_min }} and {{ P_max }}, downward being positive. The
      steel yields at {{ Syt }}. Use the modified Goodman diagram, with stress concentration on the amplitude only
      and with nominal stresses for the yield line. If both limits of the load grow in proportion, find the nominal stress
      amplitude at which the limit of the diagram is reached.
  - ask: Se
    idea: "The spindle is rougher and larger than a polished specimen and has a fillet, and each of these scales its endurance limit down."
    marks: 1
    difficulty: medium
    diagram: none
    mistakes:
      one-not-taken-from-kt: {step: Kf, is: 1 + q * Kt, why: "You used $1 + q*Kt$. The notch sensitivity acts on $Kt - 1$."}
      limit-as-range: {step: Se, is: Se / 2, why: "You halved the result, as if it were a range of stress. An endurance limit is already an amplitude."}
    text: Find the endurance limit of the spindle in completely reversed bending, allowing for the fillet.
