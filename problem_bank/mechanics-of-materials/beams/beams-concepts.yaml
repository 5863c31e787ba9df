id: beams-concepts
title: Concepts of shear force and bending moment
topic: beams
statements:
  - about: slope
    is: true
    say: In a beam loaded only by transverse forces, the slope of the bending moment diagram is the shear force.
    why: Moment balance of a short length shows that the moment changes by $V$ times that length.
  - about: slope
    is: false
    say: In a beam loaded only by transverse forces, the slope of the shear force diagram is the bending moment.
    why: It is the other way round. The slope of the shear force diagram gives the intensity of the load.
  - about: area
    is: true
    say: >
      Between two sections with no couple between them, the change in moment is the area of the shear force diagram.
    why: The shear force is the slope of the moment diagram, so its integral is the change in moment.
  - about: area
    is: false
    say: Between any two sections of a beam, the change in shear force is the area of the bending moment diagram.
    why: The change in shear force is the load between the sections.
  - about: uniform
    is: true
    say: Under a uniformly distributed load, the bending moment diagram is a parabola.
    why: The shear force is linear, and the moment is its integral.
  - about: uniform
    is: false
    say: Under a uniformly distributed load, the shear force diagram is a parabola.
    why: The shear force changes at a constant rate, so its diagram is straight.
  - about: triangle
    is: true
    say: Under a linearly varying load, the bending moment diagram is a cubic curve.
    why: Each integration raises the degree by one, from load to shear force to moment.
  - about: triangle
    is: false
    say: Under a linearly varying load, the shear force diagram is a cubic curve.
    why: It is a parabola. The bending moment is the cubic.
  - about: point
    is: true
    say: At a point load within a span, the bending moment diagram has a sudden change of slope.
    why: The slope is the shear force, which jumps by the load.
  - about: point
    is: false
    say: At a point load within a span, the bending moment jumps from one value to another.
    why: The shear force jumps. The moment is continuous, with a corner.
  - about: couple
    is: true
    say: Where a concentrated couple acts on a span, the shear force is the same on both sides.
    why: A couple has no resultant force. Only the bending moment jumps.
  - about: couple
    is: false
    say: Where a concentrated couple acts on a span, the shear force changes suddenly.
    why: A couple has no resultant force. It is the bending moment that jumps.
  - about: contraflexure
    is: true
    say: At a point of contraflexure, the bending moment changes sign.
    why: The beam passes there from sagging to hogging.
  - about: contraflexure
    is: false
    say: At a point of contraflexure, the shear force must be zero.
    why: The moment is zero there. Its slope, the shear force, need not be.
  - about: [simple, contraflexure]
    is: false
    say: A beam simply supported at its ends has two points of contraflexure under a uniform load.
    why: It sags along its whole span, so the moment never changes sign.
  - about: hinge
    is: true
    say: An internal hinge can transmit a shear force but no bending moment.
    why: The two parts turn freely about the pin, but cannot slide past each other.
  - about: hinge
    is: false
    say: Both the shear force and the bending moment must be zero at an internal hinge.
    why: Only the moment must be zero. The pin passes a force from one part to the other.
  - about: pure
    is: true
    say: A cantilever loaded only by a couple at its free end has no shear force at any section.
    why: The wall supplies only a couple, so the beam is in pure bending.
  - about: pure
    is: false
    say: In a cantilever loaded only by a couple at its free end, the moment grows linearly towards the wall.
    why: There is no shear force, so the moment is the same at every section.
  - about: position
    is: true
    say: The reactions of a simple beam to a single couple do not depend on where along it the couple acts.
    why: They are equal and opposite, and each is the couple divided by the span.
  - about: peak
    is: false
    say: The greatest bending moment in a cantilever always occurs where the shear force is zero.
    why: Under downward loads both are greatest at the wall.
  - about: determinate
    is: true
    say: The bending moments in a statically determinate beam under given loads do not depend on its material.
    why: Equilibrium alone fixes the reactions and the moments.
  - about: determinate
    is: false
    say: Under the same applied loads, a stiffer simply supported beam has a smaller greatest bending moment.
    why: Equilibrium alone fixes the moments. Stiffness changes only the deflection.
  - about: centre
    is: true
    say: A transverse load through the shear centre bends a beam without twisting it.
    why: The shear stresses of bending have their resultant through that point.
  - about: centre
    is: false
    say: A transverse load through the centroid bends a beam of any section without twisting it.
    why: The load must pass through the shear centre, which for a channel is not the centroid.
  - about: channel
    is: true
    say: The shear centre of a thin channel lies outside the web, on the side away from the flanges.
    why: The forces in the flanges form a couple, which shifts the resultant shear to that side.
  - about: channel
    is: false
    say: The shear centre of a thin channel lies on its axis of symmetry, between the web and the centroid.
    why: It lies on that axis, but beyond the web, on the side away from the flanges.
  - about: angle
    is: true
    say: The shear centre of a thin angle section is where the centre lines of its legs meet.
    why: The shear force in each leg passes through that point.
  - about: resultant
    is: false
    say: Replacing a distributed load by its resultant leaves the whole bending moment diagram unchanged.
    why: It keeps the reactions of a determinate span, but changes the moments within the loaded length.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about beams is TRUE?
  - id: one-false
    types: mcq
    difficulty: easy
    find: false
    text: Which one of the following statements about beams is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about beams is/are TRUE?
  - id: diagram-shapes
    text: Match each load on a light cantilever with the shape of its bending moment diagram.
    headings: [Load, Bending moment diagram]
    pairs:
      - left: Couple at the free end
        right: Level straight line
        why: There is no shear force, so the moment does not change.
      - left: Transverse force at the free end
        right: Sloping straight line
        why: The shear force is constant, so the moment changes at a constant rate.
      - left: Uniform load over the whole length
        right: Second-degree parabola
        why: The shear force is linear, and the moment is its integral.
      - left: Triangular load over the whole length
        right: Cubic curve
        why: The shear force is a parabola, and the moment is its integral.
  - id: greatest-moments
    text: >
      Each light beam has a length $L$, and the greatest intensity of its load is $w$. Match each with the magnitude
      of its greatest bending moment.
    headings: [Beam and load, Greatest moment]
    pairs:
      - left: Cantilever, uniform load
        right: $w*L^2/2$
        why: The resultant $w*L$ acts at $L/2$ from the wall.
      - left: Cantilever, triangular load that is zero at the wall
        right: $w*L^2/3$
        why: The resultant $w*L/2$ acts at $2*L/3$ from the wall.
      - left: Cantilever, triangular load that is zero at the tip
        right: $w*L^2/6$
        why: The resultant $w*L/2$ acts at $L/3$ from the wall.
      - left: Simply supported, uniform load
        right: $w*L^2/8$
        why: At mid-span a reaction gives $w*L^2/4$, and the load on that half takes back half of this.
      - left: Simply supported, triangular load that peaks at mid-span
        right: $w*L^2/12$
        why: A reaction $w*L/4$ acts at $L/2$ from mid-span, and an equal load at $L/6$.
  - id: cubic-moment
    text: Along part of a beam the bending moment is a cubic in $x$. The distributed load there
    options:
      - say: varies linearly
        is: true
        why: The load is minus the second derivative of the moment, so its degree is two less.
      - say: is uniform
        is: false
        why: A uniform load gives a moment of the second degree.
      - say: varies as a parabola
        is: false
        why: It is the shear force that varies as a parabola.
      - say: is zero
        is: false
        why: With no load, the moment is linear.
  - id: area-of-shear
    text: No couple acts between two sections of a beam. The area of the shear force diagram between them equals the
    options:
      - say: change in bending moment
        is: true
        why: The shear force is the slope of the bending moment diagram.
      - say: total load between them
        is: false
        why: The total load is the change in the shear force, and not its area.
      - say: change in the beam's slope
        is: false
        why: That is the area of the $M/(E*I)$ diagram.
      - say: greatest bending moment
        is: false
        why: The area gives only the difference between the two moments.
  - id: at-a-hinge
    text: An unloaded, frictionless hinge joins two parts of a beam. Which quantity may change suddenly across it?
    options:
      - say: The slope
        is: true
        why: The two parts can turn freely against each other.
      - say: The deflection
        is: false
        why: The pin keeps the two ends together.
      - say: The shear force
        is: false
        why: The pin passes the shear force on, and no load acts there.
      - say: The bending moment
        is: false
        why: The moment is zero on both sides.
  - id: three-rollers
    text: >
      A straight, level beam rests on three rollers, each of which gives a vertical reaction. For general loads in its
      plane it is
    options:
      - say: unstable
        is: true
        why: The reactions are all parallel, so nothing resists a force along the beam.
      - say: stable and determinate
        is: false
        why: Three reactions suffice only if they are neither parallel nor concurrent.
      - say: stable, with one redundant
        is: false
        why: One reaction is redundant for vertical loads, but the beam can still roll away.
      - say: stable, with two redundants
        is: false
        why: Nothing holds the beam along its length.
  - id: four-point-bending
    figure:
      kind: drawing
      says: A simply supported beam with two equal loads, placed symmetrically.
      height: 60
      parts:
        - {kind: line, points: [[0, 0], [10, 0]], member: true}
        - {kind: support, at: [0, 0], type: pin}
        - {kind: support, at: [10, 0], type: roller}
        - {kind: force, at: [3, 0], text: $P$}
        - {kind: force, at: [7, 0], text: $P$}
    text: A light beam carries two equal loads at equal distances from its supports. Between the loads it has
    options:
      - say: a constant moment and no shear force
        is: true
        why: Each reaction cancels the nearer load, and leaves only a couple.
      - say: a constant shear force and no moment
        is: false
        why: A shear force would make the moment change along the beam.
      - say: a constant moment and shear force, neither zero
        is: false
        why: A constant moment has zero slope, so the shear force is zero.
      - say: a moment that peaks at mid-span
        is: false
        why: A peak needs a load there.
  - id: spring-for-roller
    text: >
      The roller of a simply supported beam is replaced by a vertical spring. Deflections stay small. Under the same
      vertical loads, the greatest bending moment
    options:
      - say: stays the same
        is: true
        why: The beam is determinate, so statics alone fixes its reactions and moments.
      - say: becomes smaller
        is: false
        why: The spring only tilts the beam. It must still give the same reaction.
      - say: becomes larger
        is: false
        why: The spring gives the same reaction as the roller did.
      - say: changes its sign
        is: false
        why: The beam tilts as a rigid body, and still sags.
