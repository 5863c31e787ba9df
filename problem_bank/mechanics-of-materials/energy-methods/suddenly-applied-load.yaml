id: suddenly-applied-load
title: A load that is applied suddenly
topic: energy-methods
idea: "A sudden load acts in full while the rod's resistance grows from zero, so the rod overshoots to twice its static extension."
givens:
  W: {unit: kN, from: 4, to: 50, step: 1}
  d: {unit: mm, choose: [16, 18, 20, 22, 25, 28, 30, 32, 36, 40]}
  L: {unit: m, from: 1, to: 4, step: 0.5, default: 1}
  E: {unit: GPa, choose: [200, 205, 210], default: 200}
positive: [d, L, E]
require:
  - 50 <= sigma_max <= 200
steps:
  A:
    say: Area of the section
    is: circle_area(d)
    unit: mm^2
  F:
    say: The load does the work $W*delta$ while the rod stores $F*delta/2$, so the peak force is
    is: 2 * W
    unit: kN
  sigma_max:
    say: Greatest stress
    is: F / A
    unit: MPa
  delta_max:
    say: Greatest extension
    is: axial_extension(F, L, A, E)
    unit: mm
  U:
    say: Strain energy at the greatest extension
    is: axial_strain_energy(F, L, A, E)
    unit: J
mistakes:
  as-gradual:
    step: F
    is: W
    why: That is for a load applied gradually. A sudden load acts in full from the start, and overshoots.
  energy-factor-on-force:
    step: F
    is: 4 * W
    why: You multiplied the force by four. The energy is four times the static one, and the force only twice.
  energy-only-doubled:
    step: U
    is: U / 2
    why: You doubled the static energy. Force and extension both double, so the energy is four times as large.
  diameter-as-radius: {step: A, is: pi * d^2, for: [sigma_max, delta_max], why: You used the diameter as the radius.}
  radius-in-formula: {step: A, is: A / 4, for: [sigma_max, delta_max], why: You put the radius into $pi*d^2/4$.}
  half-left-out: {step: U, is: 2 * U, why: You multiplied the peak force by the extension. The energy is half of that.}
figure: {kind: rod-with-collar, length: L, weight: W, diameter: d, touching: true}
stem: >
  A light steel hanger rod of diameter {{ d }} is fixed at its top and has a collar at its foot. A load of {{ W }} is
  held just touching the collar, and is then released suddenly. The rod stays elastic, and there is no damping.
questions:
  - ask: sigma_max
    difficulty: easy
    text: Find the greatest stress in the rod.
  - ask: delta_max
    difficulty: easy
    text: The rod is {{ L }} long, and Young's modulus is {{ E }}. Find its greatest extension.
  - ask: U
    text: The rod is {{ L }} long, and Young's modulus is {{ E }}. Find the greatest strain energy that it stores.
  - id: energy-in-symbols
    ask: U
    form: symbolic
    knowing: [A]
    figure: none
    stem: >
      A light vertical rod has the length {{ L }}, area {{ A }} and Young's modulus {{ E }}. A weight {{ W }} is held just
      touching a collar at its foot, and is then let go. The rod stays elastic, and there is no damping.
    text: What is the greatest strain energy in the rod?
