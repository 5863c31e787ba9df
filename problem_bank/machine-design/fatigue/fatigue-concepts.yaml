id: fatigue-concepts
title: Concepts of fatigue
topic: fatigue
statements:
  - about: reversed
    is: true
    say: A completely reversed stress cycle has a stress ratio of −1.
    why: Its minimum stress is the negative of its maximum.
  - about: reversed
    is: false
    say: A completely reversed stress cycle has a stress ratio of zero.
    why: Its mean is zero, but its stress ratio, minimum over maximum, is −1.
  - about: repeated
    is: true
    say: In a cycle from zero to a tensile peak, the amplitude equals the mean stress.
    why: Both are half of the peak.
  - about: repeated
    is: false
    say: In a cycle from zero to a tensile peak, the amplitude equals the peak stress.
    why: The amplitude is half the range, and so half the peak.
  - about: test
    is: true
    say: A rotating-beam specimen is under completely reversed bending stress.
    why: Each surface fibre passes from tension to equal compression in every turn.
  - about: test
    is: false
    say: A rotating-beam specimen carries a steady tensile mean stress.
    why: Each fibre sees equal tension and compression, so the mean is zero.
  - about: knee
    is: true
    say: Most aluminium alloys have no distinct endurance limit.
    why: Their S-N curves keep falling, so a strength is quoted at a stated life.
  - about: knee
    is: false
    say: The S-N curve of an aluminium alloy levels off near 10⁶ cycles.
    why: That knee belongs to steels. The curve of aluminium keeps falling.
  - about: finish
    is: true
    say: A polished steel part has a higher endurance limit than an as-forged one.
    why: Fatigue cracks start at surface flaws, and polishing removes them.
  - about: finish
    is: false
    say: A rough surface lowers the endurance limit less in stronger steels.
    why: Stronger steels are more sensitive to roughness, so their surface factor is lower.
  - about: size
    is: true
    say: The endurance limit of a shaft in bending falls as its diameter grows.
    why: More material is highly stressed, so a harmful flaw is more likely to lie in it.
  - about: size
    is: false
    say: A thick shaft has a higher endurance limit in bending than a thin one of the same steel.
    why: The size factor falls below 1 as the diameter grows.
  - about: reliability
    is: true
    say: The reliability factor for the endurance limit is 1 at 50% reliability.
    why: Tabulated endurance limits are mean values, which half of all specimens reach.
  - about: reliability
    is: false
    say: The reliability factor for the endurance limit is about 0.9 at 50% reliability.
    why: It is 1 at 50% reliability, and 0.897 at 90%.
  - about: residual
    is: true
    say: Shot peening improves fatigue life by leaving the surface in compression.
    why: Residual compression holds surface cracks shut.
  - about: residual
    is: false
    say: Tensile residual stress at the surface lengthens fatigue life.
    why: It adds to the mean stress and helps cracks to open. Residual compression lengthens life.
  - about: mean
    is: true
    say: A tensile mean stress lowers the amplitude that a part can endure indefinitely.
    why: Every failure line falls as the tensile mean stress grows.
  - about: mean
    is: false
    say: For a given stress amplitude, fatigue life rises with the tensile mean stress.
    why: A tensile mean holds cracks open, and shortens life.
  - about: [soderberg, goodman]
    is: true
    say: For a tensile mean stress, Soderberg's line is more conservative than Goodman's.
    why: Both start at $Se$, but Soderberg's ends at $Syt$, which is below $Sut$.
  - about: soderberg
    is: false
    say: The Soderberg line joins the endurance limit to the ultimate strength.
    why: It ends at the yield strength. The Goodman line ends at the ultimate strength.
  - about: gerber
    is: true
    say: The Gerber curve is a parabola that ends at the ultimate strength.
    why: Its equation is $sigma_a/Se + (sigma_m/Sut)^2 = 1$.
  - about: [gerber, goodman]
    is: false
    say: For a tensile mean stress, Gerber's curve allows a smaller amplitude than Goodman's line.
    why: The parabola lies above the straight line between the same two ends.
  - about: asme
    is: true
    say: The ASME elliptic curve meets the mean-stress axis at the yield strength.
    why: Its equation is $(sigma_a/Se)^2 + (sigma_m/Syt)^2 = 1$.
  - about: modified
    is: false
    say: The Goodman line alone rules out yielding in the first cycle.
    why: At a high mean stress it lies beyond the yield line, which must be checked too.
  - about: below-yield
    is: true
    say: A part can fail by fatigue though its nominal stress never reaches the yield strength.
    why: Local slip at a flaw starts a crack, which then grows a little in each cycle.
  - about: fracture
    is: false
    say: A fatigue fracture in ductile steel is preceded by marked necking.
    why: The crack grows with almost no overall plastic strain, so the fracture looks brittle.
  - about: beach
    is: true
    say: Beach marks on a fracture surface record successive positions of a fatigue crack.
    why: They form as changes of load or of exposure mark the crack front.
  - about: corrosion
    is: false
    say: The endurance limit that a steel shows in dry air also holds in sea water.
    why: Corrosion pits start cracks at far lower stresses, and the S-N curve keeps falling.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about fatigue is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about fatigue is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about fatigue is/are TRUE?
  - id: criteria
    text: >
      A material has an endurance limit $Se$, a yield strength $Syt$ and an ultimate strength $Sut$. Match each limit
      with its shape, from the axis of stress amplitude to the axis of tensile mean stress.
    headings: [Limit, Shape]
    pairs:
      - {left: Soderberg, right: Straight line from $Se$ to $Syt$}
      - {left: Goodman, right: Straight line from $Se$ to $Sut$}
      - {left: Gerber, right: Parabola from $Se$ to $Sut$}
      - {left: ASME, right: Quarter ellipse from $Se$ to $Syt$}
      - {left: First-cycle yield, right: Straight line from $Syt$ to $Syt$}
  - id: shot-peening
    difficulty: easy
    text: Shot peening raises the fatigue strength of a steel spring mainly because it
    options:
      - {say: leaves the surface in compression, is: true, why: "Cracks start at the surface, and a residual compression holds them shut."}
      - {say: leaves the surface in tension, is: false, why: A residual tension would help cracks to open.}
      - {say: raises the modulus of elasticity, is: false, why: Cold work hardly changes the modulus.}
      - {say: polishes away the machining marks, is: false, why: Peening dimples the surface. It does not polish it.}
  - id: most-cautious
    difficulty: easy
    text: For a ductile steel with a tensile mean stress, which criterion allows the smallest stress amplitude?
    options:
      - {say: Soderberg, is: true, why: "Its straight line to $Syt$ lies inside all the others."}
      - {say: Goodman, is: false, why: "Its line runs out to $Sut$, beyond Soderberg's."}
      - {say: Gerber, is: false, why: Its parabola lies outside even the Goodman line.}
      - {say: ASME elliptic, is: false, why: "Its ellipse has the ends of Soderberg's line, but bulges outside it."}
  - id: axle-cycle
    text: >
      A railway axle turns with its wheels, and carries a steady wagon load and no torque. What is the ratio of the least to
      the greatest bending stress at a point on its surface?
    options:
      - {say: "−1", is: true, why: Each turn takes the point from a tension to an equal compression.}
      - {say: "0", is: false, why: That is a stress which rises from zero and returns to it.}
      - {say: "+1", is: false, why: "That is a steady stress. The load is steady, but the point turns through it."}
      - {say: "+0.5", is: false, why: That needs a steady tension of three times the amplitude.}
  - id: beach-marks
    difficulty: easy
    text: A broken shaft shows a smooth zone with curved beach marks, and a smaller rough zone. The rough zone is where
    options:
      - {say: the last of the section broke at once, is: true, why: The crack grew until what was left could not carry the load.}
      - {say: the crack first formed at a flaw, is: false, why: The origin lies at the centre of the beach marks.}
      - {say: the crack grew slowly over many cycles, is: false, why: Slow growth leaves the smooth zone and its marks.}
      - {say: the two faces rubbed on each other, is: false, why: Rubbing makes the faces smoother.}
