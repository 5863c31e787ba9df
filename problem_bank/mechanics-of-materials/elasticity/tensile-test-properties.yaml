id: tensile-test-properties
title: Properties from a tensile test
topic: elasticity
idea: "The results of a tensile test are all referred to the specimen's original size, whatever it becomes during the test."
tables:
  # The readings are worked back from these properties, so that each test is that of a real kind of steel.
  specimens:
    columns: {modulus: GPa, yields: MPa, ultimate: MPa, stretch: "", necking: ""}
    rows:
      - [200, 220, 380, 0.34, 0.64]
      - [205, 240, 400, 0.32, 0.62]
      - [208, 250, 420, 0.3, 0.6]
      - [202, 260, 440, 0.29, 0.58]
      - [210, 280, 480, 0.27, 0.56]
      - [198, 300, 500, 0.26, 0.54]
      - [206, 320, 540, 0.24, 0.52]
      - [203, 340, 560, 0.23, 0.48]
      - [207, 360, 600, 0.21, 0.45]
      - [200, 400, 650, 0.18, 0.42]
givens:
  modulus: {unit: GPa, table: specimens}
  yields: {unit: MPa, table: specimens}
  ultimate: {unit: MPa, table: specimens}
  stretch: {table: specimens}
  necking: {table: specimens}
  scatter: {from: 0.96, to: 1.04, step: 0.01}
  share: {from: 0.5, to: 0.8, step: 0.1}
  d: {unit: mm, choose: [10, 12, 12.5, 14, 15, 16, 18, 20, 25]}
  diameters: {choose: [4, 5, 8]}
  L: {unit: mm, is: diameters * d, step: 5}
  P_yield: {unit: kN, is: scatter * yields * circle_area(d), step: 0.5, symbol: P_y}
  P_max: {unit: kN, is: scatter * ultimate * circle_area(d), step: 0.5}
  P: {unit: kN, is: share * P_yield, step: 1}
  delta: {unit: mm, is: "axial_extension(P, L, circle_area(d), modulus)", step: 0.001}
  L_f: {unit: mm, is: L * (1 + stretch / scatter), step: 0.5}
  d_neck: {unit: mm, is: d * sqrt(1 - necking / scatter), step: 0.1}
  fos: {choose: [2, 2.5, 3, 3.5, 4]}
positive: [d, L, P, delta, P_yield, fos]
possible:
  - P <= P_yield <= P_max
  - L_f >= L
  - 0 <= d_neck <= d
steps:
  A:
    say: Original area
    is: circle_area(d)
    unit: mm^2
  sigma:
    say: Stress at the elastic reading
    is: P / A
    unit: MPa
  eps:
    say: Strain at that reading
    is: delta / L
  E:
    say: Young's modulus
    is: sigma / eps
    unit: GPa
  Syt:
    say: Yield strength
    is: P_yield / A
    unit: MPa
  Sut:
    say: The ultimate strength is the greatest load over the original area
    is: P_max / A
    unit: MPa
  sigma_safe_yield:
    say: Permissible stress, based on the yield strength
    is: Syt / fos
    unit: MPa
    symbol: sigma_safe
  sigma_safe_ultimate:
    say: Permissible stress, based on the ultimate strength
    is: Sut / fos
    unit: MPa
    symbol: sigma_safe
  elongation:
    say: Elongation, as a share of the original gauge length
    is: (L_f - L) / L
    unit: percent
  area_reduction:
    say: Reduction in area, as a share of the original area
    is: 1 - (d_neck / d)^2
    unit: percent
    symbol: reduction
