id: cone-clutch-uniform-pressure
title: Cone clutch under uniform pressure, and when worn
topic: brakes-clutches
idea: "A cone acts like a flat ring of the same radii, except that wedging raises the normal force, and so the friction, by the factor $1/sin(alpha)$."
givens:
  Do: {unit: mm, from: 160, to: 320, step: 10}
  Di: {unit: mm, from: 100, to: 260, step: 10}
  alpha: {unit: degree, choose: [15, 18, 20, 22.5, 25], default: 15}
  mu: {choose: [0.15, 0.18, 0.2, 0.25], default: 0.2}
  W: {unit: N, from: 800, to: 3000, step: 100, default: 1000}
  p: {unit: kPa, from: 70, to: 200, step: 10, default: 100}
positive: [alpha, mu, W, p]
possible:
  - 0 < Di < Do
  - alpha <= 90 degree
require:
  - 0.6 * Do <= Di <= 0.82 * Do
  - Do - Di <= 0.9 * Do * sin(alpha)
  - mu < tan(alpha)
steps:
  ro: {say: Outer radius, is: Do / 2, unit: mm}
  ri: {say: Inner radius, is: Di / 2, unit: mm}
  Rp: {say: Friction radius for uniform pressure, is: "uniform_pressure_radius(ro, ri)", unit: mm}
  T: {say: The normal force on the cone is $W/sin(alpha)$, is: "cone_clutch_torque(mu, W, Rp, alpha)", unit: N*m}
  Wp:
    say: The axial force is the uniform pressure times the area of the face as seen along the axis
    is: uniform_pressure_thrust(p, ro, ri)
    unit: N
  Tp: {say: Torque under uniform pressure, is: "cone_clutch_torque(mu, Wp, Rp, alpha)", unit: N*m}
  Rw: {say: Friction radius for uniform wear, is: "uniform_wear_radius(ro, ri)", unit: mm}
  Ww:
    say: Under uniform wear only the inner edge reaches the limiting pressure. The axial force is
    is: uniform_wear_thrust(p, ro, ri)
    unit: N
  Tw: {say: Torque under uniform wear, is: "cone_clutch_torque(mu, Ww, Rw, alpha)", unit: N*m}
  ratio: {say: Ratio of the capacities, is: Tw / Tp}
mistakes:
  diameters-as-radii:
    step: ro
    is: Do
    also: {ri: Di}
    for: [T, Wp, Tp]
    why: You used the diameters as radii.
  flat-plate:
    step: T
    is: mu * W * Rp
    also: {Tp: mu * Wp * Rp}
    for: [T, Tp]
    why: You treated the cone as a flat plate. Its wedge action divides the axial force by $sin(alpha)$.
  whole-angle:
    step: T
    is: cone_clutch_torque(mu, W, Rp, 2 * alpha)
    also: {Tp: "cone_clutch_torque(mu, Wp, Rp, 2 * alpha)"}
    for: [T, Tp]
    why: You used the whole angle of the cone. The formula takes the semi-angle.
  normal-as-axial:
    step: Wp
    is: Wp / sin(alpha)
    for: [Wp, Tp]
    why: You multiplied the pressure by the sloping area, which gives the normal force and not the axial one.
  forces-taken-as-equal:
    step: Ww
    is: Wp
    why: You kept the same axial force. When the face is worn, that would raise the pressure at its inner edge too far.
  peak-at-outer-radius:
    step: Ww
    is: Ww * ro / ri
    why: You put the greatest pressure at the outer radius. Under uniform wear it is at the inner one.
  ratio-inverted: {step: ratio, is: Tp / Tw, why: That is the capacity when new over the capacity when worn.}
  sine-applied-twice: {step: Wp, is: Wp * sin(alpha), for: [Wp], why: "You multiplied by $sin(alpha)$. The area seen along the axis already allows for the slope."}
  worn-face: {step: Wp, is: "uniform_wear_thrust(p, ro, ri)", for: [Wp], why: "You used the axial force for uniform wear. Here the pressure is uniform."}
  two-thirds-left-out: {step: Rp, is: 1.5 * Rp, for: [T, Tp, ratio], why: "You left out the factor 2/3 in the friction radius for uniform pressure."}
figure: {kind: cone-clutch-face, outer: Do, inner: Di, angle: alpha, force: W}
stem: >
  The friction face of a cone clutch has outer and inner diameters of {{ Do }} and {{ Di }}, and a semi-cone angle of
  {{ alpha }}. Neglect the friction that resists the axial engagement of the cone.
questions:
  - ask: Wp
    marks: 1
    difficulty: easy
    decoys: [alpha]
    idea: "The axial part of a uniform pressure on a cone is that pressure times the area seen along the axis, whatever the angle."
    text: Find the axial force that gives a uniform normal pressure of {{ p }} on the face.
  - ask: T
    marks: 2
    text: >
      The axial force is {{ W }} and the coefficient of friction is {{ mu }}. Assuming uniform pressure, find the torque
      capacity.
  - ask: Tp
    marks: 2
    text: >
      The normal pressure is uniform at {{ p }}, and the coefficient of friction is {{ mu }}. Find the torque capacity.
  - ask: ratio
    marks: 2
    difficulty: hard
    decimals: 3
    diagram: {kind: lining-pressure, outer: ro, inner: ri, wear: 1}
    idea: "A new face can carry the limiting pressure all over, but a worn one reaches it only at the inner edge."
    text: >
      The coefficient of friction is {{ mu }}, and the normal pressure may nowhere exceed {{ p }}. Find the ratio of the
      torque capacity under uniform wear to that under uniform pressure.
