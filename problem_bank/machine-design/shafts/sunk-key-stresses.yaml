id: sunk-key-stresses
title: Stresses in a sunk key, and the length that it needs
topic: shafts
idea: "The torque reaches the key as one force at the surface of the shaft, which shears it across its width and crushes half its height."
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
  P: {unit: kW, from: 5, to: 60, step: 2.5}
  N: {unit: rpm, choose: [200, 240, 300, 360, 400, 480, 500, 600, 720, 960]}
  d: {unit: mm, table: keys}
  b: {unit: mm, table: keys}
  h: {unit: mm, table: keys, default: 10}
  L: {unit: mm, from: 30, to: 120, step: 5, default: 50}
  tau_allow: {unit: MPa, from: 40, to: 70, step: 5, default: 50}
  sigma_allow: {unit: MPa, from: 90, to: 180, step: 10, default: 100}
positive: [P, N, d, b, h, L, tau_allow, sigma_allow]
require:
  - d <= L <= 2 * d
  - 25 MPa <= shaft_shear_stress(T, d) <= 65 MPa
steps:
  omega:
    say: Angular speed
    is: angular_speed(N)
    unit: rad/s
  T:
    say: Torque
    is: torque_from_power(P, omega)
    unit: N*m
  F:
    say: Force on the key, at the surface of the shaft
    is: rim_force_from_torque(T, d)
    unit: N
  tau:
    say: The key shears across its width
    is: sunk_key_shear_stress(F, b, L)
    unit: MPa
  sigma_c:
    say: Half the height of the key bears on the hub
    is: sunk_key_crushing_stress(F, h, L)
    unit: MPa
  L_s:
    say: Length needed against shear, on the area $b*L$
    is: F / (b * tau_allow)
    unit: mm
  L_c:
    say: Length needed against crushing, on the area $h*L/2$
    is: 2 * F / (h * sigma_allow)
    unit: mm
  L_min:
    say: The longer of the two meets both limits
    is: max(L_s, L_c)
    unit: mm
mistakes:
  diameter-as-arm:
    step: F
    is: F / 2
    for: [tau, L_s, L_min]
    why: You divided the torque by the diameter of the shaft. The arm of the force is the radius.
  half-the-width:
    step: tau
    is: 2 * tau
    why: You halved the area, as for crushing. The key shears across its whole width.
  whole-height:
    step: sigma_c
    is: F / (h * L)
    why: You spread the force over the whole height of the key. Only half of it bears on the hub.
  crushed-on-the-width:
    step: sigma_c
    is: F / (b * L)
    why: You used the area that shears. Crushing acts on the side of the key, over half its height.
  length-on-half-the-width:
    step: L_s
    is: 2 * L_s
    for: L_s
    why: You halved the area, as for crushing. The key shears across its whole width.
  shorter-length:
    step: L_min
    is: min(L_s, L_c)
    why: You took the shorter length, which meets only one of the two limits.
  revolutions-for-radians: {step: omega, is: omega / (2 * pi), for: [tau, sigma_c, L_s, L_min], why: You used revolutions per second for the angular speed. Multiply them by $2*pi$.}
  rpm-for-radians: {step: omega, is: omega * 60 / (2 * pi), for: [tau], why: "You used the speed in rpm as the angular speed. Multiply it by $2*pi/60$."}
figure: {kind: keyed-hub, diameter: d, width: b, height: h}
stem: >
  A gear is fixed to a shaft of diameter {{ d }} by a sunk key, {{ b }} wide and {{ h }} high, with half its height in
  the shaft. The key transmits {{ P }} at {{ N }}. Take the force on it to act at the surface of the shaft.
questions:
  - ask: tau
    difficulty: easy
    decoys: [h]
    text: The key is {{ L }} long. Find the average shear stress in it.
  - ask: sigma_c
    decoys: [b]
    text: The key is {{ L }} long. Find the crushing stress on it.
  - ask: L_s
    marks: 1
    decoys: [h]
    require: [L_s >= 0.7 * d]
    text: The permissible shear stress in the key is {{ tau_allow }}. Considering only shear, find its least length.
  - ask: L_min
    marks: 2
    require: [0.8 * d <= L_min <= 2 * d, 1.8 * tau_allow <= sigma_allow <= 3.6 * tau_allow, abs(L_s - L_c) >= 0.06 * L_min]
    text: >
      The permissible stresses in the key are {{ tau_allow }} in shear and {{ sigma_allow }} in crushing. Find the least
      length of the key, without rounding up to a standard size.
  - id: power-from-key-stress
    ask: P
    knowing: [sigma_c]
    marks: 2
    decoys: [b]
    mistakes:
      force-at-diameter: {step: F, is: F / 2, why: You used the diameter of the shaft as the arm of the force. Its arm is the radius.}
      no-two-pi: {step: omega, is: omega / (2 * pi), why: You used revolutions per second for the angular speed. Multiply them by $2*pi$.}
      shear-plane-halved: {step: sigma_c, is: 2 * F / (b * L), why: You used half the width of the key. It bears on half its height.}
    without: [whole-height, revolutions-for-radians]
    stem: >
      A gear is fixed to a shaft of diameter {{ d }} by a sunk key, {{ b }} wide, {{ h }} high and {{ L }} long, with half its
      height in the shaft. Take the force on the key to act at the surface of the shaft.
    text: Find the power at {{ N }} that causes a crushing stress of {{ sigma_c }} on the key.
  - id: slower-drive
    ask: tau
    change: {P: 3 * P / 2, N: N / 2, L: 2 * L}
    figure: none
    stem: A gear is fixed to its shaft by a sunk key.
    text: >
      The power is raised by 50%, the speed is halved, and the key is made twice as long. No other size changes. By what
      factor is the shear stress in the key multiplied?
