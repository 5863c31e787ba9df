id: band-and-block-brake
title: Band-and-block brake
topic: brakes-clutches
idea: "Each block multiplies the band's tension by the same factor, so the ratio across the whole band is that factor raised to the number of blocks."
givens:
  n: {from: 5, to: 8, step: 1}
  beta: {unit: degree, choose: [32, 34, 35, 36, 38, 40, 42, 45]}
  mu: {from: 0.2, to: 0.4, step: 0.01}
  D: {unit: mm, from: 500, to: 1000, step: 50, default: 800}
  t: {unit: mm, choose: [50, 60, 75], default: 0}
  T2: {unit: N, from: 500, to: 2500, step: 100, default: 1000}
  T_req: {unit: N*m, from: 800, to: 4000, step: 100, default: 1000}
positive: [n, beta, mu, D, T2, T_req]
possible:
  - t >= 0
  - n * beta <= 360 degree
require:
  - 190 degree <= n * beta <= 280 degree
  - k >= 1.04 * exp(mu * n * beta)
steps:
  theta: {say: Half the angle of one block, is: beta / 2, unit: degree}
  k:
    say: The balance of one block gives the ratio of the tensions on its two sides. Over all the blocks it is
    is: band_and_block_tension_ratio(mu, theta, n)
  r: {say: Radius at which the band lies, is: D / 2 + t, unit: mm}
  T1: {say: Tight tension, is: k * T2, unit: N}
  Tb: {say: Braking torque, is: "band_brake_torque(T1, T2, r)", unit: N*m}
  Fe: {say: Difference of the tensions that gives the torque, is: T_req / r, unit: N}
  T_max: {say: Tight tension, is: "tight_tension_from_pull(Fe, k)", unit: N}
mistakes:
  plain-band:
    step: k
    is: exp(mu * n * beta)
    for: [k, Tb]
    why: You used the ratio for a plain band. Between the blocks this band runs straight.
  whole-angle:
    step: theta
    is: beta
    why: You used the whole angle of a block. The band leaves each side of it at half that angle.
  one-block:
    step: k
    is: band_and_block_tension_ratio(mu, theta, 1)
    for: [k, Tb]
    why: That is the ratio across one block. Each block multiplies the tension by it again.
  gains-added:
    step: k
    is: 1 + n * (band_and_block_tension_ratio(mu, theta, 1) - 1)
    why: You added the same rise in tension for each block. The ratios multiply.
  blocks-left-out:
    step: r
    is: D / 2
    when: t > 0
    why: You used the radius of the drum. The band lies outside the blocks.
  tensions-added: {step: Tb, is: (T1 + T2) * r, why: You added the tensions. Their moments about the axis oppose each other.}
  difference-as-tension: {step: T_max, is: Fe, why: That is the difference of the two tensions.}
figure: {kind: band-and-block-brake, blocks: n, angle: beta, diameter: D}
stem: >
  The band of a hoist brake is lined with {{ n }} wooden blocks, side by side, each of which subtends {{ beta }} at the
  centre of the drum. The coefficient of friction between the blocks and the turning drum is {{ mu }}. Neglect the
  thickness of the blocks in finding the ratio of the tensions.
questions:
  - {ask: k, marks: 1, text: Find the ratio of the tension at the tight end of the band to that at the slack end.}
  - ask: Tb
    marks: 2
    text: >
      The drum is {{ D }} in diameter and the blocks are {{ t }} thick. The tension at the slack end is {{ T2 }}. Find the
      braking torque, taking the tensions to act at the outer radius of the blocks.
  - ask: T_max
    marks: 2
    difficulty: hard
    text: >
      The drum is {{ D }} in diameter and the blocks are {{ t }} thick. Find the greatest tension in the band for a
      braking torque of {{ T_req }}, taking the tensions to act at the outer radius of the blocks.
