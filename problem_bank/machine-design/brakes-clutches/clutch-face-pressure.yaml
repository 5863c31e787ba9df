id: clutch-face-pressure
title: Pressure and torque across the face of a clutch
topic: brakes-clutches
idea: "Wear goes as pressure times rubbing speed, so a lining that wears evenly has a pressure that falls inversely as the radius."
givens:
  ro: {unit: mm, from: 100, to: 160, step: 5, symbol: r_o}
  ri: {unit: mm, from: 35, to: 70, step: 5, symbol: r_i}
  p_i: {unit: kPa, from: 200, to: 600, step: 50}
  mu: {choose: [0.25, 0.3, 0.35], default: 0.3}
  r: {unit: mm, is: (ri + ro) / 2}
positive: [ri, p_i, mu]
possible: [ri <= r <= ro]
require: [0.3 * ro <= ri <= 0.45 * ro]
steps:
  p:
    say: Wear goes as pressure times radius, so uniform wear keeps $p*r$ constant. Pressure at the radius $r$
    is: p_i * ri / r
    unit: kPa
  q:
    say: A thin ring has the area $2*pi*r$ for unit width, and its friction has the arm $r$. Torque for unit width
    is: "2 * pi * mu * p * r^2"
    unit: N
stem: >
  The lining of a plate clutch runs from the radius {{ ri }} to {{ ro }}. Assume uniform wear. The pressure at its
  inner edge is {{ p_i }}, and the coefficient of friction is {{ mu }}.
questions:
  - id: pressure
    in_symbols: true
    stem: >
      The lining of a plate clutch runs from the radius {{ ri }} to {{ ro }}, and has worn in. The pressure at its
      inner edge is {{ p_i }}.
    text: >
      Which shows the pressure $p$ across its face?
    mistakes:
      uniform: {step: p, is: p_i, why: "That suits a new lining, before the rim has worn."}
      rising: {step: p, is: p_i * r / ro, why: That is how the rubbing speed varies. The pressure must vary inversely.}
      straight:
        step: p
        is: p_i * (ro - r) / (ro - ri)
        why: The pressure falls as $1/r$, which is a curve and never reaches zero.
      humped:
        step: p
        is: "4 * p_i * (r - ri) * (ro - r) / (ro - ri)^2"
        why: That hump belongs to an oil film that leaks at its edges.
    draw:
      kind: drawing
      says: The pressure against the radius.
      width: 110
      height: 55
      parts:
        - {kind: axes, x: {text: $r$, from: 0}, y: {text: $p$}}
        - {kind: curve, over: r, from: ri, to: ro, y: p, shaded: true}
  - id: torque-of-a-ring
    in_symbols: true
    idea: "Under uniform wear every ring of the same width carries the same friction force, so its torque grows in proportion to its radius."
    text: >
      Which shows the friction torque $q$ that a thin ring of the lining carries, for unit radial width, against its
      radius?
    mistakes:
      constant:
        step: q
        is: "2 * pi * mu * p_i * ri^2"
        why: That is the shape of the friction force on a ring. Its arm grows with the radius.
      falling:
        step: q
        is: "2 * pi * mu * p_i * ri^3 / r"
        why: That is the shape of the pressure under uniform wear. Multiply the pressure by the area and the arm.
      peak-at-mean-radius:
        step: q
        is: "8 * pi * mu * p_i * ri^2 * (r - ri) * (ro - r) / (ro - ri)^2"
        why: The friction radius is only an average. The outermost ring carries the most.
    draw:
      kind: drawing
      says: The torque for unit width against the radius.
      width: 110
      height: 55
      parts:
        - {kind: axes, x: {text: $r$, from: 0}, y: {text: $q$}}
        - {kind: curve, over: r, from: ri, to: ro, y: q, shaded: true}
