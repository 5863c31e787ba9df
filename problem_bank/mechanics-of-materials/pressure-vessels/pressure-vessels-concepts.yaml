id: pressure-vessels-concepts
title: Concepts of elastic pressure vessels
topic: pressure-vessels
statements:
  - about: ratio
    is: true
    say: In a closed thin cylinder under internal pressure, the hoop stress is twice the longitudinal stress.
    why: Equilibrium gives $p*d/(2*t)$ round the circumference and $p*d/(4*t)$ along the axis.
  - about: ratio
    is: false
    say: In a closed thin cylinder under internal pressure, the longitudinal stress exceeds the hoop stress.
    why: The longitudinal stress, $p*d/(4*t)$, is half the hoop stress.
  - about: [seam, ratio]
    is: true
    say: In a closed thin cylinder under internal pressure, a longitudinal seam is more stressed than a girth seam.
    why: The hoop stress acts across a longitudinal seam, and it is the larger of the two stresses.
  - about: seam
    is: false
    say: The hoop stress in a thin cylinder under internal pressure tends to pull its circumferential joints apart.
    why: It acts across the longitudinal joints. Circumferential joints carry the longitudinal stress.
  - about: sphere
    is: true
    say: A thin sphere has half the greatest tensile stress of a thin cylinder of equal diameter, wall and pressure.
    why: The sphere has $p*d/(4*t)$ in every direction, while the cylinder's hoop stress is $p*d/(2*t)$.
  - about: sphere
    is: false
    say: For equal pressure, diameter and allowable tensile stress, a thin sphere needs a thicker wall than a cylinder.
    why: Its stress is half the cylinder's hoop stress, so half the thickness is enough.
  - about: sphere-shear
    is: true
    say: The wall of a thin sphere under internal pressure has no in-plane shear stress.
    why: The stress is the same in all directions along the wall, so the in-plane Mohr's circle is a point.
  - about: [sphere-shear, shear]
    is: false
    say: The absolute maximum shear stress in a thin sphere under internal pressure is zero.
    why: The radial stress is nearly zero, so planes at 45° to the surface carry $p*d/(8*t)$.
  - about: shear
    is: true
    say: Neglecting radial stress, a closed, pressurised thin cylinder has an absolute
      maximum shear of half its hoop stress.
    why: The least principal stress is the zero radial one, which gives $p*r/(2*t)$.
  - about: shear
    is: false
    say: A closed thin cylinder of radius $r$ and wall $t$ under internal pressure $p$ has an
      absolute maximum shear of $p*r/(4*t)$.
    why: That is the in-plane value. With the radial stress taken as zero, the greatest shear is $p*r/(2*t)$.
  - about: radial
    is: true
    say: Thin-cylinder theory neglects the radial stress because it is small beside the hoop stress.
    why: Its magnitude is at most $p$, while the hoop stress is $p$ times the large ratio $r/t$.
  - about: [radial, bore]
    is: false
    say: The radial stress at the bore of a cylinder under internal pressure is tensile.
    why: The fluid presses on the bore, so the radial stress there is compressive, and equal to the pressure.
  - about: diametral
    is: true
    say: In a thin cylinder under internal pressure, the diametral strain equals the hoop strain.
    why: The circumference is $pi*d$, so it grows in the same proportion as the diameter.
  - about: [diametral, poisson]
    is: false
    say: In a closed thin steel cylinder under internal pressure, the hoop strain is the hoop
      stress over Young's modulus.
    why: The longitudinal stress lessens it by Poisson's effect, to $sigma_h*(1 - nu/2)/E$.
  - about: [poisson, ratio]
    is: false
    say: In a closed thin steel cylinder under internal pressure, the hoop strain is twice the longitudinal strain.
    why: The stresses are as 2 to 1, but the strains are as $2 - nu$ to $1 - 2*nu$, or 4.25 to 1 when $nu$ is 0.3.
  - about: volume
    is: true
    say: The volume enclosed by a thin cylinder has a strain of twice the hoop strain plus the longitudinal strain.
    why: The volume is $pi*d^2*L/4$, so the strain of the diameter counts twice and that of the length once.
  - about: volume
    is: false
    say: The volume enclosed by a thin sphere under internal pressure has a strain of twice the hoop strain.
    why: The volume goes as the cube of the diameter, so its strain is three times the hoop strain.
  - about: open
    is: true
    say: A thin cylinder sealed by frictionless pistons, held from outside, has no longitudinal stress due to pressure.
    why: The end thrust goes into the pistons' supports, so the wall carries hoop stress alone.
  - about: length
    is: false
    say: At a given pressure, the hoop stress in a long thin cylinder is proportional to its length.
    why: The bursting force and the area of wall that resists it both grow with length, so the length cancels.
  - about: [scale, length]
    is: true
    say: Doubling both the diameter and the wall of a thin cylinder leaves its hoop stress at
      a given pressure unchanged.
    why: The stress $p*d/(2*t)$ depends on the ratio of diameter to thickness, and not on size.
  - about: material
    is: false
    say: At equal pressure, a thin steel cylinder has a higher hoop stress than an aluminium one of the same size.
    why: The stress follows from equilibrium alone. The aluminium cylinder merely expands more.
  - about: thick
    is: true
    say: In a thick cylinder under internal pressure only, the hoop stress is greatest at the bore.
    why: Lamé's hoop stress has the form $A + B/r^2$, which falls as the radius grows.
  - about: thick
    is: false
    say: In a thick cylinder under internal pressure only, the hoop stress is uniform through the wall.
    why: That is the thin-wall approximation. In a thick wall it falls from the bore to the outside.
  - about: shrink
    is: true
    say: Shrinking a jacket on to a cylinder leaves the inner cylinder with a compressive hoop stress.
    why: The jacket squeezes it, and that offsets part of the tension that internal pressure later causes.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about elastic pressure vessels is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about elastic pressure vessels is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about elastic pressure vessels is/are TRUE?
  - id: cylinder
    text: >
      A closed thin cylinder of diameter $d$ and wall thickness $t$ holds an internal pressure $p$. Its material has
      Young's modulus $E$ and Poisson's ratio $nu$. Neglecting radial stress, match each quantity with its
      expression.
    headings: [Quantity, Expression]
    pairs:
      - left: Hoop stress
        right: $p*d/(2*t)$
        why: On unit length, two thicknesses of wall resist the bursting force $p*d$.
      - left: Longitudinal stress
        right: $p*d/(4*t)$
        why: The ring of area $pi*d*t$ resists the end thrust $p*pi*d^2/4$.
      - left: Greatest in-plane shear stress
        right: $p*d/(8*t)$
        why: The in-plane shear is half the difference of the hoop and longitudinal stresses.
      - left: Diametral strain
        right: $p*d*(2 - nu)/(4*t*E)$
        why: The diametral strain is the hoop strain, $(sigma_h - nu*sigma_l)/E$.
      - left: Longitudinal strain
        right: $p*d*(1 - 2*nu)/(4*t*E)$
        why: The longitudinal strain is $(sigma_l - nu*sigma_h)/E$.
      - left: Strain of the enclosed volume
        right: $p*d*(5 - 4*nu)/(4*t*E)$
        why: The volumetric strain is twice the hoop strain plus the longitudinal strain.
  - id: how-a-pipe-bursts
    text: >
      A long, seamless, thin cylinder with closed ends is pressurised until its wall cracks across the greatest tensile
      stress. The crack runs
    options:
      - {say: "along the length", is: true, why: "The hoop stress is the greatest, and it acts across a lengthwise line."}
      - {say: "round the girth", is: false, why: "The stress across that line is the longitudinal stress, which is only half the hoop stress."}
      - {say: "on a 45° helix", is: false, why: "That needs the principal directions of torsion. Here they are the hoop and the axis."}
      - {say: "on a 30° helix", is: false, why: "The tension across any helix is less than the hoop stress."}
  - id: sphere-in-plane-shear
    text: >
      A thin sphere of diameter $d$ and wall thickness $t$ holds a gauge pressure $p$. The greatest shear stress in the
      plane of its wall is
    options:
      - {say: "zero", is: true, why: "The two stresses in the wall are equal, so their Mohr's circle is a point."}
      - {say: "$p*d/(8*t)$", is: false, why: "That is the absolute maximum, on a plane inclined through the thickness."}
      - {say: "$p*d/(4*t)$", is: false, why: "That is the normal stress in the wall."}
      - {say: "$p*d/(2*t)$", is: false, why: "That is the hoop stress of a cylinder."}
  - id: thick-wall-constant
    text: >
      A thick elastic cylinder holds an internal pressure. With tension positive, which is the same at every radius of
      its wall?
    options:
      - {say: "The sum of the hoop and radial stresses", is: true, why: "They are $A + B/r^2$ and $A - B/r^2$, which add to $2*A$."}
      - {say: "The difference of the hoop and radial stresses", is: false, why: "It is $2*B/r^2$, which is greatest at the bore."}
      - {say: "The ratio of the radial stress to the hoop stress", is: false, why: "It is zero at the outer surface, but not at the bore."}
      - {say: "The product of the hoop stress and the radius", is: false, why: "The hoop stress is $A + B/r^2$, which does not go as $1/r$."}
  - id: shrink-fit
    text: >
      A jacket is shrunk on to a tube. Before any pressure is let in, the hoop stress is
    options:
      - {say: "compressive in the tube, tensile in the jacket", is: true, why: "The jacket is stretched, and squeezes the tube. That relieves the bore in service."}
      - {say: "tensile in the tube, compressive in the jacket", is: false, why: "The contact pressure acts on the outside of the tube and on the inside of the jacket."}
      - {say: "tensile in the tube and also in the jacket", is: false, why: "With no load, the hoop forces across a diameter must add to zero."}
      - {say: "compressive in the tube and also in the jacket", is: false, why: "It is the radial stress that is compressive in both."}
