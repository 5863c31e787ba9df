id: compound-bar-under-load
title: A rod and a tube that share an axial load
topic: elasticity
idea: "The plates shorten the rod and the tube alike, so they share the load as their rigidities $A*E$."
tables:
  sleeves:
    columns: {name: "", E_t: GPa}
    rows: [[aluminium alloy, 70], [brass, 105], [bronze, 110], [copper, 120]]
givens:
  name: {table: sleeves}
  E_t: {unit: GPa, table: sleeves}
  E_r: {unit: GPa, choose: [200, 205, 210]}
  A_r: {unit: mm^2, from: 400, to: 1500, step: 100}
  A_t: {unit: mm^2, from: 600, to: 2400, step: 100}
  P: {unit: kN, from: 50, to: 300, step: 10, default: 1}
  L: {unit: mm, from: 150, to: 400, step: 25, default: 1000}
  S_r: {unit: MPa, from: 100, to: 160, step: 10, default: 1}
  S_t: {unit: MPa, from: 40, to: 90, step: 5, default: 1}
positive: [E_t, E_r, A_r, A_t, L, S_r, S_t]
require:
  - 0.8 <= A_t / A_r <= 3
  - A_t != A_r
  - 30 <= sigma_r <= 160
steps:
  R:
    say: The rod and tube shorten equally, so their axial rigidities add
    is: A_r * E_r + A_t * E_t
    unit: MN
  share:
    say: Share of the load in the rod
    is: A_r * E_r / R
    unit: percent
  sigma_r:
    say: Compressive stress in the rod
    is: share * P / A_r
    unit: MPa
  delta:
    say: Shortening
    is: P * L / R
    unit: mm
  eps:
    say: The common strain is limited by whichever part reaches its permissible stress first
    is: min(S_r / E_r, S_t / E_t)
  P_max:
    say: Greatest load
    is: R * eps
    unit: kN
mistakes:
  shared-by-area:
    step: share
    is: A_r / (A_r + A_t)
    why: You shared the load by area, as if the stresses were equal. It is the strains that are equal.
  shared-by-modulus:
    step: share
    is: E_r / (E_r + E_t)
    why: You shared the load by the moduli alone. Each part takes load in proportion to $A*E$.
  shared-equally:
    step: share
    is: 0.5
    why: You shared the load equally. The part with the larger $A*E$ takes more.
  in-series:
    step: delta
    is: P * L / (A_r * E_r) + P * L / (A_t * E_t)
    why: You gave each part the whole load and added the shortenings, as for bars in series.
  rod-alone:
    step: delta
    is: P * L / (A_r * E_r)
    why: You left out the tube, which carries part of the load.
  both-at-limit:
    step: P_max
    is: S_r * A_r + S_t * A_t
    why: You put both parts at their permissible stresses. They share one strain, so one reaches its limit first.
  later-limit:
    step: eps
    is: max(S_r / E_r, S_t / E_t)
    why: You used the limit that is reached later, which overstresses the other part.
  mean-modulus:
    step: delta
    is: 2 * P * L / ((A_r + A_t) * (E_r + E_t))
    why: You used the plain mean of the moduli. Each must be weighted by its area.
  tube-alone: {step: delta, is: P * L / (A_t * E_t), why: "You left out the rod, which carries part of the load."}
  other-share: {step: share, is: A_t * E_t / R, why: You took the tube's share for the rod's.}
  lower-stress-throughout:
    step: P_max
    is: min(S_r, S_t) * (A_r + A_t)
    why: You put both parts at the lower permissible stress. They share a strain, and not a stress.
  rod-carries-all:
    step: P_max
    is: eps * E_r * A_r
    why: That is the force in the rod alone. Add that in the tube.
  whole-load-on-rod: {step: sigma_r, is: P / A_r, why: "You gave the rod the whole load. The tube carries part of it."}
  over-both-areas:
    step: sigma_r
    is: share * P / (A_r + A_t)
    why: "You spread the rod's force over both areas. It acts on the rod alone."
figure: {kind: rod-in-tube, length: L, push: P}
stem: >
  A short spacer is a steel rod of section {{ A_r }} inside a coaxial {{ name }} tube of section {{ A_t }}. They have
  the same length, and are pressed along their axis between rigid plates. Young's modulus is {{ E_r }} for the steel
  and {{ E_t }} for the {{ name }}.
questions:
  - ask: share
    marks: 1
    difficulty: easy
    text: Find the percentage of the load that the rod carries.
    mistakes:
      ratio-as-share:
        step: share
        is: A_r * E_r / (A_t * E_t)
        why: "That is the rod's load over the tube's. Divide by the whole load."
  - ask: sigma_r
    marks: 2
    difficulty: easy
    text: The load is {{ P }}. Find the magnitude of the stress in the rod.
  - ask: delta
    marks: 2
    difficulty: medium
    text: The spacer is {{ L }} long and the load is {{ P }}. Find its shortening.
    mistakes:
      steel-throughout:
        step: delta
        is: P * L / ((A_r + A_t) * E_r)
        why: "You used the steel's modulus for the tube too. The tube is less stiff."
  - ask: P_max
    marks: 2
    difficulty: hard
    text: >
      The permissible compressive stresses are {{ S_r }} in the rod and {{ S_t }} in the tube. Find the greatest load.
  - id: shortening-in-symbols
    ask: delta
    form: symbolic
    key: P * L / (A_r * E_r + A_t * E_t)
    wrong:
      in-series: P * L / (A_r * E_r) + P * L / (A_t * E_t)
      rod-alone: P * L / (A_r * E_r)
      mean-modulus: 2 * P * L / ((A_r + A_t) * (E_r + E_t))
    stem: >
      A rod of area {{ A_r }} and Young's modulus {{ E_r }} lies inside a tube of area {{ A_t }} and modulus {{ E_t }}.
      Both have the length {{ L }}, and are pressed between rigid plates by a force {{ P }}.
    text: By how much do they shorten?
  - id: load-from-rod-stress
    ask: P
    knowing: [sigma_r]
    marks: 2
    text: A gauge on the rod shows a compressive stress of {{ sigma_r }}. Find the load on the spacer.
