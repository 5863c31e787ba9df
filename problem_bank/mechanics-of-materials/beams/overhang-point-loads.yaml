id: overhang-point-loads
title: An overhanging beam with two point loads
topic: beams
idea: "The end load levers the span upward about B, so the beam hogs at B while it sags under the other load."
givens:
  W: {unit: kN, from: 10, to: 80, step: 5, default: 0}
  a: {unit: m, from: 1, to: 5, step: 0.5, default: 0}
  P: {unit: kN, from: 4, to: 40, step: 2}
  c: {unit: m, from: 0.5, to: 2.5, step: 0.5}
  L: {unit: m, from: 3, to: 8, step: 0.5}
positive: [L, c]
possible:
  - 0 <= a <= L
require:
  - 0.25 * L <= a <= 0.75 * L
  - c <= L / 2
steps:
  RB:
    say: Moments about A give the upward reaction at B
    is: far_support_reaction(P, L + c, L) if W == 0 else (W * a + P * (L + c)) / L
    since: false
    unit: kN
  RA:
    say: Balance of vertical forces gives the upward reaction at A
    is: W + P - RB
    unit: kN
  M_W:
    say: Sagging moment under the load in the span
    is: RA * a
    unit: kN*m
  MB:
    say: Sagging moment at B, from the overhang
    is: -P * c
    unit: kN*m
  M_max:
    say: The diagram is straight between the loads, so the greatest magnitude is one of these
    is: max(abs(M_W), abs(MB))
    unit: kN*m
  # Zero if there is no point of contraflexure.
  x_c:
    say: The moment changes sign on the straight line between these two values. From A this is
    is: a + (L - a) * M_W / (M_W - MB) if M_W * MB < 0 else 0
    since: false
    unit: m
  P_lift:
    say: The reaction at A is zero when the moments of the two loads about B balance
    is: W * (L - a) / c
    unit: kN
mistakes:
  arm-from-b:
    step: RB
    is: (W * a + P * c) / L
    for: RB
    why: You took the overhang as the arm of the end load about A. Add the span to it.
  all-at-b:
    step: RB
    is: W * a / L + P
    why: You gave B just the end load, with no leverage. That load also lifts A, and B carries the difference.
  smaller-peak:
    step: M_max
    is: min(abs(M_W), abs(MB))
    why: You took the smaller of the two peaks. Compare the sagging and hogging moments.
  peaks-added:
    step: M_max
    is: abs(M_W) + abs(MB)
    why: You added the sagging and hogging peaks, which act at different sections.
  from-the-load:
    step: x_c
    is: x_c - a
    why: You gave the distance from the load in the span, and not from A.
  zero-shear:
    step: x_c
    is: a
    why: You found where the shear force changes sign. At contraflexure it is the moment that does.
  lift-arm-from-a:
    step: P_lift
    is: W * a / c
    why: You measured the arm of the load in the span from A. The beam tips about B.
  lift-whole-length:
    step: P_lift
    is: W * (L - a) / (L + c)
    why: You measured the arm of the end load from A. The beam tips about B.
  lift-inverted:
    step: P_lift
    is: W * c / (L - a)
    why: You swapped the two arms about B.
  lift-about-a:
    step: P_lift
    is: W * a / (L + c)
    why: You balanced the two loads about A. The beam tips about B.
  overhang-reversed:
    step: RB
    is: (W * a - P * c) / L + P
    for: RB
    why: You gave the moment of the tip load about B the wrong sense.
  lever-from-b:
    step: RB
    is: (W * (L - a) + P * (L + c)) / L
    for: RB
    when: a != L / 2
    why: You measured the arm of the load in the span from B. Moments about A need its distance from A.
  overhang-ignored:
    step: M_max
    is: W * a * (L - a) / L
    why: You left out the load on the overhang.
figure:
  kind: beam
  length: L + c
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: a, size: W}, {at: L + c, size: P}]
  points: [{at: L + c, name: C}]
  spans:
    - {start: 0, end: a, size: a}
    - {start: 0, end: L, size: L}
    - {start: L, end: L + c, size: c}