mistakes:
  diameter-as-radius:
    step: A
    is: pi * d^2
    why: You used the diameter as the radius. The area is $pi*d^2/4$.
  yield-load-with-elastic-reading:
    step: sigma
    is: P_yield / A
    why: You used the yield load. The extension was read at a smaller load, and the two readings must go together.
  neck-area:
    step: A
    is: circle_area(d_neck)
    for: [Syt, Sut, sigma_safe_yield, sigma_safe_ultimate]
    why: You used the area of the neck. Engineering stresses are based on the original area.
  greatest-load-for-yield:
    step: Syt
    is: P_max / A
    why: You used the greatest load, which gives the ultimate strength and not the yield strength.
  yield-load-for-ultimate:
    step: Sut
    is: P_yield / A
    why: You used the yield load. The ultimate strength comes from the greatest load.
  over-final-length:
    step: elongation
    is: (L_f - L) / L_f
    why: You divided by the final length. Elongation is based on the original gauge length.
  area-for-length:
    step: elongation
    is: 1 - (d_neck / d)^2
    why: You found the reduction in area. Elongation comes from the gauge length.
  diameters-not-squared:
    step: area_reduction
    is: 1 - d_neck / d
    why: You found the reduction in diameter. Areas go as the squares of diameters.
  over-neck-area:
    step: area_reduction
    is: (d / d_neck)^2 - 1
    when: area_reduction < 50
    why: You divided the loss of area by the area of the neck. Divide by the original area.
  area-that-remains:
    step: area_reduction
    is: (d_neck / d)^2
    why: You found the share of the area that remains, and not the share that is lost.
  true-strain:
    step: elongation
    is: ln(L_f / L)
    why: "That is a logarithmic strain. Elongation is the extension over the original gauge length."
  diameter-for-length:
    step: elongation
    is: 1 - d_neck / d
    why: "You found the reduction in diameter. Elongation comes from the gauge length."
  difference-squared:
    step: area_reduction
    is: (1 - d_neck / d)^2
    why: "You squared the difference of the diameters. The loss of area needs the difference of their squares."
figure: {kind: tensile-specimen, diameter: d, gauge_length: L}
stem: >
  In a tensile test, a steel specimen of diameter {{ d }} and gauge length {{ L }} yields at a load of {{ P_yield }}
  and carries a greatest load of {{ P_max }}. After fracture, the gauge length is {{ L_f }} and the diameter at the
  neck is {{ d_neck }}.
questions:
  - ask: E
    marks: 1
    difficulty: easy
    decoys: [P_yield]
    stem: >
      In a tensile test, a steel specimen of diameter {{ d }} extends by {{ delta }} over a gauge length of {{ L }}
      under a load of {{ P }}. It is linearly elastic until it yields at a load of {{ P_yield }}.
    text: Find Young's modulus from these readings.
  - ask: Sut
    marks: 1
    difficulty: easy
    decoys: [L, P_yield, L_f, d_neck]
    diagram: {kind: stress-strain-curve, yield_strength: Syt, ultimate_strength: Sut}
    text: Find the ultimate tensile strength, as an engineering stress.
  - ask: sigma_safe_yield
    marks: 2
    difficulty: easy
    require: fos <= 3
    decoys: [L, P_max, L_f, d_neck]
    diagram: {kind: stress-strain-curve, yield_strength: Syt, ultimate_strength: Sut}
    text: Find the permissible tensile stress for a factor of safety of {{ fos }} on the yield strength.
  - ask: sigma_safe_ultimate
    marks: 2
    difficulty: easy
    require: fos >= 3
    decoys: [L, P_yield, L_f, d_neck]
    diagram: {kind: stress-strain-curve, yield_strength: Syt, ultimate_strength: Sut}
    text: Find the permissible tensile stress for a factor of safety of {{ fos }} on the ultimate tensile strength.
  - ask: elongation
    marks: 1
    difficulty: easy
    plausible: [5, 80]
    decoys: [d, P_yield, P_max, d_neck]
    text: Find the percentage elongation.
  - ask: area_reduction
    marks: 1
    difficulty: easy
    plausible: [5, 100]
    decoys: [L, P_yield, P_max, L_f]
    text: Find the percentage reduction in area.
