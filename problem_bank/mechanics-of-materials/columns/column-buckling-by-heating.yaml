id: column-buckling-by-heating
title: Buckling of a heated rod between rigid supports
topic: columns
idea: "The supports stop the rod from expanding, so heating builds up a thrust, which buckles it at the Euler load."
tables:
  ends:
    columns: {ends: "", C: ""}
    rows:
      - [pinned at both ends, 1]
      - [fixed at one end and pinned at the other (take the effective length as $1/sqrt(2)$ of the length), 2]
      - [fixed at both ends, 4]
givens:
  d: {unit: mm, from: 10, to: 40, step: 2}
  L: {unit: mm, from: 600, to: 3000, step: 100, default: 1000}
  name: {table: metals}
  alpha: {unit: 1/degC, table: metals}
  E: {unit: GPa, table: metals, default: 200}
  ends: {table: ends}
  C: {table: ends, told_by: ends, default: 1}
  delta_T: {unit: degC, from: 20, to: 80, step: 5, default: 1}
positive: [d, L, alpha, C, delta_T]
require:
  - 110 <= lam <= 300
  - 10 <= rise <= 90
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
  rise:
    say: >
      The rod buckles when the thermal stress $E*alpha*delta_T$ reaches Euler's stress $pi^2*E/lam^2$. The modulus
      cancels
    is: pi^2 / (alpha * lam^2)
    unit: degC
    symbol: delta_T
  lam_max:
    say: The thermal stress $E*alpha*delta_T$ equals Euler's stress $pi^2*E/lam^2$ at a slenderness of
    is: pi / sqrt(alpha * delta_T)
  L_max:
    say: Actual length for that slenderness, where $C$ is the factor for these ends
    is: lam_max * k * sqrt(C)
    unit: mm
mistakes:
  radius-as-gyration:
    step: k
    is: d / 2
    why: You used the radius of the rod. The radius of gyration of a circle is $d/4$.
  polar-moment:
    step: k
    is: sqrt(2) * k
    why: You used the polar moment. A rod buckles by bending, so use $pi*d^4/64$.
  ends-ignored:
    step: L_e
    is: L
    when: C != 1
    why: You treated both ends as pinned. Use the effective length for these ends.
  pi-not-squared:
    step: rise
    is: rise / pi
    why: Euler's stress has $pi^2$, not $pi$.
  effective-length-given:
    step: L_max
    is: lam_max * k
    when: C != 1
    why: That is the effective length. Convert it to the actual length for these ends.
stem: >
  A slender, solid circular {{ name }} rod of diameter {{ d }} is {{ ends }}, between supports that cannot move apart.
  It is straight and free of stress at room temperature. Its coefficient of thermal expansion is {{ alpha }} and its
  Young's modulus is {{ E }}.
figure: {kind: rod-between-supports, length: L, end_factor: C}
questions:
  - ask: rise
    marks: 2
    difficulty: medium
    decoys: [E]
    text: It is {{ L }} long. Find the uniform rise in temperature at which it buckles.
  - ask: L_max
    marks: 2
    difficulty: hard
    decoys: [E]
    require: [lam_max >= 105]
    text: Find the greatest length for which it can be warmed uniformly by {{ delta_T }} before it buckles.
  - id: rise-after-change
    ask: rise
    change: {d: 3 * d, L: 2 * L}
    set: {C: 1}
    figure: none
    mistakes:
      slenderness-not-squared: {step: rise, is: pi^2 / (alpha * lam), why: Euler's stress varies inversely as the square of the slenderness.}
      as-the-load: {step: rise, is: rise * d^2 / (1 mm)^2, why: You scaled the Euler load. The thermal thrust grows with the area too.}
    stem: A slender round rod is pinned between rigid supports, and buckles when it is heated.
    text: >
      Another slender rod of the same metal has three times the diameter and twice the length. By what factor is the rise in
      temperature at buckling multiplied?
