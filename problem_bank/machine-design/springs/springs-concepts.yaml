id: springs-concepts
title: Concepts of springs
topic: springs
statements:
  - about: wire
    is: true
    say: The wire of a close-coiled helical spring under an axial load is mainly in torsion.
    why: The load acts at the coil radius, and twists each section with $P*D/2$.
  - about: wire
    is: false
    say: The wire of a close-coiled helical extension spring is mainly in direct tension.
    why: Whether the spring is pulled or pushed, its coils are mainly twisted.
  - about: torsion-spring
    is: true
    say: The wire of a helical torsion spring, loaded by a couple about its axis, is mainly in bending.
    why: The couple lies in the plane of each coil, and changes its curvature.
  - about: torsion-spring
    is: false
    say: The angular stiffness of a close-coiled helical torsion spring is set by the shear modulus.
    why: Its wire bends, so the stiffness is set by Young's modulus.
  - about: cut
    is: true
    say: Cutting a helical spring to half its active coils doubles its stiffness.
    why: Half as many coils deflect under the same load.
  - about: cut
    is: false
    say: Adding active coils to a helical spring, with no other change, makes it stiffer.
    why: The coils act in series, so the stiffness varies as $1/n$.
  - about: size
    is: true
    say: Doubling only the wire diameter of a close-coiled spring makes it sixteen times as stiff.
    why: The stiffness is $G*d^4/(8*D^3*n)$.
  - about: size
    is: false
    say: Doubling only the mean coil diameter of a close-coiled spring quarters its stiffness.
    why: The stiffness varies as $1/D^3$, so it falls to one eighth.
  - about: wahl
    is: true
    say: Wahl's factor allows for both the direct shear and the curvature of the wire.
    why: It corrects the stress of a straight bar in torsion for both effects.
  - about: [wahl, index]
    is: false
    say: Wahl's factor grows larger as the spring index is increased.
    why: It falls towards 1, since a larger index means a less sharply curved wire.
  - about: inside
    is: true
    say: The shear stress in a helical compression spring is greatest at the inside of the coil.
    why: There the direct shear adds to the torsional shear, and curvature raises it further.
  - about: inside
    is: false
    say: The shear stress in a helical compression spring is greatest at the outside of the coil.
    why: There the direct shear opposes the torsional shear. The peak is at the inside.
  - about: series
    is: true
    say: Two springs in series are less stiff than either spring alone.
    why: Each carries the whole load, and their deflections add.
  - about: series
    is: false
    say: Two unequal springs in series share the load in proportion to their stiffnesses.
    why: Each carries the whole load. It is springs in parallel that share it so.
  - about: energy
    is: true
    say: Under equal loads, the softer of two linear springs stores more energy.
    why: The energy is $P^2/(2*k)$.
  - about: energy
    is: false
    say: Doubling the deflection of a linear spring doubles the energy that it stores.
    why: The energy is $k*delta^2/2$, so it becomes four times as large.
  - about: nest
    is: true
    say: Concentric helical springs are wound in opposite hands so that their coils cannot interlock.
    why: Coils of opposite hand cross each other, and cannot slip in between.
  - about: nest
    is: false
    say: Two concentric springs compressed between the same plates act in series.
    why: They deflect together and their forces add, so they act in parallel.
  - about: leaf
    is: true
    say: Nipping a leaf spring evens out the stresses in its full-length and graduated leaves.
    why: It gives the full-length leaves an initial stress opposite to that from the load.
  - about: leaf
    is: false
    say: With no nip, the graduated leaves of a leaf spring are more stressed than its extra full-length leaves.
    why: The full-length leaves have the higher stress, by 50%.
  - about: surge
    is: true
    say: A valve spring may surge if a harmonic of the cam's motion meets its natural frequency.
    why: Surge is a resonance, in which waves run to and fro along the coils.
  - about: material
    is: false
    say: A helical spring becomes much stiffer if it is made of a steel of higher strength.
    why: Stiffness depends on $G$, which is nearly the same for all steels.
  - about: peening
    is: true
    say: Shot peening lengthens the fatigue life of a spring by leaving its surface in compression.
    why: Residual compression hinders the start and growth of surface cracks.
  - about: buckling
    is: false
    say: A compression spring is less likely to buckle if it is long compared with its coil diameter.
    why: A slender spring buckles as a column does, and needs a guide.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about springs is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about springs is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about springs is/are TRUE?
  - id: terms
    text: Match each term for a spring with its meaning.
    headings: [Term, Meaning]
    pairs:
      - left: Spring index
        right: Mean coil diameter over wire diameter
        why: The index $D/d$ measures how sharply the wire is curved.
      - left: Spring rate
        right: Load for unit deflection
        why: The rate is another name for the stiffness.
      - left: Solid length
        right: Length when all the coils touch
        why: The spring can shorten no further.
      - left: Surge
        right: Resonant waves along the coils
        why: It occurs when the load varies at a natural frequency of the spring.
      - left: Nip
        right: Gap between leaves before assembly
        why: Closing it pre-stresses the leaves.
      - left: Pitch
        right: Axial distance from one coil to the next
        why: It is measured between like points of the unloaded spring.
  - id: critical-point
    text: A close-coiled compression spring carries a fluctuating axial load. Where on the wire's section is the shear stress greatest?
    options:
      - {say: At the inside of the coil, is: true, why: "Direct shear adds to torsion there, and curvature raises the stress further."}
      - {say: At the outside of the coil, is: false, why: Direct shear opposes torsion there.}
      - {say: At the centre of the wire, is: false, why: The torsional stress is almost zero there.}
      - {say: At the top of the wire, is: false, why: "The two stresses are at right angles there, so they add less."}
  - id: series-energy
    text: Two springs in series carry a steady load. One is three times as stiff as the other. What share of the stored energy is in the stiffer one?
    options:
      - {say: 1/4, is: true, why: "The force is common, so the energy $F^2/(2*k)$ varies inversely as the stiffness."}
      - {say: 3/4, is: false, why: "That is the share in parallel, where the deflection is common."}
      - {say: 1/2, is: false, why: "The forces are equal, but the deflections are not."}
      - {say: 1/10, is: false, why: "The energy goes as $1/k$, and not as $1/k^2$."}
  - id: surge
    text: A valve spring surges at one engine speed. What is the cause?
    options:
      - {say: Resonance of waves along the coils, is: true, why: A harmonic of the cam's motion matches a natural frequency of the spring itself.}
      - {say: Sideways buckling of the whole spring, is: false, why: "Buckling depends on slenderness and compression, and not on speed."}
      - {say: Yielding at the inside of the coils, is: false, why: Yielding leaves a permanent set at any speed.}
      - {say: Friction between the ends and seats, is: false, why: Friction damps a vibration.}
  - id: nipping
    text: Why are the full-length leaves of a leaf spring given a different initial curvature from the graduated ones?
    options:
      - {say: To equalise the stresses at full load, is: true, why: "Without this nip, the full-length leaves are stressed 50% more than the graduated ones."}
      - {say: To raise the stiffness at full load, is: false, why: Prestress does not change the stiffness of leaves that stay in contact.}
      - {say: To remove friction between the leaves, is: false, why: The leaves still press and slide on each other.}
      - {say: To keep the leaves in line sideways, is: false, why: The centre bolt and the clips do that.}
  - id: opposite-hands
    text: Why are two concentric compression springs usually wound with opposite hands?
    options:
      - {say: To stop their coils from interlocking, is: true, why: Coils that cross cannot slip between each other.}
      - {say: To make their stiffnesses add up, is: false, why: Springs in parallel add their stiffnesses whatever their hands.}
      - {say: To make their stresses the same, is: false, why: The hand has no effect on the size of the stress.}
      - {say: To shorten their solid lengths, is: false, why: Solid length depends on the wire and the number of coils.}
