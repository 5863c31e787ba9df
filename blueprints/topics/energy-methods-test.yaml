title: "Topic Test: Energy Methods"
duration: 30 minutes
questions:
  - {topic: energy-methods, type: mcq, marks: 1, count: 3}
  - {topic: energy-methods, type: msq, marks: 1, count: 1}
  - {topic: energy-methods, type: mcq, marks: 2, count: 2}
  - {topic: energy-methods, type: nat, marks: 2, count: 4}
