id: leaf-spring
title: Stress, deflection and leaves of a semi-elliptic spring
topic: springs
idea: "The leaves slide on one another, so they bend as if laid side by side, in one thin plate that tapers towards each eye."
givens:
  W: {unit: kN, from: 3, to: 20, step: 0.5}
  L: {unit: mm, from: 700, to: 1300, step: 50}
  n: {from: 5, to: 12, step: 1, default: 8}
  b: {unit: mm, choose: [45, 50, 55, 60, 65, 70, 75, 80]}
  t: {unit: mm, choose: [6, 7, 8, 9, 10, 12]}
  E: {unit: GPa, choose: [200, 205, 210], default: 200}
  sigma_allow: {unit: MPa, from: 300, to: 550, step: 25, default: 400}
positive: [W, L, n, b, t, E, sigma_allow]
require:
  - 200 <= sigma <= 600
  - delta <= 0.08 * L
steps:
  sigma:
    say: The leaves share the central moment $W*L/4$, and each has the modulus $b*t^2/6$
    is: leaf_spring_stress(W, L, n, b, t)
    unit: MPa
  delta:
    say: A spring of uniform strength bends to a circular arc
    is: leaf_spring_deflection(W, L, E, n, b, t)
    unit: mm
  sigma_1:
    say: Stress if one leaf carried the whole load
    is: leaf_spring_stress(W, L, 1, b, t)
    unit: MPa
  n_min:
    say: The stress varies inversely as the number of leaves
    is: sigma_1 / sigma_allow
  n_req:
    say: Next whole number
    is: n_min
    stock: 1
mistakes:
  whole-load-on-each-half:
    step: sigma
    is: 2 * sigma
    why: You took the moment as $W*L/2$. Each eye carries half the load, at half the span.
  solid-stack:
    step: sigma
    is: sigma / n
    why: You treated the stack as one beam of depth $n*t$. The leaves slide, and each bends about its own axis.
  uniform-section:
    step: delta
    is: 2 * delta / 3
    why: You used $W*L^3/(48*E*I)$, which is for a uniform beam. Graduated leaves deflect 1.5 times as much.
  whole-load-at-each-eye:
    step: delta
    is: 2 * delta
    why: You loaded each half of the spring with all of $W$. Each eye carries half of it.
  leaves-for-twice-the-moment:
    step: sigma_1
    is: 2 * sigma_1
    why: You took the moment as $W*L/2$. Each eye carries half the load, at half the span.
  rounded-down:
    step: n_req
    is: n_req - 1
    why: You rounded down, which overstresses the leaves.
  load-spread: {step: sigma, is: sigma / 2, why: "You used $W*L/8$, the moment for a load spread along the span."}
  width-and-thickness-swapped: {step: sigma, is: sigma * t / b, why: "You used $t*b^2/6$ for the modulus. A leaf bends across its thickness."}
  half-span-for-span: {step: delta, is: delta / 8, why: "You put half the span into a formula that needs the whole span."}
  eye-load-for-central-load: {step: delta, is: delta / 2, why: "You put the load at one eye into a formula that needs the central load."}
  leaves-for-spread-load: {step: sigma_1, is: sigma_1 / 2, why: "You used $W*L/8$, the moment for a load spread along the span."}
figure: {kind: leaf-spring, span: L, load: W}
stem: >
  A semi-elliptic leaf spring of a trailer spans {{ L }} between its eyes and carries a central load of {{ W }}. Its
  leaves are {{ b }} wide and {{ t }} thick, and all are graduated in length to give a beam of uniform strength. Neglect
  friction and the width of the central clamp.
questions:
  - ask: sigma
    text: There are {{ n }} leaves. Find the greatest bending stress.
  - ask: delta
    marks: 1
    diagram: {kind: spring-load-line, load: W, deflection: delta}
    text: There are {{ n }} leaves, and Young's modulus is {{ E }}. Find the central deflection.
  - ask: n_req
    marks: 2
    require: [4 <= n_req <= 14]
    text: The permissible bending stress is {{ sigma_allow }}. Find the least number of leaves.
  - id: stress-in-symbols
    ask: sigma
    form: symbolic
    text: There are {{ n }} leaves. What is the greatest bending stress?
  - id: thicker-leaves
    ask: delta
    change: {t: 2 * t, n: n / 2}
    stem: A semi-elliptic leaf spring has graduated leaves that act as a beam of uniform strength.
    text: >
      It is rebuilt with half as many leaves, each twice as thick. The span, width, steel and load are unchanged. By what
      factor is its deflection multiplied?
