id: elastic-constants-from-e-nu
title: Shear and bulk moduli from Young's modulus and Poisson's ratio
topic: elasticity
idea: "An isotropic solid has only two independent elastic constants, so any two of them fix the rest."
givens:
  # One batch of a metal, whose constants lie close to those of the table.
  metal: {table: metals, column: name}
  E_table: {unit: GPa, table: metals, column: E}
  nu_table: {table: metals, column: nu}
  scatter: {from: 0.97, to: 1.03, step: 0.005}
  shift: {from: -0.02, to: 0.02, step: 0.01}
  E: {unit: GPa, is: scatter * E_table, step: 1}
  nu: {is: nu_table + shift, step: 0.01}
positive: [E]
possible:
  - -1 < nu <= 0.5
steps:
  G:
    say: Shear modulus
    is: isotropic_shear_modulus(E, nu)
    unit: GPa
  K:
    say: Bulk modulus
    is: isotropic_bulk_modulus(E, nu)
    unit: GPa
mistakes:
  two-left-out:
    step: G
    is: E / (1 + nu)
    why: You left out the 2 in $E = 2*G*(1 + nu)$.
  minus-for-plus:
    step: G
    is: E / (2 * (1 - nu))
    why: You used $1 - nu$. The link is $E = 2*G*(1 + nu)$.
  poisson-doubled:
    step: G
    is: E / (2 * (1 + 2 * nu))
    why: You used $1 + 2*nu$. Poisson's ratio is doubled only in the link with the bulk modulus.
  three-left-out:
    step: K
    is: E / (1 - 2 * nu)
    why: You left out the 3 in $E = 3*K*(1 - 2*nu)$. A pressure strains all three directions.
  poisson-not-doubled:
    step: K
    is: E / (3 * (1 - nu))
    why: You used $1 - nu$. Two lateral stresses affect each strain, so the factor is $1 - 2*nu$.
  plus-for-minus:
    step: K
    is: E / (3 * (1 + 2 * nu))
    why: You used $1 + 2*nu$. The link is $E = 3*K*(1 - 2*nu)$.
stem: >
  A tensile test on a sample of {{ metal }} gives a Young's modulus of {{ E }} and a Poisson's ratio of {{ nu }}. The
  metal is isotropic.
questions:
  - ask: G
    marks: 1
    difficulty: easy
    text: Find its shear modulus (modulus of rigidity).
    mistakes:
      three-for-two:
        step: G
        is: E / (3 * (1 + nu))
        why: "You used the factor 3, which belongs to the bulk modulus. The link is $E = 2*G*(1 + nu)$."
      poisson-left-out: {step: G, is: E / 2, why: "You used $E = 2*G$, which holds only if Poisson's ratio is zero."}
  - ask: K
    marks: 1
    difficulty: easy
    text: Find its bulk modulus.
    mistakes:
      two-for-three:
        step: K
        is: E / (2 * (1 - 2 * nu))
        why: "You used the factor 2, which belongs to the shear modulus. The link is $E = 3*K*(1 - 2*nu)$."
  - id: poisson-from-shear-modulus
    ask: nu
    knowing: [G]
    figures: 4
    without: [minus-for-plus]
    mistakes:
      one-not-subtracted: {step: nu, is: E / (2 * G), why: That is $1 + nu$. Take away the 1.}
      moduli-divided: {step: nu, is: G / E, why: You took $G/E$. The link is $E = 2*G*(1 + nu)$.}
      bulk-relation: {step: nu, is: (1 - E / (3 * G)) / 2, why: "You put $G$ into the relation for the bulk modulus."}
      bracket-misread: {step: nu, is: E / G - 2, why: "You expanded $2*G*(1 + nu)$ as $2*G + G*nu$. The 2 multiplies both terms."}
    plausible: [0.05, 0.5]
    stem: An isotropic metal has a Young's modulus of {{ E }} and a shear modulus of {{ G }}.
    text: Find its Poisson's ratio.
  - id: bulk-in-symbols
    ask: K
    form: symbolic
    difficulty: easy
    key: E / (3 * (1 - 2 * nu))
    wrong: {three-left-out: E / (1 - 2 * nu), poisson-not-doubled: E / (3 * (1 - nu)), plus-for-minus: E / (3 * (1 + 2 * nu))}
    stem: An isotropic elastic solid has Young's modulus {{ E }} and Poisson's ratio {{ nu }}.
    text: What is the ratio of an all-round pressure on it to the fractional decrease in its volume?
