id: reversed-axial-rod-diameter
title: Diameter of a rod under a reversed axial load
topic: fatigue
idea: "A completely reversed load has no mean, so its amplitude is compared directly with the corrected endurance limit."
givens:
  P: {unit: kN, from: 20, to: 160, step: 5}
  Sut: {unit: MPa, table: steels}
  k_surface: {from: 0.7, to: 0.86, step: 0.02}
  k_size: {choose: [0.8, 0.85, 0.9]}
  k_reliability: {choose: [0.814, 0.868, 0.897]}
  k_load: {choose: [0.7, 0.8, 0.85]}
  fos: {choose: [1.5, 1.75, 2, 2.25, 2.5]}
positive: [Sut, k_surface, k_size, k_reliability, k_load, fos]
require:
  - 16 <= d <= 55
steps:
  Se_prime:
    say: Endurance limit of the specimen
    is: specimen_endurance_limit(Sut)
    unit: MPa
  Se:
    say: Endurance limit of the rod
    is: k_surface * k_size * k_reliability * k_load * Se_prime
    unit: MPa
  sigma_a:
    say: The mean stress is zero, so the permissible amplitude is
    is: Se / fos
    unit: MPa
  A:
    say: Area for the amplitude of the load
    is: abs(P) / sigma_a
    unit: mm^2
  d:
    say: Diameter of that area
    is: sqrt(4 * A / pi)
    unit: mm
mistakes:
  half-left-out:
    step: Se_prime
    is: Sut
    why: You applied the factors to $Sut$. They apply to the endurance limit of the specimen, which is half of it.
  load-factor-left-out:
    step: Se
    is: Se / k_load
    why: You left out the load factor. The specimen is tested in bending, and the rod is loaded axially.
  safety-factor-left-out:
    step: sigma_a
    is: Se
    why: You left out the factor of safety.
  factor-multiplied:
    step: sigma_a
    is: Se * fos
    for: sigma_a
    why: You multiplied the endurance limit by the factor of safety. Divide by it.
  range-as-amplitude:
    step: A
    is: 2 * A
    why: You used the whole range of the load, $2 * P$. The endurance limit is an amplitude, so use $P$.
stem: >
  The plain round steel rod of a double-acting pump carries a completely reversed axial load. The ultimate tensile
  strength is {{ Sut }}, and the endurance limit of a rotating-beam specimen is half of this. The surface finish
  factor is {{ k_surface }}, the size factor {{ k_size }}, the reliability factor {{ k_reliability }} and the load
  factor {{ k_load }}. The rod needs infinite life with a factor of safety of {{ fos }}.
questions:
  - ask: d
    marks: 2
    difficulty: medium
    figure: {kind: stress-cycle, axis: Load, high: P, low: -P}
    text: >
      The load varies from {{ P }} in tension to {{ P }} in compression, and the rod does not buckle. Find its least
      diameter, without rounding up to a standard size.
  - ask: sigma_a
    marks: 1
    difficulty: easy
    mistakes:
      limit-as-range: {step: sigma_a, is: sigma_a / 2, why: "You halved the result, as if the endurance limit were a range of stress. It is already an amplitude."}
    text: Find the permissible stress amplitude.
