id: brakes-clutches-concepts
title: Concepts of brakes and clutches
topic: brakes-clutches
statements:
  - about: wear
    is: true
    say: Under uniform wear, the pressure on a clutch plate is greatest at its inner radius.
    why: Wear goes as $p*r$, so the pressure varies inversely as the radius.
  - about: wear
    is: false
    say: Under uniform wear, the pressure on a clutch plate is proportional to the radius.
    why: It is inversely proportional, since $p*r$ is constant.
  - about: theory
    is: true
    say: For one axial force, uniform wear predicts less clutch torque than uniform pressure.
    why: Its friction radius, the mean radius, is the smaller of the two.
  - about: theory
    is: false
    say: For one axial force, uniform pressure gives the safer estimate of a clutch's torque.
    why: It predicts the larger torque, so uniform wear is the safer assumption.
  - about: age
    is: false
    say: Uniform pressure describes a well-worn clutch lining better than uniform wear does.
    why: Uniform pressure suits a new lining. A lining that has run in wears uniformly.
  - about: discs
    is: true
    say: A clutch with five alternating driving and driven discs has four pairs of rubbing surfaces.
    why: There is one pair between each disc and the next.
  - about: discs
    is: false
    say: In a multi-plate clutch the axial force is shared equally among the pairs of surfaces.
    why: The discs are in series, so every pair carries the whole force.
  - about: cone
    is: true
    say: >
      For one axial force and friction radius, a cone clutch carries more torque than one flat face of the same
      lining.
    why: Wedge action raises the normal force to $W/sin(alpha)$.
  - about: cone
    is: false
    say: Making the semi-angle of a cone clutch smaller makes the clutch easier to disengage.
    why: A slender cone wedges, and sticks if $tan(alpha)$ is less than $mu$.
  - about: centrifugal
    is: true
    say: A centrifugal clutch lets a motor gain speed before it takes up its load.
    why: Springs hold the shoes clear of the drum until a set speed.
  - about: centrifugal
    is: false
    say: The torque capacity of an engaged centrifugal clutch is proportional to its speed.
    why: It varies as $omega^2 - omega0^2$, where $omega0$ is the speed at first contact.
  - about: energising
    is: true
    say: A brake is self-energising when the moment of friction helps to apply it.
    why: Less force is then needed for the same torque.
  - about: [energising, locking]
    is: false
    say: Every self-energising brake is also self-locking, whatever its proportions.
    why: It locks only if the help from friction is so great that no applied force is needed.
  - about: locking
    is: true
    say: A self-locking brake, once in contact, needs no applied force to hold its drum.
    why: The moment of friction alone keeps it applied, as in a back-stop.
  - about: block
    is: true
    say: A short-shoe brake pivoted on the line of its friction force brakes equally in both senses.
    why: Friction then has no moment about the pivot.
  - about: block
    is: false
    say: A single block brake puts no transverse load on the shaft of its drum.
    why: Its normal force and friction both load the shaft. Two opposed shoes relieve it.
  - about: simple
    is: true
    say: For one torque, a band brake needs least force with its lever on the slack end.
    why: For one torque, the force is less by the ratio of the tensions.
  - about: simple
    is: false
    say: With one end of its band anchored, a brake gives one torque in both senses for one lever force.
    why: Reversal exchanges the tight and slack ends, and changes the torque by the factor $exp(mu*theta)$.
  - about: differential
    is: true
    say: A differential band brake can be self-locking in one sense of rotation and not in the other.
    why: Whether it locks depends on which end of the band is tight.
  - about: pressure
    is: false
    say: The pressure between a brake band and its drum is the same all round the arc of contact.
    why: It is proportional to the tension, and so greatest at the tight end.
  - about: ratio
    is: false
    say: For a given wrap and friction, a larger drum raises the ratio of tensions in a brake band.
    why: The ratio is $exp(mu*theta)$, which does not depend on the radius.
  - about: energy
    is: true
    say: Stopping a rotor from twice the speed puts four times as much heat into its brake.
    why: Kinetic energy grows as the square of the speed.
  - about: engagement
    is: false
    say: When a friction clutch couples two free rotors, their total kinetic energy is conserved.
    why: Angular momentum is conserved. Slip turns some of the energy into heat.
  - about: wet
    is: true
    say: Running a clutch in oil lowers its coefficient of friction but improves its cooling.
    why: The oil lubricates the faces and carries heat away, so more plates are used.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about brakes and clutches is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about brakes and clutches is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about brakes and clutches is/are TRUE?
  - id: devices
    text: Match each device with the feature that marks it.
    headings: [Device, Feature]
    pairs:
      - left: Cone clutch
        right: Wedge action between rigid faces
        why: The normal force is much larger than the axial force.
      - left: Centrifugal clutch
        right: Engages by itself as speed rises
        why: Its shoes fly out against springs.
      - left: Jaw clutch
        right: Drives positively, with no slip
        why: Its teeth interlock.
      - left: Multi-plate clutch
        right: Many friction faces in a small diameter
        why: Every pair of faces adds its torque.
      - left: Band brake
        right: Flexible member with tight and slack ends
        why: Friction changes the tension along the band.
      - left: Caliper brake
        right: Two pads that pinch a disc
        why: One pad acts on each face.
  - id: why-narrow-lining
    text: >
      A plate clutch keeps its outer radius, its axial force and its coefficient of friction, but the hole in its lining
      is made larger. Under uniform wear, its torque capacity
    options:
      - say: rises, as the mean radius is larger
        is: true
        why: The torque is the friction force times the mean radius, whatever the area.
      - say: falls, as the area is smaller
        is: false
        why: The friction depends on the axial force, and not on the area.
      - say: stays the same, as the force is the same
        is: false
        why: The friction force is the same, but its arm is longer.
      - say: falls, as the rubbing speed is higher
        is: false
        why: With a fixed coefficient of friction, speed does not enter.
  - id: constant-under-wear
    text: >
      The lining of a plate clutch has worn in. With $p$ the pressure at the radius $r$, which is the same all over its
      face?
    options:
      - {say: $p*r$, is: true, why: "Wear goes as pressure times rubbing speed, and rigid plates must wear evenly."}
      - {say: $p/r$, is: false, why: "That would wear the rim fastest, until the pressure there fell."}
      - {say: $p*r^2$, is: false, why: "Rubbing speed goes as $r$, and not as its square."}
      - {say: $p$, is: false, why: "That suits a new lining. The rim then wears faster, and sheds load."}
