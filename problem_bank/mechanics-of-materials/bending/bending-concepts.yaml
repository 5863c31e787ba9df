id: bending-concepts
title: Concepts of the bending of straight beams
topic: bending
statements:
  - about: [plane, strain]
    is: true
    say: Simple bending theory assumes that plane cross-sections remain plane.
    why: This makes the strain vary linearly with depth. Hooke's law then makes the stress linear too.
  - about: assumption
    is: false
    say: The flexure formula $sigma = M*y/I$ still holds after the outer fibres of a steel beam have yielded.
    why: It rests on Hooke's law. After yielding, the stress is no longer proportional to $y$.
  - about: neutral
    is: true
    say: In pure elastic bending of a straight homogeneous beam, the neutral axis always passes through the centroid.
    why: The tension and compression must balance, so the first moment of area about that axis is zero.
  - about: [neutral, fibre]
    is: false
    say: In pure elastic bending of a straight homogeneous beam, the neutral axis is always at mid-depth.
    why: It passes through the centroid, which in a T-section or a triangle is not at mid-depth.
  - about: [strain, peak]
    is: false
    say: In a homogeneous elastic beam, the bending stress varies parabolically over the depth.
    why: It varies linearly. It is the transverse shear stress in a rectangle that is parabolic.
  - about: [peak, fibre]
    is: true
    say: In a homogeneous elastic beam, the bending stress is greatest at the fibre furthest from the neutral axis.
    why: The stress is $M*y/I$, so the largest distance $y$ sets the section modulus.
  - about: [fibre, neutral]
    is: false
    say: In an elastic T-beam bent in the plane of its web, the top and bottom stresses are equal in magnitude.
    why: The centroid lies nearer the flange, so the tip of the web has the larger stress.
  - about: [triangle, fibre]
    is: true
    say: A triangular section bent elastically about an axis parallel to its base is most stressed at the apex.
    why: The apex is $2*h/3$ from the centroid, twice as far as the base, so the section modulus is $b*h^2/24$.
  - about: triangle
    is: false
    say: About the centroidal axis parallel to its base $b$, a triangle of height $h$ has a
      least section modulus of $b*h^2/12$.
    why: That value is for the base. The apex is twice as far from the centroid, and gives $b*h^2/24$.
  - about: pure
    is: true
    say: A length of beam over which the bending moment is constant never carries a shear force.
    why: The shear force is the rate of change of the moment along the beam. Such a length is in pure bending.
  - about: pure
    is: false
    say: In a simply supported beam under a uniform load, the bending moment peaks where the shear force peaks.
    why: The moment peaks at mid-span, where the shear force is zero. The shear force peaks at the supports.
  - about: arc
    is: true
    say: A uniform elastic beam under a constant bending moment bends into a circular arc.
    why: Its curvature $M/(E*I)$ is the same at every section.
  - about: depth
    is: true
    say: Doubling the depth of a rectangular beam cuts its peak elastic stress under a given moment to a quarter.
    why: The section modulus is $b*h^2/6$, so strength goes as the square of the depth.
  - about: depth
    is: false
    say: Doubling the width of a rectangular beam adds as much bending strength as doubling its depth.
    why: The section modulus $b*h^2/6$ doubles with the width, but becomes four times as large with the depth.
  - about: shape
    is: true
    say: An I-section bent about its strong axis has a larger section modulus than a rectangle of equal area and depth.
    why: More of its area lies far from the neutral axis, where the stress and the lever arm are large.
  - about: shape
    is: false
    say: A solid circle has a larger section modulus than a square of equal area bent about an axis parallel to a side.
    why: The square's is about 18% larger. A circle has much of its area near the neutral axis.
  - about: material
    is: false
    say: Under the same moment, an elastic steel beam has a higher stress than an aluminium one of the same section.
    why: The stress $M*y/I$ holds no property of the material. The aluminium beam merely bends more.
  - about: [material, wire]
    is: true
    say: When elastic steel wires are bent round the same drum, a thicker wire has a higher bending stress.
    why: The curvature is imposed, so the stress is $E*y/R$, which grows with the wire's radius.
  - about: sense
    is: true
    say: A horizontal cantilever with a downward load at its free end has its top fibres in tension.
    why: The beam hogs, so the top is stretched and the bottom shortened, most of all at the fixed end.
  - about: sense
    is: false
    say: A simply supported beam with a downward load at mid-span has its bottom fibres in compression.
    why: The beam sags, so the bottom is stretched and the top is shortened.
  - about: iron
    is: true
    say: A cast iron T-beam carries a larger moment with its flange on the tension side than on the compression side.
    why: The flange is near the neutral axis, so the stress there is low, and cast iron is weak in tension.
  - about: uniform
    is: false
    say: A beam of uniform strength has the same bending moment at every cross-section, whatever its loading.
    why: It has the same peak bending stress. Its section modulus is varied to follow the moment.
  - about: gyration
    is: false
    say: The radius of gyration of a solid circular section about a diameter is half of that diameter.
    why: It is $sqrt(I/A)$, with $I = pi*d^4/64$ and $A = pi*d^2/4$, which gives $d/4$.
  - about: composite
    is: true
    say: In a bonded beam of two elastic layers, the strain is continuous at the joint but the stress can jump.
    why: Both layers stretch alike at the joint, so their stresses there are in the ratio of their moduli.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about the bending of straight beams is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about the bending of straight beams is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about the bending of straight beams is/are TRUE?
  - id: section-moduli
    text: Match each section with its least elastic section modulus for bending about a horizontal centroidal axis.
    headings: [Section, Section modulus]
    pairs:
      - left: Square of side $a$, with two sides horizontal
        right: $a^3/6$
        why: For the square, $I = a^4/12$ and the extreme fibre is at $a/2$.
      - left: Square of side $a$, with a diagonal horizontal
        right: $a^3/(6*sqrt(2))$
        why: Turning a square leaves $I$ unchanged, but moves the extreme fibre out to $a/sqrt(2)$.
      - left: Solid circle of diameter $a$
        right: $pi*a^3/32$
        why: For the circle, $I = pi*a^4/64$ and the extreme fibre is at $a/2$.
      - left: Isosceles triangle of horizontal base $a$ and height $a$
        right: $a^3/24$
        why: For the triangle, $I = a^4/36$ and the apex is $2*a/3$ from the centroid.
      - left: Rectangle of width $a$ and depth $2*a$
        right: $2*a^3/3$
        why: A rectangle has $b*h^2/6$, so twice the depth gives four times the modulus of the square.
      - left: Rectangle of width $2*a$ and depth $a$
        right: $a^3/3$
        why: A rectangle has $b*h^2/6$, so twice the width gives twice the modulus of the square.
  - id: greatest-moments
    text: >
      Each uniform beam has a length $L$ and carries a total transverse load $W$. Match each with the magnitude of
      its greatest bending moment.
    headings: [Beam and load, Greatest moment]
    pairs:
      - left: Cantilever, load at the free end
        right: $W*L$
        why: The load acts at the full length from the fixed end.
      - left: Cantilever, load spread uniformly
        right: $W*L/2$
        why: The resultant acts at half the length from the fixed end.
      - left: Simply supported, load at mid-span
        right: $W*L/4$
        why: Each reaction is $W/2$, and acts at $L/2$ from mid-span.
      - left: Simply supported, load spread uniformly
        right: $W*L/8$
        why: At mid-span a reaction gives $W*L/4$, and the load on that half takes back $W*L/8$.
      - left: Simply supported, load at a third of the span
        right: $2*W*L/9$
        why: The nearer reaction is $2*W/3$, and acts at $L/3$ from the load.
