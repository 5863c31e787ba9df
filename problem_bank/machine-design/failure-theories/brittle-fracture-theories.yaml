id: brittle-fracture-theories
title: Fracture of cast iron by the normal stress and Mohr theories
topic: failure-theories
idea: "Cast iron is much weaker in tension than in compression, so each principal stress must be judged against the strength for its own sign."
givens:
  sigma_x: {unit: MPa, from: 10, to: 100, step: 5}
  sigma_y: {unit: MPa, from: -300, to: -40, step: 10, default: 0}
  tau_xy: {unit: MPa, from: 20, to: 80, step: 5, default: 0}
  Sut: {unit: MPa, table: cast-irons}
  Suc: {unit: MPa, table: cast-irons}
  d: {unit: mm, from: 12, to: 50, step: 1, default: 20}
positive: [Sut, Suc, d]
possible:
  - Sut <= Suc
  - sigma_t + sigma_c > 0
require:
  - 1.2 <= fos_coulomb <= 5
steps:
  sigma_1:
    say: Greater principal stress in the plane
    is: max(sigma_x, sigma_y) if tau_xy == 0 else mohr_centre(sigma_x, sigma_y) + mohr_radius(sigma_x, sigma_y, tau_xy)
    since: false
    unit: MPa
  sigma_2:
    say: The sum of the normal stresses is the same on all axes
    is: sigma_x + sigma_y - sigma_1
    unit: MPa
  sigma_t:
    say: Greatest tension
    is: max(sigma_1, 0 MPa)
    unit: MPa
  sigma_c:
    say: Size of the greatest compression
    is: max(-sigma_2, 0 MPa)
    unit: MPa
  fos_rankine:
    say: Compare each with its own strength, and let the nearer one govern
    is: 1 / max(sigma_t / Sut, sigma_c / Suc)
  fos_coulomb:
    say: The Coulomb-Mohr line joins the two strengths
    is: coulomb_mohr_fos(sigma_t, sigma_c, Sut, Suc)
  fos_modified:
    say: The modified Mohr line runs from the point ($Sut$, $-Sut$) to the compressive strength
    is: modified_mohr_fos(sigma_t, sigma_c, Sut, Suc)
  Ssu:
    say: Pure shear is an equal tension and compression, so at fracture $Ssu/Sut + Ssu/Suc = 1$
    is: Sut * Suc / (Sut + Suc)
    unit: MPa
  T:
    say: Torque that brings the surface to that stress
    is: shaft_torque_capacity(Ssu, d)
    unit: N*m
mistakes:
  one-strength:
    step: fos_rankine
    is: Sut / max(sigma_t, sigma_c)
    when: sigma_c > sigma_t
    why: You compared the compression with the tensile strength. Cast iron is far stronger in compression.
  safer-stress:
    step: fos_rankine
    is: max(Sut / sigma_t, Suc / sigma_c)
    why: You took the greater of the two factors. The smaller one governs.
  compression-left-out:
    step: fos_coulomb
    is: Sut / sigma_t
    why: You checked the tension alone. By the Coulomb-Mohr theory a compression across it brings fracture nearer.
  equal-strengths:
    step: fos_coulomb
    is: Sut / (sigma_t + sigma_c)
    why: You used the tensile strength for both stresses, which is the maximum shear stress theory.
  unmodified-line:
    step: fos_modified
    is: coulomb_mohr_fos(sigma_t, sigma_c, Sut, Suc)
    why: You used the Coulomb-Mohr line, which starts from ($Sut$, 0).
  tension-alone:
    step: fos_modified
    is: Sut / sigma_t
    when: sigma_c > sigma_t
    why: You checked the tension alone. That holds only while the compression is the smaller of the two.
  shear-equals-tension:
    step: Ssu
    is: Sut
    why: You took the shear strength as the tensile strength, which is the maximum normal stress theory.
  ductile-rule:
    step: Ssu
    is: Sut / 2
    why: You halved the tensile strength. That suits a material that is equally strong in tension and compression.
  line-for-square: {step: fos_rankine, is: "coulomb_mohr_fos(sigma_t, sigma_c, Sut, Suc)", why: "You added the two ratios, which is the Coulomb-Mohr theory."}
  strengths-exchanged: {step: fos_coulomb, is: 1 / (sigma_t / Suc + sigma_c / Sut), why: You exchanged the strengths. The tension goes with $Sut$.}
  shear-left-out: {step: sigma_1, is: sigma_x, when: tau_xy > 0, why: "You took $sigma_x$ and $sigma_y$ as the principal stresses, and so left out the shear."}
  compression-alone: {step: fos_modified, is: Suc / sigma_c, why: You checked the compression alone. The tension across it brings fracture nearer.}
  tresca-for-mohr: {step: fos_modified, is: Sut / (sigma_t + sigma_c), why: "You used the tensile strength for both stresses, which is the maximum shear stress theory."}
  bending-modulus: {step: T, is: T / 2, why: "You used $pi*d^3/32$, the modulus in bending. In torsion it is twice that."}
  compression-governs: {step: Ssu, is: Suc / 2, for: T, why: You halved the compressive strength. The tension in pure shear breaks the iron much sooner.}
