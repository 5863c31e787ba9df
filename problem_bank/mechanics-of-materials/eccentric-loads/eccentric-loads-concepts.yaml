id: eccentric-loads-concepts
title: Concepts of eccentric loads on short elastic members
topic: eccentric-loads
statements:
  - about: equivalent
    is: true
    say: An eccentric axial load is equivalent to the same load at the centroid together with a couple.
    why: The couple is the load times its eccentricity, so a bending stress is added to the direct stress.
  - about: [equivalent, uniform]
    is: false
    say: An axial load that acts off the centroid, but inside the kern, gives a uniform stress over the section.
    why: Any eccentricity adds bending. Inside the kern the stress keeps one sign, but still varies.
  - about: centroid
    is: true
    say: In a straight, elastic bar of one material, an eccentric pull gives a stress at the centroid of load over area.
    why: The bending stress is zero at the centroid, which leaves the direct stress.
  - about: [centroid, neutral]
    is: false
    say: Under an eccentric axial load, the line of zero stress passes through the centroid of the section.
    why: The centroid still carries $P/A$. The line of zero stress lies on the side away from the load.
  - about: [neutral, side]
    is: true
    say: Under an eccentric axial load, the line of zero stress and the load lie on opposite sides of the centroid.
    why: On the load's side the direct and bending stresses add, so they can cancel on the far side alone.
  - about: side
    is: false
    say: A rectangular column with a thrust offset parallel to a side is most compressed on the face far from the load.
    why: The direct and bending stresses are both compressive on the face nearer the load, and add there.
  - about: [neutral, moves]
    is: false
    say: As the eccentricity of an axial load grows, the line of zero stress moves away from the centroid.
    why: Its distance is $k^2/e$, where $k$ is the radius of gyration, so it moves closer as bending takes over.
  - about: [moves, size]
    is: true
    say: The position of the line of zero stress under an eccentric axial load does not depend on the size of the load.
    why: The direct and bending stresses both scale with the load, so they cancel at the same place.
  - about: third
    is: true
    say: A thrust offset parallel to one side of a rectangular section causes no tension
      while it is in the middle third.
    why: At an eccentricity of $h/6$ the bending stress $6*P*e/(b*h^2)$ just equals the direct stress.
  - about: third
    is: false
    say: A thrust offset along the depth $h$ of a rectangular section causes no tension up to an eccentricity of $h/3$.
    why: The middle third reaches $h/6$ to each side of the centroid, so the limit is $h/6$.
  - about: [circle, kern]
    is: true
    say: The kern of a solid circular section is a circle with a quarter of the diameter of the section.
    why: The limiting eccentricity is $Z/A = d/8$ in every direction. This is the middle-quarter rule.
  - about: circle
    is: false
    say: A thrust on a solid circular section of diameter $d$ causes no tension up to an eccentricity of $d/4$.
    why: The kern's diameter is $d/4$, so the eccentricity is limited to $d/8$.
  - about: [rhombus, third, kern]
    is: true
    say: The kern of a rectangular section is a rhombus whose diagonals are a third of the sides.
    why: Zero stress at each corner gives one straight boundary, which cuts the axes at $b/6$ and $h/6$.
  - about: [rhombus, third]
    is: false
    say: A thrust causes no tension in a rectangle whenever each of its two eccentricities is
      under a sixth of that side.
    why: The two bending stresses add at a corner, so it is the sum $e_x/b + e_y/h$ that must not exceed 1/6.
  - about: [hollow, kern]
    is: true
    say: A hollow circular section has a larger kern than a solid one of the same outer diameter.
    why: The kern's radius is $(d_o^2 + d_i^2)/(8*d_o)$, which grows with the bore.
  - about: [size, kern]
    is: false
    say: The kern of a homogeneous section becomes smaller as the compressive load on it is increased.
    why: The load cancels from the condition for no tension, so the kern depends on the geometry alone.
  - about: [double, uniform]
    is: true
    say: A thrust at the edge of the kern of a solid circular section gives a peak stress of twice the mean.
    why: The bending stress then equals the direct stress, so they cancel at one edge and double at the other.
  - about: [uniform, double, tension, third, circle]
    is: false
    say: A compressive load that acts within the outline of a solid section can never cause tension in it.
    why: It causes tension once it leaves the kern, which is much smaller than the section.
  - about: [edge, third, tension, uniform, side]
    is: true
    say: A thrust at the middle of one edge of a rectangular section gives a peak stress of four times the mean.
    why: With $e = h/2$, the factor $1 + 6*e/h$ is 4. The opposite edge has a tension of twice the mean.
  - about: [magnitudes, side]
    is: false
    say: In a rectangular tie with a pull offset parallel to one side, the two extreme stresses are equal in magnitude.
    why: They are $P/A + M/Z$ and $P/A - M/Z$. The bending parts are equal, but the totals are not.
  - about: [corner, side, uniform]
    is: true
    say: A rectangular column with a thrust offset along both axes has its greatest compression at a corner.
    why: Each bending stress peaks along one face, and both add to the direct stress where those faces meet.
  - about: [combine, equivalent]
    is: false
    say: Direct and bending stresses on a section combine as the square root of the sum of their squares.
    why: Both are normal stresses along the same direction, so they add algebraically.
  - about: clamp
    is: true
    say: The straight back of a tightened C-clamp carries direct tension together with a bending moment.
    why: The work pushes the jaws apart along a line that is offset from the centroid of the back.
  - about: [masonry, third]
    is: false
    say: The middle-third rule for a masonry pier is meant to guard against buckling.
    why: It keeps the whole section in compression, since the joints can carry almost no tension.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about eccentric loads on short elastic members is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about eccentric loads on short elastic members is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about eccentric loads on short elastic members is/are TRUE?
  - id: kerns
    text: >
      A short column carries a thrust parallel to its axis. Match each section with the greatest eccentricity that
      causes no tension.
    headings: [Section, Greatest eccentricity]
    pairs:
      - left: Solid circle of diameter $a$
        right: $a/8$
        why: For a circle, the limit $Z/A$ is $pi*a^3/32$ over $pi*a^2/4$.
      - left: Square of side $a$, load offset parallel to a side
        right: $a/6$
        why: For a square, the limit $Z/A$ is $a^3/6$ over $a^2$, which is the middle-third rule.
      - left: Square of side $a$, load offset along a diagonal
        right: $a/(6*sqrt(2))$
        why: Along a diagonal the extreme fibre is a corner, $a/sqrt(2)$ away, so the limit is smaller than $a/6$.
      - left: Very thin circular tube of diameter $a$
        right: $a/4$
        why: A tube's limit is $(d_o^2 + d_i^2)/(8*d_o)$, and here both diameters are nearly $a$.
      - left: Tube of outer diameter $a$ and bore $a/2$
        right: $5*a/32$
        why: A tube's limit is $(d_o^2 + d_i^2)/(8*d_o)$, which is 1.25 times that of the solid circle here.
      - left: Rectangle $a$ by $2*a$, load offset parallel to the long side
        right: $a/3$
        why: The limit is a sixth of the side along which the load is offset, here $2*a$.
