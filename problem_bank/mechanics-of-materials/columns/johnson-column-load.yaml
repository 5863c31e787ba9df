id: johnson-column-load
title: Johnson's parabola for a column of intermediate length
topic: columns
idea: "Euler's formula overrates a stocky column, so Johnson's parabola takes over wherever the critical stress is above half the yield strength."
tables:
  ends:
    columns: {ends: "", C: ""}
    rows:
      - [fixed at one end and free at the other, 0.25]
      - [pinned at both ends, 1]
      - [fixed at both ends, 4]
givens:
  d: {unit: mm, from: 20, to: 60, step: 2, default: 40}
  L: {unit: mm, from: 300, to: 1600, step: 50, default: 800}
  ends: {table: ends}
  C: {table: ends, told_by: ends, default: 1}
  E: {unit: GPa, from: 196, to: 210, step: 2}
  Sy: {unit: MPa, from: 220, to: 480, step: 10}
  fos: {choose: [2, 2.5, 3, 3.5, 4], default: 1}
positive: [d, L, C, E, Sy, fos]
steps:
  k: {say: Radius of gyration, is: circle_gyration(d), unit: mm}
  L_e: {say: "Effective length, where $C$ is the factor for these ends", is: "L if C == 1 else column_effective_length(L, C)", since: false, unit: mm}
  lam: {say: Slenderness ratio, is: "column_slenderness(L_e, k)"}
  lam_t:
    say: The parabola touches Euler's curve where both give half the yield strength
    is: johnson_transition_slenderness(E, Sy)
  sigma_cr:
    say: Johnson's parabola holds up to that slenderness, and Euler's formula beyond it
    is: johnson_column_stress(Sy, E, lam) if lam < lam_t else euler_stress(E, lam)
    unit: MPa
  P_cr: {say: Critical load, is: sigma_cr * circle_area(d), unit: kN}
  P_safe: {say: Safe load, is: P_cr / fos, unit: kN}
mistakes:
  radius-as-gyration:
    step: k
    is: d / 2
    when: C != 0.25
    why: You used the radius of the bar. The radius of gyration of a circle is $d/4$.
  actual-length:
    step: L_e
    is: L
    when: C != 1
    why: You used the actual length in place of the effective length.
  euler-at-yield:
    step: lam_t
    is: euler_limiting_slenderness(E, Sy)
    for: lam_t
    why: That is where Euler's stress equals the whole yield strength. The curves touch at half of it.
  parabola-at-zero:
    step: lam_t
    is: sqrt(2) * lam_t
    for: lam_t
    why: That is where the parabola falls to zero. It touches Euler's curve at half the yield strength.
  euler-throughout:
    step: sigma_cr
    is: euler_stress(E, lam)
    when: lam < lam_t
    why: You used Euler's formula, which overrates a column as stocky as this.
  johnson-throughout:
    step: sigma_cr
    is: johnson_column_stress(Sy, E, lam)
    when: lam > lam_t
    why: You used the parabola beyond the point where it touches Euler's curve.
  no-factor: {step: P_safe, is: P_cr, why: That is the critical load. Divide it by the factor of safety.}
  pi-under-root:
    step: lam_t
    is: lam_t / sqrt(pi)
    for: lam_t
    why: "You left $pi$ under the root. Euler's stress has $pi^2$, so $pi$ comes out whole."
  pi-still-squared:
    step: lam_t
    is: pi * lam_t
    for: lam_t
    why: "You took the root of $2*E/Sy$ but not of $pi^2$."
  reduction-only:
    step: sigma_cr
    is: Sy - sigma_cr
    when: lam < lam_t
    why: "You used only the second term of the parabola. It must be taken from the yield strength."
  radius-in-area:
    step: P_cr
    is: P_cr / 4
    why: "You put the radius into $pi*d^2/4$."
figure: {kind: strut, length: L, end_factor: C, load: P_cr, diameter: d, straight: true}
diagram: {kind: johnson-parabola, strength: Sy, transition: lam_t, slenderness: lam}
stem: >
  The steel of a push rod has a yield strength $Sy$ = {{ Sy }} and a Young's modulus $E$ = {{ E }}. Johnson's parabola
  gives the critical stress of a column as $Sy - Sy^2*lam^2/(4*pi^2*E)$, where $lam$ is the effective length over the
  least radius of gyration.
questions:
  - ask: lam_t
    marks: 1
    figure: none
    diagram: {kind: johnson-parabola, strength: Sy, transition: lam_t}
    text: Find the value of $lam$ at which the parabola touches Euler's curve.
  - ask: P_cr
    marks: 2
    require: 0.4 * lam_t <= lam <= 0.8 * lam_t
    text: >
      The rod is solid, {{ d }} in diameter and {{ L }} long, and is {{ ends }}. Find its critical load by Johnson's
      parabola.
  - ask: P_safe
    marks: 2
    difficulty: hard
    require: 0.45 * lam_t <= lam <= 0.8 * lam_t or 1.17 * lam_t <= lam <= 1.35 * lam_t
    text: >
      The rod is solid, {{ d }} in diameter and {{ L }} long, and is {{ ends }}. Using Johnson's parabola or Euler's
      formula, whichever applies, find its safe axial load with a factor of safety of {{ fos }}.
