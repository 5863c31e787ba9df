id: bar-with-varying-temperature
title: A bar whose rise in temperature varies along it
topic: thermal-stress
idea: "Each slice expands by its own rise in temperature, but one thrust runs through the whole bar and shortens every slice alike."
tables:
  laws:
    columns: {law: "", n: ""}
    rows: [[linearly, 1], [parabolically, 2], [cubically, 3]]
givens:
  law: {table: laws}
  n: {table: laws, told_by: law}
  name: {table: metals}
  E: {unit: GPa, table: metals, default: 200}
  alpha: {unit: 1/degC, table: metals}
  L: {unit: mm, from: 400, to: 1200, step: 100, default: 1000}
  theta_0: {unit: degC, from: 60, to: 200, step: 10, temperature: difference}
  k: {unit: kN/mm, from: 40, to: 240, step: 20, default: 100}
  A: {unit: mm^2, from: 600, to: 1500, step: 100, default: 1000}
  x: {unit: mm, is: L / 2, default: 0}
positive: [E, alpha, L, k, A]
possible: [n >= 0, 0 <= x <= L]
require: [sigma <= 180]
steps:
  theta_m:
    say: Each slice expands by its own rise, so the bar expands as if heated by the mean rise. For $theta = theta_0*(x/L)^n$ that is
    is: theta_0 / (n + 1)
    unit: degC
    temperature: difference
  delta: {say: Free expansion, is: alpha * theta_m * L, unit: mm}
  sigma:
    say: By equilibrium the compressive stress is the same at every section. It must undo the free expansion
    is: E * alpha * theta_m
    unit: MPa
  u_T:
    say: The free expansion of the length from A to $x$ is the integral of $alpha*theta$ over it
    is: alpha * theta_m * L * (x / L)^(n + 1)
    unit: um
  u: {say: "Take away that length's elastic shortening, whose strain is $alpha*theta_m$", is: u_T - alpha * theta_m * x, unit: um}
  F:
    say: One thrust shortens the bar and the spring, and together they take up the free expansion
    is: delta / (L / (A * E) + 1 / k)
    unit: kN
mistakes:
  peak-rise: {step: theta_m, is: theta_0, why: You used the greatest rise for the whole bar. Only the end B has it.}
  mean-of-ends: {step: theta_m, is: theta_0 / 2, when: n > 1, why: You averaged the rises at the two ends. That holds only for a linear variation.}
  rise-at-middle:
    step: theta_m
    is: theta_0 / 2^n
    when: n > 1
    why: You used the rise at mid-length. It equals the mean only for a linear variation.
  area-above-curve:
    step: theta_m
    is: theta_0 * n / (n + 1)
    when: n > 1
    why: You took the area above the curve of $theta$. The mean comes from the area beneath it.
  free-movement: {step: u, is: u_T, why: That is the movement in a free bar. The thrust of the walls also shortens this length.}
  shortening-only: {step: u, is: u - u_T, why: That is the elastic shortening alone. The length also expands.}
  shortening-added: {step: u, is: 2 * u_T - u, why: "You added the elastic strain. The bar is in compression, so subtract it."}
  rigid-spring: {step: F, is: delta * A * E / L, why: You treated the spring as a rigid wall.}
  rigid-bar: {step: F, is: k * delta, why: You gave the spring the whole free expansion. The thrust also shortens the bar.}
figure:
  kind: drawing
  says: A bar AB between two walls. Above it, the rise in temperature grows from zero at A to its greatest at B.
  height: 90
  parts:
    - &body {kind: shape, points: [[0, -0.4], [10, 0.4]], fill: body}
    - &wall {kind: ground, from: [0, 1], to: [0, -1]}
    - {kind: ground, from: [10, -1], to: [10, 1]}
    - &base {kind: line, points: [[0, 1.6], [10, 1.6], [10, 3.4]], pen: thin}
    - &rise {kind: curve, over: z, from: 0, to: 10, y: 1.6 + 1.8 * (z / 10)^n}
    - &peak {kind: label, at: [10, 3.4], side: right, label: theta_0}
    - &a {kind: label, at: [0.5, 0.4], side: up, text: A}
    - &b {kind: label, at: [9.5, 0.4], side: up, text: B}
    - &span {kind: dimension, from: [0, -0.4], to: [10, -0.4], side: down, offset: 20, label: L}
