title: "Topic Test: Shafts"
duration: 30 minutes
questions:
  - {topic: shafts, type: mcq, marks: 1, count: 3}
  - {topic: shafts, type: msq, marks: 1, count: 1}
  - {topic: shafts, type: mcq, marks: 2, count: 2}
  - {topic: shafts, type: nat, marks: 2, count: 4}
