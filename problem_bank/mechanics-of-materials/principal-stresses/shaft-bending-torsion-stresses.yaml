id: shaft-bending-torsion-stresses
title: Principal stresses in a shaft under bending and torsion
topic: principal-stresses
idea: "Bending and torsion both peak at the surface, where Mohr's circle combines the normal stress of one with the shear stress of the other."
givens:
  M: {unit: kN*m, from: 0.6, to: 6, step: 0.1}
  T: {unit: kN*m, from: 0.6, to: 6, step: 0.1}
  d: {unit: mm, from: 50, to: 100, step: 5}
  n: {choose: [2, 3, 4, 6], default: 1}
positive: [d]
require:
  - 0.6 * M <= T <= 2.5 * M and M != T
  - 25 <= tau_max <= 100
steps:
  sigma_b:
    say: Bending stress at the surface, on the tension side
    is: round_bending_stress(abs(M), d)
    unit: MPa
  tau:
    say: Torsional shear stress at the surface
    is: shaft_shear_stress(abs(T), d)
    unit: MPa
  tau_max:
    say: The radius of Mohr's circle is the greatest shear stress
    is: combined_max_shear(sigma_b, tau)
    unit: MPa
  sigma_1:
    say: Greater principal stress
    is: sigma_b / 2 + tau_max
    unit: MPa
  sigma_2:
    say: Lesser principal stress
    is: sigma_b / 2 - tau_max
    unit: MPa
  Te:
    say: The greatest shear stress is $16*sqrt(M^2 + T^2)/(pi*d^3)$. Equate it to $16*Te/(pi*d^3)$
    is: equivalent_torque(M, T)
    unit: kN*m
  Me:
    say: The greatest principal stress is $16*(M + sqrt(M^2 + T^2))/(pi*d^3)$. Equate it to $32*Me/(pi*d^3)$
    is: equivalent_moment(M, T)
    unit: kN*m
mistakes:
  polar-modulus-in-bending:
    step: sigma_b
    is: sigma_b / 2
    why: You used 16 in the bending stress, as for torsion. It is $32*M/(pi*d^3)$.
  bending-modulus-in-torsion:
    step: tau
    is: 2 * tau
    why: You used 32 in the shear stress, as for bending. It is $16*T/(pi*d^3)$.
  stress-not-halved:
    step: tau_max
    is: sqrt(sigma_b^2 + tau^2)
    why: The radius of Mohr's circle uses half the bending stress, not the whole of it.
  torsional-shear-only:
    step: tau_max
    is: tau
    for: tau_max
    why: That is the shear stress on the cross-section. Bending makes it greater on an inclined plane.
  centre-left-out:
    step: sigma_1
    is: tau_max
    also: {sigma_2: -tau_max}
    why: You left out the centre of Mohr's circle, which is at $sigma_b/2$.
  moments-added:
    step: Te
    is: M + T
    why: You added $M$ and $T$. They combine as the root of the sum of their squares.
  moment-for-torque:
    step: Te
    is: equivalent_moment(M, T)
    why: That is the equivalent bending moment, which matches the principal stress and not the shear stress.
  torque-for-moment:
    step: Me
    is: equivalent_torque(M, T)
    why: That is the equivalent torque, which matches the shear stress and not the principal stress.
  half-left-out:
    step: Me
    is: 2 * Me
    why: You left out the factor of one half. With no torque, $Me$ must equal $M$.
  first-term-left-out:
    step: Me
    is: equivalent_torque(M, T) / 2
    why: You kept only the root, which stands for the radius of Mohr's circle. Add $M/2$ for its centre.
  von-mises-moment:
    step: Te
    is: sqrt(M^2 + 0.75 * T^2)
    also: {Me: sqrt(M^2 + 0.75 * T^2)}
    why: That is the equivalent moment by the distortion energy theory.
  moment-doubled:
    step: Te
    is: sqrt(4 * M^2 + T^2)
    why: You combined the whole bending stress with the shear stress. The radius of Mohr's circle takes half of it.