diagram:
  kind: shear-and-moment
  length: L + c
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: a, size: W}, {at: L + c, size: P}]
  points: [{at: L + c, name: C}]
stem: >
  A light beam ABC is supported on a pin at A and a roller at B, {{ L }} apart, and overhangs B by {{ c }}. It carries
  downward loads of {{ W }} at {{ a }} from A, and {{ P }} at the free end C.
questions:
  - ask: RB
    idea: "The reaction at A has no moment about A, so moments about that point link the reaction at B to the loads alone."
    marks: 1
    difficulty: easy
    text: Find the reaction at B.
    mistakes:
      both-loads-on-b:
        step: RB
        is: W + P
        why: You gave B the sum of the loads. Take moments about A to find its share.
      span-load-all-on-b:
        step: RB
        is: W + P * (L + c) / L
        why: You gave B the whole of the load in the span. It shares that load with A.
  - ask: M_max
    marks: 2
    difficulty: medium
    require: [RA >= 2]
    text: Find the greatest magnitude of the bending moment in the beam.
    mistakes:
      reaction-from-b:
        step: M_W
        is: (W * a - P * c) * a / L
        when: a != L / 2
        why: You used $W*a/L$ as A's share of the load in the span. That is B's share.
      whole-hogging-taken-off:
        step: M_W
        is: W * a * (L - a) / L - P * c
        when: abs(M_W) > abs(MB)
        why: You took the whole moment at B from that of a simple span. Its effect falls to zero at A.
  - ask: x_c
    marks: 2
    difficulty: medium
    require: [RA >= 2]
    text: Find the distance of the point of contraflexure from A.
    mistakes:
      at-the-support:
        step: x_c
        is: L
        why: You took the moment as zero at B. The overhang makes it hog there.
  - ask: P_lift
    idea: "When the reaction at A vanishes, the jib is a lever balanced on B."
    require: [abs(P_lift - W) >= 0.15 * W]
    marks: 1
    difficulty: medium
    figure:
      kind: beam
      length: L + c
      supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
      forces: [{at: a, size: W}, {at: L + c, size: P_lift}]
      points: [{at: L + c, name: C}]
      spans:
        - {start: 0, end: a, size: a}
        - {start: 0, end: L, size: L}
        - {start: L, end: L + c, size: c}
    diagram:
      kind: shear-and-moment
      length: L + c
      supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
      forces: [{at: a, size: W}, {at: L + c, size: P_lift}]
      points: [{at: L + c, name: C}]
    stem: >
      A light jib ABC rests on supports at A and B, {{ L }} apart, and overhangs B by {{ c }}. A counterweight of
      {{ W }} sits on it between the supports, {{ a }} from A.
    text: Find the downward load at the free end C for which the reaction at A just becomes zero.
    mistakes:
      weights-equal:
        step: P_lift
        is: W
        why: You balanced the two loads. It is their moments about B that must balance.
      counterweight-at-a:
        step: P_lift
        is: W * L / c
        why: You put the counterweight at A. Its arm about B is shorter than the span.
  - id: tip-load-from-reaction
    idea: "The reaction at A has no moment about A, so moments about that point link the reaction at B to the loads alone."
    ask: P
    knowing: [RB]
    require: [RA >= 2]
    diagram: none
    stem: >
      A light beam ABC rests on a pin at A and a roller at B, {{ L }} apart, and overhangs B by {{ c }}. It carries
      {{ W }} at {{ a }} from A, and a second downward load at the free end C.
    text: The reaction at B is {{ RB }}. Find the load at C.
    mistakes:
      span-load-all-on-b:
        step: P
        is: (RB - W) * L / (L + c)
        when: RB > W
        why: You gave B the whole of the load in the span. It shares that load with A.
      reaction-at-a-left-out:
        step: P
        is: RB - W
        when: RB > W
        why: You balanced the vertical forces without the reaction at A.
