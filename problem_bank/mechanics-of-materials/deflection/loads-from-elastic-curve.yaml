id: loads-from-elastic-curve
title: Loads on a cantilever from the equation of its curve
topic: deflection
idea: "The curvature of a beam gives its moment, and the rate of change of that moment gives its shear force."
givens:
  a: {unit: 1/m, from: 0.001, to: 0.004, step: 0.0002}
  b: {unit: 1/m^2, from: 0.0001, to: 0.0006, step: 0.00005}
  L: {unit: m, from: 1.5, to: 3, step: 0.5, default: 1}
  E: {unit: GPa, choose: [200, 205, 210]}
  I: {unit: cm^4, from: 1000, to: 4000, step: 200}
positive: [L, E, I]
require:
  - 0.3 * a <= 3 * b * L <= 0.8 * a
steps:
  M_wall:
    say: The hogging moment is $E*I$ times the second derivative of $y$, which is $2*a - 6*b*x$. At the wall
    is: 2 * a * E * I
    unit: kN*m
  P:
    say: The shear force is $E*I$ times the third derivative of $y$, and is the same at every section
    is: 6 * b * E * I
    unit: kN
  M_end:
    say: The hogging moment is $E*I$ times the second derivative of $y$. At the free end it equals the couple
    is: (2 * a - 6 * b * L) * E * I
    unit: kN*m
mistakes:
  two-left-out:
    step: M_wall
    is: a * E * I
    why: The second derivative of $a*x^2$ is $2*a$. You left out the 2.
  wrong-end:
    step: M_wall
    is: (2 * a - 6 * b * L) * E * I
    why: That is the moment at the free end. At the wall $x$ is zero.
  differentiated-once:
    step: P
    is: 3 * b * E * I
    why: The third derivative of $b*x^3$ is $6*b$, and not $3*b$.
  force-alone:
    step: P
    is: M_wall / L
    why: You divided the moment at the wall by the length. Part of that moment is due to the couple.
  moment-at-the-wall:
    step: M_end
    is: M_wall
    why: That is the moment at the wall, which includes the moment of the force.
  sign-lost:
    step: M_end
    is: (2 * a + 6 * b * L) * E * I
    why: You added the second term. It has a minus sign in the equation of the curve.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: fixed}]
  forces: [{at: L, size: P}]
  couples: [{at: L, size: M_end}]
  spans: [{start: 0, end: L, size: L}]
stem: >
  A light cantilever on a test rig is {{ L }} long, and is loaded by a force and a couple at its free end. Its downward
  deflection at a distance $x$ from the wall is $y = a*x^2 - b*x^3$, with $a$ = {{ a }} and $b$ = {{ b }}. Young's modulus is
  {{ E }}, and the second moment of area is {{ I }}.
questions:
  - ask: M_wall
    decoys: [b, L]
    text: Find the magnitude of the bending moment at the wall.
    mistakes:
      terms-added:
        step: M_wall
        is: (2 * a + 6 * b * L) * E * I
        why: You added the moment of the force to $2*a*E*I$, which already includes it.
      force-moment-only:
        step: M_wall
        is: 6 * b * L * E * I
        why: That is the moment of the force alone. The couple adds to it.
      force-moment-from-deflection:
        step: M_wall
        is: 3 * (a - b * L) * E * I
        why: You found an end force from the tip deflection and took its moment. Part of that deflection is due to the couple.
  - ask: P
    marks: 2
    decoys: [a, L]
    text: Find the magnitude of the force.
    mistakes:
      coefficient-only:
        step: P
        is: b * E * I
        why: You took $b$ itself as the third derivative. That of $b*x^3$ is $6*b$.
      as-end-load-deflection:
        step: P
        is: 3 * (a - b * L) * E * I / L
        why: You put the tip deflection into $P*L^3/(3*E*I)$. Part of it is due to the couple.
  - ask: M_end
    marks: 2
    text: Find the magnitude of the couple.
    mistakes:
      two-left-out-at-tip:
        step: M_end
        is: abs(a - 6 * b * L) * E * I
        when: abs(a - 6 * b * L) > 0.05 * a
        why: The second derivative of $a*x^2$ is $2*a$. You left out the 2.
      not-differentiated:
        step: M_end
        is: (a - b * L) * E * I
        why: You divided $y$ by $x^2$. Differentiate it twice.
      force-moment:
        step: M_end
        is: 6 * b * L * E * I
        why: That is the moment of the force about the wall.
