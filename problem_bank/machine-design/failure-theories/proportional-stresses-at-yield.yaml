id: proportional-stresses-at-yield
title: Greatest value of stresses that grow in proportion
topic: failure-theories
idea: "Every stress is a multiple of $s$, so the equivalent stress is a multiple of $s$ too."
givens:
  a: {from: 1, to: 5, step: 1}
  b: {from: -4, to: 4, step: 1, skip: [0]}
  c: {choose: [0.5, 1.5, 2, 2.5, 3], default: 0}
  steel: {table: steels, column: name}
  Syt: {unit: MPa, table: steels}
  fos: {choose: [1.5, 2, 2.5, 3], default: 1}
positive: [Syt, fos]
require:
  - a != b
  - abs(b) != 1 and a != 1
steps:
  m_1:
    say: The principal stresses as multiples of $s$. The greater is
    is: mohr_centre(a, b) + mohr_radius(a, b, c)
  m_2:
    say: And the lesser
    is: mohr_centre(a, b) - mohr_radius(a, b, c)
  m_vm:
    say: The von Mises stress as a multiple of $s$
    is: von_mises_plane(m_1, m_2)
  m_T:
    say: The greatest difference of principal stresses as a multiple of $s$, counting the third, which is zero
    is: max(m_1, 0) - min(m_2, 0)
  sigma_allow:
    say: Permissible equivalent stress
    is: Syt / fos
    unit: MPa
  s_von_mises:
    say: Greatest value of $s$
    is: sigma_allow / m_vm
    unit: MPa
    symbol: s
  s_tresca:
    say: Greatest value of $s$
    is: sigma_allow / m_T
    unit: MPa
    symbol: s
mistakes:
  cross-term-added:
    step: m_vm
    is: sqrt(m_1^2 + m_1 * m_2 + m_2^2)
    why: You added the product of the principal stresses. It is subtracted, with their signs.
  greatest-principal-only:
    step: m_vm
    is: max(abs(m_1), abs(m_2))
    why: You limited only the greatest principal stress, which is Rankine's theory.
  radius-for-diameter:
    step: m_T
    is: m_T / 2
    why: You compared the greatest shear stress with the tensile yield strength. Its limit is half of that.
  in-plane-only:
    step: m_T
    is: m_1 - m_2
    when: m_2 > 0
    why: You used the in-plane shear. Both principal stresses are tensile, so the zero third one governs.
  cross-term-left-out: {step: m_vm, is: sqrt(m_1^2 + m_2^2), why: You left out the product of the principal stresses.}
  shear-strength-used: {step: s_von_mises, is: s_von_mises / sqrt(3), why: You compared the von Mises stress with the strength in shear. It goes with the strength in tension.}
  strength-halved: {step: s_tresca, is: s_tresca / 2, why: You compared the whole difference of the principal stresses with the strength in shear.}
  factor-left-out: {step: sigma_allow, is: Syt, when: fos > 1, why: You left out the factor of safety.}
questions:
  - ask: s_von_mises
    id: biaxial
    marks: 1
    set: {c: 0}
    text: >
      A plate of {{ steel }} yields at {{ Syt }}. Its principal stresses are {{ a }}$s$, {{ b }}$s$ and zero, where $s$ is
      positive. Find the greatest $s$ for a factor of safety of {{ fos }} by the von Mises theory.
  - ask: s_von_mises
    marks: 2
    set: {fos: 1}
    text: >
      At a point in plane stress, $sigma_x$ = {{ a }}$s$, $sigma_y$ = {{ b }}$s$ and $tau_xy$ = {{ c }}$s$.
      The material is {{ steel }} that yields at {{ Syt }}. Find the positive $s$ at which yielding starts, by the von Mises
      theory.
  - ask: s_tresca
    marks: 2
    mistakes:
      difference-not-halved: {step: m_1, is: (a + b) / 2 + sqrt((a - b)^2 + c^2), also: {m_2: (a + b) / 2 - sqrt((a - b)^2 + c^2)}, why: "The radius of Mohr's circle uses half the difference of the normal stresses."}
    text: >
      At a point in plane stress, $sigma_x$ = {{ a }}$s$, $sigma_y$ = {{ b }}$s$ and $tau_xy$ = {{ c }}$s$.
      The material is {{ steel }} that yields at {{ Syt }}. Find the greatest positive $s$ for a factor of safety of
      {{ fos }} by the maximum shear stress theory.
