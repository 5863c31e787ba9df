id: transverse-shear-concepts
title: Concepts of transverse shear in elastic beams
topic: transverse-shear
statements:
  - about: rectangle
    is: true
    say: By beam theory, the greatest transverse shear stress in a rectangular section is 1.5 times the mean.
    why: The stress follows a parabola, whose mean height is two thirds of its peak.
  - about: [rectangle, circle]
    is: false
    say: By beam theory, the greatest transverse shear stress in a solid circular section is 1.5 times the mean.
    why: The ratio is 4/3 for a circle. It is the rectangle that has 3/2.
  - about: circle
    is: true
    say: By beam theory, the greatest transverse shear stress in a solid circular section is 4/3 of the mean.
    why: At the neutral axis, $Q = d^3/12$ and the width is $d$, so $V*Q/(I*b)$ gives $4*V/(3*A)$.
  - about: [circle, tube]
    is: false
    say: In a thin-walled circular tube, the greatest transverse shear stress is 4/3 of the mean.
    why: It is twice the mean. The ratio 4/3 belongs to a solid circle.
  - about: [shape, rectangle, surface]
    is: true
    say: The transverse shear stress in a rectangular beam varies parabolically over the depth.
    why: The width is constant, and the first moment of the area beyond a level $y$ goes as $h^2/4 - y^2$.
  - about: [shape, surface, rectangle]
    is: false
    say: The transverse shear stress in a rectangular beam is greatest at the top and bottom faces.
    why: It is zero there and greatest at the neutral axis, which is the reverse of the bending stress.
  - about: surface
    is: true
    say: The transverse shear stress is always zero at the unloaded top face of a uniform rectangular beam.
    why: A shear stress there would need an equal one along the free face, and nothing supplies it.
  - about: location
    is: false
    say: In a beam of any cross-section, the transverse shear stress is always greatest at the neutral axis.
    why: It peaks where $Q/b$ does. In a triangle that is at mid-height, and not at the centroid.
  - about: location
    is: true
    say: Under vertical shear, the beam-theory shear stress in an upright isosceles triangle peaks at mid-height.
    why: The stress follows $Q/b$, which is greatest halfway up, above the neutral axis at a third of the height.
  - about: jump
    is: true
    say: By beam theory, the shear stress in an I-section jumps up on passing from the flange into the web.
    why: The first moment $Q$ is the same on both sides of the junction, but the width drops sharply.
  - about: [jump, web]
    is: false
    say: By beam theory, the vertical shear stress at the junction of an I-section is higher
      in the flange than in the web.
    why: The stress varies inversely as the width, so it is far higher in the thin web.
  - about: web
    is: true
    say: In an I-beam loaded in the plane of its web, the web carries most of the shear force.
    why: The stress is high and nearly uniform in the web. The flanges carry most of the bending moment.
  - about: [web, jump]
    is: false
    say: In an I-beam loaded in the plane of its web, the shear stress in the web falls to zero at the flanges.
    why: The flange already gives a large first moment $Q$, so the stress there is a good part of the peak.
  - about: cause
    is: true
    say: A uniform beam has transverse shear stress only where its bending moment varies along its length.
    why: The shear balances the change in bending stress from one section to the next. Pure bending has none.
  - about: [cause, formula]
    is: false
    say: In a uniform beam, the transverse shear stress at a section is proportional to the bending moment there.
    why: It is proportional to the shear force, which is the rate of change of the moment.
  - about: [complementary, planks]
    is: true
    say: The vertical shear stress at a point in a beam is accompanied by an equal horizontal shear stress.
    why: The moments on a small element must balance. This is why timber beams can split along the grain.
  - about: [complementary, planks]
    is: false
    say: Two loose planks, one on the other, are as stiff in bending as the same planks glued together.
    why: Glue carries the horizontal shear and stops slip. Two equal planks become four times as stiff.
  - about: formula
    is: false
    say: In the formula $tau = V*Q/(I*b)$, $Q$ is the first moment of the whole section about the neutral axis.
    why: That would be zero. $Q$ is for the part of the section beyond the level at which the stress is wanted.
  - about: span
    is: true
    say: In a long, slender rectangular cantilever with an end load, the peak bending stress
      far exceeds the peak shear stress.
    why: Their ratio is $4*L/h$, so transverse shear matters mainly in short, deep beams.
  - about: [span, cause]
    is: false
    say: Doubling the length of a cantilever with a given end load doubles its transverse shear stress.
    why: The shear force equals the load at any length. It is the bending stress that doubles.
  - about: [state, superpose]
    is: true
    say: On the neutral axis of a rectangular beam with shear force but no axial force, beam theory gives pure shear.
    why: The bending stress is zero there, so the principal stresses are equal, opposite and at 45° to the axis.
  - about: [superpose, surface, shape]
    is: false
    say: At a section of a rectangular beam, the greatest bending and shear stresses act at the same point.
    why: Bending peaks at the outer fibres and shear at the neutral axis, so the two peaks are not combined.
  - about: centre
    is: true
    say: A transverse load must pass through the shear centre if it is to bend a beam without twisting it.
    why: The shear stresses of bending have their resultant there. A load elsewhere adds a torque.
  - about: centre
    is: false
    say: The shear centre of a thin-walled channel section coincides with its centroid.
    why: The shear flows in the flanges form a couple, which puts the shear centre outside, behind the web.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about transverse shear in elastic beams is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about transverse shear in elastic beams is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about transverse shear in elastic beams is/are TRUE?
  - id: ratios
    text: >
      A beam carries a vertical shear force. Match each place with the ratio of the shear stress there, by elementary
      beam theory, to the mean shear stress on the section.
    headings: [Place, Ratio to the mean]
    pairs:
      - left: Neutral axis of a rectangle
        right: 3/2
        why: The stress in a rectangle is parabolic, and a parabola's mean is two thirds of its peak.
      - left: Neutral axis of a solid circle
        right: 4/3
        why: For a circle, $Q = d^3/12$ and $b = d$ at the neutral axis, which gives $4*V/(3*A)$.
      - left: Neutral axis of a thin circular tube
        right: "2"
        why: For a thin tube, $Q = 2*r^2*t$, $I = pi*r^3*t$ and $b = 2*t$, which gives $2*V/A$.
      - left: A quarter of the depth below the top of a rectangle
        right: 9/8
        why: Halfway from the neutral axis to the face, the parabola has three quarters of its peak of 3/2.
      - left: Top face of a rectangle
        right: "0"
        why: No area lies beyond the top face, so $Q$ is zero there.
  - id: triangle-peak
    text: >
      A beam has a solid isosceles triangular section of depth $h$, with its level base at the bottom. By beam theory,
      how far above the base is the vertical shear stress greatest?
    options:
      - say: $h/2$
        is: true
        why: At a depth $z$ below the apex, $Q/b$ is $z*(h - z)/3$, which peaks at mid-depth.
      - say: $h/3$
        is: false
        why: That is the neutral axis. $Q$ is greatest there, but $Q/b$ is not.
      - say: $2*h/3$
        is: false
        why: The stress there only equals that at the neutral axis.
      - say: $h/4$
        is: false
        why: Below mid-depth the stress falls steadily to zero at the base.
  - id: thin-tube-peak
    text: >
      A thin circular tube carries a transverse shear force. The ratio of the greatest shear stress to the mean over
      the section is
    options:
      - say: >
          2.00
        is: true
        why: With $Q = 2*r^2*t$, $I = pi*r^3*t$ and a width of $2*t$, the peak is $V/(pi*r*t)$.
      - say: >
          1.50
        is: false
        why: That is for a solid rectangle.
      - say: >
          1.33
        is: false
        why: That is for a solid circle.
      - say: >
          1.00
        is: false
        why: The stress is uniform round a thin tube in torsion, and not in transverse shear.
  - id: neutral-axis-state
    text: >
      A rectangular beam carries a shear force and a bending moment at one section, but no axial force. The state of
      stress on its neutral axis is
    options:
      - say: pure shear
        is: true
        why: The bending stress is zero there, and the shear stress is greatest.
      - say: uniaxial tension
        is: false
        why: That is the state at the outer fibre on the convex side.
      - say: equal biaxial tension
        is: false
        why: There is no normal stress on the section at the neutral axis.
      - say: zero stress
        is: false
        why: Only the bending stress vanishes there.
  - id: timber-splits
    text: >
      A short, deep timber beam is simply supported and uniformly loaded. It fails in shear by splitting along the
      grain. The split is most likely to start
    options:
      - say: at mid-depth, near a support
        is: true
        why: The shear force is greatest at the supports, and its stress peaks on the neutral axis.
      - say: at mid-depth, near mid-span
        is: false
        why: The shear force is zero at mid-span.
      - say: at the bottom, near mid-span
        is: false
        why: That is where it would fail in bending.
      - say: at the top, near a support
        is: false
        why: The shear stress is zero at the top face.
  - id: flange-flow
    text: >
      A thin-walled I-beam carries a shear force along its web. From the tip of a flange to the web, the horizontal
      shear stress in the flange
    options:
      - say: rises linearly from zero
        is: true
        why: The area beyond the cut grows linearly, and its arm stays the same.
      - say: falls linearly to zero
        is: false
        why: The stress is zero at the free tip, and not at the web.
      - say: rises as a parabola
        is: false
        why: A parabola needs an arm that changes, as in the web.
      - say: stays constant
        is: false
        why: It must be zero at the free tip, and $Q$ grows from there.
  - id: angle-shear-centre
    text: The shear centre of a thin-walled angle section lies
    options:
      - say: where the legs' centre lines meet
        is: true
        why: The shear flow in each leg runs along it, so both resultants pass through the corner.
      - say: at the centroid of the section
        is: false
        why: The forces in the legs have a moment about the centroid.
      - say: midway between the tips of the legs
        is: false
        why: The forces in the legs have a moment about that point.
      - say: at the middle of the longer leg
        is: false
        why: The force in the other leg has a moment about that point.
