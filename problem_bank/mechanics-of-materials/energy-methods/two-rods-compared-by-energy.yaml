id: two-rods-compared-by-energy
title: Which of two rods stores more energy
topic: energy-methods
idea: "Under a given load a slender rod stores more because it stretches more, but at a given stress only the volume counts."
givens:
  m: {choose: [0.4, 0.5, 0.6, 0.75, 0.8, 1.25, 1.5, 2, 2.5]}
  n: {choose: [0.25, 0.4, 0.5, 0.75, 1.5, 2, 3, 4]}
positive: [m, n]
require: [abs(r_P - 1) >= 0.1, abs(r_S - 1) >= 0.1]
steps:
  r_P: {say: "Under one load the energy goes as length over area. With $n$ and $m$ for the ratios of length and diameter, B's over A's is", is: n / m^2}
  r_S: {say: "At one stress it goes as the volume, so the ratio is", is: n * m^2}
questions:
  - id: load-and-stress
    text: >
      Round rods A and B are of one elastic metal. B has {{ m }} times the diameter of A, and {{ n }} times its length.
      Which stores more strain energy (i) under equal axial loads, and (ii) under equal axial stresses?
    options:
      - {say: (i) A; (ii) A, is: r_P < 1 and r_S < 1, why: "That needs A to have the larger length over area, and the larger volume."}
      - {say: (i) A; (ii) B, is: r_P < 1 and r_S > 1, why: "That needs A to have the larger length over area, but the smaller volume."}
      - {say: (i) B; (ii) A, is: r_P > 1 and r_S < 1, why: "That needs B to have the larger length over area, but the smaller volume."}
      - {say: (i) B; (ii) B, is: r_P > 1 and r_S > 1, why: "That needs B to have the larger length over area, and the larger volume."}
