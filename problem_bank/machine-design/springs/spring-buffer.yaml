id: spring-buffer
title: A wagon stopped by buffer springs
topic: springs
idea: "At the greatest compression the wagon is at rest, so all its kinetic energy is stored in the springs."
givens:
  m: {unit: kg, from: 1000, to: 8000, step: 500}
  v: {unit: m/s, from: 0.6, to: 2, step: 0.2}
  z: {choose: [2, 4], default: 1}
  k: {unit: N/mm, from: 100, to: 500, step: 25, default: 200}
  x: {unit: mm, from: 100, to: 250, step: 25, default: 150}
positive: [m, v, z, k, x]
require:
  - 60 <= delta <= 250
steps:
  U:
    say: Each spring stores an equal share of the kinetic energy
    is: m * v^2 / (2 * z)
    unit: J
  delta:
    say: Greatest compression, from $U = k*delta^2/2$
    is: sqrt(2 * U / k)
    unit: mm
  F_max:
    say: Greatest force in each spring
    is: k * delta
    unit: kN
  k_req:
    say: Stiffness, from $U = k*x^2/2$
    is: 2 * U / x^2
    unit: N/mm
mistakes:
  one-spring:
    step: U
    is: z * U
    when: z > 1
    why: You gave all the energy to one spring. The springs share it.
  steady-force:
    step: delta
    is: sqrt(U / k)
    why: You took the work as the greatest force times the travel. The force grows from zero, so it is half of that.
  stiffness-from-steady-force:
    step: k_req
    is: U / x^2
    why: You took the work as the greatest force times the travel. The force grows from zero, so it is half of that.
  kinetic-energy-without-half: {step: U, is: 2 * U, why: You took the kinetic energy as $m*v^2$. It is half of that.}
  springs-in-series: {step: U, is: U * z^2, when: z > 1, for: [delta], why: You used $k/z$ for the stiffness of the $z$ springs. In parallel it is $z*k$.}
  shared-twice: {step: U, is: U / z, when: z > 1, why: "You allowed for the number of springs twice. Either share the energy among them or add their stiffnesses."}
  mean-force: {step: F_max, is: U / delta, why: "That is the mean force. The greatest is twice as large."}
figure: {kind: spring-buffer, mass: m, speed: v, count: z, stiffness: k}
diagram: {kind: spring-load-line, load: F_max, deflection: delta}
stem: >
  A mine wagon of mass {{ m }} runs at {{ v }} on a level track into a fixed buffer, which has {{ z }} identical,
  unloaded springs in parallel. Neglect all losses, the mass of the buffer and the rotation of the wheels.
questions:
  - ask: delta
    text: Each spring has a stiffness of {{ k }}. Find the greatest compression.
  - ask: F_max
    marks: 2
    text: Each spring has a stiffness of {{ k }}. Find the greatest force in one spring.
  - ask: k_req
    marks: 2
    diagram: none
    text: Find the stiffness that each spring needs to stop the wagon in {{ x }}.
  - id: force-in-symbols
    ask: F_max
    form: symbolic
    set: {z: 4}
    without: [shared-twice]
    diagram: none
    text: Each spring has a stiffness {{ k }}. What is the greatest force in one spring?
  - id: speed-from-compression
    ask: v
    knowing: [delta]
    stem: >
      A mine wagon of mass {{ m }} runs on a level track into a fixed buffer, which has {{ z }} identical, unloaded springs in
      parallel. Neglect all losses, the mass of the buffer and the rotation of the wheels.
    text: Each spring has a stiffness of {{ k }}, and is compressed by {{ delta }} at most. Find the speed of the wagon.
  - id: heavier-wagon
    ask: F_max
    change: {m: 2 * m, v: 3 * v / 2, k: 2 * k}
    figure: none
    diagram: none
    stem: A wagon is stopped by a buffer of linear springs, with no losses.
    text: >
      The mass is doubled, the speed is raised by 50%, and the springs are made twice as stiff. By what factor is the greatest
      force in a spring multiplied?
