id: shaft-diameter-from-torque
title: Diameter of a solid shaft for a torque
topic: torsion
idea: "The shear stress is greatest at the surface, so the torque that a solid shaft can carry goes as its strength times $d^3$."
givens:
  T: {unit: N*m, from: 50, to: 1500, step: 10}
  steel: {table: steels, column: name}
  Ssy: {unit: MPa, table: steels}
  fos: {choose: [1.5, 2, 2.5, 3, 4]}
  n: {choose: [2, 4, 16, 32], default: 1}
positive: [T, Ssy, fos]
steps:
  tau:
    say: Permissible shear stress
    is: Ssy / fos
    unit: MPa
  d:
    say: The torque brings the surface of the shaft to this stress
    is: shaft_diameter(T, tau)
    unit: mm
mistakes:
  no-factor-of-safety:
    step: tau
    is: Ssy
    why: You worked at the yield strength itself. Divide it by the factor of safety.
  strength-halved:
    step: tau
    is: Ssy / (2 * fos)
    why: You halved the strength, but it is already the yield strength in shear.
  radius-as-diameter:
    step: d
    is: d / 2
    why: You found the radius. The diameter is twice that.
  strength-multiplied:
    step: tau
    is: Ssy * fos
    for: d
    why: You multiplied the strength by the factor of safety. Divide by it.
questions:
  - ask: d
    marks: 1
    difficulty: easy
    mistakes:
      safety-twice:
        step: tau
        is: Ssy / fos^2
        why: You applied the factor of safety to both the torque and the strength. It is used once.
      strength-converted:
        step: tau
        is: Ssy / (sqrt(3) * fos)
        why: You multiplied the strength by 0.577, but it is already the yield strength in shear.
    text: >
      The solid circular shaft of a conveyor drive carries a steady torque of {{ T }}. It is made of {{ steel }}
      with a yield strength in shear of {{ Ssy }}. For a factor of safety of {{ fos }} against yielding, find the
      least diameter of the shaft. Do not round up to a standard size.
  - id: factor-of-safety
    ask: fos
    knowing: [d]
    without: [no-factor-of-safety, radius-as-diameter, strength-multiplied]
    mistakes:
      diameter-as-radius: {step: fos, is: 8 * fos, why: You put the diameter into $2*T/(pi*r^3)$.}
      radius-as-diameter-in-stress: {step: fos, is: fos / 8, why: You put the radius into $16*T/(pi*d^3)$.}
      ratio-inverted: {step: fos, is: 1 / fos, why: You divided the stress by the strength.}
    text: >
      A solid shaft of diameter {{ d }} carries a steady torque of {{ T }}. Its yield strength in shear is {{ Ssy }}. Find
      the factor of safety against yielding.
  - id: diameter-after-change
    ask: d
    change: {T: n * T, Ssy: 2 * Ssy}
    require: n > 2
    text: >
      A solid shaft is redesigned for {{ n }} times the torque, in a steel with twice the yield strength in shear. The
      factor of safety is unchanged. By what factor is its diameter multiplied?
