id: rivets-for-a-tie
title: Number and size of the rivets in a tie
topic: joints
idea: "The rivets share the pull equally, and each may carry only what its weaker mode, shear or crushing, allows."
tables:
  splices:
    columns: {splice: "", m: ""}
    rows:
      - [lap joint, 1]
      - [butt joint with two cover plates, 2]
givens:
  splice: {table: splices}
  m: {table: splices, told_by: splice, default: 1}
  P: {unit: kN, from: 40, to: 300, step: 5}
  t: {unit: mm, choose: [8, 10, 12, 14, 16], default: 10}
  d: {unit: mm, choose: [14, 16, 18, 20, 22, 24], default: 20}
  tau: {unit: MPa, from: 60, to: 100, step: 5}
  sigma_c: {unit: MPa, from: 120, to: 180, step: 10, default: 150}
  n: {choose: [2, 3, 4], default: 1}
  k: {choose: [2, 3], default: 1}
  sigma_t: {unit: MPa, from: 80, to: 120, step: 10, default: 100}
positive: [m, P, t, d, tau, sigma_c, n, k, sigma_t]
require: [1.3 * t <= d <= 2.5 * t, 1.5 * tau <= sigma_c <= 2.2 * tau]
steps:
  Ps: {say: "Strength of one rivet in shear, on $m$ planes", is: "rivet_shearing_load(m, d, tau)", unit: kN}
  Pc: {say: Strength of one rivet in crushing, is: "rivet_crushing_load(d, t, sigma_c)", unit: kN}
  R: {say: The smaller is what a rivet may carry, is: "min(Ps, Pc)", unit: kN}
  count: {say: Number of rivets, is: P / R, stock: 1, symbol: n}
  F: {say: Load on each rivet, is: P / n, unit: kN}
  d_min: {say: "Diameter for the permissible stress, on $m$ shear planes", is: "fastener_shear_diameter(F, m, tau)", unit: mm, symbol: d}
  w: {say: Width of the net section plus that of the holes, is: P / (t * sigma_t) + k * d, unit: mm}
mistakes:
  stronger-mode: {step: R, is: "max(Ps, Pc)", why: You took the stronger mode. A rivet fails in the weaker.}
  rounded-down: {step: count, is: count - 1, why: "You rounded down, which overloads the rivets."}
  one-rivet: {step: F, is: P, why: You put the whole pull on one rivet.}
  single-shear: {step: d_min, is: d_min * sqrt(2), when: m == 2, why: You took single shear. Two cover plates put each rivet in double shear.}
  double-shear: {step: d_min, is: d_min / sqrt(2), when: m == 1, why: You took double shear. A rivet in a lap joint has one shear plane.}
  holes-left-out: {step: w, is: P / (t * sigma_t), why: You found the net width. The holes must be added to it.}
  one-hole: {step: w, is: P / (t * sigma_t) + d, why: You allowed for one hole. Every hole in the row weakens the section.}
  radius-found: {step: d_min, is: d_min / 2, why: "That is the radius of a rivet."}
  rivets-of-both-ties: {step: F, is: P / (2 * n), when: m == 2, why: "You shared the pull among the rivets on both sides of the butt. Each side carries all of it."}
  margins-added: {step: w, is: w + 3 * d, why: "You added a margin of $1.5*d$ at each edge. The metal there is already part of the net width."}
questions:
  - ask: count
    marks: 2
    require: [3 <= count <= 10]
    text: >
      Two flat ties {{ t }} thick carry a pull of {{ P }} through a {{ splice }}. The rivets have a diameter of {{ d }}, and the
      permissible stresses are {{ tau }} in shear and {{ sigma_c }} in crushing.
      {% if m == 2 %}The covers do not fail, and a rivet is twice as strong in double shear as in single shear. Find the least
      number of rivets on each side of the butt.{% else %}Find the least number of rivets.{% endif %}
  - ask: d_min
    idea: "Each rivet takes an equal share of the pull, and spreads it over every plane on which it is sheared."
    difficulty: easy
    require: [10 <= d_min <= 28]
    figure: {kind: riveted-seam, rows: n, planes: m, load: P}
    text: >
      Two flat ties carry a pull of {{ P }} through a {{ splice }}. There are {{ n }} rivets through each tie, which share the load
      equally. Find the rivet diameter at which the average shear stress is {{ tau }}.
  - ask: w
    idea: "At the first row the tie still carries the whole pull, on only the metal that the holes leave."
    difficulty: easy
    require: [2.5 * k * d <= w <= 5 * k * d]
    text: >
      A flat tie {{ t }} thick carries a pull of {{ P }} into a riveted joint. The first row across it has {{ k }} holes of diameter
      {{ d }}. The permissible tensile stress is {{ sigma_t }}. Neglecting stress concentration, find the least width of the tie.
