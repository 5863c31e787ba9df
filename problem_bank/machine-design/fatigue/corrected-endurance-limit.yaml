id: corrected-endurance-limit
title: Endurance limit of a part from its correction factors
topic: fatigue
idea: "Each way in which the part differs from a polished test specimen scales the endurance limit by its own factor, so the factors multiply."
givens:
  Sut: {unit: MPa, table: steels}
  k_surface: {from: 0.68, to: 0.88, step: 0.02}
  k_size: {choose: [0.75, 0.8, 0.85, 0.9]}
  k_reliability: {choose: [0.753, 0.814, 0.868, 0.897]}
  k_load: {choose: [0.7, 0.8, 0.85]}
  k_temperature: {choose: [0.9, 0.92, 0.95]}
  k_notch: {choose: [0.5, 0.55, 0.6, 0.625, 0.65, 0.7, 0.75, 0.8]}
positive: [Sut, k_surface, k_size, k_reliability, k_load, k_temperature, k_notch]
steps:
  Se_prime:
    say: Endurance limit of the specimen
    is: specimen_endurance_limit(Sut)
    unit: MPa
  k:
    say: Product of the correction factors
    is: k_surface * k_size * k_reliability * k_load * k_temperature * k_notch
  Se:
    say: Endurance limit of the part
    is: k * Se_prime
    unit: MPa
mistakes:
  half-left-out:
    step: Se_prime
    is: Sut
    why: You applied the factors to $Sut$. They apply to the endurance limit of the specimen, which is half of it.
  divided-by-notch-factor:
    step: k
    is: k / k_notch^2
    why: You divided by the modifying factor for the notch. It is already $1/Kf$, so it multiplies.
  notch-left-out:
    step: k
    is: k / k_notch
    why: You left out the modifying factor for the notch.
  load-factor-left-out:
    step: k
    is: k / k_load
    when: k_load < 1
    why: You left out the load factor. The specimen is tested in bending, and this part is loaded axially.
  limit-as-range: {step: Se, is: Se / 2, why: "You took the endurance limit for a range of stress, and halved it. It is already an amplitude."}
  losses-added: {step: k, is: k_surface + k_size + k_reliability + k_load + k_temperature + k_notch - 5, when: k_surface + k_size + k_reliability + k_load + k_temperature + k_notch > 5.04, why: "You added up the losses that the factors stand for. Each acts on what the others leave, so the factors multiply."}
questions:
  - ask: Se
    id: axial
    marks: 1
    difficulty: medium
    text: >
      A grooved steel valve rod works hot under a completely reversed axial load. The steel has an ultimate tensile
      strength of {{ Sut }}, and the endurance limit of a rotating-beam specimen is half of this. The surface
      finish factor is {{ k_surface }}, the size factor {{ k_size }}, the reliability factor {{ k_reliability }},
      the load factor {{ k_load }} and the temperature factor {{ k_temperature }}. The modifying factor for stress
      concentration at the groove is {{ k_notch }}. Find the endurance limit of the rod, corrected for all these
      effects.
  - ask: Se
    id: bending
    marks: 1
    difficulty: easy
    set: {k_load: 1, k_temperature: 1}
    text: >
      A stepped axle rotates under a steady bending moment. Its steel has an ultimate tensile strength of
      {{ Sut }}, and the endurance limit of a rotating-beam specimen is half of this. The surface finish factor is
      {{ k_surface }}, the size factor {{ k_size }} and the reliability factor {{ k_reliability }}; the load and
      temperature factors are both 1. The modifying factor for stress concentration at the step is {{ k_notch }}.
      Find the endurance limit of the axle, corrected for all these effects.
  - id: strength-needed
    ask: Sut
    knowing: [Se]
    set: {k_load: 1, k_temperature: 1}
    mistakes:
      factors-multiplied: {step: Sut, is: 2 * Se * k_surface * k_size * k_reliability * k_notch, why: You multiplied by the factors. Going back to the specimen you must divide by them.}
    text: >
      A stepped axle needs a fully corrected endurance limit of {{ Se }}. The surface finish factor is {{ k_surface }}, the
      size factor {{ k_size }}, the reliability factor {{ k_reliability }} and the modifying factor for the step
      {{ k_notch }}. No other factor applies. A rotating-beam specimen has an endurance limit of half the ultimate
      strength. Find the least ultimate strength of the steel.
