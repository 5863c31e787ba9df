id: beam-determinacy
title: Determinacy and stability of a beam
topic: beams
idea: "Statics gives three equations and each hinge one more, so compare their number with that of the reactions."
tables:
  ends:
    columns: {end: "", reactions: ""}
    rows: [[fixed, 3], [pinned, 2]]
  far-ends:
    columns: {end: "", reactions: ""}
    rows: [[fixed, 3], [on a roller, 1]]
givens:
  left: {table: ends, column: end, row: first}
  right: {table: far-ends, column: end, row: second}
  props: {choose: [0, 1]}
  hinges: {choose: [0, 1, 2]}
  r_A: {table: ends, column: reactions, row: first, told_by: left}
  r_B: {table: far-ends, column: reactions, row: second, told_by: right}
steps:
  r:
    say: Count the reactions. A fixed end gives three, a pin two and a roller one
    is: r_A + r_B + props
  D:
    say: Statics gives three equations, and each hinge one more. The reactions left over number
    is: r - 3 - hinges
  D_t:
    say: A second axial reaction cannot stop the beam folding. For transverse loads alone, those left over number
    is: D - 1 if r_B == 3 else D
    since: false
questions:
  - id: classify
    require: [D <= 2]
    figure:
      kind: drawing
      says: A straight beam with its supports and hinges.
      height: 60
      parts:
        - {kind: line, points: [[0, 0], [10, 0]], member: true}
        - {kind: support, at: [0, 0], type: fixed, side: left, when: r_A == 3}
        - {kind: support, at: [0, 0], type: pin, when: r_A == 2}
        - {kind: support, at: [10, 0], type: fixed, side: right, when: r_B == 3}
        - {kind: support, at: [10, 0], type: roller, when: r_B == 1}
        - {kind: support, at: [5, 0], type: roller, when: props == 1}
        - {kind: support, at: [3, 0], type: hinge, text: Hinge, when: hinges >= 1}
        - {kind: support, at: [7, 0], type: hinge, text: Hinge, when: hinges == 2}
    text: >
      The beam shown is {{ left }} at its left end and {{ right }} at its right end. Between them it has {{ props }}
      roller{% if props != 1 %}s{% endif %} and {{ hinges }} internal hinge{% if hinges != 1 %}s{% endif %}. For
      general loads in its plane, including axial ones, it is
    options:
      - say: unstable, as a mechanism
        is: D_t < -0.5
        why: The beam folds only if it has too few reactions for transverse loads, so that $D_t$ is negative.
      - say: stable and statically determinate
        is: -0.5 < D < 0.5 and D_t > -0.5
        why: That needs as many reactions as equations, with enough of them for transverse loads.
      - say: indeterminate to the first degree
        is: 0.5 < D < 1.5
        why: That needs one more reaction than there are equations.
      - say: indeterminate to the second degree
        is: D > 1.5
        why: That needs two more reactions than there are equations.
