id: belts-concepts
title: Concepts of belt drives
topic: belts
statements:
  - about: slips
    is: true
    say: With equal friction on both pulleys, an open flat belt slips first on the smaller one.
    why: The smaller pulley has the smaller wrap, and so the lower limiting ratio of tensions.
  - about: slips
    is: false
    say: With equal friction on both pulleys, an open flat belt slips first on the larger one.
    why: The larger pulley has more wrap, so it still grips when the smaller one slips.
  - about: crossed
    is: true
    say: A crossed belt has the same angle of wrap on both pulleys, whatever their sizes.
    why: Both strands are common tangents through one point, so the two arcs subtend equal angles.
  - about: crossed
    is: false
    say: A crossed belt has a greater angle of wrap on the larger of its two pulleys.
    why: The wraps of a crossed belt are equal. It is an open belt that wraps the larger pulley more.
  - about: sense
    is: true
    say: The two pulleys of a crossed belt drive turn in opposite senses.
    why: Each strand runs from the top of one pulley to the bottom of the other.
  - about: length
    is: false
    say: On the same pulleys and centres, an open belt is longer than a crossed belt.
    why: The crossed belt is longer, by about $D*d/C$.
  - about: length
    is: true
    say: On fixed centres, the length of a crossed belt depends only on the sum of the diameters.
    why: Its wrap and its straight strands are both fixed by $D + d$ and $C$.
  - about: best
    is: true
    say: A belt carries most power when its centrifugal tension is a third of its greatest allowed tension.
    why: $(T - m*v^2)*v$ is greatest when $T = 3*m*v^2$.
  - about: best
    is: false
    say: A belt carries most power when its centrifugal tension is half of its greatest allowed tension.
    why: The power peaks when the centrifugal tension is a third of the greatest tension.
  - about: centrifugal
    is: true
    say: Centrifugal action adds the same tension to the tight side and the slack side of a belt.
    why: It is $m*v^2$ all round the belt.
  - about: centrifugal
    is: false
    say: The centrifugal tension in a belt is directly proportional to the speed of the belt.
    why: It is $m*v^2$, so it grows as the square of the speed.
  - about: radius
    is: false
    say: At a given belt speed, the centrifugal tension is greater on a pulley of smaller radius.
    why: The radius cancels, and leaves $m*v^2$.
  - about: wedge
    is: true
    say: A V-belt grips better than a flat belt because it wedges against the sides of its groove.
    why: The wedge divides the coefficient of friction by the sine of half the groove's angle.
  - about: wedge
    is: false
    say: A V-belt should bear on the bottom of its groove in order to carry the most power.
    why: A belt that bottoms loses its wedge action. It must bear only on the sides.
  - about: groove
    is: false
    say: Widening the angle of its groove raises the limiting ratio of tensions of a V-belt.
    why: The exponent is $mu*theta/sin(beta)$, which falls as the groove widens.
  - about: creep
    is: true
    say: Creep arises because a belt stretches more on its tight side than on its slack side.
    why: The belt changes length as it passes round each pulley, and so moves over the rim.
  - about: creep
    is: false
    say: Slip and creep make the driven pulley turn faster than the ratio of diameters predicts.
    why: Both make the driven pulley slower.
  - about: sides
    is: true
    say: The tight side of a belt is the one that runs on to the driving pulley.
    why: The driver pulls that side in, and pays out the slack side.
  - about: sides
    is: false
    say: A horizontal open flat belt is best arranged with its tight side on top.
    why: With the slack side on top, its sag increases the wrap on both pulleys.
  - about: crown
    is: true
    say: A flat pulley is crowned to keep the belt running centrally on its rim.
    why: A belt moves towards the largest diameter of the rim.
  - about: ratio
    is: false
    say: For a given wrap and friction, the limiting ratio of tensions rises with the belt's width.
    why: The ratio is $exp(mu*theta)$, which does not depend on the width.
  - about: idler
    is: true
    say: An idler that presses the slack side inward near the small pulley increases the wrap on it.
    why: It bends the belt further round that pulley, and keeps it taut.
  - about: timing
    is: false
    say: A toothed timing belt relies mainly on friction to transmit its torque.
    why: Its teeth mesh with those of the pulley, so it drives positively and does not slip.
  - about: initial
    is: true
    say: With its mass neglected, an elastic belt's initial tension is the mean of its running tensions.
    why: On fixed centres the tight side stretches as much as the slack side shortens.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about belt drives is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about belt drives is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about belt drives is/are TRUE?
  - id: elements
    text: Match each element of a belt drive with its purpose.
    headings: [Element, Purpose]
    pairs:
      - left: Crowned pulley
        right: Keeps a flat belt central
        why: A belt moves towards the largest diameter.
      - left: Jockey pulley
        right: Increases the wrap and takes up slack
        why: It presses on the slack side.
      - left: Crossed belt
        right: Reverses the sense of rotation
        why: Its strands join opposite sides of the pulleys.
      - left: Toothed belt
        right: Gives an exact ratio of speeds
        why: Its teeth prevent slip.
      - left: Pair of stepped pulleys
        right: Gives a choice of driven speeds
        why: The belt is moved from one pair of steps to another.
      - left: Fast-and-loose pulley pair
        right: Stops a machine while its driver runs
        why: The belt is shifted to the pulley that turns freely.
  - id: where-slip-starts
    text: >
      An open flat belt joins a small and a large pulley with the same coefficient of friction. As the load grows, it
      slips first on the
    options:
      - say: smaller pulley, whichever drives
        is: true
        why: Both pulleys see the same tensions, and the smaller has less wrap.
      - say: larger pulley, whichever drives
        is: false
        why: It has more wrap, so it can hold a greater ratio of tensions.
      - say: driving pulley, whatever its size
        is: false
        why: The limit depends on friction and wrap, and not on which drives.
      - say: driven pulley, whatever its size
        is: false
        why: The limit depends on friction and wrap, and not on which drives.
