title: "Topic Test: Finite Fatigue Life"
duration: 30 minutes
questions:
  - {topic: finite-life, type: mcq, marks: 1, count: 3}
  - {topic: finite-life, type: msq, marks: 1, count: 1}
  - {topic: finite-life, type: mcq, marks: 2, count: 2}
  - {topic: finite-life, type: nat, marks: 2, count: 4}
