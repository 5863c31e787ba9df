id: strain-measurement-concepts
title: Concepts of strain and its measurement
topic: strain-measurement
statements:
  - about: factor
    is: true
    say: The gauge factor is the fractional change in a gauge's resistance for unit strain along it.
    why: It is $delta_R/R$ divided by the strain, and is about 2 for a foil gauge.
  - about: factor
    is: false
    say: The gauge factor is the strain along a gauge for unit fractional change in its resistance.
    why: That is its reciprocal. The gauge factor is $delta_R/R$ divided by the strain.
  - about: wire
    is: true
    say: A wire whose resistivity does not change with strain has a gauge factor of $1 + 2*nu$.
    why: Its length gives the 1, and the shrinking of its area gives the $2*nu$.
  - about: semiconductor
    is: false
    say: Metal foil gauges have much higher gauge factors than semiconductor gauges.
    why: Foil gauges have about 2. Semiconductor gauges reach 100 or more, as their resistivity changes with strain.
  - about: reads
    is: false
    say: A single gauge at 45° to the $x$ axis reads the shear strain $gamma_xy$ directly.
    why: It reads the normal strain along itself, which is $(eps_x + eps_y + gamma_xy)/2$.
  - about: count
    is: true
    say: Three gauges are needed to fix the strain at a surface point whose principal directions are unknown.
    why: "There are three unknowns: $eps_x$, $eps_y$ and $gamma_xy$."
  - about: count
    is: false
    say: Two gauges at right angles give the principal strains at a surface point, however they are turned.
    why: They give no shear strain, so they suffice only if they lie along the principal directions.
  - about: invariant
    is: true
    say: The sum of the readings of two perpendicular gauges at a point does not depend on their orientation.
    why: The sum is an invariant, equal to that of the two in-plane principal strains.
  - about: delta
    is: true
    say: The mean of the three readings of a delta rosette gives the centre of Mohr's circle of strain.
    why: The three points are 120° apart on the circle, so their mean is its centre.
  - about: delta
    is: false
    say: The three gauges of a rectangular rosette are set at 0°, 60° and 120° to a reference line.
    why: That is a delta rosette. A rectangular one has gauges at 0°, 45° and 90°.
  - about: circle
    is: true
    say: Mohr's circle of strain plots half the engineering shear strain against the normal strain.
    why: It is $gamma/2$ that transforms as shear stress does.
  - about: circle
    is: false
    say: The greatest in-plane engineering shear strain equals the radius of Mohr's circle of strain.
    why: It equals the diameter, $eps_1 - eps_2$, since the circle plots $gamma/2$.
  - about: axes
    is: true
    say: In an isotropic elastic solid, the principal directions of stress and of strain coincide.
    why: Shear strain is $tau/G$, so it vanishes on the same axes as shear stress.
  - about: axes
    is: false
    say: The shear strain is greatest on an element whose edges lie along the principal directions.
    why: It is zero on that element, and greatest on one turned through 45°.
  - about: plane-stress
    is: false
    say: In a plate in plane stress, the strain through the thickness is always zero.
    why: It is $-nu*(sigma_x + sigma_y)/E$. It is the stress through the thickness that is zero.
  - about: plane-stress
    is: true
    say: An isotropic elastic plate in pure in-plane shear keeps its thickness.
    why: The thickness strain goes as $sigma_x + sigma_y$, which is zero in pure shear.
  - about: plane-strain
    is: true
    say: In elastic plane strain, the normal stress along the unstrained axis is $nu*(sigma_x + sigma_y)$.
    why: This follows from setting $eps_z = 0$ in Hooke's law.
  - about: plane-strain
    is: false
    say: In plane strain, both the normal strain and the normal stress along one axis are always zero.
    why: A stress of $nu*(sigma_x + sigma_y)$ is needed to hold that strain at zero.
  - about: model
    is: false
    say: A long dam of uniform section, held at its ends, is best modelled as being in plane stress.
    why: It cannot strain along its length, so it is in plane strain. Plane stress suits thin plates.
  - about: dummy
    is: true
    say: An unloaded dummy gauge in an adjacent arm of the bridge cancels the effect of temperature.
    why: Equal changes in adjacent arms leave a bridge in balance.
  - about: dummy
    is: false
    say: Equal rises in resistance in two adjacent arms of an equal-arm bridge give twice the output of one.
    why: Changes in adjacent arms subtract, so equal ones cancel. Those in opposite arms add.
  - about: torsion
    is: true
    say: On a round shaft in pure torsion, a gauge along the axis reads no strain.
    why: There is no normal stress along or round the shaft. The principal strains lie at 45°.
  - about: torsion
    is: false
    say: To measure the torque in a round shaft, gauges are best set along and square to its axis.
    why: Those gauges read nothing in pure torsion. They are set at 45°, along the principal strains.
  - about: rigid
    is: false
    say: A small rigid rotation of a body gives it a shear strain equal to twice the angle turned.
    why: A rigid rotation changes no right angle. The two cross derivatives of displacement cancel.
  - about: volume
    is: true
    say: For small strains, the volumetric strain is the sum of three mutually perpendicular normal strains.
    why: Products of strains are negligible, and shear changes no volume.
  - about: compatibility
    is: true
    say: The compatibility equations ensure that a strain field comes from continuous displacements.
    why: Six strains come from only three displacements, so they cannot be chosen freely.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about strain and its measurement is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about strain and its measurement is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about strain and its measurement is/are TRUE?
  - id: readings
    text: >
      A gauge lies on the surface of an isotropic elastic body, where $sigma$ is a tensile stress and $tau$ a shear
      stress. Match each case with the magnitude of the reading.
    headings: [Case, Reading]
    pairs:
      - left: Uniaxial tension, gauge along the load
        right: $sigma/E$
        why: This is Hooke's law in one direction.
      - left: Uniaxial tension, gauge across the load
        right: $nu*sigma/E$
        why: The gauge reads the lateral contraction.
      - left: Uniaxial tension, gauge at 45° to the load
        right: $(1 - nu)*sigma/(2*E)$
        why: At 45° a gauge reads the mean of the axial and lateral strains.
      - left: Equal biaxial tension, gauge in any direction
        right: $(1 - nu)*sigma/E$
        why: Each stress takes a Poisson contraction from the strain of the other.
      - left: Pure shear, gauge along a principal direction
        right: $(1 + nu)*tau/E$
        why: A tension $tau$ acts one way, and an equal compression across it.
  - id: fewest-gauges
    text: >
      Nothing is known of the principal directions at a point on a free surface. What is the least number of gauges that
      fixes the strains in that surface?
    options:
      - {say: "Three", is: true, why: "There are three unknowns: two normal strains and a shear strain."}
      - {say: "Two", is: false, why: "Two are enough only if the principal directions are known."}
      - {say: "Four", is: false, why: "A fourth gauge serves only as a check."}
      - {say: "Six", is: false, why: "Six components describe a general strain. Only three lie in the surface."}
  - id: dummy-gauge
    text: >
      An unloaded dummy gauge is put in the bridge arm next to the active gauge, on a piece of the same metal beside it.
      It serves to
    options:
      - {say: "cancel the effect of temperature", is: true, why: "Both gauges change alike with temperature, and adjacent arms subtract."}
      - {say: "double the output of the bridge", is: false, why: "That needs a second gauge under an opposite strain."}
      - {say: "cancel the effect of bending", is: false, why: "That needs a second gauge on the other face of the loaded part."}
      - {say: "measure the lateral strain", is: false, why: "The dummy carries no load, so it feels no Poisson strain."}
  - id: axial-gauge-in-torsion
    text: >
      A round shaft is in elastic pure torsion, with a surface shear strain $gamma$. A gauge bonded along its axis reads
    options:
      - {say: "zero", is: true, why: "A gauge reads only the normal strain along itself, and torsion causes none along the axis."}
      - {say: "$gamma/2$", is: false, why: "That is the size of the reading at 45° to the axis."}
      - {say: "$gamma$", is: false, why: "A gauge does not read shear strain."}
      - {say: "$2*gamma$", is: false, why: "No direction has a normal strain above half the shear strain."}
