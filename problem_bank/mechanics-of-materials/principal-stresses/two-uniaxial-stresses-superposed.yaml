id: two-uniaxial-stresses-superposed
title: Two uniaxial stresses at an angle to each other
topic: principal-stresses
idea: "Stresses add only when they act on the same planes, so both loads must first be referred to the same axes."
givens:
  sigma_a: {unit: MPa, from: 40, to: 140, step: 10}
  sigma_b: {unit: MPa, from: -100, to: 120, step: 10, skip: [-20, -10, 0, 10, 20]}
  theta: {unit: degree, choose: [30, 45, 60]}
steps:
  sigma_x: {say: "Normal stress of both loads along $x$", is: sigma_a + sigma_b * cos(theta)^2, unit: MPa}
  sigma_y: {say: Along $y$, is: sigma_b * sin(theta)^2, unit: MPa}
  tau_xy: {say: Shear stress on those planes, is: sigma_b * sin(theta) * cos(theta), unit: MPa}
  R: {say: Radius of Mohr's circle, is: sqrt(((sigma_x - sigma_y) / 2)^2 + tau_xy^2), unit: MPa}
  sigma_1: {say: Greater principal stress, is: (sigma_x + sigma_y) / 2 + R, unit: MPa}
mistakes:
  added-directly: {step: sigma_1, is: sigma_a + sigma_b, why: You added stresses that act on different planes.}
  added-as-vectors:
    step: sigma_1
    is: sqrt(sigma_a^2 + sigma_b^2 + 2 * sigma_a * sigma_b * cos(theta))
    why: You added the stresses like forces. The area changes with the plane too.
  shear-left-out: {step: tau_xy, is: 0 MPa, why: You left out the shear that the second load causes on the $x$ and $y$ planes.}
  shear-doubled: {step: tau_xy, is: 2 * tau_xy, why: You used $sigma_b*sin(2*theta)$. The shear stress is half of that.}
  centre-left-out: {step: sigma_1, is: R, why: That is the radius of Mohr's circle. Add its centre.}
figure:
  kind: drawing
  says: Two elements, one stressed along x and the other along a slanting direction.
  height: 75
  parts:
    - {kind: shape, points: [[-9, -1], [-7, 1]], fill: body}
    - {kind: force, at: [-7, 0], angle: 0, pull: true, length: 20}
    - {kind: force, at: [-9, 0], angle: 180, pull: true, length: 20, label: sigma_a}
    - {kind: label, at: [-3.7, 0], side: centre, text: and}
    - kind: shape
      fill: body
      points:
        - [1.414 * cos(theta + 45 degree), 1.414 * sin(theta + 45 degree)]
        - [1.414 * cos(theta + 135 degree), 1.414 * sin(theta + 135 degree)]
        - [1.414 * cos(theta + 225 degree), 1.414 * sin(theta + 225 degree)]
        - [1.414 * cos(theta + 315 degree), 1.414 * sin(theta + 315 degree)]
    - {kind: line, points: [[0, 0], [3.5, 0]], pen: thin, arrow: end}
    - {kind: label, at: [3.5, 0], side: right, text: $x$}
    - {kind: force, at: [cos(theta), sin(theta)], angle: theta, pull: true, length: 30, label: sigma_b}
    - {kind: force, at: [-cos(theta), -sin(theta)], angle: theta + 180 degree, pull: true, length: 22, when: sigma_b > 0}
    - {kind: force, at: [-cos(theta), -sin(theta)], angle: theta, length: 22, when: sigma_b < 0}
    - {kind: angle, at: [0, 0], from: 0, to: theta, radius: 32, label: theta}
diagram: {kind: stress-element, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}
questions:
  - ask: sigma_1
    marks: 2
    difficulty: hard
    require: sigma_a + sigma_b >= 20 MPa
    mistakes:
      difference-not-halved:
        step: R
        is: sqrt((sigma_x - sigma_y)^2 + tau_xy^2)
        when: abs(sigma_x - sigma_y) > 1 MPa
        why: The radius of Mohr's circle uses half the difference of the normal stresses.
      sum-not-halved:
        step: sigma_1
        is: sigma_x + sigma_y + R
        why: You put the centre of Mohr's circle at the sum of the normal stresses. It is at their mean.
    text: >
      At a point in an elastic plate, one load alone causes a uniaxial tension of {{ sigma_a }} along $x$. Another alone
      causes a uniaxial stress of {{ sigma_b | sense }} at {{ theta }} to $x$. Find the greatest principal stress when both
      loads act.
