id: helical-spring-scaling
title: Effect of changing the sizes of a helical spring
topic: springs
idea: "The steel and the constants cancel in a ratio, so only the power to which each changed quantity is raised matters."
givens:
  r_d: {choose: [0.5, 0.6, 0.75, 0.8, 0.9, 1.1, 1.2, 1.25, 1.4, 1.5, 1.6, 1.75, 1.8, 2, 2.5, 3], default: 1}
  r_D: {choose: [0.5, 0.6, 0.7, 0.75, 0.8, 0.9, 1.1, 1.2, 1.25, 1.3, 1.4, 1.5, 1.6, 1.75, 1.8, 2, 2.5, 3], default: 1}
  r_n: {choose: [0.5, 0.6, 0.75, 0.8, 1.2, 1.25, 1.5, 2, 2.5, 3], default: 1}
  r_P: {choose: [0.5, 0.75, 1.25, 1.5, 2, 2.5, 3], default: 1}
  delta_1: {unit: mm, from: 8, to: 40, step: 2, default: 1}
positive: [r_d, r_D, r_n, r_P, delta_1]
require:
  - 0.5 <= r_D / r_d <= 2
  - 0.12 <= r_k <= 16
steps:
  r_k:
    say: The stiffness is $G*d^4/(8*D^3*n)$, so new over old is
    is: r_d^4 / (r_D^3 * r_n)
  delta_2:
    say: At one load, the deflection varies inversely as the stiffness
    is: delta_1 / r_k
    unit: mm
  r_tau:
    say: The stress is $8*P*D/(pi*d^3)$, so new over old is
    is: r_P * r_D / r_d^3
mistakes:
  inverted:
    step: r_k
    is: 1 / r_k
    why: You inverted the ratio. Thicker wire stiffens a spring, and larger or more coils soften it.
  powers-exchanged:
    step: r_k
    is: r_d^3 / (r_D^4 * r_n)
    why: You exchanged the powers. Stiffness goes as $d^4$, and inversely as $D^3$.
  coils-stiffen:
    step: r_k
    is: r_d^4 * r_n / r_D^3
    when: r_n != 1
    why: You made the stiffness grow with the number of coils. Coils act in series, so more of them soften the spring.
  stress-as-deflection:
    step: r_tau
    is: r_P * r_D^3 / r_d^4
    why: You used the powers for deflection. The stress goes as $D/d^3$.
  stress-from-area:
    step: r_tau
    is: r_P / r_d^2
    why: You took the stress as load over area. The wire is twisted by the torque $P*D/2$.
  wire-length-alone: {step: r_k, is: r_d^4 / (r_D * r_n), when: r_D != 1, why: "You took the deflection as proportional to the coil diameter. The wire's length, the torque and the arm all grow with it, which makes a cube."}
  coil-diameter-squared: {step: r_k, is: r_d^4 / (r_D^2 * r_n), when: r_D != 1, why: "You used the square of the coil diameter. Stiffness varies inversely as its cube."}
  wire-area: {step: r_k, is: r_d^2 / (r_D^3 * r_n), when: r_d != 1, why: "You scaled the stiffness with the area of the wire. The wire is twisted, so it goes as $d^4$."}
  coils-left-out: {step: r_k, is: r_d^4 / r_D^3, when: r_n != 1, why: "You left out the change in the number of coils."}
questions:
  - ask: r_k
    difficulty: easy
    text: >
      A close-coiled helical spring is redesigned in the same steel. Its wire diameter is multiplied by {{ r_d }}, its
      mean coil diameter by {{ r_D }}, and its number of active coils by {{ r_n }}. Find the ratio of the new stiffness
      to the old.
  - ask: delta_2
    id: new-coil-diameter
    difficulty: easy
    set: {r_d: 1, r_n: 1}
    require: [delta_2 <= 120]
    text: >
      A close-coiled helical spring deflects by {{ delta_1 }} under a load. Another has the same wire and number of
      active coils, but {{ r_D }} times the mean coil diameter. Find its elastic deflection under the same load.
  - ask: delta_2
    id: new-wire
    difficulty: easy
    set: {r_D: 1}
    require: [delta_2 <= 120]
    text: >
      A close-coiled helical spring deflects by {{ delta_1 }} under a load. Another, of the same steel and mean coil
      diameter, has {{ r_d }} times the wire diameter and {{ r_n }} times as many active coils. Find its elastic
      deflection under the same load.
  - ask: r_tau
    require: [0.2 <= r_tau <= 4]
    text: >
      The wire diameter of a close-coiled helical spring is multiplied by {{ r_d }}, its mean coil diameter by
      {{ r_D }}, and its axial load by {{ r_P }}. Considering only elastic torsion of the wire, with no correction
      factor, find the ratio of the new greatest shear stress to the old.
