id: power-screw-torque
title: Torque and efficiency of a power screw
topic: joints
idea: "Unwound, the thread is an inclined plane, along which the screw pushes the load against friction."
tables:
  threads:
    columns: {thread: "", beta: degree}
    rows:
      - [square thread, 0]
      - [square thread, 0]
      - [trapezoidal thread with an included angle of 30°, 15]
  starts:
    columns: {start: "", n: ""}
    rows:
      - [single-start, 1]
      - [double-start, 2]
givens:
  W: {unit: kN, from: 5, to: 60, step: 1, default: 10}
  d_m: {unit: mm, from: 24, to: 60, step: 2}
  p: {unit: mm, choose: [5, 6, 7, 8, 9, 10, 12]}
  start: {table: starts}
  n: {table: starts, told_by: start, default: 1}
  thread: {table: threads}
  beta: {unit: degree, table: threads, told_by: thread, default: 0}
  mu: {from: 0.1, to: 0.18, step: 0.01}
  mu_c: {from: 0.08, to: 0.15, step: 0.01, default: 0}
  d_c: {unit: mm, from: 40, to: 90, step: 5, default: 0}
  L: {unit: mm, from: 400, to: 1000, step: 50, default: 500}
positive: [W, d_m, p, n, L]
possible:
  - mu >= 0
  - mu_c >= 0
  - d_c >= 0
require:
  - 4 * p <= d_m <= 7 * p
  - lam < phi
  - W / circle_area(d_m - p / 2) <= 60 MPa
steps:
  lead:
    say: The lead is the pitch times the number of starts
    is: n * p
    unit: mm
  lam:
    say: Lead angle
    is: screw_lead_angle(lead, d_m)
    unit: degree
  phi:
    say: Friction angle of the thread
    is: atan(mu) if beta == 0 else screw_friction_angle(mu, beta)
    since: false
    unit: degree
  T_r:
    say: The load is pushed up the slope of the thread
    is: screw_raising_torque(W, d_m, phi, lam)
    unit: N*m
  T_l:
    say: The load is pushed down the slope of the thread
    is: screw_lowering_torque(W, d_m, phi, lam)
    unit: N*m
  eta:
    say: Work done on the load over work put in
    is: screw_efficiency(phi, lam)
    unit: percent
  T_c:
    say: Friction torque of the collar
    is: mu_c * W * d_c / 2
    unit: N*m
  F:
    say: The handle supplies both torques
    is: (T_r + T_c) / L
    unit: N
mistakes:
  pitch-as-lead:
    step: lead
    is: p
    when: n > 1
    why: You used the pitch as the lead. A screw advances by one pitch for each of its starts in a turn.
  radius-in-lead-angle:
    step: lam
    is: screw_lead_angle(lead, d_m / 2)
    why: You divided the lead by $pi$ times the radius. One turn covers the whole circumference.
  diameter-as-arm:
    step: T_r
    is: 2 * T_r
    why: You used the mean diameter as the arm of the force on the thread. Its arm is the mean radius.
  friction-alone:
    step: T_r
    is: W * d_m * tan(phi) / 2
    why: You overcame the friction alone. The torque must also lift the load up the thread.
  raising-for-lowering:
    step: T_l
    is: screw_raising_torque(W, d_m, phi, lam)
    why: You added the angles, as for raising. The load helps the screw down, so the lead angle is subtracted.
  slope-left-out:
    step: T_l
    is: W * d_m * tan(phi) / 2
    why: You left out the slope of the thread, which helps the load down.
  share-lost:
    step: eta
    is: 1 - eta
    why: You gave the share of the work that friction takes.
  collar-left-out:
    step: F
    is: T_r / L
    why: You left out the friction of the collar.
  angles-subtracted: {step: T_r, is: "screw_lowering_torque(W, d_m, phi, lam)", why: "You subtracted the lead angle, as for lowering. In raising, it adds to the friction angle."}
  input-work-doubled: {step: eta, is: eta / 2, why: "You found the torque with the mean diameter as the arm, which doubles the work put in. The arm is the mean radius."}
figure: {kind: screw-jack, diameter: d_m, load: W, handle: L, collar: d_c}
diagram: {kind: unwound-thread, lead: lead, angle: lam}
stem: >
  A screw jack has a {{ start }} {{ thread }}. The mean diameter is {{ d_m }}, the pitch is {{ p }}, and the
  coefficient of friction at the thread is {{ mu }}.
questions:
  - ask: T_r
    marks: 2
    difficulty: medium
    text: Find the torque needed to raise a load of {{ W }}. Neglect collar friction.
  - ask: eta
    marks: 1
    difficulty: easy
    set: {thread: square thread, beta: 0}
    plausible: [0, 100]
    text: Find its efficiency in raising a load. Neglect collar friction.
  - ask: T_l
    marks: 2
    difficulty: medium
    require: [phi - lam >= 2 degree]
    text: Find the torque needed to lower a load of {{ W }}. Neglect collar friction.
  - ask: F
    marks: 2
    difficulty: hard
    require: [1.2 * d_m <= d_c <= 2 * d_m, 100 <= F <= 450]
    text: >
      A load of {{ W }}, which does not turn, rests on a collar of mean diameter {{ d_c }} where the coefficient of
      friction is {{ mu_c }}. Find the tangential force on the handle, {{ L }} from the axis, that raises the load.
  - id: load-from-torque
    ask: W
    knowing: [T_r]
    marks: 2
    text: Neglecting collar friction, find the load that a torque of {{ T_r }} can just raise.
