id: bilinear-hardening-unloading
title: Stress and permanent set with linear hardening
topic: materials
idea: "A yielded metal unloads along its elastic slope, so it gives back only the elastic part of its strain."
givens:
  E: {unit: GPa, table: steels}
  Syt: {unit: MPa, table: steels}
  Et: {unit: GPa, choose: [4, 5, 6, 8, 10], default: 0}
  e: {unit: percent, from: 0.8, to: 2, step: 0.1}
positive: [E, Syt]
possible:
  - 0 <= Et <= E
  - e >= 0
steps:
  e_y:
    say: Strain at yield
    is: Syt / E
    unit: percent
  sigma:
    say: Stress at the full strain
    is: Syt + Et * (e - e_y) if e > e_y else E * e
    unit: MPa
  e_p:
    say: Unloading follows the elastic slope, and leaves a strain of
    is: e - sigma / E
    unit: percent
mistakes:
  elastic-throughout:
    step: sigma
    is: E * e
    for: sigma
    why: You used Hooke's law beyond yield.
  hardening-ignored:
    step: sigma
    is: Syt
    for: sigma
    why: You held the stress at yield, and so left out the hardening.
  hardening-from-origin:
    step: sigma
    is: Syt + Et * e
    for: sigma
    why: You applied the second slope to the whole strain. It applies only to the strain beyond yield.
  no-recovery:
    step: e_p
    is: e
    why: You took the whole strain as permanent. Its elastic part is recovered.
  recovered-part:
    step: e_p
    is: sigma / E
    why: That is the strain that is recovered, and not the strain that remains.
  recovery-added:
    step: e_p
    is: e + sigma / E
    why: You added the elastic strain. The total strain already includes it, so subtract it.
  hardening-part-only:
    step: sigma
    is: Et * (e - e_y)
    for: sigma
    why: That is the rise in stress after yield. Add the yield strength.
  recovered-twice:
    step: e_p
    is: e - e_y - sigma / E
    when: e > e_y + 1.2 * sigma / E
    why: "You took away the yield strain as well as the recovery. The recovery already includes it."
  offset-subtracted:
    step: e_p
    is: e - sigma / E - 0.002
    when: e - sigma / E > 0.003
    why: "You also took away the 0.2% offset. That defines a proof stress, and is not recovered."
diagram: {kind: unloading-stress-strain, stress: sigma, strain: e, permanent: e_p}
stem: >
  The stress-strain curve of a steel tie has a slope of {{ E }} up to its yield strength of {{ Syt }}, and a
  constant slope of {{ Et }} beyond that. The tie is stretched to a total strain of {{ e }}.
questions:
  - ask: sigma
    idea: "The first slope holds only up to yield, and the second applies only to the strain beyond that."
    text: Find the stress in it.
  - ask: e_p
    marks: 2
    decimals: 3
    text: It is then fully unloaded. Find the permanent strain.
  - id: perfectly-plastic
    ask: e_p
    difficulty: easy
    decimals: 3
    set: {Et: 0}
    diagram: none
    stem: >
      A steel bar is elastic and perfectly plastic, with a Young's modulus of {{ E }} and a yield strength of
      {{ Syt }}. It is stretched to a total strain of {{ e }}, and is then fully unloaded.
    text: Find the permanent strain.
