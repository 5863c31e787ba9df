id: which-state-yields-first
title: Which state of stress yields first
topic: failure-theories
idea: "The point with the greatest equivalent stress yields first, and it need not be the one with the greatest single stress."
givens:
  sigma_x_P: {unit: MPa, from: 110, to: 200, step: 10}
  sigma_y_P: {unit: MPa, from: 40, to: 150, step: 10}
  sigma_x_Q: {unit: MPa, from: 50, to: 130, step: 10}
  sigma_y_Q: {unit: MPa, from: -100, to: -30, step: 10}
  sigma_R: {unit: MPa, from: 70, to: 140, step: 10}
  tau_R: {unit: MPa, from: 30, to: 75, step: 5}
  tau_S: {unit: MPa, from: 55, to: 105, step: 5}
require:
  - sigma_x_P > sigma_y_P
  # P always shows the largest number, and the four are close, so the answer cannot be seen without working.
  - sigma_x_P > max(sigma_x_Q, -sigma_y_Q, sigma_R, tau_S)
  - min(tresca_P, tresca_Q, tresca_R, tresca_S) >= 0.72 * sigma_tresca
  # Keeps the points of Q, R and S apart in the diagram.
  - abs(sigma_x_Q - sigma_1_R) + abs(sigma_y_Q - sigma_2_R) >= 30 MPa
  - abs(sigma_x_Q - tau_S) + abs(sigma_y_Q + tau_S) >= 30 MPa
steps:
  tresca_P:
    say: >
      Tresca's equivalent stress is the greatest difference of two principal stresses, one of which may be the zero
      stress normal to the plane
    is: max(abs(sigma_x_P), abs(sigma_y_P), abs(sigma_x_P - sigma_y_P))
    unit: MPa
    symbol: sigma_tresca_P
  tresca_Q:
    is: max(abs(sigma_x_Q), abs(sigma_y_Q), abs(sigma_x_Q - sigma_y_Q))
    unit: MPa
    symbol: sigma_tresca_Q
  tresca_R:
    is: tresca_combined(sigma_R, tau_R)
    unit: MPa
    symbol: sigma_tresca_R
  tresca_S:
    is: 2 * abs(tau_S)
    unit: MPa
    symbol: sigma_tresca_S
  sigma_vm_P:
    say: Von Mises stresses
    is: von_mises_plane(sigma_x_P, sigma_y_P)
    unit: MPa
  sigma_vm_Q:
    is: von_mises_plane(sigma_x_Q, sigma_y_Q)
    unit: MPa
  sigma_vm_R:
    is: von_mises_combined(sigma_R, tau_R)
    unit: MPa
  sigma_vm_S:
    is: sqrt(3) * abs(tau_S)
    unit: MPa
  sigma_1_R:
    say: Principal stresses at R
    is: sigma_R / 2 + combined_max_shear(sigma_R, tau_R)
    unit: MPa
  sigma_2_R:
    is: sigma_R - sigma_1_R
    unit: MPa
  sigma_tresca:
    say: Greatest equivalent stress by each theory
    is: max(tresca_P, tresca_Q, tresca_R, tresca_S)
    unit: MPa
  sigma_vm:
    is: max(sigma_vm_P, sigma_vm_Q, sigma_vm_R, sigma_vm_S)
    unit: MPa
figure:
  kind: stress-elements
  states:
    - {name: P, sigma_x: sigma_x_P, sigma_y: sigma_y_P}
    - {name: Q, sigma_x: sigma_x_Q, sigma_y: sigma_y_Q}
    - {name: R, sigma_x: sigma_R, tau_xy: tau_R}
    - {name: S, tau_xy: tau_S}
stem: >
  Four points of a ductile steel frame are in plane stress. At P the principal stresses are {{ sigma_x_P }} and
  {{ sigma_y_P }}, both tensile. At Q they are {{ sigma_x_Q | sense }} and {{ sigma_y_Q | sense }}. At R a single
  tensile stress of {{ sigma_R }} acts with a shear stress of {{ tau_R }}. At S there is pure shear of {{ tau_S }}.
