id: elasticity-concepts
title: Concepts of elasticity and columns
topic: elasticity
statements:
  - about: count
    is: true
    say: An isotropic linear elastic material has only two independent elastic constants.
    why: Any two of $E$, $G$, $K$ and $nu$ fix the others, through $E = 2*G*(1 + nu)$ and $E = 3*K*(1 - 2*nu)$.
  - about: [count, shear-modulus]
    is: false
    say: Young's modulus, the shear modulus and Poisson's ratio of an isotropic solid are independent.
    why: They are tied by $E = 2*G*(1 + nu)$, so any two give the third.
  - about: [count, shear-modulus]
    is: true
    say: An isotropic material with a Poisson's ratio of 0.25 has a shear modulus 0.4 times its Young's modulus.
    why: $G = E/(2*(1 + nu))$, and the divisor is 2.5.
  - about: shear-modulus
    is: false
    say: The shear modulus of an isotropic metal such as steel is greater than its Young's modulus.
    why: $G = E/(2*(1 + nu))$, which is about 0.38 of $E$ when $nu$ is 0.3.
  - about: [count, bulk]
    is: true
    say: The bulk modulus of an isotropic material equals its Young's modulus when Poisson's ratio is 1/3.
    why: $E = 3*K*(1 - 2*nu)$, and the bracket is then 1/3.
  - about: [bulk, incompressible]
    is: false
    say: The bulk modulus of an isotropic solid of given Young's modulus tends to zero as Poisson's ratio nears 0.5.
    why: $K = E/(3*(1 - 2*nu))$ grows without limit, since the material becomes incompressible.
  - about: [incompressible, volume]
    is: true
    say: An isotropic material with a Poisson's ratio of 0.5 keeps its volume under small elastic strains.
    why: The volumetric strain has the factor $1 - 2*nu$, which is then zero. Rubber comes close to this.
  - about: [incompressible, volume]
    is: false
    say: A steel bar stretched within its elastic range thins just enough to keep its volume unchanged.
    why: Its volumetric strain is $eps*(1 - 2*nu)$. With $nu$ near 0.3, the volume grows.
  - about: [volume, sum]
    is: true
    say: For small strains, the volumetric strain is the sum of three mutually perpendicular normal strains.
    why: Each edge of a small cube grows by its own strain, and the products of strains are negligible.
  - about: [sum, shear-volume]
    is: false
    say: A small pure shear strain changes the volume of an isotropic elastic element.
    why: "Its principal strains are equal and opposite, so they cancel: the shape changes but the volume does not."
  - about: poisson
    is: false
    say: Poisson's ratio is the magnitude of the axial strain divided by that of the lateral strain.
    why: It is the lateral strain over the axial strain in uniaxial stress, about 0.3 for steel.
  - about: [poisson, lateral]
    is: true
    say: An elastic body can have a normal strain in a direction in which it has no normal stress.
    why: A bar in simple tension contracts sideways by Poisson's effect, with no lateral stress.
  - about: lateral
    is: false
    say: A thin steel plate in plane stress has no strain through its thickness, whatever the in-plane stresses.
    why: The stress through the thickness is zero, but the strain is $-nu*(sigma_x + sigma_y)/E$.
  - about: thermal
    is: true
    say: A uniformly heated homogeneous bar that is free to expand has no thermal stress.
    why: Thermal stress arises when expansion is prevented. Free expansion gives strain without stress.
  - about: thermal
    is: false
    say: The thermal stress in a heated uniform bar held between rigid walls is proportional to its length.
    why: The prevented strain is the same at any length, so the elastic stress is $E*alpha*Delta_T$.
  - about: true-stress
    is: true
    say: In a tensile test, the true stress exceeds the engineering stress once the specimen has thinned.
    why: True stress divides the load by the current area, which is less than the original area.
  - about: [true-stress, ultimate]
    is: false
    say: The ultimate tensile strength of mild steel is the load at fracture divided by the area of the neck.
    why: It is the greatest load divided by the original area. The load falls before fracture.
  - about: [ultimate, necking]
    is: true
    say: A mild steel tensile specimen begins to neck at about the greatest load that it carries.
    why: From that point, strain hardening can no longer make up for the loss of area.
  - about: [necking, hooke]
    is: false
    say: In a tensile test on mild steel, Hooke's law holds right up to the ultimate tensile strength.
    why: It holds up to the proportional limit. Yielding and strain hardening come before the ultimate strength.
  - about: proof
    is: true
    say: The 0.2% proof stress is the stress that leaves a permanent strain of 0.002.
    why: It is found with a line parallel to the elastic one, and serves where there is no distinct yield point.
  - about: proof
    is: false
    say: The 0.2% proof stress of an alloy is the stress at which its total strain is 0.002.
    why: The 0.002 is the plastic strain left after unloading. The total includes the elastic strain too.
  - about: [unloading, hooke]
    is: true
    say: A steel bar that is loaded past yield unloads along a line nearly parallel to its first elastic line.
    why: The elastic strain is recovered, with the same modulus, and the plastic strain stays as a permanent set.
  - about: gauge
    is: false
    say: The percentage elongation of a mild steel specimen at fracture is independent of the gauge length.
    why: Much of the stretch is in the neck, so a shorter gauge length gives a larger percentage.
  - about: ends
    is: true
    say: Fixing both ends of a pin-ended column, with no sway, makes its Euler load four times as large.
    why: The effective length is halved, and the load varies inversely as its square.
  - about: ends
    is: false
    say: A column fixed at one end and free at the other has half the Euler load that it has with pinned ends.
    why: Its effective length is doubled, so it has a quarter of the load.
  - about: [ends, length]
    is: false
    say: Doubling the length of a slender pin-ended column, with no change of section, halves its Euler load.
    why: The load is $pi^2*E*I/L^2$, so it falls to a quarter.
  - about: [axis, slenderness]
    is: true
    say: A slender column with ball-jointed ends buckles about its axis of least second moment of area.
    why: The Euler load is proportional to $I$, so the weakest axis reaches it first.
  - about: strength
    is: false
    say: The Euler buckling load of a slender column is proportional to the yield strength of its material.
    why: Euler buckling is elastic. Young's modulus is the one property of the material that enters.
  - about: [short, strength]
    is: true
    say: Euler's formula overestimates the failure load of a short, stocky steel column.
    why: Such a column yields before the stress can reach Euler's critical value.
  - about: slenderness
    is: false
    say: The slenderness ratio of a column is its effective length divided by its greatest radius of gyration.
    why: The least radius of gyration is used, since it gives the lowest buckling stress.
  - about: tube
    is: true
    say: A round tube has a higher Euler load than a solid round bar of the same area, length, material and ends.
    why: Its material lies further from the axis, so its second moment of area is larger.
  - about: bar-stiffness
    is: true
    say: Doubling both the length and the diameter of an elastic tie rod halves its extension under a given load.
    why: The extension is $P*L/(A*E)$. The length doubles, but the area becomes four times as large.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about elasticity and columns is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about elasticity and columns is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about elasticity and columns is/are TRUE?
  - id: constants
    text: Match each quantity with the ratio that defines it, taking magnitudes in the linear elastic range.
    headings: [Quantity, Ratio]
    pairs:
      - left: Young's modulus
        right: Axial stress to axial strain in simple tension
        why: Young's modulus is the slope of the straight part of the tensile curve.
      - left: Modulus of rigidity
        right: Shear stress to shear strain
        why: The modulus of rigidity, or shear modulus, measures resistance to a change of shape.
      - left: Bulk modulus
        right: Hydrostatic pressure to volumetric strain
        why: The bulk modulus measures resistance to a change of volume.
      - left: Poisson's ratio
        right: Lateral strain to axial strain in simple tension
        why: Poisson's ratio compares two strains, and so has no unit.
      - left: Axial stiffness of a bar
        right: Axial load to extension
        why: Axial stiffness is $A*E/L$, and so depends on the bar's size as well as its material.
  - id: columns
    text: >
      A slender column of length $L$, pinned at both ends, has the Euler load $P$. Match each column of the same
      material and section with its Euler load. No fixed or pinned end can move sideways.
    headings: [Column, Euler load]
    pairs:
      - left: Length $L$, both ends fixed
        right: $4*P$
        why: Two fixed ends halve the effective length, and the load varies inversely as its square.
      - left: Length $L$, one end fixed and one free
        right: $P/4$
        why: A fixed-free column acts as half of a pin-ended one of length $2*L$.
      - left: Length $L$, one end fixed and one pinned
        right: About $2*P$
        why: A fixed-pinned column has an effective length of about $0.7*L$.
      - left: Length $2*L$, both ends fixed
        right: $P$
        why: Fixing both ends of a length $2*L$ brings its effective length back to $L$.
      - left: Length $3*L$, both ends pinned
        right: $P/9$
        why: Three times the length gives a ninth of the load.
