id: thin-cylinder-combined-loads
title: Thin cylinder under pressure with a torque or an axial force
topic: pressure-vessels
givens:
  p: {unit: MPa, from: 1, to: 8, step: 0.25}
  d: {unit: mm, from: 100, to: 400, step: 10}
  t: {unit: mm, choose: [2, 2.5, 3, 4, 5, 6]}
  T: {unit: kN*m, from: 2, to: 60, step: 1, default: 0}
positive: [d, t]
require:
  - d >= 40 * t
  - 40 <= sigma_h <= 130
  - 20 <= tau <= 60
steps:
  sigma_h:
    say: Hoop stress
    is: cylinder_hoop_stress(p, d, t)
    unit: MPa
  sigma_l:
    say: Longitudinal stress from the pressure
    is: cylinder_longitudinal_stress(p, d, t)
    unit: MPa
  tau:
    say: Shear stress from the torque, uniform through a thin wall
    is: 2 * T / (pi * d^2 * t)
    unit: MPa
  R:
    say: Radius of Mohr's circle in the plane of the wall
    is: mohr_radius(sigma_h, sigma_l, tau)
    unit: MPa
  sigma_1:
    say: Greatest principal stress
    is: mohr_centre(sigma_h, sigma_l) + R
    unit: MPa
  F:
    say: For pure shear, the thrust must turn the longitudinal stress into $-sigma_h$
    is: (sigma_h + sigma_l) * pi * d * t
    unit: kN
mistakes:
  open-ends:
    step: sigma_l
    is: 0
    why: You left out the longitudinal stress. The closed ends pull on the wall.
  diametral-moment:
    step: tau
    is: 2 * tau
    why: You used the second moment about a diameter. Torsion needs the polar moment, which is twice as large.
  only-cancelled:
    step: F
    is: sigma_l * pi * d * t
    why: That thrust only cancels the longitudinal stress. Pure shear needs equal and opposite principal stresses.
figure: {kind: twisted-vessel, diameter: d, pressure: p, torque: T}
stem: >
  A thin steel tube with closed ends has a mean diameter of {{ d }} and a wall {{ t }} thick. It holds a gauge pressure of
  {{ p }}. Use the thin-wall formulas with the mean diameter throughout, and neglect the radial stress.
questions:
  - ask: sigma_1
    marks: 2
    difficulty: hard
    text: The tube also carries a torque of {{ T }}. Find the greatest principal stress in its wall.
  - ask: R
    marks: 2
    text: The tube also carries a torque of {{ T }}. Find the maximum in-plane shear stress in its wall.
  - ask: F
    figure: {kind: member, length: 1, shaft: true, short: true, push: F}
    marks: 2
    difficulty: hard
    text: Find the axial compressive force $F$ that must be added to put the wall in a state of pure shear.
