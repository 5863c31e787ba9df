id: preloaded-bolt-load
title: Bolt load and separation of a preloaded joint
topic: joints
idea: "Until the joint opens, bolt and members change length together, so they share an external load as their stiffnesses."
givens:
  Fi: {unit: kN, from: 10, to: 60, step: 1}
  P: {unit: kN, from: 4, to: 60, step: 1}
  r: {choose: [1.5, 2, 2.5, 3, 3.5, 4, 5, 6]}
positive: [Fi, r]
possible: [P >= 0]
steps:
  C: {say: "Share of the external load that reaches the bolt, $kb/(kb + km)$, with $km = r*kb$", is: 1 / (1 + r)}
  P0: {say: External load that opens the joint, is: "bolted_joint_separating_load(Fi, C)", unit: kN}
  Fb: {say: Tension in the bolt, is: "preloaded_bolt_force(Fi, C, P) if P <= P0 else P", unit: kN}
  Fm: {say: Compression left in the members, is: "bolted_joint_clamping_force(Fi, C, P) if P <= P0 else 0 kN", unit: kN}
  F_min: {say: The preload must make up for the compression that the members lose, is: (1 - C) * P, unit: kN, symbol: Fi}
  F_clamp: {say: The members lose the rest of the load from their compression, is: Fi - (1 - C) * P, unit: kN, symbol: Fm}
mistakes:
  shares-swapped: {step: C, is: r / (1 + r), why: You swapped the shares. The stiffer members take the larger one.}
  stiffness-ratio: {step: C, is: 1 / r, why: The bolt's stiffness is divided by that of bolt and members together.}
  whole-load-added: {step: Fb, is: Fi + P, why: You added the whole load to the preload. Most of it only relieves the members.}
  whole-load-relieves: {step: Fm, is: Fi - P, when: P < Fi, why: You took the whole load off the members. Part of it stretches the bolt.}
  opens-at-preload: {step: P0, is: Fi, for: P0, why: "Part of the load stretches the bolt, so the joint stays closed beyond the preload."}
  preload-left-out: {step: Fb, is: C * P, why: That is only the rise in the tension. The preload is still there.}
  relief-alone: {step: Fm, is: (1 - C) * P, why: That is the compression that the members lose. Take it from the preload.}
  opens-at-members-share: {step: P0, is: (1 - C) * Fi, for: P0, why: "You multiplied the preload by $1 - C$. The joint opens when $(1 - C)*P$ equals the preload."}
  preload-equals-load: {step: F_min, is: P, why: You took the whole load off the members. Part of it stretches the bolt.}
  preload-divided: {step: F_min, is: P / (1 - C), why: "You divided by $1 - C$. The members lose $(1 - C)*P$, which is less than the load."}
  preload-shared: {step: Fm, is: (1 - C) * (Fi - P), when: P < Fi, why: "You shared out the preload as well as the load. The members start with the whole preload."}
  clamping-preload-shared: {step: F_clamp, is: (1 - C) * (Fi - P), why: "You shared out the preload as well as the load. The members start with the whole preload."}
  relief-divided: {step: F_clamp, is: Fi - P / (1 - C), why: "You divided by $1 - C$. The members lose $(1 - C)*P$, which is less than the load."}
figure: {kind: bolted-plates, load: P}
diagram: {kind: bolt-force-lines, preload: Fi, separating: P0}
stem: >
  In a bolted flange joint, the clamped members are
  stiffer than the bolt by a factor of {{ r }}. All parts stay elastic.
questions:
  - ask: Fb
    difficulty: easy
    require: [0.3 * Fi <= P <= 0.9 * P0]
    text: The bolt is preloaded to {{ Fi }}. Find its tension when an external separating load of {{ P }} acts on the joint.
  - ask: Fm
    marks: 1
    require: [0.3 * Fi <= P <= 0.85 * P0]
    text: >
      The bolt is preloaded to {{ Fi }}. Find the magnitude of the clamping force between the members when an external
      separating load of {{ P }} acts on the joint.
  - ask: P0
    text: The bolt is preloaded to {{ Fi }}. Find the external load at which the members just begin to separate.
  - ask: F_min
    text: Find the least preload that keeps the members in contact under an external separating load of {{ P }}.
  - id: opening-load-in-symbols
    ask: P0
    form: symbolic
    set: {r: 4}
    diagram: none
    stem: In a bolted joint, the clamped members are four times as stiff as the bolt. All parts stay elastic.
    text: The preload is {{ Fi }}. At what external load do the members begin to separate?
  - id: preload-from-clamping-force
    ask: Fi
    knowing: [F_clamp]
    require: [0.3 * Fi <= P <= 0.8 * P0]
    diagram: none
    mistakes:
      whole-load-lost: {step: F_clamp, is: Fi - P, why: You took the whole load off the members. Part of it stretches the bolt.}
      relief-left-out: {step: Fi, is: F_clamp, why: That is the clamping force under load. The preload must also cover what the load takes away.}
    text: >
      To stay tight, the members must still press together with {{ F_clamp }} under an external separating load of {{ P }}.
      Find the least preload.
