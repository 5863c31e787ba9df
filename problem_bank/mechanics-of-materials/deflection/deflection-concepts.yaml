id: deflection-concepts
title: Concepts of beam deflection
topic: deflection
statements:
  - {about: curvature, is: true, say: The curvature of an elastic beam is its bending moment divided by its flexural rigidity., why: This is the relation $1/R = M/(E*I)$.}
  - {about: curvature, is: false, say: The slope of an elastic beam is its bending moment divided by its flexural rigidity., why: That is the curvature. The slope is its integral along the beam.}
  - {about: arc, is: true, say: A uniform elastic beam in pure bending takes the shape of a circular arc., why: A constant moment gives a constant curvature.}
  - {about: arc, is: false, say: A uniform cantilever with a point load at its free end bends into a circular arc., why: "The moment varies along it, so the curvature does too. The curve is a cubic."}
  - {about: first, is: true, say: The area of the $M/(E*I)$ diagram between two points of an unbroken beam is the change of slope between them., why: This is the first moment-area theorem.}
  - {about: first, is: false, say: The area of the $M/(E*I)$ diagram between two points of an unbroken beam is the change of deflection between them., why: It is the change of slope. A deviation from a tangent needs the moment of the area.}
  - {about: peak, is: false, say: A simply supported beam with one off-centre point load deflects most under that load., why: It deflects most between the load and mid-span.}
  - {about: peak, is: true, say: The slope of a beam that is simply supported at its ends is zero at the point where it deflects most., why: The deflection is a smooth curve with a maximum there.}
  - {about: ends, is: true, say: Both the slope and the deflection of a beam are zero at a rigidly fixed end., why: The wall prevents both turning and movement.}
  - {about: ends, is: false, say: Both the slope and the deflection of a beam must be zero at a simple support., why: A simple support prevents deflection but lets the beam turn.}
  - {about: steel, is: false, say: A beam of high-strength steel deflects much less than a like one of mild steel under the same elastic load., why: "Deflection depends on Young's modulus, which is nearly the same for all steels."}
  - {about: depth, is: true, say: Doubling the depth of a rectangular beam cuts its deflection under a given load to one eighth., why: The second moment of area goes as the cube of the depth.}
  - {about: depth, is: false, say: Doubling the width of a rectangular beam cuts its deflection under a given load to one quarter., why: "The second moment of area goes as the width, so the deflection halves."}
  - {about: length, is: true, say: Doubling the length of a cantilever makes its tip deflection under an end load eight times as large., why: The deflection is $P*L^3/(3*E*I)$.}
  - {about: length, is: false, say: "At a given load per unit length, the deflection of a simple span goes as the cube of its length.", why: "It goes as the fourth power, since the total load grows too."}
  - {about: fixing, is: true, say: Fixing both ends of a simply supported beam cuts its deflection under a central load to one quarter., why: The divisor of $P*L^3/(E*I)$ changes from 48 to 192.}
  - {about: fixing, is: false, say: A uniformly loaded beam that is fixed at both ends has its greatest bending moment at mid-span., why: "The moment is $w*L^2/12$ at the ends, and half of that at mid-span."}
  - {about: prop, is: true, say: The reactions of a propped cantilever cannot be found from the equations of statics alone., why: A condition on the deflection at the prop is needed too.}
  - {about: prop, is: false, say: A rigid and level prop at the tip of a uniformly loaded cantilever carries half of the load., why: It carries three eighths.}
  - {about: superposition, is: true, say: The small deflections of a linearly elastic beam due to separate loads may be added., why: The equation of the elastic curve is linear in the load.}
  - {about: resultant, is: false, say: A distributed load may be replaced by its resultant when the deflection of a beam is found., why: "The resultant gives a different moment diagram, and so a different curve."}
  - {about: conjugate, is: true, say: The fixed end of a real beam becomes a free end in its conjugate beam., why: Zero slope and deflection become zero shear force and moment.}
  - {about: conjugate, is: false, say: The shear force in a conjugate beam gives the deflection of the real beam., why: It gives the slope. The bending moment gives the deflection.}
  - {about: contraflexure, is: false, say: The slope of a beam is always zero at a point of contraflexure., why: It is the moment and the curvature that are zero there.}
  - {about: straight, is: true, say: A light cantilever stays straight between its only point load and its free end., why: That length has no bending moment.}
  - {about: hinge, is: true, say: The slope of a beam can change abruptly at an internal hinge., why: "The hinge keeps the deflection continuous, but lets the two sides turn separately."}
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about the deflection of beams is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about the deflection of beams is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about the deflection of beams is/are TRUE?
  - id: standard-cases
    text: >
      A uniform beam of length $L$ and flexural rigidity $E*I$ carries a total load $W$. Match each case with its greatest
      deflection.
    headings: [Case, Greatest deflection]
    pairs:
      - {left: "Cantilever, load at the free end", right: $W*L^3/(3*E*I)$, why: The moment diagram is a triangle of height $W*L$.}
      - {left: "Cantilever, uniform load", right: $W*L^3/(8*E*I)$, why: Spreading the load leaves three eighths of the deflection due to an end load.}
      - {left: "Simple span, central load", right: $W*L^3/(48*E*I)$, why: Each half is a cantilever of length $L/2$ with an end load $W/2$.}
      - {left: "Simple span, uniform load", right: $5*W*L^3/(384*E*I)$, why: Spreading the load leaves five eighths of the deflection due to a central load.}
      - {left: "Both ends fixed, central load", right: $W*L^3/(192*E*I)$, why: Fixing the ends leaves a quarter of the deflection of a simple span.}
      - {left: "Both ends fixed, uniform load", right: $W*L^3/(384*E*I)$, why: Fixing the ends leaves a fifth of the deflection of a simple span.}
