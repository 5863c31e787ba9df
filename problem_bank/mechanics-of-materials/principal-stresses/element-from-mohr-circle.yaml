id: element-from-mohr-circle
title: The element that a Mohr's circle describes
topic: principal-stresses
idea: "Every plane through the point is a point on the one circle, and planes at right angles lie at the ends of a diameter."
givens:
  sigma_1: {unit: MPa, from: 20, to: 160, step: 5}
  sigma_2: {unit: MPa, from: -160, to: -20, step: 5}
possible: [sigma_2 <= 0 MPa <= sigma_1]
require: [abs(sigma_1 + sigma_2) >= 30 MPa]
steps:
  C: {say: "Centre of the circle", is: (sigma_1 + sigma_2) / 2, unit: MPa}
  R: {say: Its radius, is: (sigma_1 - sigma_2) / 2, unit: MPa}
  tau: {say: "The plane with no normal stress lies where the circle crosses the shear axis", is: sqrt(R^2 - C^2), unit: MPa}
  sy: {say: Test each option against these. The one that fits has, is: 0 MPa if C > 0 else C, since: false, unit: MPa, symbol: sigma_y}
  sx: {say: The two faces lie at the ends of a diameter, is: 2 * C - sy, unit: MPa, symbol: sigma_x}
  tau_xy: {say: Their shear stress puts them on the circle, is: sqrt(R^2 - (sx - C)^2), unit: MPa}
mistakes:
  radius: {step: tau, is: (sigma_1 - sigma_2) / 2, for: tau, why: That is the greatest shear stress. Its planes carry the mean normal stress.}
  diameter: {step: tau, is: sigma_1 - sigma_2, for: tau, why: That is the diameter of the circle.}
  centre: {step: tau, is: abs(sigma_1 + sigma_2) / 2, for: tau, why: That is the distance of the centre from the origin.}
  squares-added:
    step: tau
    is: sqrt((sigma_1^2 + sigma_2^2) / 2)
    for: tau
    why: You added the squares of the radius and the centre's distance. The radius is the hypotenuse.
figure:
  kind: drawing
  says: Mohr's circle, crossing the axis of normal stress on both sides of the origin.
  width: 150
  height: 90
  parts:
    - {kind: circle, at: [(sigma_1 + sigma_2) / 2, 0], radius: (sigma_1 - sigma_2) / 2, fill: none, pen: curve}
    - {kind: line, points: [[1.2 * sigma_2 - 0.2 * sigma_1, 0], [1.3 * sigma_1 - 0.3 * sigma_2, 0]], pen: thin, arrow: end}
    - {kind: line, points: [[0, 0.55 * (sigma_2 - sigma_1)], [0, 0.65 * (sigma_1 - sigma_2)]], pen: thin, arrow: end}
    - {kind: label, at: [1.3 * sigma_1 - 0.3 * sigma_2, 0], side: right, text: $sigma$}
    - {kind: label, at: [0, 0.65 * (sigma_1 - sigma_2)], side: right, text: $tau$}
    - {kind: label, at: [sigma_1, 0], dot: true, side: down-right, label: sigma_1}
    - {kind: label, at: [sigma_2, 0], dot: true, side: down-left, label: sigma_2}
stem: Mohr's circle for a point in plane stress is shown. Tension is positive.
questions:
  - {ask: tau, marks: 2, text: Find the magnitude of the shear stress on a plane of this circle that carries no normal stress.}
  - id: which-element
    marks: 2
    without: [radius, diameter, centre, squares-added]
    text: Which element can represent the stress at this point?
    mistakes:
      shear-on-principal-planes:
        step: sy
        is: sigma_2
        also: {tau_xy: R}
        why: The planes of the principal stresses carry no shear.
      pure-shear:
        step: sx
        is: 0 MPa
        also: {sy: 0 MPa, tau_xy: R}
        why: The planes of greatest shear also carry the mean normal stress. Pure shear has its centre at the origin.
      centre-on-one-face:
        step: sx
        is: C
        also: {sy: 0 MPa, tau_xy: R}
        why: On the planes of greatest shear, both pairs of faces carry the mean normal stress.
      compression-as-tension:
        step: sy
        is: -sigma_2
        also: {sx: sigma_1, tau_xy: 0 MPa}
        why: The lesser principal stress lies left of the origin. It is compressive.
      diameter-as-stress:
        step: sx
        is: sigma_1 - sigma_2
        also: {sy: 0 MPa, tau_xy: 0 MPa}
        why: That circle has the right size. But the circle of a uniaxial stress passes through the origin.
    draw: {kind: stress-element, sigma_x: sx, sigma_y: sy, tau_xy: tau_xy}
