id: rigid-bar-on-two-springs
title: A rigid bar that rests on two springs
topic: springs
idea: "With only two supports, statics fixes the force in each spring, and the rigid bed lies straight between the two compressed ends."
givens:
  k1: {unit: N/mm, from: 20, to: 120, step: 5}
  k2: {unit: N/mm, from: 20, to: 120, step: 5}
  L: {unit: mm, from: 600, to: 1500, step: 100}
  a: {unit: mm, from: 150, to: 1200, step: 50, default: 300}
  P: {unit: N, from: 400, to: 3000, step: 100, default: 1000}
positive: [k1, k2, L, P]
require:
  - 1.4 * min(k1, k2) <= max(k1, k2) <= 3 * min(k1, k2)
  - 0.2 * L <= a <= 0.8 * L
  - abs(a - L / 2) >= 0.06 * L
  - abs(a - x) >= 0.12 * L
  - 4 mm <= max(delta_1, delta_2) <= 0.04 * L
steps:
  F_B: {say: Moments about A give the force in the spring at B, is: "far_support_reaction(P, a, L)", unit: N}
  F_A: {say: The spring at A carries the rest, is: P - F_B, unit: N}
  delta_1: {say: Compression of the spring at A, is: F_A / k1, unit: mm}
  delta_2: {say: Compression of the spring at B, is: F_B / k2, unit: mm}
  delta:
    say: The bar stays straight, so its drop varies linearly between the springs
    is: delta_1 + (delta_2 - delta_1) * a / L
    unit: mm
  theta: {say: Tilt of the bar, is: abs(delta_2 - delta_1) / L, unit: degree}
  k_e:
    say: >
      A unit load puts $(L - a)/L$ on A and $a/L$ on B. The compression of each spring reaches the load in that same
      proportion, so the stiffness there is
    is: L^2 / ((L - a)^2 / k1 + a^2 / k2)
    unit: N/mm
  x:
    say: For the bed to stay level the springs must shorten equally, with forces as their stiffnesses. The load must then be at
    is: L * k2 / (k1 + k2)
    unit: mm
mistakes:
  shared-equally: {step: F_B, is: P / 2, why: You shared the load equally between the springs. Take moments to find each share.}
  shares-swapped: {step: F_B, is: P * (L - a) / L, why: You swapped the shares. The spring nearer the load carries more of it.}
  plain-parallel:
    step: delta
    is: P / (k1 + k2)
    also: {k_e: k1 + k2}
    why: You added the stiffnesses. That holds only if the bar stays level.
  in-series:
    step: k_e
    is: series_spring_stiffness(k1, k2)
    why: You put the springs in series, but neither carries the whole load.
  radians-as-degrees: {step: theta, is: theta * pi / 180, why: The slope is in radians. Multiply it by $180/pi$ for degrees.}
  from-the-other-end: {step: x, is: L - x, why: That is the distance from B. The load must be nearer the stiffer spring.}
  at-the-middle: {step: x, is: L / 2, why: That makes the forces equal. A level bar needs equal compressions.}
  ratio-as-share: {step: x, is: "L * min(k1, k2) / max(k1, k2)", why: "You used the ratio of the stiffnesses as a share of the length. It is the ratio of the two parts."}
  compressions-added: {step: delta, is: delta_1 + delta_2, why: "You added the two compressions. The loaded point drops by an amount between them."}
  larger-compression: {step: delta, is: "max(delta_1, delta_2)", why: "That is the drop of the lower end. The loaded point drops less."}
  compressions-added-for-tilt: {step: theta, is: (delta_1 + delta_2) / L, why: "You added the compressions. Both ends go down, so the tilt comes from their difference."}
  higher-end-held: {step: theta, is: "max(delta_1, delta_2) / L", why: "You turned the bed about its higher end. That end goes down too."}
  tilt-over-half-length: {step: theta, is: 2 * theta, why: "You divided the difference of the compressions by half the length. The springs are a whole length apart."}
  shares-not-squared: {step: k_e, is: L / ((L - a) / k1 + a / k2), why: "You used each spring's share once. It enters twice, in the force and in the movement of the load."}
  end-as-hinge: {step: k_e, is: k2 * (L / a)^2, why: "You treated A as a fixed hinge. The spring there shortens too."}
figure: {kind: bar-on-two-springs, first: k1, second: k2, span: L, load: P, at: a}
stem: >
  The light, rigid bed AB of a machine is {{ L }} long. It rests level on two vertical springs, of stiffness {{ k1 }} at A
  and {{ k2 }} at B, and has no other support. Movements are small.
questions:
  - ask: x
    marks: 1
    difficulty: easy
    figure: {kind: bar-on-two-springs, first: k1, second: k2, span: L, load: P, at: x, to_scale: false}
    text: At what distance $x$ from A must a vertical load act for the bed to stay level?
  - ask: delta
    marks: 2
    diagram: {kind: rigid-bar-movement, drops: [{at: 0, size: delta_1}, {at: a, size: delta}, {at: L, size: delta_2}]}
    text: A downward load of {{ P }} is applied at {{ a }} from A. Find how far the loaded point moves down.
  - ask: theta
    marks: 2
    decimals: 3
    diagram: {kind: rigid-bar-movement, drops: [{at: 0, size: delta_1}, {at: L, size: delta_2}]}
    text: A downward load of {{ P }} is applied at {{ a }} from A. Find the magnitude of the angle through which the bed tilts.
  - ask: k_e
    marks: 2
    difficulty: hard
    text: A vertical load acts at {{ a }} from A. Find the load per unit deflection of that point.
  - id: which-end-drops
    text: A downward load is applied at {{ a }} from A. How do the two ends move?
    options:
      - {say: "Both drop, and A drops more", is: a < x, why: "A drops more if the load is nearer A than the point $x$ that keeps the bed level."}
      - {say: "Both drop, and B drops more", is: a > x, why: "B drops more if the load is farther from A than the point $x$ that keeps the bed level."}
      - {say: Both drop by the same amount, is: false, why: That needs the load to be at the point $x$.}
      - {say: One drops and the other rises, is: false, why: A load between the springs compresses both.}
