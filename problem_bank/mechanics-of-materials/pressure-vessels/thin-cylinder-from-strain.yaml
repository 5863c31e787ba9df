id: thin-cylinder-from-strain
title: Pressure in a thin cylinder from a measured strain
topic: pressure-vessels
idea: "In a closed cylinder the longitudinal stress is half the hoop stress, so one strain reading fixes the whole state of the wall."
givens:
  eps_h: {unit: microstrain, from: 160, to: 640, step: 10}
  d: {unit: mm, from: 500, to: 3000, step: 100, default: 1000}
  t: {unit: mm, choose: [6, 8, 10, 12, 14, 15, 16, 18, 20], default: 10}
  E: {unit: GPa, table: steels, default: 200}
  nu: {from: 0.25, to: 0.33, step: 0.01}
positive: [d, t, E]
possible:
  - -1 < nu <= 0.5
require:
  - 50 * t <= d <= 250 * t
steps:
  sigma_h:
    say: The longitudinal stress is half the hoop stress, so $eps_h = sigma_h*(1 - nu/2)/E$
    is: E * eps_h / (1 - nu / 2)
    unit: MPa
  p:
    say: The pressure that causes this hoop stress
    is: 2 * t * sigma_h / d
    unit: kPa
  eps_l:
    say: With a longitudinal stress of half the hoop stress, Hooke's law gives both strains
    is: eps_h * (1 - 2 * nu) / (2 - nu)
    unit: microstrain
  eps_t:
    say: The thickness contracts by $nu$ times the sum of the two stresses, over $E$
    is: -3 * nu * eps_h / (2 - nu)
    unit: microstrain
mistakes:
  poisson-left-out:
    step: sigma_h
    is: E * eps_h
    also: {eps_l: eps_h / 2, eps_t: -1.5 * nu * eps_h}
    why: You took each strain in the wall as its own stress over $E$. The other stress changes it too.
  diameter-as-radius:
    step: p
    is: t * sigma_h / d
    why: You used the diameter as the radius. The hoop stress is $p*d/(2*t)$.
  open-ends:
    step: eps_l
    is: -nu * eps_h
    also: {eps_t: -nu * eps_h}
    why: You left out the longitudinal stress. The closed ends pull on the wall.
  poisson-added: {step: sigma_h, is: E * eps_h / (1 + nu / 2), why: You added the Poisson term. The longitudinal tension lessens the hoop strain.}
  as-a-sphere:
    step: sigma_h
    is: E * eps_h / (1 - nu)
    also: {eps_l: eps_h, eps_t: -2 * nu * eps_h / (1 - nu)}
    why: You took the two stresses in the wall as equal. That holds for a sphere.
figure: {kind: cylindrical-vessel, diameter: d, thickness: t, pressure: p}
stem: >
  A closed, thin cylindrical steel vessel holds gas under pressure. Far from its ends, a gauge shows a hoop strain of
  {{ eps_h }}. Poisson's ratio is {{ nu }}, and the radial stress is negligible.
questions:
  - ask: p
    marks: 2
    text: >
      The inner diameter is {{ d }}, the wall is {{ t }} thick, and Young's modulus is {{ E }}. Using the inner diameter
      in the thin-wall formulas, find the gauge pressure.
  - ask: eps_l
    marks: 1
    figure: none
    mistakes:
      hoop-stress-as-uniaxial:
        step: eps_l
        is: eps_h * (1 / 2 - nu)
        why: You took the hoop stress as $E*eps_h$. The longitudinal stress changes the hoop strain too.
      poisson-terms-added:
        step: eps_l
        is: eps_h * (1 + 2 * nu) / (2 + nu)
        why: You added the Poisson terms. Each tension lessens the strain at right angles to it.
    text: Find the longitudinal strain in the wall.
  - ask: eps_t
    marks: 2
    difficulty: hard
    figure: none
    mistakes:
      constant-volume:
        step: eps_t
        is: -eps_h * (3 - 3 * nu) / (2 - nu)
        why: You kept the volume of the metal constant, which is so in elastic strain only if $nu$ is 0.5.
      sign-lost:
        step: eps_t
        is: -eps_t
        why: You lost the minus sign. Tension in the wall makes it thinner.
    text: Find the strain through the thickness of the wall, with its sign. Extension is positive.
