id: impact-on-beam
title: A weight that falls on a beam
topic: energy-methods
idea: "At the lowest point the crate is at rest, so all the work of its weight, through the drop and the deflection, is stored in the beam."
givens:
  W: {unit: N, from: 500, to: 4000, step: 100}
  h: {unit: mm, from: 4, to: 40, step: 2}
  L: {unit: m, from: 3, to: 6, step: 0.5}
  E: {unit: GPa, choose: [200, 205, 210]}
  I: {unit: cm^4, from: 400, to: 1500, step: 100}
  delta_rest: {unit: mm, from: 0.5, to: 5, step: 0.25, default: 1, symbol: delta_st}
positive: [W, L, E, I, delta_rest]
possible:
  - h >= 0
steps:
  delta_st:
    say: Deflection under the weight at rest
    is: simple_beam_central_load_deflection(W, L, E, I)
    unit: mm
  n:
    say: The work $W*(h + delta_max)$ all becomes strain energy, which gives the impact factor
    is: falling_weight_impact_factor(h, delta_st)
  delta_max:
    say: Greatest deflection
    is: n * delta_st
    unit: mm
  n_measured:
    say: The work $W*(h + delta_max)$ all becomes strain energy, which gives the impact factor
    is: falling_weight_impact_factor(h, delta_rest)
    symbol: n
mistakes:
  cantilever-formula:
    step: delta_st
    is: cantilever_end_load_deflection(W, L, E, I)
    why: You used the deflection of a cantilever. For a central load on a simple span the divisor is 48.
  as-sudden-load:
    step: n
    is: 2
    why: You doubled the static deflection. That is right only for a load released with no drop.
  deflection-does-no-work:
    step: n
    is: sqrt(2 * h / delta_st)
    why: You left out the work that the weight does while the beam deflects.
  drop-only:
    step: n_measured
    is: sqrt(2 * h / delta_rest)
    why: You left out the work that the weight does while the beam deflects.
  two-left-out:
    step: n_measured
    is: 1 + sqrt(1 + h / delta_rest)
    why: You used $h/delta_st$ under the root. The strain energy is half of force times deflection, which makes it $2*h/delta_st$.
  static-part-left-out:
    step: n_measured
    is: n_measured - 1
    why: You left out the leading 1, and so found only the excess over the static stress.
  as-sudden-release:
    step: n_measured
    is: 2
    why: A factor of 2 is right only for a load released with no drop.
  energy-not-halved:
    step: n
    is: 1 + sqrt(1 + h / delta_st)
    why: You used $h/delta_st$ under the root. The strain energy is half of force times deflection, which makes it $2*h/delta_st$.
  root-left-out:
    step: n_measured
    is: 2 + 2 * h / delta_rest
    why: "You left out the square root in $1 + sqrt(1 + 2*h/delta_st)$."
  root-split:
    step: n_measured
    is: 2 + sqrt(2 * h / delta_rest)
    why: "You took the root of each term separately. The root of a sum is less than the sum of the roots."
  energy-ratio:
    step: n_measured
    is: n_measured^2
    why: "That is the ratio of the strain energies. Stress goes as the square root of the energy."
figure: {kind: struck-beam, span: L, weight: W, drop: h}
stem: >
  A crate falls from rest through {{ h }} on to the middle of a simply supported steel beam, which stays elastic. Neglect
  the mass of the beam and all losses of energy.
questions:
  - ask: n_measured
    difficulty: easy
    text: >
      At rest on the beam, the same crate deflects it by {{ delta_rest }}. Find the ratio of the greatest bending stress in
      the impact to the static bending stress.
  - ask: delta_max
    marks: 2
    require: [n * W * L / 4 * 80 mm / I <= 180 MPa, delta_st >= 0.3 mm]
    text: >
      The crate weighs {{ W }}. The span is {{ L }}, Young's modulus is {{ E }}, and the second moment of area is {{ I }}.
      Find the greatest deflection of the beam.
