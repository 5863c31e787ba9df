id: shaft-diameter-from-torque
title: Diameter of a solid shaft for a torque
topic: torsion
givens:
  T: {unit: N*m, from: 50, to: 1500, step: 10}
  steel: {table: steels, column: name}
  Ssy: {unit: MPa, table: steels}
  fos: {choose: [1.5, 2, 2.5, 3, 4]}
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
questions:
  - ask: d
    marks: 1
    difficulty: easy
    text: >
      The solid circular shaft of a conveyor drive carries a steady torque of {{ T }}. It is made of {{ steel }}
      with a yield strength in shear of {{ Ssy }}. For a factor of safety of {{ fos }} against yielding, find the
      least diameter of the shaft. Do not round up to a standard size.
