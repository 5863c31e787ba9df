id: displacement-field-strains
title: Strains from a displacement field
topic: strain-measurement
idea: "A normal strain is the rate at which a displacement changes along its own direction."
givens:
  # u = a1 x + a2 y + a3 x^2 + a4 xy + a5 y^2, and v likewise with b. They are in micrometres, with x and y in metres.
  a1: {from: 100, to: 600, step: 50, default: 0}
  a2: {from: 50, to: 400, step: 50, default: 0}
  a3: {from: 10, to: 60, step: 5, default: 0}
  a4: {from: 10, to: 60, step: 5, default: 0}
  a5: {from: 10, to: 60, step: 5, default: 0}
  b1: {from: 50, to: 400, step: 50, default: 0}
  b2: {from: 100, to: 600, step: 50, default: 0}
  b3: {from: 10, to: 60, step: 5, default: 0}
  b4: {from: 10, to: 60, step: 5, default: 0}
  b5: {from: 10, to: 60, step: 5, default: 0}
  x: {choose: [0.5, 1, 1.5, 2], default: 0}
  y: {choose: [0.5, 1, 1.5, 2], default: 0}
steps:
  eps_x:
    say: Write $u = a1*x + a2*y + a3*x^2 + a4*x*y + a5*y^2$. Its derivative by $x$ is
    is: (a1 + 2 * a3 * x + a4 * y) * 1 microstrain
    unit: microstrain
  eps_y:
    say: Write $v = b1*x + b2*y + b3*x^2 + b4*x*y + b5*y^2$. Its derivative by $y$ is
    is: (b2 + b4 * x + 2 * b5 * y) * 1 microstrain
    unit: microstrain
  u_y:
    say: Write $u = a1*x + a2*y + a3*x^2 + a4*x*y + a5*y^2$. Its derivative by $y$ is
    is: (a2 + a4 * x + 2 * a5 * y) * 1 microstrain if abs(a4) + abs(a5) > 0 else a2 * 1 microstrain
    since: false
    unit: microstrain
  v_x:
    say: Write $v = b1*x + b2*y + b3*x^2 + b4*x*y + b5*y^2$. Its derivative by $x$ is
    is: (b1 + 2 * b3 * x + b4 * y) * 1 microstrain if abs(b3) + abs(b4) > 0 else b1 * 1 microstrain
    since: false
    unit: microstrain
  gamma_xy:
    say: The engineering shear strain is the sum of the two cross derivatives
    is: u_y + v_x
    unit: microstrain
  eps_v:
    say: The volumetric strain is the sum of the normal strains, and $eps_z$ is zero
    is: eps_x + eps_y
    unit: microstrain
mistakes:
  tensor-shear:
    step: gamma_xy
    is: gamma_xy / 2
    why: That is the tensor shear strain. The engineering shear strain is twice as large.
  rotation:
    step: gamma_xy
    is: v_x - u_y
    why: You subtracted the cross derivatives, which gives twice the rigid rotation. Shear strain is their sum.
  direct-derivatives:
    step: gamma_xy
    is: eps_x + eps_y
    why: You differentiated $u$ by $x$ and $v$ by $y$, which gives the normal strains. Shear needs the cross derivatives.
  two-lost:
    step: eps_x
    is: (a1 + a3 * x + a4 * y) * 1 microstrain
    also: {eps_y: (b2 + b4 * x + b5 * y) * 1 microstrain}
    why: You lost the 2 in differentiating a square.
  wrong-variable:
    step: eps_x
    is: (a2 + a4 * x + 2 * a5 * y) * 1 microstrain
    also: {eps_y: (b1 + 2 * b3 * x + b4 * y) * 1 microstrain}
    why: You differentiated by the wrong coordinate. A normal strain is the gradient of a displacement along itself.
  sum-doubled:
    step: gamma_xy
    is: 2 * gamma_xy
    why: You doubled the sum of the cross derivatives. That sum is already the engineering shear strain.
stem: >
  In a large steel block in plane strain, the displacements along $x$ and $y$ are $u$ = {{ a3 }}$x^2$ + {{ a4 }}$x*y$ +
  {{ a5 }}$y^2$ and $v$ = {{ b3 }}$x^2$ + {{ b4 }}$x*y$ + {{ b5 }}$y^2$, in µm, where $x$ and $y$ are in metres.
questions:
  - id: linear-shear
    ask: gamma_xy
    difficulty: easy
    set: {a3: 0, a4: 0, a5: 0, b3: 0, b4: 0, b5: 0, x: 0, y: 0}
    decoys: [a1, b2]
    stem: >
      The displacements of a steel plate along $x$ and $y$ are $u$ = {{ a1 }}$x$ + {{ a2 }}$y$ and $v$ = {{ b1 }}$x$ +
      {{ b2 }}$y$, in µm, where $x$ and $y$ are in metres.
    idea: "Lines along $x$ and $y$ each tilt by a cross derivative of the displacement, and the shear strain is the angle by which they close."
    text: Find the engineering shear strain $gamma_xy$.
  - ask: eps_x
    difficulty: easy
    set: {a1: 0, a2: 0, b1: 0, b2: 0}
    decoys: [a5, b3, b4, b5]
    mistakes:
      product-term-lost:
        step: eps_x
        is: 2 * a3 * x * 1 microstrain
        why: You dropped the term in $x*y$, which also changes with $x$.
      both-derivatives:
        step: eps_x
        is: (2 * a3 * x + a4 * y + a4 * x + 2 * a5 * y) * 1 microstrain
        why: You added the derivatives of $u$ by $x$ and by $y$. Only the first is a normal strain.
      displacement-over-length:
        step: eps_x
        is: (a3 * x + a4 * y + a5 * y^2 / x) * 1 microstrain
        why: You divided $u$ by $x$. The strain varies from point to point, so it needs the derivative.
    text: Find the normal strain $eps_x$ at the point $x$ = {{ x }} m, $y$ = {{ y }} m.
  - ask: gamma_xy
    marks: 2
    set: {a1: 0, a2: 0, b1: 0, b2: 0}
    decoys: [a3, b5]
    idea: "Lines along $x$ and $y$ each tilt by a cross derivative of the displacement, and the shear strain is the angle by which they close."
    mistakes:
      displacement-over-length:
        step: gamma_xy
        is: ((a3 * x^2 + a4 * x * y + a5 * y^2) / y + (b3 * x^2 + b4 * x * y + b5 * y^2) / x) * 1 microstrain
        why: You used $u/y + v/x$. The strain varies from point to point, so it needs the derivatives.
    text: Find the engineering shear strain $gamma_xy$ at the point $x$ = {{ x }} m, $y$ = {{ y }} m.
  - ask: eps_v
    marks: 2
    set: {a1: 0, a2: 0, b1: 0, b2: 0}
    decoys: [a5, b3]
    idea: "Small normal strains add to give the change of volume, and each is the gradient of a displacement along its own direction."
    mistakes:
      displacement-over-length:
        step: eps_v
        is: ((a3 * x^2 + a4 * x * y + a5 * y^2) / x + (b3 * x^2 + b4 * x * y + b5 * y^2) / y) * 1 microstrain
        why: You used $u/x + v/y$. The strain varies from point to point, so it needs the derivatives.
      shear-added:
        step: eps_v
        is: eps_v + (a4 * x + 2 * a5 * y + 2 * b3 * x + b4 * y) * 1 microstrain
        why: You added the shear strain, which changes the shape but not the volume.
    text: Find the volumetric strain at the point $x$ = {{ x }} m, $y$ = {{ y }} m.
