id: shrunk-on-thin-ring
title: A thin ring shrunk on to a wheel
topic: thermal-stress
idea: "The wheel is rigid, so the ring alone takes up the misfit, and its hoop strain is the interference over the diameter."
givens:
  D: {unit: mm, from: 400, to: 1200, step: 50}
  i: {unit: mm, from: 0.2, to: 1.2, step: 0.05, symbol: delta}
  t: {unit: mm, from: 6, to: 20, step: 2, default: 1}
  E: {unit: GPa, table: steels, default: 200}
  alpha: {unit: 1/degC, choose: [11.0e-6, 11.5e-6, 12.0e-6], default: 12.0e-6}
  T0: {unit: degC, from: 15, to: 35, step: 5, default: 0}
positive: [D, t, E, alpha]
possible:
  - 0 <= i < D
require:
  - 60 <= sigma <= 200
  - t <= D / 40
steps:
  eps:
    say: The circumference is in proportion to the diameter, and $delta$ is tiny beside $D$. The hoop strain is
    is: i / D
  sigma:
    say: Hoop stress
    is: E * eps
    unit: MPa
  p:
    say: Contact pressure, from the balance of half the ring
    is: 2 * sigma * t / D
    unit: MPa
  delta_T:
    say: Rise in temperature that gives that strain freely
    is: eps / alpha
    unit: degC
  T:
    say: Temperature needed
    is: T0 + delta_T
    unit: degC
mistakes:
  strain-on-radius:
    step: eps
    is: 2 * i / D
    for: [sigma, T]
    why: You divided the difference of the diameters by the radius.
  circumference-over-diameter:
    step: eps
    is: pi * i / D
    why: You divided the change in circumference by the diameter. The factor $pi$ cancels.
  radial-over-diameter:
    step: eps
    is: i / (2 * D)
    why: You divided the change in radius by the diameter.
  sphere-formula:
    step: p
    is: 2 * p
    why: You used $p*D/(4*t)$. The hoop stress in a ring is $p*D/(2*t)$.
  rise-only:
    step: T
    is: delta_T
    why: That is the rise. Add the temperature of the shop.
figure: {kind: shrunk-ring, diameter: D}
stem: >
  A thin steel ring is to be shrunk on to a rigid wheel of diameter {{ D }}. At shop temperature, the inner diameter
  of the ring is {{ i }} less than the diameter of the wheel.
questions:
  - ask: sigma
    marks: 1
    difficulty: easy
    text: Young's modulus is {{ E }}. Find the hoop stress in the fitted ring once it has cooled to shop temperature.
  - ask: T
    idea: "The ring just slips on when its free thermal strain equals the interference over the diameter."
    marks: 1
    difficulty: medium
    text: >
      The shop is at {{ T0 }}, and the coefficient of thermal expansion is {{ alpha }}. Find the least temperature to
      which the ring must be heated for it just to slip on.
  - ask: p
    marks: 2
    difficulty: medium
    text: >
      The ring is {{ t }} thick radially, and Young's modulus is {{ E }}. Use the thin-ring formulas with the wheel's diameter.
      Find the contact pressure once the fitted ring has cooled to shop temperature.
  - id: pressure-in-symbols
    ask: p
    form: symbolic
    marks: 2
    stem: >
      A thin ring of radial thickness {{ t }} and Young's modulus {{ E }} is shrunk on to a rigid wheel of diameter {{ D }}.
      Before fitting, its bore was smaller than that diameter by {{ i }}.
    text: What is the contact pressure?
  - id: interference-for-pressure
    ask: i
    knowing: [p]
    marks: 2
    stem: A thin steel ring, {{ t }} thick radially, is to grip a rigid wheel of diameter {{ D }} with a pressure of {{ p }}.
    text: Young's modulus is {{ E }}. Using the thin-ring formulas, find how much smaller than the wheel its bore must be made, on diameter.
    mistakes:
      pressure-as-hoop-stress: {step: p, is: sigma, why: You took the contact pressure as the hoop stress. In a thin ring the hoop stress is far larger.}
