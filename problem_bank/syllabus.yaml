# The subjects and their topics. The manual, the topic tests and the mock test all read this file.
#
# weight:  the topic's share of a paper. These are estimates, from a sample of 51 past questions and from the syllabus.
# in_gate: whether GATE's syllabus lists the topic.
# beyond:  templates of a listed topic that go past the syllabus.
mechanics-of-materials:
  title: Mechanics of Materials
  topics:
    elasticity: {title: Elasticity, weight: 7, covers: "Stress and strain, elastic constants, Poisson's ratio"}
    principal-stresses: {title: Principal Stresses, weight: 7, covers: Mohr's circle for plane stress}
    strain-measurement: {title: Strain Measurement, weight: 3, covers: "Mohr's circle for plane strain, gauges and rosettes"}
    pressure-vessels: {title: Pressure Vessels, weight: 4, covers: Thin cylinders, beyond: [thick-cylinder-stresses]}
    beams: {title: Shear Force and Bending Moment, weight: 7, covers: "Shear force and bending moment diagrams, shear centre"}
    bending: {title: Bending, weight: 4, covers: Bending stress}
    transverse-shear: {title: Transverse Shear, weight: 2, covers: Shear stress in beams}
    eccentric-loads: {title: Eccentric Loads, weight: 1, covers: Bending with a direct load}
    curved-beams: {title: Curved Beams, weight: 1, in_gate: false, covers: Hooks and curved frames}
    deflection: {title: Deflection, weight: 7, covers: Deflection of beams}
    torsion: {title: Torsion, weight: 5, covers: Torsion of circular shafts, beyond: [rectangular-bar-torsion, thin-walled-tube-torsion]}
    columns: {title: Columns, weight: 4, covers: Euler's theory of columns, beyond: [eccentric-column-secant-formula, johnson-column-load, rankine-column-load]}
    energy-methods: {title: Energy Methods, weight: 3, covers: Strain energy and Castigliano's theorem}
    thermal-stress: {title: Thermal Stress, weight: 3, covers: Thermal stresses}
    materials: {title: Materials, weight: 4, covers: "The tension test, and tests of hardness and impact"}
machine-design:
  title: Machine Design
  topics:
    design-basics: {title: Basics of Design, weight: 1, covers: Design for static loading}
    stress-concentration: {title: Stress Concentration, weight: 1, covers: "Holes, notches and fillets"}
    failure-theories: {title: Theories of Failure, weight: 6, covers: Failure theories}
    fatigue: {title: Fatigue, weight: 5, covers: Design for dynamic loading}
    finite-life: {title: Finite Fatigue Life, weight: 2, covers: Fatigue strength and the S-N diagram}
    joints: {title: Joints, weight: 5, covers: "Bolted, riveted and welded joints"}
    shafts: {title: Shafts, weight: 2, covers: "Shafts, keys and couplings"}
    gears: {title: Gears, weight: 3, covers: Gears}
    belts: {title: Belts, weight: 1, covers: "Belts and pulleys, which the syllabus lists under friction"}
    bearings: {title: Bearings, weight: 5, covers: Rolling and sliding contact bearings}
    brakes-clutches: {title: Brakes and Clutches, weight: 5, covers: Brakes and clutches}
    springs: {title: Springs, weight: 3, covers: Springs}
