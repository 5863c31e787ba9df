title: "Topic Test: Transverse Shear"
duration: 30 minutes
questions:
  - {topic: transverse-shear, type: mcq, marks: 1, count: 3}
  - {topic: transverse-shear, type: msq, marks: 1, count: 1}
  - {topic: transverse-shear, type: mcq, marks: 2, count: 2}
  - {topic: transverse-shear, type: nat, marks: 2, count: 4}
