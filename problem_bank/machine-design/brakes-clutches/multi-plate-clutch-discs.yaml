id: multi-plate-clutch-discs
title: Number of discs in a multi-plate clutch
topic: brakes-clutches
idea: "The same axial force passes through the whole stack, so every pair of surfaces adds the same torque."
tables:
  theories:
    columns: {theory: "", wear: ""}
    rows:
      - [uniform wear, 1]
      - [uniform pressure, 0]
givens:
  P: {unit: kW, from: 5, to: 40, step: 1}
  N: {unit: rpm, choose: [600, 720, 750, 900, 960, 1000, 1200, 1440]}
  Do: {unit: mm, from: 100, to: 180, step: 10}
  Di: {unit: mm, from: 60, to: 120, step: 5}
  p_max: {unit: MPa, from: 0.3, to: 0.7, step: 0.05}
  mu: {choose: [0.08, 0.1, 0.12]}
  theory: {table: theories}
  wear: {table: theories, told_by: theory, default: 1}
positive: [P, N, p_max, mu, W]
possible:
  - 0 <= Di < Do
require:
  - 0.56 * Do <= Di <= 0.75 * Do
  - 3 < n_min <= 12
steps:
  T:
    say: Torque to be carried
    is: torque_from_power(P, angular_speed(N))
    unit: N*m
  ro:
    say: Outer radius
    is: Do / 2
    unit: mm
  ri:
    say: Inner radius
    is: Di / 2
    unit: mm
  W:
    say: Axial force at the limiting pressure, which uniform wear reaches only at the inner radius
    is: uniform_wear_thrust(p_max, ro, ri) if wear > 0 else uniform_pressure_thrust(p_max, ro, ri)
    unit: N
    since: false
  Rf:
    say: Radius at which the friction acts, by the stated theory
    is: uniform_wear_radius(ro, ri) if wear > 0 else uniform_pressure_radius(ro, ri)
    unit: mm
    since: false
  T_pair:
    say: Torque of one pair of surfaces
    is: mu * W * Rf
    unit: N*m
  n_min:
    say: Pairs of surfaces needed
    is: T / T_pair
  n:
    say: Next whole number
    is: n_min
    stock: 1
  discs:
    say: There is one more disc than there are pairs of surfaces
    is: n + 1
    exact: true
mistakes:
  diameters-as-radii:
    step: ro
    is: Do
    also: {ri: Di}
    why: You used the diameters as radii.
  other-distribution:
    step: W
    is: uniform_pressure_thrust(p_max, ro, ri) if wear > 0 else uniform_wear_thrust(p_max, ro, ri)
    why: You used the other theory. The force is the pressure times the area only where the pressure is uniform.
  peak-at-outer-radius:
    step: W
    is: W * ro / ri
    when: wear > 0
    why: >
      You put the greatest pressure at the outer radius. Under uniform wear $p*r$ is constant, so it is at the inner
      one.
  rounded-down:
    step: n
    is: n - 1
    for: n
    why: You rounded down, which leaves the clutch short of torque.
  discs-as-pairs:
    step: n
    is: n + 1
    for: n
    why: You counted the discs. There is one pair of surfaces fewer than there are discs.
  pairs-as-discs:
    step: discs
    is: n
    why: You gave the pairs of surfaces. There is one more disc than that.
  two-discs-to-a-pair:
    step: discs
    is: 2 * n
    why: You gave each pair of surfaces two discs of its own. Every inner disc works on both faces.
diagram: {kind: lining-pressure, outer: ro, inner: ri, wear: wear, peak: p_max}
figure: {kind: clutch-lining, outer: Do, inner: Di}
stem: >
  An oil-immersed multi-plate clutch must transmit {{ P }} at {{ N }}. Its friction surfaces have an outer diameter of
  {{ Do }} and an inner diameter of {{ Di }}. The coefficient of friction is {{ mu }}, and the pressure must nowhere
  exceed {{ p_max }}. Assume {{ theory }}.
questions:
  - ask: n
    marks: 2
    difficulty: medium
    text: Find the least number of pairs of surfaces in contact. It may be odd or even.
  - ask: discs
    marks: 2
    difficulty: hard
    text: >
      Driving and driven discs alternate, and the two end discs each rub on one face only. Find the least total number
      of discs. It may be odd or even.
