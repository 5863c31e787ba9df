id: mohr-circle-of-a-loaded-part
title: Where Mohr's circle lies for a loaded part
topic: principal-stresses
tables:
  parts:
    columns: {part: "", case: ""}
    rows:
      - [on the surface of a round shaft in pure torsion, 1]
      - [at mid-depth on the side of a rectangular cantilever under a vertical end load, 1]
      - [on the surface of a rod in simple tension, 2]
      - [on the top face of a beam in pure sagging, 2]
      - [on the outer surface of a thin sphere under internal pressure, 3]
      - [on the face of a sheet that is pulled equally in two perpendicular directions, 3]
      - [on the outer surface of a thin closed cylinder under internal pressure, 4]
      - ["on the face of a sheet that is pulled in two perpendicular directions, one twice as hard as the other", 4]
givens:
  part: {table: parts}
  case: {table: parts, told_by: part}
questions:
  - id: where-the-circle-lies
    text: >
      A point lies {{ part }}. Mohr's circle for the two principal stresses in the plane of the surface there
    options:
      - {say: "is centred on the origin", is: "case == 1", why: "That is pure shear, as in torsion or on the neutral axis of a beam."}
      - {say: "passes through the origin", is: "case == 2", why: "That is a uniaxial stress, as in a tie or in pure bending."}
      - {say: "shrinks to a single point", is: "case == 3", why: "That needs equal stresses both ways, as in a sphere."}
      - {say: "misses the $tau$ axis, but is not a point", is: "case == 4", why: "That needs unequal stresses of one sign, as in a closed cylinder."}
