id: journal-bearing-ratios
title: How a journal bearing responds to a change of duty
topic: bearings
idea: "The Sommerfeld number is a product of powers, so each change multiplies it by its own factor."
givens:
  k_N: {choose: [1.2, 1.25, 1.4, 1.5, 1.6, 1.8, 2, 2.5, 3], default: 1}
  k_mu: {choose: [0.5, 0.6, 0.7, 0.75, 0.8, 0.9], default: 1}
  k_c: {choose: [0.8, 1.2, 1.25, 1.4, 1.5, 2], default: 1}
  k_W: {choose: [0.5, 0.75, 1.25, 1.5, 2], default: 1}
positive: [k_N, k_mu, k_c, k_W]
steps:
  r_S: {say: "In $S = (r/c)^2*mu*N/p$ the pressure is proportional to the load", is: k_mu * k_N / (k_W * k_c^2)}
  r_T: {say: Petroff's torque goes as $mu*N/c$, is: k_mu * k_N / k_c}
  r_P: {say: Power is torque times speed, is: r_T * k_N}
mistakes:
  clearance-not-squared: {step: r_S, is: k_mu * k_N / (k_W * k_c), why: You did not square the clearance ratio.}
  load-on-top: {step: r_S, is: k_mu * k_N * k_W / k_c^2, why: You multiplied by the load. The pressure is in the denominator.}
  clearance-squared: {step: r_T, is: k_mu * k_N / k_c^2, why: "You squared the clearance, as in the Sommerfeld number. The shear stress goes as $1/c$."}
  torque-for-power: {step: r_P, is: r_T, why: That is the factor on the torque. The power holds the speed a second time.}
  clearance-on-top:
    step: r_S
    is: k_mu * k_N * k_c^2 / k_W
    why: You multiplied by the square of the clearance. It is in the denominator.
  load-left-out: {step: r_S, is: k_mu * k_N / k_c^2, why: "You left out the load, which sets the pressure."}
  speed-cubed:
    step: r_P
    is: r_P * k_N
    why: You took the power to go as the cube of the speed, as for a fan. Viscous torque goes as the speed.
stem: >
  A full journal bearing is rebuilt for a new duty, with the same journal diameter and length. Its speed is multiplied by
  {{ k_N }}, the viscosity of its oil by {{ k_mu }}, and its radial clearance by {{ k_c }}.
questions:
  - ask: r_S
    marks: 1
    difficulty: medium
    text: Its load is multiplied by {{ k_W }}. By what factor is its Sommerfeld number multiplied?
  - ask: r_P
    marks: 1
    difficulty: medium
    idea: "The oil's drag grows with the viscosity and the rate of shear, and the power lost is that drag times the speed."
    text: The journal is lightly loaded and stays concentric. By what factor is the power lost in friction multiplied?
