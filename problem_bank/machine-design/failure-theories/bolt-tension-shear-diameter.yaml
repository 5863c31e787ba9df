id: bolt-tension-shear-diameter
title: Diameter of a bolt in tension and shear
topic: failure-theories
idea: "Both stresses act on the same area, so the theory of failure can combine the two forces into one equivalent pull."
givens:
  P: {unit: kN, from: 6, to: 40, step: 1}
  V: {unit: kN, from: 4, to: 36, step: 1}
  Syt: {unit: MPa, table: steels}
  fos: {choose: [1.5, 2, 2.5, 3, 3.5, 4]}
  nu: {table: steels}
  shear_factor: {default: 1, symbol: k}
positive: [Syt, fos, shear_factor]
possible:
  - -1 < nu <= 0.5
require:
  - 0.5 * P <= V <= 1.3 * P and P != V
  - 10 <= d_tresca <= 36
steps:
  sigma_allow:
    say: Permissible stress in simple tension
    is: Syt / fos
    unit: MPa
  Ve:
    say: On an area $A$ the stresses are $sigma = P/A$ and $tau = Ve/A$, where
    is: V if shear_factor == 1 else shear_factor * V
    since: false
    unit: kN
  P_rankine:
    say: The greater principal stress is that of a simple pull
    is: rankine_combined(P, Ve)
    unit: kN
    symbol: Pe
  d_rankine:
    say: Diameter at which this pull gives the permissible stress
    is: sqrt(4 * P_rankine / (pi * sigma_allow))
    unit: mm
    symbol: d
  P_tresca:
    say: The greatest shear stress, $sqrt(sigma^2 + 4*tau^2)/2$, is that of a simple pull
    is: tresca_combined(P, Ve)
    unit: kN
    symbol: Pe
  d_tresca:
    say: Diameter at which this pull gives the permissible stress
    is: sqrt(4 * P_tresca / (pi * sigma_allow))
    unit: mm
    symbol: d
  P_strain:
    say: The greatest strain, $(sigma_1 - nu*sigma_2)/E$, is that of a simple pull
    is: st_venant_combined(P, Ve, nu)
    unit: kN
    symbol: Pe
  d_strain:
    say: Diameter at which this pull gives the permissible stress
    is: sqrt(4 * P_strain / (pi * sigma_allow))
    unit: mm
    symbol: d
  P_energy:
    say: The strain energy per unit volume, $(sigma^2 + 2*(1 + nu)*tau^2)/(2*E)$, is that of a simple pull
    is: haigh_combined(P, Ve, nu)
    unit: kN
    symbol: Pe
  d_energy:
    say: Diameter at which this pull gives the permissible stress
    is: sqrt(4 * P_energy / (pi * sigma_allow))
    unit: mm
    symbol: d
  P_von_mises:
    say: The von Mises stress, $sqrt(sigma^2 + 3*tau^2)$, is that of a simple pull
    is: von_mises_combined(P, Ve)
    unit: kN
    symbol: Pe
  d_von_mises:
    say: Diameter at which this pull gives the permissible stress
    is: sqrt(4 * P_von_mises / (pi * sigma_allow))
    unit: mm
    symbol: d
mistakes:
  no-factor-of-safety:
    step: sigma_allow
    is: Syt
    why: You left out the factor of safety.
  average-shear:
    step: Ve
    is: V
    when: shear_factor > 1
    why: You used the average shear stress, where the question asks for the peak.
  shear-left-out:
    step: Ve
    is: 0 kN
    why: You sized the bolt for the pull alone.
  stress-not-halved:
    step: P_rankine
    is: P / 2 + sqrt(P^2 + Ve^2)
    why: The radius of Mohr's circle uses half the normal stress, not the whole of it.
  tresca-instead:
    step: P_rankine
    is: tresca_combined(P, Ve)
    also: {P_strain: "tresca_combined(P, Ve)", P_von_mises: "tresca_combined(P, Ve)"}
    why: You used $sqrt(sigma^2 + 4*tau^2)$, which belongs to the maximum shear stress theory.
  von-mises-instead:
    step: P_tresca
    is: von_mises_combined(P, Ve)
    also: {P_energy: "von_mises_combined(P, Ve)"}
    why: You used $sqrt(sigma^2 + 3*tau^2)$, which belongs to the distortion energy theory.
  tensile-strength-in-shear:
    step: P_tresca
    is: P_tresca / 2
    why: You let the greatest shear stress reach the permissible tensile stress. It may reach only half of that.
  strength-halved-twice:
    step: P_tresca
    is: 2 * P_tresca
    why: You compared $sqrt(sigma^2 + 4*tau^2)$, which is twice the greatest shear stress, with the strength in shear.
  poisson-left-out:
    step: P_strain
    is: rankine_combined(P, Ve)
    also: {P_energy: "haigh_combined(P, Ve, 0)"}
    why: You left out the term in Poisson's ratio.
  resultant-force:
    step: P_von_mises
    is: sqrt(P^2 + Ve^2)
    why: You treated the resultant of the two forces as a pull. In the von Mises stress, $tau^2$ has a factor of 3.