questions:
  - id: first-by-tresca
    types: mcq
    marks: 2
    difficulty: medium
    text: If all the stresses grow in the same proportion, which point yields first by the maximum shear stress (Tresca) theory?
    diagram:
      kind: compared-states
      theories: [tresca]
      strength: sigma_tresca
      points:
        - {name: P, sigma_1: sigma_x_P, sigma_2: sigma_y_P}
        - {name: Q, sigma_1: sigma_x_Q, sigma_2: sigma_y_Q}
        - {name: R, sigma_1: sigma_1_R, sigma_2: sigma_2_R}
        - {name: S, sigma_1: tau_S, sigma_2: -tau_S}
    statements:
      - say: Point P
        is: tresca_P > max(tresca_Q, tresca_R, tresca_S)
        why: It yields first only if $tresca_P$ is the greatest of the four.
      - say: Point Q
        is: tresca_Q > max(tresca_P, tresca_R, tresca_S)
        why: It yields first only if $tresca_Q$ is the greatest of the four.
      - say: Point R
        is: tresca_R > max(tresca_P, tresca_Q, tresca_S)
        why: It yields first only if $tresca_R$ is the greatest of the four.
      - say: Point S
        is: tresca_S > max(tresca_P, tresca_Q, tresca_R)
        why: It yields first only if $tresca_S$ is the greatest of the four.
  - id: first-by-von-mises
    types: mcq
    marks: 2
    difficulty: medium
    text: If all the stresses grow in the same proportion, which point yields first by the distortion energy (von Mises) theory?
    diagram:
      kind: compared-states
      theories: [von-mises]
      strength: sigma_vm
      points:
        - {name: P, sigma_1: sigma_x_P, sigma_2: sigma_y_P}
        - {name: Q, sigma_1: sigma_x_Q, sigma_2: sigma_y_Q}
        - {name: R, sigma_1: sigma_1_R, sigma_2: sigma_2_R}
        - {name: S, sigma_1: tau_S, sigma_2: -tau_S}
    statements:
      - say: Point P
        is: sigma_vm_P > max(sigma_vm_Q, sigma_vm_R, sigma_vm_S)
        why: It yields first only if $sigma_vm_P$ is the greatest of the four.
      - say: Point Q
        is: sigma_vm_Q > max(sigma_vm_P, sigma_vm_R, sigma_vm_S)
        why: It yields first only if $sigma_vm_Q$ is the greatest of the four.
      - say: Point R
        is: sigma_vm_R > max(sigma_vm_P, sigma_vm_Q, sigma_vm_S)
        why: It yields first only if $sigma_vm_R$ is the greatest of the four.
      - say: Point S
        is: sigma_vm_S > max(sigma_vm_P, sigma_vm_Q, sigma_vm_R)
        why: It yields first only if $sigma_vm_S$ is the greatest of the four.
  - id: compare-pairs
    types: msq
    marks: 2
    difficulty: hard
    text: Which of the following statements is/are TRUE?
    statements:
      - say: By the Tresca theory, P is nearer to yielding than Q.
        is: tresca_P > tresca_Q
        why: That holds only if $tresca_P > tresca_Q$.
      - say: By the Tresca theory, R is nearer to yielding than P.
        is: tresca_R > tresca_P
        why: That holds only if $tresca_R > tresca_P$.
      - say: By the Tresca theory, S is nearer to yielding than R.
        is: tresca_S > tresca_R
        why: That holds only if $tresca_S > tresca_R$.
      - say: By the Tresca theory, Q is nearer to yielding than S.
        is: tresca_Q > tresca_S
        why: That holds only if $tresca_Q > tresca_S$.
      - say: By the von Mises theory, Q is nearer to yielding than P.
        is: sigma_vm_Q > sigma_vm_P
        why: That holds only if $sigma_vm_Q > sigma_vm_P$.
      - say: By the von Mises theory, P is nearer to yielding than S.
        is: sigma_vm_P > sigma_vm_S
        why: That holds only if $sigma_vm_P > sigma_vm_S$.
      - say: By the von Mises theory, R is nearer to yielding than Q.
        is: sigma_vm_R > sigma_vm_Q
        why: That holds only if $sigma_vm_R > sigma_vm_Q$.
      - say: By the von Mises theory, S is nearer to yielding than R.
        is: sigma_vm_S > sigma_vm_R
        why: That holds only if $sigma_vm_S > sigma_vm_R$.
