id: worm-drive-reversibility
title: Whether a worm drive can be driven from its wheel
topic: gears
idea: "A worm is a screw, so the wheel cannot drive it back if the lead angle is below the friction angle."
givens:
  z: {choose: [1, 2]}
  m: {unit: mm, choose: [3, 4, 5, 6]}
  d: {unit: mm, from: 36, to: 90, step: 2}
  mu: {from: 0.06, to: 0.18, step: 0.01}
positive: [z, m, d, mu]
require: [9 * m <= d <= 18 * m]
steps:
  lam:
    say: >
      A worm is a screw, which holds its load if the lead angle is below the friction angle. The lead is $pi*m*z$, so
      the lead angle is
    is: atan(z * m / d)
    unit: degree
  phi: {say: Friction angle, is: atan(mu), unit: degree}
  eta: {say: Efficiency when the worm drives, is: tan(lam) / tan(lam + phi), unit: percent}
questions:
  - id: locks-or-not
    marks: 2
    require: [abs(lam - phi) >= 0.15 * phi]
    text: >
      A worm with {{ z }} start{% if z > 1 %}s{% endif %} has an axial module of {{ m }} and a
      pitch diameter of {{ d }}. The effective coefficient of friction, which allows for the pressure angle, is
      {{ mu }}. Take the efficiency with the worm driving. The drive is
    options:
      - say: self-locking, and under 50% efficient
        is: lam < phi and eta < 50
        why: That holds when the lead angle is below the friction angle.
      - say: reversible, and over 50% efficient
        is: lam > phi and eta > 50
        why: That holds when the lead angle is well above the friction angle.
      - say: self-locking, and over 50% efficient
        is: false
        why: A self-locking worm always wastes more than half of its input.
      - say: reversible, and under 50% efficient
        is: lam > phi and eta < 50
        why: That holds only when the lead angle is barely above the friction angle.
