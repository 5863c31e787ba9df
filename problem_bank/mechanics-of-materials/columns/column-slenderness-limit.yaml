id: column-slenderness-limit
title: Slenderness and the limit of Euler's formula
topic: columns
idea: "Euler's stress falls as a column gets more slender, so buckling comes before yielding only beyond a certain slenderness."
tables:
  ends:
    columns: {ends: "", C: ""}
    rows:
      - [fixed at one end and free at the other, 0.25]
      - [pinned at both ends, 1]
      - [fixed at one end and pinned at the other (take the effective length as $1/sqrt(2)$ of the length), 2]
      - [fixed at both ends, 4]
givens:
  d: {unit: mm, from: 20, to: 80, step: 2, default: 1}
  L: {unit: mm, from: 400, to: 3000, step: 50, default: 1000}
  ends: {table: ends}
  C: {table: ends, told_by: ends, default: 1}
  E: {unit: GPa, from: 196, to: 210, step: 2, default: 200}
  Sy: {unit: MPa, from: 220, to: 480, step: 10, default: 250}
positive: [d, L, C, E, Sy]
require:
  - 35 <= lam <= 200
steps:
  k:
    say: Radius of gyration
    is: circle_gyration(d)
    unit: mm
  L_e:
    say: Effective length, where $C$ is the factor for these ends
    is: L if C == 1 else column_effective_length(L, C)
    since: false
    unit: mm
  lam:
    say: Slenderness ratio
    is: column_slenderness(L_e, k)
  lam_c:
    say: Slenderness at which Euler's stress equals the yield strength
    is: euler_limiting_slenderness(E, Sy)
  L_min:
    say: The effective length is then $lam_c*k$. With the factor $C$ for these ends, the actual length is
    is: lam_c * k * sqrt(C)
    unit: mm
  sigma_f:
    say: A column more slender than the limit buckles, and a stockier one yields
    is: euler_stress(E, lam) if lam > lam_c else Sy
    unit: MPa
  P_f:
    say: Load at failure
    is: sigma_f * circle_area(d)
    unit: kN
mistakes:
  radius-as-gyration:
    step: k
    is: d / 2
    for: [lam, L_min]
    why: You used the radius of the bar. The radius of gyration of a circle is $d/4$.
  diameter-as-gyration:
    step: k
    is: d
    for: [lam, L_min]
    why: You used the diameter. Slenderness is measured with the radius of gyration, $d/4$.
  actual-length:
    step: L_e
    is: L
    when: C != 1
    for: lam
    why: You used the actual length in place of the effective length.
  pi-under-root:
    step: lam_c
    is: sqrt(pi * E / Sy)
    for: [lam_c, L_min]
    why: Euler's stress has $pi^2$, so $pi$ comes out of the root whole.
  half-yield:
    step: lam_c
    is: sqrt(2) * lam_c
    for: [lam_c, L_min]
    why: That is where Euler's stress is half the yield strength, the limit used with Johnson's parabola.
  larger-load:
    step: sigma_f
    is: max(euler_stress(E, lam), Sy)
    why: You took the larger of the buckling and yield loads. The column fails at the smaller.
  diameter-as-radius:
    step: P_f
    is: 4 * P_f
    why: You used the diameter as the radius in the area.
  quarter-of-the-radius:
    step: k
    is: d / 8
    for: [lam, L_min]
    why: "You took a quarter of the radius. The radius of gyration is a quarter of the diameter."
  ends-inverted:
    step: L_e
    is: L * sqrt(C)
    when: C != 1
    for: lam
    why: "You inverted the effect of the ends. The more firmly they are held, the shorter is the effective length."
  pi-still-squared:
    step: lam_c
    is: pi * lam_c
    for: [lam_c, L_min]
    why: "You took the root of $E/Sy$ but not of $pi^2$."
figure: {kind: strut, length: L, end_factor: C, load: P_f, diameter: d, straight: true}
questions:
  - ask: lam
    idea: "Slenderness compares the length that is free to bow with how far the area is spread from the axis of bending."
    marks: 1
    difficulty: easy
    text: >
      A solid circular strut, {{ d }} in diameter and {{ L }} long, is {{ ends }}. Find its slenderness ratio, based
      on the effective length.
  - ask: lam_c
    marks: 1
    difficulty: easy
    figure: none
    diagram: {kind: euler-stress-curve, strength: Sy, limit: lam_c}
    text: >
      A steel for columns has a Young's modulus of {{ E }}, and is linearly elastic up to its yield strength of
      {{ Sy }}. Find the slenderness ratio at which an ideal pin-ended column reaches its Euler load and yields at the
      same time.
  - ask: L_min
    marks: 2
    difficulty: medium
    diagram: {kind: euler-stress-curve, strength: Sy, limit: lam_c}
    text: >
      A solid circular steel strut of diameter {{ d }} is {{ ends }}. The steel has a Young's modulus of {{ E }}, and
      is linearly elastic up to its yield strength of {{ Sy }}. Find the least length for which Euler's formula
      applies.
  - ask: P_f
    marks: 2
    difficulty: medium
    diagram: {kind: euler-stress-curve, strength: Sy, limit: lam_c, slenderness: lam}
    text: >
      A perfectly straight, solid circular steel strut, {{ d }} in diameter and {{ L }} long, is {{ ends }}. Young's
      modulus is {{ E }} and the yield strength is {{ Sy }}. It fails by Euler buckling or by yielding in direct
      compression, with no interaction between them. Find the axial load at which it fails.
