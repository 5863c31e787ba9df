id: offset-link-depth
title: Depth of a link where it is offset from the pull
topic: eccentric-loads
idea: "A central pull stresses a section evenly, but a pull along its edge also bends it, and so needs a much deeper section."
givens:
  P: {unit: kN, from: 20, to: 150, step: 2}
  sigma: {unit: MPa, from: 60, to: 110, step: 5}
  ratio: {choose: [2, 2.5, 3, 3.5, 4], symbol: k}
positive: [P, sigma, ratio]
require:
  - 10 <= t <= 30
steps:
  t_min:
    say: Where the pull is central, the stress is uniform over an area $ratio*t^2$, with $ratio = b/t$
    is: sqrt(P / (ratio * sigma))
    unit: mm
  t:
    say: Next whole millimetre
    is: t_min
    stock: 1
    unit: mm
  b:
    say: Depth where the pull is central
    is: ratio * t
    exact: true
    unit: mm
  b1:
    say: >
      In the offset part the pull is $b1/2$ from the centroid. Bending adds $3*P/(t*b1)$ to the direct stress
      $P/(t*b1)$ at the loaded edge, so
    is: 4 * P / (t * sigma)
    unit: mm
  sigma_d:
    say: Direct stress in the offset part
    is: P / (t * b1)
    unit: MPa
  sigma_b:
    say: Bending stress in the offset part
    is: 3 * sigma_d
    unit: MPa
  sigma_near:
    say: Stress at the loaded edge
    is: sigma_d + sigma_b
    unit: MPa
  sigma_far:
    say: Stress at the other edge
    is: sigma_d - sigma_b
    unit: MPa
mistakes:
  square-section:
    step: t_min
    is: sqrt(P / sigma)
    for: t
    why: You took the area as $t^2$. The section is $t$ by $ratio*t$.
  ratio-squared:
    step: t_min
    is: sqrt(P / sigma) / ratio
    for: t
    why: You divided by $ratio$ after taking the square root. The area is $ratio*t^2$, so $ratio$ belongs under the root.
  rounded-down:
    step: t
    is: t - 1 mm
    why: You rounded the thickness down, which overstresses the link. A size is always rounded up.
  direct-stress-left-out:
    step: b1
    is: 3 * P / (t * sigma)
    why: You allowed for bending alone. The direct stress acts at the same edge.
  bending-left-out:
    step: b1
    is: P / (t * sigma)
    why: You allowed for the direct stress alone. A pull along one edge also bends the link.
  arm-of-whole-depth:
    step: b1
    is: 7 * P / (t * sigma)
    why: You took the whole depth as the moment arm. The centroid is only $b1/2$ from the edge.
  depth-given:
    step: t
    is: ratio * t
    for: t
    why: "That is the depth $b$ of the section, not its thickness."
figure: {kind: offset-link, load: P, depth: b, offset_depth: b1}
diagram:
  kind: combined-stress
  direct: sigma_d
  bending: sigma_b
  top: sigma_near
  bottom: sigma_far
  top_name: loaded edge
  bottom_name: other edge
stem: >
  A link cut from steel plate of thickness $t$ carries a pull of {{ P }}. Its tensile stress must not exceed {{ sigma }}.
  Near its ends the pull is central, and the section is $t$ by $b$, with $b$ = {{ ratio }}$t$. The plate is the thinnest, in
  whole millimetres, that makes this section safe. Neglect the pin holes and stress concentration.
questions:
  - ask: t
    idea: "Near the ends the pull passes through the centroid, so the stress is uniform and only the area matters."
    marks: 1
    difficulty: easy
    figure: {kind: rectangle-section, width: t, depth: b}
    diagram: none
    text: Find the thickness.
  - ask: b1
    marks: 2
    difficulty: hard
    text: >
      To clear a shaft, the middle of the link lies wholly to one side of the line of the pull, which runs along its
      upper edge. Find $t$ first, and hence the least depth $b1$ of the middle part. Do not round $b1$ up.
  - id: thickness-and-depth
    difficulty: medium
    text: >
      To clear a shaft, the middle of the link lies wholly to one side of the line of the pull, which runs along its
      upper edge.
    parts:
      - ask: t
        marks: 1
        text: Find the thickness.
      - ask: b1
        marks: 2
        text: Find the least depth $b1$ of the offset part, without rounding up to a standard size.
