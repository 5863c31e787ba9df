id: rod-in-tube-past-yield
title: A rod and a tube loaded until one of them yields
topic: materials
idea: "The rod and tube share one strain, and once the rod yields its stress stays fixed while the tube takes all further load."
givens:
  A_r: {unit: mm^2, from: 300, to: 900, step: 100}
  A_t: {unit: mm^2, from: 600, to: 1600, step: 100}
  E_r: {unit: GPa, choose: [200, 210]}
  E_t: {unit: GPa, choose: [70, 72, 105]}
  S_r: {unit: MPa, from: 200, to: 300, step: 10}
  S_t: {unit: MPa, from: 240, to: 360, step: 20}
  L: {unit: mm, from: 150, to: 300, step: 25, default: 100}
  share: {choose: [0.4, 0.5, 0.6, 0.7]}
  P: {unit: kN, is: S_r * A_r + A_t * ((1 - share) * S_r * E_t / E_r + share * S_t), step: 10}
positive: [A_r, A_t, E_r, E_t, S_r, S_t, L]
possible: [P >= 0, P <= S_r * A_r + S_t * A_t, S_r / E_r <= S_t / E_t]
require: [A_r != A_t, P >= 1.15 * P_y, abs(sigma_res) <= 0.8 * S_r]
steps:
  R: {say: "The rod and tube share one strain. While both are elastic, their axial rigidities add", is: A_r * E_r + A_t * E_t, unit: MN}
  P_y: {say: "The rod has the smaller yield strain, and yields at a load of", is: R * S_r / E_r, unit: kN}
  sigma_r:
    say: Beyond that load the rod's compressive stress stays at its yield strength
    is: S_r if P > P_y else P * E_r / R
    unit: MPa
  sigma_t: {say: "The tube carries the rest, and stays elastic while this is below $S_t$", is: (P - sigma_r * A_r) / A_t if P < S_r * A_r + S_t * A_t else S_t, unit: MPa}
  delta: {say: The elastic tube fixes the shortening, is: sigma_t * L / E_t, unit: mm}
  relief: {say: "Unloading is elastic in both, and changes the rod's stress by", is: P * E_r / R, unit: MPa, symbol: sigma_u}
  sigma_res: {say: "Stress left in the rod, with tension positive", is: relief - sigma_r, unit: MPa}
mistakes:
  elastic-throughout: {step: sigma_r, is: P * E_r / R, for: delta, why: You kept the rod elastic. Its stress cannot pass the yield strength.}
  yielded-rod-carries-nothing: {step: sigma_r, is: 0 MPa, for: delta, why: You dropped the rod's share. A yielded rod still carries its yield stress.}
  strain-at-yield: {step: delta, is: S_r * L / E_r, why: That is the shortening at first yield. The load goes on rising after that.}
  rod-modulus: {step: delta, is: sigma_t * L / E_r, why: You divided the tube's stress by the rod's modulus.}
  tube-at-yield: {step: delta, is: S_t * L / E_t, why: You put the tube at its yield strength. It has not reached it.}
  left-in-compression: {step: sigma_res, is: -sigma_res, why: "The rod is permanently shortened, so the tube stretches it when the load is off."}
  stays-at-yield: {step: sigma_res, is: -sigma_r, why: That is the stress under load. Unloading changes it elastically.}
  unloaded-by-area: {step: relief, is: P / (A_r + A_t), why: You took the load off as a uniform stress. It comes off as a uniform strain.}
  rod-unloads-alone: {step: relief, is: P / A_r, why: You took the whole load off the rod. The tube sheds a share too.}
figure: {kind: rod-in-tube, length: L, push: P}
stem: >
  A short rod and a tube around it are joined to rigid plates at both ends. The rod has a section of {{ A_r }}, with
  $E$ = {{ E_r }} and a yield strength of {{ S_r }}. For the tube these are {{ A_t }}, {{ E_t }} and {{ S_t }}. Both
  metals are elastic and perfectly plastic. The plates are pressed together by {{ P }}.
questions:
  - {ask: delta, marks: 2, difficulty: hard, decimals: 3, text: "Both parts are {{ L }} long. Find their shortening."}
  - ask: sigma_res
    idea: "The rod yields under load but both parts unload elastically, so the two changes of stress do not cancel."
    marks: 2
    difficulty: hard
    decoys: [S_t]
    text: "The load is then removed. Find the stress left in the rod, taking tension as positive."
