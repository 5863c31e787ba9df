id: clutch-theories-compared
title: Uniform wear against uniform pressure
topic: brakes-clutches
idea: "Uniform wear moves the load towards the inner edge, which raises the pressure there and shortens the arm of the friction."
givens:
  Do: {unit: mm, from: 150, to: 320, step: 10}
  Di: {unit: mm, from: 40, to: 160, step: 5}
possible:
  - 0 < Di < Do
require:
  - 0.2 * Do <= Di <= 0.6 * Do
steps:
  ro:
    say: Outer radius
    is: Do / 2
    unit: mm
  ri:
    say: Inner radius
    is: Di / 2
    unit: mm
  Rw:
    say: Friction radius for uniform wear
    is: uniform_wear_radius(ro, ri)
    unit: mm
  Rp:
    say: Friction radius for uniform pressure
    is: uniform_pressure_radius(ro, ri)
    unit: mm
  force_ratio:
    say: The torque is $mu*W*Rf$, so for one torque the force varies inversely as the friction radius
    is: Rw / Rp
    symbol: ratio
  torque_ratio:
    say: The torque is $mu*W*Rf$, so for one force it varies as the friction radius
    is: Rp / Rw
    symbol: ratio
  peak_ratio:
    say: The mean pressure is $W/(pi*(ro^2 - ri^2))$, and the greatest is $W/(2*pi*ri*(ro - ri))$
    is: (ro + ri) / (2 * ri)
    symbol: ratio
  capacity_ratio:
    say: >
      At one greatest pressure the axial forces are in the ratio $(ro + ri)/(2*ri)$, and each acts at its own friction
      radius
    is: (ro + ri) / (2 * ri) * Rp / Rw
    symbol: ratio
mistakes:
  radii-exchanged:
    step: Rw
    is: uniform_pressure_radius(ro, ri)
    also: {Rp: "uniform_wear_radius(ro, ri)"}
    why: You exchanged the two theories. The mean radius belongs to uniform wear.
  two-thirds-left-out:
    step: Rp
    is: 1.5 * Rp
    why: You left out the factor 2/3 in the friction radius for uniform pressure.
  solid-disc:
    step: Rp
    is: 2 * ro / 3
    why: You used $2*ro/3$, which holds for a disc with no hole.
  greatest-over-least:
    step: peak_ratio
    is: ro / ri
    why: You compared the greatest pressure with the least, not with the mean.
  peak-at-outer-radius:
    step: peak_ratio
    is: (ro + ri) / (2 * ro)
    why: You took the pressure at the outer radius, where it is least.
  forces-taken-as-equal:
    step: capacity_ratio
    is: Rp / Rw
    why: You took the axial forces as equal. Under uniform wear only the inner edge reaches the limiting pressure.
figure: {kind: clutch-lining, outer: Do, inner: Di}
stem: The friction lining of a disc clutch has an outer diameter of {{ Do }} and an inner diameter of {{ Di }}.
questions:
  - ask: force_ratio
    marks: 2
    difficulty: medium
    decimals: 3
    require: [Di <= 0.45 * Do]
    text: >
      For the same torque and coefficient of friction, find the ratio of the axial force needed under uniform pressure
      to that needed under uniform wear.
  - ask: torque_ratio
    marks: 1
    difficulty: medium
    decimals: 3
    require: [Di <= 0.45 * Do]
    text: >
      For the same axial force and coefficient of friction, find the ratio of the torque capacity under uniform
      pressure to that under uniform wear.
  - ask: peak_ratio
    marks: 1
    difficulty: medium
    diagram: {kind: lining-pressure, outer: ro, inner: ri, wear: 1}
    text: >
      Under uniform wear, find the ratio of the greatest pressure to the mean pressure over the area of the lining.
  - ask: capacity_ratio
    marks: 2
    difficulty: hard
    text: >
      For the same greatest pressure and coefficient of friction, find the ratio of the torque capacity under uniform
      pressure to that under uniform wear.
