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
  - id: third-derivative
    text: >
      A uniform beam has the deflection $v$ at a distance $x$ along it. The third derivative of $v$ is proportional to
      the
    options:
      - say: shear force
        is: true
        why: The second derivative gives the moment, whose slope is the shear force.
      - say: bending moment
        is: false
        why: That goes with the second derivative.
      - say: load intensity
        is: false
        why: That goes with the fourth derivative.
      - say: slope of the beam
        is: false
        why: That is the first derivative.
  - id: guided-end
    text: >
      The unloaded end of a level beam can slide freely up and down, but cannot turn. Which two quantities are zero
      there?
    options:
      - say: Slope and shear force
        is: true
        why: The guide stops turning, and gives no vertical force.
      - say: Slope and deflection
        is: false
        why: Those are the conditions at a built-in end.
      - say: Moment and deflection
        is: false
        why: Those are the conditions at a simple support.
      - say: Moment and shear force
        is: false
        why: Those are the conditions at a free end.
  - id: stronger-steel
    text: >
      A mild steel beam is replaced by one of the same size in a steel with twice the yield strength. Both stay
      elastic. Under the same load, the deflection is
    options:
      - say: about the same
        is: true
        why: Deflection depends on Young's modulus, which is nearly the same for all such steels.
      - say: about half as much
        is: false
        why: Yield strength does not enter an elastic deflection.
      - say: about a quarter as much
        is: false
        why: Strength sets the safe load, and not the stiffness.
      - say: about twice as much
        is: false
        why: The stronger steel can bend further before it yields, but only under a greater load.
  - id: prop-sinks
    text: >
      The prop at the tip of a uniformly loaded cantilever sinks a little, but stays in contact. The prop's force and
      the size of the wall's moment, in that order,
    options:
      - say: fall and rise
        is: true
        why: The prop undoes less of the deflection, so it pushes less, and the wall takes more.
      - say: rise and fall
        is: false
        why: That happens if the prop is raised.
      - say: both fall
        is: false
        why: The moment at the wall is $w*L^2/2 - R*L$, which rises as the force $R$ falls.
      - say: stay the same
        is: false
        why: That holds for a determinate beam. This one is indeterminate.
  - id: reciprocal-points
    text: >
      A load $P$ at the tip of an elastic cantilever deflects its midpoint by $delta$. The load is removed, and $2*P$
      is applied at the midpoint. The tip then deflects by
    options:
      - say: $2*delta$
        is: true
        why: By Maxwell's reciprocal theorem, $P$ at the midpoint moves the tip by $delta$. Twice the load doubles that.
      - say: $delta$
        is: false
        why: That is for the same load $P$ at the midpoint.
      - say: $4*delta$
        is: false
        why: Deflection is proportional to the load, and not to its square.
      - say: $0.8*delta$
        is: false
        why: That is the new deflection of the midpoint of a uniform cantilever. The tip moves further.
  - id: fixed-beam-contraflexure
    text: >
      A light, uniform beam of span $L$ is built in at both ends, and carries a load at mid-span. How far from each
      wall is the nearer point of contraflexure?
    options:
      - say: $0.25*L$
        is: true
        why: The moment runs straight from $-P*L/8$ at the wall to $P*L/8$ at mid-span.
      - say: $0.21*L$
        is: false
        why: That is for a uniform load.
      - say: $0.33*L$
        is: false
        why: The end and central moments are equal in size, so the zero lies halfway between them.
      - say: $0.50*L$
        is: false
        why: The shear force changes sign there, and not the moment.
