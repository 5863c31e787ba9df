title: "Topic Test: Deflection"
duration: 30 minutes
questions:
  - {topic: deflection, type: mcq, marks: 1, count: 3}
  - {topic: deflection, type: msq, marks: 1, count: 1}
  - {topic: deflection, type: mcq, marks: 2, count: 2}
  - {topic: deflection, type: nat, marks: 2, count: 4}
