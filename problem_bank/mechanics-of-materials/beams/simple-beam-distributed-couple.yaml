id: simple-beam-distributed-couple
title: A simple beam under a distributed couple
topic: beams
idea: "Couples have no resultant force, so the supports balance them with a pair of equal and opposite forces."
givens:
  m: {unit: N*m/m, from: 20, to: 400, step: 10}
  L: {unit: m, from: 1, to: 4, step: 0.25}
  P: {unit: N, from: 200, to: 2000, step: 50, default: 0}
positive: [L]
steps:
  C:
    say: Total clockwise couple on the beam
    is: m * L
    unit: N*m
  RB:
    say: Moments about A give the upward reaction at B
    is: C / L if P == 0 else (C + P * L / 2) / L
    since: false
    unit: N
  RA:
    say: Balance of vertical forces gives the upward reaction at A
    is: -RB if P == 0 else P - RB
    since: false
    unit: N
  M_mid:
    say: Sagging moment at mid-span, from the reaction at A and the couples on the left half
    is: RA * L / 2 + m * L / 2
    unit: N*m
mistakes:
  couple-as-force:
    step: RB
    is: (m * L / (1 m) + P) / 2
    when: L != 2
    for: RB
    why: You treated the couple on each metre as a downward load on each metre. Couples have no resultant force.
  couple-reversed:
    step: RB
    is: (P * L / 2 - C) / L
    when: P != 0
    why: You reversed the couple. A clockwise couple presses the beam on to its right support.
  half-span-arm:
    step: RB
    is: 2 * C / L + P / 2
    for: RB
    why: You gave the pair of reactions that balances the couple an arm of half the span.
  couples-left-out:
    step: M_mid
    is: RA * L / 2
    why: You counted the reaction, but not the couples that act between it and the section.
  reaction-left-out:
    step: M_mid
    is: P * L / 4 + m * L / 2
    why: You counted the couples on the left half, but not the reaction that they cause at A.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: L / 2, size: P}]
  distributed_couple: m
  spans:
    - {start: 0, end: L, size: L}
diagram:
  kind: shear-and-moment
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: L / 2, size: P}]
  distributed_couple: m
  unit: N
stem: >
  A light rail AB is simply supported over a span of {{ L }}, with A at the left. Closely spaced brackets apply a
  uniformly distributed clockwise couple of {{ m }} along its whole length, in the plane of bending.
questions:
  - ask: RB
    marks: 1
    difficulty: medium
    set: {P: 0}
    text: Find the magnitude of the reaction at B.
    mistakes:
      zero-force-zero-reaction:
        step: RB
        is: 0 N
        why: Couples have no resultant force, but their moment still needs a pair of reactions.
      couple-halved:
        step: RB
        is: C / (2 * L)
        why: You gave half the couple to each support. The two reactions together form the one couple that balances it.
  - id: couple-alone
    ask: M_mid
    marks: 1
    difficulty: medium
    types: nat
    set: {P: 0}
    text: Find the bending moment at mid-span, taking sagging as positive.
  - id: with-load
    ask: M_mid
    marks: 2
    difficulty: medium
    require: [P >= 3 * m]
    text: The rail also carries a downward load of {{ P }} at mid-span. Find the sagging bending moment there.
    mistakes:
      whole-couple-taken-off:
        step: M_mid
        is: P * L / 4 - C
        when: P * L / 4 > C
        why: You took the whole couple from the moment due to the load. The reactions cancel the couples at every section.
      load-as-spread:
        step: M_mid
        is: P * L / 8
        why: You used $W*L/8$, which is for a load spread over the span.
