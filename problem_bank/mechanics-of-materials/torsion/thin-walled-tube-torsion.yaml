id: thin-walled-tube-torsion
title: Thin-walled tubes in torsion
topic: torsion
idea: "A closed thin wall carries one shear flow all round, and the torque is that flow times twice the enclosed area."
givens:
  T: {unit: N*m, from: 400, to: 5000, step: 100, default: 1}
  d: {unit: mm, from: 50, to: 160, step: 2, default: 100}
  t: {unit: mm, choose: [1.5, 2, 2.5, 3, 3.5, 4, 5], default: 1}
  b: {unit: mm, from: 80, to: 160, step: 10, default: 100}
  h: {unit: mm, from: 50, to: 100, step: 10, default: 100}
  t_f: {unit: mm, choose: [2, 2.5, 3, 4, 5], default: 1}
  t_w: {unit: mm, choose: [2, 2.5, 3, 4, 5], default: 1}
  L: {unit: m, from: 1, to: 3, step: 0.25, default: 1}
  G: {unit: GPa, table: steels, default: 80}
  n: {choose: [1.5, 2, 3, 4], default: 1}
positive: [T, d, t, b, h, t_f, t_w, L, G]
possible:
  - t < d
  - t_f < h and t_w < b
steps:
  A_o: {say: Area that the centre line of the wall encloses, is: circle_area(d), unit: mm^2, symbol: A_m}
  tau: {say: Shear stress in the wall, is: "thin_tube_torsion_stress(T, A_o, t)", unit: MPa}
  s: {say: Length of the centre line, is: pi * d, unit: mm}
  J_closed: {say: Torsion constant of the closed tube, is: "thin_tube_torsion_constant(A_o, s / t)", unit: mm^4}
  J_slit: {say: The slit tube twists like a flat strip, is: "thin_open_torsion_constant(s, t)", unit: mm^4}
  ratio: {say: The stiffnesses are as the torsion constants, is: J_closed / J_slit}
  A_m: {say: Area that the centre line of the wall encloses, is: "rectangle_area(b, h)", unit: mm^2}
  t_min: {say: "The shear flow is the same all round, so the stress is greatest in the thinnest wall", is: "min(t_f, t_w)", unit: mm}
  tau_max: {say: Shear stress there, is: "thin_tube_torsion_stress(T, A_m, t_min)", unit: MPa}
  S: {say: Sum of length over thickness for the four walls, is: 2 * b / t_f + 2 * h / t_w}
  J: {say: Torsion constant, is: "thin_tube_torsion_constant(A_m, S)", unit: mm^4}
  theta: {say: Angle of twist, is: "twist_angle(T, L, G, J)", unit: degree}
mistakes:
  two-left-out:
    step: tau
    is: 2 * tau
    also: {tau_max: 2 * tau_max}
    why: You used $T/(A_m*t)$. The torque is twice the enclosed area times the shear flow.
  diameter-as-radius: {step: A_o, is: pi * d^2, for: tau, why: You used the diameter as the radius.}
  area-of-metal:
    step: A_m
    is: 2 * (b * t_f + h * t_w)
    for: tau_max
    why: You used the area of the metal. The formula needs the area that the wall encloses.
  thicker-wall: {step: t_min, is: "max(t_f, t_w)", why: You used the thicker wall. The same shear flow stresses the thinner one more.}
  two-walls: {step: S, is: S / 2, why: You summed over only two of the four walls.}
  radians-as-degrees: {step: theta, is: theta * pi / 180, why: $T*L/(G*J)$ is in radians. Multiply it by $180/pi$ for degrees.}
  stress-ratio: {step: ratio, is: 1.5 * d / t, why: That is the ratio of the stresses under one torque.}
  diameter-in-ratio: {step: ratio, is: 4 * ratio, why: "You used the diameter in $3*(r/t)^2$, which needs the radius."}
  third-left-out: {step: J_slit, is: s * t^3, why: You left out the one third in the torsion constant of a strip.}
  taken-as-solid:
    step: tau
    is: 16 * T / (pi * d^3)
    why: That is the stress in a solid shaft.
  metal-area-of-tube:
    step: A_o
    is: pi * d * t
    for: [tau]
    why: You used the area of the metal. The formula needs the area that the wall encloses.
  four-left-out:
    step: J
    is: J / 4
    why: You left out the 4 in the torsion constant of a closed tube.
  thicknesses-swapped:
    step: S
    is: 2 * b / t_w + 2 * h / t_f
    why: You paired each wall with the thickness of the other.
figure: {kind: thin-box-section, width: b, depth: h, flange: t_f, web: t_w}
stem: >
  A closed steel box section is {{ b }} wide and {{ h }} deep, measured on the centre line of its wall. The top and bottom
  are {{ t_f }} thick, and the two sides are {{ t_w }} thick. It carries a torque of {{ T }} and is free to warp. Use
  thin-wall theory.
questions:
  - ask: tau
    marks: 1
    difficulty: easy
    require: [d >= 20 * t, 15 <= tau <= 90]
    figure: none
    stem: A circular steel drive tube has a mean diameter of {{ d }} and a wall {{ t }} thick. Use thin-wall theory.
    text: Find the shear stress in the wall under a torque of {{ T }}.
  - ask: tau_max
    marks: 1
    require: &box [t_f != t_w, b > h, "h >= 20 * max(t_f, t_w)", 15 <= tau_max <= 90]
    mistakes:
      mean-thickness:
        step: t_min
        is: (t_f + t_w) / 2
        why: You used the mean thickness. The stress is greatest in the thinnest wall.
    text: Find the greatest shear stress, neglecting stress concentration at the corners.
  - ask: theta
    marks: 2
    require: *box
    decimals: 3
    text: The shear modulus is {{ G }}. Find the angle of twist over a length of {{ L }}.
  - ask: ratio
    marks: 2
    difficulty: hard
    require: 20 * t <= d <= 60 * t
    figure: none
    stem: A circular steel tube has a mean diameter of {{ d }} and a wall {{ t }} thick. Use thin-wall theory.
    idea: "A slit stops the shear flow from going round the tube, so the wall can resist only as a thin flat strip."
    text: >
      A second tube is identical except for a narrow slit along its whole length. Both are free to warp. Find the ratio of
      the torsional stiffness of the closed tube to that of the slit one.
  - id: stress-in-symbols
    form: symbolic
    ask: tau
    require: [d >= 20 * t, 15 <= tau <= 90]
    figure: none
    mistakes:
      diameter-as-arm: {step: tau, is: tau / 2, why: You took the arm of the shear force as the diameter. It is the radius.}
    stem: A thin circular tube has a mean diameter {{ d }} and a wall thickness {{ t }}.
    text: What is the shear stress in its wall under a torque {{ T }}?
  - id: stress-after-change
    without: [taken-as-solid, metal-area-of-tube]
    ask: tau
    change: {d: n * d, t: t / n}
    require: d >= 20 * t
    figure: none
    mistakes:
      as-a-solid-shaft: {step: tau, is: 16 * T / (pi * d^3), why: "You scaled by $d^3$, as for a solid shaft. A thin tube's strength goes as $d^2*t$."}
      arm-left-out: {step: tau, is: T / (pi * d * t * 50 mm), why: "Equal weights keep $d*t$, and so the area of metal, the same. But the wider tube gives it a longer arm."}
    stem: A thin circular tube carries a torque.
    text: >
      It is replaced by a tube of the same length, metal and weight, with {{ n }} times the mean diameter. Neither
      buckles. By what factor is the shear stress under the same torque multiplied?
