id: plate-clutch-from-pressure
title: Plate clutch at its permissible pressure
topic: brakes-clutches
idea: "The lining's greatest pressure limits the axial force, and with it the friction that each pair of surfaces can give."
tables:
  builds:
    columns: {build: "", n: ""}
    rows:
      - [one pair of friction surfaces, 1]
      - [a single plate that is lined on both faces, 2]
      - [three driving discs that alternate with two driven discs, 4]
      - [four driving discs that alternate with three driven discs, 6]
  theories:
    columns: {theory: "", wear: ""}
    rows:
      - [uniform wear, 1]
      - [uniform pressure, 0]
givens:
  k: {choose: [1.2, 1.4, 1.5, 1.6, 2], default: 1}
  Do: {unit: mm, from: 160, to: 320, step: 10}
  Di: {unit: mm, from: 80, to: 200, step: 10}
  p_max: {unit: MPa, from: 0.1, to: 0.5, step: 0.05}
  mu: {choose: [0.2, 0.25, 0.3, 0.35, 0.4]}
  build: {table: builds}
  n: {table: builds, told_by: build, default: 1}
  theory: {table: theories}
  wear: {table: theories, told_by: theory, default: 1}
  N: {unit: rpm, from: 500, to: 1500, step: 100, default: 1000}
possible:
  - 0 <= Di < Do
positive: [p_max, mu, n, N, W]
require:
  - 0.45 * Do <= Di <= 0.7 * Do
steps:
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
  T:
    say: Each of the $n$ pairs of surfaces in contact carries the whole axial force
    is: plate_clutch_torque(n, mu, W, Rf)
    unit: N*m
  P:
    say: Power
    is: T * angular_speed(N)
    unit: kW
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
  other-theory:
    step: Rf
    is: uniform_pressure_radius(ro, ri) if wear > 0 else uniform_wear_radius(ro, ri)
    when: ri <= 0.55 * ro
    why: You used the friction radius of the other theory. It is the mean radius only under uniform wear.
  outer-radius:
    step: Rf
    is: ro
    why: You put all the friction at the outer radius. It is spread over the whole face.
  one-pair:
    step: T
    is: T / n
    when: n > 1
    why: You counted one pair of surfaces, or shared the axial force among them. Every pair carries all of it.
figure: {kind: clutch-lining, outer: Do, inner: Di}
diagram: {kind: lining-pressure, outer: ro, inner: ri, wear: wear, peak: p_max}
stem: >
  The friction lining of a plate clutch has an outer diameter of {{ Do }} and an inner diameter of {{ Di }}. The
  pressure on it must nowhere exceed {{ p_max }}. Assume {{ theory }}.
questions:
  - ask: W
    marks: 1
    difficulty: easy
    idea: "The axial force is the pressure summed over the ring of lining, with its highest value set at the limit."
    text: Find the greatest axial force that may be applied.
  - ask: T
    marks: 2
    difficulty: medium
    text: The clutch has {{ build }}, and the coefficient of friction is {{ mu }}. Find its torque capacity.
  - ask: P
    marks: 2
    difficulty: medium
    require: [P <= 150]
    text: >
      The clutch has {{ build }}, and the coefficient of friction is {{ mu }}. Find the greatest power that it can
      transmit at {{ N }}.
  - id: torque-in-symbols
    form: symbolic
    ask: T
    marks: 2
    set: {n: 1, wear: 1}
    knowing: [ro, ri]
    figure: none
    diagram: none
    key: pi * mu * p_max * ri * (ro^2 - ri^2)
    wrong:
      peak-at-outer-radius: pi * mu * p_max * ro * (ro^2 - ri^2)
      outer-radius: 2 * pi * mu * p_max * ri * ro * (ro - ri)
      pressure-uniform: 2 * pi * mu * p_max * (ro^3 - ri^3) / 3
    without: [diameters-as-radii, other-distribution, other-theory]
    mistakes:
      pressure-uniform:
        step: T
        is: "2 * pi * mu * p_max * (ro^3 - ri^3) / 3"
        why: That is the torque under uniform pressure.
    stem: >
      A clutch has one pair of friction surfaces, between the radii {{ ri }} and {{ ro }}. The coefficient of friction
      is {{ mu }}, and the greatest pressure is {{ p_max }}.
    text: >
      Under uniform wear, what is its torque capacity?
  - id: torque-after-scaling
    ask: T
    set: {n: 2, wear: 1, Di: Do / 2}
    change: {Do: k * Do, p_max: p_max / 2}
    figure: none
    diagram: none
    stem: >
      The bore of the lining of a worn-in plate clutch is half its outer diameter. Both diameters are made
      {{ k }} times as great.
    text: >
      The new lining has the same coefficient of friction, but allows only half the pressure. By what factor is the
      torque capacity multiplied?
