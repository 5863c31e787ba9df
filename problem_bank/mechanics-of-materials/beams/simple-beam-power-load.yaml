id: simple-beam-power-load
title: A simple beam whose load is a power of x
topic: beams
idea: "A varying load is a row of small forces $w*dx$, so integrals give its total and its moment."
givens:
  w0: {unit: kN/m, from: 12, to: 60, step: 3, symbol: w_0}
  L: {unit: m, from: 3, to: 9, step: 0.5}
  n: {choose: [2, 3]}
positive: [w0, L, n]
steps:
  W:
    say: The total load is the integral of the intensity over the span
    is: w0 * L / (n + 1)
    unit: kN
  RB:
    say: Take moments about A. Then $R_B*L$ is the integral of $x$ times the intensity
    is: w0 * L / (n + 2)
    unit: kN
    symbol: R_B
  RA:
    say: The vertical forces balance
    is: W - RB
    unit: kN
    symbol: R_A
  x0:
    say: The moment peaks at $x_0$, where the load to the left, $W*(x_0/L)^(n + 1)$, equals $R_A$
    is: L * (RA / W)^(1 / (n + 1))
    unit: m
  M_max:
    say: That load acts $x_0/(n + 2)$ from the section, so the moment there is
    is: RA * x0 * (n + 1) / (n + 2)
    unit: kN*m
mistakes:
  as-triangle:
    step: W
    is: w0 * L / 2
    also: {RB: w0 * L / 3, x0: L / sqrt(3), M_max: w0 * L^2 / (9 * sqrt(3))}
    why: You treated the load as a triangle. Integrate the given function.
  shared-equally:
    step: RB
    is: W / 2
    why: You shared the load equally. More of it lies near B.
  peak-at-middle:
    step: M_max
    is: RA * L / 2 - w0 * L^2 / (2^(n + 2) * (n + 1) * (n + 2))
    why: You took the moment at mid-span. It peaks where the shear force is zero.
  as-point-load:
    step: M_max
    is: RA * L * (n + 1) / (n + 2)
    why: You replaced the whole load by its resultant. That is valid for the reactions only.
  load-left-out:
    step: M_max
    is: RA * x0
    why: You left out the moment of the load to the left of the section.
figure:
  kind: drawing
  says: A simply supported beam AB under a load that grows along a curve from zero at A.
  parts:
    - {kind: curve, over: s, from: 0, to: L, y: 0.25 * L * (s / L)^n, shaded: true}
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: line, points: [[0.7 * L, 0.25 * L * 0.7^n], [0.7 * L, 0.012 * L]], arrow: end, pen: thin}
    - {kind: line, points: [[0.85 * L, 0.25 * L * 0.85^n], [0.85 * L, 0.012 * L]], arrow: end, pen: thin}
    - {kind: line, points: [[L, 0.25 * L], [L, 0.012 * L]], arrow: end, pen: thin}
    - {kind: label, at: [L, 0.25 * L], side: up, label: w0}
    - {kind: support, at: [0, 0], type: pin, text: A}
    - {kind: support, at: [L, 0], type: roller, text: B}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: down, offset: 32, label: L}
stem: >
  A light beam AB of span $L$ = {{ L }} is simply supported. At a distance $x$ from A it carries a downward load
  $w_0*(x/L)^n$ per unit length, with $w_0$ = {{ w0 }} and $n$ = {{ n }}.
questions:
  - ask: M_max
    marks: 2
    difficulty: hard
    text: Find the greatest bending moment.
    mistakes:
      load-arm-halved:
        step: M_max
        is: RA * x0 / 2
        why: You put the load to the left of the section at the middle of that length. It lies nearer the section.
      load-arm-from-a:
        step: M_max
        is: RA * x0 / (n + 2)
        why: You measured the arm of the load to the left of the section from A, and not from the section.
  - id: reaction-in-symbols
    ask: RA
    form: symbolic
    numbers: [n]
    without: [as-triangle]
    mistakes:
      other-end:
        step: RA
        is: RB
        why: That is the reaction at B, the heavily loaded end.
      whole-load:
        step: RA
        is: W
        why: That is the whole load, which the two supports share.
      triangle:
        step: RA
        is: w0 * L / 6
        when: n == 3
        why: You treated the load as a triangle. Integrate the given function.
    stem: >
      A light beam AB of span {{ L }} is simply supported. At a distance $x$ from A it carries a downward load
      $w_0*(x/L)^n$ per unit length, with $n$ = {{ n }}.
    text: What is the reaction at A?
