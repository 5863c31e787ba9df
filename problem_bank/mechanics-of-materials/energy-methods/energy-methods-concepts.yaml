id: energy-methods-concepts
title: Concepts of strain energy and impact
topic: energy-methods
statements:
  - {about: square, is: true, say: Doubling the load on a linearly elastic bar makes its strain energy four times as large., why: The force and the extension both double.}
  - {about: square, is: false, say: The strain energy of a linearly elastic beam is directly proportional to the load on it., why: It is proportional to the square of the load.}
  - {about: [add, square], is: false, say: The strain energy due to two axial pulls on a bar is the sum of the energies due to each alone., why: The square of the total force also has a cross term.}
  - {about: add, is: true, say: The strain energies of tension and of torsion in an elastic round bar may be added., why: Neither load does work through the movement that the other causes.}
  - {about: order, is: true, say: The final strain energy of a linearly elastic frame does not depend on the order of loading., why: It depends only on the final state of stress.}
  - {about: sign, is: false, say: The strain energy stored in an elastic bar is negative when the bar is in compression., why: "It goes as the square of the force, and so is positive."}
  - {about: work, is: true, say: A load applied gradually to a linear spring does work equal to half its final value times its travel., why: The work is the triangle under the line of load against deflection.}
  - {about: castigliano, is: true, say: "In a linear structure, the derivative of strain energy with respect to a force is the deflection along it.", why: This is Castigliano's theorem.}
  - {about: castigliano, is: false, say: "In a linear structure, the derivative of strain energy with respect to a couple is the deflection under it.", why: It is the rotation at the couple.}
  - {about: dummy, is: false, say: Castigliano's theorem cannot be used to find the deflection of a point at which no load acts., why: "A dummy load is put there, and set to zero after differentiating."}
  - {about: dummy, is: true, say: A dummy load in Castigliano's method is set to zero after differentiating., why: It serves only to give a derivative at the point of interest.}
  - {about: redundant, is: true, say: The redundant reaction at a rigid prop makes the strain energy of a linear beam a minimum., why: "The prop does not move, so the derivative of the energy with respect to its reaction is zero."}
  - {about: redundant, is: false, say: Energy methods give the deflections of statically determinate structures only., why: They also give the redundant reactions and deflections of indeterminate ones.}
  - {about: sudden, is: true, say: A suddenly applied load causes twice the peak elastic stress of the same load applied gradually., why: "It acts in full through the whole movement, and so overshoots to twice the static deflection."}
  - {about: sudden, is: false, say: A suddenly applied load stores twice the peak strain energy of the same load applied gradually., why: "The stress doubles, so the energy is four times as large."}
  - {about: impact, is: true, say: A longer rod of the same section and material has a lower stress under the same falling weight., why: It has more volume in which to store the energy.}
  - {about: impact, is: false, say: A stiffer support lowers the peak force that a given falling weight exerts on it., why: "A stiffer support stops the weight in a shorter distance, with a larger force."}
  - {about: modulus, is: false, say: The peak elastic stress in a rod struck by a falling weight does not depend on Young's modulus., why: "A higher modulus gives a smaller static extension, and so a larger impact factor."}
  - {about: modulus, is: true, say: "At equal elastic stress, aluminium stores more energy per unit volume than steel.", why: "The energy is $sigma^2/(2*E)$, and aluminium has the lower modulus."}
  - {about: bolt, is: true, say: Turning a bolt's shank down to the root diameter of its thread lets it absorb more energy elastically., why: "The greatest load is unchanged, and the shank stretches more under it."}
  - {about: bolt, is: false, say: A deep groove in a tie bar raises the energy that the bar can absorb before it yields., why: "The groove yields at a lower load, while the rest of the bar is only lightly stressed."}
  - {about: maxwell, is: true, say: "In a linear beam, a load at A deflects B as much as the same load at B deflects A.", why: This is Maxwell's reciprocal theorem.}
  - {about: shear, is: false, say: Most of the strain energy of a long and slender cantilever with an end load is due to transverse shear., why: Bending stores nearly all of it. Shear matters in short and deep beams.}
  - {about: weight, is: false, say: A bar that hangs under its own weight stores half the energy that it would with that weight at its foot., why: "It stores a third, since the energy follows the square of a tension that grows linearly."}
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about strain energy and impact is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about strain energy and impact is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about strain energy and impact is/are TRUE?
  - id: energies
    text: >
      A uniform, linearly elastic beam has length $L$ and flexural rigidity $E*I$. Match each case with its strain energy
      of bending. Each point load is $P$, and each uniformly distributed load totals $P$.
    headings: [Case, Strain energy]
    pairs:
      - {left: "Cantilever, load at the free end", right: $P^2*L^3/(6*E*I)$, why: It is half the load times $P*L^3/(3*E*I)$.}
      - {left: "Simple span, central load", right: $P^2*L^3/(96*E*I)$, why: It is half the load times $P*L^3/(48*E*I)$.}
      - {left: "Both ends fixed, central load", right: $P^2*L^3/(384*E*I)$, why: It is half the load times $P*L^3/(192*E*I)$.}
      - {left: "Cantilever, uniform load", right: $P^2*L^3/(40*E*I)$, why: The moment is $P*x^2/(2*L)$ at $x$ from the free end.}
      - {left: "Simple span, uniform load", right: $P^2*L^3/(240*E*I)$, why: The moment is $P*x*(L - x)/(2*L)$ at $x$ from a support.}