figure: {kind: loaded-shaft, diameter: d, moment: M, torque: T}
diagram: {kind: mohr-circle, sigma_x: sigma_b, sigma_y: 0, tau_xy: tau, sigma_1: sigma_1, sigma_2: sigma_2, radius: tau_max}
stem: >
  The solid drum shaft of a winch has a diameter of {{ d }}. One section carries a bending moment of {{ M }} and a
  torque of {{ T }}. Neglect transverse shear.
questions:
  - ask: sigma_1
    marks: 2
    difficulty: medium
    text: Find the greatest tensile principal stress at this section.
  - ask: tau_max
    marks: 2
    difficulty: medium
    text: Find the maximum shear stress at this section, on a plane of any orientation.
  - ask: sigma_2
    marks: 2
    difficulty: medium
    require: sigma_2 <= -8
    text: >
      Find the minimum principal stress at the point where the bending stress is most tensile. Give its sign,
      taking tension as positive.
  - ask: Te
    marks: 1
    difficulty: easy
    stem: One section of the solid drum shaft of a winch carries a bending moment of {{ M }} and a torque of {{ T }}.
    mistakes:
      principal-stress-torque:
        step: Te
        is: M + sqrt(M^2 + T^2)
        why: That torque would cause the same principal stress, and not the same shear stress.
    text: Find the equivalent torque, which acting alone would cause the same maximum shear stress.
  - ask: Me
    marks: 1
    difficulty: easy
    stem: One section of the solid drum shaft of a winch carries a bending moment of {{ M }} and a torque of {{ T }}.
    mistakes:
      torque-left-out:
        step: Me
        is: M
        why: You left out the torque, which raises the principal stress.
      plain-mean:
        step: Me
        is: (M + T) / 2
        why: You averaged $M$ and $T$. It is the mean of $M$ and $sqrt(M^2 + T^2)$.
    text: Find the equivalent bending moment, which acting alone would cause the same maximum principal stress.
  - id: principal-stress-in-symbols
    form: symbolic
    ask: sigma_1
    marks: 2
    set: {T: 4 * M / 3}
    figure: none
    diagram: none
    mistakes:
      stresses-added: {step: sigma_1, is: sigma_b + tau, why: You added the bending and shear stresses. They combine through Mohr's circle.}
      bending-only: {step: sigma_1, is: sigma_b, why: That is the bending stress alone. The torque raises the principal stress.}
    without: [polar-modulus-in-bending, bending-modulus-in-torsion, stress-not-halved]
    stem: A solid shaft of diameter {{ d }} carries a bending moment {{ M }} and a torque $4*M/3$.
    text: What is the greatest principal stress?
  - id: shear-after-change
    ask: tau_max
    change: {M: n * M, T: n * T, d: 2 * d}
    figure: none
    diagram: none
    mistakes:
      fourth-power: {step: tau_max, is: tau_max * 70 mm / d, why: "You scaled by $d^4$, as for the stiffness. Stress goes inversely as $d^3$."}
      root-lost: {step: tau_max, is: tau_max * sqrt(M^2 + T^2) / (3 kN*m), why: You scaled by $M^2 + T^2$ without taking its root.}
    stem: A solid shaft carries a bending moment and a torque.
    text: Both are multiplied by {{ n }}, and the diameter is doubled. By what factor is the greatest shear stress multiplied?
  - id: torque-for-limit
    ask: T
    knowing: [tau_max]
    marks: 2
    without: [torsional-shear-only, stress-not-halved]
    mistakes:
      bending-left-out: {step: T, is: sqrt(M^2 + T^2), why: You left out the bending. It uses up part of the permissible shear stress.}
      moments-subtracted: {step: T, is: sqrt(M^2 + T^2) - M, why: You subtracted the moment from the equivalent torque. Their squares subtract.}
    stem: A solid shaft of diameter {{ d }} carries a bending moment of {{ M }}. Neglect transverse shear.
    text: The shear stress must not exceed {{ tau_max }} on any plane. Find the greatest torque that it may also carry.
