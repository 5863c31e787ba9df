id: cylinder-with-hemispherical-ends
title: Matching a cylinder to its hemispherical ends
topic: pressure-vessels
idea: "The cylinder and its ends grow equally in diameter only if their hoop strains are equal."
givens:
  t: {unit: mm, from: 8, to: 30, step: 1, symbol: t_c}
  nu: {from: 0.25, to: 0.35, step: 0.01}
positive: [t]
possible: [0 <= nu <= 0.5]
steps:
  k_c: {say: "For a pressure $p$, diameter $d$ and modulus $E$, the cylinder's hoop strain is $k_c*p*d/(4*E*t)$, with", is: 2 - nu}
  k_s: {say: "The hemisphere has equal stresses both ways. Its strain is $k_s*p*d/(4*E*t_s)$, with", is: 1 - nu}
  t_s: {say: Equal strains need thicknesses in the ratio of these factors, is: t * k_s / k_c, unit: mm}
mistakes:
  equal-stresses: {step: t_s, is: t / 2, why: You matched the hoop stresses. It is the hoop strains that must match.}
  inverted: {step: t_s, is: t * k_c / k_s, why: You inverted the ratio. The hemisphere needs the thinner wall.}
  open-cylinder: {step: k_c, is: 2, why: You left out the longitudinal stress in the cylinder.}
  uniaxial-end: {step: k_s, is: 1, why: You left out the Poisson effect in the hemisphere.}
figure:
  kind: drawing
  says: A cylinder closed by two hemispheres.
  width: 160
  height: 60
  parts:
    - {kind: line, points: [[0, 1], [4, 1]], pen: heavy}
    - {kind: line, points: [[0, -1], [4, -1]], pen: heavy}
    - {kind: arc, at: [0, 0], radius: 1, from: 90, to: 270}
    - {kind: arc, at: [4, 0], radius: 1, from: -90, to: 90}
    - {kind: line, points: [[0, -1], [0, 1]], pen: hidden}
    - {kind: line, points: [[4, -1], [4, 1]], pen: hidden}
    - {kind: label, at: [2, 1], side: up, leader: 12, label: t}
    - {kind: label, at: [4.71, 0.71], side: up-right, leader: 12, label: t_s}
stem: >
  A thin cylindrical gas vessel, with a wall thickness {{ t }}, has hemispherical ends of the same metal and diameter.
  Poisson's ratio is {{ nu }}. Neglect the radial stress. Under pressure, the cylinder and the ends must grow equally in
  diameter, so that the joints do not bend.
questions:
  - ask: t_s
    marks: 2
    difficulty: hard
    mistakes:
      poisson-added-in-cylinder:
        step: k_c
        is: 2 + nu
        why: You added the Poisson term in the cylinder. The longitudinal tension lessens the hoop strain.
      poisson-twice-in-end:
        step: k_s
        is: 1 - 2 * nu
        why: You used $1 - 2*nu$ for the hemisphere, as for equal stresses in three directions. Its wall has only two.
    text: Find the thickness that the ends need.
  - id: thickness-in-symbols
    form: symbolic
    ask: t_s
    marks: 2
    key: t * (1 - nu) / (2 - nu)
    wrong:
      equal-stresses: t / 2
      inverted: t * (2 - nu) / (1 - nu)
      open-cylinder: t * (1 - nu) / 2
      uniaxial-end: t / (2 - nu)
    text: What thickness do the ends need?
