id: differential-band-brake
title: Force and self-locking of a differential band brake
topic: brakes-clutches
idea: "The two ends of the band turn the lever opposite ways, so the applied force supplies only the difference of their moments, and the brake locks if that falls to zero."
tables:
  senses:
    columns: {sense: "", turn: ""}
    rows:
      - [clockwise, 1]
      - [anticlockwise, -1]
givens:
  Tb: {unit: N*m, from: 300, to: 1500, step: 50, default: 1000}
  r: {unit: mm, from: 150, to: 300, step: 25, default: 250}
  theta: {unit: degree, from: 200, to: 220, step: 5}
  a: {unit: mm, from: 25, to: 60, step: 5}
  b: {unit: mm, from: 100, to: 250, step: 10}
  L: {unit: mm, from: 500, to: 1000, step: 100, default: 1000}
  mu: {choose: [0.2, 0.25, 0.3, 0.35, 0.4], default: 0.3}
  sense: {table: senses}
  turn: {table: senses, told_by: sense, default: 1}
positive: [Tb, r, theta, a, b, L, mu]
require:
  - 1.15 * r <= ((r - b) * cos(theta) - (r - a)) / sin(theta) <= 2.5 * r
steps:
  k:
    say: Ratio of the tight tension to the slack
    is: belt_slip_tension_ratio(mu, theta)
  Fe:
    say: The difference of the tensions gives the torque
    is: Tb / r
    unit: N
  T1:
    say: Tight tension
    is: tight_tension_from_pull(Fe, k)
    unit: N
  T2:
    say: Slack tension
    is: T1 / k
    unit: N
  TA:
    say: >
      The drum's surface moves from the tight end to the slack, so A is tight for a clockwise drum and slack for an
      anticlockwise one
    is: T1 if turn > 0 else T2
    unit: N
    since: false
  TB:
    say: Tension at the other end
    is: T2 if turn > 0 else T1
    unit: N
    since: false
  F:
    say: Moments about O, where the pull at A helps the applied force
    is: differential_band_force(TA, a, TB, b, L)
    unit: N
  a_lock:
    say: Turning clockwise, the drum makes A the tight end. No force is needed once $T1*a$ reaches $T2*b$
    is: b / k
    unit: mm
  mu_lock:
    say: >
      Turning clockwise, the drum makes A the tight end. No force is needed once the ratio of the tensions reaches
      $b/a$
    is: ln(b / a) / theta
mistakes:
  half-turn-assumed:
    step: k
    is: belt_slip_tension_ratio(mu, pi)
    when: abs(theta - 180 degree) > 8 degree
    why: You took the wrap as half a turn. Use the angle of contact, in radians.
  base-ten:
    step: k
    is: 10^(mu * theta)
    why: You raised 10 to the power $mu*theta$. The base is that of natural logarithms.
  exponent-as-linear:
    step: k
    is: 1 + mu * theta
    why: >
      You took the friction as $mu*theta$ times the slack tension. It grows with the tension along the arc, so the
      ratio is exponential.
  diameter-as-arm:
    step: Fe
    is: Fe / 2
    why: You divided the torque by the diameter. The tensions act at the radius.
  slack-side-ignored:
    step: T1
    is: Fe
    why: You took $Tb/r$ as the tight tension. It is the difference of the two tensions.
  ends-exchanged:
    step: TA
    is: T2 if turn > 0 else T1
    also: {TB: T1 if turn > 0 else T2}
    why: You exchanged the tight and slack ends. The drum's surface moves from the tight end towards the slack end.
  moments-added:
    step: F
    is: (TB * b + TA * a) / L
    why: You added the moments of the two ends. They lie on opposite sides of the pivot.
  locked-on-wrong-end:
    step: a_lock
    is: b * k
    why: You took B as the tight end. The drum's surface moves from the tight end towards the slack end.
  common-logarithm:
    step: mu_lock
    is: log10(b / a) / theta
    why: You used the common logarithm. The ratio of the tensions needs the natural one.
  wrap-as-half-turn:
    step: mu_lock
    is: ln(b / a) / pi
    why: You took the wrap as half a turn. Use the angle of contact, in radians.
figure: {kind: differential-band-brake, force: F, length: L, left: a, right: b, wrap: theta, turn: turn, radius: r}
stem: >
  A brake band passes over the top of a drum, and wraps {{ theta }} of it. Its left end A and its right end B are
  pinned to a light lever below the drum, on opposite sides of the pivot O. Each end pulls at right angles to its arm,
  OA or OB. A downward force $F$ acts on the horizontal arm OB, extended beyond B. The drum turns {{ sense }}.
questions:
  - ask: F
    marks: 2
    difficulty: hard
    require: [40 <= F <= 900, b >= 1.4 * k * a]
    text: >
      The drum's radius is {{ r }}, OA = {{ a }}, OB = {{ b }}, and $F$ acts {{ L }} from O. The coefficient of
      friction is {{ mu }}. Find the force $F$ for a braking torque of {{ Tb }}.
  - ask: a_lock
    marks: 2
    difficulty: medium
    set: {turn: 1}
    text: >
      OB = {{ b }}, and the coefficient of friction is {{ mu }}. Find the least length OA at which the brake is
      self-locking.
  - ask: mu_lock
    marks: 2
    difficulty: medium
    set: {turn: 1}
    decimals: 3
    require: [0.2 <= mu_lock <= 0.5]
    mistakes:
      ratio-as-linear: {step: mu_lock, is: (b / a - 1) / theta, why: "You took the ratio of the tensions as $1 + mu*theta$. It is $exp(mu*theta)$."}
    text: OA = {{ a }} and OB = {{ b }}. Find the least coefficient of friction at which the brake is self-locking.
  - id: locking-in-symbols
    form: symbolic
    figure: none
    ask: mu_lock
    set: {turn: 1}
    key: ln(b / a) / theta
    wrong: {ends-reversed: ln(a / b) / theta, no-logarithm: b / (a * theta), wrap-multiplied: theta * ln(b / a)}
    without: [common-logarithm, wrap-as-half-turn]
    mistakes:
      ends-reversed:
        step: mu_lock
        is: "-mu_lock"
        why: You took B as the tight end. The drum's surface moves from the tight end to the slack.
      no-logarithm:
        step: mu_lock
        is: b / (a * theta)
        why: You took the ratio of the tensions as $mu*theta$. It is $exp(mu*theta)$.
      wrap-multiplied:
        step: mu_lock
        is: theta * ln(b / a)
        why: You multiplied by the wrap. More wrap needs less friction.
    text: >
      OA = {{ a }} and OB = {{ b }}, and the wrap is in radians. What is the least coefficient of friction at which the
      brake is self-locking?
  - id: locks-or-not
    marks: 2
    require: [abs(b / (a * k) - 1) >= 0.08, b <= 1.5 * k * a]
    text: >
      OA = {{ a }}, OB = {{ b }}, and the coefficient of friction is {{ mu }}. Which describes the brake in this sense
      of rotation?
    options:
      - say: A is the tight end, and it self-locks
        is: turn > 0 and k * a > b
        why: That needs a clockwise drum, and a ratio of tensions above OB/OA.
      - say: A is the tight end, and it needs a force
        is: turn > 0 and k * a < b
        why: That needs a clockwise drum, and a ratio of tensions below OB/OA.
      - say: B is the tight end, and it needs a force
        is: turn < 0
        why: B is tight only for an anticlockwise drum. Its pull then opposes $F$, on the longer arm.
      - say: B is the tight end, and it self-locks
        is: false
        why: The pull at B opposes $F$. It cannot lock the brake by being the greater.
