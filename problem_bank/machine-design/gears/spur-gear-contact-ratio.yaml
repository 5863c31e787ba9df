id: spur-gear-contact-ratio
title: Path of contact and contact ratio of spur gears
topic: gears
idea: "Involute teeth touch only on the line of action, and only along the part of it that lies inside both tip circles."
givens:
  m: {unit: mm, choose: [3, 4, 5, 6, 8, 10, 12]}
  z1: {from: 18, to: 32, step: 1}
  z2: {from: 36, to: 80, step: 2}
  phi: {unit: degree, choose: [20, 25], default: 20}
  k: {choose: [1], default: 1}
  N: {unit: rpm, choose: [150, 200, 240, 300, 360, 480, 600, 720], default: 300}
positive: [m, z1, z2, phi, k, N]
possible:
  - phi < 45 degree
  - s_a <= r1 * sin(phi)
  - s_r <= r2 * sin(phi)
steps:
  r1:
    say: Pitch radius of the pinion
    is: gear_pitch_diameter(m, z1) / 2
    unit: mm
  r2:
    say: Pitch radius of the gear
    is: gear_pitch_diameter(m, z2) / 2
    unit: mm
  a:
    say: Addendum
    is: k * m
    unit: mm
  s_a:
    say: The path of approach runs from the tip circle of the driven gear to the pitch point
    is: involute_contact_length(r2, a, phi)
    unit: mm
  s_r:
    say: The path of recess runs on to the tip circle of the pinion
    is: involute_contact_length(r1, a, phi)
    unit: mm
  s:
    say: Path of contact
    is: s_a + s_r
    unit: mm
  m_c:
    say: Divide by the base pitch, which is the spacing of the teeth along that path
    is: spur_contact_ratio(s, m, phi)
  v_s:
    say: The teeth slide at their relative angular speed times the distance from the pitch point
    is: angular_speed(N) * (1 + z1 / z2) * s_a
    unit: m/s
mistakes:
  approach-only:
    step: s
    is: s_a
    for: s
    why: You stopped at the pitch point. Contact goes on through the path of recess.
  arc-for-path:
    step: s
    is: s / cos(phi)
    for: s
    why: You gave the arc of contact, which is measured round the pitch circle.
  circular-pitch:
    step: m_c
    is: s / (pi * m)
    why: You divided the path by the circular pitch. The path goes with the base pitch, $pi*m*cos(phi)$.
  arc-over-base-pitch:
    step: m_c
    is: m_c / cos(phi)
    why: You divided the arc of contact by the base pitch. The arc goes with the circular pitch.
  approach-doubled:
    step: s
    is: 2 * s_a
    why: You doubled the path of approach. The path of recess is shorter, since the pinion is smaller.
  recess-doubled:
    step: s
    is: 2 * s_r
    why: You doubled the path of recess. The path of approach is longer, since the gear is larger.
  rack-for-both:
    step: s
    is: 2 * a / sin(phi)
    why: You used the path for two racks. Curved tip circles cut it shorter.
  speeds-subtracted:
    step: v_s
    is: angular_speed(N) * (1 - z1 / z2) * s_a
    why: You subtracted the angular speeds. External gears turn opposite ways, so the speeds add.
  pinion-speed-only:
    step: v_s
    is: angular_speed(N) * s_a
    why: You used the speed of the pinion alone. Sliding depends on the relative speed of the two gears.
  end-of-engagement:
    step: v_s
    is: v_s * s_r / s_a
    why: You used the path of recess. Engagement starts at the far end of the path of approach.
  whole-path: {step: v_s, is: v_s * s / s_a, why: You used the whole path of contact. Measure from the pitch point.}
figure: {kind: spur-gear-pair, pinion: z1, gear: z2, speed: N}
diagram: {kind: involute-contact-path, approach: s_a, recess: s_r}
stem: >
  In a hoist, a spur pinion of {{ z1 }} teeth drives an external gear of {{ z2 }} teeth. The teeth are involute, with a
  module of {{ m }} and a pressure angle of {{ phi }}. Both addenda are one module, and the centre distance is standard.
questions:
  - ask: s
    marks: 2
    difficulty: medium
    set: {k: 1}
    text: Find the length of the path of contact.
  - ask: m_c
    plausible: [1, 2]
    marks: 2
    difficulty: medium
    set: {k: 1}
    idea: "Pairs of teeth follow one another along the path of contact one base pitch apart, so the path over that pitch is the mean number in mesh."
    text: Find the contact ratio.
  - ask: v_s
    marks: 2
    difficulty: hard
    set: {k: 1}
    idea: "One gear turns relative to the other about the pitch point, so the teeth slide faster the further they touch from it."
    text: The pinion turns at {{ N }}. Find the sliding velocity at the start of engagement.
