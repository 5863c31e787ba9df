id: cantilever-diagram-shapes
title: Shapes of the diagrams of a cantilever with a triangular load
topic: beams
idea: "The slope of a shear force diagram is the intensity of the load, so the curve is steepest where the load is heaviest."
givens:
  L: {unit: m, from: 1.5, to: 5, step: 0.25}
  w: {unit: kN/m, from: 4, to: 30, step: 1}
  x: {unit: m, is: L / 2}
positive: [L]
steps:
  V:
    say: >
      The shear force is the load beyond the section. Its slope is minus the intensity, so it is level at the wall and
      steepest at the tip. At a distance $x$ from the left end
    is: w * (L^2 - x^2) / (2 * L)
    unit: kN
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: fixed}]
  distributed: [{start: 0, end: L, size: w, shape: rising}]
  spans: [{start: 0, end: L, size: L}]
questions:
  - id: shear-diagram
    text: >
      The load on a light cantilever grows linearly from zero at the wall. Which graph shows the magnitude of the
      shear force against the distance $x$ from the wall?
    mistakes:
      triangle-reversed:
        step: V
        is: w * (L - x)^2 / (2 * L)
        why: That is for a load that is greatest at the wall. The curve is steepest where the load is heaviest.
      as-uniform:
        step: V
        is: w * (L - x) / 2
        why: A straight line belongs to a uniform load.
      from-the-wall:
        step: V
        is: w * x^2 / (2 * L)
        why: You summed the load from the wall, and left out the reaction there.
    draw:
      kind: drawing
      says: A shear force diagram along the beam.
      width: 130
      height: 55
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $V$}}
        - {kind: curve, over: x, from: 0, to: L, y: V, shaded: true}
