id: failure-theories-concepts
title: Concepts of theories of failure
topic: failure-theories
statements:
  - about: [names, rankine]
    is: true
    say: Rankine's theory predicts failure when a principal stress reaches the strength found in a uniaxial test.
    why: It is the maximum principal stress theory, and takes no account of the other two principal stresses.
  - about: [names, venant]
    is: false
    say: Saint-Venant's theory predicts failure when the greatest shear stress reaches a limiting value.
    why: That is the theory of Tresca and Guest. Saint-Venant's limits the greatest principal strain.
  - about: [names, energy]
    is: false
    say: The von Mises theory predicts yielding when the total strain energy per unit volume reaches a limit.
    why: It counts the energy of distortion alone. The total energy is the basis of Haigh's theory.
  - about: suits
    is: true
    say: The maximum principal stress theory suits brittle materials better than it suits ductile ones.
    why: Brittle materials crack across the greatest tension, while ductile ones yield by shear.
  - about: [suits, unequal]
    is: false
    say: The distortion energy theory is the usual choice for predicting the fracture of grey cast iron.
    why: It predicts the yielding of ductile metals, and cannot allow for iron's greater strength in compression.
  - about: [suits, tests, hexagon, ellipse]
    is: true
    say: Yield tests on ductile metals generally lie closer to the von Mises ellipse than to the Tresca hexagon.
    why: Most points fall near the ellipse, so Tresca's theory errs a little on the safe side.
  - about: unequal
    is: true
    say: The Coulomb-Mohr theory allows for a material having different strengths in tension and compression.
    why: Its envelope meets the tensile axes at one strength and the compressive axes at the other.
  - about: [unequal, sign]
    is: false
    say: The von Mises theory predicts a higher yield stress in uniaxial compression than in uniaxial tension.
    why: Its stress depends on squares of differences, so reversing every stress changes nothing.
  - about: hexagon
    is: true
    say: In the plane of two principal stresses, the third being zero, the Tresca envelope is a hexagon.
    why: Each of $sigma_1$, $sigma_2$ and $sigma_1 - sigma_2$ has two limits, which gives six straight sides.
  - about: [rankine, ellipse]
    is: false
    say: In the plane of two principal stresses, the third being zero, Rankine's envelope is an ellipse.
    why: Each principal stress is limited separately, which gives a square.
  - about: [ellipse, formula]
    is: true
    say: In plane stress, the major axis of the von Mises ellipse lies along the line of equal principal stresses.
    why: The ellipse reaches $sqrt(2)*Syt$ from the origin on that line, and is narrowest on the line of pure shear.
  - about: [ellipse, order, agree, hexagon]
    is: false
    say: In plane stress, the von Mises ellipse lies inside the Tresca hexagon for the same yield strength.
    why: The hexagon is inscribed in the ellipse, and touches it at its six corners.
  - about: order
    is: true
    say: For a given tensile yield strength, Tresca's factor of safety never exceeds that of von Mises.
    why: The Tresca envelope lies inside the von Mises envelope or on it, so it is reached no later.
  - about: [order, agree]
    is: false
    say: The von Mises theory gives a higher factor of safety than Tresca's in every state of plane stress.
    why: They give the same factor in uniaxial stress and in equal biaxial stress.
  - about: [agree, biaxial]
    is: true
    say: The Tresca and von Mises theories predict the same yield stress in equal biaxial tension.
    why: With principal stresses $sigma$, $sigma$ and zero, both equivalent stresses are $sigma$.
  - about: [agree, order, shear]
    is: false
    say: For a given tensile yield strength, the Tresca and von Mises theories agree in pure shear.
    why: "They differ most there, by about 15%: $Syt/2$ against $Syt/sqrt(3)$."
  - about: shear
    is: true
    say: By the distortion energy theory, the shear yield strength is about 0.577 of the tensile yield strength.
    why: In pure shear the von Mises stress is $sqrt(3)*tau$, so yielding starts at $Syt/sqrt(3)$.
  - about: shear
    is: false
    say: By the maximum shear stress theory, the shear yield strength equals the tensile yield strength.
    why: A tensile specimen yields when its greatest shear stress is $Syt/2$, so that is the limit in shear.
  - about: [shear, rankine, suits]
    is: true
    say: Applied to a ductile shaft in pure torsion, Rankine's theory overestimates the torque at first yield.
    why: It allows the shear stress to reach $Syt$, while the metal yields at little more than half of that.
  - about: [quadrant, biaxial]
    is: true
    say: In plane stress with both principal stresses tensile, Tresca and Rankine agree if given the same strength.
    why: The zero third stress makes Tresca's stress $sigma_1 - 0$, which is Rankine's too.
  - about: [quadrant, biaxial, intermediate]
    is: false
    say: In plane stress with both principal stresses tensile, the difference of these two
      governs yielding by Tresca's theory.
    why: The third principal stress is zero and is the least, so the larger tension governs by itself.
  - about: hydrostatic
    is: true
    say: By the von Mises theory, equal tension in all three directions never causes yielding.
    why: The principal stresses have no differences, so there is a change of volume but no distortion.
  - about: hydrostatic
    is: false
    say: By Tresca's theory, a metal yields when a hydrostatic pressure on it reaches its yield strength.
    why: Hydrostatic pressure causes no shear stress on any plane, so the theory predicts no yielding.
  - about: hydrostatic
    is: false
    say: Adding the same tension to all three principal stresses raises the von Mises stress.
    why: It depends on the differences of the principal stresses, and those do not change.
  - about: [energy, hydrostatic]
    is: true
    say: The distortion energy is the total strain energy less the part that goes with the change of volume.
    why: The mean stress changes the volume, and what remains of the stress changes the shape.
  - about: [formula, biaxial]
    is: false
    say: With the third principal stress zero, the von Mises stress is
      $sqrt(sigma_1^2 - 2*sigma_1*sigma_2 + sigma_2^2)$.
    why: The cross term has no 2. The von Mises stress is $sqrt(sigma_1^2 - sigma_1*sigma_2 + sigma_2^2)$.
  - about: [formula, shear]
    is: true
    say: For one normal stress $sigma$ with a shear stress $tau$, as in a shaft, the von
      Mises stress is $sqrt(sigma^2 + 3*tau^2)$.
    why: It follows from the two principal stresses. Tresca's equivalent stress has 4 in place of 3.
  - about: [first, biaxial]
    is: true
    say: A ductile plate is nearer to yield under principal stresses of 100 and −100 MPa than under 100 and 100 MPa.
    why: Opposite signs give more shear. The von Mises stresses are 173 MPa and 100 MPa.
  - about: [first, biaxial, quadrant]
    is: false
    say: By Tresca's theory, adding a lateral compression to a plate in tension raises the tension needed to yield it.
    why: The compression widens the gap between the principal stresses, so a smaller tension causes yield.
  - about: intermediate
    is: true
    say: The intermediate principal stress enters the von Mises criterion but not the Tresca criterion.
    why: Tresca uses the greatest and the least. Von Mises uses all three differences.
  - about: [venant, poisson]
    is: false
    say: The failure envelope of the maximum principal strain theory is independent of Poisson's ratio.
    why: It limits $sigma_1 - nu*(sigma_2 + sigma_3)$, so the lateral stresses act through Poisson's ratio.
  - about: [poisson, formula]
    is: false
    say: The von Mises stress for given principal stresses depends on the Poisson's ratio of the material.
    why: The elastic constants cancel when the distortion energy is equated to that in the tensile test.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about theories of failure is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about theories of failure is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about theories of failure is/are TRUE?
  - id: names
    text: Match each theory of failure with the quantity that it limits.
    headings: [Theory, Quantity]
    pairs:
      - left: Rankine
        right: Greatest principal stress
        why: Rankine's theory limits normal stress, and is used for brittle materials.
      - left: Tresca (Guest)
        right: Greatest shear stress
        why: Tresca's theory limits shear stress, and is a safe choice for ductile metals.
      - left: Saint-Venant
        right: Greatest principal strain
        why: Saint-Venant's theory limits strain, and so brings in Poisson's ratio.
      - left: Haigh (Beltrami)
        right: Total strain energy per unit volume
        why: Haigh's theory counts the energy of volume change as well as that of distortion.
      - left: Von Mises (Hencky)
        right: Distortion energy per unit volume
        why: The von Mises theory leaves out the energy of volume change, and fits ductile metals best.
  - id: envelopes
    text: >
      A metal has equal strengths in tension and compression. Match each theory with the shape of its envelope in the
      plane of two principal stresses, the third being zero.
    headings: [Theory, Envelope]
    pairs:
      - left: Maximum principal stress
        right: Square
        why: Each principal stress is limited separately, whatever the other may be.
      - left: Maximum shear stress
        right: Hexagon
        why: The limits on $sigma_1 - sigma_2$ cut two corners off the square.
      - left: Maximum principal strain (in-plane)
        right: Rhombus with unequal diagonals
        why: The limits on $sigma_1 - nu*sigma_2$ and $sigma_2 - nu*sigma_1$ are two pairs of sloping lines.
      - left: Total strain energy
        right: Ellipse that depends on Poisson's ratio
        why: The total energy gives $sigma_1^2 - 2*nu*sigma_1*sigma_2 + sigma_2^2 = Syt^2$.
      - left: Distortion energy
        right: Ellipse that is independent of Poisson's ratio
        why: The distortion energy gives $sigma_1^2 - sigma_1*sigma_2 + sigma_2^2 = Syt^2$.
  - id: shear-yield
    text: >
      A metal has a tensile yield strength $Syt$ and a Poisson's ratio of 0.3. Match each theory with the yield
      stress that it predicts in pure shear.
    headings: [Theory, Yield stress in shear]
    pairs:
      - left: Maximum principal stress
        right: $Syt$
        why: In pure shear the greatest principal stress equals $tau$.
      - left: Maximum shear stress
        right: $0.5*Syt$
        why: The greatest shear stress in the tensile test is half the axial stress.
      - left: Maximum principal strain
        right: $0.77*Syt$
        why: The greatest strain is $tau*(1 + nu)/E$, so the limit is $Syt/1.3$.
      - left: Total strain energy
        right: $0.62*Syt$
        why: Equating the energies gives $2*(1 + nu)*tau^2 = Syt^2$.
      - left: Distortion energy
        right: $0.58*Syt$
        why: In pure shear the von Mises stress is $sqrt(3)*tau$.
  - id: hydrostatic-added
    text: >
      A point in a ductile metal is stressed but has not yielded. An equal pressure is added on all its faces. Its
      von Mises stress
    options:
      - {say: stays as it was, is: true, why: "It depends only on the differences of the principal stresses, which do not change."}
      - {say: rises by the pressure, is: false, why: The pressure changes the volume but adds no distortion.}
      - {say: falls by the pressure, is: false, why: "Each principal stress falls by the pressure, but their differences do not."}
      - {say: falls at once to zero, is: false, why: It is zero only if all three principal stresses are equal.}
  - id: greatest-gap
    text: In which state of plane stress do the Tresca and von Mises theories differ by the greatest percentage?
    options:
      - {say: Pure shear, is: true, why: "They give $Syt/2$ and $Syt/sqrt(3)$, which differ by 15.5%. No state gives more."}
      - {say: Simple tension, is: false, why: "Both are fitted to the tension test, so they agree there."}
      - {say: Equal biaxial tension, is: false, why: The corner of the hexagon touches the ellipse there.}
      - {say: Simple compression, is: false, why: Both predict yielding at $Syt$ there.}
  - id: cast-iron-twisted
    difficulty: easy
    text: A round bar of grey cast iron is twisted until it breaks. The fracture follows
    options:
      - {say: a helix at 45° to the axis, is: true, why: "A brittle material parts across the greatest tension, which in pure shear lies at 45°."}
      - {say: a plane at 90° to the axis, is: false, why: "A ductile bar breaks there, on a plane of greatest shear."}
      - {say: a plane that holds the axis, is: false, why: "Timber splits so, because it is weak in shear along its grain."}
      - {say: a cup and cone about the axis, is: false, why: That is the fracture of a ductile bar in tension.}
  - id: rankine-on-steel
    text: >
      A mild steel shaft in pure torsion is wrongly designed by the maximum principal stress theory. The torque at
      first yield that this predicts is how many times that by the maximum shear stress theory?
    options:
      - {say: "2", is: true, why: "It lets the shear stress reach $Syt$ in place of $Syt/2$, so it is unsafe for a ductile metal."}
      - {say: "1", is: false, why: The two agree only when the principal stresses have the same sign.}
      - {say: "0.5", is: false, why: That is the ratio upside down. The principal stress theory is the less cautious.}
      - {say: "1.73", is: false, why: That is its ratio to the distortion energy theory.}
