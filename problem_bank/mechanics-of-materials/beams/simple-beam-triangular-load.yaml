id: simple-beam-triangular-load
title: A simple beam under a triangular load
topic: beams
idea: "A triangle of load acts as one force, equal to its area and placed at its centroid."
givens:
  w: {unit: kN/m, from: 3, to: 45, step: 1}
  L: {unit: m, from: 2, to: 9, step: 0.25}
  # The share of the span from A to the peak of the load.
  k: {choose: [1], default: 1}
positive: [L]
possible:
  - 0 <= k <= 1
  - w != 0
steps:
  W:
    say: The resultant is the area of the load diagram
    is: triangular_load_resultant(w, L)
    unit: kN
  x_bar:
    say: The resultant $W$ acts through the centroid of the triangle, whose distance from A is
    is: 2 * L / 3 if k == 1 else (L / 2 if k == 0.5 else (1 + k) * L / 3)
    since: false
    unit: m
  RB:
    say: Moments about A
    is: far_support_reaction(W, x_bar, L)
    unit: kN
  RA:
    say: Balance of vertical forces
    is: W - RB
    unit: kN
  x0:
    say: The shear force is zero where the triangle of load from a support equals the reaction there. From A this is
    is: >
      sqrt(2 * RA * L / w) if k == 1
      else (L / 2 if k == 0.5 else (sqrt(2 * RA * k * L / w) if k > 0.5 else L - sqrt(2 * RB * (1 - k) * L / w)))
    since: false
    unit: m
  M_max:
    say: The moment is greatest there. The load on that side equals the reaction, and has a third of its arm
    is: RA * x0 - RA * x0 / 3 if k >= 0.5 else RB * (L - x0) - RB * (L - x0) / 3
    since: false
    unit: kN*m
mistakes:
  half-left-out:
    step: W
    is: w * L
    for: RB
    why: You took the resultant as $w*L$. The area of a triangle is half of that.
  centroid-from-wrong-end:
    step: x_bar
    is: L / 3
    when: k == 1
    for: [RB, x0]
    why: You put the resultant a third of the span from the light end. It is that far from the heavy end.
  peak-under-resultant:
    step: x0
    is: x_bar
    when: k == 1
    for: x0
    why: You took the section under the resultant. The moment is greatest where the shear force is zero.
  peak-at-mid-span:
    step: x0
    is: L / 2
    when: k == 1
    for: x0
    why: You took mid-span, but the load is not symmetric.
  resultant-as-point-load:
    step: M_max
    is: RA * x_bar
    why: You replaced the load by its resultant. That gives the reactions, but overstates the moment.
  uniform-at-peak:
    step: M_max
    is: w * L^2 / 8
    when: k == 1
    why: You used $w*L^2/8$, as if the greatest intensity acted over the whole span.
  spread-evenly:
    step: M_max
    is: W * L / 8
    when: k == 0.5
    why: You spread the total load evenly. More of it lies near mid-span, so the moment is greater.
  shared-equally-at-b:
    step: RB
    is: W / 2
    for: RB
    why: You shared the load equally. The heavily loaded end takes more.
  whole-load-at-b:
    step: RB
    is: W
    for: RB
    why: That is the whole load, which the two supports share.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  distributed: [{start: 0, end: L, size: w, shape: rising}]
  spans:
    - {start: 0, end: L, size: L}
diagram:
  kind: shear-and-moment
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  distributed: [{start: 0, end: L, size: w, shape: rising}]
stem: >
  A light beam AB is simply supported over a span of {{ L }}. Sand heaped on it gives a load that grows linearly from
  zero at A to {{ w }} at B.
questions:
  - ask: RB
    marks: 1
    difficulty: easy
    set: {k: 1}
    text: Find the reaction at B.
  - ask: x0
    idea: "The moment peaks where the shear force is zero, which is where the load from A adds up to the reaction there."
    marks: 2
    difficulty: medium
    set: {k: 1}
    text: Find the distance from A of the section at which the bending moment is greatest.
    mistakes:
      load-as-uniform:
        step: x0
        is: RA / w
        why: You divided the reaction by the greatest intensity, as if the load were uniform.
  - ask: M_max
    idea: "The moment peaks where the shear force is zero, which is where the load from A adds up to the reaction there."
    marks: 2
    difficulty: medium
    set: {k: 1}
    text: Find the greatest bending moment in the beam.
    mistakes:
      load-arm-from-support:
        step: M_max
        is: RA * x0 / 3
        why: You measured the arm of the triangle of load from the support, and not from the section.
      load-arm-halved:
        step: M_max
        is: RA * x0 / 2
        why: You put the load to the left of the section at the middle of that length. A triangle acts nearer its heavy end.
      load-moment-left-out:
        step: M_max
        is: RA * x0
        why: You left out the moment of the load to the left of the section.
  - id: lintel
    ask: M_max
    marks: 2
    difficulty: medium
    set: {k: 0.5}
    require: [L <= 5, 3 kN/m^2 <= w / L <= 9 kN/m^2]
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
      distributed: [{start: 0, end: L / 2, size: w, shape: rising}, {start: L / 2, end: L, size: w, shape: falling}]
      spans:
        - {start: 0, end: L, size: L}
    diagram:
      kind: shear-and-moment
      length: L
      supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
      distributed: [{start: 0, end: L / 2, size: w, shape: rising}, {start: L / 2, end: L, size: w, shape: falling}]
    stem: >
      A lintel AB is simply supported over a span of {{ L }}. The masonry on it gives a load that grows linearly from
      zero at each support to {{ w }} at mid-span.
    text: Neglecting the lintel's own weight, find the greatest bending moment in it.
    mistakes:
      load-arm-from-support:
        step: M_max
        is: RA * x0 / 3
        why: You measured the arm of the triangle of load from the support, and not from the section.
  - id: peak-intensity
    ask: w
    knowing: [RA]
    set: {k: 1}
    diagram: none
    mistakes:
      other-end:
        step: w
        is: 3 * RA / L
        why: You gave A two-thirds of the load. It is the lightly loaded end, and takes one-third.
      shared-equally:
        step: w
        is: 4 * RA / L
        why: You shared the load equally between the supports.
      as-uniform:
        step: w
        is: 2 * RA / L
        why: You treated the load as uniform.
      reaction-as-load:
        step: w
        is: RA / L
        why: You spread the one reaction evenly over the span.
      halved-twice:
        step: w
        is: 12 * RA / L
        why: You took the mean intensity and then halved again for the triangle. Halve only once.
      area-as-third:
        step: w
        is: 9 * RA / L
        why: You took the total load as $w*L/3$. The area of a triangle is $w*L/2$.
    stem: >
      A light beam AB is simply supported over a span of {{ L }}. Its load grows linearly from zero at A to $w$ per
      unit length at B.
    text: The reaction at A is {{ RA }}. Find $w$.
