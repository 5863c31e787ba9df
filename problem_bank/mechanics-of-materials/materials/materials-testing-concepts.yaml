id: materials-testing-concepts
title: Concepts of plastic flow and of materials testing
topic: materials
statements:
  - about: true-stress
    is: true
    say: In a tension test, the true stress during uniform plastic extension exceeds the engineering stress.
    why: The load is divided by the present area, which is less than the original one.
  - about: true-stress
    is: false
    say: In a tension test of a ductile metal, the true stress begins to fall as soon as necking starts.
    why: The load and the engineering stress fall. The true stress in the neck goes on rising.
  - about: true-strain
    is: false
    say: In uniform tension, the true strain is greater than the engineering strain.
    why: It is $ln(1 + e)$, which is less than $e$.
  - about: true-strain
    is: true
    say: A bar stretched uniformly to twice its length has a true strain of about 0.69.
    why: The true strain is $ln(2)$, though the engineering strain is 1.
  - about: additive
    is: true
    say: The true strains of successive stretches add up to the total true strain.
    why: The ratios of length multiply, so their logarithms add.
  - about: additive
    is: false
    say: Doubling a bar's length and halving it give engineering strains of equal magnitude.
    why: They are 1 and −0.5. It is the true strains that have equal magnitudes.
  - about: validity
    is: false
    say: The true stress in a neck equals the engineering stress times one plus the engineering strain.
    why: That needs uniform strain along the gauge length. In a neck, the area must be measured.
  - about: volume
    is: true
    say: The plastic parts of the three principal true strains in a dense metal add up to zero.
    why: Plastic flow does not change the volume.
  - about: volume
    is: false
    say: A dense metal gains volume in proportion to its plastic strain in a tension test.
    why: Slip keeps the volume constant. Only the small elastic strain changes it.
  - about: necking
    is: true
    say: A metal that follows $sigma = K*eps^n$ starts to neck in tension at a true strain equal to $n$.
    why: The load peaks where the slope of the true curve equals the true stress, which is at $eps = n$.
  - about: necking
    is: false
    say: A higher strain-hardening exponent makes a metal start to neck at a smaller strain.
    why: Necking starts at a true strain of $n$, so a higher exponent delays it.
  - about: exponent
    is: true
    say: The strain-hardening exponent is the slope of true stress against true strain on log-log axes.
    why: Taking logarithms of $sigma = K*eps^n$ gives a straight line of slope $n$.
  - about: exponent
    is: false
    say: A rigid, perfectly plastic material has a strain-hardening exponent of one.
    why: Its flow stress is constant, so its exponent is zero.
  - about: coefficient
    is: false
    say: The strength coefficient $K$ in $sigma = K*eps^n$ is the true stress at the start of necking.
    why: It is the true stress at a true strain of 1. At necking the stress is $K*n^n$.
  - about: unloading
    is: true
    say: A metal unloaded from beyond yield follows a line nearly parallel to its first elastic line.
    why: Only elastic strain is recovered, and plastic strain hardly changes the modulus.
  - about: unloading
    is: false
    say: A strain-hardened metal recovers, on unloading, only the strain that it had at first yield.
    why: It recovers its present stress over $E$, which is more than the strain at first yield.
  - about: proof
    is: true
    say: The 0.2% proof stress is the stress that leaves a permanent strain of 0.002.
    why: It is found with a line parallel to the elastic line, offset by that strain.
  - about: bauschinger
    is: true
    say: Plastic strain in tension can lower a metal's yield stress in later compression.
    why: This is the Bauschinger effect.
  - about: compliance
    is: false
    say: Taking crosshead travel as the specimen's extension makes Young's modulus seem too high.
    why: The travel includes the machine's own deflection, so the strain seems too high and the modulus too low.
  - about: brinell
    is: false
    say: The Brinell number is the load divided by the flat, projected area of the impression.
    why: It uses the curved area. The projected area gives the Meyer hardness.
  - about: vickers
    is: true
    say: The Vickers number is the load divided by the sloping surface area of the impression.
    why: For the 136° pyramid this is $1.854*P/d^2$, in kgf and mm.
  - about: supports
    is: true
    say: A Charpy specimen is supported at both ends and struck on the face opposite its notch.
    why: It is a simple beam, with the notch on its tension side.
  - about: supports
    is: false
    say: An Izod specimen is supported at both ends and struck midway between the supports.
    why: That is the Charpy test. An Izod specimen is clamped upright as a cantilever.
  - about: transition
    is: true
    say: The impact energy of mild steel falls sharply as it is cooled through a range of temperature.
    why: Body-centred cubic metals pass from ductile to brittle fracture as they get colder.
  - about: transition
    is: false
    say: Face-centred cubic metals, such as copper, show a sharp ductile-to-brittle transition when cooled.
    why: They stay tough when cold. The transition is typical of body-centred cubic metals.
  - about: swing
    is: false
    say: In a pendulum impact test, a tougher specimen lets the hammer rise higher after the blow.
    why: It absorbs more energy, so the hammer rises less.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about the testing of metals is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about the testing of metals is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about the testing of metals is/are TRUE?
  - id: tests
    text: Match each test with what it measures.
    headings: [Test, Measures]
    pairs:
      - left: Charpy
        right: Energy absorbed by a notched bar under a blow
        why: A pendulum breaks the bar, and its loss of height gives the energy.
      - left: Brinell
        right: Resistance to indentation
        why: A ball is pressed into the surface.
      - left: Rotating beam
        right: Endurance limit
        why: Each turn reverses the bending stress.
      - left: Jominy
        right: Hardenability
        why: One end of a bar is quenched, and the hardness is read along it.
      - left: Erichsen cupping
        right: Formability of sheet
        why: A punch stretches the sheet until it cracks.
      - left: Constant load at high temperature
        right: Creep rate
        why: The strain is recorded against time.
  - id: power-law
    text: >
      A metal follows $sigma = K*eps^n$ in true stress and true strain. Match each quantity with its expression.
    headings: [Quantity, Expression]
    pairs:
      - left: True strain at the start of necking
        right: $n$
        why: The load peaks where the slope of the true curve equals the true stress.
      - left: True stress at the start of necking
        right: $K*n^n$
        why: This is the flow stress at a true strain of $n$.
      - left: True stress at unit true strain
        right: $K$
        why: Any power of 1 is 1.
      - left: Mean flow stress up to a strain $eps$
        right: $K*eps^n/(1 + n)$
        why: It is the area under the curve divided by the strain.
      - left: Plastic work per unit volume up to a strain $eps$
        right: $K*eps^(1 + n)/(1 + n)$
        why: It is the area under the curve.
