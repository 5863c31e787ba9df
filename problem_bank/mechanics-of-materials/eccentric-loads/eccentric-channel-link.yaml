id: eccentric-channel-link
title: Size of a cast-iron link of channel section
topic: eccentric-loads
idea: "The pull misses the centroid and so bends the link, and both the stretched and the compressed face must stay within their limits."
givens:
  P: {unit: kN, from: 10, to: 80, step: 1}
  sigma_t: {unit: MPa, from: 20, to: 40, step: 2}
  sigma_c: {unit: MPa, from: 60, to: 120, step: 5}
positive: [P, sigma_t, sigma_c]
require:
  - 2.5 * sigma_t <= sigma_c <= 4 * sigma_t
steps:
  kA:
    say: Write the area as $kA*a^2$. The base gives $3*a^2$, and the two legs $8*a^2/3$
    is: 3 + 8 / 3
  ky:
    say: >
      The centroid is $ky*a$ from the outer face of the base. The centroids of the base and of the legs are $a/2$
      and $2*a$ from that face
    is: (3 * 0.5 + 8 / 3 * 2) / kA
  k1:
    say: The second moment of the base about the centroidal axis is $k1*a^4$, by the parallel-axis theorem
    is: 3 / 12 + 3 * (ky - 0.5)^2
  k2:
    say: That of the two legs, together $4*a/3$ wide, is $k2*a^4$
    is: 4 / 3 * 2^3 / 12 + 8 / 3 * (2 - ky)^2
  kI:
    say: The whole section has $I = kI*a^4$
    is: k1 + k2
  ke:
    say: The pull is $ke*a$ from the centroid
    is: ky - 0.5
  Ct:
    say: At the outer face of the base, direct and bending tension add up to $Ct*P/a^2$
    is: 1 / kA + ke * ky / kI
  Cc:
    say: At the tips of the legs, bending compression less direct tension is $Cc*P/a^2$
    is: ke * (3 - ky) / kI - 1 / kA
  a_tension:
    say: Size for the permissible tension
    is: sqrt(Ct * P / sigma_t)
    symbol: a_t
    unit: mm
  a_compression:
    say: Size for the permissible compression
    is: sqrt(Cc * P / sigma_c)
    symbol: a_c
    unit: mm
  a:
    say: The larger size meets both limits
    is: max(a_tension, a_compression)
    unit: mm
  sigma_d:
    say: Direct stress at that size
    is: P / (kA * a^2)
    unit: MPa
  sigma_base:
    say: Stress at the outer face of the base
    is: Ct * P / a^2
    unit: MPa
  sigma_tip:
    say: Stress at the tips of the legs
    is: -Cc * P / a^2
    unit: MPa
  sigma_b1:
    say: Bending tension at the outer face of the base
    is: sigma_base - sigma_d
    unit: MPa
  sigma_b2:
    say: Bending compression at the tips of the legs
    is: sigma_d - sigma_tip
    unit: MPa
mistakes:
  bending-left-out:
    step: Ct
    is: 1 / kA
    why: You allowed for the direct stress alone. The pull misses the centroid, so it also bends the link.
  direct-stress-left-out:
    step: Ct
    is: ke * ky / kI
    why: You allowed for bending alone. The direct tension $P/A$ adds to it at the base.
  arm-to-outer-face:
    step: ke
    is: ky
    why: You measured the eccentricity to the outer face of the base. The pull acts at the middle of its thickness.
  no-parallel-axis-terms:
    step: kI
    is: 3 / 12 + 4 / 3 * 2^3 / 12
    why: You added the second moments of the parts about their own centroids. Each also needs its parallel-axis term.
  smaller-size:
    step: a
    is: min(a_tension, a_compression)
    for: a
    why: You took the smaller of the two sizes. It meets one limit but breaks the other.
figure:
  - {kind: channel-link, load: P}
  - {kind: channel-section, width: 3 * a, base: a, depth: 3 * a, leg: 2 * a / 3}
diagram:
  kind: combined-stress
  direct: sigma_d
  bending: sigma_b2
  bending_bottom: sigma_b1
  top: sigma_tip
  bottom: sigma_base
  top_name: tips of legs
  bottom_name: face of base
stem: >
  A cast-iron link has a channel section at X–X, $3*a$ wide and $3*a$ deep overall. The thickness of the base is $a$,
  and that of each leg is $2*a/3$. A pull of {{ P }} acts along the link, in its plane of symmetry and at the middle of
  the thickness of the base. The permissible stresses are {{ sigma_t }} in tension and {{ sigma_c }} in compression.
questions:
  - ask: a
    marks: 2
    difficulty: hard
    text: Find the least value of $a$, without rounding up to a standard size.
