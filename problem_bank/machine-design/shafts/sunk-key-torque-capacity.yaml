id: sunk-key-torque-capacity
title: Torque that a sunk key can carry
topic: shafts
idea: "The key passes on the torque as one force at the surface of the shaft, so its torque capacity is its safe force times the shaft's radius."
tables:
  keys:
    columns: {d: mm, b: mm, h: mm}
    rows:
      - [25, 8, 7]
      - [30, 8, 7]
      - [35, 10, 8]
      - [40, 12, 8]
      - [45, 14, 9]
      - [50, 14, 9]
      - [55, 16, 10]
      - [60, 18, 11]
      - [70, 20, 12]
      - [80, 22, 14]
givens:
  d: {unit: mm, table: keys}
  b: {unit: mm, table: keys}
  h: {unit: mm, table: keys, default: 10}
  L: {unit: mm, from: 30, to: 120, step: 5, default: 50}
  tau_allow: {unit: MPa, from: 40, to: 70, step: 5}
  sigma_allow: {unit: MPa, from: 90, to: 180, step: 10, default: 100}
  tau_shaft: {unit: MPa, from: 40, to: 80, step: 5, default: 50}
  T_w: {unit: N*m, from: 100, to: 4000, step: 50, default: 500}
positive: [T_w, d, b, h, L, tau_allow, sigma_allow, tau_shaft]
require:
  - d <= L <= 2 * d
steps:
  F_s:
    say: Force that the key can carry in shear
    is: tau_allow * b * L
    unit: N
  T_s:
    say: Torque of that force at the surface of the shaft
    is: torque_from_rim_force(F_s, d)
    unit: N*m
  F_c:
    say: Force that the key can carry in crushing, on half its height
    is: sigma_allow * h * L / 2
    unit: N
  F:
    say: The smaller force governs
    is: min(F_s, F_c)
    unit: N
  T:
    say: Torque of that force at the surface of the shaft
    is: torque_from_rim_force(F, d)
    unit: N*m
  T_shaft:
    say: Torque that the shaft can carry
    is: shaft_torque_capacity(tau_shaft, d)
    unit: N*m
  L_eq:
    say: Equate it to the torque of the key in shear, $tau_allow*b*L*d/2$
    is: 2 * T_shaft / (tau_allow * b * d)
    unit: mm
  F_w:
    say: Force on the key, at the surface of the shaft
    is: rim_force_from_torque(T_w, d)
    unit: N
  L_w:
    say: Length needed against shear, on the area $b*L$
    is: F_w / (b * tau_allow)
    unit: mm
  F_t:
    say: Force on the key at that torque
    is: rim_force_from_torque(T_shaft, d)
    unit: N
mistakes:
  force-with-diameter-as-arm:
    step: F_w
    is: F_w / 2
    why: You divided the torque by the diameter of the shaft. The arm of the force is the radius.
  sheared-on-the-side:
    step: L_w
    is: 2 * F_w / (h * tau_allow)
    why: You used half the height of the key, as for crushing. It shears across its width.
  half-the-width:
    step: F_s
    is: F_s / 2
    for: T_s
    why: You halved the area, as for crushing. The key shears across its whole width.
  shear-with-diameter-as-arm:
    step: T_s
    is: F_s * d
    why: You used the diameter of the shaft as the arm of the force. Its arm is the radius.
  larger-force:
    step: F
    is: max(F_s, F_c)
    why: You took the larger of the two forces. The key reaches the other limit first.
  diameter-as-arm:
    step: T
    is: F * d
    why: You used the diameter of the shaft as the arm of the force. Its arm is the radius.
  bending-modulus:
    step: T_shaft
    is: T_shaft / 2
    why: You used $pi*d^3/32$, which is the modulus in bending. In torsion it is $pi*d^3/16$.
  length-on-half-the-width:
    step: L_eq
    is: 2 * L_eq
    why: You halved the area, as for crushing. The key shears across its whole width.
  force-on-the-side: {step: F_s, is: tau_allow * h * L / 2, for: [T_s], why: "You used half the height of the key, as for crushing. It shears across its width."}
  shaft-for-key: {step: T_s, is: "shaft_torque_capacity(tau_allow, d)", why: "That is the torque that the shaft could carry at this stress. The key shears on the area $b*L$."}
figure: {kind: keyed-hub, diameter: d, width: b, height: h}
stem: >
  A pulley is fixed to a solid shaft of diameter {{ d }} by a sunk key, {{ b }} wide and {{ h }} high, with half its
  height in the shaft. The permissible shear stress in the key is {{ tau_allow }}. Take the force on the key to act at
  the surface of the shaft.
questions:
  - ask: T_s
    difficulty: easy
    decoys: [h]
    text: The key is {{ L }} long. Considering only shear, find the greatest torque that the key can transmit.
  - ask: L_w
    difficulty: easy
    decoys: [h]
    require: [0.8 * d <= L_w <= 1.8 * d]
    text: The torque is {{ T_w }}. Considering only shear, find the least length of the key.
  - ask: T
    marks: 2
    require: [1.8 * tau_allow <= sigma_allow <= 3.6 * tau_allow, abs(F_s - F_c) >= 0.06 * F]
    text: >
      The key is {{ L }} long, and its permissible crushing stress is {{ sigma_allow }}. Find the greatest torque that
      the key can transmit.
  - ask: L_eq
    marks: 2
    decoys: [h]
    require: [d <= L_eq <= 2.2 * d]
    text: >
      The permissible shear stress in the shaft is {{ tau_shaft }}. Neglecting the weakening by the keyway, find the
      length at which the key can carry in shear the same torque as the shaft.
  - id: square-key-in-symbols
    ask: L_eq
    form: symbolic
    marks: 2
    set: {b: d / 4, h: d / 4, tau_shaft: tau_allow}
    figure: none
    mistakes:
      uniform-stress: {step: T_shaft, is: tau_shaft * pi * d^3 / 12, why: "You took the shear stress in the shaft as uniform. It grows from zero at the axis."}
    stem: >
      A solid shaft of diameter {{ d }} has a square sunk key of side $d/4$. Both have the same permissible shear stress
      {{ tau_allow }}. Neglect the weakening by the keyway.
    text: At what length is the key as strong in shear as the shaft is in elastic torsion?
  - id: what-governs
    marks: 2
    require: [1.8 * tau_allow <= sigma_allow <= 3.6 * tau_allow]
    text: >
      The key is {{ L }} long, and its permissible crushing stress is {{ sigma_allow }}. The permissible shear stress in the shaft is
      {{ tau_shaft }}; neglect its weakening by the keyway. As the torque rises, which limit is reached first?
    options:
      - {say: Shear of the key, is: "F_s < min(F_c, F_t)", why: "This governs only if $F_s$ is less than both $F_c$ and $F_t$."}
      - {say: Crushing of the key, is: "F_c < min(F_s, F_t)", why: "This governs only if $F_c$ is less than both $F_s$ and $F_t$."}
      - {say: Shear of the shaft, is: "F_t < min(F_s, F_c)", why: "This governs only if $F_t$ is less than both $F_s$ and $F_c$."}
      - {say: All three together, is: false, why: That needs the three torques to be equal.}
