id: air-receiver-design
title: Stock plate for an air receiver, and its stress and growth
topic: pressure-vessels
idea: "The hoop stress is the greatest stress in the shell and the joints are its weakest part, so together they set the thickness."
givens:
  p: {unit: MPa, from: 1, to: 3.5, step: 0.1}
  d: {unit: mm, from: 600, to: 2000, step: 100}
  Sut: {unit: MPa, table: steels}
  fos: {choose: [3.5, 4, 4.5, 5]}
  eta: {from: 0.7, to: 0.85, step: 0.05}
  E: {unit: GPa, table: steels}
  nu: {table: steels}
positive: [p, d, Sut, fos, E]
possible:
  - 0 < eta <= 1
  - -1 < nu <= 0.5
require:
  - Sut <= 560
  - 8 <= t <= 32
  - d >= 30 * t
steps:
  sigma:
    say: Permissible stress in the plate
    is: Sut / fos
    unit: MPa
  sigma_j:
    say: The joints are weaker than the plate, so the hoop stress is held to
    is: eta * sigma
    unit: MPa
  t_min:
    say: Least thickness for that hoop stress
    is: cylinder_wall_thickness(p, d, sigma_j)
    unit: mm
  t:
    say: Next stock plate
    is: t_min
    stock: 2
    unit: mm
  sigma_hoop:
    say: Hoop stress in the stock plate, away from the joints
    is: cylinder_hoop_stress(p, d, t)
    unit: MPa
    symbol: sigma_h
  sigma_long:
    say: Longitudinal stress
    is: cylinder_longitudinal_stress(p, d, t)
    unit: MPa
    symbol: sigma_l
  eps_hoop:
    say: Hoop strain, by Hooke's law
    is: biaxial_strain(sigma_hoop, sigma_long, E, nu)
    symbol: eps_h
  delta_d:
    say: The diameter grows in the same proportion as the circumference
    is: eps_hoop * d
    unit: mm
mistakes:
  joint-left-out:
    step: sigma_j
    is: sigma
    why: You sized the plate without the efficiency of the joints, which are weaker than the plate.
  longitudinal-governs:
    step: t_min
    is: p * d / (4 * sigma_j)
    why: You sized the plate for the longitudinal stress. The hoop stress is twice as large.
  diameter-as-radius:
    step: t_min
    is: p * d / sigma_j
    for: [t, sigma_hoop]
    why: You used the diameter as the radius in sizing the plate. The hoop stress is $p*d/(2*t)$.
  rounded-down:
    step: t
    is: t - 2 mm
    for: t
    why: You rounded down, which overstresses the joints. A thickness is always rounded up.
  not-rounded:
    step: t
    is: t_min
    for: [sigma_hoop, delta_d]
    why: You used the least thickness. The shell is made from the thicker stock plate.
  stress-at-the-joint:
    step: sigma_hoop
    is: sigma_hoop / eta
    for: sigma_hoop
    why: You divided by the efficiency again. It applies at a joint, and not in the solid plate.
  poisson-left-out:
    step: eps_hoop
    is: sigma_hoop / E
    why: You left out the longitudinal stress, which reduces the hoop strain through Poisson's ratio.
  change-of-radius:
    step: delta_d
    is: eps_hoop * d / 2
    why: You found the growth of the radius. The diameter grows by twice as much.
figure: {kind: cylindrical-vessel, diameter: d, pressure: p}
stem: >
  The closed cylindrical shell of an air receiver has an inner diameter of {{ d }} and works at a gauge pressure of
  {{ p }}. It is designed by the maximum principal stress theory, with a factor of safety of {{ fos }} on the ultimate
  tensile strength of {{ Sut }}. The efficiency of its welded joints is {{ eta }}, and plate is stocked in thicknesses
  that are multiples of 2 mm. Use the thin-wall formulas with the inner diameter, and neglect corrosion and the radial
  stress.
questions:
  - ask: t
    marks: 2
    difficulty: medium
    text: Find the thinnest stock plate that can be used.
  - ask: delta_d
    marks: 2
    difficulty: hard
    idea: "The hoop stress at the joints sets the plate, and the diameter then grows by the hoop strain in the plate actually used."
    text: >
      The thinnest suitable stock plate is used. Young's modulus is {{ E }} and Poisson's ratio is {{ nu }}. Find the
      increase in diameter at the working pressure, away from the joints and the ends.
  - id: plate-and-stress
    difficulty: medium
    parts:
      - ask: t
        marks: 2
        text: Find the thinnest stock plate that can be used.
      - ask: sigma_hoop
        marks: 1
        text: Find the hoop stress in that stock plate at the working pressure, away from the joints and the ends.
  - id: plate-and-growth
    difficulty: hard
    idea: "The hoop stress at the joints sets the plate, and the diameter then grows by the hoop strain in the plate actually used."
    parts:
      - ask: t
        marks: 2
        text: Find the thinnest stock plate that can be used.
      - ask: delta_d
        marks: 2
        text: >
          Young's modulus is {{ E }} and Poisson's ratio is {{ nu }}. Find the increase in diameter of a shell of that
          stock plate at the working pressure, away from the joints and the ends.
