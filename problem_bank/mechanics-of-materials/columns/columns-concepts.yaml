id: columns-concepts
title: Concepts of columns
topic: columns
statements:
  - about: modulus
    is: true
    say: Two slender steel columns that differ only in yield strength have the same Euler load.
    why: The Euler load holds $E$, $I$ and the effective length, and no strength.
  - about: modulus
    is: false
    say: Hardening a slender steel column by heat treatment greatly raises its Euler load.
    why: Heat treatment raises the strength, but leaves $E$ almost unchanged.
  - about: length
    is: true
    say: Halving the length of a slender column makes its Euler load four times as large.
    why: The load varies inversely as the square of the length.
  - about: length
    is: false
    say: The Euler load of a column of given section varies inversely as its effective length.
    why: It varies inversely as the square of the effective length.
  - about: diameter
    is: true
    say: Doubling the diameter of a solid circular column makes its Euler load sixteen times as large.
    why: The second moment of area varies as $d^4$.
  - about: diameter
    is: false
    say: Doubling the side of a solid square column makes its Euler load eight times as large.
    why: The second moment is $a^4/12$, so the load is sixteen times as large.
  - about: free
    is: true
    say: A column fixed at its foot and free at its top has an effective length of twice its height.
    why: It buckles in a quarter of a sine wave.
  - about: free
    is: false
    say: A column fixed at its foot and free at its top has a higher Euler load than with both ends pinned.
    why: Its effective length is doubled, so it has a quarter of the load.
  - about: fixed
    is: true
    say: A column fixed at both ends, with no sway, buckles with inflexions at its quarter points.
    why: The half of its length between them acts as a pin-ended column.
  - about: fixed
    is: false
    say: Fixing both ends of a slender pin-ended column against rotation, with no sway, doubles its Euler load.
    why: It halves the effective length, so the load is four times as large.
  - about: axis
    is: true
    say: A rectangular column with ball-jointed ends buckles by deflecting parallel to its shorter side.
    why: That is bending about the axis of least second moment.
  - about: axis
    is: false
    say: Euler's formula for a column with ball-jointed ends uses the polar second moment of area.
    why: Buckling is bending, about the axis of least second moment.
  - about: range
    is: true
    say: Euler's formula applies only to columns whose slenderness ratio exceeds a limiting value.
    why: Below the limit, Euler's stress would exceed the limit of proportionality.
  - about: range
    is: false
    say: Euler's formula gives a safe estimate of the failure load of a very short column.
    why: It gives far too much, since a short column yields or crushes first.
  - about: limit
    is: true
    say: A stronger steel has a lower limiting slenderness ratio for Euler's formula.
    why: The limit is $pi*sqrt(E/Sy)$.
  - about: slenderness
    is: false
    say: The slenderness ratio of a column is its least radius of gyration over its effective length.
    why: It is the effective length over the least radius of gyration.
  - about: shape
    is: true
    say: Other things being equal, a tube has a higher Euler load than a round bar of equal area.
    why: Its material lies further from the axis, so $I$ is larger.
  - about: shape
    is: false
    say: >
      A solid circular column has a higher Euler load than a square one of the same area, length, material and ends.
    why: The square's second moment is larger, by the factor $pi/3$.
  - about: rankine
    is: true
    say: Rankine's load for a column is less than both its crushing load and its Euler load.
    why: Its reciprocal is the sum of their reciprocals.
  - about: rankine
    is: false
    say: Rankine's load for a column tends to the crushing load as the column becomes very slender.
    why: It tends to the Euler load. The crushing load is the limit for a short column.
  - about: brace
    is: true
    say: A rigid brace at mid-height quadruples the in-plane Euler load of a pin-ended column.
    why: Each half then buckles as a pin-ended column of half the length.
  - about: brace
    is: false
    say: The second buckling mode of a pin-ended column occurs at twice the load of the first.
    why: The loads go as the square of the number of half waves, so it is four times.
  - about: stress
    is: false
    say: Pin-ended columns of one material and one slenderness ratio have Euler stresses in proportion to their areas.
    why: Euler's stress is $pi^2*E/lam^2$, which is the same for them all.
  - about: heating
    is: true
    say: The rise in temperature that buckles a slender rod between rigid supports does not depend on Young's modulus.
    why: The thermal thrust and the Euler load are both in proportion to $E$.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about columns is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about columns is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about columns is/are TRUE?
  - id: effective-lengths
    text: >
      A uniform column has a length $L$, and only a free end can move sideways. Match each pair of end conditions with
      the effective length.
    headings: [Ends, Effective length]
    pairs:
      - left: Pinned and pinned
        right: $L$
        why: The column buckles in one half of a sine wave.
      - left: Fixed and free
        right: $2*L$
        why: The column buckles in a quarter of a sine wave.
      - left: Fixed and fixed
        right: $L/2$
        why: The points of inflexion are at the quarter points.
      - left: Fixed and pinned
        right: About $0.7*L$
        why: The point of inflexion is about 0.7 of the length from the pin.
