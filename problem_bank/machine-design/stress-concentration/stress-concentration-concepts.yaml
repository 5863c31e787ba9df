id: stress-concentration-concepts
title: Concepts of stress concentration
topic: stress-concentration
statements:
  - about: geometry
    is: true
    say: The theoretical stress concentration factor of a thin notched plate is set by its
      shape and the kind of loading.
    why: It comes from linear elasticity. The material enters later, through the notch sensitivity.
  - about: geometry
    is: false
    say: A thin plate with a hole has a higher theoretical stress concentration factor if it
      is made of a stronger steel.
    why: $Kt$ depends on the shape and the kind of load. Strength affects the notch sensitivity, and so $Kf$.
  - about: [geometry, load]
    is: false
    say: The theoretical stress concentration factor of a notch rises in proportion to the applied load.
    why: The peak and nominal stresses both scale with the load, so their ratio is constant.
  - about: [geometry, kind]
    is: false
    say: A shoulder on a shaft has the same theoretical stress concentration factor in torsion as in bending.
    why: Each kind of load has its own stress field, and so its own chart. The factor in torsion is lower.
  - about: [hole, size]
    is: true
    say: A small circular hole in a wide plate under uniaxial tension raises the peak stress
      to three times the remote stress.
    why: The peak acts at the two ends of the diameter that lies across the load.
  - about: [size, hole]
    is: false
    say: In an infinite plate under uniaxial tension, doubling the diameter of a circular hole doubles the peak stress.
    why: An infinite plate has no other length to compare with the hole, so the factor is 3 at any size.
  - about: [place, compression]
    is: false
    say: In a wide plate in tension, the stress at a circular hole peaks at the ends of the
      diameter parallel to the load.
    why: It peaks at the ends of the diameter across the load. At the other two points it is compressive.
  - about: [compression, place]
    is: true
    say: Part of the edge of a small circular hole in a wide plate under uniaxial tension is in compression.
    why: At the ends of the diameter along the load, the hoop stress is $-sigma$.
  - about: ellipse
    is: true
    say: An elliptical hole concentrates stress more with its major axis across a tensile load than along it.
    why: The factor is $1 + 2*a/b$, where $a$ is the semi-axis across the load.
  - about: ellipse
    is: false
    say: A narrow slot in a wide plate under tension is most harmful when its length lies parallel to the load.
    why: Along the load it hardly disturbs the flow of stress. Across the load it acts like a crack.
  - about: [net, hole]
    is: false
    say: For a plate in tension with a central hole, the factor based on the net section is 3 at any width.
    why: It is 3 for a very wide plate, and falls towards 2 as the hole takes up the width.
  - about: net
    is: true
    say: For a plate in tension with a central hole, the factor on the gross section exceeds that on the net section.
    why: The peak stress is the same, and the gross nominal stress is the smaller. So a factor must name its section.
  - about: fillet
    is: true
    say: A larger fillet radius at the shoulder of a shaft lowers the stress concentration there.
    why: The section changes more gradually, so the lines of force crowd together less.
  - about: [fillet, step]
    is: false
    say: For a given fillet radius and smaller diameter, a taller shoulder on a shaft lowers the stress concentration.
    why: A larger step turns the lines of force more sharply, so the factor rises with the ratio of diameters.
  - about: relief
    is: true
    say: Removing material, as by relief grooves beside a notch, can lower the peak stress in a part.
    why: The extra grooves turn the lines of force gradually, so fewer crowd at the main notch.
  - about: [relief, crack]
    is: false
    say: Drilling a round hole at the tip of a crack raises the stress concentration there.
    why: The hole replaces a very sharp tip by a large radius, and is a common way to arrest a crack.
  - about: static
    is: true
    say: A small hole has little effect on the static load that a wide plate of ductile steel can carry.
    why: The metal at the hole yields locally and passes load to its neighbours, which evens out the stress.
  - about: [static, cyclic]
    is: false
    say: Stress concentration may be ignored in a ductile steel part under cyclic load, since
      local yielding relieves it.
    why: That is allowed for static load. A fatigue crack starts at the notch without any general yielding.
  - about: [static, brittle]
    is: true
    say: A notch weakens a glass bar under static load by more than the loss of area suggests.
    why: Nothing yields to relieve the peak stress, so a crack starts at the notch.
  - about: sensitivity
    is: true
    say: A notch sensitivity of 1 makes the fatigue stress concentration factor equal to the theoretical one.
    why: $Kf = 1 + q*(Kt - 1)$, so $Kf$ runs from 1 to $Kt$ as $q$ runs from 0 to 1.
  - about: sensitivity
    is: false
    say: A material with a notch sensitivity of zero has a fatigue stress concentration factor of zero at any notch.
    why: $Kf = 1 + q*(Kt - 1)$ is then 1, which means that the notch does not lower the fatigue strength.
  - about: [strength, geometry]
    is: true
    say: For the same notch radius, a high-strength steel is more notch sensitive in fatigue than a mild steel.
    why: Its finer structure averages the peak stress over less depth, so part of the gain in strength is lost.
  - about: iron
    is: false
    say: Grey cast iron, being brittle, is fully sensitive to notches in fatigue.
    why: Its graphite flakes already act as notches, so one more adds little. Its notch sensitivity is low.
  - about: [cyclic, sensitivity]
    is: true
    say: The fatigue stress concentration factor is the endurance limit without the notch divided by that with it.
    why: It measures the harm that the notch really does, which is usually less than $Kt$ suggests.
  - about: radius
    is: true
    say: For a given steel, the notch sensitivity falls as the radius of the notch becomes very small.
    why: The peak stress then acts over too little material to have its full effect, though $Kt$ itself rises.
  - about: local
    is: false
    say: The rise in stress caused by a small hole in a wide plate persists undiminished far from the hole.
    why: It is local. Across the load, two diameters from the centre, the stress is only
      about 4% above the remote value.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about stress concentration is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about stress concentration is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about stress concentration is/are TRUE?
  - id: holes
    text: >
      A very wide elastic plate has a small hole. Match each case with the ratio of the greatest tensile stress at
      the hole to the applied remote stress.
    headings: [Hole and loading, Ratio]
    pairs:
      - left: Circle, uniaxial tension
        right: "3"
        why: A circular hole has $3*sigma$ at the ends of the diameter across the load, and $-sigma$ at 90° to them.
      - left: Circle, equal biaxial tension
        right: "2"
        why: One tension gives $3*sigma$ where the other gives $-sigma$.
      - left: Circle, pure shear
        right: "4"
        why: Pure shear is a tension with an equal compression across it, which give $3*tau$ and $tau$ at one point.
      - left: Ellipse with axes 2 to 1, tension normal to the major axis
        right: "5"
        why: The factor is $1 + 2*a/b$, and the semi-axis across the load is twice the other.
      - left: Ellipse with axes 4 to 1, tension along the major axis
        right: "1.5"
        why: The factor is $1 + 2*a/b$, and the semi-axis across the load is a quarter of the other.
  - id: remedies
    text: Match each stress raiser with the usual way to lessen its effect.
    headings: [Stress raiser, Remedy]
    pairs:
      - left: Sharp shoulder on a shaft
        right: Blend the two diameters with a fillet
        why: A generous fillet makes the change of section gradual.
      - left: Tip of a crack in a sheet
        right: Drill a small stop hole
        why: A stop hole replaces the sharp tip by a much larger radius.
      - left: Abrupt end of an end-milled keyway
        right: Use the sled-runner form
        why: A sled-runner keyway rises gradually to the surface of the shaft.
      - left: Threads of a bolt under shock load
        right: Turn the shank down to the root diameter
        why: A slimmer shank smooths the flow of force, and absorbs more of the energy of a shock.
      - left: Tool marks on a flat face
        right: Polish out the scratches
        why: Polishing removes the fine grooves at which fatigue cracks start.
  - id: stronger-steel
    text: A shouldered shaft is remade to the same drawing in a much stronger, harder steel. As a rule,
    options:
      - {say: $Kt$ is unchanged and $Kf$ rises, is: true, why: "Shape and load fix $Kt$. A harder steel is more notch sensitive, so $Kf$ moves up towards it."}
      - {say: $Kt$ is unchanged and $Kf$ falls, is: false, why: "A harder steel is more sensitive to notches, not less."}
      - {say: $Kt$ rises and $Kf$ is unchanged, is: false, why: The material does not enter $Kt$.}
      - {say: $Kt$ falls and $Kf$ is unchanged, is: false, why: $Kt$ depends only on the shape and the kind of load.}
  - id: safe-to-ignore
    difficulty: easy
    text: In which case is the stress concentration at a hole usually left out of a strength calculation?
    options:
      - {say: Mild steel under a steady load, is: true, why: Local yielding spreads the peak before the section fails.}
      - {say: Mild steel under a reversed load, is: false, why: "A fatigue crack starts at the peak, however ductile the steel."}
      - {say: Plate glass under a steady load, is: false, why: A brittle material cannot yield to relieve the peak.}
      - {say: Hard steel under an impact load, is: false, why: A hard steel under impact is very sensitive to notches.}
  - id: drilled-crack-tip
    text: A small hole is drilled at the tip of a crack in a sheet. This slows the crack because it
    options:
      - {say: enlarges the radius at the tip, is: true, why: "The peak stress grows as the tip gets sharper, so a blunt end lowers it."}
      - {say: lowers the nominal stress, is: false, why: "It removes metal, so the nominal stress rises a little."}
      - {say: shortens the length of the crack, is: false, why: The opening becomes slightly longer.}
      - {say: raises the strength of the metal, is: false, why: Drilling changes the shape and leaves the metal as it was.}
