id: thermal-stress-facts
title: Facts of thermal strain and stress
topic: thermal-stress
questions:
  - id: hole
    difficulty: easy
    text: >
      A free steel plate with a round hole in it is heated uniformly. The diameter of the hole
    options:
      - {say: grows as a steel disc of that size would, is: true, why: Every length in a free body is scaled by the same factor.}
      - {say: "shrinks, as the metal expands into it", is: false, why: "The ring of metal round the hole must lengthen, so the hole grows."}
      - {say: stays as it was before the heating, is: false, why: "The rim is a line of metal, and lengthens like any other."}
      - {say: grows only if the plate is thin, is: false, why: "Free expansion is the same in every direction, whatever the thickness."}
  - id: strain-and-stress
    difficulty: easy
    text: >
      A uniform, stress-free bar fixed between rigid walls is cooled uniformly, and stays elastic. Along its axis it then has
    options:
      - {say: tensile stress and no total strain, is: true, why: "The walls keep its length, by an elastic stretch that cancels the thermal contraction."}
      - {say: compressive stress and no total strain, is: false, why: That follows heating. A cooled bar pulls on the walls.}
      - {say: no stress and a negative total strain, is: false, why: That is a free bar.}
      - {say: tensile stress and a positive total strain, is: false, why: "The elastic strain is positive, but the thermal strain cancels it."}
  - id: bimetal
    difficulty: medium
    text: >
      A straight strip is made of brass bonded on top of steel. Brass has the larger coefficient of expansion. When
      the free strip is heated, the brass lies on the
    options:
      - {say: "convex side, with a net axial compression", is: true, why: "The brass grows more, so it is outside the curve, and the steel holds it back."}
      - {say: "convex side, with a net axial tension", is: false, why: "The brass is held shorter than its free length, so its net force is a thrust."}
      - {say: "concave side, with a net axial compression", is: false, why: The layer that grows more must lie outside the curve.}
      - {say: "concave side, with a net axial tension", is: false, why: That is what happens on cooling.}
  - id: determinate
    difficulty: medium
    text: >
      One bar of a statically determinate, pin-jointed truss is heated. No load acts. This causes
    options:
      - {say: "movement of joints, but no stress", is: true, why: "Statics alone fixes the forces, and they are zero. The joints move to suit the new length."}
      - {say: stress in the heated bar only, is: false, why: A force in one bar could not be balanced at its joints.}
      - {say: stress in the adjoining bars only, is: false, why: "With no load, statics makes every bar force zero."}
      - {say: "stress in all bars, but no movement", is: false, why: Heating gives stress only where there is a redundant restraint.}
  - id: quench
    difficulty: medium
    text: >
      The surface of a thick, hot, stress-free steel block is suddenly chilled. It stays elastic and does not change
      phase. Just afterwards, the stresses parallel to the surface are
    options:
      - {say: tensile in the skin and compressive in the core, is: true, why: "The skin tries to shrink, and the hot core holds it stretched."}
      - {say: compressive in the skin and tensile in the core, is: false, why: "That follows sudden heating, or remains after a quench that causes yielding."}
      - {say: tensile in both the skin and the core, is: false, why: "With no load, the stresses on a section must balance."}
      - {say: zero in both the skin and the core, is: false, why: "The block is free, but its parts restrain one another."}
