id: design-basics-concepts
title: Concepts of machine design
topic: design-basics
statements:
  - about: order
    is: true
    say: The forces on a machine element are estimated before its cross-section is finally sized.
    why: A size follows from the load and the allowable stress, so both must be known first.
  - about: order
    is: false
    say: Production drawings of the parts are prepared before the mechanism of a machine is chosen.
    why: Drawings come near the end. They record the mechanism, materials and sizes already decided.
  - about: synthesis
    is: true
    say: Proposing a mechanism and a layout of parts to meet a stated need is an example of synthesis.
    why: Synthesis creates a scheme. Analysis then predicts how it will perform, and the two alternate.
  - about: synthesis
    is: false
    say: Finding the stresses in a part of given shape, size and loading is an example of synthesis.
    why: That is analysis. Synthesis runs the other way, from a requirement to a shape and a size.
  - about: standard
    is: true
    say: Using standard sizes reduces the variety of parts and tools that must be stocked.
    why: A few sizes serve many products, so parts are cheaper and easier to replace.
  - about: preferred
    is: false
    say: The preferred numbers of the R10 series form an arithmetic progression.
    why: The series is geometric. Each term is about 1.26 times the last, so ten steps multiply the size by 10.
  - about: tolerance
    is: false
    say: Specifying closer tolerances on a machined part tends to lower the cost of making it.
    why: Close tolerances need finer processes and more inspection, so they are kept for surfaces that need them.
  - about: definition
    is: true
    say: The allowable stress is the failure stress of the material divided by the factor of safety.
    why: The factor exceeds 1, which keeps the stress in service below the stress that causes failure.
  - about: definition
    is: false
    say: For a given material and load, a larger factor of safety leads to a smaller cross-section.
    why: It lowers the allowable stress, so more area is needed to carry the same load.
  - about: brittle
    is: true
    say: For a brittle material under static load, the factor of safety is based on the ultimate strength.
    why: It breaks with almost no plastic strain, so fracture is the failure to guard against.
  - about: brittle
    is: false
    say: For grey cast iron under static tension, the factor of safety is based on the yield point.
    why: Grey iron breaks without a distinct yield point, so its ultimate strength is used.
  - about: basis
    is: true
    say: A mild steel tie has a larger factor of safety on ultimate strength than on yield strength.
    why: The same working stress divides a larger strength. So a factor means little until its basis is named.
  - about: [basis, cyclic]
    is: false
    say: A shaft with a factor of safety above 1 against yielding is thereby safe against fatigue.
    why: The endurance limit of a real part can lie far below its yield strength, and needs its own check.
  - about: uncertainty
    is: true
    say: Greater uncertainty in the loads or in the material calls for a larger factor of safety.
    why: The factor is the margin for what the designer does not know, such as overloads and hidden flaws.
  - about: [uncertainty, property]
    is: false
    say: The factor of safety is a property of the material, and is measured in the tensile test.
    why: The test gives strengths. The designer chooses the factor to suit the uncertainty and the cost of failure.
  - about: [uncertainty, scatter]
    is: false
    say: A part cannot fail if the mean strength of its batch exceeds the mean stress in service.
    why: Strength and stress both scatter, so a weak part may still meet a high load.
  - about: deflection
    is: true
    say: A shaft can fail in service by deflecting too much, though its stresses remain elastic.
    why: Failure is any loss of function. A sagging shaft misaligns its gears and bearings without yielding.
  - about: [deflection, buckling, wear]
    is: false
    say: A machine part is said to have failed only when it has cracked or broken into separate pieces.
    why: Yielding, excessive deflection, buckling and wear can each stop a whole part from doing its job.
  - about: buckling
    is: true
    say: A slender strut can fail at a compressive stress well below its yield strength.
    why: It buckles, at a load set by its flexural rigidity, its length and its end conditions.
  - about: stiffness
    is: false
    say: The elastic deflection of a steel shaft is much reduced by changing to a stronger steel.
    why: All steels have nearly the same Young's modulus. A larger section or a shorter span is needed.
  - about: limit-states
    is: true
    say: Collapse of a structure, or loss of its stability, is an ultimate limit state.
    why: Ultimate limit states concern safety. Serviceability limit states concern fitness for normal use.
  - about: limit-states
    is: false
    say: Floor vibration that annoys the occupants of a building is an ultimate limit state.
    why: It impairs use without threatening collapse, so it is a serviceability limit state.
  - about: partial
    is: true
    say: Limit state design applies separate partial safety factors to loads and to material strengths.
    why: Each factor can then reflect the uncertainty of its own quantity, as one overall factor cannot.
  - about: [partial, limit-states]
    is: false
    say: Serviceability is checked with larger load factors than are used in the check against collapse.
    why: Serviceability is checked at about the working loads. The larger factors guard against collapse.
  - about: wear
    is: true
    say: Gear teeth that are strong enough in bending can still fail by pitting of their surfaces.
    why: Repeated contact stress fatigues the surface. Each mode of failure needs its own check.
  - about: impact
    is: true
    say: A load applied suddenly, but without a drop, to a linear elastic bar causes twice its static stress.
    why: The full load works through the whole extension, so a linear bar overshoots to twice its static extension.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about machine design is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about machine design is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about machine design is/are TRUE?
  - id: failure-modes
    text: Match each mode of failure with its description.
    headings: [Mode of failure, Description]
    pairs:
      - left: Yielding
        right: Permanent set as soon as an overload acts
        why: Yielding is plastic flow, which starts once the stress passes the yield strength.
      - left: Buckling
        right: Sudden sideways bowing under compression
        why: Buckling is a loss of stability, and can occur while the stress is still elastic.
      - left: Fatigue
        right: Growth of a crack under repeated load
        why: In fatigue a crack advances a little in each cycle, until the rest of the section breaks.
      - left: Creep
        right: Slow stretching under a steady load when hot
        why: Creep strain grows with time, though the load does not change.
      - left: Abrasive wear
        right: Scratching away of a surface by hard particles
        why: In abrasion, hard particles cut material from a softer surface.
      - left: Corrosion
        right: Chemical attack by the surroundings
        why: Corrosion eats into a section, and needs no load to do so.
  - id: governing-property
    text: Match each design requirement with the property of the material on which it chiefly rests.
    headings: [Requirement, Property]
    pairs:
      - left: No permanent set in a steel tie
        right: Yield strength
        why: Permanent set begins when the stress passes the yield strength.
      - left: No fracture of a cast iron link under static pull
        right: Ultimate tensile strength
        why: Cast iron breaks with almost no yielding, at its ultimate strength.
      - left: Unlimited life of a rotating steel axle
        right: Endurance limit
        why: Rotation reverses the bending stress in every turn, so fatigue governs.
      - left: No elastic buckling of a slender strut
        right: Young's modulus
        why: Euler's load depends on stiffness, and not on strength.
      - left: Little growth of a hot turbine blade over years
        right: Creep strength
        why: A steady stress at a high temperature causes strain that grows with time.
  - id: stiffer-shaft
    text: A mild steel shaft is strong enough, but sags too much between its bearings. Which change cures this?
    options:
      - {say: Making its diameter larger, is: true, why: The sag under a given load falls as the fourth power of the diameter.}
      - {say: Using a stronger alloy steel, is: false, why: All steels have nearly the same Young's modulus.}
      - {say: Hardening and tempering it, is: false, why: "Heat treatment changes the strength, not the modulus."}
      - {say: Shot peening all its surface, is: false, why: That improves its fatigue strength and leaves its stiffness as it was.}
  - id: r10-step
    difficulty: easy
    text: In the R10 series of preferred numbers, each size exceeds the one before by about
    options:
      - {say: 26%, is: true, why: "Ten equal ratios make a factor of 10, so each is the tenth root of 10, or 1.26."}
      - {say: 10%, is: false, why: "The 10 counts the steps in a decade, and is not a percentage."}
      - {say: 58%, is: false, why: That is the step of the R5 series.}
      - {say: 12%, is: false, why: That is the step of the R20 series.}
  - id: brittle-basis
    difficulty: easy
    text: A grey cast iron link carries a steady pull. Its factor of safety should be based on its
    options:
      - {say: ultimate tensile strength, is: true, why: "It breaks with almost no yielding, so fracture is the failure to guard against."}
      - {say: tensile yield strength, is: false, why: Grey iron has no clear yield point. That basis suits ductile metals.}
      - {say: corrected endurance limit, is: false, why: That is the basis for a reversed load.}
      - {say: ultimate crushing strength, is: false, why: That is three or four times its strength in tension.}
