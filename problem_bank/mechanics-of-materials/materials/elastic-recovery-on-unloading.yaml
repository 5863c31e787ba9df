id: elastic-recovery-on-unloading
title: Elastic recovery and permanent set
topic: materials
idea: "A yielded metal unloads along its elastic slope, so it gives back only the elastic part of its strain."
givens:
  name: {table: metals}
  E: {unit: GPa, table: metals}
  Syt: {unit: MPa, table: metals, default: 0}
  Sut: {unit: MPa, table: metals}
  share: {from: 0.2, to: 0.5, step: 0.05}
  sigma: {unit: MPa, is: Syt + share * (Sut - Syt), step: 5}
  e: {unit: percent, from: 0.8, to: 2.5, step: 0.1}
  L: {unit: mm, from: 200, to: 800, step: 50, default: 100}
positive: [E, L]
possible:
  - abs(e) >= abs(sigma) / E
require:
  - 0.08 * e <= e_e <= 0.45 * e
steps:
  e_e:
    say: Unloading follows the elastic slope, so the strain recovered is
    is: sigma / E
    unit: percent
  e_p:
    say: The rest of the strain is permanent
    is: e - e_e
    unit: percent
  delta_L:
    say: Permanent extension
    is: e_p * L
    unit: mm
  u:
    say: The energy given back is the triangle under the unloading line
    is: sigma * e_e / 2
    unit: kJ/m^3
mistakes:
  yield-strain-recovered:
    step: e_e
    is: Syt / E
    why: You recovered only the strain at first yield. The elastic strain goes on growing with the stress.
  no-recovery:
    step: e_p
    is: e
    why: You took the whole strain as permanent. Its elastic part is recovered.
  parts-exchanged:
    step: e_p
    is: e_e
    why: You used the strain that is recovered, and not the strain that remains.
  plastic-part:
    step: e_e
    is: e - sigma / E
    for: [e_e, u]
    why: You used the strain that remains, and not the strain that is recovered.
  half-left-out:
    step: u
    is: sigma * e_e
    why: You left out the half. The stress falls to zero as the bar springs back.
  recovery-added:
    step: e_p
    is: e + e_e
    why: You added the elastic strain. The total strain already includes it, so subtract it.
  triangle-on-total-strain:
    step: u
    is: sigma * e / 2
    why: You based the triangle on the total strain. Only the elastic strain is recovered.
  resilience-at-yield:
    step: u
    is: Syt^2 / (2 * E)
    why: "That is the modulus of resilience. The bar unloads from a stress above yield, and gives back more."
  halved-twice: {step: u, is: u / 2, why: "You took the mean stress and the half of the triangle too. They are the same half."}
diagram: {kind: unloading-stress-strain, stress: sigma, strain: e, permanent: e_p}
stem: >
  {{ name | a | capitalize }} bar has a Young's modulus of {{ E }} and a yield strength of {{ Syt }}. It is stretched
  to a total strain of {{ e }}, at which the stress is {{ sigma }}, and is then fully unloaded. Use engineering stress
  and strain.
questions:
  - ask: e_p
    difficulty: easy
    decimals: 3
    decoys: [Syt]
    text: Find the permanent strain.
  - ask: delta_L
    marks: 2
    decoys: [Syt]
    text: The bar was {{ L }} long at first. Find its permanent extension.
  - ask: u
    marks: 1
    decoys: [Syt, e]
    text: Find the energy recovered per unit volume during unloading.
