id: journal-minimum-film-thickness
title: Eccentricity and the thinnest film of a journal bearing
topic: bearings
idea: "As the journal moves off centre, the film on its near side thins from the radial clearance by just that distance."
givens:
  d: {unit: mm, choose: [40, 50, 60, 75, 80, 100, 120, 150]}
  play: {unit: mm, choose: [0.06, 0.08, 0.1, 0.12, 0.14, 0.15, 0.16, 0.18, 0.2, 0.24]}
  D: {unit: mm, is: d + play, step: 0.01}
  eps: {choose: [0.35, 0.4, 0.45, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85], default: 0}
  h_m: {unit: um, from: 10, to: 60, step: 2, default: 0}
positive: [d, D]
possible:
  - D > d
  - 0 <= eps <= 1
  - 0 <= h_m <= c
require:
  - d / 1000 <= play <= d / 400
steps:
  c: {say: Radial clearance, is: (D - d) / 2, unit: um}
  e: {say: Distance between the centres, is: eps * c, unit: um}
  h_0: {say: The film is thinnest on the line of centres, is: "journal_minimum_film(c, eps)", unit: um}
  e_m: {say: The journal has moved off centre by the clearance less the film, is: c - h_m, unit: um}
  eps_m: {say: Eccentricity ratio, is: e_m / c}
mistakes:
  diametral-clearance: {step: c, is: D - d, why: You used the difference of the diameters. The radial clearance is half of it.}
  eccentricity-for-film: {step: h_0, is: eps * c, why: That is the eccentricity. The film is what it leaves of the clearance.}
  thickest-film: {step: h_0, is: c * (1 + eps), why: "That is the thickest film, on the opposite side."}
  film-ratio: {step: eps_m, is: h_m / c, why: That is the film thickness ratio. The eccentricity ratio is one minus it.}
stem: A turbine journal of diameter {{ d }} runs on a full film of oil in a bearing of bore {{ D }}.
questions:
  - ask: h_0
    marks: 1
    difficulty: easy
    diagram: {kind: eccentric-journal, film: h_0, eccentricity: e}
    text: The eccentricity ratio is {{ eps }}. Find the minimum thickness of the film.
  - ask: eps_m
    marks: 1
    difficulty: medium
    plausible: [0, 1]
    require: [0.3 <= eps_m <= 0.85]
    diagram: {kind: eccentric-journal, film: h_m, eccentricity: e_m}
    text: The minimum thickness of the film is {{ h_m }}. Find the eccentricity ratio.
  - id: film-in-symbols
    form: symbolic
    ask: h_0
    knowing: [c]
    key: c * (1 - eps)
    wrong: {eccentricity-for-film: c * eps, thickest-film: c * (1 + eps), clearance-halved: c * (1 - eps) / 2}
    mistakes:
      clearance-halved: {step: h_0, is: h_0 / 2, why: "You halved the clearance, but it is already radial."}
    stem: >
      A journal runs on a full film with a radial clearance {{ c }} and an eccentricity ratio {{ eps }}.
    text: >
      What is the least thickness of the film?