figure: {kind: sheared-bolt, pull: P, shear: V}
stem: >
  The plain shank of a bolt carries an axial pull of {{ P }} and, across one section, a shear force of {{ V }}. The
  steel yields at {{ Syt }} in tension, and the factor of safety is {{ fos }}.
  {% if shear_factor == 1 %}Take both stresses as uniform over the section.{% else %}Take the tensile stress as
  uniform, and the peak shear stress as {{ shear_factor }} times the average.{% endif %}
questions:
  - ask: d_tresca
    marks: 2
    difficulty: medium
    set: {shear_factor: 1}
    diagram: {kind: design-point, theories: [tresca, rankine, von-mises], strength: sigma_allow, sigma: P, tau: Ve}
    text: Find the least shank diameter by the maximum shear stress (Tresca) theory, without rounding up to a standard size.
  - ask: d_von_mises
    marks: 2
    difficulty: medium
    set: {shear_factor: 1}
    diagram: {kind: design-point, theories: [von-mises, rankine, tresca], strength: sigma_allow, sigma: P, tau: Ve}
    mistakes:
      shear-strength-used: {step: sigma_allow, is: sigma_allow / sqrt(3), why: "You compared the von Mises stress with the strength in shear. It goes with the strength in tension."}
    text: Find the least shank diameter by the distortion energy (von Mises) theory, without rounding up to a standard size.
  - ask: d_rankine
    marks: 2
    difficulty: medium
    set: {shear_factor: 1}
    diagram: {kind: design-point, theories: [rankine, tresca, von-mises], strength: sigma_allow, sigma: P, tau: Ve}
    text: >
      The maximum principal stress (Rankine) theory is meant for brittle materials, and can be unsafe for this steel.
      For comparison only, find the least shank diameter that it would allow, without rounding up to a standard size.
  - ask: d_strain
    marks: 2
    difficulty: hard
    set: {shear_factor: 1}
    require: d_energy >= 1.015 * d_strain
    diagram: {kind: design-point, theories: [st-venant, rankine, tresca], strength: sigma_allow, sigma: P, tau: Ve, nu: nu}
    mistakes:
      strength-halved: {step: sigma_allow, is: sigma_allow / 2, why: "You halved the permissible stress, as for a shear stress. This theory compares with simple tension."}
    text: >
      Poisson's ratio is {{ nu }}. Find the least shank diameter by the maximum principal strain (St Venant) theory,
      without rounding up to a standard size.
  - ask: d_energy
    marks: 2
    difficulty: hard
    set: {shear_factor: 1}
    require: d_energy >= 1.015 * d_strain
    diagram: {kind: design-point, theories: [haigh, tresca, von-mises], strength: sigma_allow, sigma: P, tau: Ve, nu: nu}
    mistakes:
      strength-halved: {step: sigma_allow, is: sigma_allow / 2, why: "You halved the permissible stress, as for a shear stress. This theory compares with simple tension."}
      tresca-for-energy: {step: P_energy, is: "tresca_combined(P, Ve)", why: "You used $sqrt(sigma^2 + 4*tau^2)$, which belongs to the maximum shear stress theory."}
    text: >
      Poisson's ratio is {{ nu }}. Find the least shank diameter by the total strain energy (Haigh) theory, without
      rounding up to a standard size.
  - id: peak-shear
    ask: d_tresca
    marks: 2
    difficulty: hard
    set: {shear_factor: 1.33}
    diagram: {kind: design-point, theories: [tresca, rankine, von-mises], strength: sigma_allow, sigma: P, tau: Ve}
    text: Find the least shank diameter by the maximum shear stress (Tresca) theory, without rounding up to a standard size.
