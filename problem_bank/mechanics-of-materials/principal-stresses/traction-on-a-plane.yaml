id: traction-on-a-plane
title: Traction on an oblique plane in three dimensions
topic: principal-stresses
idea: "The stress matrix turns the unit normal of any plane into the traction on it, which has a normal part and a shear part."
tables:
  normals:
    columns: {a: "", b: "", c: ""}
    rows: [[1, 1, 1], [1, 2, 2], [2, 1, 2], [2, 2, 1], [2, -1, 2], [1, 2, -2], [2, 3, 6], [6, 2, 3], [3, 4, 0], [0, 3, 4]]
givens:
  sigma_x: {unit: MPa, from: 40, to: 150, step: 10}
  sigma_y: {unit: MPa, from: -60, to: 90, step: 10}
  sigma_z: {unit: MPa, from: -90, to: 60, step: 10, default: 0}
  tau_xy: {unit: MPa, from: 10, to: 60, step: 10, default: 0}
  tau_yz: {unit: MPa, from: -40, to: 50, step: 10, default: 0}
  tau_zx: {unit: MPa, from: -40, to: 50, step: 10, default: 0}
  a: {table: normals}
  b: {table: normals}
  c: {table: normals}
possible:
  - a^2 + b^2 + c^2 > 0
steps:
  s: {say: "Length of the vector ($a$, $b$, $c$) along the normal", is: sqrt(a^2 + b^2 + c^2)}
  t_x:
    say: The traction is the stress matrix times the unit normal. Along $x$
    is: (sigma_x * a + tau_xy * b + tau_zx * c) / s
    unit: MPa
  t_y: {say: Along $y$, is: (tau_xy * a + sigma_y * b + tau_yz * c) / s, unit: MPa}
  t_z: {say: Along $z$, is: (tau_zx * a + tau_yz * b + sigma_z * c) / s, unit: MPa}
  t: {say: Magnitude of the traction, is: sqrt(t_x^2 + t_y^2 + t_z^2), unit: MPa}
  sigma_n:
    say: The normal stress is the component of the traction along the unit normal
    is: (t_x * a + t_y * b + t_z * c) / s
    unit: MPa
  tau:
    say: The shear stress is the rest of the traction, which lies in the plane
    is: sqrt(abs(t^2 - sigma_n^2))
    unit: MPa
mistakes:
  normal-not-unit:
    step: s
    is: 1
    for: [t, sigma_n]
    why: You used the vector as it stands. Divide it by its length to get the unit normal.
  shear-left-out:
    step: t_x
    is: sigma_x * a / s
    also: {t_y: sigma_y * b / s, t_z: sigma_z * c / s}
    why: You used only the diagonal of the stress matrix. The shear stresses add to the traction too.
  whole-traction:
    step: sigma_n
    is: t
    for: sigma_n
    why: That is the magnitude of the whole traction. Only a part of it is normal to the plane.
  magnitudes-subtracted:
    step: tau
    is: t - abs(sigma_n)
    why: You subtracted the magnitudes. The normal and shear stresses are at right angles, so subtract their squares.
  normal-part-only:
    step: t
    is: abs(t_x * a + t_y * b + t_z * c) / s
    for: [t]
    why: That is only the part of the traction that is normal to the plane.
  components-added:
    step: t
    is: abs(t_x) + abs(t_y) + abs(t_z)
    for: [t]
    why: You added the sizes of the components. Add their squares, and take the root.
  traction-for-shear:
    step: tau
    is: t
    why: That is the whole traction. Take away its normal part.
  squares-added:
    step: tau
    is: sqrt(t^2 + sigma_n^2)
    why: You added the squares. The traction is the hypotenuse.
stem: >
  At a point in a machine frame, the stresses are $sigma_x$ = {{ sigma_x }}, $sigma_y$ = {{ sigma_y }},
  $sigma_z$ = {{ sigma_z }}, $tau_xy$ = {{ tau_xy }}, $tau_yz$ = {{ tau_yz }} and $tau_zx$ = {{ tau_zx }}. Tension is
  positive. A plane through the point is normal to the vector whose $x$, $y$ and $z$ components are
  ({{ a }}, {{ b }}, {{ c }}).
questions:
  - ask: t
    marks: 2
    difficulty: easy
    require: t >= 20
    text: Find the magnitude of the traction (stress vector) on this plane.
  - ask: sigma_n
    marks: 2
    require: abs(sigma_n) >= 15
    text: Find the normal stress on this plane, with its sign.
  - ask: tau
    marks: 2
    difficulty: hard
    require: [tau >= 0.4 * t, tau >= 15]
    text: Find the magnitude of the resultant shear stress on this plane.
