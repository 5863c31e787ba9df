id: elastic-constants-from-g-k
title: Young's modulus and Poisson's ratio from the shear and bulk moduli
topic: elasticity
idea: "An isotropic solid has only two independent elastic constants, so $G$ and $K$ fix the rest."
givens:
  # One batch of a metal, whose constants lie close to those of the table.
  metal: {table: metals, column: name}
  E_table: {unit: GPa, table: metals, column: E}
  nu_table: {table: metals, column: nu}
  scatter: {from: 0.97, to: 1.03, step: 0.005}
  shift: {from: -0.02, to: 0.02, step: 0.01}
  G: {unit: GPa, is: "isotropic_shear_modulus(scatter * E_table, nu_table + shift)", step: 1}
  K: {unit: GPa, is: "isotropic_bulk_modulus(scatter * E_table, nu_table + shift)", step: 1}
positive: [G, K]
steps:
  E:
    say: Eliminate $nu$ between $E = 2*G*(1 + nu)$ and $E = 3*K*(1 - 2*nu)$
    is: isotropic_youngs_modulus(G, K)
    unit: GPa
  nu:
    say: Young's modulus is both $2*G*(1 + nu)$ and $3*K*(1 - 2*nu)$, so equate the two
    is: isotropic_poisson_ratio(G, K)
mistakes:
  moduli-swapped:
    step: E
    is: isotropic_youngs_modulus(K, G)
    why: You divided by $3*G + K$. The denominator is $3*K + G$.
  three-for-nine:
    step: E
    is: 3 * K * G / (3 * K + G)
    why: You used $3*K*G$ in the numerator. It is $9*K*G$.
  minus-in-denominator:
    step: nu
    is: (3 * K - 2 * G) / (6 * K - 2 * G)
    why: You divided by $6*K - 2*G$. Both terms in $nu$ collect on one side, which gives $6*K + 2*G$.
  poisson-not-doubled:
    step: nu
    is: (3 * K - 2 * G) / (3 * K + 2 * G)
    why: You used $E = 3*K*(1 - nu)$. The factor is $1 - 2*nu$.
  two-left-out:
    step: nu
    is: (3 * K - G) / (6 * K + G)
    why: You left out the 2 in $E = 2*G*(1 + nu)$.
  three-left-out:
    step: nu
    is: (K - 2 * G) / (2 * K + 2 * G)
    when: K > 2.2 * G
    why: You left out the 3 in $E = 3*K*(1 - 2*nu)$.
  poisson-left-out:
    step: E
    is: 2 * G
    why: You used $E = 2*G$, which holds only if Poisson's ratio is zero.
  bulk-poisson-left-out:
    step: E
    is: 3 * K
    why: You used $E = 3*K$, which holds only if Poisson's ratio is zero.
  factors-swapped:
    step: nu
    is: (2 * K - 3 * G) / (4 * K + 3 * G)
    when: K > 1.6 * G
    why: "You swapped the factors 2 and 3. The 2 goes with $G$, and the 3 with $K$."
  poisson-doubled-in-both:
    step: nu
    is: (3 * K - 2 * G) / (6 * K + 4 * G)
    why: "You used $1 + 2*nu$ with the shear modulus. That link has $1 + nu$."
stem: >
  Tests on a sample of {{ metal }} give a shear modulus of {{ G }} and a bulk modulus of {{ K }}. The metal is
  isotropic and linearly elastic.
questions:
  - ask: E
    marks: 1
    difficulty: easy
    text: Find its Young's modulus.
  - ask: nu
    marks: 1
    difficulty: medium
    plausible: [0.05, 0.5]
    text: Find its Poisson's ratio.
