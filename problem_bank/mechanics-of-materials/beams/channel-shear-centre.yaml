id: channel-shear-centre
title: Shear centre of a thin-walled channel
topic: beams
idea: "The shear flow runs opposite ways in the two flanges, and the couple that it makes puts the shear centre outside the web."
givens:
  b: {unit: mm, from: 40, to: 120, step: 5}
  h: {unit: mm, from: 100, to: 300, step: 10}
  t_f: {unit: mm, from: 2, to: 6, step: 1, default: 1}
  t_w: {unit: mm, from: 2, to: 6, step: 1, default: 1}
  V: {unit: kN, from: 2, to: 30, step: 1, default: 0}
positive: [b, h, t_f, t_w]
require:
  - 0.25 * h <= b <= 0.8 * h
  - t_w <= t_f <= b / 10
steps:
  I:
    say: Second moment about the axis of symmetry
    is: thin_channel_second_moment(b, h, t_f, t_w)
    unit: mm^4
  e:
    say: Each flange carries a force $V*b^2*h*t_f/(4*I)$. The two form a couple of arm $h$, which must equal $V*e$
    is: channel_shear_centre(b, h, t_f, I)
    unit: mm
  F_f:
    say: The shear flow in a flange grows linearly from its tip to $V*b*h*t_f/(2*I)$ at the web. Its resultant is
    is: V * b^2 * h * t_f / (4 * I)
    unit: kN
  T:
    say: The twisting moment is the force times its distance from the shear centre
    is: V * e
    unit: N*m
mistakes:
  web-left-out:
    step: I
    is: b * t_f * h^2 / 2
    why: You left the web out of the second moment of area.
  one-flange:
    step: I
    is: t_w * h^3 / 12 + b * t_f * h^2 / 4
    why: You counted only one flange in the second moment of area.
  centroid:
    step: e
    is: b^2 * t_f / (2 * b * t_f + h * t_w)
    why: You found the centroid, which lies between the flanges. The shear centre is on the other side of the web.
  uniform-flow:
    step: e
    is: 2 * e
    why: >
      You took the shear flow as uniform along a flange. It grows from zero at the tip, so its mean is half its peak.
  peak-flow-throughout:
    step: F_f
    is: 2 * F_f
    why: >
      You took the shear flow as uniform along the flange. It grows from zero at the tip, so its mean is half its
      peak.
  half-the-arm:
    step: e
    is: e / 2
    why: You counted the moment of one flange force about the axis of symmetry. Both flanges contribute.
figure: {kind: thin-channel, width: b, depth: h, flange: t_f, web: t_w}
diagram: {kind: thin-channel, width: b, depth: h, flange: t_f, web: t_w, centre: e}
stem: >
  A steel beam has a thin-walled channel section with its web vertical. Measured on the centre lines of the walls, the
  web is {{ h }} deep and each flange is {{ b }} wide. The web is {{ t_w }} thick and the flanges are {{ t_f }} thick.
  Use thin-wall theory.
questions:
  - ask: e
    marks: 2
    difficulty: medium
    text: Find the distance of the shear centre from the centre line of the web.
  - ask: F_f
    idea: "The shear flow is $V*Q/I$, and $Q$ grows in proportion to the distance from the tip of a flange."
    marks: 2
    difficulty: hard
    require: [V / (h * t_w) <= 50 MPa]
    text: >
      A vertical shear force of {{ V }} acts through the shear centre. Find the horizontal shear force carried by each
      flange.
    mistakes:
      flanges-at-full-depth:
        step: I
        is: t_w * h^3 / 12 + 2 * b * t_f * h^2
        why: You put each flange $h$ from the neutral axis in finding $I$. It is $h/2$ away.
      web-about-its-edge:
        step: I
        is: t_w * h^3 / 3 + b * t_f * h^2 / 2
        why: You took the second moment of the web about its end. About its middle the divisor is 12.
  - ask: T
    marks: 2
    difficulty: hard
    require: [3 * T / (2 * b * t_f^3 + h * t_w^3) * t_f <= 100 MPa]
    text: >
      The beam is a short cantilever. A vertical load of {{ V }} acts at its free end, along the centre line of the
      web. Find the magnitude of the twisting moment on the beam.
