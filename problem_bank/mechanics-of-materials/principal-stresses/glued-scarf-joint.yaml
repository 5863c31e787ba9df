id: glued-scarf-joint
title: Stresses on an inclined joint in a tie
topic: principal-stresses
idea: "The pull splits into a part normal to the joint and a part along it, and both act on the sloping area of the joint."
givens:
  P: {unit: kN, from: 4, to: 30, step: 1, default: 1}
  b: {unit: mm, from: 40, to: 100, step: 10, default: 100}
  h: {unit: mm, from: 75, to: 150, step: 25, default: 100}
  beta: {unit: degree, choose: [15, 20, 25, 30, 35, 40, 50, 55, 60], default: 45}
  sigma_p: {unit: MPa, from: 0.8, to: 3, step: 0.1, default: 1}
  tau_p: {unit: MPa, from: 1, to: 3, step: 0.1, default: 1}
positive: [P, b, h, sigma_p, tau_p]
possible:
  - 0 < beta < 90
require:
  - 1.5 MPa <= P / A <= 6 MPa
steps:
  A: {say: Area of the cross-section, is: "rectangle_area(b, h)", unit: mm^2}
  Aj: {say: Area of the joint, is: A / sin(beta), unit: mm^2}
  sigma_n: {say: The part of the pull that is normal to the joint is $P*sin(beta)$, is: P * sin(beta) / Aj, unit: MPa}
  tau: {say: The part of the pull that lies along the joint is $P*cos(beta)$, is: P * cos(beta) / Aj, unit: MPa}
  Pt: {say: Pull that brings the glue to its limit in tension, is: sigma_p * Aj / sin(beta), unit: kN}
  Ps: {say: Pull that brings the glue to its limit in shear, is: tau_p * Aj / cos(beta), unit: kN}
  P_max: {say: The smaller governs, is: "min(Pt, Ps)", unit: kN}
  beta_b:
    say: The normal and shear forces on the joint are $P*sin(beta)$ and $P*cos(beta)$, and they act on one area
    is: atan(sigma_p / tau_p)
    unit: degree
    symbol: beta
mistakes:
  cross-section-used:
    step: Aj
    is: A
    why: You divided by the area of the cross-section. The sloping joint is larger.
  angle-from-the-section:
    step: sigma_n
    is: P * cos(beta)^2 / A
    also: {beta_b: 90 degree - beta_b}
    for: [sigma_n, beta_b]
    why: You measured the angle from the cross-section. It is measured from the axis of the tie.
  half-left-out: {step: tau, is: 2 * tau, why: "You used $sigma*sin(2*beta)$. The shear stress is half of that."}
  greatest-shear: {step: tau, is: P / (2 * A), why: That is the shear stress on a plane at 45°.}
  larger-load: {step: P_max, is: "max(Pt, Ps)", why: You took the larger load. The glue must meet both limits.}
  shear-not-halved:
    step: beta_b
    is: atan(2 * sigma_p / tau_p)
    why: You took the shear stress as $sigma*sin(2*beta)$. It is half of that.
  axial-stress:
    step: sigma_n
    is: P / A
    for: [sigma_n]
    why: That is the stress on a square cross-section.
  shear-stress-instead:
    step: sigma_n
    is: P * cos(beta) / Aj
    for: [sigma_n]
    why: That is the shear stress on the joint.
  normal-stress-instead:
    step: tau
    is: P * sin(beta) / Aj
    why: That is the normal stress on the joint.
  limit-on-axial-stress:
    step: P_max
    is: sigma_p * A
    why: You applied the tensile limit to the square cross-section. It applies to the joint.
figure: {kind: scarf-joint, load: P, angle: beta}
stem: >
  Two lengths of timber, {{ b }} by {{ h }} in section, are glued end to end to make a tie. The plane of the joint makes
  an angle of {{ beta }} with the axis of the tie.
questions:
  - ask: sigma_n
    marks: 1
    difficulty: easy
    require: sigma_n >= 0.4
    mistakes:
      single-angle:
        step: sigma_n
        is: P * (1 - cos(beta)) / (2 * A)
        why: You used $beta$ where the formula has $2*beta$.
    text: Find the normal stress on the joint under an axial pull of {{ P }}.
  - ask: tau
    marks: 1
    difficulty: easy
    mistakes:
      single-angle:
        step: tau
        is: P * sin(beta) / (2 * A)
        when: beta != 60
        why: You used $beta$ where the formula has $2*beta$.
    text: Find the magnitude of the shear stress on the joint under an axial pull of {{ P }}.
  - ask: P_max
    marks: 2
    require: P_max / A <= 9 MPa
    text: >
      The permissible stresses in the glue are {{ sigma_p }} in tension and {{ tau_p }} in shear, and the two limits are
      independent. Find the greatest axial pull that the joint may carry.
  - ask: beta_b
    marks: 2
    plausible: [0, 90]
    require: beta_b <= 58 degree
    figure: {kind: scarf-joint, load: P, angle: beta_b, to_scale: false}
    stem: Two lengths of timber are glued end to end on a sloping plane, to make a tie that carries an axial pull.
    mistakes:
      angle-halved:
        step: beta_b
        is: beta_b / 2
        why: You halved the angle, as on Mohr's circle. The ratio of the stresses gives the angle of the joint itself.
    text: >
      The permissible stresses in the glue are {{ sigma_p }} in tension and {{ tau_p }} in shear. Find the acute angle
      between the plane of the joint and the axis of the tie for which both are reached at the same pull.
  - id: shear-in-symbols
    form: symbolic
    ask: tau
    knowing: [A]
    set: {beta: 30}
    without: [cross-section-used]
    stem: A tie of cross-sectional area {{ A }} has a glued joint, whose plane is at 30° to its axis.
    text: What is the shear stress on the joint under an axial pull {{ P }}?
  - id: pull-from-normal-stress
    ask: P
    knowing: [sigma_n]
    require: sigma_n >= 0.4
    mistakes:
      cosine-for-sine: {step: sigma_n, is: P * cos(beta)^2 / A, why: You measured the angle from the cross-section. It is measured from the axis.}
      pull-not-resolved: {step: sigma_n, is: P / Aj, why: You used the whole pull. Only a part of it is normal to the joint.}
      as-a-square-joint: {step: sigma_n, is: P / A, why: You treated the joint as square to the axis.}
      shear-for-normal: {step: sigma_n, is: P * cos(beta) / Aj, why: You used the part of the pull that lies along the joint.}
      single-angle:
        step: sigma_n
        is: P * (1 - cos(beta)) / (2 * A)
        why: You used $beta$ where the formula has $2*beta$.
    without: [cross-section-used, axial-stress, shear-stress-instead]
    text: Find the axial pull that causes a normal stress of {{ sigma_n }} on the joint.
