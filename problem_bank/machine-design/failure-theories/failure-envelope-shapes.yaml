id: failure-envelope-shapes
title: Shapes of the failure envelopes in plane stress
topic: failure-theories
idea: "An envelope joins all the pairs of principal stresses that just cause failure, so simple tension, equal stresses and pure shear show its shape."
givens:
  Syt: {unit: MPa, from: 200, to: 600, step: 5}
  Sut: {unit: MPa, table: cast-irons}
  Suc: {unit: MPa, table: cast-irons}
positive: [Syt, Sut, Suc]
steps:
  S_b: {say: "With equal stresses in the plane, the zero third stress sets the shear, so each of them can reach", is: Syt, unit: MPa}
  S_s: {say: "With equal and opposite stresses, their difference is limited to $Syt$, so each can reach only", is: Syt / 2, unit: MPa}
  c: {say: "The envelope is $sigma_1^2 + c*sigma_1*sigma_2 + sigma_2^2 = Syt^2$, an ellipse that is longest where the two stresses are equal, with", is: -1}
  S_c: {say: A simple compression breaks the iron at, is: Suc, unit: MPa}
  S_t: {say: A simple tension breaks it at, is: Sut, unit: MPa}
  S_p: {say: "Where the signs differ, a straight line joins the two strengths. It crosses the line of pure shear at", is: S_t * S_c / (S_t + S_c), unit: MPa}
questions:
  - id: tresca
    difficulty: easy
    text: >
      A ductile metal yields at {{ Syt }}. It is in plane stress, with principal stresses $sigma_1$ and $sigma_2$.
      Which is its yield envelope by the maximum shear stress theory?
    mistakes:
      square: {step: S_s, is: Syt, why: The square belongs to the maximum principal stress theory.}
      mirrored: {step: S_s, is: Syt, also: {S_b: Syt / 2}, why: "The corners are cut where the stresses have opposite signs, since the shear is greatest there."}
      diamond: {step: S_b, is: Syt / 2, why: "You added the sizes of the stresses in every quadrant. With like signs, only the greater one counts."}
    draw:
      kind: drawing
      says: A closed envelope in the plane of the two principal stresses.
      width: 90
      height: 90
      parts:
        - {kind: axes, x: {text: $sigma_1$, from: -1.5 * Syt, to: 1.5 * Syt}, y: {text: $sigma_2$, from: -1.5 * Syt, to: 1.5 * Syt}}
        - {kind: line, pen: curve, points: [[Syt, 0], [S_b, S_b], [0, Syt], [-S_s, S_s], [-Syt, 0], [-S_b, -S_b], [0, -Syt], [S_s, -S_s], [Syt, 0]]}
  - id: von-mises
    difficulty: easy
    text: >
      A ductile metal yields at {{ Syt }}. It is in plane stress, with principal stresses $sigma_1$ and $sigma_2$.
      Which is its yield envelope by the distortion energy theory?
    mistakes:
      circle: {step: c, is: 0, why: A circle leaves out the product $sigma_1*sigma_2$.}
      mirrored: {step: c, is: 1, why: "That ellipse is longest in pure shear, where a ductile metal is in fact weakest."}
      hexagon: {step: c, is: -2, why: The hexagon limits the difference of the stresses. It belongs to the maximum shear stress theory.}
    draw:
      kind: drawing
      says: A closed envelope in the plane of the two principal stresses.
      width: 90
      height: 90
      parts:
        - {kind: axes, x: {text: $sigma_1$, from: -1.5 * Syt, to: 1.5 * Syt}, y: {text: $sigma_2$, from: -1.5 * Syt, to: 1.5 * Syt}}
        - {kind: curve, when: c > -1.5, over: w, from: 0, to: 2 * pi, x: Syt * cos(w) / sqrt(1 + c * cos(w) * sin(w)), y: Syt * sin(w) / sqrt(1 + c * cos(w) * sin(w))}
        - {kind: line, when: c < -1.5, pen: curve, points: [[Syt, 0], [Syt, Syt], [0, Syt], [-Syt, 0], [-Syt, -Syt], [0, -Syt], [Syt, 0]]}
  - id: coulomb-mohr
    text: >
      A grey cast iron breaks at {{ Sut }} in tension and at {{ Suc }} in compression. With tension positive, which is
      its fracture envelope in plane stress by the Coulomb-Mohr theory?
    mistakes:
      equal-to-tension: {step: S_c, is: Sut, why: That hexagon uses the tensile strength in compression too.}
      swapped: {step: S_c, is: Sut, also: {S_t: Suc}, why: That material is stronger in tension. Cast iron is stronger in compression.}
      equal: {step: S_t, is: Suc, why: That hexagon uses the compressive strength in tension too.}
    draw:
      kind: drawing
      says: A closed envelope in the plane of the two principal stresses.
      width: 120
      height: 120
      parts:
        - {kind: axes, x: {text: $sigma_1$, from: -1.2 * Suc, to: 1.2 * Suc}, y: {text: $sigma_2$, from: -1.2 * Suc, to: 1.2 * Suc}}
        - {kind: line, pen: curve, points: [[S_t, 0], [S_t, S_t], [0, S_t], [-S_p, S_p], [-S_c, 0], [-S_c, -S_c], [0, -S_c], [S_p, -S_p], [S_t, 0]]}
