id: biaxial-eccentric-pier
title: Pier with a load that is eccentric about both axes
topic: eccentric-loads
idea: "A load that is offset both ways acts as a central load and two moments, whose stresses add with their signs at each corner."
givens:
  P: {unit: kN, from: 300, to: 2000, step: 50}
  b: {unit: m, from: 1.6, to: 4, step: 0.2}
  d: {unit: m, from: 1, to: 3, step: 0.2}
  e_b: {unit: m, from: 0.2, to: 1, step: 0.05}
  e_d: {unit: m, from: 0.1, to: 0.7, step: 0.05}
positive: [b, d]
possible:
  - e_b >= 0
  - e_d >= 0
require:
  - 1.2 * d <= b <= 1.9 * d
  - 0.08 * b <= e_b <= 0.3 * b
  - 0.08 * d <= e_d <= 0.3 * d
  - sigma_A <= -150
  - sigma_D <= 600
steps:
  A:
    say: Area of the section
    is: b * d
    unit: m^2
  sigma_0:
    say: Direct stress, which is compressive
    is: -P / A
    unit: kPa
  Z_b:
    say: Section modulus for the offset along AB, which has the length $b$
    is: rectangle_modulus(d, b)
    unit: m^3
  sigma_b:
    say: That offset compresses the edge AC and stretches the edge BD by
    is: P * e_b / Z_b
    unit: kPa
  Z_d:
    say: Section modulus for the offset along AC, which has the length $d$
    is: rectangle_modulus(b, d)
    unit: m^3
  sigma_d:
    say: That offset compresses the edge AB and stretches the edge CD by
    is: P * e_d / Z_d
    unit: kPa
  sigma_A:
    say: At A, both moments cause compression
    is: sigma_0 - sigma_b - sigma_d
    unit: kPa
  sigma_B:
    say: At B, the first moment causes tension and the second compression
    is: sigma_0 + sigma_b - sigma_d
    unit: kPa
  sigma_C:
    say: At C, the first moment causes compression and the second tension
    is: sigma_0 - sigma_b + sigma_d
    unit: kPa
  sigma_D:
    say: At D, both moments cause tension
    is: sigma_0 + sigma_b + sigma_d
    unit: kPa
  W:
    say: A central load adds a uniform compression, which must cancel the tension at D
    is: sigma_D * A if sigma_D > 0 else 0
    since: false
    unit: kN
mistakes:
  moduli-exchanged:
    step: Z_b
    is: rectangle_modulus(b, d)
    also: {Z_d: "rectangle_modulus(d, b)"}
    when: abs(e_b - e_d) > 0.01 m
    why: You exchanged the two section moduli. In each, the side that lies along the offset is the one to square.
  one-offset-only:
    step: sigma_d
    is: 0
    for: [sigma_A, sigma_B, sigma_D]
    why: You allowed for the offset along AB only. The other offset bends the pier about its second axis.
  direct-stress-left-out:
    step: sigma_0
    is: 0
    for: [sigma_A, sigma_B, sigma_D]
    why: You left out the direct compression $P/A$ of the eccentric load.
  bending-stresses-as-vectors:
    step: sigma_A
    is: sigma_0 - sqrt(sigma_b^2 + sigma_d^2)
    why: You combined the two bending stresses as perpendicular vectors. Both act along the axis of the pier, so they add.
  corner-c-for-b:
    step: sigma_B
    is: sigma_0 - sigma_b + sigma_d
    why: That is the stress at C. B lies on the far side for the offset along AB, and on the near side for the other.
  direct-stress-as-tension:
    step: sigma_D
    is: sigma_b + sigma_d - sigma_0
    why: You added all three magnitudes. At D the direct compression opposes the two bending stresses.
  total-load:
    step: W
    is: W + P
    why: That is the total load on the pier. Only the added load is asked for.
  twelve-in-modulus:
    step: Z_b
    is: Z_b / 2
    also: {Z_d: Z_d / 2}
    why: "You divided each second moment by the whole side. An edge is half a side from the centroid."
  vectors-at-d:
    step: sigma_D
    is: sigma_0 + sqrt(sigma_b^2 + sigma_d^2)
    when: sigma_0 + sqrt(sigma_b^2 + sigma_d^2) > 0 kPa
    why: "You combined the two bending stresses as perpendicular vectors. Both act along the axis of the pier, so they add."
  larger-offset-only:
    step: W
    is: (sigma_0 + max(sigma_b, sigma_d)) * A
    when: sigma_0 + max(sigma_b, sigma_d) > 0 kPa
    why: "You applied the middle-third rule to each offset separately. At D their bending stresses add."
figure: {kind: eccentric-plan, width: b, depth: d, along: e_b, across: e_d}
diagram: {kind: corner-stresses, width: b, depth: d, a: sigma_A, b: sigma_B, c: sigma_C, d: sigma_D}
stem: >
  A short concrete pier is rectangular in plan, with AB = {{ b }} and AC = {{ d }}. Corner D is diagonally opposite A.
  A downward load of {{ P }} is offset from the centre towards A, by {{ e_b }} parallel to AB and by {{ e_d }} parallel
  to AC. Neglect the weight of the pier, and assume that it does not crack.
questions:
  - ask: sigma_A
    marks: 2
    difficulty: medium
    text: Find the normal stress at corner A. Tension is positive.
  - ask: sigma_B
    marks: 2
    difficulty: hard
    require: abs(sigma_B) >= 0.25 * abs(sigma_0)
    text: Find the normal stress at corner B. Tension is positive.
  - ask: sigma_D
    marks: 2
    difficulty: medium
    require: abs(sigma_D) >= 0.25 * abs(sigma_0)
    text: Find the normal stress at corner D. Tension is positive.
  - ask: W
    marks: 2
    difficulty: hard
    require: W >= 0.3 * P
    text: Find the least additional downward load, applied at the centre, that leaves no part of the section in tension.
