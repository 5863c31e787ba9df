id: torsion-ratios
title: How a shaft's stress, twist and power change with its size
topic: torsion
idea: "Constants cancel in a ratio, so all that matters is that the stress goes as $T/d^3$ and the twist as $T*L/d^4$."
givens:
  k_d: {from: 0.5, to: 2.5, step: 0.05, skip: [0.95, 1, 1.05], default: 1}
  k_L: {from: 0.5, to: 3, step: 0.25, skip: [1], default: 1}
  k_T: {from: 0.5, to: 4, step: 0.25, skip: [1], default: 1}
  k_N: {from: 0.4, to: 3, step: 0.1, skip: [0.9, 1, 1.1], default: 1}
  k_P: {from: 0.5, to: 6, step: 0.25, skip: [1], default: 1}
positive: [k_d, k_L, k_T, k_N, k_P]
steps:
  r_tau:
    say: The stress is $16*T/(pi*d^3)$. Each $k$ is the value for B over that for A
    is: k_T / k_d^3
  r_theta:
    say: The twist is $32*T*L/(pi*G*d^4)$. Each $k$ is the value for B over that for A
    is: k_T * k_L / k_d^4
  r_P:
    say: At one stress the torque goes as $d^3$, and power is torque times speed. Each $k$ is the value for B over that for A
    is: k_d^3 * k_N
  r_d:
    say: The torque goes as $P/N$, and at one stress $d^3$ goes as the torque. Each $k$ is the value for B over that for A
    is: cbrt(k_P / k_N)
mistakes:
  fourth-power-for-strength:
    step: r_tau
    is: k_T / k_d^4
    also: {r_P: k_d^4 * k_N, r_d: (k_P / k_N)^(1/4)}
    why: You used $d^4$, which governs the twist. Strength goes as $d^3$.
  area-for-strength:
    step: r_tau
    is: k_T / k_d^2
    also: {r_P: k_d^2 * k_N, r_d: sqrt(k_P / k_N), r_theta: k_T * k_L / k_d^2}
    why: You scaled by the area. A wider shaft also gives its material a longer arm.
  third-power-for-twist:
    step: r_theta
    is: k_T * k_L / k_d^3
    why: You used $d^3$, which governs the stress. The twist goes inversely as $d^4$.
  speed-inverted:
    step: r_P
    is: k_d^3 / k_N
    also: {r_d: cbrt(k_P * k_N)}
    why: You had the speed the wrong way round. A faster shaft carries more power on the same torque.
  ratio-inverted:
    step: r_tau
    is: 1 / r_tau
    also: {r_theta: 1 / r_theta, r_P: 1 / r_P, r_d: 1 / r_d}
    why: That is A over B.
  torque-left-out:
    step: r_tau
    is: 1 / k_d^3
    also: {r_theta: k_L / k_d^4}
    why: You left out the change of torque.
stem: Two solid round shafts, A and B, are of the same steel and stay elastic.
questions:
  - ask: r_tau
    marks: 1
    difficulty: easy
    text: >
      B has {{ k_d }} times the diameter of A, and carries {{ k_T }} times its torque. Find the ratio of the greatest
      shear stress in B to that in A.
  - ask: r_theta
    marks: 1
    mistakes:
      length-left-out:
        step: r_theta
        is: k_T / k_d^4
        why: You left out the change of length.
    text: >
      B has {{ k_d }} times the diameter and {{ k_L }} times the length of A, and carries {{ k_T }} times its torque. Find
      the ratio of the angle of twist of B to that of A.
  - ask: r_P
    marks: 1
    idea: "At one stress the torque goes as $d^3$, so the power goes as $d^3$ times the speed."
    text: >
      B has {{ k_d }} times the diameter of A, and turns at {{ k_N }} times its speed. For the same permissible shear
      stress, find the ratio of the power that B can transmit to that which A can.
  - ask: r_d
    marks: 1
    idea: "At one stress the torque goes as $d^3$, so the power goes as $d^3$ times the speed."
    mistakes:
      root-left-out:
        step: r_d
        is: k_P / k_N
        why: That is the ratio of the torques. The diameter goes as its cube root.
      speed-left-out:
        step: r_d
        is: cbrt(k_P)
        why: You left out the change of speed.
    text: >
      B must transmit {{ k_P }} times the power of A, at {{ k_N }} times its speed. Both are sized for the same shear
      stress. Find the ratio of the diameter of B to that of A.
