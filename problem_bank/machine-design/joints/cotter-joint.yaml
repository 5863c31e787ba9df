id: cotter-joint
title: Cotter and spigot of a cotter joint
topic: joints
idea: "The whole pull passes through the spigot, the cotter and the face between them in turn, so each must carry it on its own area."
givens:
  P: {unit: kN, from: 20, to: 120, step: 2, default: 50}
  d: {unit: mm, from: 32, to: 70, step: 2, default: 50}
  t: {unit: mm, from: 8, to: 18, step: 1}
  b: {unit: mm, from: 30, to: 80, step: 2, default: 50}
  sigma_ta: {unit: MPa, from: 60, to: 100, step: 5, default: 80}
  tau_a: {unit: MPa, from: 40, to: 70, step: 5, default: 50}
  sigma_ca: {unit: MPa, from: 100, to: 170, step: 10, default: 140}
positive: [P, d, t, b, sigma_ta, tau_a, sigma_ca, A_t]
require:
  - 0.22 * d <= t <= 0.3 * d
  - 0.8 * d <= b <= 1.3 * d
steps:
  A_s:
    say: The cotter shears on two planes, one on each side of the spigot
    is: 2 * b * t
    unit: mm^2
  A_t:
    say: Section of the spigot, less the slot
    is: circle_area(d) - d * t
    unit: mm^2
  A_c:
    say: The edge of the cotter bears on the spigot across its diameter
    is: d * t
    unit: mm^2
  tau:
    say: Average shear stress in the cotter
    is: P / A_s
    unit: MPa
  sigma_t:
    say: Tensile stress beside the slot
    is: P / A_t
    unit: MPa
  sigma_c:
    say: Crushing stress
    is: P / A_c
    unit: MPa
  P_max:
    say: The weakest of the three sets the load
    is: min(sigma_ta * A_t, tau_a * A_s, sigma_ca * A_c)
    unit: kN
  P_t: {say: Load at the limit in tension, is: sigma_ta * A_t, unit: kN}
  P_s: {say: Load at the limit in shear, is: tau_a * A_s, unit: kN}
  P_c: {say: Load at the limit in crushing, is: sigma_ca * A_c, unit: kN}
mistakes:
  single-shear:
    step: A_s
    is: b * t
    for: tau
    why: You took one shear plane. The cotter passes through both walls of the socket, so it is in double shear.
  bearing-area-in-shear:
    step: tau
    is: P / (d * t)
    when: d != 2 * b
    why: You used the area on which the cotter bears. It shears across its own section.
  slot-left-out:
    step: A_t
    is: circle_area(d)
    for: sigma_t
    why: You used the whole section of the spigot. The slot takes away $d*t$.
  slot-as-section:
    step: A_t
    is: d * t
    for: sigma_t
    why: You divided by the area of the slot. The metal beside it carries the pull.
  two-bearing-faces:
    step: A_c
    is: 2 * d * t
    for: sigma_c
    why: You doubled the bearing area, as for double shear. The spigot presses on one edge of the cotter only.
  spigot-section-crushed:
    step: A_c
    is: circle_area(d)
    for: sigma_c
    why: You used the section of the spigot. Crushing acts only where the cotter touches it.
  strongest-mode:
    step: P_max
    is: max(sigma_ta * A_t, tau_a * A_s, sigma_ca * A_c)
    why: You took the greatest of the three loads. The joint fails at the least.
  cotter-in-single-shear:
    step: P_max
    is: min(sigma_ta * A_t, tau_a * A_s / 2, sigma_ca * A_c)
    when: tau_a * A_s / 2 < P_max
    why: You put the cotter in single shear. It shears on both sides of the spigot.
  four-planes: {step: A_s, is: 4 * b * t, for: [tau], why: "You halved the pull and also doubled the area. Either one allows for double shear."}
  spigot-section-sheared: {step: tau, is: P / circle_area(d), why: "You used the section of the spigot. It is the cotter that is sheared."}
  half-the-thickness: {step: A_c, is: d * t / 2, for: [sigma_c], why: "You halved the bearing area, as for a sunk key. The whole thickness of the cotter bears."}
  tension-only: {step: P_max, is: sigma_ta * A_t, when: sigma_ta * A_t > P_max, why: "You checked only the tension of the spigot. Another limit is reached first."}
  shear-only: {step: P_max, is: tau_a * A_s, when: tau_a * A_s > P_max, why: "You checked only the shear of the cotter. Another limit is reached first."}
  crushing-only: {step: P_max, is: sigma_ca * A_c, when: sigma_ca * A_c > P_max, why: "You checked only the crushing. Another limit is reached first."}
figure: {kind: cotter-joint, load: P, spigot: d, width: b, thickness: t}
stem: >
  Two lengths of a pump rod are connected by a socket-and-spigot cotter joint. The cotter is {{ t }} thick.
questions:
  - ask: tau
    marks: 1
    difficulty: easy
    decoys: [d]
    require: [25 <= tau <= 70]
    text: >
      Its mean width, along the rod, is {{ b }}, and the spigot has a diameter of {{ d }}. Find the average shear
      stress in the cotter under a pull of {{ P }}.
  - ask: sigma_t
    marks: 1
    difficulty: medium
    require: [30 <= sigma_t <= 100]
    text: >
      The spigot has a diameter of {{ d }}, and the pull is {{ P }}. Find the average tensile stress in the spigot at
      the slot. Treat the section of the slot as a rectangle.
  - ask: sigma_c
    marks: 1
    difficulty: easy
    require: [50 <= sigma_c <= 170]
    text: >
      The spigot has a diameter of {{ d }}, and the pull is {{ P }}. Find the crushing stress between the cotter and
      the spigot.
  - ask: P_max
    marks: 2
    difficulty: medium
    require: [tau_a <= 0.8 * sigma_ta, 1.5 * sigma_ta <= sigma_ca <= 2.2 * sigma_ta]
    text: >
      Its mean width, along the rod, is {{ b }}, and the spigot has a diameter of {{ d }}. The permissible stresses
      are {{ sigma_ta }} in tension, {{ tau_a }} in shear and {{ sigma_ca }} in crushing. Find the greatest pull,
      considering only tension of the spigot at the slot, shear of the cotter, and crushing between the two. Treat
      the section of the slot as a rectangle.
  - id: weakest-mode
    marks: 2
    require: [tau_a <= 0.8 * sigma_ta, 1.5 * sigma_ta <= sigma_ca <= 2.2 * sigma_ta]
    text: >
      Its mean width, along the rod, is {{ b }}, and the spigot has a diameter of {{ d }}. The permissible stresses are {{ sigma_ta }} in
      tension, {{ tau_a }} in shear and {{ sigma_ca }} in crushing. Treating the section of the slot as a rectangle, which of these
      limits is reached first?
    options:
      - {say: Tension of the spigot, is: "P_t < min(P_s, P_c)", why: "This needs $P_t$ to be the least of the three loads."}
      - {say: Shear of the cotter, is: "P_s < min(P_t, P_c)", why: "This needs $P_s$ to be the least of the three loads."}
      - {say: Crushing of the spigot, is: "P_c < min(P_t, P_s)", why: "This needs $P_c$ to be the least of the three loads."}
      - {say: All three together, is: false, why: That needs the three loads to be equal.}
