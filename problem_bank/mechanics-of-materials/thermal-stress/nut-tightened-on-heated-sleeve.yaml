id: nut-tightened-on-heated-sleeve
title: A bolt and sleeve that are tightened, then heated or cooled
topic: thermal-stress
idea: "The advance of the nut and the unequal expansion make one misfit, which the bolt's stretch and the sleeve's shortening must take up."
tables:
  sleeves:
    columns: {name: "", E_t: GPa, alpha_t: 1/degC}
    rows: [[aluminium alloy, 70, 23e-6], [brass, 105, 19e-6], [bronze, 110, 18e-6], [copper, 120, 17e-6]]
givens:
  name: {table: sleeves}
  E_t: {unit: GPa, table: sleeves}
  alpha_t: {unit: 1/degC, table: sleeves}
  E_b: {unit: GPa, choose: [200, 210]}
  alpha_b: {unit: 1/degC, choose: [11.0e-6, 12.0e-6]}
  A_b: {unit: mm^2, from: 150, to: 400, step: 50}
  A_t: {unit: mm^2, from: 400, to: 1000, step: 100}
  L: {unit: mm, from: 300, to: 600, step: 50}
  p: {unit: mm, choose: [1.5, 2, 2.5]}
  n: {choose: [0.1, 0.15, 0.2, 0.25, 0.3]}
  delta_T: {unit: degC, from: -60, to: 80, step: 10, skip: [-20, -10, 0, 10, 20], default: 0, temperature: difference}
positive: [E_t, E_b, A_b, A_t, L, p]
require: [30 <= sigma_b <= 300, F / A_t <= 130 MPa, 0.2 * e_n <= abs(e_T) <= 0.7 * e_n]
steps:
  e_n:
    say: The bolt's stretch and the sleeve's shortening together take up a misfit. In $n$ turns the nut advances by
    is: n * p
    unit: mm
  e_T:
    say: If both were free, the sleeve would outgrow the bolt by
    is: (alpha_t - alpha_b) * delta_T * L
    unit: mm
  f:
    say: The tension in the bolt equals the thrust in the sleeve, so their flexibilities add
    is: L / (A_b * E_b) + L / (A_t * E_t)
    unit: mm/MN
  F: {say: Force in each, is: (e_n + e_T) / f if e_n + e_T > 0 mm else 0 kN, since: false, unit: kN}
  sigma_b: {say: Stress in the bolt, is: F / A_b, unit: MPa}
  fall:
    say: The joint is slack once the sleeve's extra contraction equals that advance
    is: e_n / ((alpha_t - alpha_b) * L)
    unit: degC
    symbol: delta_T
    temperature: difference
mistakes:
  rigid-sleeve: {step: f, is: L / (A_b * E_b), why: You made the bolt take up the whole misfit. The sleeve shortens too.}
  stress-in-sleeve: {step: sigma_b, is: F / A_t, why: You divided by the area of the sleeve.}
  misfit-shared-equally: {step: F, is: (e_n + e_T) * A_b * E_b / (2 * L), when: abs(A_b * E_b / (A_t * E_t) - 1) > 0.2, why: You gave the bolt half of the misfit. The more flexible part takes more.}
  temperature-left-out: {step: e_T, is: 0 mm, why: You left out the change of temperature. The two metals expand by different amounts.}
  thermal-sense: {step: e_T, is: -e_T, why: "The sleeve expands more than the bolt, so heating tightens the joint and cooling slackens it."}
  stiffnesses-added:
    step: f
    is: L / (A_b * E_b + A_t * E_t)
    why: You added the stiffnesses, as if both changed length equally. They carry equal forces, so the flexibilities add.
  sleeve-expansion-only:
    step: fall
    is: e_n / (alpha_t * L)
    why: You let only the sleeve contract. The bolt contracts too.
  bolt-expansion-only: {step: fall, is: e_n / (alpha_b * L), why: You used the bolt's coefficient. It is the difference of the two that counts.}
  coefficients-added: {step: fall, is: e_n / ((alpha_t + alpha_b) * L), why: "You added the coefficients. Both parts contract, so the difference counts."}
  whole-pitch: {step: e_n, is: p, for: fall, why: You advanced the nut by a whole pitch. That takes a whole turn.}
figure:
  kind: drawing
  says: A bolt passes through a sleeve, with a washer at each end and a nut on the right.
  height: 70
  parts:
    - {kind: shape, points: [[-0.5, -0.3], [11.5, 0.3]], fill: body}
    - {kind: hatching, points: [[0, 0.6], [10, 1.1]]}
    - {kind: hatching, points: [[0, -0.6], [10, -1.1]]}
    - {kind: shape, points: [[-0.25, -1.3], [0, 1.3]], fill: dark}
    - {kind: shape, points: [[10, -1.3], [10.25, 1.3]], fill: dark}
    - {kind: shape, points: [[-0.9, -0.65], [-0.25, 0.65]], fill: body}
    - {kind: shape, points: [[10.25, -0.65], [10.9, 0.65]], fill: body}
    - {kind: label, at: [5, 1.1], side: up, text: Sleeve}
    - {kind: label, at: [10.9, 0.65], side: up-right, text: Nut}
    - {kind: dimension, from: [0, -1.3], to: [10, -1.3], side: down, offset: 12, label: L}
stem: >
  A steel bolt, with a single-start thread of pitch {{ p }}, passes through {{ name | a }} sleeve {{ L }} long. The
  washers are thin and rigid. The nut is made just snug, and is then tightened by a further {{ n }} of a turn. The
  coefficients of expansion are {{ alpha_b }} for the bolt and {{ alpha_t }} for the sleeve.
questions:
  - ask: sigma_b
    marks: 2
    difficulty: hard
    text: >
      The bolt has a section of {{ A_b }} and $E$ = {{ E_b }}; the sleeve has {{ A_t }} and {{ E_t }}. Both are now
      {% if delta_T > 0 %}heated{% else %}cooled{% endif %} by {{ delta_T | abs }}, and stay elastic. Find the stress in the bolt.
  - ask: fall
    marks: 2
    require: [fall <= 110]
    text: Both stay elastic. Find the fall in the temperature of both at which the nut just comes loose.
