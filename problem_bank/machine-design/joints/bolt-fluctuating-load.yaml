id: bolt-fluctuating-load
title: Preloaded bolt under a fluctuating load
topic: joints
idea: "While the joint stays closed, the bolt feels only its share of the changing load, on top of a steady preload."
tables:
  bolts:
    columns: {d: mm, At: mm^2}
    rows: [[10, 58], [12, 84.3], [14, 115], [16, 157], [18, 192], [20, 245], [22, 303], [24, 353]]
  grades:
    columns: {Sut: MPa, Se: MPa}
    rows: [[830, 130], [900, 140], [1040, 160], [1220, 190]]
givens:
  At: {unit: mm^2, table: bolts}
  Fi: {unit: kN, from: 20, to: 180, step: 5}
  P_max: {unit: kN, from: 10, to: 90, step: 2}
  P_min: {unit: kN, from: 2, to: 20, step: 2, default: 0}
  C: {choose: [0.2, 0.25, 0.3, 0.35, 0.4]}
  Sut: {unit: MPa, table: grades}
  Se: {unit: MPa, table: grades}
positive: [At, Fi, C, Sut, Se]
possible: [0 <= P_min < P_max, C < 1, (1 - C) * P_max <= Fi, Fi < Sut * At]
require:
  - 300 MPa <= Fi / At <= 520 MPa
  - 0.3 * Fi <= P_max <= Fi and P_min <= 0.5 * P_max
steps:
  F_max: {say: Greatest tension in the bolt, is: "preloaded_bolt_force(Fi, C, P_max)", unit: kN}
  F_min: {say: Least tension in the bolt, is: "preloaded_bolt_force(Fi, C, P_min)", unit: kN}
  sigma_max: {say: Greatest stress, is: F_max / At, unit: MPa}
  sigma_min: {say: Least stress, is: F_min / At, unit: MPa}
  sigma_a: {say: Stress amplitude, is: "cycle_amplitude(sigma_max, sigma_min)", unit: MPa}
  sigma_m: {say: Mean stress, is: "cycle_mean(sigma_max, sigma_min)", unit: MPa}
  sigma_i: {say: Stress from the preload, is: Fi / At, unit: MPa}
  fos:
    say: The load line starts from the preload stress, and meets the Goodman line at a factor
    is: preloaded_bolt_goodman_fos(sigma_a, sigma_m, sigma_i, Se, Sut)
mistakes:
  whole-load:
    step: F_max
    is: Fi + P_max
    also: {F_min: Fi + P_min}
    why: You put the whole external load on the bolt. Most of it only relieves the members.
  range-as-amplitude: {step: sigma_a, is: sigma_max - sigma_min, why: You used the range. The amplitude is half of it.}
  preload-left-out: {step: sigma_m, is: sigma_m - Fi / At, for: sigma_m, why: You left the preload out of the mean stress.}
  preload-scaled:
    step: fos
    is: goodman_fos(sigma_a, sigma_m, Se, Sut)
    why: You drew the load line from the origin, which raises the preload along with the external load.
  shares-swapped: {step: F_max, is: Fi + (1 - C) * P_max, also: {F_min: Fi + (1 - C) * P_min}, why: You gave the bolt the members' share of the load.}
  least-load-left-out: {step: F_min, is: Fi, when: P_min > 0, for: [sigma_a], why: You let the load fall to zero. It falls only to its least value.}
  halved-twice: {step: sigma_a, is: sigma_a / 2, for: [sigma_a], why: "You halved the range of the load, and then halved the stress again. One halving gives the amplitude."}
  mean-left-out: {step: fos, is: Se / sigma_a, why: "You left out the mean stress, which lowers the amplitude that the bolt can endure."}
  goodman-without-preload: {step: fos, is: "goodman_fos(sigma_a, sigma_m - sigma_i, Se, Sut)", why: "You left the preload out of the mean stress. It is steady, but it uses up part of the strength."}
figure:
  - {kind: bolted-plates, load: P_max, least: P_min}
  - {kind: stress-cycle, high: P_max, low: P_min, axis: External load}
diagram: {kind: stress-cycle, high: sigma_max, low: sigma_min}
stem: >
  A bolt in the head of a compressor has a tensile stress area of {{ At }} and a preload of {{ Fi }}. The external
  separating load on its joint varies between {% if P_min > 0 %}{{ P_min }}{% else %}zero{% endif %} and {{ P_max }}. The joint
  stiffness constant, $kb/(kb + km)$ for bolt and members, is {{ C }}.
questions:
  - {ask: sigma_a, difficulty: easy, text: Find the nominal stress amplitude in the bolt.}
  - {ask: sigma_m, marks: 2, text: Find the nominal mean stress in the bolt.}
  - ask: fos
    marks: 2
    difficulty: hard
    set: {P_min: 0}
    require: [1.2 <= fos <= 4, (1 - C) * fos * P_max < Fi, sigma_i + 2 * fos * sigma_a < 0.8 * Sut]
    text: >
      The ultimate strength is {{ Sut }}, and the endurance limit, fully corrected and allowing for the threads, is {{ Se }}.
      The preload stays fixed. By what factor can the external load be multiplied before the bolt reaches the Goodman line?
