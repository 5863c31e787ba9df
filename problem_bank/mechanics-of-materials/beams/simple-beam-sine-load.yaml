id: simple-beam-sine-load
title: A simple beam under a half sine wave of load
topic: beams
idea: "Integrating the load gives the shear force, and integrating again gives the moment, which by symmetry peaks at mid-span."
givens:
  w0: {unit: kN/m, from: 4, to: 40, step: 1, symbol: w_0}
  L: {unit: m, from: 3, to: 9, step: 0.5}
positive: [w0, L]
steps:
  R:
    say: The load is symmetric, so each reaction is the integral of the intensity over half the span
    is: w0 * L / pi
    unit: kN
  M_max:
    say: The shear force is $R*cos(pi*x/L)$. Its area from A to mid-span is the greatest moment
    is: R * L / pi
    unit: kN*m
mistakes:
  as-uniform:
    step: M_max
    is: w0 * L^2 / 8
    why: You took the peak intensity as acting over the whole span.
  spread-evenly:
    step: M_max
    is: R * L / 4
    why: You spread the total load evenly. More of it lies near mid-span.
  as-point-load:
    step: M_max
    is: R * L / 2
    why: You put the whole load at mid-span.
  as-triangle:
    step: M_max
    is: w0 * L^2 / 12
    why: You treated the sine wave as a triangle.
figure:
  kind: drawing
  says: A simply supported beam AB under a load shaped as half a sine wave.
  parts:
    - {kind: curve, over: s, from: 0, to: L, y: 0.18 * L * sin(pi * s / L), shaded: true}
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: line, points: [[0.25 * L, 0.127 * L], [0.25 * L, 0.012 * L]], arrow: end, pen: thin}
    - {kind: line, points: [[0.5 * L, 0.18 * L], [0.5 * L, 0.012 * L]], arrow: end, pen: thin}
    - {kind: line, points: [[0.75 * L, 0.127 * L], [0.75 * L, 0.012 * L]], arrow: end, pen: thin}
    - {kind: label, at: [L / 2, 0.18 * L], side: up, label: w0}
    - {kind: support, at: [0, 0], type: pin, text: A}
    - {kind: support, at: [L, 0], type: roller, text: B}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: down, offset: 32, label: L}
stem: >
  A light, simply supported beam AB carries a downward load $w_0*sin(pi*x/L)$ per unit length, where $x$ is measured
  from A and $L$ is the span.
questions:
  - id: moment-in-symbols
    ask: M_max
    form: symbolic
    marks: 2
    text: What is the greatest bending moment?
  - id: peak-intensity
    ask: w0
    knowing: [M_max]
    marks: 2
    text: The span is {{ L }}, and the greatest bending moment is {{ M_max }}. Find $w_0$.
    mistakes:
      one-pi-lost:
        step: M_max
        is: R * L
        why: You divided by $pi$ only once. Each of the two integrations brings in $L/pi$.
      half-peak-spread:
        step: M_max
        is: w0 * L^2 / 16
        why: You took the mean intensity as half the peak, and spread it evenly.
