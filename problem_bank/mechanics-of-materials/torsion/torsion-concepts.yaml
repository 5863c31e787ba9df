id: torsion-concepts
title: Concepts of torsion
topic: torsion
statements:
  - about: [plane, warping]
    is: true
    say: Plane cross-sections of a uniform circular shaft remain plane when it is twisted.
    why: By symmetry about the axis, each section turns as a rigid disc.
  - about: [plane, warping]
    is: false
    say: Plane cross-sections of a solid square bar remain plane when it is twisted with its ends unrestrained.
    why: A square section warps out of its plane, so the formula for circular shafts does not apply to it.
  - about: distribution
    is: true
    say: In elastic torsion of a circular shaft, the shear stress is proportional to the radius.
    why: Radii stay straight, so the shear strain, and with it the stress, grows linearly with radius.
  - about: distribution
    is: false
    say: In elastic torsion of a solid circular shaft, the shear stress is greatest on the axis.
    why: It is $T*r/J$, which is zero on the axis and greatest at the surface.
  - about: [distribution, bore]
    is: false
    say: In a hollow circular shaft under elastic torsion, the shear stress is zero at the bore.
    why: The stress is proportional to radius, so at the bore it is $d_i/d_o$ times that at the outside.
  - about: diameter
    is: true
    say: Doubling the diameter of a solid shaft lets it carry eight times the torque at the same peak shear stress.
    why: The polar section modulus is $pi*d^3/16$, so strength goes as the cube of the diameter.
  - about: diameter
    is: false
    say: Doubling the diameter of a solid elastic shaft makes it eight times as stiff in torsion.
    why: "Stiffness goes as $J$, and so as the fourth power of the diameter: sixteen times."
  - about: [rigidity, material]
    is: true
    say: The torsional rigidity of a circular shaft is its shear modulus times its polar second moment of area.
    why: $G*J$ is the torque that gives unit twist in unit length.
  - about: [modulus, diameter]
    is: false
    say: The polar section modulus of a solid circular shaft of diameter $d$ is $pi*d^3/32$.
    why: That is the section modulus in bending. The polar one is twice as large, $pi*d^3/16$.
  - about: material
    is: true
    say: Under equal torques, elastic steel and aluminium shafts of the same size have the same peak shear stress.
    why: The stress $T*r/J$ holds no property of the material. The aluminium shaft merely twists more.
  - about: [material, rigidity]
    is: false
    say: A steel shaft of given size twists much less under the same elastic torque if a stronger steel is used.
    why: The twist is $T*L/(G*J)$, and all steels have nearly the same shear modulus.
  - about: length
    is: false
    say: Under a given torque, the peak shear stress in a uniform circular shaft is proportional to its length.
    why: The angle of twist grows with length. The stress depends on the torque and the section.
  - about: hollow
    is: true
    say: A hollow circular shaft is stronger in torsion than a solid one of the same material, length and weight.
    why: Its material lies at a larger radius, where it is more fully stressed and has a longer lever arm.
  - about: hollow
    is: false
    say: A hollow circular shaft is stronger in torsion than a solid one of the same material and outer diameter.
    why: Boring out the core lowers $J$. The hollow shaft is stronger for its weight, not for its diameter.
  - about: [hollow, bore]
    is: true
    say: Boring a solid shaft to half its outer diameter lowers its elastic torque capacity by only 6.25%.
    why: The capacity has the factor $1 - (d_i/d_o)^4$, which is 15/16. A quarter of the weight is saved.
  - about: series
    is: true
    say: Two shafts joined end to end, and loaded only by torques at the outer ends, carry the same torque.
    why: Equilibrium gives one torque at every section. In series it is the angles of twist that add.
  - about: series
    is: false
    say: The torsional stiffness of two shafts joined in series is the sum of their separate stiffnesses.
    why: Their twists add, so the reciprocals of stiffness add. The pair is less stiff than either shaft.
  - about: parallel
    is: true
    say: An elastic sleeve and core that twist together share a torque in proportion to their torsional rigidities.
    why: They have the same twist in unit length, so each carries that twist times its own $G*J$.
  - about: parallel
    is: false
    say: When a uniform shaft fixed at both ends is twisted at a point off centre, the longer part takes more torque.
    why: Both parts twist through one angle, so the shorter, stiffer part takes more.
  - about: [fracture, principal]
    is: true
    say: A round bar of a brittle material breaks in torsion along a helix at about 45° to its axis.
    why: Pure shear has its greatest tension at 45°, and a brittle material parts across that tension.
  - about: [fracture, principal]
    is: false
    say: A circular shaft in pure torsion has no normal stress on any plane through a point on its surface.
    why: Planes at 45° to the axis carry tension and compression, each as large as the shear stress.
  - about: power
    is: true
    say: For the same power and allowable shear stress, a faster solid shaft can have a smaller diameter.
    why: Torque is power over angular speed, so the faster shaft carries less torque.
  - about: corners
    is: false
    say: In a solid rectangular bar under elastic torsion, the shear stress is greatest at the corners.
    why: It is zero at the corners, where two free faces meet, and greatest at the middle of the long sides.
  - about: slit
    is: true
    say: Slitting a thin circular tube along its length greatly lowers its torsional stiffness.
    why: The shear flow can no longer run round the tube, and must turn back within the thin wall.
  - about: criteria
    is: true
    say: A solid shaft sized for both shear stress and twist always needs the larger of the two diameters.
    why: Stress and twist both fall as the diameter grows, so the larger one meets both limits.
  - about: longitudinal
    is: false
    say: In a twisted circular shaft, shear stress acts on the cross-sections but not on planes that contain the axis.
    why: They carry a complementary shear equal to that on the cross-section, which splits a twisted wooden rod.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about torsion is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about torsion is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about torsion is/are TRUE?
  - id: quantities
    text: >
      A uniform circular shaft of length $L$, outer radius $R$, polar second moment of area $J$ and shear modulus $G$
      carries a torque $T$ elastically. Match each quantity with its expression.
    headings: [Quantity, Expression]
    pairs:
      - left: Polar section modulus
        right: $J/R$
        why: The polar section modulus is the torque for unit peak shear stress.
      - left: Greatest shear stress
        right: $T*R/J$
        why: The shear stress grows linearly with radius, and peaks at the surface.
      - left: Angle of twist
        right: $T*L/(G*J)$
        why: The twist in unit length is the torque over the rigidity $G*J$.
      - left: Torque for unit angle of twist
        right: $G*J/L$
        why: This is the torsional stiffness, which falls as the shaft gets longer.
      - left: Strain energy
        right: $T^2*L/(2*G*J)$
        why: The energy is half the torque times the angle of twist.
      - left: Greatest shear strain
        right: $T*R/(G*J)$
        why: The strain is the greatest shear stress divided by $G$.
  - id: chalk-fracture
    text: >
      A round stick of chalk is twisted until it breaks. The fracture follows
    options:
      - {say: "a helix at 45° to the axis", is: true, why: "A brittle material parts across the greatest tension, which lies at 45° in pure shear."}
      - {say: "a plane square to the axis", is: false, why: "That is how a ductile bar fails, by shear on its cross-section."}
      - {say: "a plane that contains the axis", is: false, why: "Timber splits that way, because it is weak in shear along its grain."}
      - {say: "a cone at 45° to the axis", is: false, why: "A cup and cone belongs to a ductile bar in tension."}
  - id: rectangle-greatest-shear
    text: >
      A solid bar of oblong rectangular section is twisted elastically, and is free to warp. The shear stress is
      greatest at
    options:
      - {say: "the middle of the long sides", is: true, why: "The stress peaks at the points of the boundary that are nearest the centre."}
      - {say: "the middle of the short sides", is: false, why: "The stress has a lesser peak there."}
      - {say: "the corners of the section", is: false, why: "Two free faces meet at a corner, so the shear stress there is zero."}
      - {say: "the centre of the section", is: false, why: "The shear stress is zero on the axis of twist."}
  - id: bonded-sleeve
    text: >
      A steel core is bonded inside an aluminium sleeve, and the two are twisted elastically together. At the interface,
      the two metals have the same
    options:
      - {say: "shear strain", is: true, why: "They share one twist per unit length, and there one radius."}
      - {say: "shear stress", is: false, why: "The strains are equal, so the stress jumps in the ratio of the shear moduli."}
      - {say: "strain energy density", is: false, why: "It is $G*gamma^2/2$, so at one strain the steel stores more."}
      - {say: "principal stress", is: false, why: "In pure shear it equals the shear stress, which jumps."}
  - id: stiffest-section
    text: >
      Four thin-walled steel bars have the same length, wall thickness and weight. Which section is the stiffest in
      torsion?
    options:
      - {say: "A closed circle", is: true, why: "The stiffness goes as the square of the enclosed area, and a circle encloses the most."}
      - {say: "A closed square", is: false, why: "A square encloses less area than a circle of the same perimeter."}
      - {say: "A slit circle", is: false, why: "A slit stops the shear from flowing round the tube. It twists like a flat strip."}
      - {say: "An I-section", is: false, why: "It is stiff in bending. Being open, it is very flexible in torsion."}
  - id: stronger-steel
    text: >
      A mild steel shaft is replaced by one of the same size in a much stronger steel, with the same shear modulus.
      Under the same torque, both stay elastic. Which quantity changes?
    options:
      - {say: "The factor of safety", is: true, why: "The stress is the same, but the strength is higher."}
      - {say: "The angle of twist", is: false, why: "The twist rests on the shear modulus, not on the strength."}
      - {say: "The greatest shear stress", is: false, why: "The stress rests only on the torque and the section."}
      - {say: "The stored strain energy", is: false, why: "It is half the torque times the twist, and neither changes."}
