id: transverse-fillet-weld
title: Transverse fillet welds in a lap joint
topic: joints
idea: "A fillet is narrowest at its throat, so it is the throat area that must carry the pull."
tables:
  laps:
    columns: {welds: "", n: ""}
    rows:
      - [a single transverse fillet weld, 1]
      - [two equal transverse fillet welds, 2]
givens:
  welds: {table: laps}
  n: {table: laps, told_by: welds, default: 1}
  h: {unit: mm, choose: [5, 6, 8, 10, 12]}
  P: {unit: kN, from: 10, to: 150, step: 5, default: 50}
  L: {unit: mm, from: 50, to: 200, step: 10, default: 100}
  Su: {unit: MPa, from: 360, to: 480, step: 20, default: 400}
  fos: {choose: [3, 3.5, 4, 5], default: 1}
positive: [n, h, P, L, Su, fos]
steps:
  t: {say: A fillet of leg $h$ is weakest across its throat, is: fillet_weld_throat(h), unit: mm}
  sigma_allow: {say: Permissible stress, is: Su / fos, unit: MPa}
  L_min: {say: Length of each of the $n$ welds, is: P / (n * t * sigma_allow), unit: mm, symbol: L}
  P_max: {say: Safe pull on $n$ welds, is: n * t * L * sigma_allow, unit: kN}
  sigma: {say: Stress on the throats of $n$ welds, is: P / (n * t * L), unit: MPa}
mistakes:
  leg-as-throat: {step: t, is: h, why: "You used the leg. A fillet fails across its throat, which is 0.707 of the leg."}
  half-the-leg: {step: t, is: h / 2, why: "You took half the leg. The throat is the leg times $cos(45 degree)$."}
  no-factor-of-safety: {step: sigma_allow, is: Su, why: You left out the factor of safety.}
  face-as-throat: {step: t, is: sqrt(2) * h, when: n == 1, why: You used the width of the sloping face. The throat runs from the root to that face.}
  one-weld: {step: sigma, is: P / (t * L), when: n == 2, why: You put the whole pull on one weld. The two share it.}
  faces-as-throats: {step: t, is: sqrt(2) * h, when: n == 2, for: [sigma], why: "You used the width of the sloping face. The throat runs from the root to that face."}
figure: {kind: lap-fillet-welds, load: P, ends: n, width: L}
diagram: {kind: fillet-weld-section, leg: h, throat: t}
stem: >
  A steel strap is lapped on a plate and joined to it by {{ welds }} with equal legs of {{ h }}. Take the stress in a weld as
  the force on it over its throat area, and make no allowance for starting and stopping.
questions:
  - ask: L_min
    marks: 1
    require: [40 <= L_min <= 250]
    text: >
      The pull is {{ P }}. The stress may reach the weld metal's ultimate tensile strength, {{ Su }}, divided by a factor of safety
      of {{ fos }}. Find the least length of {% if n == 1 %}the{% else %}each{% endif %} weld.
  - ask: P_max
    difficulty: easy
    text: >
      {% if n == 1 %}The{% else %}Each{% endif %} weld is {{ L }} long. Its stress may reach the weld metal's ultimate tensile strength,
      {{ Su }}, divided by a factor of safety of {{ fos }}. Find the safe pull.
  - ask: sigma
    difficulty: easy
    require: [30 <= sigma <= 140]
    text: >
      {% if n == 1 %}The{% else %}Each{% endif %} weld is {{ L }} long. Find its stress under a pull of {{ P }}.
