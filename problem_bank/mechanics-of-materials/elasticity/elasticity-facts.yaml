id: elasticity-facts
title: Facts of stress, strain and the elastic constants
topic: elasticity
questions:
  - id: incompressible
    difficulty: easy
    text: >
      An isotropic elastic solid keeps its volume under every state of stress. The ratio of its Young's modulus to its
      shear modulus is
    options:
      - {say: "3", is: true, why: "No change of volume means $nu$ = 0.5, and $E/G = 2*(1 + nu)$."}
      - {say: "2", is: false, why: "That needs $nu$ = 0, as in cork, which does change its volume."}
      - {say: "2.6", is: false, why: "That needs $nu$ = 0.3, as in steel, which does change its volume."}
      - {say: "1.5", is: false, why: That is $1 + nu$. The ratio is twice that.}
  - id: orthotropic
    difficulty: easy
    text: >
      How many independent elastic constants has a linearly elastic, orthotropic solid in three dimensions?
    options:
      - {say: "9", is: true, why: "It has three Young's moduli, three shear moduli and three Poisson's ratios."}
      - {say: "2", is: false, why: That is for an isotropic solid.}
      - {say: "5", is: false, why: That is for a solid that is isotropic in one plane.}
      - {say: "21", is: false, why: That is for a solid with no symmetry at all.}
  - id: pure-shear
    difficulty: medium
    text: >
      A small element of an isotropic elastic solid is put in pure shear. To first order, it changes
    options:
      - {say: its shape but not its volume, is: true, why: "The normal stresses add up to zero, so there is no volumetric strain, but its right angles change."}
      - {say: its volume but not its shape, is: false, why: That is the effect of an all-round pressure.}
      - {say: both its shape and its volume, is: false, why: "The change of volume follows the sum of the normal stresses, which is zero."}
      - {say: neither its shape nor its volume, is: false, why: "Shear strain is a change of angle, and so of shape."}
  - id: pulled-rod
    difficulty: medium
    text: >
      A steel rod is pulled along its axis, within its elastic range. What happens to its diameter and its volume?
    options:
      - {say: The diameter falls and the volume rises, is: true, why: "The volumetric strain is $eps*(1 - 2*nu)$ for an axial strain $eps$, and $nu$ is about 0.3."}
      - {say: The diameter falls and the volume stays the same, is: false, why: "The volume is constant only if $nu$ = 0.5, or in plastic flow."}
      - {say: The diameter falls and the volume falls, is: false, why: That would need $nu$ above 0.5.}
      - {say: The diameter stays the same and the volume rises, is: false, why: That would need $nu$ = 0.}
  - id: series-and-parallel
    difficulty: easy
    text: >
      A steel rod is bonded inside a copper tube of a different area, and they are pressed along their axis between
      rigid plates. Which quantity must be the same in both?
    options:
      - {say: Axial strain, is: true, why: "The plates shorten both by the same amount, over the same length."}
      - {say: Axial stress, is: false, why: "With equal strains, the stresses are in the ratio of the moduli."}
      - {say: Axial force, is: false, why: The forces are in the ratio of $A*E$. Equal forces belong to bars in series.}
      - {say: Energy per unit volume, is: false, why: "With equal strains, it is in the ratio of the moduli."}
  - id: cone
    difficulty: hard
    text: >
      A solid cone hangs from its base, with its apex down. A uniform bar of the same length and metal hangs beside
      it. Under their own weights, the extension of the cone over that of the bar is
    options:
      - {say: "1/3", is: true, why: "The weight below a section is a third of that of a cylinder on the same section, so every stress is a third as large."}
      - {say: "1/6", is: false, why: "The cone stretches by $w*L^2/(6*E)$, but the bar stretches by $w*L^2/(2*E)$."}
      - {say: "1/2", is: false, why: "That would hold for a flat triangular plate, whose area grows linearly."}
      - {say: "1", is: false, why: "The area does cancel, but the way in which it varies does not."}
  - id: mixed-claims
    types: msq
    text: Which of the following statements is/are TRUE of isotropic, linearly elastic solids?
    statements:
      - {about: pressure, is: true, say: An all-round pressure gives no shear stress on any plane., why: "The principal stresses are equal, so Mohr's circles shrink to a point."}
      - {about: pressure, is: false, say: An all-round pressure changes the angles of a cube., why: It strains every direction equally.}
      - {about: volume, is: true, say: A steel bar in axial compression loses volume., why: The volumetric strain is $eps*(1 - 2*nu)$ for an axial strain $eps$.}
      - {about: volume, is: false, say: A steel bar in axial tension keeps its volume., why: That needs a Poisson's ratio of 0.5.}
      - {about: failure, is: true, say: The greatest normal stress is a fair guide to brittle fracture in tension., why: A brittle solid parts across the greatest tension.}
      - {about: failure, is: false, say: The greatest shear stress is the best guide to brittle fracture in tension., why: It is a guide to the yielding of ductile metals.}
      - {about: beam, is: true, say: A length of beam with no shear force can still be curved by its loads., why: A uniform bending moment bends it to a circular arc.}
      - {about: beam, is: false, say: A length of beam with no shear force has no bending stress., why: "Its bending moment is uniform, but need not be zero."}
      - {about: axes, is: true, say: The principal directions of stress and of strain coincide., why: A plane with no shear stress has no shear strain.}
      - {about: axes, is: false, say: A direction with no normal stress can have no normal strain., why: Stresses across it strain it by Poisson's effect.}
