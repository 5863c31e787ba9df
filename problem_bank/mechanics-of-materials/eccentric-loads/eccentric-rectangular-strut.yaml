id: eccentric-rectangular-strut
title: Rectangular strut under an eccentric thrust
topic: eccentric-loads
idea: "An offset thrust acts as a central thrust and a moment, so bending adds to the compression at one edge and opposes it at the other."
givens:
  P: {unit: kN, from: 100, to: 600, step: 10}
  b: {unit: mm, from: 100, to: 250, step: 5}
  t: {unit: mm, from: 60, to: 160, step: 5}
  e: {unit: mm, from: 8, to: 60, step: 2}
positive: [b, t]
possible:
  - e >= 0
require:
  - 1.2 * t <= b <= 2.2 * t
  - 0.05 * b <= e <= 0.35 * b
  - -120 <= sigma_near <= -15
  - sigma_far <= 30
steps:
  A:
    say: Area of the section
    is: b * t
    unit: mm^2
  sigma_d:
    say: Direct stress, which is compressive
    is: -P / A
    unit: MPa
  M:
    say: Moment of the load about the centroid
    is: P * e
    unit: N*m
  Z:
    say: Section modulus. The side $b$ lies along the offset, so it is the depth in bending
    is: rectangle_modulus(t, b)
    unit: mm^3
  sigma_b:
    say: Bending stress at either edge
    is: M / Z
    unit: MPa
  sigma_near:
    say: At the edge nearest the load, bending adds to the compression
    is: sigma_d - sigma_b
    unit: MPa
  sigma_far:
    say: At the far edge, bending is tensile
    is: sigma_d + sigma_b
    unit: MPa
  e_max:
    say: The far edge is just free of stress when $P*e/Z = P/A$. This is the middle-third rule, $b/6$
    is: kern_eccentricity(Z, A)
    unit: mm
mistakes:
  wrong-axis:
    step: Z
    is: rectangle_modulus(b, t)
    why: You bent the section about the wrong axis. The side that lies along the offset is the one to square in $Z$.
  twelve-in-modulus:
    step: Z
    is: t * b^2 / 12
    why: You divided $I$ by the whole side. The edge is $b/2$ from the centroid, so $Z = t*b^2/6$.
  offset-left-out:
    step: sigma_b
    is: 0
    why: You found the direct stress alone. An offset load also bends the strut.
  direct-stress-left-out:
    step: sigma_d
    is: 0
    why: You found the bending stress alone. The thrust also compresses the whole section by $P/A$.
  far-edge-for-near:
    step: sigma_near
    is: sigma_d + sigma_b
    why: That is the stress at the far edge. On the side of the load, both stresses are compressive.
  near-edge-for-far:
    step: sigma_far
    is: sigma_d - sigma_b
    why: That is the stress at the near edge. At the far edge, bending opposes the direct compression.
  whole-middle-third:
    step: e_max
    is: b / 3
    why: $b/3$ is the whole width of the middle third. The load may move only half of that from the axis.
  kern-of-a-circle:
    step: e_max
    is: b / 8
    why: You used the middle-quarter rule, which is for a solid circle.
  load-at-the-edge:
    step: e_max
    is: b / 2
    why: "You let the load reach the edge, which is the limit for tipping. Tension starts when it leaves the middle third."
figure:
  - {kind: eccentric-strut, load: P, offset: e, width: b}
  - {kind: eccentric-plan, width: b, depth: t, along: e}
diagram:
  kind: combined-stress
  direct: sigma_d
  bending: sigma_b
  top: sigma_near
  bottom: sigma_far
  top_name: near edge
  bottom_name: far edge
stem: >
  A short cast-iron strut under a machine bed has a solid section of {{ b }} by {{ t }}. A compressive load
  of {{ P }} acts parallel to its axis, but {{ e }} away from it. The offset is parallel to the longer side.
questions:
  - ask: sigma_near
    marks: 2
    difficulty: easy
    text: Find the normal stress at the edge nearest the load. Tension is positive.
  - ask: sigma_far
    marks: 2
    difficulty: medium
    require: abs(sigma_far) >= 0.12 * sigma_b
    text: Find the normal stress at the edge farthest from the load. Tension is positive.
  - ask: e_max
    marks: 1
    difficulty: easy
    stem: ""
    text: >
      A short masonry post has a solid section of {{ b }} by {{ t }}. A compressive load acts parallel to its axis,
      offset from it by $e$ in the direction of the longer side. Find the greatest $e$ for which no part of the
      section is in tension. Neglect the weight of the post.
  - id: offset-from-stress
    ask: e
    knowing: [sigma_near]
    marks: 2
    without: [offset-left-out, far-edge-for-near]
    mistakes:
      from-the-edge: {step: e, is: b / 2 - e, why: That is the distance from the nearer edge.}
    stem: >
      A short strut has a solid section of {{ b }} by {{ t }}. A compressive load of {{ P }} acts parallel to its axis, offset
      from it along the longer side.
    text: With tension positive, the stress at the edge nearest the load is {{ sigma_near }}. Find the offset.
  - id: wider-and-farther
    ask: sigma_b
    change: {b: 2 * b, e: 3 * e}
    figure: none
    diagram: none
    mistakes:
      as-second-moment: {step: Z, is: t * b^3 / (12 mm), why: You scaled by the second moment. The edge moves out too.}
    without: [offset-left-out]
    stem: A thrust on a short rectangular strut is offset from the axis along one side of the section.
    text: That side is doubled and the offset is trebled. By what factor is the greatest bending stress multiplied?
