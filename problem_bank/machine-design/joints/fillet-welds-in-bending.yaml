id: fillet-welds-in-bending
title: Fillet welds at the root of a cantilever
topic: joints
idea: "The welds are the root section of a cantilever, so their throats carry its bending moment as well as its shear force."
givens:
  P: {unit: kN, from: 2, to: 40, step: 1}
  e: {unit: mm, from: 100, to: 400, step: 25}
  d: {unit: mm, from: 50, to: 200, step: 10}
  b: {unit: mm, from: 40, to: 120, step: 10, default: 0}
  ring: {choose: [0, 1], default: 0}
  h: {unit: mm, choose: [5, 6, 8, 10, 12], default: 10}
  tau_allow: {unit: MPa, from: 60, to: 100, step: 5, default: 80}
positive: [P, d, h, tau_allow]
possible: [e >= 0, b >= 0, ring == 0 or ring == 1]
require: [d <= e <= 4 * d, b < d]
steps:
  Lw: {say: Length of weld, is: pi * d if ring == 1 else 2 * d if b == 0 else 2 * (b + d), since: false, unit: mm}
  qs: {say: Direct shear on a unit length, is: P / Lw, unit: N/mm}
  Zw:
    say: Section modulus of the weld, treated as a line
    is: ring_weld_modulus(d) if ring == 1 else 2 * d^2 / 6 if b == 0 else box_weld_modulus(b, d)
    since: false
    unit: mm^2
  qb: {say: Bending force on a unit length at the top, is: P * e / Zw, unit: N/mm}
  t: {say: Throat, is: fillet_weld_throat(h), unit: mm}
  sigma: {say: Bending stress on the throat, is: qb / t, unit: MPa}
  tau: {say: Direct shear stress on the throat, is: qs / t, unit: MPa}
  tau_max: {say: Greatest shear stress, is: "combined_max_shear(sigma, tau)", unit: MPa}
  q: {say: The two forces are at right angles, is: sqrt(qb^2 + qs^2), unit: N/mm}
  tau_r: {say: Resultant stress on the throat, is: q / t, unit: MPa}
  h_min: {say: Leg for the permissible stress on the throat, is: "fillet_weld_leg(q, tau_allow)", unit: mm, symbol: h}
mistakes:
  leg-as-throat: {step: t, is: h, why: "You used the leg. A fillet fails across its throat, which is 0.707 of the leg."}
  one-weld: {step: Zw, is: d^2 / 6, when: ring == 0 and b == 0, why: You counted one weld in bending. There is one on each side.}
  polar-modulus: {step: Zw, is: pi * d^2 / 2, when: ring == 1, why: You used the polar modulus. In bending it is half as large.}
  sides-alone: {step: Zw, is: d^2 / 3, when: ring == 0 and b > 0, why: You left out the top and bottom welds in bending.}
  stress-not-halved: {step: tau_max, is: sqrt(sigma^2 + tau^2), why: "The radius of Mohr's circle has $sigma/2$, not $sigma$."}
  added-as-numbers: {step: q, is: qb + qs, why: You added the two as numbers. They are at right angles.}
  throat-found: {step: h_min, is: q / tau_allow, why: That is the throat. The leg is $sqrt(2)$ times as large.}
  half-the-leg: {step: t, is: h / 2, why: "You took the throat as half the leg. It is the leg times $cos(45 degree)$."}
  depth-as-distance: {step: qb, is: 2 * qb, when: ring == 0 and b > 0, why: You put the whole depth for $y$ in $M*y/I$. The top weld is half the depth from the neutral axis.}
  ends-carry-couple: {step: Zw, is: d^2, when: ring == 0 and b == 0, why: "You used $L*d/2$ for the modulus, with $L$ the length of weld. That puts all the weld at the top and bottom."}
figure: {kind: welded-stub, depth: d, ring: ring, width: b, load: P, arm: e}
questions:
  - ask: sigma
    set: {ring: 0, b: 0}
    require: [30 <= sigma <= 140]
    text: >
      A plate {{ d }} deep stands out from a column. It is held by two vertical fillet welds, one down each face for the full depth,
      with equal legs of {{ h }}. A downward load of {{ P }} acts {{ e }} from the column. Find the greatest bending stress on
      the throat of the welds.
  - ask: tau_max
    marks: 2
    set: {ring: 1, b: 0}
    require: [d <= 100, 25 <= tau_max <= 90]
    text: >
      A round bar of diameter {{ d }} is fillet welded all round to a wall, with equal legs of {{ h }}. A downward load of {{ P }} acts
      {{ e }} from the wall. Treat the weld as a thin ring of the bar's diameter. Take bending as a normal stress on the throat,
      and the direct shear as uniform. Find the maximum shear stress in the weld.
  - ask: h_min
    marks: 2
    difficulty: hard
    set: {ring: 0}
    require: [4 <= h_min <= 12]
    text: >
      A bar {{ b }} wide and {{ d }} deep is fillet welded to a column along all four sides. A downward load of {{ P }} acts {{ e }} from
      the column. Treat the welds as lines, with uniform direct shear. The vector sum of the bending and shear stresses on the
      throat must not exceed {{ tau_allow }}. Find the least size of the weld's equal legs, without rounding up to a standard size.
  - id: bending-stress-in-symbols
    ask: sigma
    form: symbolic
    set: {ring: 0, b: 0}
    text: >
      A plate of depth {{ d }} is held to a column by two vertical fillet welds, one down each face, with equal legs {{ h }}.
      A downward load {{ P }} acts at {{ e }} from the column. What is the greatest bending stress on the throat?
  - id: deeper-plate
    ask: sigma
    change: {d: 2 * d, e: 3 * e}
    set: {ring: 0, b: 0}
    text: >
      A plate is held to a column by two vertical fillet welds, one down each face for its full depth. The depth is doubled,
      and the same load is moved three times as far from the column. The leg is unchanged. By what factor is the greatest
      bending stress in the welds multiplied?
