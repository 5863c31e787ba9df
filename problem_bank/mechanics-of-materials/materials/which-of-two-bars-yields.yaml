id: which-of-two-bars-yields
title: Which of two bars in parallel yields first
topic: materials
idea: "The plates give both parts one strain, so they share the load as $A*E$, and the one with the smaller yield strain yields first."
givens:
  S_r: {unit: MPa, from: 220, to: 500, step: 20}
  E_r: {unit: GPa, choose: [200, 210]}
  S_t: {unit: MPa, from: 100, to: 260, step: 20}
  E_t: {unit: GPa, choose: [70, 105, 120]}
  A_r: {unit: mm^2, from: 300, to: 900, step: 100}
  A_t: {unit: mm^2, from: 600, to: 1800, step: 100}
positive: [S_r, E_r, S_t, E_t, A_r, A_t]
require: [S_r > S_t, abs(y - 1) >= 0.1, abs(f - 1) >= 0.1]
steps:
  y: {say: "The two share one strain, so compare their yield strains. The rod's over the tube's is", is: S_r * E_t / (S_t * E_r)}
  f: {say: "While both are elastic, the rod's force over the tube's is", is: A_r * E_r / (A_t * E_t)}
figure: {kind: rod-in-tube}
questions:
  - id: load-and-yield
    marks: 2
    text: >
      A short rod and a tube around it are pressed between rigid plates by a growing load. The rod has a section of
      {{ A_r }}, with $E$ = {{ E_r }} and a yield strength of {{ S_r }}. For the tube these are {{ A_t }}, {{ E_t }} and
      {{ S_t }}. Which carries more load while both are elastic, and which yields first?
    options:
      - {say: The rod; the rod, is: f > 1 and y < 1, why: "That needs the rod to have the larger $A*E$ and the smaller yield strain."}
      - {say: The rod; the tube, is: f > 1 and y > 1, why: "That needs the rod to have the larger $A*E$ and the larger yield strain."}
      - {say: The tube; the rod, is: f < 1 and y < 1, why: "That needs the tube to have the larger $A*E$ and the larger yield strain."}
      - {say: The tube; the tube, is: f < 1 and y > 1, why: "That needs the tube to have the larger $A*E$ and the smaller yield strain."}
