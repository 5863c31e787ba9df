id: mohr-circle-of-an-element
title: Mohr's circle and the principal element of a state of stress
topic: principal-stresses
idea: "The $x$ and $y$ faces plot at the ends of a diameter of Mohr's circle, which crosses the axis at the principal stresses."
givens:
  sigma_x: {unit: MPa, from: -100, to: 120, step: 10, skip: [-10, 0, 10]}
  sigma_y: {unit: MPa, from: -100, to: 100, step: 10, skip: [-10, 0, 10]}
  tau_xy: {unit: MPa, from: -60, to: 60, step: 10, skip: [-10, 0, 10]}
require: [abs(sigma_x - sigma_y) >= 40 MPa]
steps:
  C: {say: The centre of Mohr's circle is at the mean normal stress, is: (sigma_x + sigma_y) / 2, unit: MPa}
  R: {say: Its radius, is: sqrt(((sigma_x - sigma_y) / 2)^2 + tau_xy^2), unit: MPa}
  sigma_1: {say: Greater principal stress, is: C + R, unit: MPa}
  sigma_2: {say: Lesser principal stress, is: C - R, unit: MPa}
  theta_p:
    say: The direction of $sigma_1$ leans towards the diagonal that the shear stretches. Anticlockwise from $x$ it is at
    is: principal_angle(sigma_1, sigma_x, sigma_y, tau_xy)
    since: false
    unit: degree
mistakes:
  centre-at-origin: {step: C, is: 0 MPa, why: You centred the circle on the origin. That holds only in pure shear.}
  signs-reversed: {step: C, is: -C, why: You took compression as positive.}
  shear-left-out: {step: R, is: abs(sigma_x - sigma_y) / 2, why: You took the given normal stresses as the principal ones.}
  difference-not-halved: {step: R, is: sqrt((sigma_x - sigma_y)^2 + tau_xy^2), why: The radius uses half the difference of the normal stresses.}
figure: {kind: stress-element, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}
stem: The element shown is in plane stress. Tension is positive.
questions:
  - id: which-circle
    require: [abs(C) >= 20, abs(sigma_1) >= 15, abs(sigma_2) >= 15, R >= 45]
    text: Which is its Mohr's circle?
    draw:
      kind: drawing
      says: A circle centred on the axis of normal stress, with its two crossings marked.
      width: 120
      height: 75
      parts:
        - {kind: circle, at: [C, 0], radius: R, fill: none, pen: curve}
        - {kind: line, points: [["min(sigma_2, 0 MPa) - R / 3", 0], ["max(sigma_1, 0 MPa) + R / 2", 0]], pen: thin, arrow: end}
        - {kind: line, points: [[0, -1.1 * R], [0, 1.3 * R]], pen: thin, arrow: end}
        - {kind: label, at: ["max(sigma_1, 0 MPa) + R / 2", 0], side: right, text: $sigma$}
        - {kind: label, at: [0, 1.3 * R], side: right, text: $tau$}
        - {kind: label, at: [sigma_1, 0], dot: true, side: down-right, label: sigma_1}
        - {kind: label, at: [sigma_2, 0], dot: true, side: down-left, label: sigma_2}
  - id: which-principal-element
    marks: 2
    without: [centre-at-origin, signs-reversed, shear-left-out, difference-not-halved]
    require: [sigma_1 >= 20, sigma_2 <= -20, 15 degree <= abs(theta_p) <= 32 degree or 58 degree <= abs(theta_p) <= 75 degree]
    text: With $x$ still to the right, which shows the principal stresses on a correctly turned element?
    mistakes:
      turned-the-other-way: {step: theta_p, is: -theta_p, why: You turned the element the wrong way. The tension leans towards the diagonal that the shear stretches.}
      stresses-swapped: {step: theta_p, is: theta_p + 90 degree, why: "The planes are right, but the two stresses have changed places."}
      both-slips: {step: theta_p, is: 90 degree - theta_p, why: "You turned the element the wrong way, and swapped the two stresses."}
      not-turned: {step: theta_p, is: 0 degree, why: "The $x$ and $y$ planes carry shear, so they are not principal planes."}
    draw:
      kind: drawing
      says: A turned square, pulled along one direction and pushed along the other.
      width: 42
      height: 42
      parts:
        - kind: shape
          fill: body
          points:
            - [1.414 * cos(theta_p + 45 degree), 1.414 * sin(theta_p + 45 degree)]
            - [1.414 * cos(theta_p + 135 degree), 1.414 * sin(theta_p + 135 degree)]
            - [1.414 * cos(theta_p + 225 degree), 1.414 * sin(theta_p + 225 degree)]
            - [1.414 * cos(theta_p + 315 degree), 1.414 * sin(theta_p + 315 degree)]
        - {kind: force, at: [cos(theta_p), sin(theta_p)], angle: theta_p, pull: true, length: 26, text: $sigma_1$}
        - {kind: force, at: [-cos(theta_p), -sin(theta_p)], angle: theta_p + 180 degree, pull: true, length: 26}
        - {kind: force, at: [-sin(theta_p), cos(theta_p)], angle: theta_p - 90 degree, length: 16, text: $sigma_2$}
        - {kind: force, at: [sin(theta_p), -cos(theta_p)], angle: theta_p + 90 degree, length: 16}
  - id: signs-of-principal-stresses
    text: Its two in-plane principal stresses are
    require: [abs(sigma_1) >= 5, abs(sigma_2) >= 5, C == 0 or abs(C) >= 10, sigma_x * sigma_y > 0 or C == 0]
    options:
      - {say: both tensile, is: sigma_2 > 0, why: That needs two tensile normal stresses whose product exceeds $tau_xy^2$.}
      - {say: both compressive, is: sigma_1 < 0, why: That needs two compressive normal stresses whose product exceeds $tau_xy^2$.}
      - {say: opposite and unequal, is: sigma_1 > 0 and sigma_2 < 0 and C != 0, why: "That needs $sigma_x*sigma_y < tau_xy^2$, with the centre off the origin."}
      - {say: opposite and equal, is: C == 0, why: That needs the normal stresses to add to zero.}
