id: principal-stresses-concepts
title: Concepts of stress at a point
topic: principal-stresses
statements:
  - about: principal-plane
    is: true
    say: The shear stress on a principal plane is always zero.
    why: "That defines a principal plane: the traction on it is wholly normal."
  - about: [principal-plane, angle]
    is: false
    say: The plane that carries the greatest normal stress at a point also carries the greatest shear stress.
    why: It is a principal plane, with no shear. The greatest shear acts on planes at 45° to it.
  - about: angle
    is: true
    say: In plane stress, the planes of greatest in-plane shear stress lie at 45° to the principal planes.
    why: They are 90° from the principal points on Mohr's circle, where angles are doubled.
  - about: [angle, perpendicular]
    is: false
    say: The planes of two unequal principal stresses are inclined at 45° to each other.
    why: They are perpendicular. On Mohr's circle they lie at opposite ends of a diameter.
  - about: [shear-plane, centre]
    is: false
    say: In any state of plane stress, the planes of greatest in-plane shear stress carry no normal stress.
    why: It is the mean of the two in-plane principal stresses, which is the centre of Mohr's circle.
  - about: [double, angle, perpendicular]
    is: true
    say: In plane stress, turning an element moves its points round Mohr's circle through twice the angle.
    why: The transformation equations hold the sine and cosine of $2*theta$.
  - about: [radius, absolute]
    is: true
    say: The radius of Mohr's circle for plane stress equals the greatest in-plane shear stress.
    why: The top of the circle is one radius from the axis of normal stress, and that is half of $sigma_1 - sigma_2$.
  - about: centre
    is: false
    say: The centre of Mohr's circle for plane stress lies at half the difference of the two normal stresses.
    why: It lies at half their sum. Half their difference enters the radius.
  - about: [invariant, centre]
    is: true
    say: In plane stress, the sum of the normal stresses on two perpendicular faces is unchanged as the element turns.
    why: The two faces are at the ends of a diameter of Mohr's circle, so their mean is its centre.
  - about: [invariant, rotation]
    is: false
    say: The principal stresses at a point change when the coordinate axes are rotated.
    why: The components change, but the principal stresses belong to the state of stress itself.
  - about: [invariant, rotation, determinant]
    is: true
    say: The determinant of the stress matrix at a point equals the product of the three principal stresses.
    why: It is the third invariant, and in principal axes the matrix is diagonal.
  - about: pure-shear
    is: true
    say: In pure shear, the two in-plane principal stresses are equal in magnitude and opposite in sign.
    why: Mohr's circle is centred on the origin, so it cuts the axis at $tau$ and $-tau$.
  - about: [pure-shear, point]
    is: false
    say: For a state of pure shear, Mohr's circle shrinks to a single point.
    why: It has a radius $tau$ about the origin. It is equal biaxial stress that gives a point.
  - about: point
    is: true
    say: Under equal biaxial tension, every direction in the plane of the stresses is a principal direction.
    why: Mohr's circle for that plane is a point, so no turn within the plane produces shear.
  - about: [point, absolute]
    is: false
    say: A thin plate under equal biaxial tension has no shear stress on any plane whatever.
    why: The third principal stress is zero, so planes at 45° to the surface carry half the tension as shear.
  - about: absolute
    is: true
    say: In plane stress with both principal stresses tensile, the absolute maximum shear is half the larger one.
    why: The third principal stress is zero, so the largest Mohr's circle runs from zero to $sigma_1$.
  - about: [absolute, radius]
    is: false
    say: In plane stress, the absolute maximum shear stress always equals the greatest in-plane shear stress.
    why: When the two principal stresses have the same sign, the zero third stress gives a larger shear.
  - about: [uniaxial, absolute]
    is: false
    say: In a bar under uniaxial tension, the greatest shear stress equals the axial stress.
    why: Mohr's circle runs from zero to $sigma$, so the greatest shear is $sigma/2$, on planes at 45°.
  - about: hydrostatic
    is: true
    say: Adding the same pressure in all three directions leaves the greatest shear stress at a point unchanged.
    why: All three principal stresses shift alike, so Mohr's circles slide along the axis without growing.
  - about: equivalent
    is: true
    say: By the maximum shear stress, a round shaft under moment $M$ and torque $T$ has an
      equivalent torque $sqrt(M^2 + T^2)$.
    why: Acting alone, that torque would give the same greatest shear stress as the two together.
  - about: equivalent
    is: false
    say: By the maximum normal stress, a round shaft under moment $M$ and torque $T$ has an equivalent moment $M + T$.
    why: The moment that gives the same greatest principal stress is $(M + sqrt(M^2 + T^2))/2$.
  - about: shaft
    is: false
    say: Where a shaft's surface has bending tension and torsional shear, both in-plane principal stresses are tensile.
    why: Their product is $-tau^2$, so one is tensile and the other compressive.
  - about: [free, principal-plane]
    is: true
    say: An unloaded free surface of a body is a principal plane at each of its points.
    why: It carries no shear stress, so its zero normal stress is one of the principal stresses.
  - about: strain
    is: false
    say: In an isotropic elastic solid, the principal axes of strain lie at 45° to those of stress.
    why: They coincide. With no shear stress on a plane, Hooke's law gives no shear strain there.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about stress at a point is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about stress at a point is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about stress at a point is/are TRUE?
  - id: circles
    text: >
      Match each state of plane stress with its in-plane Mohr's circle. Tension is positive and is plotted to the
      right.
    headings: [State of stress, Mohr's circle]
    pairs:
      - left: Uniaxial tension
        right: Touches the shear axis from the right
        why: In uniaxial tension the principal stresses are $sigma$ and zero.
      - left: Uniaxial compression
        right: Touches the shear axis from the left
        why: In uniaxial compression the principal stresses are zero and $-sigma$.
      - left: Pure shear
        right: Is centred on the origin
        why: In pure shear the principal stresses are equal and opposite.
      - left: Equal biaxial tension
        right: Shrinks to a point
        why: With equal principal stresses, the radius is zero.
      - left: Unequal biaxial tension, with no shear
        right: Has a non-zero radius and is clear of the shear axis
        why: Both principal stresses are positive, and they differ.
      - left: Uniaxial tension with shear
        right: Encloses the origin but is not centred on it
        why: Tension with shear gives principal stresses of opposite sign, about a centre at $sigma/2$.
  - id: normal-stress-at-greatest-shear
    text: >
      In plane stress, the planes of greatest in-plane shear carry a normal stress that always equals
    options:
      - {say: "the mean of the in-plane principal stresses", is: true, why: "These planes lie at the top and bottom of Mohr's circle, in line with its centre."}
      - {say: "the sum of the in-plane principal stresses", is: false, why: "That is the sum for the two planes together. Each carries half."}
      - {say: "half the difference of those principal stresses", is: false, why: "That is the shear stress on these planes."}
      - {say: "the lesser of the in-plane principal stresses", is: false, why: "A plane that carries a principal stress has no shear."}
  - id: all-round-pressure
    text: >
      A solid steel block of any shape lies deep in the sea, under a uniform pressure $p$. Neglect its weight. The
      greatest shear stress in it is
    options:
      - {say: "zero", is: true, why: "All three principal stresses are equal, so no plane carries shear."}
      - {say: "$p/2$", is: false, why: "That needs one principal stress to be zero. Here all three are $-p$."}
      - {say: "$p$", is: false, why: "That is the size of the normal stress on every plane."}
      - {say: "$p/3$", is: false, why: "Shear comes from differences of the principal stresses, and there are none."}
  - id: unchanged-by-rotation
    text: >
      The axes of an element in plane stress are turned in their plane. Which quantity never changes?
    options:
      - {say: "$sigma_x*sigma_y - tau_xy^2$", is: true, why: "It equals the product of the two principal stresses."}
      - {say: "$sigma_x*sigma_y + tau_xy^2$", is: false, why: "The square of the shear is subtracted, as in a determinant."}
      - {say: "$(sigma_x - sigma_y)^2 + tau_xy^2$", is: false, why: "The radius of Mohr's circle is fixed, but it takes half the difference."}
      - {say: "$sigma_x^2 + sigma_y^2 - tau_xy^2$", is: false, why: "The sum of squares that is fixed has $2*tau_xy^2$ added."}
