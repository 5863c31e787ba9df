title: "Topic Test: Bearings"
duration: 30 minutes
questions:
  - {topic: bearings, type: mcq, marks: 1, count: 3}
  - {topic: bearings, type: msq, marks: 1, count: 1}
  - {topic: bearings, type: mcq, marks: 2, count: 2}
  - {topic: bearings, type: nat, marks: 2, count: 4}
