id: cylinder-cover-bolts
title: Bolts of a cylinder cover
topic: joints
idea: "The gas pushes on the cover with its pressure times the area it acts on, and the bolts share that force equally."
tables:
  bolts:
    columns: {d: mm, At: mm^2}
    rows: [[10, 58], [12, 84.3], [14, 115], [16, 157], [18, 192], [20, 245], [22, 303], [24, 353]]
givens:
  D: {unit: mm, from: 150, to: 500, step: 25}
  p: {unit: MPa, from: 0.8, to: 4, step: 0.2}
  n: {choose: [6, 8, 10, 12, 16, 20], default: 8}
  At: {unit: mm^2, table: bolts, default: 157}
  sigma: {unit: MPa, from: 50, to: 120, step: 10, default: 80}
  Fi: {unit: kN, from: 10, to: 60, step: 2, default: 0}
  C: {choose: [0.2, 0.25, 0.3, 0.4, 0.5], default: 0.25}
positive: [D, p, n, At, sigma]
possible: [Fi >= 0, 0 <= C < 1]
steps:
  W: {say: Force of the gas on the cover, is: p * circle_area(D), unit: kN}
  count: {say: Number of bolts, is: W / (sigma * At), stock: 1, symbol: n}
  P: {say: External load on each bolt, is: W / n, unit: kN}
  d_c: {say: Core diameter for the permissible stress, is: sqrt(4 * P / (pi * sigma)), unit: mm}
  Fb: {say: Tension in each bolt, is: "preloaded_bolt_force(Fi, C, P) if (1 - C) * P <= Fi else P", unit: kN}
  sigma_b: {say: Stress in each bolt, is: Fb / At, unit: MPa}
  P0: {say: Load on each bolt at which the joint opens, is: "bolted_joint_separating_load(Fi, C)", unit: kN}
  p0: {say: The force of the gas at opening is shared by the $n$ bolts, is: n * P0 / circle_area(D), unit: MPa}
mistakes:
  diameter-as-radius: {step: W, is: p * pi * D^2, why: You used the diameter of the cylinder as its radius.}
  rounded-down: {step: count, is: count - 1, why: "You rounded down, which overstresses the bolts."}
  one-bolt: {step: P, is: W, for: d_c, why: You put the whole force on one bolt.}
  whole-load-added: {step: Fb, is: Fi + P, why: You added the whole load to the preload. Part of it only relieves the flanges.}
  shares-swapped: {step: Fb, is: Fi + (1 - C) * P, when: C != 0.5, why: You gave the bolt the members' share of the load.}
  opens-at-preload: {step: P0, is: Fi, why: "Part of the load stretches the bolts, so the joint stays closed beyond the preload."}
  wrong-share-relieves: {step: P0, is: Fi / C, when: C != 0.5, why: "The flanges are relieved by the share $1 - C$, not by $C$."}
  radius-found: {step: d_c, is: d_c / 2, why: "That is the radius of the core."}
  preload-left-out: {step: Fb, is: C * P, why: "You took only the rise in the bolt's tension. The preload is still there."}
  preload-alone: {step: Fb, is: Fi, why: "You kept the bolt at its preload. It also takes the share $C$ of the external load."}
figure: {kind: bolted-cover, diameter: D, pressure: p}
questions:
  - ask: count
    difficulty: easy
    require: [6 <= count <= 24, D / 40 <= count * 1 mm <= D / 12]
    text: >
      A gauge pressure of {{ p }} acts on a cylinder cover over a diameter of {{ D }}. Each bolt that holds the cover has a
      tensile stress area of {{ At }} and a permissible stress of {{ sigma }}. Neglecting preload, find the least number of
      bolts. It need not be even.
  - ask: d_c
    difficulty: easy
    require: [8 <= d_c <= 26]
    text: >
      A cylinder cover is held by {{ n }} equal bolts. A gauge pressure of {{ p }} acts on it over a diameter of {{ D }}.
      Neglecting preload, find the core diameter at which the tensile stress in the bolts is {{ sigma }}.
  - ask: sigma_b
    idea: "While the joint stays closed, part of the gas force only relieves the flanges, so a bolt gains just the share $C$ of its load."
    marks: 2
    require: [0.4 * Fi <= P <= Fi, 100 <= sigma_b <= 450]
    text: >
      A cylinder cover is held by {{ n }} bolts, each with a tensile stress area of {{ At }} and a preload of {{ Fi }}. The
      joint stiffness constant, $kb/(kb + km)$ for bolt and members, is {{ C }}. Find the tensile stress in the bolts when a
      gauge pressure of {{ p }} acts on the cover over a diameter of {{ D }}.
  - ask: p0
    idea: "The joint opens when the part of the gas force that relieves the flanges has used up the preload."
    marks: 2
    require: [1 <= p0 <= 10]
    text: >
      A cylinder cover is held by {{ n }} bolts, each preloaded to {{ Fi }}. The joint stiffness constant, $kb/(kb + km)$ for
      bolt and members, is {{ C }}. The gas acts on the cover over a diameter of {{ D }}. Find the gauge pressure at which the
      joint begins to open.
  - id: larger-cylinder
    ask: d_c
    change: {D: 2 * D, n: 2 * n}
    text: >
      The bore of a cylinder is doubled, and so is the number of bolts in its cover. The pressure and the permissible stress
      are unchanged. Neglecting preload, by what factor must the core diameter of the bolts be multiplied?
  - id: preload-against-leakage
    idea: "The joint opens when the part of the gas force that relieves the flanges has used up the preload."
    ask: Fi
    knowing: [p0]
    marks: 2
    require: [1 <= p0 <= 10]
    mistakes:
      all-bolts: {step: Fi, is: n * Fi, why: That is the preload of all the bolts together.}
      radius-squared: {step: p0, is: n * P0 / (pi * D^2), why: You used the diameter of the cylinder as its radius.}
    text: >
      A cylinder cover is held by {{ n }} bolts, and the gas acts on it over a diameter of {{ D }}. The joint stiffness
      constant, $kb/(kb + km)$ for bolt and members, is {{ C }}. The joint must not open below a gauge pressure of {{ p0 }}.
      Find the least preload in each bolt.
