id: knuckle-joint-pin
title: Pin of a knuckle joint in shear, bearing and bending
topic: joints
idea: "The eye pulls on the middle of the pin and each cheek holds it back with half the load, so the pin is sheared on two planes."
givens:
  P: {unit: kN, from: 20, to: 160, step: 2}
  d: {unit: mm, choose: [20, 22, 25, 28, 30, 32, 36, 40, 45, 50], default: 30}
  b: {unit: mm, from: 20, to: 64, step: 2, default: 36}
  a: {unit: mm, from: 12, to: 40, step: 2, default: 24}
  tau_allow: {unit: MPa, from: 35, to: 80, step: 5, default: 60}
  p_allow: {unit: MPa, from: 60, to: 120, step: 10, default: 100}
positive: [P, d, b, a, tau_allow, p_allow]
require: [d <= b <= 1.4 * d, 0.4 * b <= a <= 0.75 * b, 15 <= tau <= 80]
steps:
  tau: {say: The pin is in double shear, is: P / (2 * circle_area(d)), unit: MPa}
  d_min: {say: Diameter for the permissible stress in double shear, is: "fastener_shear_diameter(P, 2, tau_allow)", unit: mm, symbol: d}
  Ps: {say: Load that shears the pin on its two planes, is: "rivet_shearing_load(2, d, tau_allow)", unit: kN}
  P_eye: {say: Load for the permissible bearing pressure in the eye, is: p_allow * d * b, unit: kN}
  P_fork: {say: The same for the two cheeks of the fork, is: 2 * p_allow * d * a, unit: kN}
  P_max: {say: The weakest governs, is: "min(Ps, P_eye, P_fork)", unit: kN}
  M:
    say: On each half of the pin, the forces $P/2$ act at $a/2$ outside the face of the eye and $b/4$ inside it
    is: P / 2 * (a / 2 + b / 4)
    unit: N*m
  sigma: {say: Bending stress at the middle of the pin, is: "round_bending_stress(M, d)", unit: MPa}
mistakes:
  single-shear: {step: tau, is: P / circle_area(d), why: You took single shear. The pin is cut on both sides of the eye.}
  diameter-as-radius: {step: tau, is: P / (2 * pi * d^2), why: You used the diameter as the radius.}
  sized-in-single-shear: {step: d_min, is: d_min * sqrt(2), why: You took single shear. The pin is cut on both sides of the eye.}
  radius-found: {step: d_min, is: d_min / 2, why: That is the radius of the pin.}
  one-plane: {step: Ps, is: Ps / 2, why: You took single shear. The pin is cut on both sides of the eye.}
  one-cheek: {step: P_fork, is: p_allow * d * a, when: P_fork / 2 < P_max, why: You put the whole pull on one cheek of the fork.}
  strongest-mode: {step: P_max, is: "max(Ps, P_eye, P_fork)", why: You took the strongest mode. The joint fails in its weakest.}
  point-load: {step: M, is: P * (a + b) / 4, why: You put the load of the eye at one point. It is spread over the thickness.}
  torsion-formula: {step: sigma, is: "shaft_shear_stress(M, d)", why: "You used 16 in the formula, as for torsion. In bending it is 32."}
  four-planes: {step: tau, is: P / (4 * circle_area(d)), why: You halved the pull and also doubled the area. Either one allows for double shear.}
  projected-area: {step: tau, is: P / (d * b), why: That is the bearing pressure in the eye. The pin shears across its round section.}
  whole-pull-on-each-half: {step: M, is: 2 * M, why: You put the whole pull on each cheek. Each carries half.}
  cheek-load-at-outer-face: {step: M, is: P / 2 * (a + b / 4), why: You put the force of a cheek at its outer face. It acts at the middle of the cheek.}
  sized-on-four-planes: {step: d_min, is: d_min / sqrt(2), why: "You halved the pull and also doubled the area. Either one allows for double shear."}
figure: {kind: knuckle-joint, load: P, pin: d, eye: b, fork: a}
questions:
  - ask: tau
    difficulty: easy
    text: A knuckle joint in a tie rod carries a pull of {{ P }}. Its pin has a diameter of {{ d }}. Find the average shear stress in the pin.
  - ask: d_min
    difficulty: easy
    text: >
      A knuckle joint in a tie rod carries a pull of {{ P }}. The average shear stress in its pin must not exceed {{ tau_allow }}.
      Considering shear alone, find the least diameter of the pin.
  - ask: P_max
    idea: "The same pull shears the pin and bears on the eye and the fork, so the weakest of these sets the limit."
    marks: 2
    text: >
      A knuckle joint has a pin of diameter {{ d }}, an eye {{ b }} thick, and a fork with two cheeks, each {{ a }} thick. The
      permissible average shear stress in the pin is {{ tau_allow }}, and the permissible bearing pressure is {{ p_allow }}.
      Considering only these two limits, find the greatest pull.
  - ask: sigma
    idea: "The pin is a short beam, loaded by the eye and supported by the cheeks, so it bends most at its middle."
    marks: 2
    difficulty: hard
    require: [sigma <= 220]
    text: >
      A knuckle joint carries a pull of {{ P }}. Its loose pin, of diameter {{ d }}, passes through an eye {{ b }} thick and two
      cheeks, each {{ a }} thick, which lie close against the eye. Take the load as uniform along the pin within the eye and within each
      cheek. Find the greatest bending stress in the pin.
  - id: pull-from-pin-bending
    idea: "The pin is a short beam, loaded by the eye and supported by the cheeks, so it bends most at its middle."
    ask: P
    knowing: [sigma]
    marks: 2
    difficulty: hard
    require: [sigma <= 220]
    text: >
      The loose pin of a knuckle joint, of diameter {{ d }}, passes through an eye {{ b }} thick and two cheeks, each {{ a }}
      thick, which lie close against the eye. Take the load as uniform along the pin within each of the three. Find the pull
      at which the greatest bending stress in the pin is {{ sigma }}.
