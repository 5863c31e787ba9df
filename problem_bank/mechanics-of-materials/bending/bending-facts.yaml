id: bending-facts
title: Facts of elastic and plastic bending
topic: bending
tables:
  shapes:
    columns: {shape: "", f: ""}
    rows:
      - [a solid rectangle bent about an axis parallel to a side, 1.5]
      - [a solid circle, 1.7]
      - [a solid square bent about a diagonal, 2]
      - [a very thin circular tube, 1.27]
givens:
  shape: {table: shapes}
  f: {table: shapes, told_by: shape}
questions:
  - id: shape-factor
    text: The ratio of the fully plastic moment to the moment at first yield, for {{ shape }}, is nearest to
    options:
      - {say: "1.27", is: f == 1.27, why: "A thin tube has $4*r^2*t$ over $pi*r^2*t$, which is 1.27."}
      - {say: "1.50", is: f == 1.5, why: "A rectangle has $b*h^2/4$ over $b*h^2/6$, which is 1.5."}
      - {say: "1.70", is: f == 1.7, why: "A solid circle has $d^3/6$ over $pi*d^3/32$, which is 1.70."}
      - {say: "2.00", is: f == 2, why: "A square on its corner, with diagonal $d$, has $d^3/12$ over $d^3/24$, which is 2."}
  - id: plastic-neutral-axis
    text: >
      An unsymmetrical section has one yield stress in tension and compression. When it is fully plastic in pure bending,
      its neutral axis must
    options:
      - {say: divide the area equally, is: true, why: Equal stresses on equal areas give no axial force.}
      - {say: divide the depth equally, is: false, why: The two forces would differ unless the areas were equal too.}
      - {say: pass through the centroid, is: false, why: That holds while the stress is linear over the depth.}
      - {say: pass through the shear centre, is: false, why: The shear centre concerns twisting under a transverse load.}
  - id: shape-factor-depends-on
    difficulty: easy
    text: For a beam of one elastic, perfectly plastic material, the ratio of the plastic moment to the yield moment depends on the
    options:
      - {say: form of the section, is: true, why: It is the plastic section modulus over the elastic one.}
      - {say: yield stress, is: false, why: "Both moments are in proportion to the yield stress, so it cancels."}
      - {say: length of the span, is: false, why: Both moments belong to the section alone.}
      - {say: kind of end supports, is: false, why: "Supports change the collapse load, but neither moment of the section."}
  - id: strain-beyond-yield
    text: The outer layers of a beam in pure bending have yielded. Which quantity still varies linearly over the whole depth?
    options:
      - {say: Total axial strain, is: true, why: Plane sections stay plane whatever the material does.}
      - {say: Elastic axial strain, is: false, why: "It follows the stress, which levels off in the yielded layers."}
      - {say: Plastic axial strain, is: false, why: "It is zero throughout the core, and grows only outside it."}
      - {say: Normal bending stress, is: false, why: The stress levels off in the yielded layers.}
  - id: stiffer-material
    text: >
      A steel strip and an aluminium strip of the same section are bent elastically to the same radius. They have the same
    options:
      - {say: greatest strain, is: true, why: "The strain is $y/R$, whatever the material."}
      - {say: greatest stress, is: false, why: "The stress is $E*y/R$, which is larger in the steel."}
      - {say: bending moment, is: false, why: "The moment is $E*I/R$, which is larger in the steel."}
      - {say: stored energy, is: false, why: At one curvature the energy is in proportion to $E$.}
  - id: bonded-layers
    text: A thin steel strip is bonded to the top of a deep aluminium bar, and the two bend elastically. Across the joint there is a jump in the
    options:
      - {say: bending stress, is: true, why: One strain acts on two different moduli.}
      - {say: axial strain, is: false, why: The bond makes the two faces stretch alike.}
      - {say: shear flow, is: false, why: Each face exerts an equal and opposite shear on the other.}
      - {say: axial displacement, is: false, why: The bond prevents any slip.}
  - id: pure-bending-shape
    difficulty: easy
    text: Equal and opposite end couples bend a light, uniform, elastic bar through a large angle. Its axis becomes part of a
    options:
      - {say: circle, is: true, why: The curvature $M/(E*I)$ is the same everywhere.}
      - {say: parabola, is: false, why: A parabola is only the approximation for small slopes.}
      - {say: sine curve, is: false, why: "That needs a moment in proportion to the deflection, as in a strut."}
      - {say: catenary, is: false, why: That is the shape of a hanging chain.}
  - id: square-on-its-corner
    text: >
      A square bar carries a given bending moment, with its sides level and upright. It is turned through 45° about its
      length. In the elastic range, its
    options:
      - {say: peak stress rises and curvature stays the same, is: true, why: "$I$ is unchanged, but the corner is $sqrt(2)$ times as far from the axis."}
      - {say: peak stress falls and curvature stays the same, is: false, why: The farthest fibre moves away from the neutral axis.}
      - {say: curvature rises and peak stress stays the same, is: false, why: A square has one second moment about every centroidal axis.}
      - {say: curvature falls and peak stress stays the same, is: false, why: "It is deeper, but its second moment is unchanged."}
