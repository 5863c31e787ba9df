# A short quiz. Copy this file and change what you like: only `questions` or `sections` is required.
title: "Class Quiz: Stress and Fatigue"
institution: Department of Mechanical Engineering
course: Design of Machine Elements
duration: 40 minutes
instructions:
  - A scientific calculator is allowed. Notes and data books are not.
questions:
  - {template: fatigue-concepts, ask: one-true}
  - {template: notch-sensitivity, type: mcq}
  - {template: shaft-diameter-from-torque, type: nat}
  - {template: plane-stress-transformation, ask: sigma_theta, type: nat}
  - {template: shaft-two-loads-diameter, ask: M_max, type: mcq}
  - {template: soderberg-fos, type: nat}
  - {template: plane-stress-fos, type: msq}
  - {template: curved-beam-trapezoid, ask: sigma_inner, type: nat}
