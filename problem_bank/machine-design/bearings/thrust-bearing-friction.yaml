id: thrust-bearing-friction
title: Friction of a pivot or a thrust collar
topic: bearings
idea: "Friction is spread over the rubbing face, but it has the same moment as one force at a friction radius that depends on how the pressure is spread."
tables:
  theories:
    columns: {theory: "", wear: ""}
    rows:
      - [uniform wear, 1]
      - [uniform pressure, 0]
givens:
  W: {unit: kN, from: 4, to: 80, step: 2}
  Do: {unit: mm, from: 80, to: 300, step: 10}
  Di: {unit: mm, from: 30, to: 200, step: 10, default: 0}
  alpha: {unit: degree, choose: [30, 40, 45, 50, 60], default: 90}
  mu: {from: 0.02, to: 0.08, step: 0.01}
  theory: {table: theories}
  wear: {table: theories, told_by: theory}
  N: {unit: rpm, choose: [60, 75, 90, 100, 120, 150, 180, 200], default: 100}
  p: {unit: MPa, choose: [0.3, 0.35, 0.4, 0.45, 0.5, 0.6], default: 0.4}
positive: [W, Do, alpha, mu, N, p]
possible:
  - 0 <= Di < Do
  - alpha <= 90 degree
steps:
  ro:
    say: Outer radius of the rubbing face
    is: Do / 2
    unit: mm
  ri:
    say: Inner radius of the rubbing face
    is: Di / 2
    unit: mm
  Rf:
    say: Radius at which the friction acts
    is: uniform_wear_radius(ro, ri) if wear == 1 else uniform_pressure_radius(ro, ri)
    since: false
    unit: mm
  T:
    say: The torque is the friction of the whole normal force, at that radius
    is: mu * W * Rf if alpha == 90 degree else cone_clutch_torque(mu, W, Rf, alpha)
    since: false
    unit: N*m
  P:
    say: Power lost
    is: T * angular_speed(N)
    unit: W
  W1:
    say: Thrust that one collar can carry
    is: uniform_pressure_thrust(p, ro, ri)
    unit: kN
  n:
    say: Number of collars, rounded up
    is: W / W1
    stock: 1
mistakes:
  other-theory:
    step: Rf
    is: uniform_pressure_radius(ro, ri) if wear == 1 else uniform_wear_radius(ro, ri)
    when: Di <= 0.5 * Do
    why: You used the friction radius of the other assumption. Uniform wear gives the mean radius, and uniform pressure more.
  friction-at-rim:
    step: Rf
    is: ro
    when: Di > 0 or wear == 0
    why: You put all the friction at the outer radius. It is spread over the face.
  diameters-as-radii:
    step: Rf
    is: 2 * Rf
    why: You used the diameters as radii.
  cone-as-flat:
    step: T
    is: mu * W * Rf
    when: alpha < 90 degree
    why: You treated the cone as flat. Its slope raises the normal force to $W/sin(alpha)$.
  whole-disc:
    step: W1
    is: pi * p * ro^2
    why: You used the area of the whole disc. Only the ring outside the shaft bears.
  rounded-down:
    step: n
    is: n - 1
    why: You rounded down, which leaves the pressure above its limit.
  revolutions-as-radians: {step: P, is: P / (2 * pi), why: "You multiplied the torque by revolutions a second. Use radians a second."}
  friction-at-inner-edge: {step: Rf, is: ri, when: Di > 0, for: [P], why: "You put all the friction at the inner radius. It is spread over the face."}
  radii-as-diameters: {step: W1, is: W1 / 4, why: "You put the radii into $pi*d^2/4$, which needs diameters."}
  worn-collars: {step: W1, is: "uniform_wear_thrust(p, ro, ri)", why: "You used the thrust for uniform wear. Here the pressure is uniform."}
questions:
  - ask: T
    id: flat-pivot
    marks: 1
    difficulty: easy
    set: {Di: 0, alpha: 90}
    require: [0.4 MPa <= W / circle_area(Do) <= 2 MPa]
    figure: {kind: thrust-pivot, load: W, outer: Do}
    text: >
      The flat end of a vertical mixer shaft, of diameter {{ Do }}, rests in a footstep bearing and carries {{ W }}. The
      coefficient of friction is {{ mu }}. Assuming {{ theory }}, find the friction torque.
  - ask: P
    marks: 2
    difficulty: medium
    set: {alpha: 90}
    require: [0.5 * Do <= Di <= 0.75 * Do, W / (circle_area(Do) - circle_area(Di)) <= 1 MPa]
    figure: {kind: thrust-collar, load: W, outer: Do, inner: Di}
    text: >
      A collar takes a thrust of {{ W }} from a conveyor shaft that turns at {{ N }}. Its rubbing face has diameters of
      {{ Do }} and {{ Di }}, and the coefficient of friction is {{ mu }}. Assuming {{ theory }}, find the power lost
      in friction.
  - ask: T
    id: conical-pivot
    marks: 2
    difficulty: medium
    require: [0.25 * Do <= Di <= 0.5 * Do, 0.4 MPa <= W / (circle_area(Do) - circle_area(Di)) <= 2 MPa]
    figure: {kind: thrust-pivot, load: W, outer: Do, inner: Di, angle: alpha}
    text: >
      A crane post stands on a conical pivot of semi-angle {{ alpha }}, which carries {{ W }}. The cone touches its seat
      between diameters of {{ Do }} and {{ Di }}, and the coefficient of friction is {{ mu }}. Assuming {{ theory }},
      find the friction torque.
  - ask: n
    marks: 1
    difficulty: medium
    require: [0.6 * Do <= Di <= 0.75 * Do, 3 <= n <= 10]
    figure: {kind: thrust-collar, load: W, outer: Do, inner: Di}
    idea: "The collars share the thrust equally, and each can carry the permitted pressure times the area of its ring."
    text: >
      A propeller shaft carries a thrust of {{ W }} on equal collars, whose rubbing faces have diameters of {{ Do }} and
      {{ Di }}. The pressure is uniform and must not exceed {{ p }}. Find the least number of collars. The
      figure shows only one.
  - id: pivot-in-symbols
    form: symbolic
    ask: T
    set: {Di: 0, alpha: 90}
    mistakes:
      rim-and-diameter:
        step: Rf
        is: Do
        why: You put all the friction at the rim, and took the diameter as its arm.
      ring-of-half-area:
        step: Rf
        is: ro / sqrt(2)
        why: You put the friction on the circle that halves the area. Integrate its moment over the face.
    figure: {kind: thrust-pivot, load: W, outer: Do}
    text: >
      The flat end of a shaft of diameter {{ Do }} carries a thrust {{ W }} in a footstep bearing. The coefficient of
      friction is {{ mu }}. Assuming {{ theory }}, what is the friction torque?
