id: spring-propped-cantilever
title: A cantilever whose end rests on a spring
topic: deflection
idea: "The tip and the spring move together, so the beam and the spring resist the load side by side."
givens:
  P: {unit: kN, from: 4, to: 30, step: 1, default: 0}
  w: {unit: kN/m, from: 4, to: 20, step: 1, default: 0}
  k: {unit: kN/m, from: 200, to: 2000, step: 100}
  L: {unit: m, from: 2, to: 3.5, step: 0.25}
  E: {unit: GPa, choose: [200, 205, 210]}
  I: {unit: cm^4, from: 1000, to: 4000, step: 200}
positive: [L, E, I]
possible:
  - k >= 0
require:
  - 0.4 * k_beam <= k <= 3 * k_beam
  - abs(k - k_beam) >= 0.15 * k_beam
steps:
  k_beam:
    say: Stiffness of the cantilever at its tip
    is: cantilever_tip_stiffness(E, I, L)
    unit: kN/m
  delta:
    say: The tip and the spring move together, so their stiffnesses add
    is: P / (k_beam + k)
    unit: mm
  F:
    say: Force in the spring
    is: k * delta
    unit: kN
  delta_free:
    say: Without the spring the tip would drop by
    is: cantilever_uniform_load_deflection(w, L, E, I)
    unit: mm
  R:
    say: The spring lifts the tip by $R/k_beam$, and what is left is its own shortening, $R/k$
    is: delta_free * k * k_beam / (k + k_beam)
    unit: kN
mistakes:
  springs-in-series:
    step: delta
    is: P / k + P / k_beam
    for: delta
    why: You put the beam and the spring in series. They share one deflection, and so act in parallel.
  beam-left-out:
    step: delta
    is: P / k
    why: You gave the whole load to the spring. The beam carries part of it to the wall.
  spring-left-out:
    step: delta
    is: P / k_beam
    why: You used the deflection of the beam without the spring.
  prop-as-rigid:
    step: R
    is: 3 * w * L / 8
    why: That is the reaction of a rigid prop. A spring gives way, and takes less.
  free-deflection-on-spring:
    step: R
    is: k * delta_free
    why: You shortened the spring by the whole free deflection. Its own force lifts the tip.
  beam-share:
    step: F
    is: P - F
    why: That is the share that the beam carries to the wall.
  shared-equally-at-tip:
    step: F
    is: P / 2
    why: You shared the load equally. The shares follow the stiffnesses.
  load-at-tip:
    step: delta_free
    is: 8 * delta_free / 3
    why: You put the whole load at the tip.
  shares-swapped:
    step: R
    is: delta_free * k_beam^2 / (k + k_beam)
    why: You swapped the stiffnesses in sharing the force of a rigid prop. A stiffer spring takes more.
figure: {kind: spring-propped-cantilever, length: L, stiffness: k, load: P}
stem: >
  The free end of a light steel cantilever, {{ L }} long, rests on a vertical spring of stiffness {{ k }}. The spring is
  unstressed when the beam is unloaded. Young's modulus is {{ E }}, and the second moment of area is {{ I }}.
questions:
  - ask: delta
    marks: 2
    mistakes:
      stiffnesses-subtracted:
        step: delta
        is: P / abs(k_beam - k)
        why: You subtracted the stiffnesses. Both the beam and the spring resist the load.
      spread-load-divisor:
        step: k_beam
        is: 8 * E * I / L^3
        why: You used the divisor 8, which is for a load spread along the beam.
      simple-span-stiffness:
        step: k_beam
        is: 48 * E * I / L^3
        why: You used $48*E*I/L^3$, which is for the middle of a simply supported beam.
      shared-equally:
        step: delta
        is: P / (2 * k)
        why: You gave half the load to the spring. The shares follow the stiffnesses.
    require: 30 MPa <= (P - F) * L * 100 mm / I <= 160 MPa
    text: Find the deflection of that end under a downward load of {{ P }} there.
  - ask: F
    marks: 2
    require: 30 MPa <= (P - F) * L * 100 mm / I <= 160 MPa
    text: A downward load of {{ P }} acts at that end. Find the force in the spring.
    mistakes:
      spread-load-divisor:
        step: k_beam
        is: 8 * E * I / L^3
        why: You used the divisor 8, which is for a load spread along the beam.
  - ask: R
    marks: 2
    difficulty: hard
    require: 30 MPa <= (w * L / 2 - R) * L * 100 mm / I <= 160 MPa
    figure: {kind: spring-propped-cantilever, length: L, stiffness: k, load: w, spread: true}
    text: A uniform load of {{ w }} is placed over the whole length. Find the force in the spring.
    mistakes:
      load-at-its-centre:
        step: delta_free
        is: 5 * delta_free / 6
        why: You put the whole load at mid-length, which deflects the tip less.
      as-simple-span:
        step: delta_free
        is: 5 * w * L^4 / (384 * E * I)
        why: You used the deflection of a simply supported beam.
  - id: deflection-in-symbols
    ask: delta
    form: symbolic
    marks: 2
    key: P * L^3 / (3 * E * I + k * L^3)
    wrong:
      springs-in-series: P / k + P * L^3 / (3 * E * I)
      spring-reversed: P * L^3 / (3 * E * I - k * L^3)
      spread-stiffness: P * L^3 / (8 * E * I + k * L^3)
    without: [beam-left-out, spring-left-out]
    mistakes:
      spring-reversed:
        step: delta
        is: P / (k_beam - k)
        why: You let the spring push the tip down. It resists the load.
      spread-stiffness:
        step: k_beam
        is: 8 * E * I / L^3
        why: You used the divisor 8, which is for a load spread along the beam.
    require: [k < k_beam]
    stem: >
      The tip of a light cantilever of length {{ L }} rests on an unstressed spring of stiffness {{ k }}. The beam has
      Young's modulus {{ E }} and second moment of area {{ I }}.
    text: How far does the tip deflect under a downward load {{ P }} there?
  - id: spring-for-deflection
    ask: k
    knowing: [delta]
    marks: 2
    require: 30 MPa <= (P - F) * L * 100 mm / I <= 160 MPa
    without: [springs-in-series, spring-left-out]
    mistakes:
      beam-added:
        step: k
        is: P / delta + 3 * E * I / L^3
        why: You added the beam's stiffness to the total. The spring supplies only what the beam lacks.
      spread-stiffness:
        step: k_beam
        is: 8 * E * I / L^3
        when: P / delta > 8.5 * E * I / L^3
        why: You used the divisor 8, which is for a load spread along the beam.
      shared-equally:
        step: k
        is: P / (2 * delta)
        why: You gave half the load to the spring. The shares follow the stiffnesses.
      beam-stiffness:
        step: k
        is: 3 * E * I / L^3
        why: That is the stiffness of the beam alone.
    stem: >
      The tip of a light steel cantilever, {{ L }} long, rests on an unstressed spring. Young's modulus is {{ E }},
      and the second moment of area is {{ I }}.
    text: A downward load of {{ P }} at the tip deflects it by {{ delta }}. Find the stiffness of the spring.
