id: tension-round-a-band
title: Tension along a brake band
topic: brakes-clutches
idea: "Friction on each short piece of band is proportional to the tension there, so the tension grows exponentially from the slack end, and the pressure follows it."
tables:
  senses:
    columns: {sense: "", turn: "", phi_s: degree}
    rows: [[clockwise, 1, 180], [anticlockwise, -1, 0]]
givens:
  mu: {choose: [0.4, 0.42, 0.45, 0.48, 0.5]}
  r: {unit: mm, from: 150, to: 300, step: 25, default: 200}
  T_2: {unit: N, from: 400, to: 1200, step: 50}
  phi: {unit: degree, choose: [45, 60, 120, 135]}
  w: {unit: mm, from: 50, to: 100, step: 10, default: 80}
  sense: {table: senses}
  turn: {table: senses, told_by: sense, default: 1}
  phi_s: {unit: degree, table: senses, told_by: sense}
positive: [mu, r, T_2, w]
possible: [0 <= phi <= 180]
steps:
  beta:
    say: >
      Friction drags the band the way that the drum moves, so the surface runs from the tight end to the slack. The slack end,
      at $phi_s$, is B for a clockwise drum and A otherwise. Angle from it
    is: "abs(phi - phi_s)"
    unit: degree
  T: {say: The tension grows exponentially from the slack end, is: T_2 * exp(mu * beta), unit: N}
  p: {say: The radial balance of a short piece of band gives the pressure, is: T / (w * r), unit: kPa}
mistakes:
  ends-exchanged:
    step: beta
    is: "180 degree - beta"
    why: You exchanged the tight and slack ends. The drum's surface moves from the tight end to the slack.
  uniform: {step: T, is: T_2, why: The tension is uniform only when there is no friction.}
figure:
  kind: drawing
  says: A band over the top half of a drum, from A on the left to B on the right.
  height: 95
  parts:
    - {kind: circle, at: [0, 0], radius: 0.96, fill: body}
    - {kind: arc, at: [0, 0], radius: 1, from: 0, to: 180, pen: heavy}
    - {kind: line, points: [[-1, 0], [-1, -1.3]], pen: heavy, arrow: end}
    - {kind: line, points: [[1, 0], [1, -1.3]], pen: heavy, arrow: end}
    - {kind: line, points: [[-1, 0], [0, 0], [-cos(phi), sin(phi)]], pen: thin}
    - {kind: angle, at: [0, 0], from: 180 degree - phi, to: 180, radius: 12, text: $phi$}
    - {kind: label, at: [-1, 0], side: left, dot: true, text: A}
    - {kind: label, at: [1, 0], side: right, dot: true, text: B}
    - {kind: moment, at: [0, -0.15], side: down, clockwise: true, when: turn > 0}
    - {kind: moment, at: [0, -0.15], side: down, clockwise: false, when: turn < 0}
stem: >
  A brake band wraps the top half of a drum, from A to B. The drum turns {{ sense }}.
questions:
  - id: tension
    text: >
      The coefficient of friction is {{ mu }}, and the lesser end tension is {{ T_2 }}.
      Which shows the tension $T$ in the band against the angle $phi$ from A?
    mistakes:
      peak-at-the-top:
        step: T
        is: T_2 * (1 + 2 * sin(phi))
        why: Friction acts one way all along the band, so the tension has no peak between the ends.
    draw:
      kind: drawing
      says: The tension along the band.
      width: 110
      height: 55
      parts:
        - {kind: axes, x: {text: $phi$}, y: {text: $T$}}
        - {kind: curve, over: phi, from: 0 degree, to: 180 degree, y: T, shaded: true}
  - ask: p
    marks: 2
    mistakes:
      diameter-for-radius:
        step: p
        is: p / 2
        why: You divided by the diameter. The pressure is the tension over the width and the radius.
      tight-end:
        step: T
        is: T_2 * exp(mu * pi)
        why: You used the tension at the tight end. The pressure follows the tension at each point.
      base-ten:
        step: T
        is: T_2 * 10^(mu * beta)
        why: You raised 10 to the power $mu*beta$. The base is that of natural logarithms.
    text: >
      The drum's radius is {{ r }}, the band is {{ w }} wide, and the coefficient of friction is {{ mu }}. The lesser of
      the two end tensions is {{ T_2 }}. Find the pressure on the lining at $phi$ = {{ phi }} from A.
