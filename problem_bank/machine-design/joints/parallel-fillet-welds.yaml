id: parallel-fillet-welds
title: Parallel fillet welds, alone or with a transverse one
topic: joints
idea: "A fillet fails across its throat, so the load it can carry is its throat area times the permissible stress."
givens:
  h: {unit: mm, choose: [5, 6, 8, 10, 12], default: 10}
  P: {unit: kN, from: 30, to: 250, step: 5, default: 100}
  L: {unit: mm, from: 40, to: 200, step: 10, default: 100}
  tau: {unit: MPa, from: 55, to: 100, step: 5}
  w: {unit: mm, from: 50, to: 120, step: 5, default: 0}
  sigma: {unit: MPa, from: 70, to: 130, step: 10, default: 100}
positive: [h, P, L, tau, sigma]
possible: [w >= 0]
require: [1.1 * tau <= sigma <= 1.5 * tau]
steps:
  t: {say: A fillet of leg $h$ is weakest across its throat, is: fillet_weld_throat(h), unit: mm}
  Pt: {say: Load that the transverse weld carries, is: t * w * sigma, unit: kN}
  L_min: {say: Length of each parallel weld, is: "(P - Pt) / (2 * t * tau) if P > Pt else 0 mm", since: false, unit: mm, symbol: L}
  P_max: {say: Safe pull on the two throats, is: 2 * t * L * tau, unit: kN}
  P_all: {say: Safe pull on all three welds, is: P_max + Pt, unit: kN}
  L_side: {say: Length of each of the two welds, is: P / (2 * t * tau), unit: mm, symbol: L}
  q: {say: Force on a unit length of weld, is: P / (2 * L), unit: N/mm}
  h_min: {say: Leg for the permissible stress on the throat, is: "fillet_weld_leg(q, tau)", unit: mm, symbol: h}
mistakes:
  leg-as-throat: {step: t, is: h, why: "You used the leg. A fillet fails across its throat, which is 0.707 of the leg."}
  one-weld: {step: P_max, is: t * L * tau, why: You counted one parallel weld. There is one along each edge.}
  total-length: {step: L_side, is: 2 * L_side, why: That is the length of both welds together.}
  transverse-left-out: {step: Pt, is: 0 kN, why: You left out the transverse weld.}
  load-on-one-weld: {step: q, is: P / L, why: You counted one weld. There is one along each edge.}
  throat-found: {step: h_min, is: q / tau, why: That is the throat. The leg is $sqrt(2)$ times as large.}
  half-the-leg: {step: t, is: h / 2, why: "You took the throat as half the leg. It is the leg times $cos(45 degree)$."}
  face-as-throat: {step: t, is: sqrt(2) * h, why: You used the width of the sloping face. The throat runs from the root to that face.}
  throat-factor-inverted: {step: h_min, is: h_min / 2, why: "You multiplied the throat by 0.707. The leg is the larger, so divide by it."}
  leg-as-twice-the-throat: {step: h_min, is: 2 * q / tau, why: "You took the throat as half the leg. It is the leg times $cos(45 degree)$."}
figure: {kind: lap-fillet-welds, load: P, ends: 0, sides: true, length: L}
diagram: {kind: fillet-weld-section, leg: h, throat: t}
stem: >
  A steel strap is lapped on a gusset and joined to it by two equal fillet welds along its edges, parallel to the pull. The
  permissible shear stress on their throats is {{ tau }}. Make no allowance for starting and stopping a weld.
questions:
  - {ask: P_max, difficulty: easy, text: "Each weld is {{ L }} long and has equal legs of {{ h }}. Find the safe pull."}
  - ask: L_side
    difficulty: easy
    require: [40 <= L_side <= 250]
    text: The welds have equal legs of {{ h }}. Find the least length of each for a pull of {{ P }}.
  - ask: h_min
    require: [4 <= h_min <= 14]
    diagram: none
    text: Each weld is {{ L }} long and has equal legs. Find the least leg size for a pull of {{ P }}, without rounding up to a standard size.
  - ask: L_min
    marks: 2
    require: [40 <= L_min <= 180, P / (w * h) <= 220 MPa]
    figure: {kind: lap-fillet-welds, load: P, ends: 1, sides: true, length: L, width: w}
    text: >
      A transverse fillet {{ w }} long across the end of the strap also carries load, at a permissible stress of {{ sigma }} on its
      throat. All three welds have equal legs of {{ h }}, and their strengths add. Find the least length of each parallel weld
      for a pull of {{ P }}.
  - id: pull-in-symbols
    ask: P_max
    form: symbolic
    difficulty: easy
    text: Each weld has a length {{ L }} and equal legs {{ h }}. What is the greatest safe pull?
  - id: larger-welds
    ask: P_max
    change: {h: 3 * h / 2, L: L / 2}
    as: percent
    types: mcq
    difficulty: easy
    diagram: none
    text: The legs of both welds are made 50% larger, and their lengths are halved. How does the safe pull change?
