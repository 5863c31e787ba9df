id: impact-on-rod
title: A weight that falls on the collar of a rod
topic: energy-methods
idea: "At the lowest point the weight is at rest, so all its work, through the drop and the extension, is stored in the rod."
givens:
  W: {unit: N, from: 200, to: 2000, step: 100}
  h: {unit: mm, from: 5, to: 60, step: 5, default: 0}
  d: {unit: mm, choose: [10, 12, 14, 16, 18, 20, 22, 25, 30]}
  L: {unit: m, from: 1, to: 4, step: 0.25, default: 1}
  E: {unit: GPa, choose: [200, 205, 210], default: 200}
  S: {unit: MPa, from: 100, to: 200, step: 10, default: 200, symbol: sigma_allow}
positive: [W, d, L, E, S]
possible:
  - h >= 0
steps:
  A:
    say: Area of the section
    is: circle_area(d)
    unit: mm^2
  sigma_st:
    say: Stress under the weight at rest
    is: W / A
    unit: MPa
  delta_st:
    say: Extension under the weight at rest
    is: axial_extension(W, L, A, E)
    unit: mm
  n:
    say: The work $W*(h + delta_max)$ all becomes strain energy, which gives the impact factor
    is: falling_weight_impact_factor(h, delta_st)
  sigma_max:
    say: Greatest stress
    is: n * sigma_st
    unit: MPa
  delta_max:
    say: Greatest extension
    is: n * delta_st
    unit: mm
  delta_allow:
    say: Extension at the permissible stress
    is: S * L / E
    unit: mm
  U:
    say: Strain energy at that stress
    is: uniaxial_energy_density(S, E) * A * L
    unit: J
  h_max:
    say: The weight falls through the drop and the extension together
    is: U / W - delta_allow
    unit: mm
mistakes:
  diameter-as-radius:
    step: A
    is: pi * d^2
    why: You used the diameter as the radius. The area is $pi*d^2/4$.
  as-sudden-load:
    step: n
    is: 2
    why: You doubled the static value. That is right only for a load released with no drop.
  two-left-out:
    step: n
    is: 1 + sqrt(1 + h / delta_st)
    why: You used $h/delta_st$ under the root. The strain energy is half of force times extension, which makes it $2*h/delta_st$.
  energy-not-halved:
    step: U
    is: 2 * U
    why: You took the energy per unit volume as $sigma^2/E$. It is half of that.
  extension-left-out:
    step: h_max
    is: U / W
    when: delta_allow >= 0.05 * h_max
    why: You left out the work that the weight does while the rod stretches.
figure: {kind: rod-with-collar, length: L, weight: W, drop: h, diameter: d}
stem: >
  A vertical steel rod of diameter {{ d }} and length {{ L }} is fixed at its top, and has a rigid collar at its foot. A
  weight of {{ W }} slides freely on the rod. Young's modulus is {{ E }}. Neglect the masses of the rod and collar, and all
  losses of energy.
questions:
  - ask: sigma_max
    marks: 2
    require: 60 <= sigma_max <= 220
    text: The weight falls from rest through {{ h }} on to the collar. Find the greatest stress in the rod, which stays elastic.
  - ask: delta_max
    marks: 2
    require: 60 <= sigma_max <= 220
    text: The weight falls from rest through {{ h }} on to the collar. Find the greatest elastic extension of the rod.
  - ask: h_max
    marks: 2
    difficulty: hard
    require: 4 <= h_max <= 200
    text: The stress must not exceed {{ S }}. Find the greatest height above the collar from which the weight may be dropped.
  - id: drop-from-extension
    ask: h
    knowing: [delta_max]
    marks: 2
    require: 60 <= sigma_max <= 220
    without: [as-sudden-load]
    mistakes:
      stretch-added: {step: h, is: h + 2 * delta_max, why: "You added the extension. The weight falls through the drop and the extension together, so subtract it."}
      stretch-left-out: {step: h, is: h + delta_max, why: You left out the work that the weight does while the rod stretches.}
    text: The weight falls from rest on to the collar, and the greatest elastic extension is {{ delta_max }}. Find the height of the drop.
