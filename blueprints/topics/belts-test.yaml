title: "Topic Test: Belts"
duration: 30 minutes
questions:
  - {topic: belts, type: mcq, marks: 1, count: 3}
  - {topic: belts, type: msq, marks: 1, count: 1}
  - {topic: belts, type: mcq, marks: 2, count: 2}
  - {topic: belts, type: nat, marks: 2, count: 4}
