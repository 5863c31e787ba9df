id: double-overhang-beam
title: A beam with equal overhangs
topic: beams
idea: "By symmetry each support takes half the load, and the moment at any section follows from the forces on one side of it."
givens:
  w: {unit: kN/m, from: 1, to: 12, step: 0.5, default: 0}
  P: {unit: kN, from: 2, to: 40, step: 1, default: 0}
  L: {unit: m, from: 4, to: 16, step: 0.5}
  a: {unit: m, from: 0.5, to: 4, step: 0.25, default: 0}
positive: [L]
possible:
  - 0 <= a < L / 2
  - P * w >= 0
require:
  - 0.1 * L <= a <= 0.32 * L
steps:
  R:
    say: By symmetry each support carries half of the load
    is: P if w == 0 else (w * L / 2 if P == 0 else P + w * L / 2)
    since: false
    unit: kN
  M_s:
    say: Sagging moment at a support, from the overhang
    is: -P * a if w == 0 else (-cantilever_uniform_moment(w, a) if P == 0 else -P * a - cantilever_uniform_moment(w, a))
    since: false
    unit: kN*m
  M_mid:
    say: Sagging moment at mid-length, from the forces on one half
    is: R * (L / 2 - a) - (P * L / 2 if w == 0 else (w * L^2 / 8 if P == 0 else P * L / 2 + w * L^2 / 8))
    since: false
    unit: kN*m
  M_max:
    say: The greatest magnitude is at a support or at mid-length
    is: max(abs(M_s), abs(M_mid))
    unit: kN*m
  a_best:
    say: >
      Under a uniform load alone, moving the supports inward lowers the sagging peak and raises the hogging one. The
      best overhang makes them equal, $w*a^2/2 = w*L*(L - 4*a)/8$
    is: (sqrt(2) - 1) * L / 2
    unit: m
mistakes:
  overhangs-ignored:
    step: M_mid
    is: w * (L - 2 * a)^2 / 8
    when: w != 0 and (P != 0 or abs(M_mid) > abs(M_s))
    why: You treated the length between the supports as a simple span. The overhangs lower the moment all along it.
  supports-at-ends:
    step: M_max
    is: w * L^2 / 8
    when: w != 0
    why: You used $w*L^2/8$, as if the supports were at the ends.
  smaller-peak:
    step: M_max
    is: min(abs(M_s), abs(M_mid))
    when: w != 0
    why: You took the smaller of the moments at a support and at mid-length.
  reaction-left-out:
    step: M_mid
    is: -P * L / 2
    when: w == 0
    why: You took the moment of an end load about mid-length, and left out that of the reaction.
  both-loads-counted:
    step: M_mid
    is: -2 * P * a
    when: w == 0
    why: You added the moments of both ends. The bending moment comes from the forces on one side only.
  quarter-points:
    step: a_best
    is: L / 4
    why: You made the moment zero at mid-length. That leaves a larger hogging moment at the supports.
  span-for-length:
    step: a_best
    is: L / sqrt(8)
    why: You used $a = 0.354*L$, in which $L$ would be the distance between the supports and not the whole length.
  overhang-as-point-load:
    step: M_s
    is: -w * a^2
    when: w != 0 and P == 0 and abs(M_s) > abs(M_mid)
    why: You put the weight of the overhang at its tip. It acts at its middle.
  third-points:
    step: a_best
    is: L / 3
    why: You divided the pile into three equal parts. The hogging moment is then much the greater.
figure:
  kind: beam
  length: L
  supports: [{at: a, kind: pin, name: A}, {at: L - a, kind: roller, name: B}]
  forces: [{at: 0, size: P}, {at: L, size: P}]
  distributed: [{start: 0, end: L, size: w}]
  spans:
    - {start: 0, end: a, size: a}
    - {start: L - a, end: L, size: a}
    - {start: 0, end: L, size: L}
diagram:
  kind: shear-and-moment
  length: L
  supports: [{at: a, kind: pin, name: A}, {at: L - a, kind: roller, name: B}]
  forces: [{at: 0, size: P}, {at: L, size: P}]
  distributed: [{start: 0, end: L, size: w}]
questions:
  - id: end-loads
    ask: M_mid
    marks: 1
    difficulty: easy
    set: {w: 0}
    require: [L <= 8]
    text: >
      A light spreader beam, {{ L }} long, rests on two supports, each {{ a }} from an end. It carries a downward load
      of {{ P }} at each end. Find the bending moment at mid-length, taking sagging as positive.
    mistakes:
      sign-reversed:
        step: M_mid
        is: P * a
        why: You took the moment as sagging. Loads outside the supports make the beam hog.
      load-left-out:
        step: M_mid
        is: R * (L / 2 - a)
        why: You took the moment of the reaction, and left out that of the end load.
      zero-shear-zero-moment:
        step: M_mid
        is: 0 kN*m
        why: The shear force is zero between the supports. That makes the moment constant there, but not zero.
  - ask: M_max
    marks: 2
    difficulty: medium
    set: {P: 0}
    text: >
      A uniform concrete pile, {{ L }} long and weighing {{ w }}, is stored level on two supports, each {{ a }} from
      an end. Find the greatest magnitude of the bending moment in it.
    mistakes:
      as-built-in:
        step: M_max
        is: w * (L - 2 * a)^2 / 12
        why: You used $w*L^2/12$ between the supports, as if the pile were built in there.
  - ask: a_best
    idea: "Moving the supports inward trades sagging moment for hogging, so the best place makes the two peaks equal."
    marks: 2
    difficulty: hard
    set: {P: 0}
    decoys: [w]
    figure:
      kind: beam
      length: L
      supports: [{at: L / 6, kind: pin, name: A}, {at: L - L / 6, kind: roller, name: B}]
      distributed: [{start: 0, end: L, size: w}]
      spans: [{start: 0, end: L / 6, size: a}, {start: 0, end: L, size: L}]
    diagram:
      kind: shear-and-moment
      length: L
      supports: [{at: a_best, kind: pin, name: A}, {at: L - a_best, kind: roller, name: B}]
      distributed: [{start: 0, end: L, size: w}]
    text: >
      A uniform concrete pile, {{ L }} long and weighing {{ w }}, is to lie level on two supports, placed at equal
      distances from its ends. Find the distance from each end that makes the greatest magnitude of the bending moment
      as small as possible.
    mistakes:
      overhang-weight-at-tip:
        step: a_best
        is: (sqrt(3) - 1) * L / 4
        why: You put the weight of the overhang at its tip in finding the hogging moment. It acts at its middle.
