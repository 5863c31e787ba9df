id: belt-power-against-speed
title: How the power of a belt varies with its speed
topic: belts
idea: "Power is pull times speed, and centrifugal tension takes away more of the pull as the speed rises, so the power peaks and then falls to zero."
givens:
  T_max: {unit: N, from: 600, to: 2400, step: 50}
  m: {unit: kg/m, from: 0.4, to: 1.4, step: 0.05}
  k: {choose: [2, 2.5, 3]}
  v: {unit: m/s, is: sqrt(T_max / (3 * m))}
positive: [T_max, m, k]
steps:
  v_0:
    say: Centrifugal tension takes up more of the permissible tension as the speed rises. It takes all of it at
    is: sqrt(T_max / m)
    unit: m/s
  P:
    say: Power at the point of slip, where $k$ is the ratio of the driving tensions
    is: (T_max - m * v^2) * (1 - 1 / k) * v
    unit: kW
mistakes:
  centrifugal-left-out:
    step: P
    is: T_max * (1 - 1 / k) * v
    why: That leaves out the centrifugal tension, which grows as the square of the speed.
  pull-for-power:
    step: P
    is: (T_max - m * v^2) * (1 - 1 / k) * v_0
    why: That is the shape of the driving pull. Multiply it by the speed.
  levels-off:
    step: P
    is: T_max * (1 - 1 / k) * min(v, v_0 / 2)
    why: The power does not level off. It falls to zero when all the tension is centrifugal.
questions:
  - id: shape
    in_symbols: true
    text: >
      A flat belt of mass {{ m }} per unit length runs at its permissible total tension {{ T_max }}. At slip, the ratio
      of its driving tensions is {{ k }}. Which shows the power $P$ that it can
      transmit against its speed $v$?
    draw:
      kind: drawing
      says: The power against the speed of the belt.
      width: 110
      height: 55
      parts:
        - {kind: axes, x: {text: $v$}, y: {text: $P$}}
        - {kind: curve, over: v, from: 0 m/s, to: v_0, y: P}
