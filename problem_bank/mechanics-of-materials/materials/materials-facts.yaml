id: materials-facts
title: Facts of mechanical properties and their tests
topic: materials
questions:
  - id: necking
    difficulty: medium
    text: >
      In a tension test of a ductile metal, necking starts when the slope of the true stress-strain curve falls to
    options:
      - {say: the true stress, is: true, why: The load peaks when hardening just makes up for the loss of area.}
      - {say: zero, is: false, why: It is the engineering curve that is level there. The true curve still rises.}
      - {say: the yield strength, is: false, why: "The yield strength marks the start of plastic flow, and has no part in this condition."}
      - {say: the engineering stress, is: false, why: "The condition comes from the present load and area, so it holds the true stress."}
  - id: bauschinger
    difficulty: easy
    text: >
      A metal is stretched plastically, and then yields in compression at a lower stress than it would have done when
      new. This is called
    options:
      - {say: the Bauschinger effect, is: true, why: Internal stresses left by the first flow help flow in the reverse sense.}
      - {say: strain ageing, is: false, why: That is the return of a sharp yield point after a rest.}
      - {say: stress relaxation, is: false, why: That is a fall of stress with time at a fixed strain.}
      - {say: the Poisson effect, is: false, why: That is the sideways strain that goes with an axial one.}
  - id: heat-treatment
    difficulty: easy
    text: >
      Which property of a medium-carbon steel is changed least by quenching and tempering?
    options:
      - {say: Young's modulus, is: true, why: "It is set by the bonds between atoms, and hardly by the microstructure."}
      - {say: Yield strength, is: false, why: It depends strongly on the microstructure.}
      - {say: Brinell hardness, is: false, why: It rises and falls with the strength.}
      - {say: Modulus of resilience, is: false, why: It goes as the square of the yield strength.}
  - id: torsion-fracture
    difficulty: medium
    text: >
      A round bar of grey cast iron is twisted until it breaks. Its fracture surface is
    options:
      - {say: a helix at about 45° to the axis, is: true, why: "A brittle material parts across the greatest tension, which in pure shear is at 45°."}
      - {say: a flat plane square to the axis, is: false, why: "That is how a ductile bar fails, on a plane of greatest shear."}
      - {say: a cup and a matching cone, is: false, why: That is how a ductile bar fails in tension.}
      - {say: a split parallel to the axis, is: false, why: "That is how timber fails, since it is weak in shear along the grain."}
  - id: relaxation
    difficulty: easy
    text: >
      A bolt in a hot, rigid flange keeps its length, but slowly loses its tension. This is called
    options:
      - {say: stress relaxation, is: true, why: Creep strain replaces elastic strain while the total stays fixed.}
      - {say: thermal fatigue, is: false, why: That is cracking under repeated changes of temperature.}
      - {say: strain hardening, is: false, why: That is a rise of flow stress with plastic strain.}
      - {say: elastic hysteresis, is: false, why: That is the loss of energy in a cycle of loading.}
  - id: transition
    difficulty: medium
    text: >
      Which metal shows a sharp fall in its Charpy energy as it is cooled?
    options:
      - {say: Mild steel, is: true, why: "It is body-centred cubic, and has a ductile-to-brittle transition."}
      - {say: Pure copper, is: false, why: "It is face-centred cubic, and stays tough when cold."}
      - {say: Pure aluminium, is: false, why: "It is face-centred cubic, and stays tough when cold."}
      - {say: Pure nickel, is: false, why: "It is face-centred cubic, and stays tough when cold."}
