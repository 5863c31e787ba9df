id: beam-strain-energy
title: Strain energy of a beam in bending
topic: energy-methods
idea: "Each slice of a beam stores energy as the square of its bending moment, so the total depends on the shape of the moment diagram."
givens:
  P: {unit: kN, from: 3, to: 30, step: 1, default: 0}
  w: {unit: kN/m, from: 2, to: 16, step: 1, default: 0}
  M: {unit: kN*m, from: 4, to: 30, step: 1, default: 0}
  L: {unit: m, from: 2, to: 5, step: 0.5}
  a: {unit: m, from: 0.5, to: 3, step: 0.25, default: 0}
  E: {unit: GPa, choose: [200, 205, 210]}
  I: {unit: cm^4, from: 800, to: 3000, step: 100}
positive: [L, E, I]
possible:
  - 0 <= a <= L
steps:
  M_wall:
    say: The moment rises linearly from zero at the load to its value at the wall
    is: P * L
    unit: kN*m
  U_end:
    say: Integrate $M^2/(2*E*I)$ along the beam
    is: linear_moment_energy(M_wall, L, E, I)
    unit: J
    symbol: U
  U_couple:
    say: Every section carries the same moment
    is: uniform_moment_energy(M, L, E, I)
    unit: J
    symbol: U
  U_cantilever:
    say: At $x$ from the free end the moment is $w*x^2/2$. Integrate $M^2/(2*E*I)$ along the beam
    is: cantilever_uniform_load_energy(w, L, E, I)
    unit: J
    symbol: U
  M_load:
    say: Moment under the load
    is: P * a * (L - a) / L
    unit: kN*m
  U_point:
    say: The moment falls linearly to zero on each side, so the two parts together store
    is: linear_moment_energy(M_load, L, E, I)
    unit: J
    symbol: U
  U_simple:
    say: At $x$ from a support the moment is $w*x*(L - x)/2$. Integrate $M^2/(2*E*I)$ along the beam
    is: simple_beam_uniform_load_energy(w, L, E, I)
    unit: J
    symbol: U
mistakes:
  wall-moment-throughout:
    step: U_end
    is: 3 * U_end
    why: You used the moment at the wall for the whole length. It falls to zero at the load.
  full-load-times-deflection:
    step: U_end
    is: 2 * U_end
    why: You took the full load times the deflection. The load grows from zero, so its work is half of that.
  full-couple-times-slope:
    step: U_couple
    is: 2 * U_couple
    why: You took the full couple times the rotation. The couple grows from zero, so its work is half of that.
  moment-taken-to-vary:
    step: U_couple
    is: U_couple / 3
    why: You let the moment fall to zero along the beam, as for an end force. Under a couple it is constant.
  load-at-the-tip-deflection:
    step: U_cantilever
    is: w * L * cantilever_uniform_load_deflection(w, L, E, I) / 2
    why: You took half the total load times the tip deflection. Most of the load moves less than the tip does.
  half-left-out:
    step: U_cantilever
    is: 2 * U_cantilever
    why: You integrated $M^2/(E*I)$. The energy is half of that.
  load-taken-as-central:
    step: M_load
    is: central_load_moment(P, L)
    why: You used $P*L/4$, which is the moment for a load at mid-span.
  one-side-only:
    step: U_point
    is: linear_moment_energy(M_load, a, E, I)
    why: You integrated from one support to the load only. The rest of the span stores energy too.
  peak-moment-throughout:
    step: U_point
    is: 3 * U_point
    why: You used the greatest moment for the whole span. It falls to zero at the supports.
  load-at-the-central-deflection:
    step: U_simple
    is: w * L * simple_beam_uniform_load_deflection(w, L, E, I) / 2
    why: You took half the total load times the central deflection. Most of the load moves less than the centre does.
  cantilever-formula:
    step: U_simple
    is: cantilever_uniform_load_energy(w, L, E, I)
    why: You took the moment as $w*x^2/2$, which leaves out the reaction of the support.
  mean-moment:
    step: U_end
    is: 0.75 * U_end
    why: "You squared the mean moment. The energy needs the mean of the square of the moment."
  halved-twice:
    step: U_end
    is: U_end / 2
    why: "You halved the integral of $M^2/(2*E*I)$. It already allows for the load growing from zero."
  couple-halved-twice:
    step: U_couple
    is: U_couple / 2
    why: "You halved $M^2*L/(2*E*I)$. It already allows for the couple growing from zero."
  resultant-at-middle:
    step: U_cantilever
    is: "linear_moment_energy(w * L^2 / 2, L / 2, E, I)"
    why: "You replaced the load by its resultant at mid-length. That keeps the moment at the wall, but not elsewhere."
  mean-of-parabola:
    step: U_cantilever
    is: "uniform_moment_energy(w * L^2 / 6, L, E, I)"
    why: "You squared the mean moment. The energy needs the mean of the square of the moment."
  simple-span-formula:
    step: U_cantilever
    is: "simple_beam_uniform_load_energy(w, L, E, I)"
    why: "You used the energy of a simply supported beam. A cantilever has larger moments."
  half-span-only: {step: U_simple, is: U_simple / 2, why: "You integrated over half the span, and did not double the result."}
  parabola-as-triangle:
    step: U_simple
    is: "linear_moment_energy(w * L^2 / 8, L, E, I)"
    why: "You took the moment diagram as a triangle. Under a uniform load it is a parabola."
  mean-moment-of-span:
    step: U_simple
    is: "uniform_moment_energy(w * L^2 / 12, L, E, I)"
    why: "You squared the mean moment. The energy needs the mean of the square of the moment."
