id: pump-power
title: Power to drive a pump
subject: fluid-mechanics
topic: pipe-flow
givens:
  Q: {unit: L/s, from: 8, to: 30, step: 1}
  d: {unit: mm, choose: [80, 100, 125]}
  L: {unit: m, from: 40, to: 160, step: 10}
  H: {unit: m, from: 10, to: 30, step: 1}
  n: {choose: [2, 3, 4]}
  eta: {unit: percent, from: 60, to: 80, step: 5}
positive: [Q, d, eta]
require:
  - 1.5 <= v <= 3.5
steps:
  v: {say: Speed of the water in the pipe, is: Q / circle_area(d), unit: m/s}
  K: {say: The pipe and its fittings lose this many velocity heads, is: 0.02 * L / d + 0.9 * n + 2 + 1}
  h_L: {say: Head lost, is: K * v^2 / (2 * 9.81 m/s^2), unit: m}
  P: {say: The pump lifts the water and makes good that loss, is: 9.81 kN/m^3 * Q * (H + h_L) / eta, unit: kW}
mistakes:
  no-losses: {step: h_L, is: 0, why: You left out the head that friction takes.}
  fanning-factor: {step: K, is: K + 0.06 * L / d, why: You used $4*f*L/d$. The factor given is Darcy's.}
  times-efficiency: {step: P, is: P * eta^2, why: You multiplied by the efficiency. The shaft gives more than the water gets.}
questions:
  - ask: P
    marks: 2
    figure: {kind: image, file: pump.svg, says: A pump lifts water from a sump to a tank through one pipe.}
    text: |
      A pump of efficiency {{ eta }} lifts {{ Q }} of water between two open tanks, as shown. The pipe has a *Darcy* friction factor of 0.02, and these fittings:
      | Fitting | Number | Loss coefficient of each |
      |---|---|---|
      | Elbow | {{ n }} | 0.9 |
      | Foot valve | 1 | 2 |
      | Exit | 1 | 1 |
      Water weighs 9.81 kN/m³. Find the power at the pump's **shaft**.
