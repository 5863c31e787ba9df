title: "Topic Test: Torsion"
duration: 30 minutes
questions:
  - {topic: torsion, type: mcq, marks: 1, count: 3}
  - {topic: torsion, type: msq, marks: 1, count: 1}
  - {topic: torsion, type: mcq, marks: 2, count: 2}
  - {topic: torsion, type: nat, marks: 2, count: 4}
