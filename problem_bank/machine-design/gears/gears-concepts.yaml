id: gears-concepts
title: Concepts of gears
topic: gears
statements:
  - about: lewis
    is: true
    say: The Lewis equation treats a gear tooth as a cantilever bent by the tangential load.
    why: It finds the bending stress at the root, with the load at the tip.
  - about: lewis
    is: false
    say: The Lewis equation includes the direct compression caused by the radial tooth load.
    why: It neglects the radial load and counts only bending by the tangential one.
  - about: sharing
    is: true
    say: The Lewis equation assumes that one pair of teeth carries the whole load.
    why: Sharing between pairs is neglected, which errs on the safe side.
  - about: sharing
    is: false
    say: A pair of spur gears needs a contact ratio below one to run without interruption.
    why: It must exceed one, so that a new pair engages before the last one parts.
  - about: form
    is: true
    say: For a given standard tooth system, the Lewis form factor rises with the number of teeth.
    why: A gear with more teeth has teeth that are thicker at the root.
  - about: form
    is: false
    say: For a given tooth system and number of teeth, the Lewis form factor rises with the module.
    why: The factor describes shape alone. The module only scales the tooth.
  - about: weaker
    is: true
    say: When a pinion and its external gear share one material and face width, the pinion is weaker in bending.
    why: It has fewer teeth, and so the smaller form factor.
  - about: weaker
    is: false
    say: Whatever their materials, a pinion is always weaker in bending than the gear that it drives.
    why: The member with the smaller product of allowable stress and form factor is weaker.
  - about: pitting
    is: true
    say: Pitting of gear teeth is a surface fatigue failure caused by repeated contact stress.
    why: Cracks start at or just under the flank, and small pieces break out.
  - about: pitting
    is: false
    say: Buckingham's wear equation is based on the bending stress at the root of the tooth.
    why: It is based on the Hertz contact stress between the flanks.
  - about: hardness
    is: true
    say: Hardening the flanks of steel gears raises their wear strength.
    why: The surface endurance strength rises with hardness, and wear strength with its square.
  - about: hardness
    is: false
    say: The wear strength of a pair of spur gears is independent of their face width.
    why: It is $d_p*b*Q*K$, which is proportional to the face width.
  - about: dynamic
    is: true
    say: The dynamic load on gear teeth grows with pitch-line velocity and with errors of profile.
    why: Errors accelerate the gears, and do so more sharply at speed.
  - about: dynamic
    is: false
    say: The velocity factor in gear design allows for stress concentration at the root fillet.
    why: It allows for the dynamic load that errors of the teeth cause at speed.
  - about: thrust
    is: true
    say: A double helical gear with equal and opposite helices puts no net thrust on its shaft.
    why: The thrusts of the two halves cancel.
  - about: thrust
    is: false
    say: At a given tangential load, the thrust of a helical gear falls as its helix angle rises.
    why: The thrust is $F_t*tan(psi)$, which rises with the helix angle.
  - about: hand
    is: false
    say: Two external helical gears that mesh on parallel shafts have helices of the same hand.
    why: Their helix angles are equal, but their hands are opposite.
  - about: centres
    is: true
    say: A small increase in the centre distance of two involute gears leaves their speed ratio unchanged.
    why: The ratio is that of the base circles, which do not change.
  - about: centres
    is: false
    say: A small increase in the centre distance of two involute gears lowers their working pressure angle.
    why: The common tangent to the base circles gets steeper, so the angle rises.
  - about: angle
    is: true
    say: At a given tangential load, a larger pressure angle gives a larger force pushing spur gears apart.
    why: The radial force is $F_t*tan(phi)$.
  - about: angle
    is: false
    say: A larger pressure angle raises the least number of teeth that avoids interference.
    why: "It lowers it: about 32 teeth at 14.5° and 18 at 20°, against a rack."
  - about: idler
    is: true
    say: An idler between two external gears changes the sense of the output but not its speed.
    why: Its number of teeth cancels from the ratio.
  - about: idler
    is: false
    say: In a reduction gearbox without losses, the output shaft carries less torque than the input shaft.
    why: The power is the same, so the slower shaft carries more torque.
  - about: module
    is: true
    say: Two standard spur gears must have the same module and pressure angle to mesh correctly.
    why: Their teeth must be spaced alike along the line of action.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about gears is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about gears is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about gears is/are TRUE?
  - id: kinds
    text: Match each kind of gearing with its usual application.
    headings: [Gearing, Application]
    pairs:
      - left: Spur gears
        right: Parallel shafts, with no axial thrust
        why: Straight teeth parallel to the axis give only tangential and radial forces.
      - left: Straight bevel gears
        right: Shafts whose axes intersect
        why: Their pitch cones share an apex.
      - left: Worm and wheel
        right: A very large reduction between skew shafts
        why: One turn of a single-start worm moves the wheel by one tooth.
      - left: Rack and pinion
        right: Turning rotation into straight-line motion
        why: A rack is a gear of infinite radius.
      - left: Single helical gears
        right: Parallel shafts, with gradual engagement and axial thrust
        why: The inclined teeth engage gradually, and push along the axis.
  - id: terms
    text: A spur gear has $z$ teeth, pitch diameter $d$ and pressure angle $phi$. Match each quantity with its expression.
    headings: [Quantity, Expression]
    pairs:
      - left: Module
        right: $d/z$
        why: The module is the pitch diameter for each tooth.
      - left: Circular pitch
        right: $pi*d/z$
        why: It is the arc of the pitch circle from one tooth to the next.
      - left: Diametral pitch
        right: $z/d$
        why: It is the number of teeth for each unit of diameter.
      - left: Diameter of the base circle
        right: $d*cos(phi)$
        why: The base circle touches the line of action.
      - left: Base pitch
        right: $pi*d*cos(phi)/z$
        why: It is the arc of the base circle from one tooth to the next.
  - id: helical-shaft-actions
    text: >
      A helical gear sits midway between two bearings, and passes its torque to a coupling beyond the bearing that
      locates the shaft axially. Between the gear and that bearing, the shaft carries torsion and
    options:
      - say: bending in two planes, with axial load
        is: true
        why: The tangential and radial forces bend it in two planes, and the thrust runs to the locating bearing.
      - say: bending in two planes, with no axial load
        is: false
        why: That is so for a spur gear. Helical teeth also push along the axis.
      - say: no bending, but an axial load
        is: false
        why: The tooth force has parts across the shaft, which bend it.
      - say: bending in one plane, with no axial load
        is: false
        why: "The tooth force has three parts: tangential, radial and axial."
  - id: no-net-thrust
    text: >
      Which gear has inclined teeth, yet puts no net thrust on its shaft?
    options:
      - {say: Herringbone gear, is: true, why: "Its two halves have opposite hands, so their thrusts cancel."}
      - {say: Single helical gear, is: false, why: "Its thrust is $F_t*tan(psi)$, where $psi$ is the helix angle."}
      - {say: Spiral bevel gear, is: false, why: Both its cone and its spiral give thrust.}
      - {say: Worm wheel, is: false, why: Its thrust equals the tangential force on the worm.}
  - id: centres-moved-apart
    text: >
      The centres of two involute spur gears are moved slightly apart. Which quantity stays the same?
    options:
      - say: The ratio of speeds
        is: true
        why: It is the ratio of the base radii, which are fixed when the teeth are cut.
      - say: The working pressure angle
        is: false
        why: The common tangent to the base circles steepens, so the angle rises.
      - {say: The contact ratio, is: false, why: "The path of contact shortens, so it falls."}
      - {say: The backlash, is: false, why: "The teeth mesh less deeply, so it grows."}
  - id: lewis-model
    text: >
      The Lewis equation treats a spur tooth as
    options:
      - say: a cantilever under the tangential load
        is: true
        why: One tooth takes the whole tangential load at its tip, and bends about its root.
      - {say: a short column under the radial load, is: false, why: The radial load is neglected.}
      - {say: a cylinder under contact pressure, is: false, why: That is the model for wear strength.}
      - {say: a key sheared by the tangential load, is: false, why: The equation gives a bending stress at the root.}
  - id: against-pitting
    text: >
      The flanks of a steel spur pinion are pitting, though its roots are sound. Which change helps most?
    options:
      - {say: Harder flanks, is: true, why: The wear strength grows about as the square of the surface hardness.}
      - {say: Larger root fillets, is: false, why: "They lower the bending stress, but not the contact stress."}
      - say: A smaller pressure angle
        is: false
        why: It curves the flanks more sharply, which raises the contact stress.
      - {say: A narrower face, is: false, why: It raises the load on each unit of width.}
  - id: forces-of-a-worm
    text: >
      A worm drives a wheel on a shaft at right angles to it. The axial thrust on the worm equals in size the
    options:
      - say: tangential force on the wheel
        is: true
        why: The worm's axis lies along the tangent to the wheel, so these are action and reaction.
      - {say: axial force on the wheel, is: false, why: That equals the tangential force on the worm.}
      - {say: radial force on the wheel, is: false, why: That equals the radial force on the worm.}
      - {say: tangential force on the worm, is: false, why: "That is much smaller, since the worm acts as a screw."}