stem: >
  A uniform {{ name }} bar AB of length {{ L }} is fixed between rigid walls, free of stress. Its temperature is then
  raised by an amount that grows {{ law }} from zero at A to {{ theta_0 }} at B:
  {% if n == 1 %}$theta = theta_0*x/L${% elif n == 2 %}$theta = theta_0*(x/L)^2${% else %}$theta = theta_0*(x/L)^3${% endif %}, with $x$ measured from A.
  Its coefficient of expansion is {{ alpha }}, and it stays straight and elastic.
questions:
  - ask: sigma
    marks: 2
    decoys: [L]
    require: [n > 1]
    text: "Young's modulus is {{ E }}. Find the size of the axial stress at mid-length."
    mistakes:
      shared-by-walls:
        step: sigma
        is: sigma / 2
        why: "You shared the stress between the two walls. Every section carries the whole force."
  - ask: u
    marks: 2
    difficulty: hard
    text: Find the displacement of the section at $x$ = {{ x }}, taken as positive towards B.
  - id: stress-in-symbols
    ask: sigma
    form: symbolic
    decoys: [L]
    require: [n > 1]
    text: Young's modulus is {{ E }}. What is the size of the axial stress?
  - id: rise-from-stress
    ask: theta_0
    knowing: [sigma]
    marks: 2
    decoys: [L]
    require: [n > 1]
    text: Young's modulus is {{ E }}, and the compressive stress at A is found to be {{ sigma }}. Find $theta_0$.
    mistakes:
      shared-by-walls:
        step: sigma
        is: sigma / 2
        why: "You shared the stress between the two walls. Every section carries the whole force."
  - id: against-spring
    ask: F
    marks: 2
    difficulty: hard
    require: [n > 1, 0.3 <= k * L / (A * E) <= 3]
    figure:
      kind: drawing
      says: A bar fixed at A bears on a spring at B. Above it, the rise in temperature grows from zero at A.
      height: 90
      parts: [*body, *wall, {kind: spring, from: [10, 0], to: [12.5, 0]}, {kind: ground, from: [12.5, -1], to: [12.5, 1]}, *base, *rise, *peak, *a, *b, *span]
    stem: >
      A uniform {{ name }} bar AB, {{ L }} long and {{ A }} in section, is fixed at A. At B it just touches a spring of
      stiffness {{ k }}. Its temperature is then raised by an amount that grows {{ law }} from zero at A to {{ theta_0 }} at B:
      {% if n == 1 %}$theta = theta_0*x/L${% elif n == 2 %}$theta = theta_0*(x/L)^2${% else %}$theta = theta_0*(x/L)^3${% endif %}, with $x$ measured from A.
    text: With $E$ = {{ E }} and $alpha$ = {{ alpha }}, find the force in the spring.
    mistakes:
      shared-by-ends: {step: F, is: F / 2, why: "You shared the thrust between the wall and the spring. Each carries all of it."}
  - id: displacement-diagram
    marks: 2
    difficulty: hard
    without: [peak-rise, mean-of-ends, rise-at-middle, area-above-curve]
    mistakes:
      towards-hot-end: {step: u, is: -u, why: "The hot part expands more than the mean, so it pushes the sections towards the cold end."}
    text: Which diagram shows the displacement $u$ of the sections from A to B? Movement towards B is drawn upward.
    draw:
      kind: drawing
      says: The displacement along the bar.
      width: 120
      height: 50
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $u$}}
        - {kind: curve, over: x, from: 0, to: L, y: u, shaded: true}
