id: spinning-rod
title: Stress and stretch of a spinning rod
topic: elasticity
idea: "Each section must supply the centripetal force of all the arm beyond it, so the stress is greatest at the axis and zero at the tip."
tables:
  alloys:
    columns: {metal: "", rho: kg/m^3, E: GPa}
    rows:
      - [steel, 7800, 200]
      - [steel, 7850, 210]
      - [aluminium alloy, 2700, 70]
      - [brass, 8500, 105]
      - [titanium alloy, 4400, 114]
givens:
  metal: {table: alloys}
  rho: {unit: kg/m^3, table: alloys}
  E: {unit: GPa, table: alloys, default: 200}
  L: {unit: m, from: 0.4, to: 1.5, step: 0.05}
  N: {unit: rpm, from: 600, to: 3000, step: 100, default: 1000}
  r: {unit: m, from: 0.1, to: 1.2, step: 0.05, default: 0}
  sigma_p: {unit: MPa, from: 60, to: 140, step: 10, default: 100}
  n: {choose: [1.5, 2, 3, 4, 5], default: 2}
positive: [rho, E, L, sigma_p]
possible:
  - 0 <= r <= L
require:
  - 15 <= sigma_max <= 140
steps:
  omega: {say: Angular speed, is: angular_speed(N), unit: rad/s}
  sigma_max:
    say: A section supplies the centripetal force of all the rod beyond it, so the stress is greatest at the axis
    is: rho * omega^2 * L^2 / 2
    unit: MPa
  sigma_r:
    say: The section supplies the centripetal force of all the rod beyond it
    is: spinning_rod_stress(rho, omega, L, r)
    unit: MPa
  delta:
    say: The stress is $rho*omega^2*(L^2 - r^2)/2$ at a radius $r$. Integrating the strain from the axis to the tip gives
    is: spinning_rod_extension(rho, omega, L, E)
    unit: um
  omega_max:
    say: The stress is greatest at the axis, where it is $rho*omega^2*L^2/2$
    is: sqrt(2 * sigma_p / rho) / L
    unit: rad/s
mistakes:
  mass-at-tip:
    step: sigma_max
    is: 2 * sigma_max
    also: {omega_max: omega_max / sqrt(2), delta: 3 * delta, sigma_r: rho * omega^2 * L * (L - r)}
    why: You put the whole mass at the radius of the tip. It is spread along the rod.
  turns-for-radians:
    step: omega
    is: omega / (2 * pi)
    why: You used revolutions per second for $omega$. Multiply by $2*pi$.
  inner-part:
    step: sigma_r
    is: rho * omega^2 * r^2 / 2
    why: You took the part of the rod inside the section. The section holds the part beyond it.
  peak-stress-throughout:
    step: delta
    is: 1.5 * delta
    why: You used the stress at the axis for the whole length. It falls to zero at the tip.
  about-the-middle:
    step: omega_max
    is: 2 * omega_max
    why: You used half the length as the radius of the tip, as for a rod that turns about its middle.
  whole-rod-at-section:
    step: sigma_r
    is: rho * omega^2 * L^2 / 2
    why: That is the stress at the axis. This section holds only the part beyond it.
  mean-of-end-stresses:
    step: delta
    is: 0.75 * delta
    why: You used half the greatest stress as the mean. The mean of this parabola is two thirds of it.
  tip-radius-halved:
    step: sigma_max
    is: sigma_max / 4
    why: You used half the length as the radius of the tip, as for a rod that turns about its middle.
figure: {kind: spinning-rod, length: L, speed: N, radius: r}
stem: >
  A slender, uniform rotor arm of {{ metal }}, of density {{ rho }}, is {{ L }} long. It turns steadily in a horizontal
  plane about a vertical axis through one end. Neglect gravity, drag and the size of the hub.
questions:
  - ask: sigma_max
    marks: 1
    text: Find the greatest tensile stress in the arm at {{ N }}.
    mistakes:
      weight-as-density:
        step: sigma_max
        is: sigma_max / 9.81
        why: "You divided the density by $g$. It is already a mass per unit volume."
      density-as-weight:
        step: sigma_max
        is: sigma_max * 9.81
        why: "You multiplied the density by $g$. The centripetal force depends on the mass, and not the weight."
  - ask: sigma_r
    marks: 2
    require: 0.25 * L <= r <= 0.8 * L
    text: Find the tensile stress at {{ r }} from the axis when the speed is {{ N }}.
    mistakes:
      mass-at-section:
        step: sigma_r
        is: rho * omega^2 * r * (L - r)
        why: "You put the outer part's mass at the radius of the section. Its centre of mass is farther out."
      radius-from-section:
        step: sigma_r
        is: rho * omega^2 * (L - r)^2 / 2
        why: "You measured the radii of the outer part from the section. They run from the axis."
  - ask: delta
    marks: 2
    difficulty: hard
    text: Young's modulus is {{ E }}. Find the increase in the length of the arm at {{ N }}.
    mistakes:
      density-as-weight:
        step: delta
        is: delta * 9.81
        why: "You multiplied the density by $g$. The centripetal force depends on the mass, and not the weight."
      weight-as-density:
        step: delta
        is: delta / 9.81
        why: "You divided the density by $g$. It is already a mass per unit volume."
  - ask: omega_max
    marks: 2
    figure: {kind: spinning-rod, length: L, speed: omega_max}
    text: The tensile stress must not exceed {{ sigma_p }}. Find the greatest permissible angular speed.
    mistakes:
      turns-per-second: {step: omega_max, is: omega_max / (2 * pi), why: "That is the speed in revolutions per second."}
      turns-per-minute: {step: omega_max, is: omega_max * 30 / pi, why: "That is the speed in revolutions per minute."}
  - id: stretch-after-change
    ask: delta
    change: {L: n * L, N: N / 2}
    marks: 2
    figure: none
    stem: A slender, uniform arm turns steadily about an axis through one end, at right angles to its length.
    text: >
      A second arm of the same metal is {{ n }} times as long, and turns at half the speed. Neglect gravity. Its elastic
      extension is that of the first multiplied by
  - id: stress-diagram
    in_symbols: true
    figure: none
    without: [turns-for-radians, mass-at-tip]
    mistakes:
      falls-linearly: {step: sigma_r, is: rho * omega^2 * L * (L - r) / 2, why: "The force falls linearly only under a uniform load. Here the load on each slice grows with its radius."}
      uniform: {step: sigma_r, is: rho * omega^2 * L^2 / 2, why: "The stress cannot be uniform, since the free tip has none."}
    stem: >
      A slender, uniform arm of length {{ L }} and density {{ rho }} turns at a steady speed {{ N }} about a vertical axis
      through one end.
    text: Which diagram shows the tensile stress against the distance $r$ from the axis?
    draw:
      kind: drawing
      says: The stress along the arm.
      width: 120
      height: 50
      parts:
        - {kind: axes, x: {text: $r$}, y: {text: $sigma$}}
        - {kind: curve, over: r, from: 0, to: L, y: sigma_r, shaded: true}
