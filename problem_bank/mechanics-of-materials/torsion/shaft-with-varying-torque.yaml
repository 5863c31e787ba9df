id: shaft-with-varying-torque
title: A shaft under a torque that varies along it
topic: torsion
idea: "Each section carries all the torque applied between it and the free end, and the twists of all the short lengths add."
givens:
  t0: {unit: N*m/m, from: 600, to: 4000, step: 100}
  n: {choose: [1, 2, 3]}
  L: {unit: m, from: 1.2, to: 3, step: 0.2}
  d: {unit: mm, choose: [32, 36, 40, 45, 50, 55, 60], default: 40}
  G: {unit: GPa, table: steels, default: 80}
  x: {unit: m, is: L / 2, default: 0}
positive: [L, d, G, n]
require: ["20 MPa <= shaft_shear_stress(Q, d) <= 90 MPa"]
steps:
  Q: {say: "The whole applied torque $Q$ is the integral of $t0*(x/L)^n$ from A to B, with $n$ = 1 for a linear rise", is: t0 * L / (n + 1), unit: N*m}
  T: {say: "With B free, a section carries all the torque that is applied between it and B", is: Q * (1 - (x / L)^(n + 1)), unit: N*m}
  S:
    say: "With B free, the torque at $x$ is $Q*(1 - (x/L)^(n + 1))$. Its integral $S$ from A to B is $G*J$ times the twist"
    is: Q * L * (n + 1) / (n + 2)
    unit: N*m^2
  J: {say: Polar second moment, is: pi * d^4 / 32, unit: mm^4}
  theta: {say: Twist at B, is: S / (G * J), unit: degree}
  TB: {say: "The wall at B must undo that twist, with a torque that acts over the whole length", is: S / L, unit: N*m}
  TA: {say: The wall at A takes the rest, is: Q - TB, unit: N*m}
  xi:
    say: "The rotation peaks where the shaft carries no torque. There the torque applied so far, $Q*(x/L)^(n + 1)$, equals $TA$. So $x/L$ is"
    is: (TA / Q)^(1 / (n + 1))
mistakes:
  peak-throughout:
    step: Q
    is: t0 * L
    also: {S: t0 * L^2 / 2}
    for: [theta, TA]
    why: You took the torque per unit length as $t0$ all along the shaft.
  all-at-the-end: {step: S, is: Q * L, for: theta, why: You put the whole torque at B. Each part of it twists only the length between it and A.}
  all-at-the-middle: {step: S, is: Q * L / 2, for: [theta, TA], why: You put the whole torque at mid-length. More of it acts near B.}
  wrong-side:
    step: S
    is: Q * L / (n + 2)
    why: You took the torque in the shaft as that applied between A and the section. That leaves out the reaction at A.
  diametral-moment: {step: J, is: J / 2, why: "You used $pi*d^4/64$. Torsion needs the polar moment, $pi*d^4/32$."}
  whole-torque: {step: TA, is: Q, for: TA, why: You gave A the whole torque. The wall at B takes a share.}
  mid-length: {step: xi, is: 1 / 2, why: The peak is at mid-length only under a symmetric load.}
  at-the-resultant: {step: xi, is: (n + 1) / (n + 2), why: That is where the resultant acts. The rotation peaks where the shaft carries no torque.}
  root-left-out: {step: xi, is: TA / Q, why: You took the applied torque to build up in proportion to $x$.}
figure:
  kind: drawing
  says: A shaft AB that is fixed at A, under a graph of the torque per unit length, which rises from nothing at A.
  height: 85
  parts:
    - &load {kind: curve, over: u, from: 0, to: 10, y: 1.2 + 2.2 * (u / 10)^n}
    - &base {kind: line, points: [[0, 1.2], [10, 1.2], [10, 3.4]], pen: thin}
    - &peak {kind: label, at: [10, 3.4], side: right, label: t0}
    - &shaft {kind: shape, points: [[0, -0.3], [10, 0.3]], fill: body}
    - &wall {kind: support, at: [0, 0], type: fixed, side: left, text: A}
    - {kind: label, at: [10, 0], side: right, text: B}
    - &t1 {kind: moment, at: [3, 0], torque: true}
    - &t2 {kind: moment, at: [5.5, 0], torque: true}
    - &t3 {kind: moment, at: [8, 0], torque: true}
    - &span {kind: dimension, from: [0, 0], to: [10, 0], side: down, offset: 28, label: L}
stem: >
  A solid shaft AB, of length $L$ = {{ L }} and diameter {{ d }}, is fixed at A and free at B. At a distance $x$ from A it
  carries a torque per unit length of $t = t0*(x/L)^n$, where $t0$ = {{ t0 }} and $n$ = {{ n }}.
questions:
  - {ask: theta, marks: 2, difficulty: hard, text: "The shear modulus is {{ G }}. Find the angle of twist at B."}
  - ask: TA
    marks: 2
    difficulty: hard
    stem: &held >
      A uniform shaft AB, of length $L$ = {{ L }}, is fixed at both ends. At a distance $x$ from A it carries a torque per
      unit length of $t = t0*(x/L)^n$, where $t0$ = {{ t0 }} and $n$ = {{ n }}.
    figure: &both
      kind: drawing
      says: A shaft AB that is fixed at both ends, under a graph of the torque per unit length.
      height: 85
      parts: [*load, *base, *peak, *shaft, *wall, {kind: support, at: [10, 0], type: fixed, side: right, text: B}, *t1, *t2, *t3, *span]
    idea: "The end B cannot turn, so its reaction must undo the twist that the load would cause if B were free."
    mistakes:
      middle-as-mean:
        step: Q
        is: t0 * L / 2^n
        when: n > 1
        why: You took the torque per unit length at mid-length as its mean. That holds for a linear rise, but not here.
    text: Find the magnitude of the reaction torque at A.
  - ask: xi
    marks: 2
    difficulty: hard
    plausible: [0, 1]
    stem: *held
    figure: *both
    idea: "The rotation grows while the torque in the shaft keeps its sense, so it peaks where that torque is zero."
    text: Find the value of $x/L$ at the section that turns the most.
  - id: twist-in-symbols
    form: symbolic
    ask: theta
    marks: 2
    knowing: [J]
    set: {n: 1}
    stem: >
      A shaft AB of length {{ L }}, shear modulus {{ G }} and polar second moment {{ J }} is fixed at A and free at B. The
      applied torque per unit length rises linearly from zero at A to {{ t0 }} at B.
    without: [all-at-the-end]
    text: What is the angle of twist at B?
  - id: torque-diagram
    in_symbols: true
    set: {n: 1}
    stem: >
      A shaft AB of length {{ L }} is fixed at A and free at B. The applied torque per unit length rises linearly from zero
      at A to {{ t0 }} at B.
    idea: "Each section carries all the torque applied between it and the free end."
    text: Which shows the size of the torque in the shaft, against the distance $x$ from A?
    mistakes:
      load-itself: {step: T, is: Q * x / L, why: That is the applied torque per unit length. The shaft carries its integral.}
      from-the-wall: {step: T, is: Q * (x / L)^2, why: You summed from A without its reaction. The free end carries no torque.}
      uniform-load: {step: T, is: Q * (1 - x / L), why: A straight line belongs to a uniform load.}
      steep-at-the-wall: {step: T, is: Q * (1 - x / L)^2, why: "The slope is the applied torque per unit length, which is zero at A."}
    draw:
      kind: drawing
      says: The torque along the shaft.
      width: 110
      height: 50
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $T$}}
        - {kind: curve, over: x, from: 0, to: L, y: T, shaded: true}
