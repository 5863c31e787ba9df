id: curved-beams-concepts
title: Concepts of elastic curved beams
topic: curved-beams
statements:
  - about: [shift, centroid]
    is: true
    say: In pure bending, the neutral axis of an elastic curved beam of one material lies between the centroid and the centre of curvature.
    why: The short inner fibres are strained more, so less area is needed on that side to balance the forces.
  - about: [shift, centroid]
    is: false
    say: In pure bending of a sharply curved beam, the neutral axis passes through the centroid of the section.
    why: That holds for a straight beam. In a curved one it shifts towards the centre of curvature.
  - about: [shift, centroid, moment]
    is: false
    say: Reversing the pure moment on a curved beam moves its neutral axis to the other side of the centroid.
    why: The neutral radius depends on the geometry alone. Reversing the moment changes the sign of each stress.
  - about: moment
    is: true
    say: In pure bending, a curved beam's neutral radius does not depend on the size of the moment.
    why: It is the area divided by the integral of d$A$/$r$, which is a matter of geometry.
  - about: [centroid, shift]
    is: true
    say: In pure bending of a sharply curved beam, the fibre through the centroid carries some bending stress.
    why: It lies off the neutral axis, and has a stress of magnitude $M/(A*R)$, where $R$ is its radius.
  - about: distribution
    is: true
    say: In the Winkler-Bach theory, the bending stress varies hyperbolically over the depth of the section.
    why: A fibre's stretch is linear in its distance from the neutral axis, but its length grows with radius.
  - about: distribution
    is: false
    say: In a sharply curved beam, the bending strain of a fibre is proportional to its distance from the neutral axis.
    why: The change of length is proportional, but the fibres start with unequal lengths, so the strain is not.
  - about: plane
    is: true
    say: The Winkler-Bach theory assumes that plane cross-sections remain plane during bending.
    why: It shares this with straight-beam theory, and differs by allowing for the unequal lengths of the fibres.
  - about: [plane, distribution]
    is: false
    say: The Winkler-Bach stress is non-linear over the depth because the cross-sections are taken to warp.
    why: The sections are taken to stay plane. The cause is that inner fibres are shorter than outer ones.
  - about: inner
    is: true
    say: In pure bending, a curved rectangular beam is most highly stressed at its inner fibre.
    why: The inner fibre is the shortest, so a given rotation of the section strains it the most.
  - about: inner
    is: false
    say: In pure bending of a curved bar of circular section, the inner and outer stresses are equal in magnitude.
    why: The section is symmetric but the fibre lengths are not, so the inner stress is the larger.
  - about: [inner, straight]
    is: true
    say: The straight-beam formula underestimates the inner-fibre stress in a curved beam of rectangular section.
    why: It misses the crowding of stress at the inside, so it errs on the unsafe side.
  - about: [inner, straight]
    is: false
    say: In pure bending of a curved rectangular beam, the outer-fibre stress exceeds the straight-beam value.
    why: Curvature raises the stress at the inner fibre, and lowers it at the outer one.
  - about: limit
    is: true
    say: The stresses in a curved beam approach those in a straight one as the ratio of radius to depth grows.
    why: The fibres become nearly equal in length. At a ratio of 10, a rectangle's peak stress differs by about 3%.
  - about: [limit, shift, centroid]
    is: false
    say: For a given section, the gap between the centroidal and neutral axes widens as the radius of the beam grows.
    why: The gap is roughly $I/(A*R)$, so it closes as the beam becomes straighter.
  - about: hook-sense
    is: true
    say: At the critical section of a loaded crane hook, the inner fibre is in tension.
    why: The load tends to open the hook, and its direct pull adds to the bending tension on the inside.
  - about: [hook-sense, hook-direct]
    is: false
    say: The critical section of a loaded crane hook, where the moment is greatest, carries no direct force.
    why: The section must also carry the whole load as a pull, which adds $P/A$ to the bending stress.
  - about: [hook-shape, inner, hook-sense]
    is: false
    say: A steel crane hook of trapezoidal section is best made with the wider side at the outer fibre.
    why: The wide side goes on the inside, where curvature and the direct pull make the stress highest.
  - about: [hook-arm, hook-direct]
    is: true
    say: If a hook's load is replaced by a force at the centroid and a couple, the arm runs to the centroidal axis.
    why: A uniform stress has its resultant at the centroid, so the lever arm is measured to the centroid.
  - about: [sense, hook-sense]
    is: false
    say: A pure moment that tends to straighten a curved beam puts its inner fibre in compression.
    why: Straightening lengthens the inner fibres and shortens the outer ones, so the inside is in tension.
  - about: width
    is: true
    say: In pure bending, the neutral radius of a curved beam of rectangular section is independent of its width.
    why: It is $h/ln(Ro/Ri)$. The width cancels between the area and the integral of d$A$/$r$.
  - about: [material, moment]
    is: false
    say: In pure bending, the neutral radius of a homogeneous curved beam depends on its Young's modulus.
    why: The modulus cancels from the balance of forces, which leaves the shape of the section and its radius.
  - about: [rounding, shift, centroid]
    is: true
    say: A small error in the neutral radius of a curved beam can cause a large error in the calculated stress.
    why: The stress is divided by the small difference between the centroidal and neutral radii, so keep extra figures.
  - about: radial
    is: false
    say: In the exact elastic solution for a curved bar in pure bending, the radial stress is zero throughout.
    why: Curved fibres in tension or compression pull or press on their neighbours, which sets up radial stress.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about elastic curved beams is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about elastic curved beams is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about elastic curved beams is/are TRUE?
  - id: expressions
    text: >
      A curved beam of rectangular section has inner radius $Ri$, outer radius $Ro$, area $A$ and neutral radius
      $Rn$. Its centroid is a distance $e$ from the neutral axis. Match each quantity under a pure moment $M$ with
      its magnitude.
    headings: [Quantity, Magnitude]
    pairs:
      - left: Radius of the centroidal axis
        right: $(Ri + Ro)/2$
        why: The centroid of a rectangle is at mid-depth.
      - left: Radius of the neutral axis
        right: $(Ro - Ri)/ln(Ro/Ri)$
        why: The neutral radius is the area over the integral of d$A$/$r$, and is less than the mean radius.
      - left: Stress at the inner fibre
        right: $M*(Rn - Ri)/(A*e*Ri)$
        why: The inner fibre is $Rn - Ri$ from the neutral axis, and its small radius raises the stress.
      - left: Stress at the outer fibre
        right: $M*(Ro - Rn)/(A*e*Ro)$
        why: The outer fibre is $Ro - Rn$ from the neutral axis, and its large radius lowers the stress.
      - left: Stress at the centroid
        right: $M/(A*(Rn + e))$
        why: The centroid is $e$ from the neutral axis, so $e$ cancels and leaves $M$ over the area times the radius.
