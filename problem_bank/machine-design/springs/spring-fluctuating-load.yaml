id: spring-fluctuating-load
title: Helical spring under a fluctuating load
topic: springs
idea: "The stress in the wire follows the load, so it has a steady mean and an alternating part, each found from its own part of the load."
tables:
  wires:
    columns: {Ssu: MPa, Ssy: MPa, Sse: MPa, S_0: MPa}
    rows:
      - [870, 580, 190, 310]
      - [940, 630, 200, 330]
      - [1000, 680, 210, 350]
      - [1070, 720, 230, 380]
      - [1140, 760, 240, 400]
givens:
  d: {unit: mm, choose: [3, 3.5, 4, 4.5, 5, 6, 7, 8]}
  D: {unit: mm, from: 20, to: 64, step: 2}
  P_min: {unit: N, from: 40, to: 500, step: 20}
  P_max: {unit: N, from: 100, to: 1200, step: 20}
  Sse: {unit: MPa, table: wires, default: 200}
  Ssu: {unit: MPa, table: wires, default: 1000}
  S_0: {unit: MPa, table: wires, default: 350}
  Ssy: {unit: MPa, table: wires, default: 700}
positive: [d, D, Sse, Ssu, S_0, Ssy]
possible:
  - d < D
  - 0 <= P_min < P_max
require:
  - 5 * d <= D <= 9 * d
  - 0.25 * P_max <= P_min <= 0.65 * P_max
  - 1.15 <= fos_goodman <= 2.6
steps:
  C:
    say: Spring index
    is: spring_index(D, d)
  P_m:
    say: Mean load
    is: cycle_mean(P_max, P_min)
    unit: N
  P_a:
    say: Amplitude of the load
    is: cycle_amplitude(P_max, P_min)
    unit: N
  K_s:
    say: Factor for direct shear
    is: spring_direct_shear_factor(C)
  K_w:
    say: Wahl's factor
    is: wahl_factor(C)
  tau_m:
    say: Mean shear stress
    is: K_s * helical_spring_stress(P_m, D, d)
    unit: MPa
  tau_a:
    say: Amplitude of the shear stress
    is: K_w * helical_spring_stress(P_a, D, d)
    unit: MPa
  fos_goodman:
    say: Goodman's line in shear
    is: goodman_fos(tau_a, tau_m, Sse, Ssu)
  fos_pulsating:
    say: The line runs from a mean and an amplitude of $S_0/2$ to a steady stress of $Ssy$
    is: spring_pulsating_fos(tau_a, tau_m, S_0, Ssy)
mistakes:
  range-as-amplitude:
    step: P_a
    is: P_max - P_min
    why: You used the range of the load. The amplitude is half of it.
  wahl-left-out:
    step: tau_a
    is: helical_spring_stress(P_a, D, d)
    why: You left Wahl's factor out of the amplitude.
  peak-as-mean:
    step: P_m
    is: P_max
    why: You used the greatest load as the mean.
  mean-left-out:
    step: fos_goodman
    is: Sse / tau_a
    why: You left out the mean stress, which lowers the amplitude that the wire can endure.
  pulsating-as-reversed:
    step: fos_pulsating
    is: soderberg_fos(tau_a, tau_m, S_0, Ssy)
    why: You used $S_0$ as a reversed amplitude. It is the peak of a cycle whose amplitude and mean are each half of it.
figure:
  - {kind: helical-spring, coil: D, wire: d}
  - {kind: stress-cycle, high: P_max, low: P_min, axis: Load}
stem: >
  The load on a valve spring varies between {{ P_min }} and {{ P_max }}. The wire diameter is {{ d }}, and the mean coil
  diameter is {{ D }}. With $C$ as the spring index, apply Wahl's factor, $(4*C - 1)/(4*C - 4) + 0.615/C$, to the
  amplitude of the stress.
questions:
  - ask: tau_a
    marks: 1
    difficulty: medium
    text: Find the amplitude of the shear stress in the wire.
  - ask: fos_goodman
    marks: 2
    difficulty: medium
    diagram: {kind: mean-stress-diagram, lines: [goodman], mean: tau_m, amplitude: tau_a, endurance: Sse, Sut: Ssu, fos: fos_goodman, shear: true}
    text: >
      Apply the factor $1 + 0.5/C$ to the mean. In shear, the wire has a corrected, completely reversed endurance limit
      of {{ Sse }} and an ultimate strength of {{ Ssu }}. Find the factor of safety by the Goodman line, with the mean
      and the amplitude growing in proportion.
  - ask: fos_pulsating
    marks: 2
    difficulty: hard
    text: >
      Apply the factor $1 + 0.5/C$ to the mean. The wire just endures a shear stress that cycles from zero to
      {{ S_0 }}, and yields in shear at {{ Ssy }}. On a plot of amplitude against mean, take the failure line as straight
      between these two states. Find the factor of safety, with the mean and the amplitude growing in proportion.
