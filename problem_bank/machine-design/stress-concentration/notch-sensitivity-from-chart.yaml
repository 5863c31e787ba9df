id: notch-sensitivity-from-chart
title: Notch sensitivity read from a chart
topic: stress-concentration
idea: "The sharper the fillet, the smaller the share of its theoretical rise in stress that the steel feels in fatigue."
givens:
  # Peterson's form, q = 1 / (1 + a/r), where a is a length that belongs to the steel.
  a: {unit: mm, from: 0.2, to: 0.4, step: 0.02}
  r: {unit: mm, choose: [0.5, 0.75, 1, 1.25, 1.5]}
  d: {unit: mm, from: 16, to: 30, step: 2}
  Kt: {is: 1 + 0.33 * sqrt(d / r), step: 0.05}
  Se: {unit: MPa, from: 150, to: 230, step: 10}
  M: {unit: N*m, from: 20, to: 160, step: 5}
positive: [r, d, Se, M]
possible: [Kt >= 1, a >= 0]
steps:
  q: {say: Notch sensitivity at the radius of the fillet, is: r / (r + a)}
  Kf: {say: Only the share $q$ of the theoretical rise in stress is felt in fatigue, is: "fatigue_notch_factor(Kt, q)"}
  sigma_a: {say: "Rotation reverses the bending stress, so its nominal amplitude is", is: "round_bending_stress(M, d)", unit: MPa}
  fos: {say: Factor of safety, is: Se / (Kf * sigma_a)}
mistakes:
  fully-sensitive: {step: Kf, is: Kt, why: "You used $Kt$ itself, which is right only when $q = 1$."}
  product-of-factors: {step: Kf, is: q * Kt, why: "You multiplied the whole of $Kt$ by $q$. It scales only the rise, $Kt - 1$."}
  one-not-taken: {step: Kf, is: 1 + q * Kt, why: You did not take 1 from $Kt$ before multiplying by $q$.}
  one-not-added: {step: Kf, is: q * (Kt - 1), why: That is only the rise. Add 1 to get $Kf$.}
  amplitude-halved: {step: sigma_a, is: sigma_a / 2, why: "You halved the bending stress. Rotation reverses it, so all of it is amplitude."}
figure:
  kind: drawing
  says: A chart of notch sensitivity, which rises towards 1 as the notch radius grows.
  width: 190
  height: 140
  parts:
    - kind: axes
      grid: true
      x: {text: Notch radius, unit: mm, to: 3 mm, step: 0.5 mm, divisions: 2}
      y: {text: $q$, from: 0, to: 1, step: 0.2, divisions: 2}
    - {kind: curve, over: w, from: 0 mm, to: 3 mm, y: w / (w + a)}
stem: >
  A steel shaft has a shoulder with a fillet of radius {{ r }}, whose theoretical stress concentration factor in bending is
  {{ Kt }}. The chart gives the notch sensitivity $q$ of the steel.
questions:
  - ask: Kf
    read: {q: y}
    decoys: [r]
    text: Find the fatigue stress concentration factor.
  - ask: fos
    marks: 2
    read: {q: y}
    decoys: [r]
    require: 1.2 <= fos <= 3.5
    text: >
      The smaller diameter is {{ d }}, and the shaft rotates under a bending moment of {{ M }} in a fixed plane. The
      endurance limit, corrected for everything but the fillet, is {{ Se }}. Find the factor of safety for infinite life.
