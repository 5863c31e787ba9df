id: joints-concepts
title: Concepts of bolted, riveted and welded joints
topic: joints
statements:
  - about: share
    is: true
    say: While a preloaded joint stays closed, its bolt takes only a part of an external separating load.
    why: The rest of the load relieves the compression in the members.
  - about: share
    is: false
    say: While a preloaded joint stays closed, its bolt carries the preload plus the whole external load.
    why: The bolt gains only the share $kb/(kb + km)$ of that load.
  - about: gasket
    is: true
    say: A soft gasket between bolted flanges raises the share of the external load that the bolts take.
    why: It lowers the stiffness of the members, and so raises $kb/(kb + km)$.
  - about: gasket
    is: false
    say: Making the bolt of a closed, preloaded joint stiffer lowers the alternating force in that bolt.
    why: A stiffer bolt takes a larger share of the fluctuating load.
  - about: preload
    is: true
    say: A higher preload raises the external load at which a bolted joint begins to open.
    why: The joint opens at $Fi/(1 - C)$.
  - about: preload
    is: false
    say: A preloaded joint with elastic members opens as soon as the external load equals the preload.
    why: Part of the load stretches the bolt, so the joint opens only at $Fi/(1 - C)$.
  - about: torque
    is: true
    say: Most of the torque that tightens an ordinary bolt is spent on friction at the threads and under the nut.
    why: Only about a tenth of it goes into stretching the bolt.
  - about: torque
    is: false
    say: Lubricating the threads of a bolt lowers the preload that a given tightening torque produces.
    why: Less torque is lost to friction, so the preload rises.
  - about: shock
    is: true
    say: Turning the shank of a bolt down to the core diameter of its thread lets it absorb more shock energy.
    why: The whole length is then highly stressed, and stores more energy at the same peak force.
  - about: shock
    is: false
    say: A short bolt absorbs more elastic energy than a long one of the same section, at the same stress.
    why: At a given stress, the energy is proportional to the volume.
  - about: secondary
    is: true
    say: Under an eccentric load in the plane of a group of equal rivets, secondary shear grows with distance from the centroid.
    why: The plate turns about the centroid, so each rivet is strained in proportion to its radius.
  - about: secondary
    is: false
    say: Under an eccentric load in the plane of a rivet group, each secondary shear acts along the line to the centroid.
    why: It acts at right angles to that line.
  - about: primary
    is: true
    say: The primary shear is taken to be the same on all the equal rivets of an eccentrically loaded group.
    why: It is the load divided by the number of rivets.
  - about: tilt
    is: false
    say: When a rigid bracket tilts about its lower edge, the bolts nearest that edge carry the greatest tension.
    why: Stretch grows with distance from the edge, so the farthest bolts carry most.
  - about: efficiency
    is: true
    say: The efficiency of a riveted joint is its least strength over the strength of the solid plate.
    why: The weakest of tearing, shearing and crushing governs.
  - about: efficiency
    is: false
    say: The tearing efficiency of a single-riveted lap joint rises if larger holes are used at the same pitch.
    why: It is $1 - d/p$, which falls as the holes grow.
  - about: planes
    is: true
    say: The rivets of a butt joint with two equal cover plates are in double shear.
    why: Each is cut at both faces of the main plate.
  - about: planes
    is: false
    say: The rivets of a double-riveted lap joint between two plates are in double shear.
    why: There are two rows, but each rivet has only one shear plane.
  - about: crushing
    is: false
    say: The nominal crushing stress on a rivet is the load on it over the area of its circular cross-section.
    why: "It is taken on the projected area: diameter times plate thickness."
  - about: caulking
    is: true
    say: Caulking and fullering are used to make the riveted seams of a boiler leakproof.
    why: They press the edge of one plate tightly against the other.
  - about: throat
    is: true
    say: The throat of a flat-faced fillet weld with equal legs at a right angle is about 0.707 of the leg.
    why: It is the height of a right isosceles triangle above its hypotenuse.
  - about: throat
    is: false
    say: The size of a fillet weld with equal legs is the width of its sloping face.
    why: The size is the length of a leg.
  - about: direction
    is: true
    say: A parallel fillet weld is designed for shear on its throat.
    why: The load runs along the weld, and the throat is its narrowest section.
  - about: direction
    is: false
    say: A parallel fillet weld is designed for tension on the face where its leg meets the plate.
    why: It is designed for shear on its throat.
  - about: reinforcement
    is: false
    say: Leaving a high reinforcement on a butt weld raises its strength under a fluctuating load.
    why: The toe of the reinforcement concentrates stress. Grinding it flush improves fatigue strength.
  - about: angle
    is: true
    say: In a balanced welded joint for an angle, the parallel weld nearer the centroidal axis is the longer.
    why: The two weld forces must have equal moments about that axis.
  - about: knuckle
    is: true
    say: The pin of a knuckle joint is in double shear.
    why: It is cut on both sides of the eye.
  - about: knuckle
    is: false
    say: A knuckle joint is meant to transmit torque between two shafts that turn about one axis.
    why: It joins rods under axial load, and lets them swing about the pin.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about joints is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about joints is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about joints is/are TRUE?
  - id: areas
    text: >
      A single-riveted joint has a pitch $p$, rivets of diameter $d$ and plates of thickness $t$. Match each strength, for one
      pitch length, with the area on which it is worked out.
    headings: [Strength, Area]
    pairs:
      - {left: Tearing between the holes, right: $(p - d)*t$, why: One hole is lost from each pitch length.}
      - {left: Rivet in single shear, right: $pi*d^2/4$, why: One cross-section of the rivet is cut.}
      - {left: Rivet in double shear, right: $pi*d^2/2$, why: Two cross-sections of the rivet are cut.}
      - {left: Crushing, right: $d*t$, why: Bearing stress is taken on the projected area.}
      - {left: Solid plate in tension, right: $p*t$, why: This is the strength with which the joint is compared.}
  - id: softer-bolt
    text: A preloaded joint carries a fluctuating separating load and never opens. Which change lowers the amplitude of the force in the bolt?
    options:
      - {say: Using a longer and more slender bolt, is: true, why: "A softer bolt takes a smaller share, $kb/(kb + km)$, of the load."}
      - {say: Using a soft gasket between the flanges, is: false, why: Softer members pass a larger share of the load to the bolt.}
      - {say: Using a bolt of a stronger grade of steel, is: false, why: "Steels have almost the same modulus, so the share is unchanged."}
      - {say: Using a higher preload in the same bolt, is: false, why: "While the joint is closed, preload changes only the mean force."}
  - id: buttress-thread
    text: Which thread form is made for a heavy axial load that always acts in one direction?
    options:
      - {say: Buttress, is: true, why: "Its loaded flank is nearly square to the axis, and its sloping back gives a thick root."}
      - {say: Acme, is: false, why: "Its flanks are alike, to carry load either way."}
      - {say: Knuckle, is: false, why: Its rounded form is for rough handling and dirt.}
      - {say: Metric V, is: false, why: Its steeply inclined flanks give the high friction that a fastener needs.}
  - id: thread-designation
    text: A bolt is marked M16 × 1.5. What does the 1.5 give?
    options:
      - {say: The pitch of the thread, is: true, why: "The first number is the nominal diameter, and the second is the pitch, both in millimetres."}
      - {say: The depth of the thread, is: false, why: The depth is about 0.6 of the pitch and is not marked.}
      - {say: The grade of the steel, is: false, why: "The property class, such as 8.8, is marked separately."}
      - {say: The length in diameters, is: false, why: "The length is given separately, in millimetres."}
  - id: secondary-shear
    text: A rigid plate on equal, elastic rivets carries a couple in its own plane. The force on a rivet at a distance $r$ from the centroid of the group is
    options:
      - {say: proportional to $r$ and along the tangent, is: true, why: "The plate turns about the centroid, so each rivet is sheared along the tangent in proportion to $r$."}
      - {say: proportional to $r$ and along the radius, is: false, why: A radial force has no moment about the centroid.}
      - {say: proportional to $1/r$ and along the tangent, is: false, why: "The farthest rivets move most, so they carry most."}
      - {say: independent of $r$ and along the tangent, is: false, why: That holds only once every rivet has yielded.}
  - id: margin
    text: The plate of a riveted joint shears out between a rivet and the edge of the plate. Which change is the direct remedy?
    options:
      - {say: A wider margin, is: true, why: The area that shears out grows with the distance from the hole to the edge.}
      - {say: A wider pitch, is: false, why: That resists tearing between the holes.}
      - {say: A stronger rivet, is: false, why: "It is the plate that fails, and not the rivet."}
      - {say: A longer rivet, is: false, why: The length of the rivet adds nothing to the area that shears out.}
  - id: self-locking-efficiency
    text: A square-threaded screw is self-locking, with no collar friction. Its efficiency in raising a load must be
    options:
      - {say: less than 50%, is: true, why: "With the friction angle above the lead angle $lam$, the efficiency is below $tan(lam)/tan(2*lam)$, which is under a half."}
      - {say: exactly 50%, is: false, why: "Even on the point of overhauling, it is a little under a half."}
      - {say: from 50% to 75%, is: false, why: A screw as efficient as that runs back under its load.}
      - {say: more than 75%, is: false, why: That needs a lead angle well above the friction angle.}
