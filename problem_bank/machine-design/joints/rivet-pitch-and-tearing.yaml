id: rivet-pitch-and-tearing
title: Tearing of a plate along a row of rivets
topic: joints
idea: "The seam repeats at every rivet, so one pitch length, with its one hole, stands for the whole joint."
givens:
  d: {unit: mm, from: 12, to: 30, step: 1}
  p: {unit: mm, from: 30, to: 120, step: 2}
  eta_wanted: {unit: percent, from: 55, to: 76, step: 1, default: 70, symbol: eta_t}
  t: {unit: mm, choose: [6, 8, 10, 12, 14, 16], default: 10}
  P: {unit: kN, from: 10, to: 80, step: 2, default: 20}
positive: [d, t, P]
possible: [p > d, 0 < eta_wanted < 100]
require: [2.2 * d <= p <= 4.2 * d]
steps:
  eta_t: {say: Strength of the plate between the holes over that of the solid plate, is: (p - d) / p, unit: percent}
  p_min: {say: "Pitch, from $eta_t = (p - d)/p$", is: d / (1 - eta_wanted), unit: mm, symbol: p}
  sigma_t: {say: Stress on the plate between two holes, is: P / ((p - d) * t), unit: MPa}
  sigma_c: {say: Bearing stress on the projected area of one rivet, is: P / (d * t), unit: MPa}
mistakes:
  share-lost: {step: eta_t, is: d / p, why: That is the share of the plate that the holes remove.}
  two-holes: {step: eta_t, is: (p - 2 * d) / p, why: "A pitch length loses two half holes, which make one diameter."}
  share-lost-for-pitch: {step: p_min, is: d / eta_wanted, why: You took the efficiency as $d/p$. That is the share that the holes remove.}
  clear-width: {step: p_min, is: p_min - d, why: You found the width between the holes. The pitch is one diameter more.}
  gross-section: {step: sigma_t, is: P / (p * t), why: You did not deduct the hole.}
  two-holes-deducted: {step: sigma_t, is: P / ((p - 2 * d) * t), why: "A pitch length loses two half holes, which make one diameter."}
  curved-area: {step: sigma_c, is: 2 * P / (pi * d * t), why: You used the curved surface. Bearing stress is taken on the projected area.}
  both-plates: {step: sigma_c, is: P / (2 * d * t), why: You used both thicknesses. Each plate bears the whole load.}
  half-a-hole: {step: eta_t, is: (p - d / 2) / p, why: "You took away half a hole. A pitch length loses half a hole at each end."}
  pitch-as-clear-width: {step: eta_t, is: p / (p + d), why: "You took the pitch as the width between the holes. It runs from centre to centre."}
  bearing-area-in-tension: {step: sigma_t, is: P / (d * t), why: "That is the crushing stress. The tension acts on the plate between the holes."}
  both-plates-in-tension: {step: sigma_t, is: sigma_t / 2, why: "You used both thicknesses. Each plate carries the whole pull."}
  rivet-section: {step: sigma_c, is: P / circle_area(d), why: "That is the shear stress in the rivet. Crushing is taken on the projected area."}
  half-the-thickness: {step: sigma_c, is: 2 * sigma_c, why: "You halved the bearing area, as for a sunk key. The whole thickness of the plate bears."}
figure: {kind: riveted-seam, rows: 1, planes: 1, diameter: d, thickness: t, pitch: p}
stem: A seam in a water tank is a single-riveted lap joint. Its rivets fill holes of diameter {{ d }}.
questions:
  - {ask: eta_t, difficulty: easy, plausible: [0, 100], text: "The pitch is {{ p }}. Find the tearing efficiency of the joint."}
  - {ask: p_min, difficulty: easy, text: "Find the pitch that gives a tearing efficiency of {{ eta_wanted }}."}
  - ask: sigma_t
    difficulty: easy
    require: [30 <= sigma_t <= 120, 1.4 * t <= d <= 2.7 * t, P / circle_area(d) <= 110 MPa]
    text: >
      The plates are {{ t }} thick, and each pitch length of {{ p }} carries a pull of {{ P }}. Find the average tensile stress in
      the plate along the line of the holes.
  - ask: sigma_c
    difficulty: easy
    require: [40 <= sigma_c <= 200, 1.4 * t <= d <= 2.7 * t, P / circle_area(d) <= 110 MPa]
    text: The plates are {{ t }} thick, and each rivet carries {{ P }}. Find the nominal crushing stress.
