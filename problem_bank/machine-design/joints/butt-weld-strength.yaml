id: butt-weld-strength
title: Strength of a butt weld
topic: joints
idea: "A full-penetration butt weld has the same section as the plate, so its stresses are found as for the plate itself."
givens:
  t: {unit: mm, choose: [6, 8, 10, 12, 14, 16, 20]}
  L: {unit: mm, from: 80, to: 300, step: 10, default: 100}
  P: {unit: kN, from: 40, to: 400, step: 10, default: 100}
  sigma_allow: {unit: MPa, from: 80, to: 140, step: 10, default: 100}
  eta: {unit: percent, from: 70, to: 90, step: 5, default: 100}
  M: {unit: kN*m, from: 0.5, to: 10, step: 0.5, default: 0}
positive: [t, L, sigma_allow, eta]
possible: [P >= 0, M >= 0]
steps:
  A: {say: The throat of a butt weld is the thickness of the plate, is: t * L, unit: mm^2}
  P_max: {say: Safe pull, is: eta * sigma_allow * A, unit: kN}
  L_min: {say: Length for the permissible stress, is: P / (eta * sigma_allow * t), unit: mm, symbol: L}
  sigma_d: {say: Direct stress, is: P / A, unit: MPa}
  Z: {say: Section modulus for bending in the plane of the plates, is: "rectangle_modulus(t, L)", unit: mm^3}
  sigma_max: {say: The two stresses add at one end of the weld, is: sigma_d + M / Z, unit: MPa}
mistakes:
  fillet-throat: {step: A, is: t * L / sqrt(2), why: "You took the throat as 0.707 of the thickness, as for a fillet."}
  efficiency-left-out: {step: P_max, is: sigma_allow * A, why: You left out the efficiency of the joint.}
  length-with-fillet-throat: {step: L_min, is: L_min * sqrt(2), why: "You took the throat as 0.707 of the thickness, as for a fillet."}
  length-without-efficiency: {step: L_min, is: P / (sigma_allow * t), why: You left out the efficiency of the joint.}
  bending-alone: {step: sigma_max, is: M / Z, why: You left out the direct stress.}
  efficiency-divides: {step: P_max, is: sigma_allow * A / eta, why: You divided by the efficiency. The joint is weaker than the plate.}
  efficiency-multiplies-load: {step: L_min, is: eta * P / (sigma_allow * t), why: You reduced the load by the efficiency. It reduces the strength.}
  direct-alone: {step: sigma_max, is: sigma_d, why: You left out the bending stress.}
  modulus-with-twelve: {step: Z, is: Z / 2, why: "You divided by 12, as for the second moment. The modulus is $t*L^2/6$."}
  two-throats: {step: P_max, is: 2 * P_max, why: "You counted two welds, as for a double fillet. A butt weld has one throat, as thick as the plate."}
figure: {kind: butt-weld, load: P, thickness: t, length: L}
stem: Two steel plates {{ t }} thick are joined edge to edge by a full-penetration butt weld. Neglect its reinforcement.
questions:
  - ask: P_max
    difficulty: easy
    text: >
      The weld is {{ L }} long. The permissible tensile stress of the plate is {{ sigma_allow }}, and the joint efficiency is
      {{ eta }}. Find the safe pull across the weld.
  - ask: L_min
    difficulty: easy
    require: [60 <= L_min <= 400]
    text: >
      The permissible tensile stress of the plate is {{ sigma_allow }}, and the joint efficiency is {{ eta }}. Find the least length
      of weld for a pull of {{ P }} across it.
  - ask: sigma_max
    marks: 2
    require: [50 <= sigma_max <= 160, 0.25 * sigma_max <= sigma_d <= 0.75 * sigma_max]
    figure: none
    text: >
      The weld is {{ L }} long. It carries a central pull of {{ P }} across it, and a bending moment of {{ M }} in the plane of the
      plates. Find the greatest tensile stress in the weld.
