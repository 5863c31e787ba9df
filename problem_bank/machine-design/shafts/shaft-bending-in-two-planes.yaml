id: shaft-bending-in-two-planes
title: Countershaft with a gear and a pulley, bent in two planes
topic: shafts
idea: "The shaft is a separate beam in each of two planes at right angles, so the reactions and moments of the two combine as vectors."
givens:
  Ft: {unit: N, from: 3000, to: 9000, step: 250}
  Fr: {unit: N, is: Ft * tan(20 degree), step: 10, default: 0}
  D: {unit: mm, from: 160, to: 300, step: 20, default: 200}
  W: {unit: N, from: 3000, to: 10000, step: 250}
  a: {unit: mm, from: 150, to: 300, step: 50}
  b: {unit: mm, from: 250, to: 500, step: 50}
  c: {unit: mm, from: 150, to: 300, step: 50}
  tau_allow: {unit: MPa, from: 40, to: 70, step: 5, default: 50}
positive: [D, a, b, c, tau_allow]
require:
  - 0.6 * Ft <= W <= 1.6 * Ft
  - abs(MC - MD) >= 0.08 * M
  - T >= 0.45 * M
steps:
  L:
    say: Span
    is: a + b + c
    unit: mm
  VA:
    say: Vertical reaction at A, by moments about B
    is: (Fr * (b + c) + W * c) / L
    unit: N
  HA:
    say: Horizontal reaction at A
    is: Ft * (b + c) / L
    unit: N
  RA:
    say: Resultant reaction at A
    is: sqrt(VA^2 + HA^2)
    unit: N
  VB:
    say: Vertical reaction at B
    is: Fr + W - VA
    unit: N
  HB:
    say: Horizontal reaction at B
    is: Ft - HA
    unit: N
  RB:
    say: Resultant reaction at B
    is: sqrt(VB^2 + HB^2)
    unit: N
  M_vC:
    say: Moment at the gear in the vertical plane
    is: VA * a
    unit: N*m
  M_hC:
    say: Moment at the gear in the horizontal plane
    is: HA * a
    unit: N*m
  MC:
    say: Resultant bending moment at the gear
    is: sqrt(M_vC^2 + M_hC^2)
    symbol: M_C
    unit: N*m
  M_vD:
    say: Moment at the pulley in the vertical plane
    is: VB * c
    unit: N*m
  M_hD:
    say: Moment at the pulley in the horizontal plane
    is: HB * c
    unit: N*m
  MD:
    say: Resultant bending moment at the pulley
    is: sqrt(M_vD^2 + M_hD^2)
    symbol: M_D
    unit: N*m
  M:
    say: The resultant moment is greatest at one of the wheels
    is: max(MC, MD)
    unit: N*m
  T:
    say: Torque between the wheels
    is: torque_from_rim_force(Ft, D)
    unit: N*m
  Te:
    say: Equivalent torque
    is: equivalent_torque(M, T)
    unit: N*m
  d:
    say: Diameter for the permissible shear stress
    is: shaft_diameter(Te, tau_allow)
    unit: mm
mistakes:
  planes-added:
    step: RA
    is: VA + HA
    why: You added the vertical and horizontal parts. They are at right angles, and combine as vectors.
  vertical-plane-alone:
    step: RA
    is: VA
    for: RA
    why: You left out the horizontal plane, in which the tangential force acts.
  moments-of-both-planes-added:
    step: MC
    is: M_vC + M_hC
    also: {MD: M_vD + M_hD}
    why: You added the moments in the two planes. They are at right angles, and combine as vectors.
  smaller-moment:
    step: M
    is: min(MC, MD)
    for: [M, d]
    why: You took the wheel with the smaller resultant moment. Compare both.
  torque-alone:
    step: Te
    is: T
    why: You allowed for the torque alone. The gear and the belt bend the shaft too.
  moments-added:
    step: Te
    is: M + T
    why: You added $M$ and $T$. They combine as $sqrt(M^2 + T^2)$.
  horizontal-plane-alone: {step: RA, is: HA, why: "You left out the vertical plane, in which the belt and the radial force act."}
  vertical-moments-alone: {step: M, is: "max(M_vC, M_vD)", for: [M, d], why: You left out the bending in the horizontal plane.}
  whole-load-on-one-bearing: {step: RA, is: sqrt((Fr + W)^2 + Ft^2), why: "That is the resultant of all the loads. Bearing B carries a share."}
  wheel-moments-added: {step: M, is: MC + MD, for: [M], why: "You added the moments at the two wheels. They act at different sections."}
  bending-alone: {step: Te, is: M, why: "You allowed for the bending alone. The shaft carries the torque too."}
figure:
  - kind: wheeled-shaft
    stations:
      - {part: bearing, name: A}
      - {part: gear, name: Gear C, after: a}
      - {part: pulley, name: Pulley D, after: b}
      - {part: bearing, name: B, after: c}
  - {kind: gear-end-view, tangential: Ft, radial: Fr, diameter: D}
diagram:
  - {kind: countershaft-moments, plane: Vertical plane, gaps: [a, b, c], first: M_vC, second: M_vD}
  - {kind: countershaft-moments, plane: Horizontal plane, gaps: [a, b, c], first: M_hC, second: M_hD}
stem: >
  A horizontal solid countershaft is simply supported in bearings A and B. From A, it is {{ a }} to a spur gear C,
  {{ b }} more to a pulley D, and {{ c }} more to B. The gear takes a horizontal tangential force of {{ Ft }} and a
  downward radial force of {{ Fr }}. The belt takes off all the power, and pulls the pulley vertically downward with a
  total force of {{ W }}. Neglect all weights.
questions:
  - ask: RA
    diagram: none
    marks: 2
    text: Find the resultant load on bearing A.
  - ask: M
    marks: 2
    difficulty: hard
    text: Find the greatest resultant bending moment in the shaft.
  - ask: d
    marks: 2
    difficulty: hard
    text: >
      The pitch diameter of the gear is {{ D }}, and the permissible shear stress is {{ tau_allow }}. Treating the loads
      as static, find the least uniform diameter by the maximum shear stress theory, without rounding up to a standard
      size.
