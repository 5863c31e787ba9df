id: bolt-preload-torque
title: Preload and tightening torque of a bolt
topic: joints
idea: "Friction at the thread and under the nut grows with the bolt's tension, so the tightening torque is proportional to preload times diameter."
tables:
  bolts:
    columns: {d: mm, At: mm^2}
    rows: [[10, 58], [12, 84.3], [14, 115], [16, 157], [18, 192], [20, 245], [22, 303], [24, 353]]
givens:
  d: {unit: mm, table: bolts}
  At: {unit: mm^2, table: bolts}
  Sp: {unit: MPa, choose: [225, 310, 380, 600, 650, 830, 970]}
  share: {unit: percent, from: 60, to: 90, step: 5, default: 75, symbol: f}
  K: {choose: [0.12, 0.15, 0.16, 0.18, 0.2, 0.22, 0.25], default: 0.2}
  T_set: {unit: N*m, from: 20, to: 400, step: 5, default: 100, symbol: T}
positive: [d, At, Sp, share, K, T_set]
steps:
  Fi: {say: Preload, is: share * Sp * At, unit: kN}
  T: {say: Tightening torque, is: "bolt_tightening_torque(K, Fi, d)", unit: N*m}
  F_set: {say: "Preload, from $T = K*Fi*d$", is: T_set / (K * d), unit: kN, symbol: Fi}
  sigma: {say: Tensile stress in the threaded part, is: F_set / At, unit: MPa}
mistakes:
  full-proof-load: {step: Fi, is: Sp * At, why: You tightened the bolt to the whole of its proof load.}
  shank-area: {step: Fi, is: share * Sp * circle_area(d), why: You used the area of the shank. The thread has a smaller one.}
  radius-for-torque: {step: T, is: K * Fi * d / 2, why: "The torque coefficient goes with the diameter, not the radius."}
  radius-for-preload: {step: F_set, is: 2 * T_set / (K * d), why: "The torque coefficient goes with the diameter, not the radius."}
  no-coefficient: {step: F_set, is: T_set / d, why: You left out the torque coefficient.}
  stress-on-shank: {step: sigma, is: F_set / circle_area(d), why: You used the area of the shank. The thread has a smaller one.}
  torque-without-coefficient: {step: T, is: Fi * d, why: You left out the torque coefficient.}
figure: {kind: bolted-plates, diameter: d}
questions:
  - ask: T
    marks: 1
    difficulty: easy
    text: >
      A flange bolt of nominal diameter {{ d }} has a tensile stress area of {{ At }} and a proof strength of {{ Sp }}.
      It is to be preloaded to {{ share }} of its proof load. The torque coefficient, based on the nominal diameter,
      is {{ K }}. Find the tightening torque.
  - ask: F_set
    difficulty: easy
    require: [150 MPa <= sigma <= 600 MPa]
    text: >
      A high-tensile bolt of nominal diameter {{ d }} in a gearbox casing is tightened with a torque of {{ T_set }}. The
      torque coefficient, based on the nominal diameter, is {{ K }}. Find the preload in the bolt.
  - ask: sigma
    marks: 2
    require: [150 MPa <= sigma <= 600 MPa]
    text: >
      A high-tensile bolt of nominal diameter {{ d }} and tensile stress area {{ At }} is tightened with a torque of
      {{ T_set }}. The torque coefficient, based on the nominal diameter, is {{ K }}. Find the tensile stress that this
      causes in the threaded part.
  - id: larger-bolt
    ask: F_set
    change: {d: 3 * d / 2, T_set: 2 * T_set}
    difficulty: easy
    figure: none
    text: >
      A bolt is replaced by one of 1.5 times the nominal diameter, which is tightened with twice the torque. The torque
      coefficient is unchanged. By what factor is the preload multiplied?
