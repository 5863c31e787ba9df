id: thin-cylinder-combined-loads
title: Thin cylinder under pressure with a torque or an axial force
topic: pressure-vessels
idea: "Pressure gives the wall its hoop and longitudinal stresses, a torque adds shear on the same planes, and Mohr's circle combines them."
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
  radius-as-diameter:
    step: sigma_h
    is: sigma_h / 2
    also: {sigma_l: sigma_l / 2}
    for: [sigma_1, R]
    why: You put the radius into formulas for the pressure stresses that take the diameter.
  shear-left-out: {step: tau, is: 0 MPa, why: You left out the torque.}
  as-a-sphere:
    step: F
    is: 2 * sigma_h * pi * d * t
    why: You took the longitudinal stress from the pressure as equal to the hoop stress. It is half of it.
  half-the-wall: {step: F, is: F / 2, why: You took the area of the wall as $pi*r*t$. It is $pi*d*t$.}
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
    idea: "Pure shear has equal and opposite principal stresses, and a thrust changes only the longitudinal one."
    text: Find the axial compressive force $F$ that must be added to put the wall in a state of pure shear.
  - id: thrust-in-symbols
    form: symbolic
    ask: F
    marks: 2
    figure: none
    idea: "Pure shear has equal and opposite principal stresses, and a thrust changes only the longitudinal one."
    text: What axial compressive force must be added to put the wall in a state of pure shear?
  - id: torque-for-limit
    ask: T
    knowing: [sigma_1]
    marks: 2
    difficulty: hard
    without: [shear-left-out]
    require: sigma_1 >= 1.15 * sigma_h
    mistakes:
      stresses-added:
        step: T
        is: (sigma_1 - sigma_h) * pi * d^2 * t / 2
        why: You added the shear stress directly to the hoop stress. They combine through Mohr's circle.
    text: The greatest principal stress in the wall must not exceed {{ sigma_1 }}. Find the greatest torque that it may also carry.
  - id: least-principal-stress
    marks: 2
    text: >
      The tube also carries a torque of {{ T }}. The two principal stresses in the plane of its wall are
    options:
      - {say: "both tensile, and unequal", is: "tau^2 < sigma_h * sigma_l", why: "That holds only while $tau^2$ is less than the product of the hoop and longitudinal stresses."}
      - {say: "one tensile, one compressive", is: "tau^2 > sigma_h * sigma_l", why: "That needs $tau^2$ to exceed the product of the hoop and longitudinal stresses."}
      - {say: "both compressive, and unequal", is: false, why: "Their sum is that of the hoop and longitudinal stresses, which is tensile."}
      - {say: "both tensile, and equal", is: false, why: "Equal principal stresses would leave no shear on any plane of the circle."}
