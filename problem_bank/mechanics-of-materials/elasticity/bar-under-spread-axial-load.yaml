id: bar-under-spread-axial-load
title: A bar under an axial load that varies along it
topic: elasticity
idea: "Each section holds all the load that lies beyond it, so the force falls from the wall to zero at the free end."
tables:
  laws:
    columns: {law: "", n: ""}
    rows: [[grows linearly, 1], [grows parabolically, 2]]
givens:
  law: {table: laws}
  n: {table: laws, told_by: law}
  q0: {unit: kN/m, from: 20, to: 120, step: 5}
  L: {unit: m, from: 1.2, to: 3, step: 0.2}
  A: {unit: mm^2, from: 400, to: 1200, step: 100, default: 1000}
  E: {unit: GPa, choose: [70, 105, 120, 200, 210], default: 200}
  share: {choose: [0.25, 0.4, 0.5, 0.6]}
  x: {unit: m, is: share * L, step: 0.1, default: 0}
positive: [L, A, E]
possible: [n >= 0, 0 <= x <= L]
require: [20 MPa <= W / A <= 150 MPa]
steps:
  W:
    say: The axial force changes along the bar, so integrate. With $q = q0*(x/L)^n$, the whole load is the area under $q$
    is: q0 * L / (n + 1)
    unit: kN
  N:
    say: A section at $x$ holds all the load that lies beyond it
    is: W * (1 - (x / L)^(n + 1))
    unit: kN
  sigma: {say: Stress at that section, is: N / A, unit: MPa}
  x_bar:
    say: Each slice of load stretches only the length between itself and A, so the load acts as if at its centroid. For the power $n$ of $x$, that is at
    is: L * (n + 1) / (n + 2)
    unit: m
  delta: {say: Displacement of the free end, is: W * x_bar / (A * E), unit: mm}
  R_B:
    say: The wall at B pushes the whole length back by what a free end would move, so $R_B*L = W*x_bar$
    is: W * x_bar / L
    unit: kN
  R_A: {say: The wall at A takes the rest, is: W - R_B, unit: kN}
mistakes:
  peak-intensity:
    step: W
    is: q0 * L
    why: You used the greatest intensity over the whole length. The load is the area under $q$.
  parabola-as-triangle: {step: W, is: q0 * L / 2, when: n == 2, why: You took the area under the parabola as that of a triangle.}
  load-at-the-end:
    step: x_bar
    is: L
    for: delta
    why: You put the whole load at the free end. Only the section at A carries all of it.
  load-at-the-middle:
    step: x_bar
    is: L / 2
    why: You put the load at mid-length, which is right only for a uniform load.
  centroid-from-far-end:
    step: x_bar
    is: L - x_bar
    why: You measured the centroid of the load from B. The length that it stretches runs from A.
  load-behind-the-section:
    step: N
    is: W - N
    why: You took the load between A and the section. That goes straight to the wall; the section holds the load beyond it.
  whole-load: {step: N, is: W, why: Only the section at the wall carries the whole load.}
  falls-linearly:
    step: N
    is: W * (1 - x / L)
    why: You let the force fall linearly, which is right only for a uniform load.
  local-intensity:
    step: N
    is: q0 * (x / L)^n * (L - x)
    why: You used the intensity at the section for all the length beyond it. It goes on growing.
figure:
  kind: drawing
  says: A bar AB, fixed to a wall at A, with a load spread along its axis towards the free end B.
  height: 70
  parts:
    - &body {kind: shape, points: [[0, -0.5], [10, 0.5]], fill: body}
    - &wall {kind: ground, from: [0, 1.3], to: [0, -1.3]}
    - &f1 {kind: force, at: [1.2, 0], angle: 0, pull: true, length: 12}
    - &f2 {kind: force, at: [3.4, 0], angle: 0, pull: true, length: 17}
    - &f3 {kind: force, at: [5.6, 0], angle: 0, pull: true, length: 22}
    - &f4 {kind: force, at: [7.8, 0], angle: 0, pull: true, length: 27}
    - &q {kind: label, at: [6, 0.5], side: up, text: $q$}
    - &a {kind: label, at: [0.4, 0.5], side: up, text: A}
    - &b {kind: label, at: [9.6, 0.5], side: up, text: B}
    - &x1 {kind: line, points: [[0, 1.7], [2, 1.7]], arrow: end, pen: thin}
    - &x2 {kind: label, at: [2, 1.7], side: right, text: $x$}
    - &span {kind: dimension, from: [0, -0.5], to: [10, -0.5], side: down, offset: 24, label: L}
stem: >
  A uniform bar AB of length {{ L }} is fixed at A and free at B. An axial load, towards B, is spread along it. Its
  intensity {{ law }}: {% if n == 1 %}$q = q0*x/L${% else %}$q = q0*(x/L)^2${% endif %}, where $x$ is measured from A.
questions:
  - ask: sigma
    marks: 2
    text: The section has an area of {{ A }}, and $q0$ = {{ q0 }}. Find the stress at $x$ = {{ x }}.
  - ask: delta
    marks: 2
    decimals: 3
    text: The section has an area of {{ A }}, Young's modulus is {{ E }} and $q0$ = {{ q0 }}. Find the displacement of B.
  - id: between-walls
    idea: "The bar cannot change its length, so the wall at B must undo the movement that a free end would have."
    ask: R_A
    marks: 2
    difficulty: hard
    without: [peak-intensity]
    mistakes:
      one-wall: {step: R_A, is: W, why: You gave A the whole load. The wall at B takes a share.}
      intensity-at-middle:
        step: W
        is: q0 * L / 4
        when: n == 2
        why: "You took the intensity at mid-length as the mean. That holds only for a linear variation."
    figure:
      kind: drawing
      says: A bar AB, fixed to walls at both ends, with a load spread along its axis towards B.
      height: 70
      parts: [*body, *wall, {kind: ground, from: [10, -1.3], to: [10, 1.3]}, *f1, *f2, *f3, *f4, *q, *a, *b, *x1, *x2, *span]
    stem: >
      A uniform elastic bar AB of length {{ L }} is fixed to rigid walls at both ends, free of stress. An axial load,
      towards B, is then spread along it. Its intensity {{ law }}:
      {% if n == 1 %}$q = q0*x/L${% else %}$q = q0*(x/L)^2${% endif %}, where $x$ is measured from A.
    text: Find the size of the reaction at A if $q0$ = {{ q0 }}.
  - id: displacement-in-symbols
    ask: delta
    form: symbolic
    marks: 2
    text: The section has an area {{ A }}, Young's modulus is {{ E }}, and {{ q0 }} is a constant. What is the displacement of B?
  - id: intensity-from-displacement
    ask: q0
    knowing: [delta]
    marks: 2
    text: The section has an area of {{ A }}, and Young's modulus is {{ E }}. B moves by {{ delta }}. Find $q0$.
  - id: force-diagram
    in_symbols: true
    require: [n == 1]
    text: The intensity at B is {{ q0 }}. With tension drawn upward, which diagram shows the axial force $N$ from A to B?
    draw:
      kind: drawing
      says: The axial force along the bar.
      width: 120
      height: 50
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $N$}}
        - {kind: curve, over: x, from: 0, to: L, y: N, shaded: true}
