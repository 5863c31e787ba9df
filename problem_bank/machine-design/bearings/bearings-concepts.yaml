id: bearings-concepts
title: Concepts of bearings
topic: bearings
statements:
  - about: life
    is: true
    say: The rating life of a rolling bearing is the life that 90% of a large group of like bearings reach.
    why: One in ten is expected to show fatigue sooner.
  - about: life
    is: false
    say: The rating life of a rolling bearing is the life that half of a large group of like bearings reach.
    why: That is the median life, about five times the rating life.
  - about: rating
    is: true
    say: The ISO basic dynamic load rating of a rolling bearing is the load that gives a rating life of a million revolutions.
    why: With $P = C$, the life $(C/P)^k$ is one million revolutions.
  - about: rating
    is: false
    say: The basic static load rating of a ball bearing is the load at which its balls fracture.
    why: It is set by a very small permanent dent at the most heavily loaded contact.
  - about: load
    is: true
    say: Halving the load on a ball bearing multiplies its rating life by eight.
    why: The life goes inversely as the cube of the load.
  - about: load
    is: false
    say: Doubling the load on a ball bearing cuts its rating life to one quarter.
    why: The life goes inversely as the cube of the load, so it falls to one eighth.
  - about: speed
    is: true
    say: Under a fixed load, doubling the speed of a ball bearing halves its rating life in hours.
    why: The life in revolutions is unchanged.
  - about: speed
    is: false
    say: A rolling bearing can be given a longer design life if a higher reliability is demanded of it.
    why: Fewer failures are allowed, so the life that can be promised is shorter.
  - about: thrust
    is: true
    say: A tapered roller bearing can carry a heavy radial load and an axial thrust at the same time.
    why: Its contacts are inclined to the axis.
  - about: thrust
    is: false
    say: A deep-groove ball bearing can carry a radial load but no axial load at all.
    why: Its deep grooves let it carry a moderate thrust in either direction.
  - about: needle
    is: true
    say: Needle roller bearings suit places where there is little radial space between the shaft and its housing.
    why: Their rollers are long and very thin.
  - about: needle
    is: false
    say: A cylindrical roller bearing tolerates more misalignment than a self-aligning ball bearing.
    why: Its line contact tolerates very little. A spherical outer race allows much more.
  - about: starting
    is: true
    say: A rolling bearing has less starting friction than a hydrodynamic journal bearing.
    why: The journal starts with no film, in rubbing contact.
  - about: starting
    is: false
    say: A hydrodynamic bearing keeps a full oil film under load when its journal is at rest.
    why: Its pressure comes from motion. Only a hydrostatic bearing lifts a journal at rest.
  - about: wedge
    is: true
    say: A hydrodynamic bearing builds its pressure by dragging oil into a converging gap.
    why: The turning journal acts as its own pump.
  - about: wedge
    is: false
    say: A steadily loaded hydrodynamic journal runs exactly concentric with its bearing.
    why: It must run off centre to form the wedge that carries the load.
  - about: petroff
    is: true
    say: Petroff's equation for friction assumes that the journal runs concentric with its bearing.
    why: So it suits light loads and high speeds.
  - about: petroff
    is: false
    say: By Petroff's equation, the friction torque on a journal is proportional to its load.
    why: The torque depends on viscosity, speed and size, and not on the load.
  - about: sommerfeld
    is: true
    say: In a given journal bearing, a higher Sommerfeld number gives a thicker minimum film.
    why: The journal runs nearer the centre of the bearing.
  - about: sommerfeld
    is: false
    say: With all else fixed, doubling the radial clearance of a journal bearing halves its Sommerfeld number.
    why: The number holds $(r/c)^2$, so it falls to one quarter.
  - about: stribeck
    is: true
    say: In thick-film lubrication, the coefficient of friction rises with the bearing characteristic number.
    why: Viscous drag grows with $mu*N/p$.
  - about: stribeck
    is: false
    say: In boundary lubrication, the sliding surfaces are wholly separated by a thick film of oil.
    why: The film is so thin that their high spots touch.
  - about: viscosity
    is: true
    say: The viscosity of a mineral lubricating oil falls as its temperature rises.
    why: So a hot bearing runs on a thinner film.
  - about: viscosity
    is: false
    say: The average pressure in a journal bearing is the load over the whole curved surface of the journal.
    why: It is the load over the projected area, length times diameter.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about bearings is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about bearings is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about bearings is/are TRUE?
  - id: kinds
    text: Match each bearing with the duty that suits it best.
    headings: [Bearing, Duty]
    pairs:
      - left: Thrust ball bearing
        right: Purely axial load, with rolling contact
        why: Its races lie square to the shaft.
      - left: Tapered roller bearing
        right: Heavy radial and axial loads together
        why: Its line contacts are inclined to the axis.
      - left: Self-aligning ball bearing
        right: Light load on a misaligned shaft
        why: Its outer race is part of a sphere.
      - left: Needle roller bearing
        right: Radial load in very little radial space
        why: Its rollers are long and thin.
      - left: Hydrostatic bearing
        right: A full oil film at zero speed
        why: A pump supplies the pressure.
  - id: unfit-for-helical-gear
    text: >
      One bearing must take both the radial load and the thrust from a helical pinion. Which type is NOT suitable?
    options:
      - say: Plain cylindrical roller
        is: true
        why: Its rollers can slide along a ribless race, so it cannot carry thrust.
      - {say: Single-row tapered roller, is: false, why: Its sloping races carry radial load and thrust together.}
      - {say: Angular-contact ball, is: false, why: "Its line of contact slopes, so it carries both."}
      - {say: Deep-groove ball, is: false, why: The sides of its grooves carry a fair thrust in either sense.}
  - id: basis-of-the-rating
    text: >
      The rating life of a radial ball bearing is $(C/P)^n$ million revolutions, where $C$ is its catalogue dynamic
      rating. With $P$ equal to the radial load and no rotation factor, this holds for
    options:
      - say: $n$ = 3, inner ring rotating
        is: true
        why: The rating is defined for a rotating inner ring, and the exponent for balls is 3.
      - say: $n$ = 3, outer ring rotating
        is: false
        why: The rating is defined for a stationary outer ring. A rotation factor allows for the other case.
      - {say: "$n$ = 10/3, inner ring rotating", is: false, why: The exponent 10/3 is for rollers.}
      - say: $n$ = 1/3, outer ring rotating
        is: false
        why: The power 1/3 gives the load ratio from the life, and the rating is for a rotating inner ring.
  - id: misaligned-shaft
    text: >
      A long shaft bends so that its slope at each bearing is about 1.5°. Which bearing suits it best?
    options:
      - {say: Spherical roller, is: true, why: "Its outer race is part of a sphere, so the inner ring can tilt freely."}
      - {say: Cylindrical roller, is: false, why: A tilt of a few minutes of arc overloads the ends of its rollers.}
      - {say: Tapered roller, is: false, why: Its line contact needs close alignment.}
      - {say: Needle roller, is: false, why: Its long rollers are very sensitive to tilt.}
  - id: load-at-rest
    text: >
      Which bearing keeps a full film of oil under a steady load while its shaft is at rest?
    options:
      - {say: Hydrostatic journal, is: true, why: "A pump supplies the pressure, so no motion is needed."}
      - say: Hydrodynamic journal
        is: false
        why: Its pressure comes from oil dragged into a wedge, which needs motion.
      - {say: Tilting-pad thrust, is: false, why: Its pads form wedges only when the collar moves.}
      - {say: Porous bronze bush, is: false, why: It only wets the surfaces. At rest they touch.}
  - id: static-rating
    text: >
      The basic static load rating of a rolling bearing is set by
    options:
      - say: permanent dents in the races
        is: true
        why: It is the load that leaves a total dent of about 0.0001 of the ball's diameter.
      - {say: fatigue pitting of the races, is: false, why: Pitting sets the dynamic rating.}
      - {say: overheating of the grease, is: false, why: Heat limits the speed.}
      - {say: fracture of the outer ring, is: false, why: Dents spoil the bearing at a far smaller load.}
  - id: floating-bearing
    text: >
      A long shaft is located axially by a ball bearing at one end, and grows as it warms. Which bearing at the other
      end allows this with both its rings clamped?
    options:
      - {say: Cylindrical roller, is: true, why: "Its rollers slide along the ribless ring, so no thrust builds up."}
      - {say: Tapered roller, is: false, why: Axial movement either jams it or loosens it.}
      - {say: Deep-groove ball, is: false, why: Its grooves locate the shaft in both senses.}
      - {say: Self-aligning ball, is: false, why: "It allows tilt, but it still locates the shaft."}
  - id: heavier-journal
    text: >
      The load on a hydrodynamic journal bearing is raised, with the same speed and viscosity. What happens to its
      Sommerfeld number and its eccentricity ratio?
    options:
      - say: The number falls; the ratio rises
        is: true
        why: The number varies inversely as the pressure, and the journal sinks to make a stronger wedge.
      - say: The number rises; the ratio rises
        is: false
        why: The pressure is in the denominator of the Sommerfeld number.
      - say: The number falls; the ratio falls
        is: false
        why: A more central journal has a weaker wedge, and carries less.
      - {say: The number rises; the ratio falls, is: false, why: That follows a rise in speed or viscosity.}
