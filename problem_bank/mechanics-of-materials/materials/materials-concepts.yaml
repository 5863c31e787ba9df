id: materials-concepts
title: Concepts of engineering materials
topic: materials
statements:
  - about: ferrous
    is: true
    say: Grey cast iron and stainless steel are both ferrous materials.
    why: A ferrous alloy has iron as its main constituent, whether or not it rusts or is magnetic.
  - about: copper
    is: false
    say: Brass is an alloy made up chiefly of copper and tin.
    why: Brass is copper and zinc. Copper and tin make the common bronze.
  - about: carbon-content
    is: true
    say: Grey cast iron contains more carbon than high-carbon steel does.
    why: Cast irons have over 2% carbon, while high-carbon steels have roughly 0.6% to 1.5%.
  - about: carbon
    is: false
    say: Raising the carbon content of an annealed plain carbon steel raises its ductility.
    why: More carbon forms more hard cementite, which raises hardness and lowers ductility.
  - about: [carbon, weld]
    is: false
    say: High-carbon steel is easier to weld without cracking than low-carbon steel.
    why: More carbon lets brittle martensite form beside the weld as it cools.
  - about: iron-strength
    is: true
    say: Grey cast iron is much stronger in compression than in tension.
    why: Its graphite flakes act as cracks, which open under tension and close under compression.
  - about: iron-strength
    is: false
    say: Brittle materials such as concrete are weaker in compression than in tension.
    why: Their flaws open in tension and close in compression, so they are far stronger in compression.
  - about: damping
    is: true
    say: Grey cast iron damps vibration better than steel does.
    why: Its graphite flakes dissipate energy, which is one reason for using it in machine tool beds.
  - about: [stiffness, modulus]
    is: true
    say: The stiffness of a material is measured by the slope of its elastic stress-strain line.
    why: "That slope is Young's modulus. Strength is a different property: the stress at which it yields or breaks."
  - about: stiffness
    is: false
    say: Hardening a steel to twice its yield strength roughly doubles its Young's modulus.
    why: The modulus comes from the atomic bonds, which heat treatment hardly alters.
  - about: [stiffness, modulus]
    is: false
    say: Rubber has a higher modulus of elasticity than steel, since it stretches further.
    why: A large strain under a small stress means a low modulus. That of steel is many thousands of times higher.
  - about: elasticity
    is: true
    say: A material can be elastic even though its stress is not proportional to its strain.
    why: Elasticity means that the strain vanishes on unloading. Rubber is elastic but far from linear.
  - about: elasticity
    is: false
    say: Plasticity is the ability of a material to regain its shape when the load is removed.
    why: That is elasticity. Plasticity is the ability to keep a new shape, as in forging.
  - about: ductility
    is: true
    say: Percentage elongation and percentage reduction of area are both measures of ductility.
    why: Both record how much plastic strain a tensile specimen takes before it breaks.
  - about: [ductility, malleability]
    is: false
    say: Malleability is the ability of a metal to be drawn into wire under tension.
    why: That is ductility. Malleability is the ability to be hammered or rolled into sheet.
  - about: malleability
    is: true
    say: Lead is easily rolled into thin sheet, but is hard to draw into fine wire.
    why: It flows readily under compression, but is too weak in tension to be pulled through a die.
  - about: brittleness
    is: false
    say: A material is classed as brittle when its ultimate tensile strength is low.
    why: Brittleness is fracture with little plastic strain. Fully hardened steel is very strong, yet brittle.
  - about: energy
    is: true
    say: The modulus of toughness is the area under the whole stress-strain curve, up to fracture.
    why: That area is the work done per unit volume in breaking it, so toughness needs strength and ductility.
  - about: [energy, resilience]
    is: false
    say: The modulus of resilience is the energy absorbed per unit volume up to fracture.
    why: That is the modulus of toughness. Resilience counts the energy up to the elastic limit.
  - about: resilience
    is: true
    say: For a given Young's modulus, the modulus of resilience goes as the square of the elastic limit.
    why: The modulus of resilience is $sigma^2/(2*E)$ at the elastic limit, which is why springs use strong steels.
  - about: [energy, hard-tough]
    is: false
    say: Of two steels, the one with the higher hardness must also absorb more energy before it breaks.
    why: Hardness is usually gained at the cost of ductility. A file is very hard, yet it snaps easily.
  - about: creep
    is: true
    say: A hot metal can keep deforming under a constant stress that is below its yield strength.
    why: This is creep. It matters above roughly 0.4 of the absolute melting temperature.
  - about: [creep, creep-stages]
    is: false
    say: The creep rate of a metal is at its highest during the secondary stage.
    why: The secondary stage has the lowest, nearly steady rate. The rate climbs again in the tertiary stage.
  - about: indenter
    is: true
    say: The indenter of the Vickers hardness test is a square-based diamond pyramid.
    why: The hardness is the load divided by the surface area of the impression, found from its diagonals.
  - about: [indenter, rockwell]
    is: false
    say: The Rockwell hardness number is found from the diameter of the impression.
    why: Rockwell reads the depth of penetration. It is the Brinell test that measures a diameter.
  - about: hardness-strength
    is: true
    say: The tensile strength of a carbon steel is roughly proportional to its Brinell hardness.
    why: Both measure resistance to plastic flow. The strength in MPa is about 3.45 times the Brinell number.
  - about: impact
    is: false
    say: The Charpy test measures the resistance of a metal to indentation.
    why: It measures the energy absorbed in breaking a notched bar with one blow, which indicates toughness.
  - about: stainless
    is: true
    say: Stainless steels owe their corrosion resistance chiefly to chromium.
    why: Above about 11%, chromium forms a thin oxide film that heals itself when scratched.
  - about: stainless
    is: false
    say: An 18/8 stainless steel contains about 18% nickel and 8% chromium.
    why: It has 18% chromium, for corrosion resistance, and 8% nickel, to keep it austenitic.
  - about: tungsten
    is: true
    say: Tungsten helps a tool steel to keep its hardness at high temperature.
    why: Its carbides resist softening, so high-speed steel still cuts when it is hot.
  - about: sulphur
    is: false
    say: Sulphur is added to free-cutting steels in order to raise their toughness under impact.
    why: Its sulphide inclusions break up the chips, which eases machining but lowers toughness.
  - about: hardenability
    is: false
    say: The hardenability of a steel is the greatest hardness that its surface can reach.
    why: Hardenability is the depth to which it hardens on quenching. Peak hardness depends mainly on carbon.
  - about: selection
    is: true
    say: Aluminium alloys and steels have nearly the same ratio of Young's modulus to density.
    why: Aluminium has about a third of the modulus and of the density, so ties of equal stiffness weigh alike.
  - about: cold-work
    is: true
    say: Cold working raises the yield strength of a metal and lowers its ductility.
    why: Dislocations multiply and obstruct one another, and part of the capacity for plastic strain is used up.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about engineering materials is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about engineering materials is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about engineering materials is/are TRUE?
  - id: properties
    text: Match each property of a material with the ability that it describes.
    headings: [Property, Ability]
    pairs:
      - left: Stiffness
        right: To resist elastic deformation
        why: Stiffness is measured by the slope of the elastic stress-strain line.
      - left: Resilience
        right: To store energy and give it back on unloading
        why: Resilience is the area under the elastic part of the stress-strain curve.
      - left: Toughness
        right: To absorb energy up to fracture
        why: Toughness is the area under the whole stress-strain curve.
      - left: Hardness
        right: To resist scratching and indentation
        why: Hardness is the resistance of a surface to local plastic flow.
      - left: Ductility
        right: To be drawn into wire
        why: Ductility is the capacity for plastic strain under tension.
      - left: Malleability
        right: To be hammered into thin sheet
        why: Malleability is the capacity for plastic strain under compression.
  - id: alloying
    text: Match each alloying element with its best-known role in steel.
    headings: [Element, Role]
    pairs:
      - left: Chromium
        right: Forms the passive film on stainless steel
        why: Chromium oxide seals the surface, and forms again if it is scratched.
      - left: Nickel
        right: Keeps 18/8 stainless steel austenitic
        why: Nickel, the 8% in 18/8, makes austenite persist at room temperature.
      - left: Tungsten
        right: Is the chief source of hot hardness in 18-4-1 tool steel
        why: Tungsten, the 18% in 18-4-1, forms carbides that resist softening.
      - left: Sulphur
        right: Makes chips break up in free-cutting steel
        why: Sulphur forms soft inclusions, at which the chips break.
      - left: Silicon
        right: Cuts eddy-current loss in transformer steel
        why: Silicon raises the electrical resistivity of iron.
      - left: Manganese
        right: Is the main addition in wear-resistant Hadfield steel
        why: About 12% of manganese gives a steel whose surface hardens under impact.
  - id: hardness-tests
    text: Match each hardness test with what is observed in it.
    headings: [Test, Observation]
    pairs:
      - left: Brinell
        right: Diameter of the impression of a ball
        why: The Brinell number is the load over the curved area of a ball's impression.
      - left: Rockwell C
        right: Depth of penetration of a diamond cone
        why: A Rockwell machine reads the extra depth left by the major load.
      - left: Vickers
        right: Both diagonals of a square impression
        why: The Vickers indenter is a square pyramid with 136° between opposite faces.
      - left: Knoop
        right: Long diagonal of an elongated impression
        why: The slender, shallow Knoop impression suits thin layers and brittle materials.
      - left: Shore scleroscope
        right: Height of rebound of a small hammer
        why: The scleroscope's hammer loses less energy on a harder surface, and so bounces higher.
      - left: Mohs
        right: Which reference minerals scratch the surface
        why: The Mohs scale ranks ten minerals, from talc to diamond.
