id: bolt-force-against-load
title: Forces in a preloaded joint as the external load grows
topic: joints
idea: "Bolt and flanges share an external load by their stiffnesses until the flanges part, and after that the bolt carries it alone."
givens:
  Fi: {unit: kN, from: 12, to: 30, step: 2}
  C: {choose: [0.2, 0.25, 0.3, 0.35, 0.4]}
  P: {unit: kN, from: 6, to: 60, step: 1}
positive: [Fi]
possible: [0 < C < 1, P >= 0]
steps:
  P0: {say: "While the joint is closed, the bolt takes the share $C$ of the external load $P$, and the rest relieves the members. The preload $Fi$ is used up at", is: Fi / (1 - C), unit: kN}
  Fb: {say: "The bolt's tension rises slowly until then. Afterwards it equals the load", is: Fi + C * P if P <= P0 else P, unit: kN}
  Fm: {say: "The clamping force falls until then. Afterwards it is zero", is: Fi - (1 - C) * P if P <= P0 else 0 kN, unit: kN}
questions:
  - id: bolt-force-graph
    stem: A bolt with a preload of {{ Fi }} clamps two flanges. The joint stiffness constant, $kb/(kb + km)$ for bolt and members, is {{ C }}.
    text: An external separating load $P$ grows from zero until the joint is well open. All parts stay elastic. Which graph shows the tension in the bolt?
    mistakes:
      whole-load-added: {step: Fb, is: Fi + P, why: "That adds the whole load to the preload. While the joint is closed, most of it only relieves the members."}
      rigid-members: {step: Fb, is: "max(Fi, P)", why: The tension stays level at first only if the members are rigid.}
      preload-left-out: {step: Fb, is: C * P if P <= P0 else C * P0 + P - P0, why: That is only the rise in tension. The graph starts at the preload.}
      steep-first: {step: Fb, is: Fi + P if P <= P0 else Fi + P0 + C * (P - P0), why: The slopes are in the wrong order. The bolt takes all of a further load only after the joint opens.}
    draw:
      kind: drawing
      says: The tension in the bolt against the external load.
      width: 120
      height: 75
      parts:
        - {kind: axes, x: {text: $P$}, y: {text: $Fb$, from: 0}}
        - {kind: curve, over: P, from: 0, to: 1.8 * Fi / (1 - C), y: Fb}
  - id: clamping-force-graph
    stem: A bolt with a preload of {{ Fi }} clamps two flanges. The joint stiffness constant, $kb/(kb + km)$ for bolt and members, is {{ C }}.
    text: An external separating load $P$ grows from zero until the joint is well open. Which graph shows the compression between the flanges?
    mistakes:
      flanges-in-tension: {step: Fm, is: Fi - (1 - C) * P, why: "The flanges cannot pull on each other. Once they part, the force stays at zero."}
      sudden-opening: {step: Fm, is: Fi if P <= P0 else 0 kN, why: "The flanges spring back as the bolt stretches, so the force falls from the start."}
      follows-the-bolt: {step: Fm, is: Fi + C * P if P <= P0 else P, why: That is the tension in the bolt. It equals the compression only with no external load.}
    draw:
      kind: drawing
      says: The compression between the flanges against the external load.
      width: 120
      height: 75
      parts:
        - {kind: axes, x: {text: $P$}, y: {text: $Fm$}}
        - {kind: curve, over: P, from: 0, to: 1.6 * Fi / (1 - C), y: Fm}
  - id: open-or-closed
    ask: Fb
    marks: 2
    require: [P >= 0.8 * Fi, P <= 1.6 * P0, abs(P - P0) >= 0.12 * P0]
    figure: {kind: bolted-plates, load: P}
    diagram: {kind: bolt-force-lines, preload: Fi, separating: P0}
    mistakes:
      whole-load-added: {step: Fb, is: Fi + P, why: You added the whole load to the preload.}
      still-closed: {step: Fb, is: Fi + C * P, when: P > P0, why: "You took the joint as closed. It has opened, so the bolt carries just the load."}
      already-open: {step: Fb, is: P, when: P < P0, why: "You took the joint as open. It stays closed until $(1 - C)*P$ reaches the preload."}
      shares-swapped: {step: Fb, is: Fi + (1 - C) * P, why: You gave the bolt the members' share of the load.}
      preload-left-out: {step: Fb, is: C * P, why: You took only the bolt's share of the load and left out the preload.}
    text: >
      A bolt with a preload of {{ Fi }} clamps two flanges. The joint stiffness constant, $kb/(kb + km)$ for bolt and members, is
      {{ C }}. An overload pulls the flanges apart with {{ P }}. All parts stay elastic. Find the tension in the bolt.