stem: >
  A light, uniform steel beam is {{ L }} long. Its Young's modulus is {{ E }}, and the second moment of area of its section
  is {{ I }}. Consider only the strain energy of bending.
questions:
  - ask: U_end
    id: end-load
    difficulty: easy
    require: M_wall * 100 mm / I <= 150 MPa
    figure: {kind: beam, length: L, supports: [{at: 0, kind: fixed}], forces: [{at: L, size: P}], spans: [{start: 0, end: L, size: L}]}
    diagram: {kind: moment-diagram, length: L, hogging: true, moments: [{at: 0, moment: M_wall}]}
    text: The beam is used as a cantilever, with a transverse load of {{ P }} at its free end. Find its strain energy.
  - ask: U_couple
    id: end-couple
    difficulty: easy
    require: M * 100 mm / I <= 150 MPa
    figure: {kind: beam, length: L, supports: [{at: 0, kind: fixed}], couples: [{at: L, size: M}], spans: [{start: 0, end: L, size: L}]}
    text: The beam is used as a cantilever, and is bent by a couple of {{ M }} at its free end. Find its strain energy.
  - ask: U_point
    id: simple-point-load
    marks: 2
    require: [a <= 0.8 * L, 30 MPa <= M_load * 100 mm / I <= 150 MPa]
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: pin}, {at: L, kind: roller}]
      forces: [{at: a, size: P}]
      spans: [{start: 0, end: a, size: a}, {start: 0, end: L, size: L}]
    diagram: {kind: moment-diagram, length: L, moments: [{at: a, moment: M_load}]}
    text: >
      The beam is simply supported at its ends, and carries a transverse load of {{ P }} at {{ a }} from the left support. Find
      its strain energy.
  - ask: U_cantilever
    id: cantilever-uniform-load
    marks: 2
    require: w * L^2 / 2 * 100 mm / I <= 150 MPa
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: fixed}]
      distributed: [{start: 0, end: L, size: w}]
      spans: [{start: 0, end: L, size: L}]
    text: The beam is used as a cantilever, with a uniform load of {{ w }} over its whole length. Find its strain energy.
  - ask: U_simple
    id: simple-uniform-load
    marks: 2
    difficulty: hard
    require: 30 MPa <= w * L^2 / 8 * 100 mm / I <= 150 MPa
    figure:
      kind: beam
      length: L
      supports: [{at: 0, kind: pin}, {at: L, kind: roller}]
      distributed: [{start: 0, end: L, size: w}]
      spans: [{start: 0, end: L, size: L}]
    text: The beam is simply supported at its ends, with a uniform load of {{ w }} over the whole span. Find its strain energy.
