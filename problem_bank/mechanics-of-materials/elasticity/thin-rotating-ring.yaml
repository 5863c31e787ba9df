id: thin-rotating-ring
title: Stress and growth of a thin rotating ring
topic: elasticity
idea: "Hoop tension alone keeps each piece of the rim on its circle, so the stress depends only on the density and the speed of the rim."
tables:
  alloys:
    columns: {metal: "", rho: kg/m^3, E: GPa}
    rows:
      - [steel, 7800, 200]
      - [steel, 7850, 210]
      - [aluminium alloy, 2700, 70]
      - [bronze, 8800, 110]
      - [titanium alloy, 4400, 114]
givens:
  metal: {table: alloys}
  rho: {unit: kg/m^3, table: alloys}
  E: {unit: GPa, table: alloys, default: 200}
  D: {unit: m, from: 0.5, to: 2, step: 0.1, default: 1}
  N: {unit: rpm, from: 600, to: 3000, step: 100, default: 1000}
  sigma_p: {unit: MPa, from: 20, to: 120, step: 2, default: 80}
  n: {choose: [1.5, 2, 3, 4, 5], default: 2}
positive: [rho, E, D, sigma_p]
require:
  - 15 <= sigma <= 120
steps:
  omega: {say: Angular speed, is: angular_speed(N), unit: rad/s}
  v: {say: Speed of the rim, is: omega * D / 2, unit: m/s}
  sigma: {say: The hoop tension supplies the centripetal force of each element, is: "rotating_ring_stress(rho, v)", unit: MPa}
  delta_D: {say: The diameter grows by the same strain as the circumference, is: sigma * D / E, unit: mm}
  v_max: {say: "The hoop stress is $rho*v^2$, so the greatest speed of the rim is", is: sqrt(sigma_p / rho), unit: m/s}
  N_max: {say: The rim travels $pi*D$ in each revolution, is: v_max / (pi * D) * 1 rev, unit: rpm}
mistakes:
  diameter-as-radius:
    step: v
    is: omega * D
    why: You used the diameter as the radius in the speed of the rim.
  as-a-rod:
    step: sigma
    is: sigma / 2
    also: {v_max: sqrt(2 * sigma_p / rho)}
    for: [sigma, v_max, N_max]
    why: You used $rho*v^2/2$, the stress at the root of a spinning rod. In a ring it is $rho*v^2$.
  one-section:
    step: sigma
    is: 2 * sigma
    also: {v_max: sqrt(sigma_p / (2 * rho))}
    why: You held half of the ring by one cross-section. Two share its centripetal force.
  radial-growth: {step: delta_D, is: delta_D / 2, why: That is the growth of the radius.}
  growth-of-circumference: {step: delta_D, is: pi * delta_D, why: That is the growth of the circumference.}
  diameter-as-radius-for-speed:
    step: N_max
    is: N_max / 2
    why: You used the diameter as the radius in the speed of the rim.
figure: {kind: rotating-ring, diameter: D, speed: N}
stem: >
  The {{ metal }} rim of a flywheel has a mean diameter of {{ D }} and a density of {{ rho }}. Treat it as a thin ring
  that spins about its own axis, with no restraint from the spokes.
questions:
  - {ask: sigma, marks: 1, difficulty: easy, text: "Find the hoop stress at {{ N }}."}
  - ask: v_max
    marks: 1
    difficulty: easy
    decoys: [D]
    text: The hoop stress must not exceed {{ sigma_p }}. Find the greatest linear speed of the rim.
    mistakes:
      density-as-weight:
        step: v_max
        is: v_max / sqrt(9.81)
        why: "You multiplied the density by $g$. The hoop stress depends on the mass, and not the weight."
      weight-as-density:
        step: v_max
        is: v_max * sqrt(9.81)
        why: "You divided the density by $g$. It is already a mass per unit volume."
  - {ask: N_max, marks: 2, text: "The hoop stress must not exceed {{ sigma_p }}. Find the greatest speed of rotation."}
  - ask: delta_D
    marks: 2
    decimals: 3
    text: Young's modulus is {{ E }}. Find the increase in the mean diameter between rest and {{ N }}.
  - id: stress-after-change
    ask: sigma
    change: {D: D / 2, N: n * N}
    figure: none
    stem: A thin ring spins freely about its own axis.
    text: A second, of the same metal, has half the diameter and spins {{ n }} times as fast. Its hoop stress is that of the first multiplied by
