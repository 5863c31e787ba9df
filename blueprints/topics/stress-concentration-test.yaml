title: "Topic Test: Stress Concentration"
duration: 30 minutes
questions:
  - {topic: stress-concentration, type: mcq, marks: 1, count: 3}
  - {topic: stress-concentration, type: msq, marks: 1, count: 1}
  - {topic: stress-concentration, type: mcq, marks: 2, count: 2}
  - {topic: stress-concentration, type: nat, marks: 2, count: 4}
