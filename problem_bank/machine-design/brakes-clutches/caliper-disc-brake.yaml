id: caliper-disc-brake
title: Caliper disc brake
topic: brakes-clutches
idea: "Each pad rubs on its own face of the disc under the whole clamping force, and its friction acts as if at one radius."
tables:
  theories:
    columns: {theory: "", wear: ""}
    rows:
      - [uniform wear, 1]
      - [uniform pressure, 0]
givens:
  ro: {unit: mm, from: 110, to: 170, step: 5}
  ri: {unit: mm, from: 70, to: 120, step: 5}
  theta: {unit: degree, from: 45, to: 90, step: 5, default: 60}
  W: {unit: kN, from: 2, to: 9, step: 0.5}
  mu: {choose: [0.2, 0.25, 0.3, 0.35, 0.4]}
  theory: {table: theories}
  wear: {table: theories, told_by: theory, default: 1}
positive: [ro, ri, theta, W, mu]
possible:
  - ri < ro
  - theta <= 360 degree
require:
  - 0.58 * ro <= ri <= 0.78 * ro
  - 0.5 <= p_max <= 2.5
steps:
  Rf:
    say: Radius at which the friction acts, by the stated theory
    is: uniform_wear_radius(ro, ri) if wear > 0 else uniform_pressure_radius(ro, ri)
    unit: mm
    since: false
  Tb:
    say: Each of the two pads rubs on its own face of the disc
    is: plate_clutch_torque(2, mu, W, Rf)
    unit: N*m
  p_max:
    say: >
      Greatest pressure. Under uniform wear it is at the inner radius; under uniform pressure it is the force over the
      area
    is: W / (theta * ri * (ro - ri)) if wear > 0 else 2 * W / (theta * (ro^2 - ri^2))
    unit: MPa
    since: false
mistakes:
  other-theory:
    step: Rf
    is: uniform_pressure_radius(ro, ri) if wear > 0 else uniform_wear_radius(ro, ri)
    when: ri <= 0.55 * ro
    why: You used the friction radius of the other theory. It is the mean radius only under uniform wear.
  outer-radius:
    step: Rf
    is: ro
    why: You put all the friction at the outer radius. It is spread over the whole face.
  one-pad:
    step: Tb
    is: Tb / 2
    why: You counted one pad. Both faces of the disc carry friction.
  other-distribution:
    step: p_max
    is: 2 * W / (theta * (ro^2 - ri^2)) if wear > 0 else W / (theta * ri * (ro - ri))
    why: You used the other theory. The pressure is the force over the area only where it is uniform.
  whole-ring:
    step: p_max
    is: p_max * theta / (2 * pi)
    why: You spread the force over a whole ring. The pad covers only a sector.
  force-shared:
    step: p_max
    is: p_max / 2
    why: You shared the force between the pads. Each of them carries all of it.
  inner-radius: {step: Rf, is: ri, why: You put all the friction at the inner radius. It is spread over the whole face.}
  forces-added: {step: p_max, is: 2 * p_max, why: "You put the forces of both pads on the area of one."}
figure: {kind: caliper-pad, outer: ro, inner: ri, angle: theta}
stem: >
  A caliper brake has two pads, one on each face of a disc. Each pad is a sector of a ring, of inner radius {{ ri }}
  and outer radius {{ ro }}, and is pressed on the disc with a force of {{ W }}. Assume {{ theory }}.
questions:
  - ask: Tb
    marks: 1
    difficulty: easy
    text: The coefficient of friction is {{ mu }}. Find the braking torque.
  - ask: p_max
    marks: 1
    difficulty: medium
    diagram: {kind: lining-pressure, outer: ro, inner: ri, wear: wear, peak: p_max}
    idea: "The pressure summed over the sector of one pad must equal the force on that pad, and the assumption made says how it is spread."
    text: Each pad subtends {{ theta }} at the axis. Find the greatest pressure on it.
