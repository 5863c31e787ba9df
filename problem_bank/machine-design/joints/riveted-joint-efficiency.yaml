id: riveted-joint-efficiency
title: Strength and efficiency of a riveted seam
topic: joints
idea: "The seam repeats at every pitch, and one pitch length is only as strong as its weakest way of failing."
tables:
  seams:
    columns: {seam: "", n: "", m: ""}
    rows:
      - [single-riveted lap joint, 1, 1]
      - [double-riveted lap joint, 2, 1]
      - [triple-riveted lap joint, 3, 1]
      - [single-riveted butt joint with two cover plates, 1, 2]
      - [double-riveted butt joint with two cover plates, 2, 2]
  stresses:
    columns: {sigma_t: MPa, tau: MPa, sigma_c: MPa}
    rows: [[80, 60, 120], [90, 70, 140], [90, 75, 130], [100, 80, 150], [110, 85, 160], [120, 90, 180], [120, 100, 160]]
givens:
  seam: {table: seams}
  n: {table: seams, told_by: seam, default: 1}
  m: {table: seams, told_by: seam, default: 1}
  t: {unit: mm, choose: [6, 8, 10, 12, 14, 16]}
  d: {unit: mm, choose: [14, 16, 18, 20, 22, 24, 25]}
  p: {unit: mm, from: 40, to: 120, step: 5}
  sigma_t: {unit: MPa, table: stresses}
  tau: {unit: MPa, table: stresses}
  sigma_c: {unit: MPa, table: stresses}
positive: [n, m, t, d, sigma_t, tau, sigma_c]
possible: [p > d]
require:
  - 1.4 * t <= d <= 2.7 * t
  - 2.2 * d <= p <= (2.5 + n) * d
steps:
  Pt: {say: "Tearing of the plate, for one pitch length", is: "riveted_plate_tearing_load(p, d, t, sigma_t)", unit: kN}
  Ps: {say: "Shearing of the $n$ rivets in one pitch length, each on $m$ planes", is: "n * rivet_shearing_load(m, d, tau)", unit: kN}
  Pc: {say: Crushing at the $n$ rivets in one pitch length, is: "n * rivet_crushing_load(d, t, sigma_c)", unit: kN}
  P: {say: The weakest mode governs, is: "min(Pt, Ps, Pc)", unit: kN}
  P0: {say: Strength of the same width of solid plate, is: p * t * sigma_t, unit: kN}
  eta: {say: Efficiency, is: P / P0, unit: percent}
  p_best: {say: Pitch at which the plate is as strong in tearing as the rivets are in shear, is: d + Ps / (t * sigma_t), unit: mm, symbol: p}
mistakes:
  single-shear: {step: Ps, is: Ps / 2, when: m == 2, for: p_best, why: You took single shear. Two cover plates put each rivet in double shear.}
  double-shear: {step: Ps, is: Ps * 2, when: m == 1, for: p_best, why: You took double shear. A rivet in a lap joint has one shear plane.}
  one-rivet: {step: Ps, is: Ps / n, also: {Pc: Pc / n}, when: n > 1, why: You counted one rivet in a pitch length. There is one for each row.}
  crushing-only: {step: P, is: Pc, when: "Pc > min(Pt, Ps)", why: You checked only the crushing. Another mode is weaker.}
  tearing-only: {step: P, is: Pt, when: "Pt > min(Ps, Pc)", why: You checked only the tearing of the plate. The rivets give way first.}
  shearing-only: {step: P, is: Ps, when: "Ps > min(Pt, Pc)", why: You checked only the shearing of the rivets. Another mode is weaker.}
  hole-left-out: {step: p_best, is: p_best - d, why: You found the width between the holes. The pitch is one diameter more.}
figure: {kind: riveted-seam, rows: n, planes: m, diameter: d, thickness: t, pitch: p}
stem: >
  Two plates {{ t }} thick are joined by a {{ seam }}. The rivets fill holes of diameter {{ d }}.
  {% if n > 1 %}Every row has the same pitch.{% endif %}{% if m == 2 %} The covers do not fail, and a rivet is twice as strong in double shear as in single shear.{% endif %}
  The permissible stresses are {{ sigma_t }} in tension and {{ tau }} in shear.
questions:
  - ask: P
    marks: 2
    text: >
      The permissible crushing stress is {{ sigma_c }}, the pitch is {{ p }}, and the margins are ample. Find the safe load for one
      pitch length of the joint.
  - ask: eta
    marks: 2
    plausible: [0, 100]
    text: >
      The permissible crushing stress is {{ sigma_c }}, the pitch is {{ p }}, and the margins are ample. Find the efficiency of
      the joint.
  - ask: p_best
    idea: "A wider pitch strengthens the plate between the holes but adds no rivets, so at one pitch the two strengths are equal."
    marks: 2
    require: [2.2 * d <= p_best <= 6 * d]
    figure: {kind: riveted-seam, rows: n, planes: m, diameter: d, thickness: t}
    text: Find the pitch at which the joint is equally strong against tearing of the plate and shearing of the rivets.
  - id: weakest-mode
    marks: 2
    text: >
      The permissible crushing stress is {{ sigma_c }}, the pitch is {{ p }}, and the margins are ample. As the load rises,
      which limit is reached first?
    options:
      - {say: Tearing of the plate, is: "Pt < min(Ps, Pc)", why: Tearing governs only if $Pt$ is the least of the three loads.}
      - {say: Shearing of the rivets, is: "Ps < min(Pt, Pc)", why: Shearing governs only if $Ps$ is the least of the three loads.}
      - {say: Crushing at the holes, is: "Pc < min(Pt, Ps)", why: Crushing governs only if $Pc$ is the least of the three loads.}
      - {say: All three together, is: false, why: That needs the three loads to be equal.}
