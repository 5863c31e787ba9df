id: shafts-concepts
title: Concepts of shafts, keys and couplings
topic: shafts
statements:
  - about: rotation
    is: true
    say: A steady transverse load gives a completely reversed bending stress in a rotating shaft.
    why: Each fibre passes from tension to compression and back in every turn.
  - about: rotation
    is: false
    say: A steady torque gives a completely reversed torsional stress in a rotating shaft.
    why: The torsional stress stays constant. It is the bending stress that reverses.
  - about: belt
    is: true
    say: Parallel sides of a belt bend a shaft with the sum of their tensions.
    why: Both pull the same way. Their difference gives the torque.
  - about: belt
    is: false
    say: The torque on a pulley is the sum of the belt tensions times its radius.
    why: The tensions turn it in opposite senses, so the torque comes from their difference.
  - about: planes
    is: true
    say: Bending moments in two perpendicular planes of a round shaft combine as vectors.
    why: Every diameter is a principal axis, so the resultant is the root of the sum of their squares.
  - about: gear
    is: false
    say: Only the radial part of the tooth force on a spur gear bends its shaft.
    why: The tangential part bends the shaft too, as well as twisting it.
  - about: equivalent
    is: true
    say: The equivalent twisting moment $sqrt(M^2 + T^2)$ follows from the maximum shear stress theory.
    why: Acting alone, it gives the same greatest shear stress as $M$ and $T$ together.
  - about: equivalent
    is: false
    say: Shafts of ductile steel are best sized by the maximum principal stress theory.
    why: That theory suits brittle materials. Ductile ones follow the shear or distortion energy theory.
  - about: axle
    is: true
    say: An axle supports rotating parts in bending, and transmits little or no torque.
    why: That is what sets it apart from a transmission shaft.
  - about: square
    is: true
    say: A square key is equally strong in shear and crushing if its crushing strength is twice its shear strength.
    why: The crushed area, $h*L/2$, is half the sheared area, $b*L$.
  - about: square
    is: false
    say: In a square key sunk halfway into its shaft, the shear stress is twice the crushing stress.
    why: The crushed area is half the sheared area, so the crushing stress is twice the shear stress.
  - about: keyway
    is: true
    say: A keyway lowers the fatigue strength of a shaft by concentrating stress at its corners.
    why: Its sharp corners and ends are notches, where cracks start.
  - about: keyway
    is: false
    say: A tight-fitting key restores the full torsional strength that a shaft had before its keyway was cut.
    why: The key does not replace the lost metal or remove the stress concentration.
  - about: saddle
    is: false
    say: A hollow saddle key transmits torque by bearing on the side of a keyway in the shaft.
    why: The shaft has no keyway. A hollow saddle key drives by friction alone.
  - about: feather
    is: true
    say: A feather key transmits torque while it lets the hub slide along the shaft.
    why: It is a parallel key, fixed to one member and a sliding fit in the other.
  - about: woodruff
    is: false
    say: A Woodruff key sits in a shallower seat, and weakens the shaft less, than a parallel key.
    why: Its semicircular seat is deeper, and weakens the shaft more.
  - about: coupling
    is: true
    say: An Oldham coupling joins parallel shafts whose axes are a small distance apart.
    why: Its middle disc slides in two slots at right angles.
  - about: coupling
    is: false
    say: A rigid flange coupling is chosen where two shafts cannot be kept in line.
    why: It needs accurate alignment. A flexible coupling tolerates some error.
  - about: bolts
    is: true
    say: The fitted bolts of a rigid flange coupling carry the torque in single shear.
    why: Each crosses the one plane at which the flanges meet.
  - about: bolts
    is: false
    say: At a given torque, a larger pitch circle raises the shear force on a coupling's fitted bolts.
    why: The force is $2*T/(n*D)$, which falls as the circle grows.
  - about: composite
    is: true
    say: In a twisted shaft of two bonded metals, the shear strain is continuous across their interface.
    why: They twist together, so the strain is proportional to radius throughout.
  - about: composite
    is: false
    say: In a twisted shaft of two bonded metals of unequal moduli, the shear stress is equal on both sides of the interface.
    why: The strains are equal there, so the stresses are in the ratio of the shear moduli.
  - about: line
    is: false
    say: Part of a line shaft that is driven between its two outputs carries the whole input torque.
    why: The torque divides at the input pulley, and each side carries only a part.
  - about: pin
    is: true
    say: A shear pin is made the weakest part of a drive, so that it breaks first in an overload.
    why: It is cheap to replace, and protects the rest.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about shafts, keys and couplings is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about shafts, keys and couplings is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about shafts, keys and couplings is/are TRUE?
  - id: parts
    text: Match each part with what sets it apart.
    headings: [Part, Feature]
    pairs:
      - left: Woodruff key
        right: Semicircular, and tilts to suit a tapered hub
        why: It rocks in its curved seat.
      - left: Saddle key
        right: Needs no keyway in the shaft
        why: It is wedged against the surface of the shaft.
      - left: Feather key
        right: A single key along which the hub can slide
        why: It is fixed to one member and free in the other.
      - left: Splines
        right: Many teeth that are integral with the shaft
        why: They act as several keys cut from the shaft itself.
      - left: Oldham coupling
        right: Joins parallel shafts with a lateral offset
        why: Its middle disc slides in two slots at right angles.
      - left: Hooke's joint
        right: Joins shafts whose axes meet at an angle
        why: Its cross pivots in a fork on each shaft.
  - id: stress-cycle-in-rotation
    text: A shaft turns steadily under a constant torque and a transverse load that is fixed in space. At a point on its surface,
    options:
      - {say: the bending stress reverses and the torsional stress is steady, is: true, why: The point passes from the tension side to the compression side in each turn.}
      - {say: the bending stress is steady and the torsional stress reverses, is: false, why: A constant torque gives the same stress all round the surface.}
      - {say: the bending stress and the torsional stress both reverse, is: false, why: The torque keeps its sense as the shaft turns.}
      - {say: the bending stress and the torsional stress are both steady, is: false, why: "The point turns while the load does not, so its bending stress changes."}
  - id: parallel-offset-coupling
    text: Two parallel shafts have a small, fixed offset between their axes. Which coupling is made to join them?
    options:
      - {say: Oldham coupling, is: true, why: Its middle disc slides in two slots at right angles and so takes up the offset.}
      - {say: Muff coupling, is: false, why: A rigid sleeve needs the shafts in line.}
      - {say: Rigid flange coupling, is: false, why: Bolted flanges would bend the shafts into line.}
      - {say: Single Hooke's joint, is: false, why: One such joint needs the axes to intersect.}
  - id: sliding-hub
    text: A gear must slide along its shaft while it carries torque. Which key suits it?
    options:
      - {say: Feather key, is: true, why: It is a parallel key that is fixed to one part and lets the other slide.}
      - {say: Gib-head key, is: false, why: Its taper wedges the hub in place.}
      - {say: Saddle key, is: false, why: "It drives by friction, so it must grip tightly."}
      - {say: Tangent key, is: false, why: Its wedges are driven tight.}
  - id: square-key-stresses
    text: A square sunk key lies half in the shaft and half in the hub. What is the ratio of its crushing stress to its average shear stress?
    options:
      - {say: "2", is: true, why: One force shears the whole width and bears on half the height.}
      - {say: "1", is: false, why: Only half the height of the key bears on the hub.}
      - {say: 1/2, is: false, why: "The bearing area is the smaller, so the crushing stress is the larger."}
      - {say: "4", is: false, why: "The bearing area is a half of the shear area, and not a quarter."}
  - id: twists-too-much
    text: A solid steel shaft is strong enough, but twists too much. Which change reduces the twist appreciably?
    options:
      - {say: Raising its diameter, is: true, why: The twist varies inversely as the fourth power of the diameter.}
      - {say: Hardening its surface, is: false, why: Heat treatment hardly changes the shear modulus.}
      - {say: Using a stronger steel, is: false, why: Steels have nearly the same shear modulus whatever their strength.}
      - {say: Boring out its centre, is: false, why: Removing metal lowers the polar moment.}
