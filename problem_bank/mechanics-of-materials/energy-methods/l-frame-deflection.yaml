id: l-frame-deflection
title: Deflection of an L-shaped frame
topic: energy-methods
idea: "The load has the same lever arm about every section of the post, so the post bends under a uniform moment and carries the arm round with it."
givens:
  P: {unit: kN, from: 1, to: 10, step: 0.5}
  h: {unit: m, from: 1.5, to: 3.5, step: 0.25}
  b: {unit: m, from: 0.8, to: 2, step: 0.2}
  E: {unit: GPa, choose: [200, 205, 210]}
  I: {unit: cm^4, from: 800, to: 4000, step: 200}
positive: [h, b, E, I]
require:
  - 2 mm <= delta_vert <= b / 80
steps:
  M:
    say: The moment rises linearly along the arm, and keeps its value at B all down the post
    is: P * b
    unit: kN*m
  U_arm:
    say: Strain energy of the arm
    is: linear_moment_energy(M, b, E, I)
    unit: J
  U_post:
    say: Strain energy of the post
    is: uniform_moment_energy(M, h, E, I)
    unit: J
  U:
    say: Total strain energy
    is: U_arm + U_post
    unit: J
  delta_vert:
    say: By Castigliano's theorem the deflection is the derivative of $U$ with respect to $P$, and $U$ goes as $P^2$
    is: 2 * U / P if P != 0 else 0 mm
    since: false
    unit: mm
  delta_horiz:
    say: A dummy horizontal load at C bends only the post, with a lever $y$ at a depth $y$ below B. Integrate $M*y/(E*I)$
    is: cantilever_couple_deflection(M, h, E, I)
    unit: mm
  theta:
    say: A dummy couple at C acts on every section, so the rotation is the area of the moment diagram over $E*I$
    is: M * (b / 2 + h) / (E * I)
    unit: degree
mistakes:
  post-taken-as-rigid:
    step: U
    is: U_arm
    why: You counted the arm alone. The post bends too, and that tilts the whole arm.
  post-moment-varies:
    step: U_post
    is: linear_moment_energy(M, h, E, I)
    why: You let the moment fall to zero along the post. The load has the same lever arm about all its sections.
  energy-over-load:
    step: delta_vert
    is: U / P
    why: You divided the energy by the load. The energy is half the load times the deflection.
  as-an-end-force:
    step: delta_horiz
    is: cantilever_end_load_deflection(P, h, E, I)
    why: You bent the post by a sideways force $P$. The load is parallel to the post, and bends it by a couple.
  half-left-out:
    step: delta_horiz
    is: 2 * delta_horiz
    why: You multiplied the rotation of B by the whole height. The slope of the post grows from zero at A.
  rotation-of-the-corner:
    step: theta
    is: cantilever_couple_slope(M, h, E, I)
    why: That is the rotation of B. The arm bends as well.
  radians-as-degrees:
    step: theta
    is: theta * pi / 180
    why: The formula gives radians. Multiply by $180/pi$ for degrees.
  arm-taken-as-rigid: {step: U, is: U_post, why: You counted the post alone. The arm bends too.}
  arm-rotation-only:
    step: theta
    is: M * b / (2 * E * I)
    why: That is the bending of the arm alone. The post turns the corner too.
  uniform-moment-in-arm:
    step: U_arm
    is: 3 * U_arm
    for: U
    why: You kept the moment of the corner all along the arm. It falls to zero at C.
  arm-moment-not-tapered:
    step: theta
    is: M * (b + h) / (E * I)
    why: You kept the moment of the corner all along the arm. It falls to zero at C.
figure: {kind: l-frame, height: h, arm: b, load: P}
stem: >
  A hoist frame has a vertical post AB, {{ h }} high and fixed at its foot A, and a horizontal arm BC, {{ b }} long and
  rigidly joined to it at B. A load of {{ P }} hangs from C. Both members have a Young's modulus of {{ E }} and a second
  moment of area of {{ I }}. Consider only bending, with small deflections, and neglect the frame's weight.
questions:
  - ask: delta_vert
    marks: 2
    diagram: {kind: elastic-work-triangle, load: P, movement: delta_vert, energy: U}
    text: Find the vertical deflection of C.
    mistakes:
      arm-moment-uniform:
        step: U_arm
        is: 3 * U_arm
        why: "You kept the moment of the corner all along the arm. It falls to zero at C."
      straight-cantilever:
        step: delta_vert
        is: "cantilever_end_load_deflection(P, b + h, E, I)"
        why: "You treated the frame as one straight cantilever of length $b + h$."
      energy-not-halved: {step: U, is: 2 * U, why: "You integrated $M^2/(E*I)$. The energy is half of that."}
  - ask: delta_horiz
    marks: 2
    text: Find the magnitude of the horizontal deflection of C.
    mistakes:
      end-force-factor:
        step: delta_horiz
        is: 2 * delta_horiz / 3
        why: "You used the factor 1/3 of an end force. The moment in the post is uniform, which gives 1/2."
      half-applied-twice:
        step: delta_horiz
        is: delta_horiz / 2
        why: "You kept the half of $M^2/(2*E*I)$ after differentiating. The derivative removes it."
  - ask: U
    marks: 2
    text: Find the strain energy stored in the frame.
    mistakes:
      energy-not-halved: {step: U, is: 2 * U, why: "You integrated $M^2/(E*I)$. The energy is half of that."}
  - ask: theta
    marks: 2
    difficulty: hard
    text: Find the magnitude of the rotation of the end C.
  - id: deflection-in-symbols
    ask: delta_vert
    form: symbolic
    marks: 2
    set: {h: b}
    without: [energy-over-load]
    stem: >
      A light frame ABC is fixed at A and has a rigid right angle at B. Each leg has the length {{ b }}, Young's modulus
      {{ E }} and second moment of area {{ I }}. A force {{ P }} acts at C, parallel to AB. Consider only bending.
    text: How far does C move in the direction of the force?
  - id: load-from-sway
    ask: P
    knowing: [delta_horiz]
    marks: 2
    mistakes:
      vertical-formula: {step: delta_horiz, is: M * b * (b / 3 + h) / (E * I), why: You used the vertical deflection of C. The sway needs a dummy horizontal load.}
      end-force-factor:
        step: delta_horiz
        is: 2 * delta_horiz / 3
        why: You used the factor 1/3 of an end force. The moment in the post is uniform, which gives 1/2.
    text: C is seen to move sideways by {{ delta_horiz }}. Find the load.
