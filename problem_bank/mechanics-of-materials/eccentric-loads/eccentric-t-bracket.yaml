id: eccentric-t-bracket
title: Frame of T-section under an offset pull
topic: eccentric-loads
idea: "The forces act well clear of the centroid, so the back carries a direct pull and a bending moment together."
givens:
  P: {unit: kN, from: 5, to: 40, step: 1}
  c: {unit: mm, from: 60, to: 200, step: 10}
  B: {unit: mm, from: 50, to: 100, step: 5}
  tf: {unit: mm, from: 10, to: 20, step: 2}
  H: {unit: mm, from: 70, to: 130, step: 5}
  tw: {unit: mm, from: 8, to: 16, step: 2}
positive: [B, tf, H, tw]
possible:
  - tf <= H
require:
  - 0.55 * H <= B <= H
  - tw <= tf
  - 0.9 * H <= c <= 2 * H
  - -150 <= sigma_web_tip <= -40
steps:
  hw:
    say: Depth of the web below the flange
    is: H - tf
    unit: mm
  Af:
    say: Area of the flange
    is: B * tf
    unit: mm^2
  Aw:
    say: Area of the web
    is: tw * hw
    unit: mm^2
  A:
    say: Area of the section
    is: Af + Aw
    unit: mm^2
  y_bar:
    say: Distance of the centroid from the face of the flange
    is: (Af * tf / 2 + Aw * (tf + hw / 2)) / A
    unit: mm
  If:
    say: Second moment of the flange about the centroidal axis, by the parallel-axis theorem
    is: rectangle_second_moment(B, tf) + Af * (y_bar - tf / 2)^2
    unit: mm^4
  Iw:
    say: The same for the web
    is: rectangle_second_moment(tw, hw) + Aw * (tf + hw / 2 - y_bar)^2
    unit: mm^4
  I:
    say: Second moment of area of the section
    is: If + Iw
    unit: mm^4
  M:
    say: Moment of the pull about the centroid
    is: P * (c + y_bar)
    unit: N*m
  sigma_d:
    say: Direct stress
    is: P / A
    unit: MPa
  sigma_bf:
    say: Bending tension at the face of the flange
    is: bending_stress(M, y_bar, I)
    unit: MPa
  sigma_bw:
    say: Bending compression at the tip of the web
    is: bending_stress(M, H - y_bar, I)
    unit: MPa
  sigma_flange:
    say: At the face of the flange the two stresses add
    is: sigma_d + sigma_bf
    unit: MPa
  sigma_web_tip:
    say: At the tip of the web they oppose each other
    is: sigma_d - sigma_bw
    symbol: sigma_tip
    unit: MPa
mistakes:
  centroid-at-mid-depth:
    step: y_bar
    is: H / 2
    why: You put the centroid at mid-depth. It lies nearer the flange.
  web-centroid-from-junction:
    step: y_bar
    is: (Af * tf / 2 + Aw * hw / 2) / A
    for: y_bar
    why: You measured the centroid of the web from the underside of the flange. Measure every part from the same face.
  from-the-web-tip:
    step: y_bar
    is: H - y_bar
    for: y_bar
    why: That is the distance from the tip of the web.
  no-parallel-axis-terms:
    step: I
    is: rectangle_second_moment(B, tf) + rectangle_second_moment(tw, hw)
    why: You added the second moments of the parts about their own centroids. Each also needs its parallel-axis term.
  arm-to-flange-face:
    step: M
    is: P * c
    why: You took the moment arm only as far as the flange. It runs on to the centroid of the section.
  direct-stress-left-out:
    step: sigma_d
    is: 0
    why: You left out the direct stress $P/A$.
  far-fibre-at-flange:
    step: sigma_bf
    is: bending_stress(M, H - y_bar, I)
    why: You used the distance to the tip of the web. The face of the flange is only $y_bar$ from the centroid.
  magnitudes-added:
    step: sigma_web_tip
    is: -sigma_d - sigma_bw
    why: You added the two magnitudes. At the tip of the web the direct tension relieves the bending compression.
  about-the-flange-face:
    step: I
    is: I + A * y_bar^2
    why: "You took the second moment about the face of the flange, not the centroid."
  solid-rectangle:
    step: I
    is: B * H^3 / 12
    for: I
    why: "You used the whole enclosing rectangle. The spaces beside the web are empty."
figure:
  - {kind: flanged-frame, load: P, offset: c}
  - {kind: tee-section, width: B, flange: tf, depth: H, web: tw}
diagram:
  kind: combined-stress
  direct: sigma_d
  bending: sigma_bf
  bending_bottom: sigma_bw
  top: sigma_flange
  bottom: sigma_web_tip
  top_name: flange face
  bottom_name: web tip
stem: >
  The straight back of a steel riveting yoke has a T-section at X–X, {{ H }} deep overall. The flange is {{ B }} wide
  and {{ tf }} thick, and the web is {{ tw }} thick. Two forces of {{ P }} pull the arms apart. Their line is parallel
  to the back and in the plane of the web, {{ c }} clear of the face of the flange.
questions:
  - ask: sigma_flange
    marks: 2
    difficulty: hard
    text: Find the greatest tensile stress at X–X.
  - ask: sigma_web_tip
    marks: 2
    difficulty: hard
    text: Find the normal stress at the tip of the web at X–X. Tension is positive.
  - id: section-and-stress
    difficulty: medium
    parts:
      - ask: y_bar
        marks: 1
        text: Find the distance of the centroid of the section from the face of the flange.
      - ask: I
        marks: 2
        text: Find the second moment of area of the section about its centroidal axis parallel to the flange.
      - ask: sigma_flange
        marks: 2
        text: Find the greatest tensile stress at X–X.
