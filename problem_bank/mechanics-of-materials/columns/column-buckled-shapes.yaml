id: column-buckled-shapes
title: Buckled shapes and facts of columns
topic: columns
idea: "A column buckles first in the gentlest curve that its supports allow."
tables:
  ends:
    columns: {ends: "", C: ""}
    rows:
      - [fixed at its foot and free at its top, 0.25]
      - [pinned at both ends, 1]
      - [fixed at its foot and pinned at its top, 2]
      - [fixed at both ends, 4]
givens:
  ends: {table: ends}
  C: {table: ends, told_by: ends}
  u: {is: C / 8}
steps:
  v:
    say: >
      A fixed end neither moves nor turns, and a pinned end only turns. The end factor $C$ is 1/4 for fixed-free ends, 1 for
      pinned, 2 for fixed-pinned and 4 for fixed. At $u$ times the height, the deflection is in proportion to
    is: >
      1 - cos(pi * u / 2) if C < 1 else (sin(pi * u) if C == 1 else
      ((sin(4.4934 * u) / 4.4934 - cos(4.4934 * u) + 1 - u) / 1.4 if C == 2 else (1 - cos(2 * pi * u)) / 2))
    since: false
questions:
  - id: first-mode
    text: A slender, upright column is {{ ends }}. Which shows its shape at the lowest buckling load? The supports are not drawn.
    mistakes:
      free-top: {step: v, is: 1 - cos(pi * u / 2), when: C != 0.25, why: "That top has swayed, so it is free."}
      both-pinned: {step: v, is: sin(pi * u), when: C != 1, why: "That foot has turned, so it is pinned."}
      both-fixed: {step: v, is: (1 - cos(2 * pi * u)) / 2, when: C != 4, why: "Neither end has turned there, so both are fixed."}
      second-mode: {step: v, is: sin(2 * pi * u), why: That is the second mode of a pin-ended column.}
    draw:
      kind: drawing
      says: A buckled column beside its original straight line.
      width: 80
      height: 100
      parts:
        - {kind: line, points: [[0, 0], [0, 1]], pen: hidden}
        - {kind: line, points: [[-0.3, 0], [0.3, 0]], pen: thin}
        - {kind: curve, over: u, from: 0, to: 1, x: 0.25 * v, y: u}
  - id: effective-length
    difficulty: easy
    text: A slender column of length $L$ is {{ ends }}. Its theoretical effective length is nearest to
    options:
      - {say: $0.5*L$, is: C == 4, why: "With both ends fixed, the points of zero moment are half the length apart."}
      - {say: $0.7*L$, is: C == 2, why: "With one end fixed and one pinned, the moment is zero at about 0.7 of the length from the pin."}
      - {say: $1.0*L$, is: C == 1, why: A pin-ended column bends in one half-wave.}
      - {say: $2.0*L$, is: C < 1, why: A fixed-free column bends in half of a half-wave.}
  - id: greatest-moment
    text: A slender, upright column is {{ ends }}. When it has just buckled, the size of the bending moment is greatest
    require: [C != 2]
    options:
      - {say: at the foot only, is: C < 1, why: In a fixed-free column the load is farthest from the axis at the foot.}
      - {say: at mid-height only, is: C == 1, why: "In a pin-ended column the moment is the load times the deflection, which peaks at mid-height."}
      - {say: at the ends and mid-height, is: C == 4, why: "With both ends fixed the shape is a whole cosine wave, with three equal peaks of curvature."}
      - {say: at the top only, is: false, why: "A free or pinned top has no moment, and a fixed one has the same as the foot."}
  - id: stronger-steel
    difficulty: easy
    text: A long mild-steel strut is replaced by one of the same size in a steel with twice the yield strength. The Euler load is
    options:
      - {say: almost unchanged, is: true, why: "It depends on Young's modulus, which is nearly the same for all steels."}
      - {say: about doubled, is: false, why: That holds for the crushing load of a short block.}
      - {say: about quadrupled, is: false, why: The yield strength is not in Euler's formula.}
      - {say: roughly halved, is: false, why: "A stronger steel may be less ductile, but it is no less stiff."}
  - id: best-section
    text: Four long, pin-ended struts have the same material, length and area. Which section gives the greatest Euler load?
    options:
      - {say: A thin circular tube, is: true, why: Its material lies far from every centroidal axis.}
      - {say: A solid circle, is: false, why: Its material is packed close to the axis.}
      - {say: A solid square, is: false, why: It is only about 5% better than a solid circle.}
      - {say: A thin flat strip, is: false, why: It buckles about its very weak axis.}
  - id: angle-section
    text: A long strut of equal-angle section has ball joints at both ends. It buckles by bending about the centroidal axis that is
    options:
      - {say: square to its line of symmetry, is: true, why: That is the principal axis with the least second moment.}
      - {say: along its line of symmetry, is: false, why: That is the principal axis with the greatest second moment.}
      - {say: parallel to one of its legs, is: false, why: "That is not a principal axis, so its second moment is not the least."}
      - {say: along the length of the strut, is: false, why: Turning about that axis is twisting.}
  - id: sway-frame
    marks: 2
    text: >
      Two identical columns of height $L$ are fixed at their feet and rigidly joined to a rigid beam. The beam is free to sway
      sideways, and the columns are equally loaded. For buckling in the plane of the frame, their effective length is
    options:
      - {say: $1.0*L$, is: true, why: "Each top sways without turning, so the moment is zero at mid-height. Each half is a cantilever of length $L/2$."}
      - {say: $0.5*L$, is: false, why: That needs the beam to be held against sway.}
      - {say: $0.7*L$, is: false, why: That is for a top that is pinned and held against sway.}
      - {say: $2.0*L$, is: false, why: That is for a beam that is only pinned to the columns.}
  - id: initial-bow
    text: A slender, elastic, pin-ended strut is slightly bowed before it is loaded. As the thrust rises from zero, the bow
    options:
      - {say: "grows from the start, ever faster", is: true, why: "It is multiplied by $1/(1 - P/P_cr)$, where $P_cr$ is the Euler load."}
      - {say: grows in proportion to the thrust, is: false, why: "The arm of the thrust grows too, so the bow grows faster than that."}
      - {say: stays fixed until the Euler load, is: false, why: Only a perfectly straight strut has no moment below its Euler load.}
      - {say: shrinks until the strut is straight, is: false, why: A pull would straighten it. A thrust bends it further.}
  - id: spring-at-the-top
    text: >
      A slender column is fixed at its foot. Its top can turn freely, and is held sideways by a spring. As the spring is made
      very stiff, the buckling load
    options:
      - {say: tends to the fixed-pinned value, is: true, why: A rigid spring stops the top from swaying but not from turning.}
      - {say: tends to the fixed-fixed value, is: false, why: The spring does not stop the top from turning.}
      - {say: stays at the fixed-free value, is: false, why: That is the load with no spring at all.}
      - {say: goes on rising without a limit, is: false, why: "That holds for a rigid bar. A flexible column can bow between its ends."}
