id: inclined-gauge-on-tie
title: A gauge at an angle to a uniaxial stress
topic: strain-measurement
idea: "An inclined gauge feels part of the stretch along the tie and part of the contraction across it."
givens:
  name: {table: metals}
  E: {unit: GPa, table: metals}
  nu: {table: metals}
  sigma: {unit: MPa, from: 50, to: 180, step: 5, default: 0}
  theta: {unit: degree, choose: [20, 25, 30, 35, 40, 45]}
  reading: {unit: microstrain, is: "sigma / E * (cos(theta)^2 - nu * sin(theta)^2)", step: 5, symbol: eps_theta, default: 0}
positive: [E]
possible:
  - -1 < nu <= 0.5
steps:
  eps_x:
    say: Axial strain
    is: sigma / E
    unit: microstrain
  eps_y:
    say: Lateral strain
    is: -nu * eps_x
    unit: microstrain
  eps_theta:
    say: Strain along the gauge, with no shear strain between these axes
    is: eps_x * cos(theta)^2 + eps_y * sin(theta)^2
    unit: microstrain
  k:
    say: The lateral strain is $-nu$ times the axial strain, so the share of the axial strain that the gauge reads is
    is: cos(theta)^2 - nu * sin(theta)^2
  sigma_found:
    say: Axial stress
    is: E * reading / k
    unit: MPa
    symbol: sigma
mistakes:
  no-lateral-strain:
    step: eps_y
    is: 0 * eps_x
    also: {k: cos(theta)^2}
    why: You left out the lateral contraction, which an inclined gauge also feels.
  lateral-strain-positive:
    step: eps_y
    is: nu * eps_x
    also: {k: cos(theta)^2 + nu * sin(theta)^2}
    why: You took the lateral strain as positive. A bar in tension gets narrower.
  resolved-as-vector:
    step: eps_theta
    is: eps_x * cos(theta)
    also: {k: cos(theta)}
    why: You resolved the strain like a force. Strain transforms with the squares of the sine and cosine.
  angle-from-across:
    step: eps_theta
    is: eps_x * sin(theta)^2 + eps_y * cos(theta)^2
    when: theta != 45
    why: You measured the angle from the lateral direction.
figure: {kind: inclined-strain-gauge, angle: theta}
stem: >
  A flat {{ name }} tie, with a Young's modulus of {{ E }} and a Poisson's ratio of {{ nu }}, is in elastic uniaxial
  tension along $x$. A strain gauge is bonded to its face at {{ theta }} to the $x$ axis.
questions:
  - ask: eps_theta
    marks: 2
    text: The axial stress is {{ sigma }}. Find the strain that the gauge reads.
  - id: stress
    ask: sigma_found
    marks: 2
    difficulty: hard
    mistakes:
      lateral-strain-unresolved:
        step: k
        is: cos(theta)^2 - nu
        why: You took off the whole lateral strain. The gauge feels only $sin(theta)^2$ of it.
      sine-and-cosine-swapped:
        step: k
        is: sin(theta)^2 - nu * cos(theta)^2
        when: 35 <= theta <= 40
        why: You measured the angle from the lateral direction.
      centre-left-out:
        step: k
        is: (1 + nu) * cos(2 * theta) / 2
        when: theta != 45
        why: You left out the mean strain, which is the centre of Mohr's circle.
    text: The gauge reads {{ reading }}. Find the axial stress in the tie.
  - id: reading-in-symbols
    form: symbolic
    ask: eps_theta
    set: {theta: 45}
    key: sigma * (1 - nu) / (2 * E)
    wrong:
      no-lateral-strain: sigma / (2 * E)
      lateral-strain-positive: sigma * (1 + nu) / (2 * E)
      resolved-as-vector: sigma / (sqrt(2) * E)
    stem: A tie with Young's modulus {{ E }} and Poisson's ratio {{ nu }} carries an elastic uniaxial stress {{ sigma }} along $x$.
    text: What does a strain gauge at 45° to $x$ read?
