id: shear-across-a-sleeved-shaft
title: How shear stress varies across a shaft of two metals
topic: torsion
idea: "The bond keeps the strain continuous, so the stress must jump where the shear modulus changes."
tables:
  pairs:
    columns: {pair: "", m: ""}
    rows:
      - [a solid steel core bonded inside an aluminium sleeve, 3]
      - [a solid aluminium core bonded inside a steel sleeve, 0.333]
      - [a solid steel core bonded inside a brass sleeve, 2]
      - [a solid brass core bonded inside a steel sleeve, 0.5]
givens:
  pair: {table: pairs}
  m: {table: pairs, told_by: pair}
  R: {unit: mm, from: 20, to: 60, step: 1}
  share: {choose: [0.5, 0.55, 0.6, 0.65]}
  c: {unit: mm, is: share * R, step: 1}
  tau_o: {unit: MPa, from: 20, to: 50, step: 5}
  r: {unit: mm, is: R / 4}
positive: [m, R, c]
steps:
  tau:
    say: >
      Both metals share one twist, so the strain is proportional to the radius. The stress is that strain times the local
      shear modulus, and steel has the greater one. Let $m$ be the core's modulus over the sleeve's, $c$ and $R$ their radii,
      and $tau_o$ the stress at the surface
    is: m * tau_o * r / R if r < c else tau_o * r / R
    unit: MPa
mistakes:
  one-line: {step: tau, is: tau_o * r / R, why: That is the shape of the strain. The stress jumps where the modulus changes.}
  moduli-swapped: {step: tau, is: tau_o * r / (m * R) if r < c else tau_o * r / R, why: "At one strain, the stiffer metal carries the greater stress."}
  slope-changes:
    step: tau
    is: m * tau_o * r / R if r < c else tau_o * (m * c + r - c) / R
    why: You kept the stress continuous. It is the strain that is continuous.
  uniform-in-each: {step: tau, is: m * tau_o if r < c else tau_o, why: An elastic stress grows with the radius in each metal.}
questions:
  - id: distribution
    decoys: [R, c, tau_o]
    text: >
      A shaft of radius {{ R }} has {{ pair }}. The core's radius is {{ c }}. A torque raises the shear stress at the outer
      surface to {{ tau_o }}, and both metals stay elastic. Which shows the shape of the shear stress along a radius?
    draw:
      kind: drawing
      says: The shear stress against the distance from the axis.
      width: 110
      height: 55
      parts:
        - {kind: axes, x: {text: $r$}, y: {text: $tau$}}
        - {kind: curve, over: r, from: 0, to: R, y: tau, shaded: true}
