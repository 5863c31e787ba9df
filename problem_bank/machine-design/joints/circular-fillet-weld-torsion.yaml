id: circular-fillet-weld-torsion
title: Circular fillet weld in torsion
topic: joints
idea: "The whole weld lies at one radius, so the torque shears its throat evenly all the way round."
givens:
  d: {unit: mm, from: 40, to: 120, step: 5}
  h: {unit: mm, choose: [4, 5, 6, 8, 10], default: 6}
  T: {unit: N*m, from: 400, to: 6000, step: 100, default: 1000}
  tau_allow: {unit: MPa, from: 50, to: 100, step: 5, default: 80}
  k_d: {choose: [1.1, 1.2, 1.25, 1.3, 1.4, 1.5, 1.6, 1.75, 1.8, 2, 2.2, 2.25, 2.4, 2.5, 2.75, 3], default: 1}
  k_h: {choose: [0.5, 0.6, 0.7, 0.75, 0.8, 0.9, 1.2, 1.25, 1.4, 1.5, 1.6, 1.75, 1.8, 2, 2.5], default: 1}
positive: [d, h, T, tau_allow, k_d, k_h]
require: [6 * h <= d]
steps:
  t: {say: A fillet of leg $h$ is weakest across its throat, is: fillet_weld_throat(h), unit: mm}
  q: {say: "Force on a unit length of weld, which acts at the radius $d/2$ along a length $pi*d$", is: "ring_weld_shear_flow(T, d)", unit: N/mm}
  tau: {say: Shear stress on the throat, is: q / t, unit: MPa}
  h_min: {say: Leg for the permissible stress on the throat, is: "fillet_weld_leg(q, tau_allow)", unit: mm, symbol: h}
  T_max: {say: "Stress times throat area, times the radius", is: tau_allow * (pi * d * t) * d / 2, unit: N*m}
  gain: {say: "The torque is $pi*d^2*t*tau/2$, and the throat is proportional to the leg", is: k_d^2 * k_h}
mistakes:
  leg-as-throat: {step: t, is: h, why: "You used the leg. A fillet fails across its throat, which is 0.707 of the leg."}
  diameter-as-arm: {step: q, is: q / 2, why: You used the diameter as the lever arm. The weld acts at the radius.}
  throat-found: {step: h_min, is: q / tau_allow, why: That is the throat. The leg is $sqrt(2)$ times as large.}
  torque-at-diameter: {step: T_max, is: 2 * T_max, why: You used the diameter as the lever arm. The weld acts at the radius.}
  cube-law: {step: gain, is: k_d^3 * k_h, why: "You used the cube of the diameter, as for a solid shaft."}
  length-alone: {step: gain, is: k_d * k_h, why: You allowed for the longer weld but not for its longer lever arm.}
  half-the-leg: {step: t, is: h / 2, for: [tau], why: "You took the throat as half the leg. It is the leg times $cos(45 degree)$."}
  bending-modulus: {step: q, is: 2 * q, why: "You used $pi*d^2/4$, the modulus of a ring in bending. In torsion it is $pi*d^2/2$."}
  leg-squared: {step: gain, is: k_d^2 * k_h^2, why: "You scaled the cross-section of the fillet. The area that shears is throat times length, so it grows only as the leg."}
  leg-left-out: {step: gain, is: k_d^2, why: "You left out the change in the leg, which changes the throat."}
figure: {kind: welded-stub, depth: d, ring: 1, torque: T}
diagram: {kind: fillet-weld-section, leg: h, throat: t}
stem: >
  A shaft of diameter {{ d }} is joined to a flat plate by a fillet weld with equal legs, all round it. Treat the weld as a thin ring
  of the shaft's diameter.
questions:
  - ask: tau
    marks: 1
    require: [30 <= tau <= 110]
    text: The leg is {{ h }}. Find the shear stress on the throat under a torque of {{ T }}.
  - ask: T_max
    text: The leg is {{ h }}, and the permissible shear stress on the throat is {{ tau_allow }}. Find the torque that the weld can carry.
  - ask: h_min
    marks: 2
    require: [3 mm <= h_min <= d / 6]
    diagram: none
    text: >
      The torque is {{ T }}, and the permissible shear stress on the throat is {{ tau_allow }}. Find the least leg size, without rounding up to a standard size.
  - ask: gain
    difficulty: easy
    figure: none
    diagram: none
    stem: A shaft is joined to a flat plate by a thin fillet weld all round it.
    text: >
      In a new design, the shaft's diameter is multiplied by {{ k_d }} and the weld's leg by {{ k_h }}. The permissible stress is
      unchanged. By what factor is the torque capacity of the weld multiplied?
  - id: stress-in-symbols
    ask: tau
    form: symbolic
    key: 2 * sqrt(2) * T / (pi * h * d^2)
    wrong:
      leg-as-throat: 2 * T / (pi * h * d^2)
      diameter-as-arm: sqrt(2) * T / (pi * h * d^2)
      half-the-leg: 4 * T / (pi * h * d^2)
      bending-modulus: 4 * sqrt(2) * T / (pi * h * d^2)
    text: The leg is {{ h }}. What is the shear stress on the throat under a torque {{ T }}?
  - id: shaft-for-weld-stress
    ask: d
    knowing: [tau]
    marks: 2
    require: [30 <= tau <= 110]
    stem: A shaft is joined to a flat plate by a fillet weld all round it, with equal legs of {{ h }}.
    text: >
      It carries a torque of {{ T }}. Treating the weld as a thin ring of the shaft's diameter, find the diameter at which
      the shear stress on the throat is {{ tau }}.
