id: thin-sphere-thickness
title: Wall of a welded spherical vessel
topic: pressure-vessels
idea: "Any ring of wall through the centre balances the pressure on the circle inside it, and the joints limit the stress that it may carry."
givens:
  p: {unit: MPa, from: 0.8, to: 4, step: 0.1}
  d: {unit: mm, from: 800, to: 3000, step: 100}
  sigma: {unit: MPa, from: 70, to: 140, step: 5}
  eta: {from: 0.7, to: 0.9, step: 0.05}
positive: [d, sigma]
possible:
  - p >= 0
  - 0 < eta <= 1
require:
  - 5 mm <= t <= d / 30
  - t <= 32
steps:
  sigma_j:
    say: The joints are weaker than the plate, so the stress in the wall is held to
    is: eta * sigma
    unit: MPa
  t:
    say: The stress in a thin sphere is $p*d/(4*t)$
    is: sphere_wall_thickness(p, d, sigma_j)
    unit: mm
mistakes:
  joint-left-out:
    step: sigma_j
    is: sigma
    why: You left out the efficiency of the joints, which are weaker than the plate.
  efficiency-inverted:
    step: sigma_j
    is: sigma / eta
    why: You multiplied the thickness by the efficiency. A weaker joint needs a thicker wall, so divide by it.
  cylinder-formula:
    step: t
    is: cylinder_wall_thickness(p, d, sigma_j)
    why: You used $p*d/(2*t)$, the hoop stress of a cylinder. A sphere carries half of that.
  radius-for-diameter: {step: t, is: t / 2, for: t, why: You put the radius into $p*d/(4*sigma)$.}
figure: {kind: spherical-vessel, diameter: d, pressure: p}
questions:
  - ask: t
    marks: 1
    difficulty: easy
    text: >
      A welded spherical vessel of inner diameter {{ d }} is to store gas at a gauge pressure of {{ p }}. The
      permissible tensile stress in the plate is {{ sigma }}, and the efficiency of the joints is {{ eta }}. Use the
      thin-wall formula with the inner diameter. Find the least plate thickness, with no allowance for corrosion and
      without rounding up to a standard size.
  - id: safe-pressure
    ask: p
    knowing: [t]
    without: [efficiency-inverted, radius-for-diameter]
    mistakes:
      divided-by-efficiency: {step: sigma_j, is: sigma / eta, why: You divided by the efficiency. A weaker joint lowers the safe pressure.}
      radius-as-diameter: {step: p, is: 2 * p, why: You put the radius into $4*sigma*t/d$.}
    text: >
      A welded sphere of inner diameter {{ d }} has corroded to a thickness of {{ t }}. The permissible tensile stress in
      the plate is {{ sigma }}, and the efficiency of the joints is {{ eta }}. Using the thin-wall formula with the inner
      diameter, find the greatest safe gauge pressure.
