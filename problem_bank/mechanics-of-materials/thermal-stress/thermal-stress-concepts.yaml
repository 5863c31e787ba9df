id: thermal-stress-concepts
title: Concepts of thermal stress
topic: thermal-stress
statements:
  - about: free
    is: true
    say: A homogeneous bar that is heated uniformly and is free to expand has strain but no stress.
    why: Stress arises only when the free strain is prevented.
  - about: free
    is: false
    say: A uniformly heated steel cube that rests on a smooth floor has a thermal stress of $E*alpha*delta_T$.
    why: Nothing prevents its expansion, so there is no thermal stress.
  - about: sign
    is: true
    say: Cooling an unstressed bar whose ends are fixed to rigid walls puts it in tension.
    why: The walls stop it from contracting.
  - about: sign
    is: false
    say: Heating an unstressed bar whose ends are fixed to rigid walls puts it in tension.
    why: The walls stop it from expanding, so it is compressed.
  - about: size
    is: true
    say: The thermal stress in a uniform bar between rigid walls does not depend on its length or area.
    why: Its magnitude is $E*alpha*delta_T$.
  - about: size
    is: false
    say: Doubling the area of a uniform bar between rigid walls halves its thermal stress.
    why: The stress is unchanged, and the force doubles.
  - about: strain
    is: true
    say: A uniform bar that is heated between rigid walls has axial stress but no total axial strain.
    why: The elastic strain cancels the thermal strain.
  - about: strain
    is: false
    say: A bar that is heated between rigid end walls, with its sides free, keeps its diameter.
    why: The diameter grows by the free strain and by Poisson's effect.
  - about: compound
    is: true
    say: When a steel rod and a copper tube joined at both ends are heated together, the steel is in tension.
    why: Copper expands more, and stretches the steel.
  - about: compound
    is: false
    say: When a steel rod and a brass tube joined at both ends are cooled together, the brass is in compression.
    why: Brass contracts more and is held back, so it is in tension.
  - about: balance
    is: true
    say: A rod and tube joined at both ends and heated, with no outside load, carry equal and opposite forces.
    why: The net force on any section of the assembly is zero.
  - about: balance
    is: false
    say: A rod and tube joined at both ends and heated always carry stresses of equal magnitude.
    why: The forces are equal in magnitude, so the stresses are inversely as the areas.
  - about: directions
    is: true
    say: A heated steel block has more stress if held in three directions than in one.
    why: The stress is divided by $1 - 2*nu$.
  - about: directions
    is: false
    say: A heated plate held in both directions in its plane has a stress of magnitude $E*alpha*delta_T/(1 + nu)$.
    why: The divisor is $1 - nu$.
  - about: gap
    is: true
    say: A heated bar that has not yet closed the gap at its free end has no thermal stress.
    why: Until it touches the stop, it expands freely.
  - about: gap
    is: false
    say: Supports that yield a little raise the thermal stress in a heated bar held between them.
    why: They allow part of the expansion, which lowers the stress.
  - about: hole
    is: true
    say: A hole in a free, uniformly heated steel plate grows larger.
    why: Every length grows in the same proportion, that of the hole included.
  - about: hole
    is: false
    say: The bore of a free steel ring shrinks on uniform heating, as the metal expands into it.
    why: The bore grows, which is how a ring is shrunk on to a shaft.
  - about: series
    is: true
    say: In a stepped bar of one material heated between rigid walls, the thinner part has the larger stress.
    why: Both parts carry the same force.
  - about: series
    is: false
    say: Two bars in series between rigid walls carry thermal forces in proportion to their areas.
    why: Equilibrium of the joint makes the forces equal.
  - about: volume
    is: true
    say: The volumetric strain of a free, uniformly heated isotropic solid is about $3*alpha*delta_T$.
    why: The three equal linear strains add.
  - about: shear
    is: false
    say: Uniform heating of a free isotropic block causes a shear strain of $alpha*delta_T$.
    why: It grows equally in all directions, so no angle changes.
  - about: strip
    is: true
    say: A free bimetallic strip curls on heating, with the metal that expands more on the convex side.
    why: The longer layer lies on the outside of the curve.
  - about: ring
    is: false
    say: A thin steel tyre that has been shrunk on to a wheel is left in hoop compression.
    why: The wheel stops it from contracting, so it is in hoop tension.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about thermal stress is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about thermal stress is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about thermal stress is/are TRUE?
  - id: restraints
    text: >
      An isotropic elastic block, initially free of stress, is heated uniformly by $delta_T$. Match each restraint
      with the magnitude of the greatest normal stress.
    headings: [Restraint, Stress]
    pairs:
      - left: None
        right: Zero
        why: Free expansion causes no stress.
      - left: Rigid, in one direction
        right: $E*alpha*delta_T$
        why: The elastic strain cancels the free strain.
      - left: Rigid, in two directions
        right: $E*alpha*delta_T/(1 - nu)$
        why: Each stress also swells the block in the other restrained direction.
      - left: Rigid, in three directions
        right: $E*alpha*delta_T/(1 - 2*nu)$
        why: Each stress also swells the block in both other directions.
      - left: In one direction, with a gap of half the free expansion
        right: $E*alpha*delta_T/2$
        why: Only half of the free strain is prevented.
