id: overhang-uniform-load
title: Contraflexure in an overhanging beam under a uniform load
topic: beams
idea: "The load on the overhang hogs the beam at B and relieves A, so the span sags less than a simple one would."
givens:
  w: {unit: kN/m, from: 4, to: 30, step: 1}
  L: {unit: m, from: 3, to: 9, step: 0.5}
  c: {unit: m, from: 1, to: 3.5, step: 0.25}
  P: {unit: kN, from: 4, to: 40, step: 2, default: 0}
  # The intensity on the overhang, as a multiple of w.
  k: {choose: [1], default: 1}
positive: [w, L, c]
possible:
  - P >= 0
  - k >= 0
require:
  - 0.2 * L <= c <= 0.6 * L
  - RA >= 0.15 * w * L
steps:
  MB:
    say: Hogging moment at B, from the load on the overhang
    is: >
      P * c if k == 0
      else (cantilever_uniform_moment(w if k == 1 else k * w, c) if P == 0 else P * c + cantilever_uniform_moment(w if
      k == 1 else k * w, c))
    since: false
    unit: kN*m
  RA:
    say: Moments about B give the upward reaction at A
    is: (w * L^2 / 2 - MB) / L
    unit: kN
  RB:
    say: Balance of vertical forces
    is: w * L + P - RA if k == 0 else (w * (L + c) + P - RA if k == 1 else w * (L + k * c) + P - RA)
    since: false
    unit: kN
  x0:
    say: Distance from A at which the shear force is zero
    is: RA / w if RA > 0 else 0
    since: false
    unit: m
  M_sag:
    say: The sagging moment is greatest there
    is: RA * x0 - w * x0^2 / 2
    unit: kN*m
  M_max:
    say: The greater of the sagging and hogging peaks
    is: max(M_sag, MB)
    unit: kN*m
  # Zero if the whole beam hogs.
  x_c:
    say: In the span the moment is $RA*x - w*x^2/2$, which changes sign at
    is: 2 * RA / w if RA > 0 else 0
    since: false
    unit: m
mistakes:
  overhang-ignored:
    step: RA
    is: w * L / 2
    for: [RA, x_c, M_sag]
    why: You found the reaction as for a span with no overhang. The load beyond B relieves A.
  overhang-reversed:
    step: RA
    is: (w * L^2 / 2 + MB) / L
    for: [RA, M_sag]
    why: You added the moment of the overhang. It turns the other way about B, and relieves A.
  zero-shear:
    step: x_c
    is: x0
    why: You found where the shear force is zero. At contraflexure it is the moment that changes sign.
  measured-from-b:
    step: x_c
    is: L - x_c
    why: You gave the distance from B, and not from A.
  smaller-peak:
    step: M_max
    is: min(M_sag, MB)
    why: You took the smaller of the two peaks. Compare the sagging and hogging moments.
  peaks-added:
    step: M_max
    is: M_sag + MB
    why: You added the sagging and hogging peaks, which act at different sections.
  overhang-load-at-tip:
    step: MB
    is: P * c + w * c^2
    when: k == 1 and RA > w * c^2 / L
    for: [RA, x_c]
    why: You put the uniform load on the overhang at its tip. It acts at its middle.
  load-shared-equally:
    step: RA
    is: (w * (L + c) + P) / 2
    for: RA
    why: You shared the whole load equally. The support next to the overhang takes more.
  peak-at-mid-span:
    step: M_sag
    is: abs(RA * L / 2 - w * L^2 / 8)
    for: M_sag
    when: abs(x0 - L / 2) > 0.1 * L
    why: You took the moment at mid-span. It peaks where the shear force is zero.
  span-load-left-out:
    step: M_sag
    is: RA * x0
    for: M_sag
    why: You left out the moment of the load between A and the section.
  as-simple-span:
    step: M_max
    is: w * L^2 / 8
    why: You treated AB as a simple span, and left out the overhang.
figure:
  kind: beam
  length: L + c
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: L + c, size: P}]
  distributed: [{start: 0, end: L + c, size: w}]
  points: [{at: L + c, name: C}]
  spans:
    - {start: 0, end: L, size: L}
    - {start: L, end: L + c, size: c}
diagram:
  kind: shear-and-moment
  length: L + c
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: L + c, size: P}]
  distributed: [{start: 0, end: L + c, size: w}]
  points: [{at: L + c, name: C}]
stem: >
  A balcony beam ABC is simply supported at A and B, {{ L }} apart, and overhangs B by {{ c }}. It carries a uniform
  load of {{ w }}, including its own weight, over its whole length{% if P > 0 %}, and a downward load of {{ P }} at
  the free end C{% endif %}.
questions:
  - ask: RA
    marks: 1
    difficulty: easy
    set: {P: 0, k: 1}
    text: Find the reaction at A.
    mistakes:
      whole-length-as-span:
        step: RA
        is: (w * L^2 / 2 - MB) / (L + c)
        why: You gave the reaction at A an arm of the whole length. Its arm about B is the span.
  - ask: x_c
    marks: 2
    difficulty: medium
    set: {P: 0, k: 1}
    text: Find the distance of the point of contraflexure from A.
    mistakes:
      overhang-reversed-in-span:
        step: x_c
        is: L + c^2 / L
        why: You added the moment of the overhang in finding the reaction at A. It turns the other way about B.
  - ask: M_sag
    marks: 2
    difficulty: medium
    set: {k: 0}
    figure:
      kind: beam
      length: L + c
      supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
      forces: [{at: L + c, size: P}]
      distributed: [{start: 0, end: L, size: w}]
      points: [{at: L + c, name: C}]
      spans:
        - {start: 0, end: L, size: L}
        - {start: L, end: L + c, size: c}
    diagram:
      kind: shear-and-moment
      length: L + c
      supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
      forces: [{at: L + c, size: P}]
      distributed: [{start: 0, end: L, size: w}]
      points: [{at: L + c, name: C}]
    stem: >
      A light beam ABC is simply supported at A and B, {{ L }} apart, and overhangs B by {{ c }}. It carries a uniform
      load of {{ w }} between A and B only, and a hoist applies a downward load of {{ P }} at the free end C.
    text: Find the greatest sagging bending moment.
    mistakes:
      arm-from-a:
        step: MB
        is: P * (L + c)
        when: w * L^2 / 2 > P * (L + c)
        why: You measured the arm of the end load from A. Moments about B need only the overhang.
      whole-hogging-taken-off:
        step: M_sag
        is: w * L^2 / 8 - MB
        when: w * L^2 / 8 > MB
        why: You took the whole moment at B from $w*L^2/8$. Its effect falls to zero at A.
  - ask: M_max
    marks: 2
    difficulty: hard
    set: {k: 1}
    text: Find the greatest magnitude of the bending moment in the beam.
    mistakes:
      whole-length-as-span:
        step: M_max
        is: w * (L + c)^2 / 8 + P * c
        why: You took the whole length as a simple span, and added the moment of the end load.
      end-load-alone:
        step: MB
        is: P * c
        when: MB > M_sag
        why: You left the uniform load on the overhang out of the moment at B.
