id: hollow-column-diameter
title: Size of a short hollow column
topic: elasticity
idea: "A short column fails by crushing, so its ring of metal needs just enough area to keep to the permissible compressive stress."
givens:
  P: {unit: kN, from: 300, to: 2500, step: 50}
  Suc: {unit: MPa, table: cast-irons}
  Sut: {unit: MPa, table: cast-irons}
  fos: {choose: [4, 5, 6, 7, 8]}
  k: {from: 0.5, to: 0.8, step: 0.05}
positive: [Suc, fos]
possible:
  - P >= 0
  - 0 <= k < 1
require:
  - 90 <= d_o <= 300
  - t >= 12
steps:
  sigma:
    say: Permissible compressive stress
    is: Suc / fos
    unit: MPa
  A:
    say: Area needed
    is: P / sigma
    unit: mm^2
  d_o:
    say: Outer diameter, from $A = pi*d_o^2*(1 - k^2)/4$
    is: sqrt(4 * A / (pi * (1 - k^2)))
    unit: mm
  d_i:
    say: Inner diameter
    is: k * d_o
    unit: mm
  t:
    say: Wall thickness
    is: (d_o - d_i) / 2
    unit: mm
mistakes:
  safety-left-out:
    step: sigma
    is: Suc
    why: You worked the iron at its ultimate strength. Divide that by the factor of safety.
  tensile-strength:
    step: sigma
    is: Sut / fos
    why: You used the tensile strength. The column is in compression, where cast iron is far stronger.
  ratio-not-squared:
    step: d_o
    is: sqrt(4 * A / (pi * (1 - k)))
    why: You used $1 - k$. Areas go as the squares of diameters, so the factor is $1 - k^2$.
  fourth-power:
    step: d_o
    is: sqrt(4 * A / (pi * (1 - k^4)))
    why: You used $1 - k^4$, which belongs to bending and torsion. The area has $1 - k^2$.
  difference-not-halved:
    step: t
    is: d_o - d_i
    why: You took the difference of the diameters, which spans two walls.
figure:
  - {kind: short-column, load: P, hollow: true}
  - {kind: round-section, diameter: d_o, bore: d_i}
stem: >
  A short hollow circular column of grey cast iron supports an axial compressive load of {{ P }}. Its inner diameter is
  to be {{ k }} times its outer diameter. The ultimate strength of the iron is {{ Sut }} in tension and {{ Suc }} in
  compression. The factor of safety is {{ fos }}, and the column does not buckle.
questions:
  - ask: d_o
    marks: 2
    difficulty: easy
    decoys: [Sut]
    text: Find the least outer diameter, without rounding up to a standard size.
  - ask: d_i
    marks: 2
    difficulty: medium
    decoys: [Sut]
    text: Find the inner diameter of the smallest such column, without rounding to a standard size.
  - ask: t
    marks: 2
    difficulty: medium
    decoys: [Sut]
    text: Find the wall thickness of the smallest such column, without rounding up to a standard size.
