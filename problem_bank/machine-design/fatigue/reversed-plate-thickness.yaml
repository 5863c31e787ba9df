id: reversed-plate-thickness
title: Thickness of a holed plate under a reversed load
topic: fatigue
idea: "A completely reversed load has no mean, so the life is infinite if the amplitude at the edge of the hole stays within the endurance limit."
tables:
  # Kt on the net section, from Heywood's formula 2 + (1 - d/w)^3.
  holes:
    columns: {share: "", Kt: ""}
    rows: [[0.15, 2.61], [0.2, 2.51], [0.25, 2.42], [0.3, 2.34], [0.4, 2.22]]
givens:
  P: {unit: kN, from: 8, to: 60, step: 2}
  w: {unit: mm, choose: [60, 80, 100, 120, 140]}
  share: {table: holes}
  d: {unit: mm, is: share * w}
  Sut: {unit: MPa, table: steels}
  k_product: {from: 0.44, to: 0.66, step: 0.02, symbol: k}
  Kt: {table: holes}
  q: {from: 0.7, to: 0.9, step: 0.05}
  fos: {choose: [1.5, 1.75, 2, 2.25, 2.5]}
positive: [w, Sut, k_product, fos]
possible:
  - 0 <= d < w
  - Kt >= 1
  - 0 <= q <= 1
require:
  - 5 mm <= t <= w / 5
steps:
  Kf:
    say: Fatigue stress concentration factor
    is: fatigue_notch_factor(Kt, q)
  Se_prime:
    say: Endurance limit of the specimen
    is: specimen_endurance_limit(Sut)
    unit: MPa
  Se:
    say: Endurance limit of the plate, as a nominal stress on the net section
    is: k_product * Se_prime / Kf
    unit: MPa
  sigma_a:
    say: The mean stress is zero, so the permissible amplitude is
    is: Se / fos
    unit: MPa
  t:
    say: The net section, $(w - d) * t$, carries the amplitude of the load
    is: abs(P) / ((w - d) * sigma_a)
    unit: mm
mistakes:
  full-notch-factor:
    step: Kf
    is: Kt
    why: You used $Kt$ itself. The notch sensitivity reduces it to $Kf = 1 + q * (Kt - 1)$.
  half-left-out:
    step: Se_prime
    is: Sut
    why: You applied the factors to $Sut$. They apply to the endurance limit of the specimen, which is half of it.
  notch-left-out:
    step: Se
    is: Se * Kf
    why: You left out the stress concentration. Divide the endurance limit by $Kf$.
  gross-section:
    step: t
    is: P / (w * sigma_a)
    why: You used the full width. The concentration factor is based on the net width, $w - d$.
  range-as-amplitude:
    step: t
    is: 2 * t
    why: You used the whole range of the load, $2 * P$. The endurance limit is an amplitude, so use $P$.
stem: >
  A flat steel link of a vibrating screen has a central hole, and carries a completely reversed axial load. The
  theoretical stress concentration factor, based on the net section, is {{ Kt }}, and the notch sensitivity is
  {{ q }}. The ultimate tensile strength is {{ Sut }}, and the endurance limit of a rotating-beam specimen is half
  of this. The surface finish, size, reliability and load factors have a product of {{ k_product }}.
questions:
  - ask: t
    marks: 2
    difficulty: medium
    figure: {kind: holed-plate, load: P, width: w, hole: d}
    diagram: {kind: stress-cycle, high: sigma_a, low: -sigma_a, axis: Nominal stress}
    text: >
      The link is {{ w }} wide, the hole has a diameter of {{ d }}, and the load has an amplitude of {{ P }}. The
      link does not buckle. Find the least thickness for infinite life with a factor of safety of {{ fos }}, without
      rounding up to a standard size.
  - ask: Se
    marks: 1
    difficulty: medium
    mistakes:
      one-not-taken-from-kt: {step: Kf, is: 1 + q * Kt, why: "You used $1 + q*Kt$. The notch sensitivity acts on $Kt - 1$."}
      limit-as-range: {step: Se, is: Se / 2, why: "You halved the result, as if the endurance limit were a range of stress. It is already an amplitude."}
    text: Find the greatest amplitude of nominal stress on the net section that the link can bear for infinite life.
