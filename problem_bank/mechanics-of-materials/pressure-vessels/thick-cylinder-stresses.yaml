id: thick-cylinder-stresses
title: Stresses in a thick cylinder, and its wall thickness
topic: pressure-vessels
idea: "In a thick wall the hoop stress falls from the bore outwards, as Lamé's equations describe, so the thin-wall formula gives only its mean."
givens:
  d_i: {unit: mm, from: 60, to: 240, step: 20}
  d_o: {unit: mm, from: 100, to: 400, step: 20, default: 10000}
  p_i: {unit: MPa, from: 20, to: 80, step: 2}
  p_o: {unit: MPa, from: 5, to: 20, step: 1, default: 0}
  sigma_p: {unit: MPa, from: 100, to: 180, step: 10, default: 100000}
positive: [d_i, sigma_p]
possible:
  - d_i < d_o
  - 0 <= p_i < sigma_p
require:
  - 1.3 * d_i <= d_o <= 2.2 * d_i
  - 30 <= sigma_i <= 180
steps:
  r_i: {say: Inner radius, is: d_i / 2, unit: mm}
  r_o: {say: Outer radius, is: d_o / 2, unit: mm}
  A:
    say: The hoop and radial stresses are $A + B/r^2$ and $A - B/r^2$. The pressures on the two surfaces give
    is: lame_uniform_term(p_i, p_o, r_i, r_o)
    unit: MPa
  B: {say: The second constant, is: "lame_varying_term(p_i, p_o, r_i, r_o)", unit: N}
  sigma_i: {say: Hoop stress at the bore, is: A + B / r_i^2, unit: MPa}
  sigma_o: {say: Hoop stress at the outer surface, is: A + B / r_o^2, unit: MPa}
  R:
    say: Under internal pressure alone the hoop stress is greatest at the bore. Lamé's equation gives the outer radius
    is: thick_cylinder_outer_radius(r_i, p_i, sigma_p)
    unit: mm
  t: {say: Wall thickness, is: R - r_i, unit: mm}
mistakes:
  thin-wall-stress:
    step: sigma_i
    is: cylinder_hoop_stress(p_i - p_o, d_i, r_o - r_i)
    also: {sigma_o: "cylinder_hoop_stress(p_i - p_o, d_i, r_o - r_i)"}
    why: You used the thin-wall formula, which gives only the mean hoop stress. In a thick wall it varies with the radius.
  surfaces-swapped:
    step: sigma_i
    is: A + B / r_o^2
    also: {sigma_o: A + B / r_i^2}
    why: That is the hoop stress at the other surface of the wall.
  outer-pressure-left-out:
    step: A
    is: lame_uniform_term(p_i, 0 MPa, r_i, r_o)
    also: {B: "lame_varying_term(p_i, 0 MPa, r_i, r_o)"}
    when: p_o != 0
    why: You left out the external pressure, which lowers the hoop stress.
  thin-wall-thickness:
    step: t
    is: cylinder_wall_thickness(p_i, d_i, sigma_p)
    why: You used the thin-wall formula, which makes this wall too thin.
  diameters-subtracted: {step: t, is: 2 * t, why: That is the difference of the diameters. The thickness is half of it.}
  constant-left-out-of-hoop:
    step: sigma_i
    is: B / r_i^2
    also: {sigma_o: B / r_o^2}
    when: p_o != 0
    why: You left out the constant $A$ in the hoop stress.
  outer-radius:
    step: t
    is: R
    why: That is the outer radius. Subtract the inner one.
  root-lost:
    step: R
    is: r_i * (sigma_p + p_i) / (sigma_p - p_i)
    why: You left out the root. The stresses fix the square of the ratio of the radii.
figure: {kind: thick-cylinder-section, bore: d_i, outer: d_o, inside: p_i, outside: p_o}
diagram: {kind: lame-hoop-stress, inner_radius: r_i, outer_radius: r_o, inner: sigma_i, outer: sigma_o}
stem: The elastic steel cylinder of a hydraulic press has a bore of {{ d_i }}, and holds oil at a pressure of {{ p_i }}.
questions:
  - ask: sigma_i
    marks: 1
    set: {p_o: 0}
    mistakes:
      thin-wall-on-outer-diameter:
        step: sigma_i
        is: (p_i - p_o) * r_o / (r_o - r_i)
        why: You used the thin-wall formula with the outer diameter. A thick wall needs Lamé's equations.
      hoop-less-radial:
        step: sigma_i
        is: 2 * B / r_i^2
        why: That is the hoop stress less the radial stress, which is twice the greatest shear stress.
    text: Its outer diameter is {{ d_o }}, and there is no external pressure. Find the greatest hoop stress.
  - ask: sigma_o
    marks: 1
    set: {p_o: 0}
    text: Its outer diameter is {{ d_o }}, and there is no external pressure. Find the hoop stress at the outer surface.
  - id: both-pressures
    ask: sigma_i
    marks: 2
    require: sigma_o >= 8
    mistakes:
      thin-wall-on-outer-diameter:
        step: sigma_i
        is: (p_i - p_o) * r_o / (r_o - r_i)
        why: You used the thin-wall formula with the outer diameter. A thick wall needs Lamé's equations.
    text: >
      Its outer diameter is {{ d_o }}, and a jacket presses on the outer surface with {{ p_o }}. Find the hoop stress at
      the bore.
  - ask: t
    marks: 2
    set: {p_o: 0}
    require: 0.25 * sigma_p <= p_i <= 0.6 * sigma_p
    diagram: none
    mistakes:
      sized-at-outer-surface:
        step: R
        is: r_i * sqrt(1 + 2 * p_i / sigma_p)
        why: You applied the limit at the outer surface. The hoop stress is greatest at the bore.
    text: >
      There is no external pressure, and the hoop stress must nowhere exceed {{ sigma_p }}. Treating the cylinder as
      thick, find the least wall thickness.
  - id: bore-stress-in-symbols
    form: symbolic
    ask: sigma_i
    set: {p_o: 0, d_o: 2 * d_i}
    figure: none
    diagram: none
    mistakes:
      axial-stress: {step: sigma_i, is: A, why: That is the axial stress in a closed cylinder. The hoop stress adds $B/r^2$.}
      greatest-shear: {step: sigma_i, is: B / r_i^2, why: That is the greatest shear stress at the bore. The hoop stress adds the constant $A$.}
    stem: A thick elastic cylinder has a bore {{ d_i }} and an outer diameter twice that. It holds a pressure {{ p_i }}, with none outside.
    text: What is the greatest hoop stress?
  - id: safe-pressure
    ask: p_i
    knowing: [sigma_i]
    set: {p_o: 0}
    without: [surfaces-swapped]
    mistakes:
      limit-at-outer-surface:
        step: sigma_i
        is: A + B / r_o^2
        why: You applied the limit at the outer surface. The hoop stress is greatest at the bore.
      limit-on-shear: {step: sigma_i, is: 2 * B / r_i^2, why: "You limited the hoop stress less the radial stress, as Tresca's theory would."}
      constant-left-out: {step: sigma_i, is: B / r_i^2, why: You left out the constant term in Lamé's hoop stress.}
      thin-wall-on-outer-diameter:
        step: sigma_i
        is: p_i * r_o / (r_o - r_i)
        why: You used the thin-wall formula with the outer diameter. A thick wall needs Lamé's equations.
    stem: A thick elastic cylinder has a bore of {{ d_i }} and an outer diameter of {{ d_o }}. There is no external pressure.
    text: The hoop stress must nowhere exceed {{ sigma_i }}. Find the greatest internal pressure.
