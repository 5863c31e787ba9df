id: double-block-brake
title: Double block brake
topic: brakes-clutches
idea: "Friction helps to apply one shoe and resists the other, so the same spring force gives them different normal forces."
givens:
  F: {unit: N, from: 400, to: 2000, step: 100, default: 1000}
  T: {unit: N*m, from: 150, to: 900, step: 25, default: 500}
  r: {unit: mm, from: 125, to: 250, step: 25}
  b: {unit: mm, from: 175, to: 350, step: 25}
  L: {unit: mm, from: 350, to: 750, step: 50}
  c: {unit: mm, from: 60, to: 150, step: 10, default: 0}
  mu: {choose: [0.25, 0.3, 0.35, 0.4]}
positive: [F, T, r, b, L, mu, b1, b2]
require:
  - r + 40 mm <= b <= 1.6 * r
  - L >= b + r + 40 mm
  - c <= 0.7 * r
steps:
  b1:
    say: On one lever the friction helps to apply the shoe. Moment about its pivot for unit normal force
    is: block_brake_arm(b, mu, c, 1 if c >= 0 else -1)
    since: false
    unit: mm
  b2:
    say: On the other lever the friction acts the opposite way, and resists
    is: block_brake_arm(b, mu, c, -1 if c >= 0 else 1)
    since: false
    unit: mm
  R1:
    say: Normal force on the first shoe
    is: F * L / b1
    unit: N
  R2:
    say: Normal force on the second shoe
    is: F * L / b2
    unit: N
  Tb:
    say: The friction of both shoes brakes the drum
    is: block_brake_torque(mu, R1 + R2, r)
    unit: N*m
  F_min:
    say: The normal forces are $F*L/b1$ and $F*L/b2$, and their friction must give the torque
    is: T / (mu * r * L * (1 / b1 + 1 / b2))
    unit: N
  ratio:
    say: The levers have equal applied moments, so the normal forces are inversely as these arms
    is: b2 / b1
mistakes:
  both-helped:
    step: b2
    is: b1
    when: c != 0
    why: You let friction help both shoes. It acts upward on one and downward on the other, so it helps only one.
  both-resisted:
    step: b1
    is: block_brake_arm(b, mu, c, -1)
    when: c != 0
    for: [Tb, F_min]
    why: You let friction resist both shoes. It helps to apply one of them.
  one-shoe:
    step: Tb
    is: block_brake_torque(mu, R1, r)
    why: You counted one shoe. Both rub on the drum, and their torques add.
  diameter-as-arm:
    step: Tb
    is: 2 * Tb
    why: You used the diameter as the arm of each friction force. Its arm is the radius.
  force-for-one-shoe:
    step: F_min
    is: T * b1 / (mu * r * L)
    why: You made one shoe supply the whole torque.
  one-friction-moment:
    step: ratio
    is: b / b1
    why: You counted the moment of friction on one lever only. It also lessens the force on the other shoe.
  normal-force-as-friction: {step: Tb, is: (R1 + R2) * r, why: "You multiplied the normal forces by the radius. Only friction has a moment about the axis."}
  levers-ignored: {step: R1, is: F, also: {R2: F}, why: "You took the spring's force as the normal force. Each lever multiplies it."}
  diameter-as-arm-for-force: {step: F_min, is: F_min / 2, why: "You used the diameter as the arm of each friction force. Its arm is the radius."}
  friction-left-out: {step: F_min, is: mu * F_min, why: "You made the normal forces give the torque. Only their friction does."}
  coefficient-left-out: {step: ratio, is: (b + c) / (b - c), why: "You left $mu$ out of the moments of friction."}
figure: {kind: double-block-brake, force: F, length: L, shoe: b, offset: c, radius: r}
stem: >
  The drum of a hoist brake has a radius of {{ r }}. Two short shoes touch it at the ends of its horizontal diameter.
  Each is fixed to an upright lever, whose pivot is {% if c == 0 %}{{ b }} directly below the point of
  contact{% else %}{{ b }} below the point of contact and {{ c }} nearer to the drum's vertical centre line{% endif %}.
  A spring pulls the levers together with a horizontal force $F$ on each, {{ L }} above the pivots. The coefficient of
  friction is {{ mu }}.
questions:
  - ask: Tb
    id: pivots-on-tangents
    marks: 1
    difficulty: easy
    set: {c: 0}
    idea: "The friction on each shoe passes through its lever's pivot, so both shoes press equally and their torques add."
    text: Find the braking torque when $F$ = {{ F }}.
  - ask: Tb
    marks: 2
    difficulty: medium
    text: Find the braking torque when $F$ = {{ F }}.
  - ask: F_min
    marks: 2
    difficulty: hard
    text: Find the value of $F$ that gives a braking torque of {{ T }}.
  - ask: ratio
    marks: 2
    difficulty: medium
    decoys: [r, L]
    text: Find the ratio of the greater normal force on a shoe to the smaller, while the drum turns.