stem: >
  A grey cast iron has ultimate strengths of {{ Sut }} in tension and {{ Suc }} in compression.
questions:
  - ask: fos_rankine
    marks: 1
    difficulty: easy
    set: {tau_xy: 0}
    figure: {kind: stress-element, sigma_x: sigma_x, sigma_y: sigma_y}
    diagram: {kind: brittle-envelope, theory: rankine, Sut: Sut, Suc: Suc, sigma_1: sigma_1, sigma_2: sigma_2}
    mistakes:
      tension-against-compression: {step: fos_rankine, is: Suc / sigma_t, why: "You compared the tension with the compressive strength. It goes with $Sut$."}
    text: >
      At a point in a press frame of this iron, the principal stresses are {{ sigma_x | sense }},
      {{ sigma_y | sense }} and zero. Find the factor of safety by the maximum normal stress theory.
  - ask: fos_coulomb
    marks: 2
    difficulty: medium
    figure: {kind: stress-element, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}
    diagram: {kind: brittle-envelope, theory: coulomb-mohr, Sut: Sut, Suc: Suc, sigma_1: sigma_1, sigma_2: sigma_2}
    text: >
      A point in a housing of this iron is in plane stress, with $sigma_x$ = {{ sigma_x }}, $sigma_y$ = {{ sigma_y }}
      and $tau_xy$ = {{ tau_xy }}. Tension is positive. Find the factor of safety by the Coulomb-Mohr theory.
  - ask: fos_modified
    marks: 2
    difficulty: hard
    set: {tau_xy: 0}
    require: [sigma_c >= 1.5 * sigma_t]
    figure: {kind: stress-element, sigma_x: sigma_x, sigma_y: sigma_y}
    diagram: {kind: brittle-envelope, theory: modified-mohr, Sut: Sut, Suc: Suc, sigma_1: sigma_1, sigma_2: sigma_2}
    text: >
      At a point in a bracket of this iron, the principal stresses are {{ sigma_x | sense }}, {{ sigma_y | sense }} and
      zero. Find the factor of safety by the modified Mohr theory.
  - ask: T
    marks: 2
    difficulty: medium
    figure: {kind: loaded-shaft, diameter: d, torque: T}
    text: >
      A solid round bar of this iron, of diameter {{ d }}, is twisted. It stays elastic until it breaks. Find the
      torque at fracture by the Coulomb-Mohr theory.
  - id: shear-strength-in-symbols
    form: symbolic
    ask: Ssu
    mistakes:
      mean-strength: {step: Ssu, is: (Sut + Suc) / 4, why: "You halved the mean of the two strengths. It is their reciprocals that add."}
    key: Sut * Suc / (Sut + Suc)
    wrong: {shear-equals-tension: Sut, ductile-rule: Sut / 2, mean-strength: (Sut + Suc) / 4}
    text: What is its strength in pure shear by the Coulomb-Mohr theory?
