id: plate-clutch-from-force
title: Plate clutch under a given axial force
topic: brakes-clutches
idea: "Every pair of rubbing surfaces carries the whole axial force, and its friction acts as if at one radius, set by how the pressure is spread."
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
  Do: {unit: mm, from: 160, to: 320, step: 10}
  Di: {unit: mm, from: 80, to: 200, step: 10}
  W: {unit: kN, from: 2, to: 12, step: 0.5}
  mu: {choose: [0.2, 0.25, 0.3, 0.35, 0.4]}
  build: {table: builds}
  n: {table: builds, told_by: build, default: 1}
  theory: {table: theories}
  wear: {table: theories, told_by: theory, default: 1}
  N: {unit: rpm, from: 500, to: 1500, step: 100, default: 1000}
possible:
  - 0 <= Di < Do
positive: [W, mu, n, N]
require:
  - 0.45 * Do <= Di <= 0.7 * Do
  - 100 <= p_max <= 700
steps:
  ro:
    say: Outer radius
    is: Do / 2
    unit: mm
  ri:
    say: Inner radius
    is: Di / 2
    unit: mm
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
  p_max:
    say: >
      Greatest pressure. Under uniform wear it is at the inner radius; under uniform pressure it is the force over the
      area
    is: W / (2 * pi * ri * (ro - ri)) if wear > 0 else W / (pi * (ro^2 - ri^2))
    unit: kPa
    since: false
mistakes:
  diameters-as-radii:
    step: ro
    is: Do
    also: {ri: Di}
    why: You used the diameters as radii.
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
  discs-as-pairs:
    step: T
    is: T * (n + 1) / n
    when: n > 2
    why: You counted the discs. There is one pair of surfaces fewer than there are discs.
  other-distribution:
    step: p_max
    is: W / (pi * (ro^2 - ri^2)) if wear > 0 else W / (2 * pi * ri * (ro - ri))
    why: You used the other theory. The pressure is the force over the area only where it is uniform.
  whole-disc:
    step: p_max
    is: W / (pi * ro^2)
    why: You spread the force over the whole disc. Only the ring of lining bears.
  peak-at-outer-radius:
    step: p_max
    is: p_max * ri / ro
    when: wear > 0
    why: That is the pressure at the outer radius, where it is least.
figure: {kind: clutch-lining, outer: Do, inner: Di}
diagram: {kind: lining-pressure, outer: ro, inner: ri, wear: wear, peak: p_max}
stem: >
  The friction lining of a plate clutch has an outer diameter of {{ Do }} and an inner diameter of {{ Di }}. The
  springs exert a total axial force of {{ W }}. Assume {{ theory }}.
questions:
  - ask: T
    marks: 2
    difficulty: easy
    text: The clutch has {{ build }}, and the coefficient of friction is {{ mu }}. Find its torque capacity.
  - ask: P
    marks: 2
    difficulty: medium
    require: [P <= 150]
    text: >
      The clutch has {{ build }}, and the coefficient of friction is {{ mu }}. Find the greatest power that it can
      transmit at {{ N }}.
  - ask: p_max
    marks: 1
    difficulty: easy
    idea: "The pressure summed over the ring of lining must equal the axial force, and the assumption made says how it is spread."
    text: Find the greatest pressure on the lining.
  - id: force-for-power
    ask: W
    knowing: [P]
    mistakes:
      revolutions-as-radians: {step: P, is: P / (2 * pi), why: You used revolutions a second as the angular speed.}
      friction-left-out: {step: T, is: T / mu, why: That is the friction force on one face. Divide it by $mu$.}
    marks: 2
    require: [P <= 150]
    diagram: none
    stem: >
      The friction lining of a plate clutch has an outer diameter of {{ Do }} and an inner diameter of {{ Di }}. Assume
      {{ theory }}.
    text: >
      The clutch has {{ build }}, and the coefficient of friction is {{ mu }}. Find the least axial force with which it
      can transmit {{ P }} at {{ N }}.
