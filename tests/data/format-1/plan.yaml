title: Format 1
duration: 10
questions:
  - {template: plane-stress-transformation, ask: sigma_2, type: nat, marks: 2}
  - {template: soderberg-fos, type: mcq, marks: 1}
  - {template: plane-stress-fos, type: msq, marks: 2}
  - {template: shaft-size-then-twist, ask: size-and-twist, type: nat, marks: 2}
