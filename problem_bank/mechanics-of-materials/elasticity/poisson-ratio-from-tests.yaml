id: poisson-ratio-from-tests
title: Poisson's ratio from two moduli, or from a tensile test
topic: elasticity
idea: "An isotropic solid has only two independent elastic constants, so any two of them fix the rest."
givens:
  E: {unit: GPa, from: 68, to: 212, step: 2, default: 200}
  G: {unit: GPa, from: 25, to: 84, step: 1, default: 400}
  K: {unit: GPa, from: 50, to: 200, step: 5, default: 160}
  d: {unit: mm, choose: [16, 20, 25, 30, 32, 40], default: 20}
  L: {unit: mm, choose: [100, 150, 200, 250], default: 200}
  P: {unit: kN, from: 20, to: 150, step: 5, default: 50}
  delta_L: {unit: mm, from: 0.08, to: 0.4, step: 0.01, default: 0.16}
  delta_d: {unit: um, from: 3, to: 20, step: 0.5, default: 4}
positive: [E, G, K, d, L, P, delta_L]
possible:
  - E <= 3 * G
  - delta_d / d <= delta_L / (2 * L)
steps:
  nu_G: {say: "From $E = 2*G*(1 + nu)$", is: "poisson_ratio_from_shear_modulus(E, G)", symbol: nu}
  nu_K: {say: "From $E = 3*K*(1 - 2*nu)$", is: "poisson_ratio_from_bulk_modulus(E, K)", symbol: nu}
  eps_a: {say: Axial strain, is: delta_L / L}
  eps_d: {say: Magnitude of the lateral strain, is: delta_d / d}
  nu: {say: Poisson's ratio, is: eps_d / eps_a}
  sigma: {say: Axial stress, is: P / circle_area(d), unit: MPa}
  E_bar: {say: Young's modulus, is: sigma / eps_a, unit: GPa, symbol: E}
  G_bar: {say: Shear modulus, is: "isotropic_shear_modulus(E_bar, nu)", unit: GPa, symbol: G}
mistakes:
  ratio-of-moduli: {step: nu_G, is: G / E, why: "You took $G/E$ as Poisson's ratio, but $G/E$ is $1/(2*(1 + nu))$."}
  bulk-relation:
    step: nu_G
    is: (1 - E / (3 * G)) / 2
    why: You put $G$ into the relation for the bulk modulus.
  twice-nu: {step: nu_K, is: 1 - E / (3 * K), why: That is $2*nu$. Halve it.}
  two-for-three:
    step: nu_K
    is: (1 - E / (2 * K)) / 2
    why: You used $E = 2*K*(1 - 2*nu)$. The factor is 3, one for each direction of strain.
  changes-not-strains:
    step: nu
    is: delta_d / delta_L
    why: You divided the changes of size. Poisson's ratio is a ratio of strains.
  radius-for-diameter:
    step: eps_d
    is: 2 * delta_d / d
    why: You divided the change in diameter by the radius.
  sign-of-nu:
    step: G_bar
    is: E_bar / (2 * (1 - nu))
    why: You used $1 - nu$. The shear modulus has $1 + nu$.
  nu-doubled-in-shear-link:
    step: nu_G
    is: nu_G / 2
    why: You used $1 + 2*nu$. The link with the shear modulus has $1 + nu$.
  radial-change-over-diameter:
    step: eps_d
    is: delta_d / (2 * d)
    why: You divided the change in radius by the diameter.
  two-left-out:
    step: G_bar
    is: 2 * G_bar
    why: You left out the 2 in $E = 2*G*(1 + nu)$.
  one-not-subtracted: {step: nu_G, is: E / (2 * G), why: "That is $1 + nu$. Take away the 1."}
  bracket-misread: {step: nu_G, is: E / G - 2, why: "You expanded $2*G*(1 + nu)$ as $2*G + G*nu$. The 2 multiplies both terms."}
  factors-swapped: {step: nu_K, is: (1 - E / (2 * K)) / 3, why: "You used $E = 2*K*(1 - 3*nu)$, with the 2 and the 3 swapped."}
  strains-inverted:
    step: nu
    is: eps_a / eps_d
    for: nu
    why: "You divided the axial strain by the lateral one. The lateral strain goes on top."
questions:
  - ask: nu_G
    marks: 1
    difficulty: easy
    decimals: 3
    require: 0.24 <= nu_G <= 0.36
    text: >
      Tension and torsion tests on an isotropic alloy give a Young's modulus of {{ E }} and a shear modulus of {{ G }}.
      Find its Poisson's ratio.
  - ask: nu_K
    marks: 1
    difficulty: easy
    decimals: 3
    require: 0.24 <= nu_K <= 0.36
    text: An isotropic alloy has a Young's modulus of {{ E }} and a bulk modulus of {{ K }}. Find its Poisson's ratio.
  - ask: nu
    idea: "Poisson's ratio compares strains, so each change of size must first be divided by its own original size."
    marks: 1
    difficulty: easy
    decimals: 3
    require: [0.24 <= nu <= 0.36, eps_a <= 0.002]
    figure: {kind: tensile-specimen, diameter: d, gauge_length: L}
    text: >
      A round metal bar of diameter {{ d }} is pulled within its elastic range. A gauge length of {{ L }} extends by
      {{ delta_L }}, and the diameter decreases by {{ delta_d }}. Find Poisson's ratio.
  - ask: G_bar
    idea: "One tension test gives both $E$ and $nu$, and in an isotropic metal those two fix the shear modulus."
    marks: 2
    require: [0.24 <= nu <= 0.36, 68 <= E_bar <= 212, sigma <= 220]
    figure: {kind: tensile-specimen, diameter: d, gauge_length: L}
    text: >
      A round bar of an isotropic metal, {{ d }} in diameter, carries a pull of {{ P }} within its elastic range. A gauge
      length of {{ L }} extends by {{ delta_L }}, and the diameter decreases by {{ delta_d }}. Find the shear modulus.
