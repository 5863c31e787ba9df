id: gauge-resistance-change
title: Change in a gauge's resistance, and its gauge factor
topic: strain-measurement
idea: "A bonded gauge shares the strain of the metal under it, and its resistance changes in proportion to that strain."
givens:
  R: {unit: ohm, choose: [120, 350, 500, 1000]}
  GF: {choose: [2, 2.05, 2.1, 2.15, 2.2], symbol: F, default: 2}
  sigma: {unit: MPa, from: 60, to: 200, step: 5}
  E: {unit: GPa, table: steels}
  rise: {unit: ohm, is: R * GF * sigma / E, step: 0.005, symbol: delta_R, default: 0}
positive: [R, GF, E]
steps:
  eps:
    say: Strain along the gauge
    is: sigma / E
    unit: microstrain
  delta_R:
    say: Change in resistance
    is: GF * eps * R
    unit: ohm
  GF_found:
    say: The gauge factor is the fractional change in resistance for unit strain
    is: rise / (R * eps)
    symbol: F
mistakes:
  factor-left-out:
    step: delta_R
    is: eps * R
    why: You left out the gauge factor. The fractional change in resistance is the gauge factor times the strain.
  divided-by-factor:
    step: delta_R
    is: eps * R / GF
    why: You divided by the gauge factor. It is $delta_R/R$ over the strain, so multiply by it.
  factor-inverted:
    step: GF_found
    is: R * eps / rise
    why: You inverted the ratio. The gauge factor is $delta_R/R$ over the strain.
  lateral-strain:
    step: eps
    is: 0.3 * sigma / E
    why: You brought in a Poisson's ratio of 0.3. A gauge along the load reads the axial strain itself.
figure: {kind: gauged-tie, load: sigma}
stem: >
  A strain gauge of resistance {{ R }} is bonded along the axis of a steel bar with a Young's modulus of {{ E }}.
  The bar is loaded elastically, at constant temperature, to a uniaxial tensile stress of {{ sigma }}.
questions:
  - ask: delta_R
    difficulty: easy
    text: The gauge factor is {{ GF }}. Find the rise in the gauge's resistance.
  - id: gauge-factor
    ask: GF_found
    difficulty: easy
    text: The resistance of the gauge rises by {{ rise }}. Find its gauge factor.
  - id: stress-from-resistance
    ask: sigma
    knowing: [delta_R]
    without: [divided-by-factor]
    mistakes:
      multiplied-by-factor: {step: delta_R, is: eps * R / GF, why: You multiplied $delta_R/R$ by the gauge factor. Divide by it for the strain.}
      quarter-bridge-factor: {step: delta_R, is: GF * eps * R / 4, why: You brought in the 4 of a bridge's output. Here the change in resistance itself is given.}
      half-bridge-factor: {step: delta_R, is: 2 * GF * eps * R, why: You halved the strain as for a half bridge. There is only one gauge.}
    stem: >
      A strain gauge of resistance {{ R }} and gauge factor {{ GF }} is bonded along a steel tie with a Young's modulus of
      {{ E }}. The tie is loaded elastically at constant temperature.
    text: The resistance rises by {{ delta_R }}. Find the stress in the tie.
