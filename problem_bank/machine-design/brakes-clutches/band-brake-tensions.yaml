id: band-brake-tensions
title: Tensions, width and pressure of a brake band
topic: brakes-clutches
idea: "The torque fixes the difference of the band's end tensions, and sliding friction fixes their ratio."
givens:
  mu: {from: 0.2, to: 0.45, step: 0.01}
  theta: {unit: degree, from: 200, to: 280, step: 5}
  Tb: {unit: N*m, from: 200, to: 1500, step: 50, default: 1000}
  r: {unit: mm, from: 150, to: 400, step: 25, default: 250}
  t: {unit: mm, choose: [1.5, 2, 2.5, 3], default: 2}
  sigma: {unit: MPa, from: 40, to: 80, step: 5, default: 50}
  w: {unit: mm, from: 40, to: 120, step: 10, default: 80}
positive: [mu, theta, Tb, r, t, sigma, w]
steps:
  k:
    say: Ratio of the tight tension to the slack
    is: belt_slip_tension_ratio(mu, theta)
  Fe:
    say: The difference of the tensions gives the torque
    is: Tb / r
    unit: N
  T1:
    say: Tight tension
    is: tight_tension_from_pull(Fe, k)
    unit: N
  T2:
    say: Slack tension
    is: T1 / k
    unit: N
  w_min:
    say: The band must carry the tight tension
    is: T1 / (sigma * t)
    unit: mm
  p_max:
    say: The pressure is greatest at the tight end
    is: band_brake_pressure(T1, w, r)
    unit: kPa
mistakes:
  half-turn-assumed:
    step: k
    is: belt_slip_tension_ratio(mu, pi)
    when: abs(theta - 180 degree) > 8 degree
    why: You took the wrap as half a turn. Use the angle of contact, in radians.
  base-ten:
    step: k
    is: 10^(mu * theta)
    why: You raised 10 to the power $mu*theta$. The base is that of natural logarithms.
  exponent-as-linear:
    step: k
    is: 1 + mu * theta
    why: >
      You took the friction as $mu*theta$ times the slack tension. It grows with the tension along the arc, so the
      ratio is exponential.
  diameter-as-arm:
    step: Fe
    is: Fe / 2
    why: You divided the torque by the diameter. The tensions act at the radius.
  slack-side-ignored:
    step: T1
    is: Fe
    why: You took $Tb/r$ as the tight tension. It is the difference of the two tensions.
  sized-on-slack-side:
    step: w_min
    is: T2 / (sigma * t)
    why: You sized the band for the slack tension. The tight end governs.
  mean-tension:
    step: p_max
    is: band_brake_pressure((T1 + T2) / 2, w, r)
    why: You used the mean tension. The pressure follows the tension, and peaks at the tight end.
  bare-arc: {step: k, is: "belt_slip_tension_ratio(mu, 2 * pi - theta)", for: [k], why: "You used the arc that the band leaves bare. Use the arc that it touches."}
figure:
  kind: drawing
  says: A band round a drum that turns clockwise, with its tight end on the left and its slack end on the right.
  height: 115
  parts:
    - {kind: circle, at: [0, 0], radius: 0.95, fill: body}
    - {kind: arc, at: [0, 0], radius: 1, from: 90 degree - theta / 2, to: 90 degree + theta / 2, pen: heavy}
    - kind: line
      points: [[-sin(theta / 2), cos(theta / 2)], [0, 0], [sin(theta / 2), cos(theta / 2)]]
      pen: thin
    - {kind: angle, at: [0, 0], from: 90 degree - theta / 2, to: 90 degree + theta / 2, radius: 10, label: theta}
    - {kind: force, at: [-sin(theta / 2), cos(theta / 2)], angle: 180 degree + theta / 2, pull: true, length: 40, text: $T1$}
    - {kind: force, at: [sin(theta / 2), cos(theta / 2)], angle: -theta / 2, pull: true, length: 26, text: $T2$}
    - {kind: moment, at: [0, -0.45], side: down, clockwise: true}
stem: The band of a winch brake wraps {{ theta }} of a rotating drum. The coefficient of friction is {{ mu }}.
questions:
  - ask: k
    marks: 1
    difficulty: easy
    idea: "Friction on each short piece of band is proportional to the tension there, so the tension grows exponentially round the drum."
    text: Find the ratio of the tension at the tight end of the band to that at the slack end.
  - ask: T1
    marks: 2
    difficulty: easy
    text: The drum has a radius of {{ r }}. Find the greatest tension in the band when the braking torque is {{ Tb }}.
  - ask: w_min
    marks: 2
    difficulty: medium
    require: [25 <= w_min <= 120]
    text: >
      The drum has a radius of {{ r }}, and the braking torque is {{ Tb }}. The steel band is {{ t }} thick, and its
      tensile stress must not exceed {{ sigma }}. Find its least width. Neglect bending of the band.
  - ask: p_max
    marks: 2
    difficulty: medium
    require: [150 <= p_max <= 900]
    text: >
      The drum has a radius of {{ r }}, and the band is {{ w }} wide. Find the greatest pressure on the lining when
      the braking torque is {{ Tb }}.
  - id: wrap-for-ratio
    ask: theta
    knowing: [k]
    between: [30, 720]
    figure: none
    without: [half-turn-assumed]
    mistakes:
      ratio-as-linear: {step: k, is: mu * theta, why: You left out the logarithm. It is $ln(k)$ that equals $mu*theta$.}
      radians-as-degrees:
        step: theta
        is: theta * pi / 180
        why: That is the angle in radians. Convert it to degrees.
    stem: >
      The band of a winch brake slides on its drum with a coefficient of friction of {{ mu }}.
    idea: "Friction on each short piece of band is proportional to the tension there, so the tension grows exponentially round the drum."
    text: >
      The tension at its tight end must be {{ k }} times that at its slack end. Find the angle of wrap.
